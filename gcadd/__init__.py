"""Physical properties of organic compounds and ionic liquids from SMILES, by group additivity.

>>> import gcadd
>>> round(gcadd.predict("COc1ccccc1", model="published")["surface_tension"].value, 2)
35.23
"""

from importlib import import_module

from gcadd.errors import (
    FileError,
    GcaddError,
    ModelFileError,
    MolfileError,
    SmilesError,
    StructureError,
    TooLargeError,
    UnsupportedStructureError,
    UsageError,
    ValenceError,
)
from gcadd.version import __version__

TYPE_CHECKING = False  # spares a new process the import of typing
if TYPE_CHECKING:
    from gcadd.api import atom_groups, curve, predict
    from gcadd.batch.dataframe import add_predictions
    from gcadd.batch.many import predict_many
    from gcadd.formats.molfile import molfile_to_smiles
    from gcadd.formats.smiles.compounds import identity_key
    from gcadd.formats.smiles.parser import parse
    from gcadd.measured import measurements, similar
    from gcadd.models.estimate import Estimate, Term
    from gcadd.models.prediction import Prediction
    from gcadd.models.properties import PROPERTIES, THEMES
    from gcadd.models.solvation import partition, rank_solvents, screen
    from gcadd.models.solvation.solute import descriptors
    from gcadd.reading import resolve

__all__ = [
    "PROPERTIES", "THEMES", "Estimate", "FileError", "GcaddError", "ModelFileError", "MolfileError",
    "Prediction", "SmilesError", "StructureError", "Term", "TooLargeError", "UnsupportedStructureError",
    "UsageError", "ValenceError", "__version__", "add_predictions", "atom_groups", "curve", "descriptors",
    "identity_key", "measurements", "molfile_to_smiles", "parse", "partition", "predict", "predict_many",
    "rank_solvents", "resolve", "screen", "similar",
]  # fmt: skip

# Each module is imported when one of its names is first used, which keeps start-up short.
_MODULES = {
    "api": ("atom_groups", "curve", "predict"),
    "batch.dataframe": ("add_predictions",),
    "batch.many": ("predict_many",),
    "measured": ("measurements", "similar"),
    "reading": ("resolve",),
    "models.solvation.solute": ("descriptors",),
    "models.estimate": ("Estimate", "Term"),
    "models.solvation": ("partition", "rank_solvents", "screen"),
    "models.prediction": ("Prediction",),
    "models.properties": ("PROPERTIES", "THEMES"),
    "formats.molfile": ("molfile_to_smiles",),
    "formats.smiles.compounds": ("identity_key",),
    "formats.smiles.parser": ("parse",),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            globals()[name] = value = getattr(import_module(f"gcadd.{module}"), name)
            return value
    raise AttributeError(f"module 'gcadd' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
