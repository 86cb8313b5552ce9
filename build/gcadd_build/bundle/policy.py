"""The content security policy. It stands in each page, since a static host may not let us set headers."""

import base64
import hashlib
import re

_INLINE_SCRIPT = re.compile(r'<script(?: type="module")?>(.*?)</script>', re.DOTALL)
_CHARSET = '<meta charset="utf-8">'

_EVERYWHERE = {
    "default-src": "'none'",
    "base-uri": "'none'",
    "form-action": "'none'",
}
SITE_POLICY = _EVERYWHERE | {
    "script-src": "'self' 'wasm-unsafe-eval'",
    # OpenChemLib's drawings, Markdown's tables and MathML carry style attributes.
    "style-src": "'self' 'unsafe-inline'",
    "img-src": "'self' data: blob:",
    "connect-src": "'self'",
    "worker-src": "'self'",
    "manifest-src": "'self'",
}
SINGLE_FILE_POLICY = _EVERYWHERE | {
    "script-src": "'wasm-unsafe-eval'",
    "style-src": "'unsafe-inline'",
    "img-src": "data: blob:",
    "worker-src": "blob:",
}


def integrity(content: bytes) -> str:
    """A hash as policies and `fetch` write it."""
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()


def with_policy(html: str, policy: dict[str, str]) -> str:
    """The page under a policy that also allows exactly the inline scripts that it has now."""
    hashes = [f"'{integrity(script.encode())}'" for script in _INLINE_SCRIPT.findall(html)]
    directives = policy | {"script-src": " ".join([policy["script-src"], *hashes])}
    text = "; ".join(f"{name} {sources}" for name, sources in directives.items())
    before, after = html.split(_CHARSET, 1)
    return f'{before}{_CHARSET}\n<meta http-equiv="Content-Security-Policy" content="{text}">{after}'
