"""The dialog that gives any shape its polars."""

from dataclasses import replace
from functools import partial
from typing import Literal

from PySide6.QtWidgets import QLineEdit, QWidget

from windesigner.analysis.airfoils.edits import store_computed
from windesigner.analysis.airfoils.polar_compute import compute_airfoil, reynolds_steps
from windesigner.analysis.airfoils.shapes import catalogue_shape, naca_shape, plate_shape
from windesigner.analysis.airfoils.use import is_doubtful
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.model.airfoil import Airfoil
from windesigner.model.fields import Numbers, Part, choice, number, numbers, text
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.airfoils.neural_polars import Surface
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.editors.airfoil_store import reynolds_of
from windesigner.ui.language import tr
from windesigner.ui.tools.catalogue_picker import CataloguePicker
from windesigner.ui.widgets.drawing_view import DrawingView
from windesigner.ui.widgets.form import Form
from windesigner.ui.widgets.labels import hint
from windesigner.ui.widgets.layout import button
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.airfoils.charts import preview_charts
from windesigner.views.airfoils.drawings import outline_drawing
from windesigner.views.airfoils.shown import Shown, own_polars
from windesigner.views.airfoils.tables import polar_figures
from windesigner.views.airfoils.words import reynolds_text
from windesigner.views.drawing import Drawing
from windesigner.views.table import Table

_FIELDS_OF_SHAPE = {"naca": {"naca"}, "plate": {"camber", "thickness"}, "own": {"airfoil"}}
_DOUBTFUL = Notice(
    "airfoil_low_confidence",
    "warning",
    "",
    msg("The computed polars are doubtful"),
    msg(
        "NeuralFoil has low confidence at many of the angles where a blade works. Take these "
        "polars as a rough guess; a measured polar or a more usual shape is safer."
    ),
)


class Answers(Part):
    """The shape, its surface and the Reynolds numbers."""

    shape: Literal["catalogue", "naca", "plate", "own"] = choice(
        "catalogue",
        msg("Shape"),
        msg("Where the outline comes from."),
        {
            "catalogue": msg("From the catalogue"),
            "naca": msg("NACA four-digit"),
            "plate": msg("Cambered plate"),
            "own": msg("Own or imported"),
        },
    )
    key: str = text("", msg("Catalogue entry"), msg("The chosen entry."), hidden=True)
    naca: str = text(
        "4412", msg("NACA digits"), msg("Camber, its place, and thickness, such as 4412.")
    )
    camber: float = number(
        0.0714, msg("Camber"), Q.FRACTION, msg("Height of the arc over its chord."), ge=0, le=0.3
    )
    thickness: float = number(
        0.02, msg("Thickness"), Q.FRACTION, msg("Sheet thickness over the chord."), ge=0.003, le=0.1
    )
    airfoil: str = text(
        "", msg("Outline of"), msg("An airfoil of this design that has an outline.")
    )
    surface: Literal["smooth", "rough"] = choice(
        "smooth",
        msg("Surface"),
        msg(
            "Rough makes the flow turbulent from the nose, as dirt, insects or coarse work do. At "
            "low Reynolds numbers that can also help, by keeping the flow attached."
        ),
        {"smooth": msg("Smooth"), "rough": msg("Rough or dirty")},
    )
    reynolds_numbers: Numbers = numbers(
        msg("Reynolds numbers"),
        Q.REYNOLDS,
        msg("With spaces between, from 1e4 to 1e7. Empty: those that this rotor meets."),
        blank=msg("as this rotor meets"),
        most=30,
    )


def open_compute_polars(context: Context, parent: QWidget | None, airfoil_name: str = "") -> bool:
    """Offer polars for any shape, from the named airfoil's outline. True asks for an import."""
    dialog = ComputePolarsDialog(context, parent, airfoil_name)
    project = dialog.run()
    if project:
        (new,) = set(project.airfoils) - set(context.project.airfoils)
        context.document.edit(project, msg("Compute polars"))
        context.select(airfoil=new.name)
    return dialog.wants_import


