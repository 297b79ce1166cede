"""Remakes docs/validation.md and its plots: python -m tests.validation.report"""

import shutil
import sys
from importlib import import_module
from pathlib import Path

import matplotlib

from tests.conftest import SHARED

DOCS = Path(__file__).resolve().parents[2] / "docs"
SECTIONS = (
    "rotor",
    "airfoils",
    "head",
    "power",
    "site",
    "alternator",
    "whole_machines",
    "gusts",
    "openfast",
    "darrieus",
    "strength",
)
HEAD = """# Validation

How far the results agree with measurements and with the papers' worked examples.
`python -m tests.validation.report` remakes this page and its plots from the outside data in
`../shared`. The methods are described under [Methods](methods.md).

A **regression bound** is a test's limit that only catches a change for the worse. Most sit just
above the present error, so meeting one proves nothing: judge by the error itself.
"""


def main():
    if not (SHARED / "measured").is_dir():
        sys.exit("The outside data in ../shared is not here.")
    matplotlib.use("Agg")
    figures = DOCS / "validation"
    shutil.rmtree(figures, ignore_errors=True)
    figures.mkdir()
    modules = (import_module(f"tests.validation.sections.{name}") for name in SECTIONS)
    parts = [HEAD, *(module.section(SHARED, figures) for module in modules)]
    (DOCS / "validation.md").write_text("\n\n".join(p.strip() for p in parts) + "\n", "utf-8")


if __name__ == "__main__":
    main()
