"""A fitted estimate as a sum that can be read line by line."""

from functools import cache

from gcadd.groups.counting import atoms_of
from gcadd.groups.describe import CONSTANT, describe
from gcadd.models.estimate import Estimate, Input, Term
from gcadd.models.fitted.features import FEATURE_SETS, PAPERS, Features
from gcadd.models.fitted.form import Form
from gcadd.models.fitted.interval import Sum
from gcadd.models.fitted.model import Model, kind_and_words
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.elements import ATOMIC_MASS, excess_mass
from gcadd.structure.molecule import Atom

MOLAR_VOLUME = Property("molar_volume", "Molar volume", "cm³/mol", "liquid, 293 to 298 K")
REFERENCE_DENSITY = "Reference density"


def table_terms(model: Model, subject: Subject, features: Features, scale: float = 1.0) -> list[Term]:
    """The compound's lines of the table, all but the constant times `scale`."""
    terms = []
    if CONSTANT in model.terms:
        terms.append(
            Term(CONSTANT, 1, model.constant, (), model.terms[CONSTANT][2], False, describe(CONSTANT))
        )
    for name, centres in subject.groups.items():
        contribution, _, support = model.terms.get(name) or (model.from_parts(name), None, 0)
        scaled = None if model.features == PAPERS and name not in model.terms else contribution * scale
        terms.append(
            Term(name, len(centres), scaled, atoms_of(centres), support, not support, describe(name))
        )
    behind = subject.counted(FEATURE_SETS[model.features].tally).atoms
    for name in sorted(features.corrections.keys() & model.terms.keys()):
        contribution, _, support = model.terms[name]
        atoms = tuple(sorted({atom.index for atom in behind[name]}))
        count = features.corrections[name]
        terms.append(Term(name, count, contribution * scale, atoms, support, False, kind_and_words(name)[1]))
    return terms


def breakdown(model: Model, subject: Subject, features: Features, result: Sum) -> list[Term]:
    """Terms in the unit of the property, which add up to its value."""
    terms = table_terms(model, subject, features, model.form.scale(features))
    if model.form.molar_volume:
        return _density_terms(terms, subject, result.total)
    if model.form.power != 1:
        share = result.value / result.total
        return [term._replace(contribution=(term.contribution or 0.0) * share) for term in terms]
    return terms


def _density_terms(volumes: list[Term], subject: Subject, molar_volume: float) -> list[Term]:
    """ρ = 1 + Σ (mass − volume) / Vm: how much each line makes the liquid denser than 1 g/cm³."""
    words = "1 g/cm³. Each other line is its mass less its volume, over the molar volume"
    terms = [Term(REFERENCE_DENSITY, 1, 1.0, description=words)]
    for term in volumes:
        mass = sum(map(_group_mass, subject.groups.get(term.name, ()))) / term.count
        terms.append(term._replace(contribution=(mass - (term.contribution or 0.0)) / molar_volume))
    if labels := subject.compound.labels:
        excess = sum(excess_mass(atom.element, atom.isotope) for atom in labels)
        atoms = tuple(atom.index for atom in labels)
        words = "The mass that the labelled atoms add, over the molar volume"
        terms.append(Term("Isotopes", 1, excess / molar_volume, atoms, description=words))
    return terms


def _group_mass(centre: Atom) -> float:
    atoms = [centre, *(neighbour for neighbour in centre.bonds if neighbour.degree == 1)]
    return sum(ATOMIC_MASS[atom.element] + atom.hydrogens * ATOMIC_MASS["H"] for atom in atoms)


@cache
@cache
def formula_of(form: Form) -> str:
    """How the table's numbers give the value."""
    divisor = {0.0: "", 1.0: " / V", 0.5: " / √V"}.get(form.volume_power, f" / V^{form.volume_power:g}")
    total = f"constant + Σ count × table value{divisor}"
    if form.levels_off:
        total += f", with the divisor in proportion to V past V = {form.levels_off:g}"
    if form.molar_volume:
        return f"ρ = M / Vm, with Vm = {total}"
    return total if form.power == 1 else f"({total})^(1/{form.power:g})"


def derivation(
    model: Model, subject: Subject, features: Features, result: Sum
) -> tuple[str | None, tuple[Input, ...]]:
    """The formula and inputs of an estimate whose terms are not the table's numbers as they stand."""
    form = model.form
    if form.molar_volume:
        volume = Estimate(
            MOLAR_VOLUME,
            model.label,
            result.total,
            terms=lambda: table_terms(model, subject, features, form.scale(features)),
        )
        return "ρ = M / Vm", (Input("M", features.mass, "g/mol", "formula"), volume.as_input("Vm"))
    if form.power == 1 and not form.volume_power and not form.levels_off:
        return None, ()
    inputs = (Input("V", features.volume, "(cm³/mol)/100", "McGowan's volume"),) * bool(
        form.volume_power or form.levels_off
    )
    return f"{formula_of(form)}; each line shows its share of the result", inputs
