"""L of an acyclic alkane, after Liu et al. (2020): from its retention index or their table."""

from gcadd.errors import UsageError
from gcadd.models.abraham.store import by_key
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.compound import Compound

# Their equation 6 prints the slope as 0.505, but every value in their tables was made with 0.506.
SLOPE, INTERCEPT, STANDARD_DEVIATION = 0.506, -0.381, 0.022
_FEWEST_CARBONS, _MOST_CARBONS = 4, 30


def l_from_index(retention_index: float) -> float:
    return SLOPE * retention_index / 100 + INTERCEPT


def is_acyclic_alkane(compound: Compound) -> bool:
    elements = compound.elements
    return elements.keys() == {"C", "H"} and elements["H"] == 2 * elements["C"] + 2


def from_retention_index(subject: Subject, spec: Property) -> Estimate | None:
    compound, retention_index = subject.compound, subject.given.retention_index
    if retention_index is None:
        return None
    if not is_acyclic_alkane(compound):
        raise UsageError(
            "A retention index gives L only for an acyclic alkane",
            "Leave it out, or give this compound's L as a descriptor.",
        )
    terms = [
        Term("Const", 1, INTERCEPT, description="Constant"),
        Term("RI/100", retention_index / 100, SLOPE, description="Retention index on OV-1, over 100"),
    ]
    warnings = _index_warnings(compound, retention_index)
    formula = f"L = {SLOPE} RI/100 − {-INTERCEPT}"
    return _estimate(
        spec, "given retention index", terms, warnings, formula, (Input("RI", retention_index, "", "given"),)
    )


def from_table(subject: Subject, spec: Property) -> Estimate | None:
    compound = subject.compound
    if not is_acyclic_alkane(compound) or compound.elements["C"] > _MOST_CARBONS:
        return None
    row = by_key("alkanes").get(compound.key)
    if row is None:
        return None
    atoms = tuple(atom.index for atom in compound.atoms)
    description = f"The whole molecule, as Liu et al. list it: {row['origin']}"
    return _estimate(
        spec,
        "Liu's table of alkanes",
        [Term(row["name"], 1, float(row["L"]), atoms, description=description)],
        [],
    )


def _estimate(
    spec: Property,
    source: str,
    terms: list[Term],
    warnings: list[str],
    formula: str | None = None,
    inputs: tuple[Input, ...] = (),
) -> Estimate:
    value = sum(term.total for term in terms)
    half_width = 1.96 * STANDARD_DEVIATION * (3 if warnings else 1)
    return Estimate(
        spec, "published", value, value - half_width, value + half_width,
        terms=terms, warnings=warnings, formula=formula, inputs=inputs, paper_error=STANDARD_DEVIATION,
        source=source,
    )  # fmt: skip


def _index_warnings(compound: Compound, retention_index: float) -> list[str]:
    carbons = compound.elements["C"]
    forks = [atom for atom in compound.atoms if len(atom.bonds) > 2]
    branches = sum(len(atom.bonds) - 2 for atom in forks)
    has_methyl = any(len(neighbour.bonds) == 1 for atom in forks for neighbour in atom.bonds)
    warnings = []
    if not _FEWEST_CARBONS <= carbons <= _MOST_CARBONS or branches > 1 or (branches and not has_methyl):
        warnings.append(
            "The line from retention index to L was fitted to linear and monomethyl alkanes of 4 to 30 "
            "carbons, and this is not one."
        )
    # By definition a linear alkane's index is 100 for each carbon. A branch takes off less than 100.
    if not -20 <= 100 * carbons - retention_index <= 20 + 100 * branches:
        warnings.append(
            f"A retention index of {retention_index:g} is implausible for this alkane: the linear one with "
            f"{carbons} carbons has {100 * carbons}."
        )
    return warnings
