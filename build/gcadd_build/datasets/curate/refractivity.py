"""Molar refractivity: the paper's compounds, and the handbook's from their index and density."""

from decimal import Decimal

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.optics import EXPANSION, FAR, ROOM, split_density
from gcadd_build.datasets.curate.packages import numbers, table
from gcadd_build.datasets.curate.registry import REFUSED, Registry
from gcadd_build.datasets.curate.sizes import molar_mass
from gcadd_build.datasets.curate.transitions import SOLID, Phases
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.measured import read_table


def lorentz_lorenz(index: float, density: float, smiles: str) -> float:
    return (index**2 - 1) / (index**2 + 2) * molar_mass(smiles) / density


def density_of_melt(text: str, temperature: float) -> float | None:
    """g/cm³ from the handbook's cell, if the superscript glued to it is this temperature, above 35 °C."""
    whole, _, digits = f"{(Decimal(text) / 1000).normalize():f}".partition(".")
    celsius = round(temperature - 273.15)
    superscript = str(celsius).rstrip("0")
    if celsius > 35 and digits.endswith(superscript) and len(digits) - len(superscript) in (3, 4):
        return float(f"{whole}.{digits.removesuffix(superscript)}")
    return None


def refractivities(registry: Registry, phases: Phases, indices: Ledger, densities: Ledger) -> Ledger:
    """The two ledgers must be settled: a row whose index or density was dropped is dropped here too."""
    ledger = Ledger(0.2, relative=0.02)
    faults = {row.cas: rule for row, rule in densities.dropped + indices.dropped if row.source == "crc"}
    measured = {record["CAS"]: numbers(record, "RI RIT") for record in table(tables.CRC_REFRACTIVE_INDEX)}
    for record in table(tables.CRC):
        if record["CAS"] not in measured or not record.get("rho"):
            continue
        smiles, fault = registry.resolve(record["CAS"], record["Name"])
        index, index_temperature = measured[record["CAS"]]
        density, temperature = split_density(record["rho"])
        density *= 1 - EXPANSION * ((index_temperature or ROOM[0]) - (temperature or ROOM[0]))
        fault = fault or faults.get(record["CAS"])
        row = Row(smiles, record["Name"], density, "crc", record["CAS"])
        # Refractivity changes by 0.01% a kelvin, so index and density of a melt at one temperature will do.
        melt = density_of_melt(record["rho"], index_temperature)
        if melt and fault in (FAR, SOLID) and not phases.is_solid(row, index_temperature):
            row = row._replace(value=melt)
            fault = None if limits.packs_like_a_liquid(smiles, melt) else fault
        ledger.add(row._replace(value=lorentz_lorenz(index, row.value, smiles) if smiles else 0.0), fault)
    index_row, density_row = (next(row for row in x.rows if row.smiles == "O") for x in (indices, densities))
    ledger.add(index_row._replace(value=lorentz_lorenz(index_row.value, density_row.value, "O")))
    _add_paper(ledger)
    return ledger


def _add_paper(ledger: Ledger) -> None:
    """The paper's values replace the handbook's, so that we are judged on the paper's own data."""
    paper = [
        Row(redraw(record["smiles"]) or "", record["name"], float(record["experimental"]), "naef2022")
        for record in read_table("papers/refractivity_compounds")
    ]
    in_paper = {row.key for row in paper}
    ledger.merged += [row for row in ledger.rows if row.key in in_paper]
    ledger.rows = [row for row in ledger.rows if row.key not in in_paper]
    for row in paper:
        ledger.add(row, None if row.key else REFUSED)
