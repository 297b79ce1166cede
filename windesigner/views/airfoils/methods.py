"""Where the polars on the blade come from, for the report."""

from collections.abc import Iterator

from windesigner.analysis.airfoils.use import listed_airfoils
from windesigner.analysis.results import Results
from windesigner.text.message import listed, msg, sentences
from windesigner.views.airfoils.words import airfoil_words, reynolds_text
from windesigner.views.method import Method

_ESTIMATED = msg(
    "An estimate, not a measurement. Computed polars are least sure below Re 100 000 and near the "
    "stall, and a real blade has more drag than a true, smooth section."
)
_GIVEN = msg("Outside these Reynolds numbers the nearest table holds. Other angles are estimated.")


def methods(results: Results) -> Iterator[Method]:
    """One entry for each airfoil that the blade uses."""
    project = results.project
    used = project.rotor.airfoil_references().values()
    for airfoil in listed_airfoils(project):
        if airfoil.name not in used and airfoil in project.airfoils:
            continue
        words = airfoil_words(project, airfoil)
        numbers = listed(map(reynolds_text, sorted(p.reynolds for p in airfoil.polars)))
        allowance = msg(
            "{allowance:g} is added to Cd for the finish.", allowance=airfoil.drag_allowance
        )
        yield Method(
            name=msg("Polars of {name}", name=words.name),
            summary=sentences(
                msg("Tables at {numbers}.", numbers=numbers),
                allowance if airfoil.drag_allowance else "",
            ),
            source=words.source or msg("Not stated in the design."),
            limits=_ESTIMATED if airfoil.estimated else _GIVEN,
        )
