"""Molfiles, V2000 and V3000."""


def is_molfile(text: str) -> bool:
    return "\n" in text and ("V2000" in text or "V3000" in text or "M  END" in text)


def molfile_to_smiles(text: str) -> str:
    """The structure of one molfile as SMILES, with charges and isotopes but without stereochemistry.

    Raises MolfileError for a damaged file, and for query atoms, R groups and polymers.
    """
    # The table reader needs `blocks` for every file, and the rest only for molfiles.
    from gcadd.formats.molfile.conversion import convert

    return convert(text)
