"""Helpers for the browser tests."""

from gcadd_build.bundle.steps import NODE_MODULES

SUB_PATH = "/some/sub-path/"
PHONE = {"width": 375, "height": 720}
# Naef and Acree calculate a refractivity of 47.83 for it.
BMIM_BF4 = "CCCCn1cc[n+](C)c1.F[B-](F)(F)F"

_REPORT_VIOLATIONS = """addEventListener("securitypolicyviolation", (event) =>
    console.error(`policy violation: ${event.violatedDirective} ${event.blockedURI}`))"""


def watch(context, site_url, problems):
    """Add to `problems` each console error, policy violation and request that is not for the site."""

    def on_console(message):
        if message.type == "error":
            problems.append(f"console: {message.text} ({message.location['url']})")

    def on_request(request):
        if not request.url.startswith((site_url, "blob:", "data:")):
            problems.append(f"request outside the site: {request.url}")

    context.add_init_script(_REPORT_VIOLATIONS)
    context.on("console", on_console)
    context.on("request", on_request)
    context.on("weberror", lambda event: problems.append(f"uncaught: {event.error}"))


def accessibility_violations(page):
    """What axe-core finds serious or critical on the page as it is now, a line for each element."""
    page.emulate_media(reduced_motion="reduce")  # text that is fading in has no contrast yet
    page.evaluate("document.getAnimations().forEach((animation) => animation.cancel())")
    if not page.evaluate("'axe' in window"):
        page.evaluate((NODE_MODULES / "axe-core" / "axe.min.js").read_text("utf-8"))
    violations = page.evaluate(
        "async () => (await axe.run({ resultTypes: ['violations'], preload: false })).violations"
    )
    return [
        f"{violation['id']} at {node['target'][0]}: {' '.join(node['failureSummary'].split())}"
        for violation in violations
        for node in violation["nodes"]
        if node["impact"] in ("serious", "critical")
    ]


def result_of(page):
    """The calculator's row for refractivity, once it has a value. It may be folded away."""
    return page.locator('[data-property="refractivity"][data-value]').first


def search_for(page, words):
    """Type into the site's search, and give the results."""
    page.get_by_role("textbox", name="Search").press_sequentially(words)
    return page.locator(".md-search-result__item")
