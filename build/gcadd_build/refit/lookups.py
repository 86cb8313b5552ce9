"""The measured values that the library looks up by identity key."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from gcadd import identity_key
from gcadd.models.abraham.alkanes import l_from_index
from gcadd.models.derived.enthalpies import EQUATIONS
from gcadd_build.datasets.measured import read_table

# In our copy of Liu's Table 1 these rows are illegible. Their Table 3 has ΔHvap, which is a line in L.
_FROM_TABLE_3 = {
    "6-methylundecane": 58.26, "4-methylundecane": 58.50, "8-methylheptadecane": 86.70,
    "7-methylheptadecane": 86.77, "6-methylheptadecane": 86.90, "5-methylheptadecane": 87.09,
    "4-methylheptadecane": 87.40,
}  # fmt: skip


def write_tables(folder: Path) -> None:
    _write_csv(
        folder / "alkanes.csv", "key name L origin", map(_alkane, read_table("papers/alkane_retention"))
    )


def _alkane(row: dict[str, str]) -> tuple[str, str, float, str]:
    if row["L_database"]:
        value, origin = float(row["L_database"]), "measured"
    elif row["retention_index"]:
        value, origin = (
            l_from_index(float(row["retention_index"])),
            f"from retention index {row['retention_index']}",
        )
    else:
        line = EQUATIONS["enthalpy_vaporization"].coefficients
        value = round((_FROM_TABLE_3[row["name"]] - line["Const"]) / line["L"], 3)
        origin = "from the enthalpy that they calculate with it"
    return identity_key(row["smiles"]), row["name"], round(value, 6), origin


def _write_csv(path: Path, header: str, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *sorted(rows, key=str)])
