"""Ions by name: prefixes on a known core, such as 1-hexyl-3-methylimidazolium or 2-hydroxypropanoate."""

import re
import unicodedata
from functools import lru_cache

from gcadd.formats.ionic_liquids.anions import anion_smiles
from gcadd.formats.ionic_liquids.skeletons import AZOLIDES, CATIONS, PHENYL, Skeleton, alkyl, checked_ion
from gcadd.formats.ionic_liquids.substituents import (
    STEM,
    STEMS,
    group,
    listed_groups,
    on_chain,
    only,
    substituted,
    unbracketed,
    with_room,
)

LONGEST_NAME = 200
_MARKS = str.maketrans("[]{}′’\u2010\u2011\u2012\u2013\u2014\u2212", "()()''------")
_TIDYING = (
    (r"\((?:[0-9]*[rsez]\*?,?)+\)-|\((?:\+|-|±|\+/?-)\)-|(?<![a-z])(?:dl|[dl])-", ""),  # stereochemistry
    (r"sulph", "sulf"),
    (r"azolate$", "azolide"),
    (r"^n\.n-", "n,n-"),
    (r"(?<=-[0-9])\(", "-("),
    (r"(?<![a-z])(?:tert|t)-(?=butyl)|(?<=di)t(?:ert)?-(?=butyl)", "tert"),
    (r"(?<![a-z])i-(?=propyl|butyl)|iso-", "iso"),
    (r"sec-(?=butyl)|(?<=[0-9]-)s-(?=butyl)", "sec"),
    (rf"(?:(?<=[0-9n]-)|(?<=\()|(?<=di-)|(?<=tri-)|(?<=tetra-))n-(?=(?:{STEM})yl)", ""),
    (r"(?<![0-9a-z,])[1-4]h-(?=[0-9,-]*(?:benz)?(?:imid|pyr|tri|tetr|ind))", ""),
    (r"(?<=[a-z])-[0-9]-(?=(?:ium|ide)$)", ""),
    (r"\((?:i|ii|iii|v)\)$", ""),
)
_DBU = "1,8-diazabicyclo(5.4.0)undec-7-enium"
_OTHER_CATIONS = {
    "azanium": "ammonium", "phosphanium": "phosphonium", "sulfanium": "sulfonium",
    "benzenaminium": "anilinium", "cyclopropenylium": "cyclopropenium",
    "thiolanium": "tetrahydrothiophenium",
    "1,8-diazabicyclo(5.4.0)-7-undecenium": _DBU,
}  # fmt: skip
_CATIONS = CATIONS | {other: CATIONS[name] for other, name in _OTHER_CATIONS.items()}
_ANIONS = AZOLIDES | {
    "benzoate": Skeleton(f"[O-]C(=O){PHENYL}"),
    "salicylate": Skeleton("[O-]C(=O)c1c(O)c{3}c{4}c{5}c1{6}"),
    "phenolate": Skeleton(f"[O-]{PHENYL}"),
    "phenoxide": Skeleton(f"[O-]{PHENYL}"),
    "benzenesulfonate": Skeleton(f"[O-]S(=O)(=O){PHENYL}"),
}
# The skeleton, and how many groups it must have.
_ESTERS = {
    "sulfate": ("[O-]S(=O)(=O)O{}", 1), "sulfonate": ("[O-]S(=O)(=O){}", 1), "carbonate": ("[O-]C(=O)O{}", 1),
    "sulfamate": ("[O-]S(=O)(=O)N{}", 1), "trifluoroborate": ("F[B-](F)(F){}", 1),
    "phosphate": ("[O-]P(=O)(O{})O{}", 2), "dithiophosphate": ("[S-]P(=S)(O{})O{}", 2),
    "phosphinate": ("[O-]P(=O)({}){}", 2),
}  # fmt: skip
_ACID_STEMS = {
    "acetate": "ethanoate",
    "propionate": "propanoate",
    "butyrate": "butanoate",
    "valerate": "pentanoate",
}


def _tidy(name: str) -> str:
    name = "".join(unicodedata.normalize("NFKC", name).translate(_MARKS).lower().split())
    name = unbracketed(name)
    for pattern, replacement in _TIDYING:
        name = re.sub(pattern, replacement, name)
    return name


