"""The dialog that plots a headline figure against one number of the design."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.design_help.optimise import GOAL
from windesigner.analysis.design_help.sweep import MOST_POINTS, Sweep, sweep
from windesigner.analysis.design_help.variables import Span, variables
from windesigner.analysis.headlines import HEADLINES
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.fields import Part, choice, count
from windesigner.model.project import Project
from windesigner.text.message import msg
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.tools.variable_tree import VariableTree
from windesigner.ui.widgets.layout import button, side_by_side
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import Chart
from windesigner.views.design_help import sweep_chart, sweep_table

_FIRST_CHOICES = ("rotor.chord_m", "rotor.pitch_deg")


class SweepSettings(Part):
    """What a sweep plots, and how finely."""

    figure: str = choice(
        GOAL,
        msg("Figure to plot"),
        msg("The table has all of them."),
        {key: headline.label for key, headline in HEADLINES.items()},
    )
    points: int = count(
        11, msg("Points"), msg("How many designs to calculate."), ge=2, le=MOST_POINTS
    )


class SweepDialog(ToolDialog):
    """Sweeps the ticked field on the worker. It never changes the design."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        project = context.project
        offered = variables(project)
        paths = {variable.path for variable in offered}
        first = next(path for path in (context.focus, *_FIRST_CHOICES) if path in paths)
        fields = VariableTree(context, offered, (first,), single=True)
        done: dict[tuple[Span, int], Sweep] = {}

        def propose(project: Project, settings: SweepSettings, job: Job) -> Proposal:
            if not (spans := fields.spans):
                raise InputError(msg("Tick the field to vary."))
            key = (spans[0], settings.points)
            if key not in done:
                done[key] = sweep(project, *key, job)
            chart = sweep_chart(done[key], settings.figure)
            return Proposal(None, chart.title, (chart,), (sweep_table(done[key]),))

        settings = SweepSettings(figure=GOAL if project.generator and project.site else "cp_max")
        super().__init__(context, parent, msg("Sweep"), settings, propose, apply_text="")
        self.fields = fields
        self.side.insertWidget(0, fields)
        self.side.addWidget(
            side_by_side(
                button(tr("Save plot…"), tr("Save the plot as a picture."), self._save_chart),
                button(
                    tr("Save table…"), tr("Save the table for a spreadsheet."), self._save_table
                ),
            )
        )
        fields.changed.connect(self.answers_changed)

    def _save_chart(self) -> None:
        from windesigner.ui.exporting.actions import save_chart

        if self.proposal and isinstance(chart := self.proposal.pictures[0], Chart):
            save_chart(self.context, self, chart)

    def _save_table(self) -> None:
        from windesigner.ui.exporting.actions import save_table

        if self.proposal:
            save_table(self.context, self, self.proposal.tables[0])


def open_sweep(context: Context, parent: QWidget | None) -> None:
    """Show the dialog."""
    SweepDialog(context, parent).run()
