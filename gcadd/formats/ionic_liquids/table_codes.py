"""The codes of data compilations, with the family first and then its groups: im-4,1 and so4-2, py-4,1[3].

They are in lower case. A group is written from the core outwards, and may end in its place on a ring.
"""

import re
from collections.abc import Iterator

from gcadd.formats.ionic_liquids.chains import LONGEST_CHAIN
from gcadd.formats.ionic_liquids.skeletons import AZOLIDES, CATIONS, PHENYL, Skeleton, attach, checked_ion

_FAMILIES = {
    "n": "ammonium", "p": "phosphonium", "s": "sulfonium", "im": "imidazolium", "py": "pyridinium",
    "pyr": "pyrrolidinium", "pip": "piperidinium", "azp": "azepanium", "mo": "morpholinium",
    "ox": "oxazolidinium", "pz": "pyrazolium", "trz123": "1,2,3-triazolium", "trz124": "1,2,4-triazolium",
    "thz": "thiazolium", "quin": "quinolinium", "quini": "isoquinolinium", "tht": "tetrahydrothiophenium",
    "dbu": "1,8-diazabicyclo(5.4.0)undec-7-enium",
}  # fmt: skip
_CATIONS = {code: CATIONS[name] for code, name in _FAMILIES.items()}
_CATIONS["im"] = _CATIONS["im"]._replace(usual=("1", "3", "2"))
# Alone, pyr can be a pyridinium too, and im-14 or py-14 can be a methyl and a butyl group.
# Where the order of the groups decides the isomer, the tables keep to it only for plain alkyl groups.
_UNCLEAR = re.compile(
    r"[nps]|pyr|ox|(?:im|pyr|pip|mo|azp|pz)-1[1-9]|py-1[34]|trz124-[^,]+,(?!1\b).*|im-[^,]+,(?![0-9]+,)[^,]+,.*[^\]]"
)
_ANION_FAMILIES = AZOLIDES | {
    "triazolide123": AZOLIDES["1,2,3-triazolide"],
    "phen": Skeleton(f"[O-]{PHENYL}"),
    "bf3-ph": Skeleton(f"F[B-](F)(F){PHENYL}"),
}
_ANION_HEADS = {
    "so4": "[O-]S(=O)(=O)O", "so3": "[O-]S(=O)(=O)", "bf3": "F[B-](F)(F)", "bf2cn": "F[B-](F)(C#N)",
    "bfcn2": "F[B-](C#N)(C#N)", "bcn3": "N#C[B-](C#N)(C#N)", "ac": "[O-]C(=O)C", "po3h": "[O-][PH](=O)O",
}  # fmt: skip
# Where these tables differ from the usual abbreviations.
ANION_SYNONYMS = {
    "for": "formate", "la": "lactate", "pro": "prolinate", "so3-ph1": "tosylate", "ph-coo": "benzoate",
    "glyc": "glycolate", "bs": "phso3", "tau": "taurinate", "acsul": "acesulfamate", "behss": "docusate",
    "im41": "c4f9so2ntf", "c1c2": "c2f5so2ntf", "ntfso2f": "ftfsi", "ph-coo[1],oh[2]": "salicylate",
}  # fmt: skip
_WHOLE_GROUPS = {
    "a": "CC=C", "3i": "C(C)C", "4i": "CC(C)C", "4s": "C(C)CC", "4t": "C(C)(C)C",
    "2eh": "CC(CC)CCCC", "o8i": "OCC(CC)CCCC",
}  # fmt: skip
_ENDS = {
    "oh": "O", "cn": "C#N", "cooh": "C(=O)O", "nh2": "N", "no2": "[N+](=O)[O-]", "f": "F", "cl": "Cl",
    "br": "Br", "ph": "c1ccccc1", "ch": "C1CCCCC1", "cp": "C1CCCC1", "v": "C=C", "chch2": "C=C", "cch": "C#C",
    "so3h": "S(=O)(=O)O", "dma": "N(C)C", "tms": "[Si](C)(C)C", "n3": "N=[N+]=[N-]",
    "cf3": "C(F)(F)F", "": "",
}  # fmt: skip
_GROUP = re.compile(rf"((?:[1-9][0-9]?(?![0-9])(?:\[f\])?|o|s)*?)({'|'.join(_ENDS)})")


def table_cation(code: str) -> str | None:
    """
    >>> table_cation("pyr-2o1,1")
    'COCC[N+]1(C)CCCC1'
    """
    family, _, groups = code.partition("-")
    if family not in _CATIONS or _UNCLEAR.fullmatch(code) or code.endswith("-"):
        return None
    return checked_ion(_assemble(_CATIONS[family], groups), 1)


def table_anion(code: str) -> str | None:
    return next(filter(None, (checked_ion(smiles, -1) for smiles in _anions(code))), None)


def _anions(code: str) -> Iterator[str | None]:
    for family, skeleton in _ANION_FAMILIES.items():
        if code == family or code.startswith(f"{family}-"):
            yield _assemble(skeleton, code[len(family) + 1 :])
    if acid := re.fullmatch("([1-9][0-9]?)ac", code):
        code = f"ac-{acid[1]}"
    family, _, groups = code.partition("-")
    if family in _ANION_HEADS and (group := _group(groups)):
        yield _ANION_HEADS[family] + group
    if family == "po2" and groups.count(",") == 1:
        yield _assemble(Skeleton("[O-]P{p}=O", ("p", "p")), groups)


def _assemble(skeleton: Skeleton, codes: str) -> str | None:
    usual = list(skeleton.usual)
    placed = []
    for code in codes.split(",") if codes else ():
        # The number after an alcohol is the place of its OH.
        at = re.fullmatch(r"(.+)(?<![0-9]oh)\[([1-8])\]", code)
        if not (group := _group(at[1] if at else code)) or not (at or usual):
            return None
        placed.append((at[2] if at else usual.pop(0), group))
    return attach(skeleton.smiles, placed)


def _group(code: str) -> str | None:
    if code in _WHOLE_GROUPS:
        return _WHOLE_GROUPS[code]
    code = re.sub(r"\[(2o|o2)\]([2-9])", lambda match: match[1] * int(match[2]) + " ", code)
    code = re.sub(r"(?<=o) |(?<=2) (?![0-9])", "", code)
    if not (match := _GROUP.fullmatch(code)) or re.search("[os]{2}", match[1]):
        return None
    smiles = ""
    for length, fluorinated, link in re.findall(r"([0-9]+)(\[f\])?|([os])", match[1]):
        if length and int(length) > LONGEST_CHAIN:
            return None
        smiles += ("C(F)(F)" if fluorinated else "C") * int(length) if length else link.upper()
    return smiles + (_ENDS[match[2]] or "F" * code.endswith("[f]")) or None
