"""The reference and validation pages, rendered from the predictor's own files and the results of the fit."""

from pathlib import Path


def render_all(output_dir: Path) -> None:
    """Write the pages as Markdown, with the data files of their plots and downloads."""
    # Imported here because the solvation pages are made with this package's tables and plots.
    from gcadd_build.fit.refit import load_results
    from gcadd_build.pages.render import render_pages
    from gcadd_build.solvation.pages import render as render_solvation

    render_pages(output_dir, load_results(), render_solvation(output_dir))
