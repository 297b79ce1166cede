"""File > New: a few plain questions, and the machine that answers them."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve
from windesigner.analysis.design_help.new_design import (
    NewDesign,
    StockSystem,
    draft,
    new_design,
    site_of,
)
from windesigner.analysis.design_help.owned import owned_project
from windesigner.jobs import Job
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.wishes import Wishes
from windesigner.text.message import msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import heading
from windesigner.ui.widgets.layout import stacked
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import Chart
from windesigner.views.drawing import Drawing
from windesigner.views.generator.charts import match_charts
from windesigner.views.generator.drawings import circuit_sketch
from windesigner.views.site.drawings import tower_view

_INTRO = msg(
    "Answer what you can. You get a whole machine, and can change every part of it afterwards."
)
_MOST_FAULTS = 3


class NewDesignDialog(ToolDialog):
    """Shows the machine anew after every answer."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        propose = partial(_propose, context.units.system)
        super().__init__(
            context,
            parent,
            msg("New design"),
            Wishes(),
            propose,
            intro=_INTRO,
            apply_text=msg("Create"),
        )
        self._owned = Form(context, "owned", store=self.store)
        motor = Form(context, "motor", store=self.store)
        self._measurements = stacked(self._owned, heading(tr("The generator, on the bench")), motor)
        self.side.addWidget(self._measurements)
        self.store.changed.connect(self._show_what_is_asked)
        self._show_what_is_asked()

    def _show_what_is_asked(self) -> None:
        wishes = self.store.root
        assert isinstance(wishes, Wishes)
        self.form.set_hidden(wishes.unasked)
        self._owned.set_hidden(wishes.owned.unasked)
        self._measurements.setVisible(wishes.start == "owned")


def ask_new_design(context: Context, parent: QWidget | None) -> Project | None:
    """The new design, or None if the dialog was cancelled."""
    return NewDesignDialog(context, parent).run()


def _propose(stock: StockSystem, project: Project, wishes: Wishes, job: Job) -> Proposal:
    if wishes.start == "owned":
        made, notices = owned_project(wishes.owned, wishes.motor, site_of(wishes))
        results = solve(with_value(made, "workshop.stock", stock))
        shown = _shown(NewDesign(results, notices[1:]))
        return replace(shown, summary=sentences(shown.summary, notices[0].explanation))
    drafted = draft(wishes, stock, job)

    def finish(job: Job) -> Proposal:
        return _shown(new_design(wishes, stock, job, drafted))

    return replace(_shown(drafted), project=None, then=finish)


def _shown(design: NewDesign) -> Proposal:
    results = design.results
    made, power, energy = results.project, results.power_curve, results.energy
    tower, generator = tower_view(made), results.machine.generator
    assert generator and made.site and power and energy and tower
    assert energy.kwh_per_day is not None and energy.kwh_per_year is not None
    size = plural(
        "A rotor of {diameter} with {count} blade.",
        "A rotor of {diameter} with {count} blades.",
        made.rotor.blades,
        diameter=Q.LENGTH.of(2 * made.rotor.radius_m, 3),
    )
    output = msg(
        "It gives {power} at {wind}, and about {daily} a day ({yearly} a year) after {derating} "
        "derating.",
        power=Q.POWER.of(power.power_at_11_w, ".0f"),
        wind=Q.WIND_SPEED.of(11, "g"),
        daily=Q.ENERGY.of(energy.kwh_per_day, ".2f"),
        yearly=Q.ENERGY.bare(energy.kwh_per_year, ".0f"),
        derating=Q.FRACTION.of(made.site.derating, ".0f"),
    )
    summary = sentences(size, output)
    faults = [each for each in results.warnings if results.whole and each.severity != "info"]
    if len(faults) > _MOST_FAULTS:
        more = plural(
            "Checks has {count} more warning than those below.",
            "Checks has {count} more warnings than those below.",
            len(faults) - _MOST_FAULTS,
        )
        summary = sentences(summary, more)
    pictures: tuple[Chart | Drawing, ...] = (
        tower,
        circuit_sketch(generator),
        *match_charts(results),
    )
    return Proposal(made, summary, pictures, warnings=(*faults[:_MOST_FAULTS], *design.warnings))
