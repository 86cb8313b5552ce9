"""Commas that belong to a structure. Cut there, `Benzene, chloro-` would be read as benzene."""

import re
from collections.abc import Sequence

from gcadd.files.structures import has_smiles_shape, is_inchi, is_structure
from gcadd.formats.smiles.text import SUFFIX

# 1,2-dichloroethane and N,N-dimethylformamide
_LOCANTS = r"\b(?:\d+[a-zRSEZ]?|[NOSP]\d?)['′]*(?:,(?:\d+[a-zRSEZ]?|[NOSP]\d?)['′]*){1,30}\)?-"
_WITHIN_STRUCTURES = re.compile(rf'{_LOCANTS}|InChI=[^\s"|]+|\[[NPSC]_?\d+(?:,\w+){{1,3}}\]|{SUFFIX.pattern}')
_LETTER_LOCANTS = re.compile(r"[NOSP]['′]*(?:,(?:\d\d?|[NOSP])['′]*){1,30}-[A-Za-z(\[]")
_WORD = re.compile(r"[a-z]{3}|[A-Z]{5}")
_OPEN_PREFIX = re.compile(r"(?:[a-z]{3}|[a-z\d][)\]]|\b[mop]|\bd?[dl])-$", re.IGNORECASE)
# What an index name puts after its parent: a substituent without its hyphen, or the kind of derivative.
# A catalogue puts a concentration there.
_LAST_WORD = re.compile(
    r"(?:ester|ether|salt|oxime|[oz]one|acetal|ide|ate|mer|deriv|compd|complex|ion|yl|oxy|[mrdn]o)s?\b[^a-z]*$"
    r"|\d ?%|solution",
    re.IGNORECASE,
)
_NO_SPACE_AFTER = re.compile(r"(?:\d[a-zRSEZ]?|\b[NOSP]|['′])$")


def without_inner_marks(line: str) -> str:
    """Without locants, InChIs, codes of ions and CXSMILES suffixes, whose punctuation delimits nothing."""
    return _WITHIN_STRUCTURES.sub("", line)


def is_wordy(text: str) -> bool:
    return _WORD.search(text) is not None


def rejoin(cells: Sequence[str]) -> str:
    """The text that was cut into these cells, which have lost the spaces around them."""
    if is_inchi(cells[0]) or has_smiles_shape(cells[0].partition(" |")[0]):
        return ",".join(cells)
    cuts = [cell + ("," if _NO_SPACE_AFTER.search(cell[-3:]) else ", ") for cell in cells[:-1]]
    return "".join([*cuts, cells[-1]])


def is_cut(cells: Sequence[str], likely: bool = False) -> bool:
    """Whether the first cell is surely, or at least `likely`, only the start of a name."""
    if len(cells) < 2:
        return False
    first, second = cells[0], cells[1][-200:]
    if len(first) < 3:
        return _LETTER_LOCANTS.match(",".join(cells[:30])) is not None
    if has_smiles_shape(first) or not is_wordy(first):
        return False
    # The locants of `Benzene, 1,2-dichloro-` make cells of their own.
    second = next((cell[-200:] for cell in cells[1:12] if len(cell) > 3), second)
    return bool(_OPEN_PREFIX.search(second) or (likely and _LAST_WORD.search(second)))


def is_one_name(line: str, in_csv: bool) -> bool:
    """Whether a line with commas is a name as a whole, known or not. In doubt it is, outside a CSV file."""
    cells = [cell.strip() for cell in line.split(",")]
    if is_cut(cells):
        return True
    if not line.partition(",")[2].startswith(" "):
        return False
    if is_structure(line.strip()):
        return True
    if any(has_smiles_shape(cell) for cell in cells[:2]) or is_structure(cells[1]):
        return False
    return is_cut(cells, likely=True) or (
        not in_csv and is_wordy(line.partition(",")[2]) and is_structure(cells[0])
    )
