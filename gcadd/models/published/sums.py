"""The `published` model of refractivity, surface tension, viscosity and activity coefficient.

    value = constant + Σ count × contribution

over atom groups and special groups, with Naef and Acree's contributions untouched.
"""

from functools import cache, partial

from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import CONSTANT, describe
from gcadd.groups.special import SPECIAL_GROUPS, count_special_groups
from gcadd.models.estimate import Estimate, Term
from gcadd.models.fitted.shipped import validated_half_width
from gcadd.models.published.tables import PAPERS, VALID_SUPPORT, Entry, published_table
from gcadd.models.published.weak_spots import weak_spots
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.molecule import Atom

MODEL = "published"

_ALWAYS_POSITIVE = ("refractivity", "surface_tension")
# Entries 121, 122 and 124 to 137 of the surface tension table would sort among these.
_LOST_SURFACE_TENSION_ENTRIES = ("C sp/", "N sp3/H", "N sp3/C3", "N sp3/C2N")

_Line = tuple[str, int, list[Atom]]


def published_estimate(subject: Subject, spec: Property) -> Estimate:
    property_id = spec.id
    paper, table = PAPERS[property_id], published_table(property_id)
    lines = _lines(subject, property_id)
    terms = partial(_terms, lines, table)
    value = 0.0
    thin: dict[str, int | None] = {}
    for name, count, _ in lines:
        entry = table.get(name)
        if entry is None:
            return Estimate(spec, MODEL, terms=terms, reason=_missing_groups(lines, table, property_id))
        value += count * entry.contribution
        if (entry.molecules or 0) < VALID_SUPPORT:
            thin[name] = entry.molecules
    if value <= 0 and property_id in _ALWAYS_POSITIVE:
        reason = f"The published groups sum to {value:.2f} {spec.unit}, which is not physical."
        return Estimate(spec, MODEL, terms=terms, reason=reason)
    half_width = max(1.96 * paper.error, validated_half_width(subject, property_id, MODEL, value, bool(thin)))
    return Estimate(
        spec,
        MODEL,
        value,
        max(0.0, value - half_width) if property_id in _ALWAYS_POSITIVE else value - half_width,
        value + half_width,
        terms=terms,
        warnings=partial(weak_spots, subject, property_id, value, thin),
        paper_error=paper.error,
    )


def has_all_groups(subject: Subject, property_id: str) -> bool:
    return published_table(property_id).keys() >= subject.groups.keys()


@cache
def _has_special_groups(property_id: str) -> bool:
    return any(name in published_table(property_id) for name in SPECIAL_GROUPS)


def _lines(subject: Subject, property_id: str) -> list[_Line]:
    table = published_table(property_id)
    lines: list[_Line] = [(CONSTANT, 1, [])] if CONSTANT in table else []
    lines += [(name, len(centres), centres) for name, centres in subject.groups.items()]
    if _has_special_groups(property_id):
        special = count_special_groups(subject.compound, subject.groups)
        lines += [(name, count, atoms) for name, (count, atoms) in special.items() if name in table]
    return lines


def _terms(lines: list[_Line], table: dict[str, Entry]) -> list[Term]:
    terms = []
    for name, count, atoms in lines:
        entry = table.get(name)
        contribution, support = (entry.contribution, entry.molecules) if entry else (None, 0)
        terms.append(Term(name, count, contribution, atoms_of(atoms), support, not entry, describe(name)))
    return terms


def _missing_groups(lines: list[_Line], table: dict[str, Entry], property_id: str) -> str:
    missing = {name: atoms_of(atoms) for name, _, atoms in lines if name not in table}
    listed = ", ".join(f"{name} ({_atom_numbers(atoms)})" for name, atoms in missing.items())
    reason = f"The published table lacks the group{'s' * (len(missing) > 1)} {listed}."
    if property_id == "surface_tension" and any(n.startswith(_LOST_SURFACE_TENSION_ENTRIES) for n in missing):
        reason += " Its entries for nitriles and most amines are lost in our copy of the paper."
    return reason


def _atom_numbers(indices: tuple[int, ...], shown: int = 8) -> str:
    numbers = ", ".join(str(index + 1) for index in indices[:shown]) + " …" * (len(indices) > shown)
    return f"atom{'s' * (len(indices) > 1)} {numbers}"
