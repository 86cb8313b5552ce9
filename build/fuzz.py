"""Feeds one reader with inputs that atheris mutates towards code not yet reached.

Any exception but gcadd's own stops the run, as does an input that takes too long or too much memory. That
input is saved in .cache/fuzz/TARGET: make it a test. Give its path after the target to run it again.
"""

import argparse
import contextlib
import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import atheris

with atheris.instrument_imports(include=["gcadd"]):
    # By name, since gcadd itself imports these on first use, which would be too late to trace them.
    import gcadd.files.sd
    import gcadd.formats.molfile.conversion
    import gcadd.groups.counting
    import gcadd.reading.parent
    import gcadd.reading.words
    from gcadd.errors import GcaddError
    from gcadd.files import open_table
    from gcadd.files.output_formats import writer_for
    from gcadd.formats.ionic_liquids import expand_abbreviation, expand_ion, expand_name
    from gcadd.reading import read

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "tests" / "files" / "cases"
SECONDS_AN_INPUT = 10
MEGABYTES = 1500
LONGEST_INPUT = 4096


class Target(NamedTuple):
    read: Callable[[bytes], object]
    seeds: Callable[[], list[bytes]]
    words: tuple[str, ...] = ()  # what a mutation may insert, since a regular expression gives no hints


def cases(*extensions: str) -> list[bytes]:
    return [path.read_bytes() for path in sorted(CASES.iterdir()) if path.suffix in extensions]


def molfile(data: bytes) -> None:
    gcadd.identity_key(gcadd.molfile_to_smiles(data.decode(errors="replace")))


def table(data: bytes) -> None:
    name = ("a.csv", "a.tsv", "a.smi", "a.txt")[len(data) % 4]
    with open_table(io.BytesIO(data), name=name) as opened:
        writer = writer_for("sdf" if opened.structure_column is None else "csv")(io.BytesIO(), opened, ["x"])
        for row in opened:
            assert len(row.cells) == len(opened.columns)
            writer.write(row, [1.0])
            with contextlib.suppress(GcaddError):
                opened.number(row, len(row.cells) - 1)


def smiles(data: bytes) -> None:
    compound = read(data.decode(errors="replace"), parent=len(data) % 2 == 0).compound
    assert compound.key and compound.molar_mass > 0
    gcadd.groups.counting.count_groups(compound)


def compound_name(data: bytes) -> None:
    read(data.decode(errors="replace"), names=True, parent=len(data) % 2 == 0)


def ionic_liquid(data: bytes) -> None:
    text = data.decode(errors="replace")
    for found in (expand_abbreviation(text), expand_name(text), expand_ion(text, 1), expand_ion(text, -1)):
        try:
            charges = [atom.charge for atom in gcadd.parse(found).atoms] if found else [1]
        except GcaddError as error:
            raise AssertionError(f"{found} is no SMILES") from error
        assert any(charges)
    read(text)


def texts(*examples: str) -> Callable[[], list[bytes]]:
    return lambda: [example.encode() for example in examples]


TARGETS = {
    "smiles": Target(
        smiles,
        texts(
            *("CC(=O)Oc1ccccc1C(=O)O", "C[n+]1cc[nH]c1.[Cl-]", "O=C1O[Ca]OC1=O.O", "[2H]O[C@@H](F)/C=C/O"),
            *("Oc1nc(=N)c2[nH]cnc2n1.Cl", "[Na+].[O-]c1ccc(cc1)N(=O)=O", "N->B(F)(F)F", "C%10CC%10 |$;;$|"),
        ),
        (
            "[N+]",
            "[O-]",
            "[nH]",
            "[H]",
            "[H+]",
            "[Na]",
            "[Fe+2]",
            "[F-]",
            "[CH-]",
            "[S+]",
            "c1ccccc1",
            "(=O)",
        ),
    ),
    "name": Target(
        compound_name,
        texts(
            *("Phenol, 4-methyl-", "Ethanol, absolute, ≥99.8%", "000064-17-5", "2-Sep-75 0:00", "#N/A"),
            *("trisodium citrate dihydrate", "aniline·HCl", "(±)-butan-2-ol", "Benzoic acid, sodium salt"),
            *(
                "bis[2-chloroethyl] ether",
                "Acetic acid, ethyl ester",
                "InChI=1S/C2H5NO/c1-2(3)4/h1H3,(H2,3,4)",
            ),
        ),
        (
            "n-",
            "tert-",
            "γ-",
            " acid",
            "ate",
            " hydrochloride",
            "calcium ",
            "hydrogen ",
            "hemi",
            " 99%",
            ", ",
        ),
    ),
    "ionic-liquid": Target(
        ionic_liquid,
        texts(
            *(
                "[C4mim][NTf2]",
                "[N112(2O2)]Cl",
                "Pyr1(2O1) FSI",
                "[py-[2o]21,1[f][3]][po2-o2,o2]",
                "[H-MIM]Br",
            ),
            "1-[2-(2-methoxyethoxy)ethyl]-2,3-dimethylimidazolium bis(pentafluoroethylsulfonyl)imide",
            "trihexyl(tetradecyl)phosphonium 2-hydroxypropanoate",
            "2-hydroxy-N,N,N-trimethylethanaminium bis(2-ethylhexyl) phosphate",
        ),
        (
            *(
                "methyl",
                "decyl",
                "phenyl",
                "oxy",
                "amino",
                "oxo",
                "di",
                "tris",
                "per",
                "fluoro",
                "N,N-",
                "1-",
            ),
            *("ammonium ", "pyridinium ", "guanidinium ", "sulfonate", "azolide", "2O1", "OH", "C10", "quin"),
        ),
    ),
    "molfile": Target(
        molfile,
        lambda: cases(".mol"),
        (
            *(f"\nM  {kind}  1   1   2" for kind in ("CHG", "RAD", "ISO", "HYD", "SAL", "SMT", "SED", "SUB")),
            *("\nM  V30 ", " CHG=", " RAD=", " MASS=", " VAL=", " HCOUNT=", "\nA    1\n", "\nS  SKP  1"),
        ),
    ),
    "table": Target(
        table,
        lambda: cases(".csv", ".tsv", ".txt", ".smi", ".cxsmiles", ".sdf"),
        ("smiles", "name", "CCO", "ethanol", "64-17-5", "sep=", '""', " |$;$|", "1,2-", "\n$$$$\n", "> <a>"),
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("inputs", nargs="*", help="saved inputs to run again")
    parser.add_argument("--seconds", type=int, default=120)
    args = parser.parse_args()
    target = TARGETS[args.target]
    folder = ROOT / ".cache" / "fuzz" / args.target
    (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in target.words)
    (folder / "words").write_text("".join(f'"{word}"\n' for word in escaped) or "#\n")

    def attempt(data: bytes) -> None:
        with contextlib.suppress(GcaddError):
            target.read(data)

    flags = {
        "max_total_time": args.seconds,
        "timeout": SECONDS_AN_INPUT,
        "rss_limit_mb": MEGABYTES,
        "max_len": LONGEST_INPUT,
        "dict": folder / "words",
        "artifact_prefix": f"{folder}/",
    }
    options = [f"-{flag}={value}" for flag, value in flags.items()]
    atheris.Setup([sys.argv[0], *options, *(args.inputs or [str(corpus)])], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
