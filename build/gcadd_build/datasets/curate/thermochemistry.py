"""Enthalpies of formation, entropies, heat capacities and fusion, and what follows from them."""

import re
from collections.abc import Callable, Mapping

from chemicals.elements import nested_formula_parser
from chemicals.heat_capacity import TRCCp_integral_over_T

from gcadd.models.derived.thermochemistry import enthalpy_of_products, entropy_of_elements
from gcadd_build.datasets.curate import equations, limits, tables
from gcadd_build.datasets.curate.curves import GAS_CONSTANT, STANDARD
from gcadd_build.datasets.curate.ledger import Ledger, Row, value_of
from gcadd_build.datasets.curate.packages import numbers, table
from gcadd_build.datasets.curate.registry import Registry
from gcadd_build.datasets.curate.sampling import Curves, Settled
from gcadd_build.datasets.curate.sizes import all_atoms, elements, heavy_atoms, molar_mass
from gcadd_build.datasets.series import Points

GAS_TEMPERATURES = (STANDARD, 400.0, 500.0, 600.0, 800.0, 1000.0)
PHASES = ("gas", "liquid", "solid")

_STANDARD_TABLES = {tables.CRC_THERMOCHEMISTRY: "crc", tables.JANAF: "janaf", tables.WEBBOOK: "webbook"}
_VOLATILE = 18  # atoms besides hydrogen
_IMPOSSIBLE = "impossible for this formula"
_UNCHECKED = "nothing confirms the structure of this CAS number"


def gather(
    registry: Registry, ledger: Ledger, sources: Mapping[str, str], column: str, factor: float = 1.0
) -> Ledger:
    for name, source in sources.items():
        for record in table(name):
            if record.get(column):
                registry.enter(ledger, record, factor * float(record[column]), source)
    return ledger


def _drop_unchecked(registry: Registry, ledger: Ledger, settled: Settled) -> None:
    """Some CAS numbers, those of radicals above all, lead to the structure of another compound."""
    known = {row.cas for rows in settled.values() for row in rows.values()}

    def is_confirmed(row: Row) -> bool:
        if row.cas in known or row.source in ("atct", "janaf"):  # these two list many radicals
            return row.cas in known
        return row.cas in registry.entries or bool(registry.names.get(row.cas))

    ledger.drop(_UNCHECKED, lambda row: not is_confirmed(row))


def _fits(row: Row, formula: str) -> bool:
    try:
        return bool(
            nested_formula_parser(re.sub(r"[^A-Za-z0-9()]", "", formula.split()[0])) == elements(row.smiles)
        )
    except (ValueError, IndexError):
        return False


def formation_enthalpies(registry: Registry, settled: Settled) -> dict[str, Ledger]:
    ledgers = {}
    for phase, exact in zip(PHASES, (tables.ATCT_GAS, tables.ATCT_LIQUID, None), strict=True):
        sources = _STANDARD_TABLES | ({exact: "atct"} if exact else {})
        ledgers[phase] = ledger = gather(registry, Ledger(10.0), sources, f"Hf{phase[0]}", 1e-3)
        _drop_unchecked(registry, ledger, settled)
        formulas = {record["CAS"]: record["Formula"] for record in table(exact)} if exact else {}
        strays = {row for row in ledger.rows if row.source == "atct" and not _fits(row, formulas[row.cas])}
        ledger.drop(_UNCHECKED, strays.__contains__)
        best = {row.key for row in ledger.rows if row.source == "atct"}
        ledger.merged += [row for row in ledger.rows if row.key in best and row.source != "atct"]
        ledger.rows = [row for row in ledger.rows if row.key not in best or row.source == "atct"]
        ledger.drop(_IMPOSSIBLE, lambda row: not limits.is_possible_formation(row.smiles, row.value))
    # A large molecule's value for the gas comes from burning its crystal or liquid.
    burnt = {row.key for phase in PHASES[1:] for row in ledgers[phase].rows}
    ledgers["gas"].drop(_UNCHECKED, lambda row: heavy_atoms(row.smiles) > _VOLATILE and row.key not in burnt)
    values = {phase: ledger.settle() for phase, ledger in ledgers.items()}
    broken = set()
    for phase, change, slack in (("liquid", "vaporization", 30.0), ("solid", "sublimation", 60.0)):
        for key in values["gas"].keys() & values[phase].keys():
            gap = values["gas"][key].value - values[phase][key].value
            measured = value_of(values["gas"][key], settled[f"enthalpy_{change}"])
            if not 0 < gap < 300 or abs(gap - (measured or gap)) > slack:
                broken.add(key)
    for ledger in ledgers.values():
        ledger.drop("the phases do not close Hess's cycle", lambda row: row.key in broken)
    return ledgers


