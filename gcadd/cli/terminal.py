"""Text for people: aligned columns, wrapped notes and errors, on a terminal of any encoding."""

import codecs
import io
import os
import sys
from collections.abc import Collection, Sequence

from gcadd.errors import GcaddError

_IN_ASCII = {
    "²": "2", "³": "3", "·": ".", "°": "deg ", "Å": "A", "±": "+/-", "×": "x", "−": "-", "–": "-", "—": "-",
    "…": "...", "∞": "-inf", "γ": "gamma", "α": "alpha", "ω": "omega", "ρ": "rho", "π": "pi", "σ": "sigma",
    "Δ": "Delta ", "Σ": "Sum", "≡": "#", "≤": "<=", "≥": ">=", "≈": "~", "→": "->", "⁺": "+", "⁻": "-",
    "₀": "0", "₁": "1", "₂": "2", "₃": "3", "₄": "4", "√": "sqrt", "’": "'", "“": '"', "”": '"',
    "█": "#", "░": "-", "●": "+", "◐": "~", "○": "!", "τ": "tau", "χ": "chi", "η": "eta", "λ": "lambda",
    "κ": "kappa", "δ": "delta", "½": "1/2", "⁵": "5", "₅": "5",
}  # fmt: skip


def _spell_out(fault: UnicodeError) -> tuple[str, int]:
    assert isinstance(fault, UnicodeEncodeError)
    lacking = fault.object[fault.start : fault.end]
    return "".join(_IN_ASCII.get(character, "?") for character in lacking), fault.end


codecs.register_error("gcadd_spell_out", _spell_out)


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="gcadd_spell_out")


def printable(text: str) -> str:
    """As the terminal will show it, so that its length can be trusted; users' control codes are blanked."""
    if not text.isprintable():
        text = "".join(character if character.isprintable() else " " for character in text)
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text if text.isascii() else text.encode(encoding, "gcadd_spell_out").decode(encoding)


def aligned(rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> list[str]:
    """Rows of equal length as lines, with the columns numbered in `right` flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if i in right else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
            if width
        ).rstrip()
        for row in cells
    ]


def terminal_width(stream: object) -> int | None:
    """None if the stream is not a terminal."""
    try:
        return os.get_terminal_size(stream.fileno()).columns or 80  # type: ignore[attr-defined]
    except (OSError, ValueError, AttributeError):
        return None


def wrapped(text: str, indent: str = "") -> list[str]:
    """Lines that fit the terminal. In a pipe the text stays on one line, for grep."""
    text = printable(text)
    width = terminal_width(sys.stdout)
    if width is None or len(indent) + len(text) <= width:
        return [indent + text]
    import textwrap

    return textwrap.wrap(
        text, width, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False
    )


def report(text: str) -> None:
    """A line on standard error, after whatever has been printed."""
    sys.stdout.flush()
    print(printable(text), file=sys.stderr, flush=True)


def error_lines(error: GcaddError) -> list[str]:
    """The message, then the text with a caret under the character at fault."""
    lines = [printable(f"error: {error}")]
    if pointer := error.pointer():
        excerpt, caret = pointer.split("\n")
        lines += [f"  {printable(excerpt)}", f"  {' ' * len(printable(excerpt[: len(caret) - 1]))}^"]
    return lines


def report_error(error: GcaddError) -> None:
    for line in error_lines(error):
        report(line)


def drop_unwritten_output() -> None:
    """Or Python would try to write it again on leaving, and print a traceback."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
