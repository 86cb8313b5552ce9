"""Optional packages, imported by the call that needs them."""

import importlib
from typing import Any

from gcadd.errors import UsageError


def import_extra(module: str, extra: str, purpose: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise UsageError(
            f"{purpose} needs the package {module}",
            f"Install it with `pip install {module}`, or install gcadd with its extra: gcadd[{extra}].",
        ) from None
