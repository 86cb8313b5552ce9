"""Puts off the work of Material's search until someone searches. See site/js/runtime/workers/search.js."""

import json
from pathlib import PurePosixPath

from gcadd_build.bundle.scripts import worker_script

_INDEX = "search/search_index.json"
_FULL_INDEX = "search/full_index.json"


def deferred_search(site: dict[str, bytes]) -> dict[str, bytes]:
    """The files that change: stand-ins take the places of the worker and the index, which move aside."""
    [worker] = [name for name in site if name.startswith("assets/javascripts/workers/search.")]
    moved = PurePosixPath(worker).with_stem(f"{PurePosixPath(worker).stem}.material")
    stand_in = worker_script("search.js", SEARCH={"worker": moved.name, "index": f"../../../{_FULL_INDEX}"})
    return {
        str(moved): site[worker],
        worker: stand_in.encode(),
        _FULL_INDEX: site[_INDEX],
        _INDEX: json.dumps(json.loads(site[_INDEX]) | {"docs": []}).encode(),
    }
