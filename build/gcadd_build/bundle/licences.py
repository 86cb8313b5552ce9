"""The licences of what the site serves."""

from importlib.metadata import distribution

from gcadd_build.bundle.packs import EXCEL_PACKAGES
from gcadd_build.bundle.steps import NODE_MODULES
from gcadd_build.checkout import ROOT

_NPM_PACKAGES = ("openchemlib", "chart.js", "@kurkle/color")
# Pyodide's package has no licence file.
_PYODIDE = """Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Source: https://github.com/pyodide/pyodide
It contains CPython, under the Python Software Foundation License: https://docs.python.org/3/license.html"""


def licences() -> str:
    texts = {"gcadd": (ROOT / "LICENSE").read_text("utf-8"), "Pyodide": _PYODIDE}
    for package in _NPM_PACKAGES:
        texts[package] = min((NODE_MODULES / package).glob("LICENSE*")).read_text("utf-8")
    for package in (*EXCEL_PACKAGES, "mkdocs-material"):
        files = distribution(package).files or []
        texts[package] = "\n".join(
            file.read_text("utf-8")
            for file in files
            if file.parts[0].endswith(".dist-info") and file.name.startswith("LICEN")
        )
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{text.strip()}\n" for name, text in texts.items())
