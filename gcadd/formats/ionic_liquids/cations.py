"""Cations by their usual abbreviations: a side chain and a core, or an atom and its chain lengths."""

import re

from gcadd.formats.ionic_liquids.chains import ALKYL, LONGEST_CHAIN, UNCLEAR_ETHER, chain, chains

_CHOLINE = "OCC[N+](C)(C)C"
_TMG = "CN(C)C(=[NH2+])N(C)C"
_DBU = "C1CCC2=[NH+]CCCN2CC1"
_DBN = "C1CC2=[NH+]CCCN2C1"
_WHOLE = {
    "chol": _CHOLINE, "choline": _CHOLINE, "cholinium": _CHOLINE, "n1112oh": _CHOLINE,
    "deme": "COCC[N+](C)(CC)CC", "tmg": _TMG, "tmgh": _TMG, "htmg": _TMG,
    "mimh": "Cn1cc[nH+]c1", "eimh": "CCn1cc[nH+]c1", "bimh": "CCCCn1cc[nH+]c1", "pyh": "c1cc[nH+]cc1",
    "dbuh": _DBU, "hdbu": _DBU, "dbnh": _DBN, "hdbn": _DBN, "acetylcholine": "CC(=O)OCC[N+](C)(C)C",
}  # fmt: skip
_SYNONYMS = {
    "tba": "n4444", "bu4n": "n4444", "nbu4": "n4444", "et4n": "n2222", "net4": "n2222", "me4n": "n1111",
    "nme4": "n1111", "tbp": "p4444", "bu4p": "p4444", "pbu4": "p4444", "toma": "n1888", "mtoa": "n1888",
    "oma": "n1888", "thtdp": "p66614", "et3s": "s222", "set3": "s222", "et3nh": "n0222", "emi": "emim",
    "bmi": "bmim", "hemim": "hoemim", "pp13": "pip13", "pp14": "pip14",
}  # fmt: skip

# Each side chain is written so that its last atom is the one on the ring.
_SIDE_CHAINS = {
    "m": "C", "e": "CC", "b": "CCCC", "h": "CCCCCC", "o": "CCCCCCCC",
    **dict.fromkeys(("a", "allyl"), "C=CC"),
    **dict.fromkeys(("bz", "bn", "benzyl"), "c2ccccc2C"),
    **dict.fromkeys(("hoe", "hoet", "ohe", "etoh", "c2oh", "hoc2", "ohc2"), "OCC"),
    **dict.fromkeys(("moe", "meoe", "meoet", "c1oc2", "coc2"), "COCC"),
    **dict.fromkeys(("c3cn", "cnc3", "ncc3"), "N#CCCC"),
    **dict.fromkeys(("c2cn", "cnc2", "ncc2"), "N#CCC"),
    **dict.fromkeys(("c3oh", "hoc3", "ohc3"), "OCCC"),
    **dict.fromkeys(("eoe", "etoet", "c2oc2"), "CCOCC"),
    **dict.fromkeys(("mom", "c1oc1"), "COC"),
    **dict.fromkeys(("c3so3h", "hso3c3", "ho3sc3"), "OS(=O)(=O)CCC"),
    **dict.fromkeys(("c4so3h", "hso3c4", "ho3sc4"), "OS(=O)(=O)CCCC"),
    **dict.fromkeys(("v", "vinyl"), "C=C"), "ic3": "CC(C)", "ic4": "CC(C)C",
}  # fmt: skip
_CORES = {
    core: smiles
    for cores, smiles in {
        "mim c1im meim": "n1cc[n+](C)c1",
        "eim c2im": "n1cc[n+](CC)c1",
        "bim c4im": "n1cc[n+](CCCC)c1",
        "mmim dmim c1mim m2im c1c1im": "n1cc[n+](C)c1C",
        "vim": "n1cc[n+](C=C)c1",
        "quin": "[n+]1cccc3ccccc13",
        "iquin isoq": "[n+]1ccc3ccccc3c1",
        "2mpy": "[n+]1ccccc1C",
        "py": "[n+]1ccccc1",
        "3mpy": "[n+]1cccc(C)c1",
        "4mpy": "[n+]1ccc(C)cc1",
        "mpyrr mpyr mpyrro c1pyrr mpl": "[N+]1(C)CCCC1",
        "mpip c1pip": "[N+]1(C)CCCCC1",
        "mmor mmorph c1mor c1morph": "[N+]1(C)CCOCC1",
    }.items()
    for core in cores.split()
} | {f"c{length}im": f"n1cc[n+]({'C' * length})c1" for length in range(1, LONGEST_CHAIN + 1)}
# H is as often a proton as a hexyl group in these, and HD and OD can be hexadecyl and octadecyl.
_TWO_READINGS = ("heim", "hbim", "hpy", "hdmim", "odmim", "hvim", "hquin", "hiquin", "h2mpy")
_NUMBERED_RINGS = {"pyr": "mpyrr", "pyrr": "mpyrr", "pip": "mpip", "mor": "mmor"}
_ONIUM_BONDS = {"n": 4, "p": 4, "s": 3}

