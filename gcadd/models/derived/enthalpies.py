"""Enthalpies of vaporization and sublimation at 298.15 K: equations 2 and 3 of Liu et al. (2020)."""

from typing import NamedTuple

from gcadd.groups.describe import CONSTANT
from gcadd.models.abraham.descriptors import GAS_TO_LIQUID, descriptor_doubt
from gcadd.models.abraham.store import Doubts, calibrated_half_width
from gcadd.models.estimate import Estimate, Inputs, Term
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.molecule import Atom

AMINE, OTHER_DIOL, END_DIOL = "I(amine)", "I(other diol)", "I(α,ω-diol)"
STRONG_ASSOCIATION = 0.2  # of A·B
_LARGEST_L = 14.8  # that of triacontane, the largest solute in the paper


class Equation(NamedTuple):
    """Coefficients in kJ/mol, with the paper's standard deviation and number of compounds."""

    symbol: str
    coefficients: dict[str, float]
    standard_deviation: float
    compounds: int


EQUATIONS = {
    "enthalpy_vaporization": Equation(
        "ΔHvap",
        {
            CONSTANT: 6.100, "E": -7.363, "S": 9.733, "A": 4.025, "B": 2.123, "L": 9.537, "S²": -1.180,
            "A·B": 77.871, AMINE: -5.781, OTHER_DIOL: -14.783, END_DIOL: -17.873,
        },
        2.09,
        703,
    ),
    "enthalpy_sublimation": Equation(
        "ΔHsub",
        {
            CONSTANT: 13.93, "E": -16.90, "S": 9.66, "A": 10.02, "B": 1.82, "L": 13.57, "S²": -0.30,
            "A·B": 35.43, "L²": -0.05, "I(OH, adjacent)": -9.09, "I(OH, not adjacent)": 17.26, "I(NH)": 7.37,
        },
        9.94,
        864,
    ),
}  # fmt: skip
MEANINGS = {
    CONSTANT: "Constant",
    "E": "Excess molar refraction",
    "S": "Dipolarity and polarizability",
    "A": "Hydrogen-bond acidity",
    "B": "Hydrogen-bond basicity",
    "L": "log of the gas to hexadecane partition coefficient",
    "S²": "Dipoles acting on each other",
    "A·B": "Hydrogen bonds between the molecules",
    "L²": "Curvature for large molecules",
    AMINE: "A primary or secondary aliphatic amine (our reading)",
    OTHER_DIOL: "Any other compound with two or more alcohol OH (our reading)",
    END_DIOL: "A diol with two CH₂OH (our reading)",
}


def liu_enthalpy(subject: Subject, spec: Property, inputs: Inputs) -> Estimate:
    terms = enthalpy_terms(subject, spec.id, inputs)
    value = sum(term.total for term in terms)
    if value <= 0:
        reason = f"Liu's equation gives {value:.1f} kJ/mol for these descriptors, which is not physical."
        return Estimate(spec, "published", reason=reason, terms=terms, inputs=tuple(inputs.values()))
    calibrated = calibrated_half_width(spec.id, enthalpy_doubts(spec.id, inputs, value))
    half_width = interval_half_width(spec.id, calibrated)
    return Estimate(
        spec,
        "published",
        value,
        max(0.0, value - half_width),
        value + half_width,
        terms=terms,
        warnings=lambda: _weak_spots(subject, spec.id, _values(inputs)),
        paper_error=EQUATIONS[spec.id].standard_deviation,
    )


def _values(inputs: Inputs) -> dict[str, float]:
    return {letter: inputs[letter].value for letter in GAS_TO_LIQUID}


def interval_half_width(property_id: str, calibrated: float) -> float:
    """Never narrower than the paper's own."""
    return max(calibrated, 1.96 * EQUATIONS[property_id].standard_deviation)


def enthalpy_terms(subject: Subject, property_id: str, inputs: Inputs) -> list[Term]:
    x = _values(inputs)
    amounts = {CONSTANT: 1.0, **x, "S²": x["S"] ** 2, "A·B": x["A"] * x["B"], "L²": x["L"] ** 2}
    indicators = _indicators(subject)
    amounts |= dict.fromkeys(indicators, 1.0)
    return [
        Term(
            name,
            amounts[name],
            coefficient,
            tuple(sorted(atom.index for atom in indicators.get(name, ()))),
            description=MEANINGS[name],
        )
        for name, coefficient in EQUATIONS[property_id].coefficients.items()
        if name in amounts
    ]


def enthalpy_doubts(property_id: str, inputs: Inputs, value: float) -> Doubts:
    x, k = _values(inputs), EQUATIONS[property_id].coefficients
    slopes = {letter: k[letter] for letter in GAS_TO_LIQUID}
    slopes["S"] += 2 * k["S²"] * x["S"]
    slopes["A"] += k["A·B"] * x["B"]
    slopes["B"] += k["A·B"] * x["A"]
    slopes["L"] += 2 * k.get("L²", 0.0) * x["L"]
    return {
        "base": 1.0,
        "value": value**2,
        "association": (k["A·B"] * x["A"] * x["B"]) ** 2,
        "descriptors": descriptor_doubt(inputs, slopes),
    }


def _indicators(subject: Subject) -> dict[str, list[Atom]]:
    groups, found = subject.groups, {}
    if amines := groups.get("N sp3/H2C", []) + groups.get("N sp3/HC2", []):
        found[AMINE] = amines
    alcohols = groups.get("O/HC", [])
    if len(alcohols) > 1:
        at_ends = len(alcohols) == 2 and all(c.hydrogens == 2 for oxygen in alcohols for c in oxygen.bonds)
        found[END_DIOL if at_ends else OTHER_DIOL] = alcohols
    return found


def _weak_spots(subject: Subject, property_id: str, x: dict[str, float]) -> list[str]:
    atoms, warnings = subject.compound.atoms, []
    if property_id == "enthalpy_vaporization":
        if x["A"] * x["B"] > STRONG_ASSOCIATION:
            warnings.append(
                f"A·B is {x['A'] * x['B']:.2f}. Above {STRONG_ASSOCIATION}, where molecules hydrogen-bond "
                "strongly, Liu's equation for vaporization is several times less accurate."
            )
    elif sum(a.element == "O" and a.hydrogens == 1 for a in atoms) > 1 or any(
        a.element == "N" and a.hydrogens for a in atoms
    ):
        warnings.append(
            "Liu's equation for sublimation has terms of −9 to +17 kJ/mol for compounds with NH or several "
            "OH. The paper does not define them, so they are left at zero."
        )
    if x["L"] > _LARGEST_L:
        warnings.append(f"L is {x['L']:.1f}, and the paper uses its equations only up to {_LARGEST_L}.")
    return warnings