class ComputePolarsDialog(ToolDialog):
    """Shows the outline at once, and computes its polars when asked."""

    def __init__(self, context: Context, parent: QWidget | None, airfoil_name: str = "") -> None:
        outlines = {each.name: each.name for each in context.project.airfoils if each.outline}
        answers = Answers(airfoil=next(iter(outlines), ""))
        if airfoil_name in outlines:
            answers = Answers(shape="own", airfoil=airfoil_name)
        met = reynolds_of(context)
        steps = reynolds_steps(met.low, met.high)
        super().__init__(
            context,
            parent,
            msg("Compute polars"),
            answers,
            partial(_propose, steps, met.typical),
            intro=msg("NeuralFoil estimates the lift and drag of an outline in a few seconds."),
            start_text=msg("Compute"),
            apply_text=msg("Add to the design"),
            choices={"airfoil": lambda: outlines},
        )
        self.wants_import = False
        self.shape_form = Form(context, "", only=("shape",), store=self.store)
        self.picker = CataloguePicker(context)
        self.import_button = button(
            tr("Import coordinates…"), tr("Leave this window and read an outline."), self._import
        )
        self.drawing = DrawingView(context, self._draw)
        self.drawing.setFixedHeight(170)
        for widget in (self.shape_form, self.picker, self.import_button):
            self.side.insertWidget(self.side.indexOf(self.form), widget)
        low, high = reynolds_text(met.low), reynolds_text(met.high)
        span = tr(
            "This rotor meets {low} to {high}, from a light wind to a strong one.",
            low=low,
            high=high,
        )
        self.side.addWidget(hint(span))
        self.side.addWidget(self.drawing)
        # The views are slow to make, so they stand ready before the polars come.
        empty = (replace(chart, note="") for chart in preview_charts(Shown("", [], [])))
        figures = (Table("airfoil_figures", msg("By Reynolds number"), ()),)
        self._show(
            Proposal(None, msg("Choose a shape, then press Compute."), tuple(empty), figures)
        )

        digits = self.form.rows["naca"]
        assert isinstance(digits.box, QLineEdit)
        digits.box.textEdited.connect(digits.box.editingFinished)
        self.picker.changed.connect(self._pick)
        self.store.changed.connect(self._show_shape)
        self.finished.connect(self.picker.loading.cancel)
        self._show_shape()

    @property
    def _answers(self) -> Answers:
        assert isinstance(self.store.root, Answers)
        return self.store.root

    def _pick(self) -> None:
        self.store.set_values({"key": self.picker.key})

    def _show_shape(self) -> None:
        shape = self._answers.shape
        others = (names for other, names in _FIELDS_OF_SHAPE.items() if other != shape)
        self.form.set_hidden({"shape"}.union(*others))
        self.picker.setVisible(shape == "catalogue")
        self.import_button.setVisible(shape == "own")
        self.drawing.refresh()

    def _draw(self) -> Drawing | None:
        try:
            shape = _shape(self.context.project, self._answers)
        except InputError as error:
            self.drawing.empty_text = error.text
            return None
        return outline_drawing(shape.name, shape.outline)

    def _import(self) -> None:
        self.wants_import = True
        self.reject()


def _shape(project: Project, answers: Answers) -> Airfoil:
    """The airfoil whose outline the answers choose."""
    if answers.shape == "naca":
        return naca_shape(answers.naca)
    if answers.shape == "plate":
        return plate_shape(answers.camber, answers.thickness)
    if answers.shape == "own":
        if not answers.airfoil:
            raise InputError(msg("No airfoil of this design has an outline. Import coordinates."))
        return project.airfoil(answers.airfoil)
    if not answers.key:
        raise InputError(msg("Choose an airfoil from the list."))
    return catalogue_shape(answers.key)


def _propose(
    steps: tuple[float, ...], typical: float, project: Project, answers: Answers, job: Job
) -> Proposal:
    shape = _shape(project, answers)
    assert shape.outline is not None
    is_sheet = answers.shape == "plate" and answers.surface == "smooth"
    surface: Surface = "sheet" if is_sheet else answers.surface
    # not translated: stored in the project
    name = shape.name[:290] + (" rough" if surface == "rough" else "")
    computed = compute_airfoil(name, shape.outline, answers.reynolds_numbers or steps, surface, job)
    changed, airfoil = store_computed(project, shape, computed)
    return Proposal(
        changed,
        f"{airfoil.name}. {airfoil.source}",
        preview_charts(own_polars(project, airfoil, typical, most=1)),
        (polar_figures(project, airfoil),),
        (_DOUBTFUL,) if is_doubtful(airfoil) else (),
    )
