"""Density, refractive index and refractivity of liquids."""

from decimal import Decimal

from chemicals.dippr import EQ105
from chemicals.volume import volume_VDI_PPDS

from gcadd_build.datasets.curate import tables
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.packages import Record, numbers, table
from gcadd_build.datasets.curate.registry import REFUSED, Registry
from gcadd_build.datasets.curate.transitions import Phases
from gcadd_build.datasets.drawing import redraw
from gcadd_build.datasets.curate.sizes import mcgowan_volume, molar_mass
from gcadd_build.datasets.measured import read_table

_ROOM = (293.15, 298.15)
_REACH = 10.0  # K outside that range from which a value is moved into it
_EXPANSION = 0.001  # per K: organic liquids lie between 0.0007 and 0.0016
_INDEX_SLOPE = -0.00045  # per K
_PACKING = (0.58, 1.02)  # McGowan's volume over the molar volume: 0.70 for pentane, 0.97 for glycerol
_FAR = "measured more than 10 K from room temperature"


def split_density(text: str) -> tuple[float, float | None]:
    """g/cm³ and kelvin from a cell in kg/m³ that has the handbook's superscript temperature glued on.

    1.0361 at 20 °C became 1.036120, then 1036.12. Where the digits are no temperature near that of a room,
    the temperature is None.
    """
    whole, _, digits = f"{(Decimal(text) / 1000).normalize():f}".partition(".")
    if 4 <= len(digits) <= 6 and 10 <= int(digits[-2:]) <= 39 and (len(digits) == 6 or digits[-1] != "2"):
        return float(f"{whole}.{digits[:-2]}"), 273.15 + int(digits[-2:])
    if 3 <= len(digits) <= 5 and digits[-1] in "23":
        return float(f"{whole}.{digits[:-1]}"), 273.15 + 10 * int(digits[-1])
    return float(text) / 1000, None


def to_room(temperature: float) -> float:
    """The kelvins from a temperature to the nearest one of 293.15 to 298.15 K."""
    return min(max(temperature, _ROOM[0]), _ROOM[1]) - temperature


def packs_like_a_liquid(row: Row) -> bool:
    return _PACKING[0] <= mcgowan_volume(row.smiles) * row.value / molar_mass(row.smiles) <= _PACKING[1]


def lorentz_lorenz(index: float, density: float, smiles: str) -> float:
    return (index**2 - 1) / (index**2 + 2) * molar_mass(smiles) / density


def refractive_indices(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(0.01)
    names = {record["CAS"]: record["Name"] for record in table(tables.CRC)}
    for record in table(tables.CRC_REFRACTIVE_INDEX):
        index, temperature = numbers(record, "RI RIT")
        step = to_room(temperature or _ROOM[0])
        named = record | {"Name": names.get(record["CAS"], "")}
        registry.enter(
            ledger, named, index + _INDEX_SLOPE * step, "crc", _FAR if abs(step) > _REACH else None
        )
    ledger.add(
        Row("O", "Water", 1.3330, "crc", "7732-18-5")
    )  # at 20 °C; the table has organic compounds only
    phases.keep_liquids(ledger, _ROOM[1])
    return ledger


def densities(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(0.0, relative=0.02)
    for record in table(tables.CRC):
        if record.get("rho"):
            density, temperature = split_density(record["rho"])
            step = to_room(temperature or _ROOM[0])
            fault = _handbook_fault(record, temperature) or (_FAR if abs(step) > _REACH else None)
            registry.enter(ledger, record, density * (1 - _EXPANSION * step), "crc", fault)
    _add_correlations(registry, ledger)
    for record in table(tables.COMMON_CHEMISTRY):
        if record.get("Vml") and record["CAS"] in registry.in_use:
            smiles, fault = registry.resolve(record["CAS"])
            if not fault:
                registry.witness(
                    ledger, record, molar_mass(smiles) / float(record["Vml"]) / 1e6, "common chemistry"
                )
    phases.keep_liquids(ledger, _ROOM[1])
    signs_of_a_liquid = {
        record["CAS"] for record in table(tables.CRC) if record.get("RI") or record.get("Tb")
    }
    ledger.drop(
        "nothing shows that it is a liquid",
        lambda row: (
            row.source == "crc" and row.cas not in signs_of_a_liquid and not phases.melting_point(row)
        ),
    )
    ledger.drop("impossible for a liquid of this formula", lambda row: not packs_like_a_liquid(row))
    return ledger


def refractivities(indices: Ledger, density: Ledger, registry: Registry) -> Ledger:
    """From the handbook's index and density of one sample, at one temperature. Both ledgers must be settled."""
    ledger = Ledger(0.2, relative=0.02)
    faults = {row.cas: rule for row, rule in density.dropped + indices.dropped if row.source == "crc"}
    measured = {record["CAS"]: numbers(record, "RI RIT") for record in table(tables.CRC_REFRACTIVE_INDEX)}
    for record in table(tables.CRC):
        if record["CAS"] not in measured or not record.get("rho"):
            continue
        smiles, fault = registry.resolve(record["CAS"], record["Name"])
        index, index_temperature = measured[record["CAS"]]
        value, temperature = split_density(record["rho"])
        gap = (index_temperature or _ROOM[0]) - (temperature or _ROOM[0])
        refractivity = lorentz_lorenz(index, value * (1 - _EXPANSION * gap), smiles) if smiles else 0.0
        ledger.add(
            Row(smiles, record["Name"], refractivity, "crc", record["CAS"]),
            fault or faults.get(record["CAS"]),
        )
    water = [next(row for row in settled.rows if row.smiles == "O") for settled in (indices, density)]
    ledger.add(water[0]._replace(value=lorentz_lorenz(water[0].value, water[1].value, "O")))
    paper = [
        Row(redraw(record["smiles"]) or "", record["name"], float(record["experimental"]), "naef2022")
        for record in read_table("papers/refractivity_compounds")
    ]
    # The paper's value is the one that its own validation uses, so it needs no second opinion.
    in_paper = {row.key for row in paper}
    ledger.rows = [row for row in ledger.rows if row.key not in in_paper]
    for row in paper:
        ledger.add(row, None if row.key else REFUSED)
    return ledger


def _handbook_fault(record: Record, temperature: float | None) -> str | None:
    if record.get("RI") and abs(float(record["rho"]) / 1000 - float(record["RI"])) < 2e-4:
        return "the refractive index is in the density column"
    if temperature is None and len(record["rho"].partition(".")[2]) >= 2:
        return _FAR
    return None


def _add_correlations(registry: Registry, ledger: Ledger) -> None:
    temperature = _ROOM[0]
    for record in table(tables.PERRY_DENSITY):
        *constants, t_min, t_max = numbers(record, "C1 C2 C3 C4 Tmin Tmax")
        smiles, fault = registry.resolve(record["CAS"], record["Name"])
        if t_min <= temperature <= t_max and not fault:
            registry.enter(ledger, record, EQ105(temperature, *constants) * molar_mass(smiles) / 1e6, "perry")
    for record in table(tables.VDI_DENSITY):
        critical, *constants = numbers(record, "Tc rhoc A B C D")
        if temperature < critical:
            registry.enter(ledger, record, volume_VDI_PPDS(temperature, critical, *constants) / 1000, "vdi")