def gas_curves(registry: Registry) -> tuple[Curves, Ledger, Ledger]:
    """TRC's heat capacities, and ledgers of those and of the entropies at 298.15 K."""
    curves: dict[str, tuple[Row, Points]] = {}
    capacities, entropies = Ledger(2.0, relative=0.05), Ledger(8.0)
    for one in equations.gas_heat_capacities():
        smiles, fault = registry.resolve(one.record["CAS"], one.record["Name"])
        if one.t_min > STANDARD + 2 or one.t_max < 1000:
            continue
        # At 1000 K most vibrations are excited, and none can be more than that.
        if not fault and not 0.55 < one.at(1000.0) / ((3 * all_atoms(smiles) - 2) * GAS_CONSTANT) < 1.1:
            fault = _IMPOSSIBLE
        row = Row(smiles, one.record["Name"], one.at(STANDARD), "trc", one.record["CAS"])
        capacities.add(row, fault)
        if not fault:
            curves.setdefault(row.key, (row, [(t, one.at(t)) for t in GAS_TEMPERATURES]))
        if not fault and one.record.get("J"):
            constants = numbers(one.record, "a0 a1 a2 a3 a4 a5 a6 a7 J")
            entropies.add(row._replace(value=TRCCp_integral_over_T(STANDARD, *constants)))
    return list(curves.values()), capacities, entropies


def add_gas_values(registry: Registry, capacities: Ledger, entropies: Ledger, settled: Settled) -> None:
    gather(registry, capacities, _STANDARD_TABLES | {tables.POLING_HEAT_CAPACITY: "poling"}, "Cpg")
    gather(registry, entropies, _STANDARD_TABLES, "S0g")
    capacities.drop(_IMPOSSIBLE, lambda row: not 4 < row.value / all_atoms(row.smiles) < 25)
    entropies.drop(_IMPOSSIBLE, lambda row: not 170 < row.value < 280 + 40 * all_atoms(row.smiles))
    for ledger in (capacities, entropies):
        _drop_unchecked(registry, ledger, settled)


def fusion_enthalpies(registry: Registry, melting: Mapping[str, Row]) -> Ledger:
    sources = {tables.CRC_FUSION: "crc", tables.WEBBOOK: "webbook"}
    ledger = gather(registry, Ledger(1.5, relative=0.1), sources, "Hfus", 1e-3)
    ledger.drop("no melting point", lambda row: row.key not in melting)
    # A rigid molecule gains about 56 J/(mol·K) on melting, and each CH2 of a chain ten more.
    ledger.drop(
        _IMPOSSIBLE,
        lambda row: not 2 < 1000 * row.value / melting[row.key].value < 70 + 0.85 * molar_mass(row.smiles),
    )
    return ledger


def derived(first: Mapping[str, Row], function: Callable[..., float], *others: Mapping[str, Row]) -> Ledger:
    """A function of a row and of other measured values, where all are known. The row gives the source."""
    ledger = Ledger(0.0)
    for key, row in first.items():
        if all(key in other for other in others):
            ledger.add(row._replace(value=function(row, *(other[key].value for other in others))))
    return ledger


def gibbs_energy(enthalpy: Row, entropy: float) -> float:
    return enthalpy.value - STANDARD * (entropy - entropy_of_elements(elements(enthalpy.smiles))) / 1000


def combustion_enthalpies(settled: Settled) -> Ledger:
    """Of the phase that is stable at 298.15 K, for the elements whose products are beyond doubt."""
    ledger = Ledger(0.0)
    for phase in PHASES:
        for row in settled[f"enthalpy_formation_{phase}"].values():
            melting, boiling = (value_of(row, settled[name]) for name in ("melting_point", "boiling_point"))
            stable = (
                "solid" if melting and melting > STANDARD
                else "gas" if boiling and boiling < STANDARD
                else "liquid" if melting else None
            )  # fmt: skip
            if phase == stable and elements(row.smiles).keys() <= set("CHNO") and row.smiles != "O":
                ledger.add(row._replace(value=enthalpy_of_products(elements(row.smiles))[0] - row.value))
    return ledger
