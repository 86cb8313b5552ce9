"""The command's arguments, and what it prints and writes."""

import argparse
import os
import shlex
import sys
from collections.abc import Iterable

from gcadd.cli.reading import add_reading_arguments, open_input
from gcadd.cli.terminal import aligned, prepare_streams, printable, report, wrapped
from gcadd.errors import FileError, UsageError
from gcadd.files.output import open_output, refuse_overwriting
from gcadd.models.fitted.document import to_json
from gcadd.models.fitted.user_file import parse_model
from gcadd.models.properties import Property
from gcadd_build.own_data import summary
from gcadd_build.own_data.data import read_user_data, require_usable
from gcadd_build.own_data.fitting import METHODS, UserFit, fit_user_data
from gcadd_build.own_data.report import render_report

_LONGEST_LABEL = 200  # as a model file allows
_ROWS_PRINTED = 5  # of each list of compounds; the report has the rest
_EPILOG = """examples:
  gcadd-build fit flash.csv --column flash_point --unit K --output flash.json
  gcadd-build fit lab.xlsx --sheet 2 --column "log k" --method papers --output k.json
  gcadd predict CCO --model flash.json

exit status:
  0 on success, 1 if the model was written but a row was refused, 2 if nothing was written"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.allow_abbrev = False  # an abbreviation that works today would break with the next flag
    add = parser.add_argument
    add(
        "data",
        metavar="DATA",
        help="structures and values: CSV, TSV, .xlsx or an SD file; - for standard input",
    )
    add(
        "--column", required=True, metavar="NAME", help="the column of values; NAME becomes the property's id"
    )
    add("--output", required=True, metavar="MODEL.json", help="the model file to write")
    add("--report", metavar="PAGE.html", help="the report to write (default: MODEL.report.html)")
    add(
        "--method",
        choices=METHODS,
        default="ridge",
        help="gcadd's own fit (default), or the papers' procedure",
    )
    add(
        "--name",
        default="",
        metavar="TEXT",
        help="the property's name, shown with each value (default: its id)",
    )
    add("--unit", default="", metavar="TEXT", help="the unit of the values, such as mN/m")
    add("--conditions", default="", metavar="TEXT", help="such as 'liquid, 298.15 K'")
    add_reading_arguments(parser)


def run(args: argparse.Namespace) -> int:
    prepare_streams()
    spec = _property(args)
    model_path, report_path = _destinations(args)
    with open_input(args.data, args) as table:
        data = read_user_data(table, args.column)
    # Before the fit, because these rows may be why it fails.
    for note in data.notes:
        report(f"note: {note}")
    for row in data.unused:
        report(f"not used: line {row.line}{f' ({row.text})' if row.text else ''}: {row.reason}")
    require_usable(data)
    try:
        fit = fit_user_data(data, spec, args.method, _show_progress)
    finally:
        _show_progress(1, 1)
    _write(fit, model_path, report_path)
    _print(fit, model_path, report_path)
    return 1 if any(row.refused for row in data.unused) else 0


def _property(args: argparse.Namespace) -> Property:
    for flag in ("name", "unit", "conditions"):
        if len(getattr(args, flag)) > _LONGEST_LABEL:
            raise UsageError(f"--{flag} is longer than {_LONGEST_LABEL} characters")
    property_id = _one_line(args.column)[:_LONGEST_LABEL] or "value"
    name, unit, conditions = map(_one_line, (args.name, args.unit, args.conditions))
    return Property(property_id, name or property_id, unit, conditions)


def _one_line(text: str) -> str:
    return "".join(c if c.isprintable() or c == "\xa0" else " " for c in text).strip()


def _destinations(args: argparse.Namespace) -> tuple[str, str]:
    """Checked before the fit, which can take a minute."""
    model_path = args.output
    report_path = args.report or f"{os.path.splitext(model_path)[0]}.report.html"
    for flag, path, endings in (
        ("output", model_path, (".json",)),
        ("report", report_path, (".html", ".htm")),
    ):
        refuse_overwriting(args.data, path)
        if not path.lower().endswith(endings):
            raise UsageError(f"--{flag} must name a file that ends in {endings[0]}, and '{path}' does not")
        if os.path.isdir(path):
            raise FileError(f"Cannot write {path}: it is a folder")
        if not os.path.isdir(folder := os.path.dirname(path) or "."):
            raise FileError(f"Cannot write {path}: there is no folder {folder}")
    if os.path.realpath(model_path) == os.path.realpath(report_path):
        raise UsageError("The report would overwrite the model", "Give --report another name.")
    return model_path, report_path


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        text = f"Fitting: {done} of {total}" if done < total else ""
        print(f"\r{text:<24}\r", end="", file=sys.stderr, flush=True)


def _write(fit: UserFit, model_path: str, report_path: str) -> None:
    """Neither file is replaced until both are written, so that a report is never about another model."""
    name = os.path.basename(model_path)
    model = to_json(fit.model).encode()
    parse_model(model, name)  # never write a file that gcadd would refuse
    page = render_report(fit, name).encode(errors="replace")
    with open_output(model_path) as model_file:
        model_file.write(model)
        model_file.flush()
        with open_output(report_path) as report_file:
            report_file.write(page)


def _print(fit: UserFit, model_path: str, report_path: str) -> None:
    lines = [*wrapped(summary.headline(fit)), *_table(summary.errors_section(fit))]
    if fit.steps:
        lines += _table(summary.papers_section(fit))
    for section in (
        summary.worst_section(fit),
        summary.outliers_section(fit),
        summary.repeats_section(fit.data),
    ):
        lines += _table(section, _ROWS_PRINTED)
    for warning in summary.warnings(fit):
        lines += ["", *wrapped(f"Warning: {warning}")]
    lines += [
        "",
        printable(f"Wrote {model_path} and {report_path}. To predict with it:"),
        printable(f"  gcadd predict CCO --model {shlex.quote(model_path)}"),
    ]
    print("\n".join(lines), flush=True)


def _table(section: summary.Section, most: int | None = None) -> Iterable[str]:
    if not section.rows:
        return
    shown = section.rows[:most]
    yield from ("", section.title, *wrapped(section.remark, "  "))
    yield from (f"  {line}" for line in aligned([*filter(None, [section.header]), *shown], section.numeric))
    if more := len(section.rows) - len(shown):
        yield f"  and {more:,} more in the report"
