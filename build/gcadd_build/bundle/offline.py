"""The service worker, with the list of what it keeps."""

import json

from gcadd_build.bundle.iis import WEB_CONFIG
from gcadd_build.bundle.policy import integrity
from gcadd_build.bundle.scripts import worker_script
from gcadd_build.checkout import digest

SERVICE_WORKER = "sw.js"
# Large, and of no use to someone who already has the site offline.
_NOT_KEPT = "downloads/"


def service_worker(site: dict[str, bytes]) -> bytes:
    """Its text changes with any file of the site, which is how a browser learns of a new deployment."""
    files = {
        name: integrity(content)
        for name, content in sorted(site.items())
        if name not in (SERVICE_WORKER, WEB_CONFIG) and not name.startswith(_NOT_KEPT)
    }
    deployment = {"version": digest([json.dumps(files)])[:16], "files": files}
    return worker_script("service.js", DEPLOYMENT=deployment).encode()
