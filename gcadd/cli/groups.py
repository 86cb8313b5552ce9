"""`gcadd groups`: a structure's atom groups."""

import argparse

from gcadd.cli.estimates import atom_ranges
from gcadd.cli.terminal import aligned, printable, report, report_error
from gcadd.errors import StructureError
from gcadd.groups.describe import describe
from gcadd.models.subject import Subject
from gcadd.reading import read

_EXAMPLES = """examples:
  gcadd groups 'CC(=O)OCC'
  gcadd groups toluene '[BMIM][BF4]' --format csv

Atoms are numbered from 1 in the order of the SMILES, and from 0 in JSON, as in the library."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add(
        "structures",
        nargs="+",
        metavar="STRUCTURE",
        help="SMILES, name, CAS number or ionic liquid abbreviation",
    )
    add("-f", "--format", choices=("table", "csv", "json"), default="table")


class _Groups:
    def __init__(self, text: str) -> None:
        subject = Subject(read(text, names=True).compound)
        self.input = subject.compound.text.strip()
        self.smiles = subject.compound.smiles()
        self.notes = subject.compound.notes
        self.centres = {name: [atom.index for atom in atoms] for name, atoms in subject.groups.items()}

    def rows(self) -> list[list[str]]:
        return [[name, str(len(at)), atom_ranges(at), describe(name)] for name, at in self.centres.items()]

    def text(self) -> str:
        used = [f"Structure used: {self.smiles}"] * (self.smiles != self.input)
        table = aligned([["Group", "Count", "Atoms", "Meaning"], *self.rows()], right={1})
        return "\n".join([*map(printable, [self.input, *self.notes, *used]), "", *table])

    def to_dict(self) -> dict[str, object]:
        groups = [
            {"name": name, "count": len(atoms), "atoms": atoms, "description": describe(name)}
            for name, atoms in self.centres.items()
        ]
        return {"input": self.input, "smiles": self.smiles, "notes": self.notes, "groups": groups}


def run(args: argparse.Namespace) -> int:
    results = []
    for text in args.structures:
        try:
            results.append(_Groups(text))
        except StructureError as error:
            report_error(error)
    if args.format == "json":
        import json

        print(json.dumps([result.to_dict() for result in results], indent=2))
    elif args.format == "csv":
        import csv
        import sys

        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(["smiles", "group", "count", "atoms", "description"])
        for result in results:
            # With spaces and not as ranges, which a spreadsheet would make dates of.
            for name, atoms in result.centres.items():
                numbers = " ".join(str(index + 1) for index in atoms)
                writer.writerow([result.input, name, len(atoms), numbers, describe(name)])
            for note in result.notes:
                report(f"note: {note}")
    elif results:
        print("\n\n".join(result.text() for result in results))
    return int(len(results) < len(args.structures))
