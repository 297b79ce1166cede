"""The dialog that optimises the energy a year."""

import math
from weakref import WeakKeyDictionary

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve, solve_steady
from windesigner.analysis.design_help.choices import first_ticked, tunable
from windesigner.analysis.design_help.links import unheeded
from windesigner.analysis.design_help.optimise import optimise
from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.results import Results
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.fields import Part, flag, number
from windesigner.model.project import Project
from windesigner.model.validation import build
from windesigner.text.message import msg, sentences
from windesigner.ui.context import Context
from windesigner.ui.tools.variable_tree import VariableTree
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.design_help import optimum_summary, optimum_table, power_chart

_HIGHEST_LIMIT = 1e9
_INTRO = msg(
    "This finds the most energy a year. Tick the fields that may change and check their ranges. "
    "The limits start at what the design has now, at the top of its band; empty one to lift it. No "
    "part is left weaker than it needs to be, and sheet and cable end on stock sizes. Cost is not "
    "weighed."
)
_last_ticked: WeakKeyDictionary[Context, tuple[str, ...]] = WeakKeyDictionary()


def _limit(key: str) -> float | None:
    headline = HEADLINES[key]
    declared: float | None = number(
        None,
        msg("{label}, at most", label=headline.label),
        headline.quantity,
        headline.help,
        gt=0,
        le=_HIGHEST_LIMIT,
        blank=msg("no limit"),
    )
    return declared


class Limits(Part):
    """The headline figures that the optimiser must keep down."""

    starting_wind_m_s: float | None = _limit("starting_wind_m_s")
    worst_rpm: float | None = _limit("worst_rpm")
    worst_thrust_n: float | None = _limit("worst_thrust_n")
    new_warnings: bool = flag(
        False, msg("Allow new warnings"), msg("In Checks. A new danger or error is never allowed.")
    )


def _present_limits(results: Results | None) -> Limits:
    """The design's own figures, rounded up to three digits."""
    limits = {}
    for key in Limits.model_fields.keys() & HEADLINES.keys():
        if results and 0 < (value := HEADLINES[key].value(results)) < _HIGHEST_LIMIT:
            places = 2 - math.floor(math.log10(value))
            limits[key] = round(math.ceil(value * 10.0**places) / 10.0**places, places)
    return build(Limits, limits)


def _solved(project: Project) -> Results | None:
    """For a dialog that is opened before the results are in: it must not start with no limits."""
    try:
        return solve(project)
    except InputError:
        return None


class OptimiseDialog(ToolDialog):
    """Searches on the worker, and shows the design before and after."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        results = context.whole_results or _solved(context.project)
        limits = _present_limits(results)
        super().__init__(
            context, parent, msg("Optimise"), limits, self._search, start_text=msg("Optimise")
        )
        offered = tunable(context.project)
        again = [each.path for each in offered if each.path in _last_ticked.get(context, ())]
        self.fields = VariableTree(context, offered, again or first_ticked(offered))
        self.fields.changed.connect(self._fields_changed)
        self.side.insertWidget(0, self.fields)
        self._say_again()
        self.summary.setEnabled(True)
        self.show_pictures((power_chart(results),))

    def _say_again(self) -> None:
        """The introduction stands where the summary will, until the first search ends."""
        super()._say_again()
        if self._shown is None:
            left_alone = dict.fromkeys(unheeded(self.context.project).values())
            self.summary.setText(self.context.units.say(sentences(_INTRO, *left_alone)))

    def _fields_changed(self) -> None:
        _last_ticked[self.context] = tuple(span.path for span in self.fields.spans)
        self.answers_changed()

    def _search(self, project: Project, limits: Limits, job: Job) -> Proposal:
        most = limits.model_dump(exclude_none=True, exclude={"new_warnings"})
        found = optimise(project, self.fields.spans, most, job, new_warnings=limits.new_warnings)
        better = found.after.project if found.feasible and found.after is not found.before else None
        return Proposal(
            better,
            optimum_summary(found),
            (power_chart(solve_steady(project), solve_steady(better) if better else None),),
            (optimum_table(found),),
            found.new_warnings,
        )


def open_optimiser(context: Context, parent: QWidget | None) -> None:
    """Show the dialog, and apply what it finds as one undo step."""
    OptimiseDialog(context, parent).run_and_apply()
