"""Density and refractive index of liquids at room temperature."""

import math
from decimal import Decimal

from chemicals.dippr import EQ105
from chemicals.volume import volume_VDI_PPDS

from gcadd_build.datasets.curate import limits, tables
from gcadd_build.datasets.curate.ledger import Ledger, Row
from gcadd_build.datasets.curate.packages import Record, numbers, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sizes import molar_mass
from gcadd_build.datasets.curate.transitions import Phases, water_record

ROOM = (293.15, 298.15)
_REACH = 10.0  # K outside that range from which a value is moved into it
EXPANSION = 0.001  # per K: organic liquids lie between 0.0007 and 0.0016
_INDEX_SLOPE = -0.00045  # per K
_MELTS_AT = 0.6  # of the boiling point, typically
IMPOSSIBLE = "impossible for a liquid of this formula"
FAR = "measured more than 10 K from room temperature"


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
    return min(max(temperature, ROOM[0]), ROOM[1]) - temperature


def refractive_indices(registry: Registry, phases: Phases) -> Ledger:
    ledger = Ledger(0.015)
    names = {record["CAS"]: record["Name"] for record in table(tables.CRC)}
    for record in table(tables.CRC_REFRACTIVE_INDEX):
        index, temperature = numbers(record, "RI RIT")
        step = to_room(temperature or ROOM[0])
        named = record | {"Name": names.get(record["CAS"], "")}
        registry.enter(ledger, named, index + _INDEX_SLOPE * step, "crc", FAR if abs(step) > _REACH else None)
    ledger.add(
        Row("O", "Water", 1.3330, "crc", "7732-18-5")
    )  # at 20 °C; the table has organic compounds only
    phases.keep_liquids(ledger, ROOM[1])
    ledger.drop(IMPOSSIBLE, lambda row: not limits.is_possible_index(row.smiles, row.value))
    return ledger


def densities(registry: Registry, phases: Phases) -> Ledger:
    # The witness gives no temperature, so only a clear difference counts against a row.
    ledger = Ledger(0.0, relative=0.02, veto=lambda witness, row: abs(witness.value / row.value - 1) > 0.03)
    for record in [*table(tables.CRC), water_record()]:
        if record.get("rho"):
            density, temperature = split_density(record["rho"])
            step = to_room(temperature or ROOM[0])
            fault = _handbook_fault(record, temperature) or (FAR if abs(step) > _REACH else None)
            registry.enter(ledger, record, density * (1 - EXPANSION * step), "crc", fault)
    _add_correlations(registry, ledger)
    for record in table(tables.COMMON_CHEMISTRY):
        if record.get("Vml") and record["CAS"] in registry.names:
            smiles, fault = registry.resolve(record["CAS"])
            if not fault:
                registry.witness(
                    ledger, record, molar_mass(smiles) / float(record["Vml"]) / 1e6, "common chemistry"
                )
    phases.keep_liquids(ledger, ROOM[1])
    # Only an index measured at room temperature shows that a sample which could be solid there was liquid.
    with_index = {r["CAS"] for r in table(tables.CRC_REFRACTIVE_INDEX) if numbers(r, "RIT")[0] <= ROOM[1]}
    ledger.drop(
        "nothing shows that it is a liquid",
        lambda row: (
            row.source == "crc"
            and row.cas not in with_index
            and (phases.melting_point(row) or _MELTS_AT * phases.boiling.get(row.key, math.inf)) > ROOM[1]
        ),
    )
    ledger.drop(IMPOSSIBLE, lambda row: not limits.packs_like_a_liquid(row.smiles, row.value))
    return ledger


def _handbook_fault(record: Record, temperature: float | None) -> str | None:
    if record.get("RI") and abs(float(record["rho"]) / 1000 - float(record["RI"])) < 2e-4:
        return "the refractive index is in the density column"
    if temperature is None and len(record["rho"].partition(".")[2]) >= 2:
        return FAR
    return None


def _add_correlations(registry: Registry, ledger: Ledger) -> None:
    temperature = ROOM[0]
    for record in table(tables.PERRY_DENSITY):
        *constants, t_min, t_max = numbers(record, "C1 C2 C3 C4 Tmin Tmax")
        smiles, fault = registry.resolve(record["CAS"], record["Name"])
        if t_min <= temperature <= t_max and not fault:
            registry.enter(ledger, record, EQ105(temperature, *constants) * molar_mass(smiles) / 1e6, "perry")
    for record in table(tables.VDI_DENSITY):
        critical, *constants = numbers(record, "Tc rhoc A B C D")
        if temperature < critical:
            registry.enter(ledger, record, volume_VDI_PPDS(temperature, critical, *constants) / 1000, "vdi")