_AMBIGUOUS = {
    "dmim": "DMIM can mean dimethyl-, decyl- or dodecylmethylimidazolium: write C1mim, C10mim or C12mim.",
    "pmim": "PMIM can mean propyl- or pentylmethylimidazolium: write C3mim or C5mim.",
    "tea": "TEA can mean tetraethylammonium or triethylammonium: write N2222 or Et3NH.",
    "tma": "TMA can mean tetramethylammonium or trimethylammonium: write N1111 or N0111.",
    "p(m|c1)(pyrr?|pip)": "P can mean propyl or pentyl: write C3 or C5, as in C3mpyrr.",
    "(b|c4)(mpy|mp|c1py|c1pyr)": (
        "This can mean a 3- or 4-methylpyridinium or a pyrrolidinium: write B3MPy, B4MPy or BMPyrr."
    ),
    f"(?:[nps]|pyrr?|pip|mor)[0-9oh,<>]*{UNCLEAR_ETHER}[0-9oh,<>]*": (
        "Papers write an ether chain in either direction, so 1O2 can mean ethoxymethyl or methoxyethyl: "
        "write 2O1 for methoxyethyl, or enter the name or SMILES."
    ),
    "(b|c4)pyr": "This can mean a pyridinium or a pyrrolidinium: write BPy or BMPyrr.",
}


def cation_smiles(spelling: str) -> str | None:
    """`spelling` is in lower case, without brackets, spaces or charge."""
    spelling = _SYNONYMS.get(spelling, spelling)
    if spelling in _WHOLE:
        return _WHOLE[spelling]
    if match := re.fullmatch("([nps])([0-9<][0-9oh,<>]{2,40})", spelling):
        return _onium(match[1], match[2])
    if match := re.fullmatch("(pyrr?|pip|mor)(?:1,?([1-9][0-9]?)|([2-9]),?1)", spelling):
        spelling = f"c{match[2] or match[3]}{_NUMBERED_RINGS[match[1]]}"
    elif match := re.fullmatch("(pyrr?|pip|mor)([0-9<][0-9oh,<>]{2,20})", spelling):
        return _saturated_ring(_NUMBERED_RINGS[match[1]], match[2])
    elif match := re.fullmatch("c1(c[1-9][0-9]?)(pyrr|pip|mor|morph)", spelling):
        spelling = f"{match[1]}c1{match[2]}"
    elif match := re.fullmatch("c1c1(c[1-9][0-9]?)im", spelling):
        spelling = f"{match[1]}c1c1im"
    readings = {
        side + smiles
        for core, smiles in _CORES.items()
        if spelling.endswith(core) and (side := _side_chain(spelling.removesuffix(core), core))
    }
    # C14mpy could be C1 on 4-methylpyridinium, but is far more often a tetradecyl chain.
    return readings.pop() if len(readings) == 1 and not re.fullmatch("c[12][234]mpy", spelling) else None


def cation_doubt(spelling: str) -> str | None:
    return next((doubt for pattern, doubt in _AMBIGUOUS.items() if re.fullmatch(pattern, spelling)), None)


def _side_chain(spelling: str, core: str) -> str | None:
    spelling = spelling.removesuffix(",")
    if spelling + core in _TWO_READINGS:
        return None
    return chain(spelling) if re.fullmatch(ALKYL, spelling) else _SIDE_CHAINS.get(spelling)


def _saturated_ring(core: str, code: str) -> str | None:
    """Pyr2,4 or Pyr1(2O1)."""
    if not (found := chains(code, 2)) or not all(found):
        return None
    return f"{found[0][::-1]}{_CORES[core].replace('(C)', f'({found[1]})')}"


def _onium(element: str, code: str) -> str | None:
    """N1888, P66614, S222, N112(2O2). A length of 0 is a hydrogen, which only nitrogen carries."""
    found = chains(code, _ONIUM_BONDS[element])
    if found is None or ("" in found and element != "n"):
        return None
    first, *others = filter(None, found)
    hydrogens = ("", "H", "H2", "H3")[found.count("")]
    branches = "".join(f"({other})" for other in others[:-1]) + "".join(others[-1:])
    return f"{first[::-1]}[{element.upper()}{hydrogens}+]{branches}"
