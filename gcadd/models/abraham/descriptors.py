"""The one descriptor that is exact, and what the others' doubts mean for an equation that uses them."""

from collections.abc import Mapping

from gcadd.models.estimate import Estimate, Inputs, Term
from gcadd.models.spec import Property
from gcadd.models.subject import Subject
from gcadd.structure.elements import NAMES

GAS_TO_LIQUID = ("E", "S", "A", "B", "L")  # the descriptors of every equation here; V is for two liquids


def descriptor_doubt(x: Inputs, slopes: Mapping[str, float]) -> float:
    """The squared half-width of a result with these slopes, if the descriptors' errors were independent."""
    return sum((slope * e.half_width) ** 2 for letter, slope in slopes.items() if (e := x[letter].estimate))


def descriptor_warnings(x: Inputs) -> list[str]:
    return list(dict.fromkeys(text for one in x.values() if one.estimate for text in one.estimate.warnings))


def mcgowan_volume(subject: Subject, spec: Property) -> Estimate:
    compound = subject.compound

    def terms() -> list[Term]:
        return [
            Term(
                name,
                count,
                size,
                tuple(a.index for a in compound.atoms if a.element == name or (name == "H" and a.hydrogens)),
                description=f"Each {NAMES[name]} atom" if name in NAMES else "Each bond, of any order",
            )
            for name, count, size in compound.mcgowan_terms()
        ]

    volume = compound.mcgowan_volume
    return Estimate(spec, "exact", volume, volume, volume, terms=terms)
