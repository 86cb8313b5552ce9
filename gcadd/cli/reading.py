"""The flags that say how to read a file, for every command that takes one."""

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gcadd.files import Table

READING_OPTIONS = ("structure_column", "sheet", "header_line", "delimiter", "encoding")


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading a file (each is found by itself, where the file is clear)")
    group.add_argument("--structure-column", metavar="NAME", help="the column of structures, or its number")
    group.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook, or its number")
    group.add_argument("--header-line", metavar="N", type=int, help="the line of the header; 0 for none")
    group.add_argument("--delimiter", metavar="CHAR", help="what separates cells, such as ';' or tab")
    group.add_argument("--encoding", metavar="NAME", help="such as cp1250 or utf-16")


def open_input(path: str, args: argparse.Namespace) -> "Table":
    from gcadd.files import open_table

    return open_table(path, **{option: getattr(args, option) for option in READING_OPTIONS})
