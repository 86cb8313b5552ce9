"""Checks every link of the finished site, those in raw HTML too."""

import html
import posixpath
import re
from functools import cache
from urllib.parse import unquote, urlsplit

_TAG_WITH_LINK = re.compile(r'<(?P<tag>\w+)\b[^<>]*?\s(?:href|src)="(?P<url>[^"]*)"')
_ID = re.compile(r'\sid="([^"]*)"')


def broken_links(site: dict[str, bytes]) -> list[str]:
    """A line for each link that leads nowhere, leaves the site's path, or loads from another host."""

    @cache
    def ids_of(name: str) -> set[str]:
        return {html.unescape(found) for found in _ID.findall(site[name].decode())}

    def fault(page: str, tag: str, link: str) -> str:
        url = urlsplit(link)
        if url.scheme or url.netloc:
            return "" if tag == "a" or url.scheme == "data" else "loads from another host"
        if url.path.startswith("/"):
            return "would break under a sub-path"
        path = posixpath.join(posixpath.dirname(page), unquote(url.path)) if url.path else page
        candidates = (posixpath.normpath(path), posixpath.normpath(f"{path}/index.html"))
        target = next((name for name in candidates if name in site), None)
        if target is None:
            return "leads to no file"
        # A fragment with "=" is the state of a calculator.
        is_anchor = url.fragment and "=" not in url.fragment and target.endswith(".html")
        return "leads to no anchor" if is_anchor and unquote(url.fragment) not in ids_of(target) else ""

    pages = [name for name in site if name.endswith(".html") and not name.startswith("downloads/")]
    return [
        f"{page}: {link} {problem}"
        for page in pages
        for tag, link in sorted(set(_TAG_WITH_LINK.findall(site[page].decode())))
        if (problem := fault(page, tag, html.unescape(link)))
    ]
