"""Corrections in plain words."""

from gcadd.groups.describe import describe

_WHOLE = {
    "Size: logarithm": "ln n, with n the number of atoms other than hydrogen",
    "Size: smallness": "3 / (n + 3), with n the number of atoms other than hydrogen",
    "Size: excess": "A tenth for each atom other than hydrogen past the 25th",
    "Small: any": "A molecule of n atoms other than hydrogen, with n under six: (6 − n)² / 16",
    "Shape: symmetry": "Symmetry: ln(atoms / kinds of atom)",
    "Shape: saturated hydrocarbon": "A saturated hydrocarbon of n carbons, counted as ln(n + 1)",
    "Shape: unsaturated hydrocarbon": "An unsaturated hydrocarbon of n carbons, counted as ln(n + 1)",
    "Shape: no hydrogen": "A compound without hydrogen",
    "Shape: rings": "The square root of the number of rings",
    "Shape: flexibility": "The square root of the number of CH2 groups in carbon chains",
    "Shape: alkyl tail": "Each unbranched alkyl tail, counted as the logarithm of its length",
    "Shape: long tail": "Each unbranched alkyl tail, as the square root of its carbons past the sixth",
    "Ion: zwitterion": "An acid and an aliphatic amine in one molecule, which can pass a proton between them",
    "Ion: protic cation": "A cation with hydrogen on nitrogen",
    "Shared atom: aromatic rings": "Each atom where aromatic rings fuse",
    "Shared atom: an aromatic and another ring": "Each atom where an aromatic ring is fused to another kind",
    "Shared atom: a bridge": "Each atom inside a bridge, which belongs to two rings",
    "Shared atom: spiro rings": "Each atom that alone joins two rings",
    "Shared atom: other rings": "Each bridgehead or fusion atom of rings that are not aromatic",
}
_ION = {
    "size": "ln n, with n the atoms of the {} other than hydrogen",
    "smallness": "3 / (n + 3), with n the atoms of the {} other than hydrogen",
    "symmetry": "Symmetry of the {}: ln(atoms / kinds of atom)",
}
_FLAT_RINGS = {
    "benzene": "benzene ring", "pyridine": "pyridine ring",
    "diazine": "six-membered aromatic ring with two nitrogens",
    "triazine": "six-membered aromatic ring with three or more nitrogens",
    "pyrrole": "pyrrole ring", "furan": "furan ring", "thiophene": "thiophene ring",
    "diazole": "imidazole or pyrazole ring", "triazole": "triazole or tetrazole ring",
    "oxazole": "five-membered aromatic ring with oxygen and nitrogen",
    "thiazole": "five-membered aromatic ring with sulfur and nitrogen",
}  # fmt: skip
_SUBSTITUENTS = {
    "OH": "hydroxyl", "COOH": "carboxyl", "C=O": "carbonyl", "OR": "ether or ester oxygen",
    "NH": "amine with hydrogen", "NR2": "tertiary amine", "N-acyl": "amide nitrogen",
    "N=": "doubly bonded nitrogen", "NO2": "nitro", "CN": "nitrile", "SO": "oxidised sulfur or phosphorus",
    "SR": "thiol or sulfide", "F": "fluorine", "Cl/Br/I": "chlorine, bromine or iodine",
    "ring N": "ring nitrogen as in pyridine", "ring NH/O/S": "ring atom as in pyrrole, furan or thiophene",
    "charge": "charged group", "carbon": "carbon branch",
}  # fmt: skip
_RELATIONS = {
    "1,1": "on one atom", "1,2": "on neighbouring atoms", "1,3": "on atoms with one between them",
    "ortho": "side by side on an aromatic ring", "meta": "two bonds apart in an aromatic system",
    "para": "three bonds apart in an aromatic system",
}  # fmt: skip
_ENDS = {
    "aryl": "an aromatic ring", "CH3": "a methyl", "CH": "a carbon with three neighbours",
    "C": "a carbon with four neighbours", "CF2": "a carbon with two or three fluorines",
    "C=": "a doubly bonded carbon", "C#": "a triply bonded carbon", "C=O": "a carbonyl",
    "N": "a saturated nitrogen", "N=": "an unsaturated nitrogen", "O": "an oxygen", "S": "a saturated sulfur",
    "Z": "a boron, silicon, phosphorus or oxidised sulfur",
}  # fmt: skip
_POLAR = {
    "OH": "hydroxyls", "acid": "acid groups", "amine": "aliphatic amines",
    "other NH": "NH groups of anilines, hydrazines or amidines",
    "amide NH": "NH groups of amides or pyrroles",
    "N=": "pyridine, azole or imine nitrogens", "ether": "ethers", "C=O": "ketones, aldehydes or esters",
    "dipole": "strong dipoles (amide, nitro, nitrile, S=O, P=O)", "F": "fluorines",
    "Cl/Br/I": "chlorines, bromines or iodines", "Si": "silicons", "S": "divalent sulfurs",
    "aromatic": "aromatic atoms",
}  # fmt: skip