@lru_cache(1024)
def named_ion(name: str, charge: int) -> str | None:
    """
    >>> named_ion("1-Hexyl-3-methyl-1H-imidazol-3-ium", 1)
    'CCCCCC[N+]=1C=CN(C)C1'
    """
    if len(name) > LONGEST_NAME:
        return None
    name = _tidy(name)
    if charge < 0 and (listed := anion_smiles(re.sub("[()-]", "", name))):
        return listed
    return checked_ion(_cation(name) if charge > 0 else _anion(name), charge)


def _on_core(name: str, cores: dict[str, Skeleton]) -> str | None:
    core = max(filter(name.endswith, cores), key=len, default=None)
    return core and only(substituted(name.removesuffix(core), cores[core]))


def _cation(name: str) -> str | None:
    if name.endswith("guanidinium"):
        name = re.sub("^tetra(?=m?ethylg)", "1,1,3,3-tetra", name)
        name = re.sub(r"(?<![a-z])n('{0,2})(?=[,-])", lambda match: "132"[len(match[1])], name)
    name = re.sub(r"^1-(.+)-2,3,4,6,7,8,9,10-octahydropyrimido\(1,2-a\)azepinium$", rf"8-\1-{_DBU}", name)
    if amine := re.fullmatch(rf"(.*?)(?:(?<![0-9,])([0-9])-)?((?:{STEM}))an(?:-([0-9])-)?aminium", name):
        return on_chain(amine[1] + amine[3], int(amine[2] or amine[4] or 1), Skeleton("[N?+]{n:3}"))
    return _on_core(name, _CATIONS)


def _anion(name: str) -> str | None:
    smiles = _on_core(name, _ANIONS) or _sulfonimide(name) or _carboxylate(name) or _ester(name)
    if smiles and smiles.startswith(("[O-]C", "[O-]c")) and "S(=O)(=O)O)" in smiles:
        # The stronger acid is the one that has lost its proton, whatever the name ends in.
        return "O" + smiles.removeprefix("[O-]").replace("S(=O)(=O)O)", "S(=O)(=O)[O-])", 1)
    return smiles


def _sulfonimide(name: str) -> str | None:
    if not (imide := re.fullmatch(r"(.*sulfonyl\)+)-?(?:imide|amide|azanide)", name)):
        return None
    return only(f"[N-]({groups[0]}){groups[1]}" for groups in listed_groups(imide[1], 2) if len(groups) == 2)


def _carboxylate(name: str) -> str | None:
    # Methyl acetate is an ester, and no anion.
    if re.fullmatch(rf"(?:{STEM})yl(?:acet|ethano)ate", name):
        return None
    name = re.sub(f"(?:{'|'.join(_ACID_STEMS)})$", lambda match: _ACID_STEMS[match[0]], name)
    if not (acid := re.fullmatch(rf"(.*?)({STEM})anoate", name)) or (length := STEMS[acid[2]]) == 1:
        return None
    room = {str(place): 2 + (place == length) for place in range(2, length + 1)}
    return with_room(acid[1].rstrip("-"), "[O-]C(=O)" + alkyl(length).removeprefix("C{1}"), room)


def _ester(name: str) -> str | None:
    if alkane := re.fullmatch(rf"(.*?)(?:(?<![0-9,])([0-9])-)?({STEM})ane-?(?:([0-9])-)?sulfonate", name):
        return on_chain(alkane[1] + alkane[3], int(alkane[2] or alkane[4] or 1), Skeleton("[O-]S(=O)(=O)"))
    if borate := re.fullmatch(r"trifluoro(.+)borate", name):
        name = f"{borate[1]}trifluoroborate"
    if not (ending := max(filter(name.endswith, _ESTERS), key=len, default=None)):
        return None
    (smiles, count), prefixes = _ESTERS[ending], name.removesuffix(ending).strip("-")
    if count == 1:
        found = group(prefixes.removeprefix("n-")) if prefixes.rstrip(")").endswith("yl") else None
        return found and smiles.format(found)
    prefixes = prefixes.removeprefix("o,o-").removeprefix("o,o'-")
    return only(smiles.format(*groups) for groups in listed_groups(prefixes, 2) if len(groups) == 2)
