"""The dialog that sets a machine's log beside its calculation, and fits the design to it."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve_steady, with_band, with_comparison
from windesigner.analysis.site.log_fit import LogFit, fit_log
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.fields import Part, flag, specs_of
from windesigner.model.log import Log
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.ui.context import Context
from windesigner.ui.importing.actions import import_log
from windesigner.ui.widgets.labels import show_error
from windesigner.ui.widgets.layout import button
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.selection import Selection
from windesigner.views.site import log as log_views

TITLE = "Compare with a log"

_GUSTS = specs_of(Log)["allow_for_gusts"]


class _Wishes(Part):
    gusts: bool = flag(False, _GUSTS.label, _GUSTS.help)
    finish: bool = flag(
        False, "Fit the blades' finish", "Finds the drag allowance, mainly from the light winds."
    )
    factor: bool = flag(
        False, "Fit the self-orienting factor", "Needs winds in which the head turns away."
    )


def open_comparison(context: Context, parent: QWidget | None) -> None:
    """Ask for a log if the project has none, and then compare."""
    if context.project.generator is None:
        show_error(parent, TITLE, "A comparison needs a generator. Add one on the Generator tab.")
    elif context.project.log or import_log(context, parent):
        comparison_dialog(context, parent).run_and_apply()


def comparison_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    intro = (
        "The log of the real machine, over what this design should give. Tick a value to fit it "
        "to the log; rows in which the battery was full are left out of the fit."
    )
    wishes = _Wishes(gusts=bool(context.project.log and context.project.log.allow_for_gusts))
    dialog = ToolDialog(context, parent, TITLE, wishes, _propose, intro=intro)

    def replace_log() -> None:
        if import_log(context, dialog):
            dialog.answers_changed()

    def remove_log() -> None:
        dialog.reject()
        context.document.edit(with_value(context.project, "log", None), "Remove log")

    dialog.side.addWidget(button("Import another log…", "It replaces this one.", replace_log))
    dialog.side.addWidget(button("Remove the log", "Takes it out of the project.", remove_log))
    dialog.side.addWidget(dialog.message)
    return dialog


def _propose(project: Project, wishes: _Wishes, job: Job) -> Proposal:
    after, fit = with_value(project, "log.allow_for_gusts", wishes.gusts), None
    if wishes.finish or wishes.factor:
        fit = fit_log(after, finish=wishes.finish, factor=wishes.factor, job=job)
        after = fit.project
    results = with_comparison(with_band(solve_steady(after)))
    if (found := results.comparison) is None:
        raise InputError("The log is empty. Import another.", "log")
    power, *others = log_views.charts(results, Selection())
    return Proposal(
        after if after != project else None,
        f"{_in_words(fit) if fit else ''}{log_views.ratio_in_words(found)}",
        (*others, power) if len(others) > 1 else (power, *others),  # a third gets the whole width
        (),
        (*(fit.warnings if fit else ()), *found.warnings),
    )


def _in_words(fit: LogFit) -> str:
    values = "".join(
        f"{each.unknown.label}: {each.value:g} ± {each.error:.1g} (was {each.unknown.before:g}). "
        for each in fit.values
    )
    misfit = (
        f"The bins are {100 * fit.misfit:.1f} % of the peak power off, rms (before: "
        f"{100 * fit.misfit_before:.1f} %). The ± leaves out any error of the anemometer.\n"
    )
    return values + misfit if values else ""
