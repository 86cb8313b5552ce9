"""The V3000 connection table: free format, in named blocks."""

import re
from collections.abc import Iterator

from gcadd.errors import MolfileError
from gcadd.formats.molfile.ctab import Ctab, check_data_field, check_group_type, polymer, query, r_group

_PREFIX = re.compile(r"\s*M\s+V30 ?")
_WORD = re.compile(r'(?:"[^"]*"|\([^()]*\)|\S)+')
_QUERIES = {
    "SUBST": "substitution count",
    "UNSAT": "unsaturation",
    "RBCNT": "ring bond count",
    "HCOUNT": "hydrogen count",
}


def _statements(lines: list[str]) -> Iterator[str]:
    """Lines without their prefix, joined where one ends in a hyphen."""
    parts = []
    for line in filter(str.strip, lines):
        prefix = _PREFIX.match(line)
        if not prefix:
            raise MolfileError(f"The V3000 molfile has the line '{line.strip()[:70]}', without 'M  V30'")
        text = line[prefix.end() :].rstrip()
        parts.append(text.removesuffix("-"))
        if not text.endswith("-"):
            yield "".join(parts)
            parts = []


def _options(words: list[str]) -> dict[str, str]:
    pairs = (word.partition("=") for word in words)
    return {key.upper(): value.strip('"') for key, equals, value in pairs if equals}


def _read_atom(ctab: Ctab, words: list[str]) -> None:
    number, options = int(words[0]), _options(words[2:])
    if "CLASS" in options:
        raise polymer(f"atom {number} is the template {words[1]}")
    atom = ctab.add_atom(number, words[1].strip('"'))
    if "RGROUPS" in options or int(options.get("ATTCHPT", 0)):
        raise r_group(f"Atom {number} is an R group or its attachment point")
    for key, meaning in _QUERIES.items():
        if int(options.get(key, 0)):
            raise query(f"Atom {number} is a query atom ({meaning})")
    atom.charge = int(options.get("CHG", 0))
    atom.radical = int(options.get("RAD", 0))
    atom.isotope = round(float(options.get("MASS", atom.isotope)))
    if valence := int(options.get("VAL", 0)):
        atom.valence = max(0, valence)


def _read_bond(ctab: Ctab, words: list[str]) -> None:
    options = _options(words)
    if "ENDPTS" in options:
        raise query(f"Bond {words[0]} is a query bond (a variable attachment)")
    ctab.add_bond(int(words[2]), int(words[3]), int(words[1]), int(options.get("TOPO", 0)))


def _read_group(ctab: Ctab, words: list[str]) -> None:
    if words[0].upper() != "DEFAULT":
        check_group_type(words[1])
        options = _options(words)
        atoms = [int(number) for number in options.get("ATOMS", "").strip("()").split()[1:]]
        ctab.check_group_label(words[1], options.get("LABEL", ""), atoms)
        check_data_field([options.get("FIELDNAME", ""), options.get("QUERYTYPE", "")])
        ctab.read_data_group(options.get("FIELDDATA", ""), atoms)


_READERS = {"ATOM": _read_atom, "BOND": _read_bond, "SGROUP": _read_group}


def read_v3000(lines: list[str]) -> Ctab:
    """`lines` runs from the counts line to the line before `M  END`."""
    ctab = Ctab()
    block = ""
    counts = None
    complete = False
    for statement in _statements(lines[1:]):
        words = _WORD.findall(statement)
        try:
            keyword = words[0].upper() if words else ""
            if keyword == "BEGIN":
                block = words[1].upper()
                if block == "RGROUP":
                    raise r_group("The molfile defines an R group")
                if block == "TEMPLATE":
                    raise polymer("a template")
            elif keyword == "END":
                block, complete = "", words[1].upper() == "CTAB" or complete
            elif keyword == "COUNTS":
                counts = (int(words[1]), int(words[2]))
            elif keyword == "LINKNODE":
                raise query("The molfile has a query atom that repeats (a link node)")
            elif block in _READERS and words:
                _READERS[block](ctab, words)
        except (ValueError, IndexError, OverflowError):
            raise MolfileError(f"The molfile's line '{statement[:70]}' cannot be read") from None
    if counts is None or not complete:
        raise MolfileError("The V3000 molfile is incomplete: it lacks COUNTS or END CTAB")
    if counts != (len(ctab.atoms), len(ctab.bonds)):
        raise MolfileError(
            f"The molfile announces {counts[0]} atoms and {counts[1]} bonds,"
            f" but has {len(ctab.atoms)} and {len(ctab.bonds)}"
        )
    return ctab
