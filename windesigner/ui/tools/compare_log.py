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
from windesigner.text.message import Text, lines, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.importing.actions import import_log
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import show_error
from windesigner.ui.widgets.layout import button
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.selection import Selection
from windesigner.views.site import log as log_views

TITLE = msg("Compare with a log")

_GUSTS = specs_of(Log)["allow_for_gusts"]


class _Wishes(Part):
    gusts: bool = flag(False, _GUSTS.label, _GUSTS.help)
    finish: bool = flag(
        False,
        msg("Fit the blades' finish"),
        msg("Finds the drag allowance, mainly from the light winds."),
    )
    factor: bool = flag(
        False,
        msg("Fit the self-orienting factor"),
        msg("Needs winds in which the head turns away."),
    )


def open_comparison(context: Context, parent: QWidget | None) -> None:
    """Ask for a log if the project has none, and then compare."""
    if context.project.generator is None:
        problem = tr("A comparison needs a generator. Add one on the Generator tab.")
        show_error(parent, context.units.say(TITLE), problem)
    elif context.project.log or import_log(context, parent):
        comparison_dialog(context, parent).run_and_apply()


def comparison_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    intro = msg(
        "The log of the real machine, over what this design should give. Tick a value to fit it to "
        "the log; rows in which the battery was full are left out of the fit."
    )
    wishes = _Wishes(gusts=bool(context.project.log and context.project.log.allow_for_gusts))
    dialog = ToolDialog(context, parent, TITLE, wishes, _propose, intro=intro)

    def replace_log() -> None:
        if import_log(context, dialog):
            dialog.answers_changed()

    def remove_log() -> None:
        dialog.reject()
        context.document.edit(with_value(context.project, "log", None), msg("Remove log"))

    dialog.side.addWidget(
        button(tr("Import another log…"), tr("It replaces this one."), replace_log)
    )
    dialog.side.addWidget(
        button(tr("Remove the log"), tr("Takes it out of the project."), remove_log)
    )
    dialog.side.addWidget(dialog.message)
    return dialog


def _propose(project: Project, wishes: _Wishes, job: Job) -> Proposal:
    after, fit = with_value(project, "log.allow_for_gusts", wishes.gusts), None
    if wishes.finish or wishes.factor:
        fit = fit_log(after, finish=wishes.finish, factor=wishes.factor, job=job)
        after = fit.project
    results = with_comparison(with_band(solve_steady(after)))
    if (found := results.comparison) is None:
        raise InputError(msg("The log is empty. Import another."), "log")
    power, *others = log_views.charts(results, Selection())
    return Proposal(
        after if after != project else None,
        lines(_in_words(fit) if fit else "", log_views.ratio_in_words(found)),
        (*others, power) if len(others) > 1 else (power, *others),  # a third gets the whole width
        (),
        (*(fit.warnings if fit else ()), *found.warnings),
    )


def _in_words(fit: LogFit) -> Text:
    values = [
        msg(
            "{label}: {value:g} ± {error:.1g} (was {before:g}).",
            label=each.unknown.label,
            value=each.value,
            error=each.error,
            before=each.unknown.before,
        )
        for each in fit.values
    ]
    misfit = msg(
        "The bins are {share} of the peak power off, rms (before: {before}). The ± leaves out any "
        "error of the anemometer.",
        share=Q.FRACTION.of(fit.misfit, ".1f"),
        before=Q.FRACTION.of(fit.misfit_before, ".1f"),
    )
    return sentences(*values, misfit) if values else ""
