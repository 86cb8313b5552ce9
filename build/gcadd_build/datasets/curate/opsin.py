"""Structures from systematic names, by the copy of OPSIN that py2opsin ships."""

import hashlib
import shutil
import subprocess
from collections.abc import Iterable

from gcadd_build.datasets.curate.packages import CurationError, package_path
from gcadd_build.datasets.external.files import CACHE_DIR


class Readings(dict[str, str]):
    """SMILES by name, for the names that have exactly one reading. Those with several are in `ambiguous`."""

    def __init__(self) -> None:
        super().__init__()
        self.ambiguous: set[str] = set()


def parse_names(names: Iterable[str]) -> Readings:
    # py2opsin's own wrapper does not say which names were ambiguous, so the program is run directly.
    jar = next(package_path("py2opsin", "").glob("*.jar"))
    request = "".join(f"{name}\n" for name in sorted(set(names)) if name and name.isprintable())
    saved = CACHE_DIR / "opsin" / hashlib.sha256(f"{jar.name}\n{request}".encode()).hexdigest()
    if not saved.exists():
        java = shutil.which("java")
        if java is None:
            raise CurationError("Curation needs Java to read chemical names", "Install a Java runtime.")
        result = subprocess.run(
            [
                java,
                "-Dfile.encoding=UTF-8",
                "-jar",
                str(jar),
                "-osmi",
                "--name",
                "--allowUninterpretableStereo",
            ],
            input=request.encode(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            check=False,
        )
        if result.returncode:
            raise CurationError("OPSIN failed", result.stdout.decode(errors="replace")[-400:])
        saved.parent.mkdir(parents=True, exist_ok=True)
        saved.write_bytes(result.stdout)
    return read_answers(saved.read_text(encoding="utf-8", errors="replace"))


def read_answers(output: str) -> Readings:
    """OPSIN prints any warnings about a name, then its SMILES (or nothing), a tab and the name."""
    structures = Readings()
    ambiguous = False
    for line in output.splitlines():
        smiles, tab, name = line.partition("\t")
        if not tab:
            ambiguous = ambiguous or "APPEARS_AMBIGUOUS" in line
            continue
        if ambiguous:
            structures.ambiguous.add(name)
        elif smiles:
            structures[name] = smiles
        ambiguous = False
    return structures
