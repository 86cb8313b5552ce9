"""The parameter and validation pages of Liu's enthalpies and of the two models of ionic liquids."""

from pathlib import Path

from gcadd_build.pages.listing import Entry, Listing
from gcadd_build.solvation.pages import enthalpies, liquids, parameters

_REFERENCE = [
    Entry("Enthalpies from descriptors", "enthalpies-published", "Liu's two equations, and L of the alkanes"),
    Entry("Solutes in ionic liquids, published", "partition-published", "Mutelet's groups for log K"),
    Entry("Solutes in ionic liquids, fitted", "partition-fitted", "gcadd's groups for log γ∞"),
]
_VALIDATION = [
    Entry("Enthalpies from descriptors", "enthalpies-published", "Beside the fitted model and atom groups"),
    Entry("Solutes in ionic liquids, published", "partition-published", "The paper's Table 5, and ILThermo"),
    Entry("Solutes in ionic liquids, fitted", "partition-fitted", "Liquids left out, and the screening"),
]  # fmt: skip


def render(output_dir: Path) -> Listing:
    parameters.render(output_dir)
    scores = [*enthalpies.render(output_dir), *liquids.render(output_dir)]
    return Listing(list(_REFERENCE), list(_VALIDATION), scores)
