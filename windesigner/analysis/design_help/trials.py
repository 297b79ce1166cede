"""One variation of a design, solved and reduced to its headline figures."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from windesigner.analysis.chain import solve
from windesigner.analysis.design_help.links import with_linked
from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.strength.margins import margins_of
from windesigner.errors import InputError
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import Text


@dataclass(frozen=True, eq=False)
class Trial:
    """A design with some values changed. An impossible one has no project and NaN figures."""

    values: Mapping[str, float]
    project: Project | None
    figures: Mapping[str, float]  # by the keys of HEADLINES
    problems: tuple[Text, ...]  # why it is impossible, or the errors that Checks has for it
    warnings: tuple[Notice, ...] = ()
    margins: Mapping[str, float] = field(default_factory=dict)  # by part id; 1 is enough

    def warnings_beyond(self, other: "Trial") -> tuple[Notice, ...]:
        """The warnings and errors that this design has and the other has not, or less gravely."""
        worst: dict[str, tuple[bool, int]] = {}
        for notice in other.warnings:
            worst[notice.code] = min(notice.rank, worst.get(notice.code, notice.rank))
        return tuple(n for n in self.warnings if n.code not in worst or n.rank < worst[n.code])


def try_values(project: Project, values: Mapping[str, float]) -> Trial:
    """Solve the design with the values at these paths changed."""
    try:
        changed = with_linked(project, values)
        results = solve(changed)
    except InputError as error:
        return Trial(values, None, dict.fromkeys(HEADLINES, math.nan), (error.text,))
    figures = {key: headline.value(results) for key, headline in HEADLINES.items()}
    errors = tuple(notice.explanation for notice in results.warnings if notice.severity == "error")
    # A log is of the machine as built, so it says nothing against a changed design.
    logged = results.comparison.warnings if results.comparison else ()
    warnings = tuple(n for n in results.warnings if n.severity != "info" and n not in logged)
    margins = margins_of(results) if results.strength else {}
    if results.tower:
        margins |= {f"tower.{part}": margin for part, margin in results.tower.margins.items()}
    return Trial(values, changed, figures, errors, warnings, margins)
