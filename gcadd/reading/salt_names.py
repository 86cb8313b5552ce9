"""Salts and hydrates by name: aniline hydrochloride, sodium benzoate, citric acid monohydrate.

Where the name leaves the ratio open, the simplest is written. The parent does not depend on it.
"""

import re
from collections.abc import Callable
from math import lcm

from gcadd.evidence.names import look_up
from gcadd.formats.ionic_liquids import expand_ion
from gcadd.formats.smiles.parser import parse
from gcadd.reading.companions import BASES, METALS, MINERAL_ACIDS, STRONG_ACIDS, WEAK_ACIDS
from gcadd.structure.molecule import Atom
from gcadd.structure.protons import acidity, is_basic

Find = Callable[[str], str | None]

_COUNTS = {
    "": 1, "mono": 1, "di": 2, "bis": 2, "tri": 3, "tetra": 4, "penta": 5, "hexa": 6, "hepta": 7, "octa": 8,
    "nona": 9, "deca": 10, "hemi": 0.5, "sesqui": 1.5, "hemipenta": 2.5,
}  # fmt: skip
_COUNT = f"(?P<count>{'|'.join(_COUNTS)}|[1-9] ?|[xn])"
_OTHER_WORDS = {
    "hcl": "hydrochloride", "hbr": "hydrobromide", "hydriodide": "hydroiodide", "bitartrate": "tartrate",
    "bisulfate": "sulfate", "methanesulfonate": "mesylate", "mesilate": "mesylate", "besilate": "besylate",
    "benzenesulfonate": "besylate", "p-toluenesulfonate": "tosylate", "tosilate": "tosylate",
    "embonate": "pamoate", "tfa": "trifluoroacetate",
}  # fmt: skip
_ACIDS = MINERAL_ACIDS | STRONG_ACIDS | WEAK_ACIDS
_ACIDS |= {other: _ACIDS[name] for other, name in _OTHER_WORDS.items()}
# The acetate or phosphate of an alcohol is as likely its ester. With these acids it is a salt.
_ONLY_SALTS = re.compile("hydr|h[cb]|.*(?:[sz][yi]late|sulfonate|tartrate|maleate|fumarate|citrate|oxalate)")
_CATIONS = {
    name: (f"[{symbol}+{charge if charge > 1 else ''}]", charge) for symbol, (name, charge) in METALS.items()
}
_CATIONS |= {"cesium": _CATIONS["caesium"], "aluminum": _CATIONS["aluminium"], "ammonium": ("[NH4+]", 1)}
_CATIONS |= {symbol.lower(): _CATIONS[METALS[symbol][0]] for symbol in ("Li", "Na", "K", "Ca", "Mg")}
_CATION = rf"{_COUNT}(?P<word>{'|'.join(_CATIONS)})"
_AFTER = r"(?P<name>.+?)(?:,? | ?[·•*.] ?|-(?=h[cb]))"

_HYDRATE = re.compile(rf"{_AFTER}{_COUNT}(?:hydrate|h2o)", re.IGNORECASE)
_OF_BASE = re.compile(
    rf"{_AFTER}(?:hydrogen ?|(?:\(?[dl+]\)?|dl)-)?{_COUNT}(?P<word>{'|'.join(_ACIDS)})"
    r"(?P<salt> salt| \(1:1\))?",
    re.IGNORECASE,
)
_OF_ACID = re.compile(rf"{_AFTER}{_CATION}(?: salt)?(?: \(\d:\d\))?", re.IGNORECASE)
_WITH_AMINE = re.compile(rf"{_AFTER}(?P<word>{'|'.join(BASES)})(?: salt)?", re.IGNORECASE)
_METAL_FIRST = re.compile(rf"{_CATION} (?P<acidic>(?:di)?hydrogen ?)?(?P<name>.+)", re.IGNORECASE)


def salt_smiles(text: str, find: Find) -> str | None:
    """`find` gives the SMILES of a name that is no salt's."""
    text = text.replace("sulph", "sulf")
    if hydrate := _HYDRATE.fullmatch(text):
        dry = find(hydrate["name"]) or _salt(hydrate["name"], find)
        return dry and _joined(dry, "O", _count(hydrate))
    return _salt(text, find)


