"""Tell what a text is that failed as a SMILES: a name, a date, a placeholder or another notation."""

import re
from typing import NamedTuple

from gcadd.structure.elements import SYMBOLS

_PLACEHOLDER = re.compile(
    r"[-?._*/x ]+|0|#[a-z/0]+[!?]?|\\n|[<(\[]?(?:n ?[/.]? ?[ad]\.?|nan|nat|null|nil|none|no|empty"
    r"|blank|missing|unknown|undefined|unspecified|tb[acd]|pending|error|true|false|various"
    r"|no (?:data|structure|smiles|cas)"
    r"|not (?:available|applicable|found|known|given|assigned|determined|specified))[>)\]]?",
    re.IGNORECASE,
)
_CAS_NUMBER = re.compile(r"(?:CAS\D{0,8})?0*([1-9][0-9]{1,6})-([0-9]{2})-([0-9])", re.IGNORECASE)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DATE_PART = rf"([0-9]{{1,4}}|(?:{'|'.join(_MONTHS)})[a-z]{{0,6}})"
_DATE = re.compile(
    rf"{_DATE_PART}[-/. ] ?{_DATE_PART}[-/.,]? ?(?<![0-9])([0-9]{{1,4}})"
    r"(?:[ t][0-9:.]{4,15}(?: ?[ap]m|z)?)?"
)
_FORMULA = r"(?:[A-Z][a-z]?|[0-9()])+"
_WORD = r"(?<![A-Za-z\[])[A-Za-z][a-z]{3,}"
_NAME_MARKS = re.compile(
    r"^[(\[]?[0-9]+[A-Za-z']?[-,].*[A-Za-z]|^N,N|^[nompNt] [A-Za-z]{3}|^(?!CC)[A-Z]{1,5}[- ][0-9]{2,}[a-z]*$"
)
_RESOLVE = "Enter the compound's SMILES, or look it up with gcadd.resolve."


class Notation(NamedTuple):
    kind: str
    message: str
    hint: str


NO_STRUCTURE = Notation("placeholder", "There is no structure here, only a placeholder", "Enter a compound.")


def notation_of(text: str) -> Notation | None:
    """None if the text is best taken for a SMILES with a mistake in it."""
    if _PLACEHOLDER.fullmatch(text):
        return NO_STRUCTURE
    if text.lower().startswith("inchi="):
        hint = "gcadd.resolve gives its SMILES, where RDKit is installed."
        return Notation("inchi", "This is an InChI, not a SMILES", hint)
    if re.fullmatch(r"(?:InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]", text):
        hint = "Look its SMILES up, or draw the structure."
        return Notation("inchikey", "This is an InChIKey, not a SMILES", hint)
    if cas := _CAS_NUMBER.fullmatch(text):
        if not _is_cas(*cas.groups()):
            hint = "Its last digit does not agree with the others. Look for a slip."
            return Notation("wrong cas", "This is not a valid CAS number", hint)
        return Notation("cas", "This looks like a CAS number, not a SMILES", _RESOLVE)
    if date := _date(text):
        return date
    if re.fullmatch(r"[-+]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?", text):
        hint = "Enter a compound. A CAS number needs its hyphens."
        return Notation("number", "This is a number, not a structure", hint)
    if is_like_formula(text) and re.search(r"H[0-9]|[0-9]H", text):
        hint = "A formula does not fix the structure. SMILES leaves hydrogens out: ethanol is CCO."
        return Notation("formula", "This looks like a formula, not a SMILES", hint)
    if _is_like_name(text):
        return Notation("name", "This looks like a name, not a SMILES", _RESOLVE)
    return None


def is_like_formula(text: str) -> bool:
    return bool(re.fullmatch(_FORMULA, text)) and not re.search(r"[A-Za-z)]1(?![0-9])", text)


def _is_cas(first: str, second: str, check: str) -> bool:
    weighted = sum(place * int(digit) for place, digit in enumerate(reversed(first + second), 1))
    return str(weighted % 10) == check


def _date(text: str) -> Notation | None:
    """A spreadsheet turns 75-09-2 into 2 September 1975, and shows that in any order."""
    if not (match := _DATE.fullmatch(text.lower())):
        return None
    a, b, c = (int(part) if part.isdigit() else _MONTHS.index(part[:3]) + 1 for part in match.groups())
    dates = [(y, m, d) for y, m, d in ((a, b, c), (c, a, b), (c, b, a)) if 0 < m <= 12 and 0 < d <= 31]
    if not dates:
        return None
    numbers = {
        f"{first}-{month:02}-{day}": None
        for year, month, day in dates
        for first in (year % 100 if 1930 <= year < 2030 else year, year)
        if first >= 50 and _is_cas(str(first), f"{month:02}", str(day))
    }
    hint = "Spreadsheets turn CAS numbers into dates: format the column as text, and enter it again."
    guess = f", and probably was the CAS number {' or '.join(numbers)}" if numbers else ", not a structure"
    return Notation("date", f"This is a date{guess}", hint)


def _is_like_name(text: str) -> bool:
    first = text.partition(" ")[0]
    for word in re.findall(_WORD, first):
        if set(word[1:]) - set("bcnopslr") or (re.search("[a-z]l|[a-z]r", word) and "cc" not in word):
            return True
    letters = [letter for letter in first if letter.isalpha()]
    if _NAME_MARKS.search(text) or 2 * sum(not letter.isascii() for letter in letters) > len(letters):
        return True
    # An abbreviation such as THF or n-BuOH, with letters that no slip in a SMILES explains.
    if re.search(r"[\[=#@]|CC|cc", first) or re.fullmatch(r"[()0-9]*", first):
        return False
    if "H" in first and re.search(" [A-Za-z][a-z]{3}", text):
        return True
    symbols = re.findall("CL|BR|cl|br|[A-Z][a-z]?|[a-z]", first)
    return any(
        symbol not in SYMBOLS and symbol.lower() not in ("cl", "br") and set(symbol.lower()) - set("bcnopsfh")
        for symbol in symbols
    )
