"""Enthalpies of vaporization and sublimation at 298.15 K."""

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.packages import table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.transitions import Phases
from gcadd_build.datasets.curate.sizes import heavy_atoms

_DIMERS = {"O=CO", "CC(=O)O", "CCC(=O)O"}
_MOST_PER_ATOM = (
    16.0  # kJ/mol for each atom besides hydrogen, after the first 45: urea and oxamide stay below
)
_FIRST_ATOM = 45.0
_CLEARLY_LIQUID = 273.15  # K: a compound that melts below this has no crystal anywhere near 298 K


def vaporization_enthalpies(registry: Registry, boiling: dict[str, Row]) -> Ledger:
    ledger = Ledger(2.0, relative=0.06)
    _gather(registry, ledger, tables.CRC_VAPORIZATION, "Hvap298", "crc")
    _gather(registry, ledger, tables.GHARAGHEIZI_VAPORIZATION, "Hvap298", "gharagheizi_vap")
    _gather(registry, ledger, tables.WEBBOOK, "Hvap", "webbook")
    # Calorimetry on the lightest acids gives the heat to the real vapour, which is mostly dimers.
    ledger.drop("to a vapour of dimers", lambda row: row.smiles in _DIMERS and row.value < 40)
    ledger.drop("impossibly large", is_impossibly_large)
    ledger.drop(
        "impossible for its boiling point",
        lambda row: row.key in boiling and not fits_boiling_point(row.value, boiling[row.key].value),
    )
    return ledger


def sublimation_enthalpies(registry: Registry, phases: Phases, vaporization: dict[str, Row]) -> Ledger:
    ledger = Ledger(4.0, relative=0.06)
    _gather(registry, ledger, tables.GHARAGHEIZI_SUBLIMATION, "Hsub", "gharagheizi_sub")
    _gather(registry, ledger, tables.WEBBOOK, "Hsub", "webbook")
    ledger.drop("impossibly large", is_impossibly_large)
    ledger.drop(
        "melts below 273 K, so not measured near 298 K",
        lambda row: (phases.melting_point(row) or _CLEARLY_LIQUID) < _CLEARLY_LIQUID,
    )
    ledger.drop(
        "less than the enthalpy of vaporization",
        lambda row: row.key in vaporization and row.value < vaporization[row.key].value - 2,
    )
    return ledger


def is_impossibly_large(row: Row) -> bool:
    return row.value > _FIRST_ATOM + _MOST_PER_ATOM * (heavy_atoms(row.smiles) - 1)


def fits_boiling_point(enthalpy: float, boiling_point: float) -> bool:
    """Hildebrand's rule holds within about a tenth for unassociated liquids; hydrogen bonds can double it."""
    if boiling_point < 250:  # near its critical point at 298 K, where the enthalpy falls to zero
        return enthalpy < 25
    unassociated = 4.184e-3 * (-2950 + 23.7 * boiling_point + 0.02 * boiling_point**2)
    return 0.8 <= enthalpy / unassociated <= 2.0


def _gather(registry: Registry, ledger: Ledger, name: str, column: str, source: str) -> None:
    for record in table(name):
        if record.get(column):
            registry.enter(ledger, record, float(record[column]) / 1000, source)
