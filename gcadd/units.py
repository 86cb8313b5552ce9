"""Temperatures and pressures as people type them. A bare number is in K or Pa."""

import re
import unicodedata

from gcadd.errors import UsageError

ZERO_CELSIUS = 273.15  # K

_NUMBER = r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)"
_SCALES = {"k": (1.0, 0.0), "c": (1.0, ZERO_CELSIUS), "f": (5 / 9, ZERO_CELSIUS - 32 * 5 / 9)}
_SCALE_NAMES = {"kelvin": "k", "celsius": "c", "fahrenheit": "f"}
PASCALS = {
    "": 1.0, "pa": 1.0, "hpa": 100.0, "kpa": 1e3, "mpa": 1e6, "mbar": 100.0, "bar": 1e5, "bara": 1e5,
    "atm": 101325.0, "mmhg": 133.322387415, "torr": 101325 / 760, "mtorr": 101.325 / 760, "psi": 6894.757293,
    "psia": 6894.757293, "inhg": 3386.389,
}  # fmt: skip
_SUSPECT_BELOW = 150.0  # K: a bare number this low was most likely meant in °C


def _split(text: str, what: str, example: str) -> tuple[float, str]:
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-").strip()
    # A decimal comma, but not what may be the separator of thousands.
    plain = re.sub(r"(?<=\d),(?=\d{1,2}(?!\d))", ".", plain)
    match = re.fullmatch(rf"{_NUMBER}\s*([^\d,]*)", plain, re.IGNORECASE) if len(plain) < 60 else None
    if not match:
        raise UsageError(f"{text[:60]!r} is not a {what}", f"Write a number and its unit, as in {example}.")
    return float(match[1]), match[2].replace(" ", "")


def _scale(unit: str) -> str:
    unit = re.sub(r"^(°|o(?=[cf]$)|deg(rees?)?\.?)", "", unit.lower())
    return _SCALE_NAMES.get(unit, unit)


def read_temperature(text: str, bare_unit: str = "") -> float:
    """In K. `bare_unit` is that of a number without one, if something else has said it.

    >>> read_temperature("80 °C")
    353.15
    """
    number, unit = _split(text, "temperature", "80C or 353.15K")
    if not (unit or bare_unit) and number < _SUSPECT_BELOW:
        raise UsageError(
            f"A temperature without a unit is in K, and {number:g} K is far below room temperature",
            f"Did you mean {number:g} °C? Then write {number:g}C.",
        )
    if (scale := _scale(unit or bare_unit or "k")) not in _SCALES:
        raise UsageError(f"{unit!r} is not a unit of temperature", "Use K, C or F.")
    return round(number * _SCALES[scale][0] + _SCALES[scale][1], 9)


def unit_in_heading(heading: str) -> str:
    """That of "T (°C)", "temp_K" or "Temperature/F", or nothing."""
    words = re.findall(r"°?[^\W_]+", unicodedata.normalize("NFKC", heading))
    return next((scale for word in reversed(words) if (scale := _scale(word)) in _SCALES), "")


def read_pressure(text: str) -> float:
    """In Pa.

    >>> read_pressure("20mbar")
    2000.0
    """
    number, unit = _split(text, "pressure", "10mmHg, 20mbar or 1333Pa")
    if unit == "mPa":
        return number / 1000
    if unit.lower() not in PASCALS:
        raise UsageError(
            f"{unit!r} is not a unit of absolute pressure",
            "Use Pa, kPa, MPa, mbar, bar, atm, mmHg, Torr or psi.",
        )
    return number * PASCALS[unit.lower()]
