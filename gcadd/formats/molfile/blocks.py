"""Where the parts of a molfile are, in text that may have gained or lost lines around its header."""

import re
from collections.abc import Sequence

END = "M  END"
ATOM_LINE = 200  # characters that are looked at, since coordinates that run together can be cut in many ways
SKIP = re.compile(r"\s*S\s+SKP\s*(\d{1,3})\s*")  # so many lines after it mean nothing
_VERSIONED = re.compile(r"\s*\d[\d\s]*[Vv][23]000\s*")
_UNVERSIONED = re.compile(r"[ \d]{2}\d[ \d]{2}\d[ \d]*")
_ATOM = re.compile(r"(?:\s*-?\d*[.,]\d+){3}\s+\S")
_PROGRAM_LINE = re.compile(r"\s|.*[23]D\s*$")
_ENDED = re.compile(r"\s*M\s+END\s*")


def find_counts_line(lines: Sequence[str], surely: bool = False) -> int | None:
    """Its index. With `surely`, only if what follows shows that it is one."""
    for index, line in enumerate(lines):
        versioned = _VERSIONED.fullmatch(line)
        if versioned or _UNVERSIONED.fullmatch(line):
            following = next((later for later in lines[index + 1 : index + 3] if later.strip()), "")
            is_atom = _ATOM.match(following[:ATOM_LINE])
            if is_atom or (versioned and (following.lstrip().startswith("M ") or not surely)):
                return index
    return None


def split_molfile(lines: Sequence[str]) -> tuple[int, list[str], list[str]]:
    """The number of blank lines passed over, the molfile, and the data lines after it.

    The molfile has three lines before its counts line and ends with `M  END`, unless it has no counts line.
    """
    counts = find_counts_line(lines)
    if counts is None:
        data = next((i for i, line in enumerate(lines) if i and line.startswith(">")), len(lines))
        return 0, [*lines[:data], ""], list(lines[data:])
    skipped = 0
    while counts - skipped > 3 and not lines[skipped].strip():
        skipped += 1
    header = list(lines[skipped:counts])
    if len(header) == 2 and _PROGRAM_LINE.match(header[0]):
        header.insert(0, "")  # the blank title was trimmed away
    end = counts
    while end < len(lines) and not lines[end].startswith(">") and not _ENDED.fullmatch(lines[end]):
        skip = SKIP.fullmatch(lines[end])
        end = min(len(lines), end + 1 + (int(skip[1]) if skip else 0))
    table = list(lines[counts:end])
    while not table[-1].strip():
        table.pop()
    data = end + (end < len(lines) and not lines[end].startswith(">"))
    return skipped, [*[*header, "", "", ""][:3], *table, END], list(lines[data:])