def _salt(text: str, find: Find) -> str | None:
    if (match := _METAL_FIRST.fullmatch(text)) and (smiles := _of_metal_first(match, find)):
        return smiles
    if (match := _OF_ACID.fullmatch(text)) and (acid := find(match["name"])):
        return _with_cation(acid, match, 1)
    if (match := _OF_BASE.fullmatch(text)) and (base := find(match["name"])):
        word = match["word"].lower()
        if _is_salt_of(parse(base).atoms, word, bool(match["salt"])):
            return _joined(base, _ACIDS[word], _count(match))
    match = _WITH_AMINE.fullmatch(text)
    if match and (acid := find(match["name"])) and _acid_sites(acid, 3):
        return f"{acid}.{BASES[match['word'].lower()]}"
    return None


def _is_salt_of(base: list[Atom], acid: str, called_salt: bool) -> bool:
    if not any(map(is_basic, base)):
        # Cholesteryl and hydrocortisone acetate are esters, but urea hydrochloride is a salt.
        return _ACIDS[acid] in ("Cl", "Br", "I") and any(atom.element == "N" for atom in base)
    has_hydroxyl = any(atom.element == "O" and acidity(atom) in (1, 2) for atom in base)
    is_amine = any(is_basic(a) and all(n.degree == 4 for n in a.bonds) for a in base)
    return (
        called_salt or not has_hydroxyl or bool(_ONLY_SALTS.match(acid)) or (acid == "sulfate" and is_amine)
    )


def _of_metal_first(match: re.Match[str], find: Find) -> str | None:
    name = match["name"]
    if acid := _acid_of(name) or (not name.lower().endswith(("ate", "ide", "ite")) and find(name)):
        sites = 1 if match["acidic"] or "glutam" in name or "aspart" in name else len(_acid_sites(acid, 3))
        return _with_cation(acid, match, sites or 1)
    cation, charge = _CATIONS[match["word"].lower()]
    anion = expand_ion((match["acidic"] or "") + name, -1) if not match["count"] else None
    return anion and _joined(cation, anion, charge)


def _with_cation(acid: str, match: re.Match[str], usual_sites: int) -> str | None:
    cation, charge = _CATIONS[match["word"].lower()]
    count = max(1, int(_count(match) * charge)) if match["count"] else usual_sites
    sites = _acid_sites(acid, 1)[:count]
    if len(sites) < count or "." in acid:
        return None
    total = lcm(count, charge)
    return ".".join([cation] * (total // charge) + [_without_protons(acid, sites)] * (total // count))


def anion_of_acid(name: str) -> str | None:
    """Cinnamate from cinnamic acid. Of a diacid only the hydrogen salt: "malate" leaves the charge open."""
    acidic = re.match("(?:di)?hydrogen ?", name, re.IGNORECASE)
    if not (acid := _acid_of(name[acidic.end() if acidic else 0 :])):
        return None
    sites = _acid_sites(acid, 3)
    expected = 1 + (acidic is not None) + name.lower().startswith("dihydrogen")
    return _without_protons(acid, sites[:1]) if len(sites) == expected else None


def _acid_of(anion: str) -> str | None:
    endings = (
        ("tartrate", "tartaric acid"), ("ate", "ic acid"), ("phenoxide", "phenol"), ("oxide", "anol"),
        ("phenolate", "phenol"), ("anolate", "anol"), ("thiolate", "thiol"),
        ("inate", "ine"), ("anate", "an"),
    )  # fmt: skip
    for ending, acid in endings:
        if anion.lower().endswith(ending) and (found := look_up(anion[: -len(ending)] + acid)):
            return found.smiles
    return None


def _acid_sites(smiles: str, least: int) -> list[Atom]:
    """The strongest first."""
    atoms = [atom for atom in parse(smiles).atoms if atom.hydrogens and acidity(atom) >= least]
    return sorted(atoms, key=lambda atom: (-acidity(atom), all(n.element == "C" for n in atom.bonds)))


def _without_protons(smiles: str, sites: list[Atom]) -> str:
    """Edits the text, so that its stereochemistry stays."""
    for atom in sorted(sites, key=lambda atom: -atom.position):
        end = smiles.index("]", atom.position) if smiles[atom.position] == "[" else atom.position
        symbol = atom.element.lower() if "n" in smiles[atom.position : end + 1] else atom.element
        smiles = f"{smiles[: atom.position]}[{symbol}{'H' * (atom.hydrogens - 1)}-]{smiles[end + 1 :]}"
    return smiles


def _count(match: re.Match[str]) -> float:
    word = match["count"].strip().lower()
    return int(word) if word.isdigit() else _COUNTS.get(word, 1)


def _joined(first: str, second: str, count: float) -> str:
    units = 1 if count == int(count) else 2
    return ".".join([first] * units + [second] * int(count * units))
