"""What the site's pages call. Each module here serves one page and takes and gives plain JSON values."""

import gc
import json
import sys
from importlib import import_module

from gcadd.errors import GcaddError

if sys.platform == "emscripten":
    # The tables are many small objects, and by default the collector visits them during every result.
    gc.set_threshold(200_000)


def call(name: str, json_text: str) -> str:
    """Run "<module>.<function>" of this package with the keyword arguments in a JSON object.

    The answer is `{"result": ...}`, or `{"error": {"message", "hint", "position"}}` if gcadd refuses.
    Any other exception is a fault in gcadd, and is left to reach the browser's console.
    """
    module, _, function = name.rpartition(".")
    run = getattr(import_module(f"{__name__}.{module}"), function)
    try:
        answer = {"result": run(**json.loads(json_text))}
    except GcaddError as error:
        answer = {"error": {"message": error.message, "hint": error.hint, "position": error.position}}
    return json.dumps(answer, allow_nan=False, separators=(",", ":"))
