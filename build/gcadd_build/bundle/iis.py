"""The settings for Microsoft's IIS, which answers 404 for a file whose extension it does not know."""

from collections.abc import Iterable
from pathlib import PurePosixPath

from gcadd_build.bundle.server import TYPES

WEB_CONFIG = "web.config"
_KNOWN_TO_IIS = {"", ".css", ".html", ".js", ".png", ".txt"}


def web_config(names: Iterable[str]) -> bytes:
    """Each type is removed first, since IIS fails on one that the server has too."""
    extensions = {PurePosixPath(name).suffix for name in names} - _KNOWN_TO_IIS
    types = {extension: TYPES.get(extension, "application/octet-stream") for extension in sorted(extensions)}
    entries = "".join(
        f'  <remove fileExtension="{extension}"/><mimeMap fileExtension="{extension}" mimeType="{kind}"/>\n'
        for extension, kind in types.items()
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f"<configuration><system.webServer><staticContent>\n{entries}"
        "</staticContent></system.webServer></configuration>\n"
    ).encode()
