"""The dialog that sets the power curve in turbulence beside the steady one."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve_steady
from windesigner.analysis.gusts.events import FIRST_SEED, MOST_SEED
from windesigner.analysis.gusts.field_test import MEAN_WINDS_M_S, MINUTES, field_test
from windesigner.jobs import Job
from windesigner.model.fields import Part, count
from windesigner.model.project import Project
from windesigner.text.message import msg
from windesigner.ui.context import Context
from windesigner.ui.exporting.actions import save_chart, save_table
from windesigner.ui.language import tr
from windesigner.ui.widgets.layout import button, side_by_side
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import Chart
from windesigner.views.gusts.charts import field_test_chart
from windesigner.views.gusts.tables import field_test_table

_INTRO = msg(
    "The machine runs for {minutes} minutes in each of {number} mean winds, with the site's "
    "turbulence. Wind and power are averaged over each minute and sorted into bins, as in a field "
    "test. Gusts add power where the steady curve bends up, and take it where the head turns away. "
    "The yield is still found from the steady curve.",
    minutes=MINUTES,
    number=len(MEAN_WINDS_M_S),
)


class TurbulenceSettings(Part):
    """Which of the many winds of the same turbulence is used."""

    seed: int = count(
        FIRST_SEED, msg("Seed"), msg("Another seed shows the scatter."), ge=0, le=MOST_SEED
    )


def _propose(project: Project, settings: TurbulenceSettings, job: Job) -> Proposal:
    test = field_test(solve_steady(project), settings.seed, job)
    chart = field_test_chart(test)
    return Proposal(None, chart.title, (chart,), (field_test_table(test),), test.warnings)


class TurbulenceDialog(ToolDialog):
    """Starts at once, on the worker. It never changes the design."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        title, settings = tr("Power curve in turbulence"), TurbulenceSettings()
        super().__init__(
            context,
            parent,
            title,
            settings,
            _propose,
            intro=_INTRO,
            start_text=tr("Run"),
            apply_text="",
        )
        self.side.addWidget(
            side_by_side(
                button(tr("Save plot…"), tr("Save the plot as a picture."), self._save_chart),
                button(tr("Save table…"), tr("Save the bins for a spreadsheet."), self._save_table),
            )
        )
        self.start()

    def _save_chart(self) -> None:
        if self.proposal and isinstance(chart := self.proposal.pictures[0], Chart):
            save_chart(self.context, self, chart)

    def _save_table(self) -> None:
        if self.proposal:
            save_table(self.context, self, self.proposal.tables[0])
