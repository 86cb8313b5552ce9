"""Public data files that no package ships and that the project does not commit.

Importing this needs only the standard library. The parsers load openpyxl and RDKit when called.
"""

from gcadd_build.datasets.external.collections import load_collections
from gcadd_build.datasets.external.files import (
    FILES,
    ExternalDataError,
    ExternalFile,
    available,
    download,
    folder,
)
from gcadd_build.datasets.external.parsers import (
    ActivityCoefficient,
    Solute,
    load_descriptors,
    load_il_activity_coefficients,
    load_solvent_pairs,
)

__all__ = [
    "FILES",
    "ActivityCoefficient",
    "ExternalDataError",
    "ExternalFile",
    "Solute",
    "available",
    "download",
    "folder",
    "load_collections",
    "load_descriptors",
    "load_il_activity_coefficients",
    "load_solvent_pairs",
]
