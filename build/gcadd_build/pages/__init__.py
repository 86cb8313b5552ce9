"""The reference and validation pages, rendered from the predictor's own files and the results of the fit."""

from pathlib import Path


def render_all(output_dir: Path) -> None:
    """Write the pages as Markdown, with the data files of their plots and downloads."""
    # Imported here because the solvation pages are made with this package's tables and plots.
    from importlib import import_module
    from importlib.util import find_spec

    from gcadd_build.fit.refit import load_results
    from gcadd_build.pages.listing import Listing
    from gcadd_build.pages.render import render_pages

    ready = find_spec("gcadd_build.solvation") and find_spec("gcadd_build.solvation.pages")  # TEMPORARY
    solvation = import_module("gcadd_build.solvation.pages").render(output_dir) if ready else Listing()
    render_pages(output_dir, load_results(), solvation)
