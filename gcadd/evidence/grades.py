"""The purity and grade that a label or a catalogue adds to a name."""

import re

_LOWEST_PURITY = 90  # per cent
_MOST_GRADES = 10
_SHARE = (
    r"(?:(?:min\.?|ca\.?|[≥>~≈]=?|>/=) ?)?\d{2,3}(?:[.,]\d+)?(?: ?- ?\d{2,3}(?:[.,]\d+)?)? ?\+? ?%\+?"
    r"(?: ?\((?:gc|hplc|t|nt|tlc|w/w)\))?"
)
_DRY = "anhydrous|anhyd\\.?|(?:extra )?dry|absolute|abs\\.|glacial|(?:extra |ultra ?)?pure|(?:re)?distilled"
_GRADE = (
    r"puriss\.?|purum|p\.? ?a\.?|a\.?c\.?s\.?|usp|nf|(?:reag\. )?ph\. ?eur\.?|bp|fcc|fg|ar|tech\.?|technical"
    r"|hplc|gc|lc[-/]ms|reagent(?:plus)?|analytical|standard|certified|spectroscop(?:y|ic)|spectrophotometric"
    r"|synthesis|analysis|laboratory|(?:(?:food|gradient|electronic|[a-z]+ical) )?grade|for|suitable|purity"
    r"|(?:un)?stabili[sz]ed(?: with [^,;%]+)?|inhibitor-free|min\.?|natural|synthetic|trace metals basis"
    r"|contains [^,;%]+ as (?:an? )?(?:stabili[sz]er|inhibitor)"
)
_AFTER = re.compile(rf"[\s,;(\[]+(?:- )?(?:{_SHARE}|{_DRY}|{_GRADE})[)\]]*$", re.IGNORECASE)
_BEFORE = re.compile(rf"(?:{_SHARE}|{_DRY}|(?:hplc|acs|reagent|technical)[- ]grade),? ", re.IGNORECASE)
_SOLUTION = re.compile(
    r"\b(?:solution|soln|aq|aqueous|dilute|in [a-z0-9]+)\b"
    r"|\d ?(?:wt\.? ?)?%|(?<![^ ,(])[\d.]+ ?(?:M|mol/l)\b",
    re.IGNORECASE,
)


def without_grade(name: str) -> str:
    """A share under 90% is that of a solution, and stays.

    >>> without_grade("Ethanol, absolute, ≥99.8%")
    'Ethanol'
    """
    for _ in range(_MOST_GRADES):
        match = _AFTER.search(name) or _BEFORE.match(name)
        if not match or ("%" in match[0] and not _is_purity(match[0])):
            break
        name = name[: match.start()] + name[match.end() :]
    return name


def _is_purity(share: str) -> bool:
    return _LOWEST_PURITY <= int(re.findall(r"\d+", share)[0]) <= 100


def is_solution(name: str) -> bool:
    return _SOLUTION.search(without_grade(name)) is not None