def describe_correction(name: str) -> str:
    """What a correction counts; empty for any other name.

    >>> describe_correction("Pair: COOH and OH, ortho")
    'Each pair of carboxyl and hydroxyl side by side on an aromatic ring'
    """
    try:
        return _WHOLE.get(name) or _by_family(*name.split(": "))
    except (KeyError, TypeError, ValueError):
        return ""


def _by_family(family: str, detail: str) -> str:
    if family == "Function":
        return f"Each functional group of this kind: {detail}"
    if family == "Ring" and detail in _FLAT_RINGS:
        return f"Each {_FLAT_RINGS[detail]}"
    if family == "Ring":
        return f"Each {detail} atoms".replace("unsaturated", "partly unsaturated")
    if family in ("In ring", "Heteroaromatic"):
        place = "a ring that is not aromatic" if family == "In ring" else "a five-membered aromatic ring"
        return f"{describe(detail)}, in {place}"
    if family == "Pair":
        pair, relation = detail.rsplit(", ", 1)
        first, second = (_SUBSTITUENTS[side] for side in pair.split(" and "))
        return f"Each pair of {first} and {second} {_RELATIONS[relation]}"
    if family in ("Link", "Ring bond"):
        first, second = (_ENDS[end] for end in detail.split(" to "))
        place = "outside rings" if family == "Link" else "in a ring"
        return f"Each single bond {place} from {first} to {second}"
    if family == "Strain":
        return f"Ring strain: each {detail} atoms"
    if family == "Crowding":
        return f"Crowding: {detail}" + ", a quarter for each pair" * detail.endswith("neighbouring atoms")
    if family == "Apart":
        return f"Each saturated carbon with a {detail} group, after the first"
    if family == "Inner bond":
        return f"Each hydrogen bond that can close inside the molecule: {detail} atoms"
    if family == "On an ion":
        kind, side = detail.split(" in the ")
        return f"Each of the {side}'s {_POLAR[kind]}"
    if family == "Ion pair":
        return f"How the ions suit each other: {detail}" + ", as ln(atoms / 10)" * detail.startswith("size")
    if family == "First member":
        return "This one molecule: the first members of a series stray from the rest, each in its own way"
    if family == "Ion":
        ion, measure = detail.split(" ")
        return _ION[measure].format(ion)
    if family == "Together":
        first, second = (_POLAR[kind] for kind in detail.split(" and "))
        return f"Interaction of {first} with {second}: their two counts multiplied, over all polar groups"
    return {
        "Repeated": "Several {} do not simply add up: k − √k for k of them",
        "Small": "A molecule with {}, of n atoms other than hydrogen, with n under six: (6 − n)² / 16",
        "Share": "The share of {} in the molecule: 3k / (n + 3) for k of them among n atoms",
    }[family].format(_POLAR[detail])
