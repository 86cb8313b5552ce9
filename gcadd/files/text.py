"""Bytes to numbered lines, whatever the encoding and the line ends."""

import codecs
import io
import re
from collections.abc import Iterator

from gcadd.errors import FileError, UsageError
from gcadd.files.limits import MAX_LINE
from gcadd.files.source import READ_FAULTS, Source

Line = tuple[int, str]

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WESTERN = "cp1252"
# A code page is not marked in the file. These are told by whether their words look like the language's.
_SCRIPTS = (
    ("cp1251", "[А-ЯЁЄІЇҐ]?[а-яёєіїґ]+|[А-ЯЁЄІЇҐ]{1,5}"),
    ("euc_kr", "[가-힣]+"),
    ("gb2312", "[一-鿿]+"),
    ("cp932", "[ぁ-ヿ一-鿿]+"),
)
_SUPERSETS = {"euc_kr": "cp949", "gb2312": "gbk"}
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")
# Byte-order marks inside joined files, the padding of fixed-width exports, and DOS's end of file.
_INVISIBLE = "\ufeff\x00\x1a"


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes prove, if any."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > len(head[:400]) / 4 and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _guess_code_page(data: bytes) -> str:
    """The likeliest Windows code page of bytes that are not UTF-8."""
    if not re.search(rb"[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\x7e]){3}", data):
        return _WESTERN  # accented letters stand alone or in pairs
    for encoding, word in _SCRIPTS:
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(data)
        except UnicodeDecodeError:
            continue
        words = re.findall(r"[^\W\x00-\x7f]+", text)
        if sum(bool(re.fullmatch(word, found)) for found in words) > 0.9 * len(words):
            return _SUPERSETS.get(encoding, encoding)
    return _WESTERN


def _is_utf8(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return False
    return True


def _mend(line: str, code_page: str) -> str:
    """Decode the bytes that were not UTF-8."""
    if code_page != _WESTERN:
        return line.encode("utf-8", "surrogateescape").decode(code_page, "replace")
    return _NOT_UTF8.sub(
        lambda run: run[0].encode("utf-8", "surrogateescape").decode(_WESTERN, "replace"), line
    )


def read_lines(source: Source, encoding: str | None, notes: list[str]) -> Iterator[Line]:
    """Each line with its number and without its end. A guessed code page is told in `notes`."""

    def note_guess(code_page: str) -> None:
        notes.append(
            f"The file is not UTF-8, and was read in the Windows code page {code_page}."
            " If names look wrong, give its encoding with --encoding."
        )

    encoding = marked_encoding(source.head) or encoding
    if not encoding and not _is_utf8(source.head) and (guess := _guess_code_page(source.head)) != _WESTERN:
        note_guess(encoding := guess)
    lenient = encoding in (None, "utf-8")
    try:
        text = io.TextIOWrapper(
            source.stream, encoding or "utf-8", "surrogateescape" if lenient else "strict"
        )
    except LookupError:
        raise UsageError(f"Unknown encoding '{encoding}'", "Try utf-8, cp1250, cp1251 or cp1252.") from None
    number = 0
    code_page = ""
    try:
        while line := text.readline(MAX_LINE + 1):
            number += 1
            line = line.removesuffix("\n")
            if len(line) > MAX_LINE:
                raise FileError(f"Line {number} of {source.name} is longer than {MAX_LINE:,} characters")
            if not line.isascii() and _NOT_UTF8.search(line):
                if not code_page:
                    note_guess(code_page := _guess_code_page(line.encode("utf-8", "surrogateescape")))
                line = _mend(line, code_page)
            yield number, line.strip(_INVISIBLE)
    except UnicodeError:
        raise FileError(
            f"{source.name} is not {encoding} text after line {number}", "Give its encoding with --encoding."
        ) from None
    except READ_FAULTS as fault:
        raise source.unreadable(fault) from None
