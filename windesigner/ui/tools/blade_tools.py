"""The dialogs that design, fit and scale a horizontal-axis rotor's blade."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QWidget

from windesigner.analysis.rotor.blade_design import fit_sheet, kragten_blade, with_sheet_widths
from windesigner.analysis.rotor.blade_edits import (
    USUAL_AIRFOIL,
    airfoil_named,
    design_ratio,
    pipe_start,
    scaled,
    with_rotor,
)
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor
from windesigner.analysis.rotor.todor_design import todor_blade, with_todor_rotor
from windesigner.jobs import Job
from windesigner.machine.air import site_air
from windesigner.machine.airfoils.library import builtin_names
from windesigner.machine.machine import resolve
from windesigner.model.blade_tools import (
    KragtenDesign,
    PipeDesign,
    RotorScale,
    SheetFit,
    TodorDesign,
)
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.physics.rotor.todor import HUB
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.rotor.pipe import cut_summary
from windesigner.views.rotor.previews import BladePreview, preview_blade
from windesigner.views.rotor.todor_tables import todor_tables

_CHORD_FIELDS = {
    "lift": {"lift_coefficient"},
    "constant": {"chord_m"},
    "tapered": {"root_chord_m", "tip_chord_m"},
}


def kragten_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    def propose(project: Project, design: KragtenDesign, job: Job) -> Proposal:
        airfoil = airfoil_named(project, design.airfoil)
        designed = kragten_blade(design, airfoil, resolve(project).reynolds_per_m)
        values = design.model_dump(include={"radius_m", "blades", "design_tip_speed_ratio"})
        after = with_rotor(project, {**values, "blade": designed.blade}, [airfoil])
        preview = preview_blade(project, after)
        return _proposal(project, after, preview, *designed.warnings)

    def airfoils() -> dict[str, str]:
        own = [airfoil.name for airfoil in context.project.airfoils if airfoil.polars]
        return {name: name for name in (*own, *builtin_names())}

    def show_what_applies() -> None:
        given = dict(dialog.store.root)["given"]
        dialog.form.set_hidden(set().union(*_CHORD_FIELDS.values()) - _CHORD_FIELDS[given])

    dialog = ToolDialog(
        context,
        parent,
        msg("Design a blade (Kragten)"),
        _kragten_start(context.project),
        propose,
        intro=msg("Chord and twist for a tip speed ratio, by the formulas of KD 617."),
        choices={"airfoil": airfoils},
    )
    dialog.store.changed.connect(show_what_applies)
    show_what_applies()
    return dialog


def todor_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    def propose(project: Project, design: TodorDesign, job: Job) -> Proposal:
        after = with_todor_rotor(project, design, job)
        in_design_wind = with_value(after, "analysis.wind_speed_m_s", design.wind_speed_m_s)
        preview = preview_blade(project, in_design_wind)
        tables = tuple(todor_tables(todor_blade(design, site_air(project).density_kg_m3)))
        preview = replace(preview, tables=tables)
        share = max(preview.design_cp, 0.01) / (design.power_coefficient * (1 - HUB**2))
        if share >= 0.9:
            return _proposal(project, after, preview)
        short = Notice(
            "todor_short",
            "warning",
            "",
            msg("The blade gives less than was asked"),
            msg(
                "The method assumes a Cp of {cp:.2f}, but this blade gives only {share} of the "
                "power asked for. Ask for {factor:.2f} times as much, or try thinner sections and "
                "a lower through-flow under More settings.",
                cp=design.power_coefficient,
                share=Q.FRACTION.of(share, ".0f"),
                factor=1 / share,
            ),
        )
        return _proposal(project, after, preview, short)

    return ToolDialog(
        context,
        parent,
        msg("Design from the power needed (Todor)"),
        resolve(context.project).horizontal.spec.todor or TodorDesign(),
        propose,
        intro=msg(
            "Sizes the rotor, spreads the pressure drop along the blade, and gives each station a "
            "NACA section with computed polars."
        ),
    )


def fit_sheet_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    def propose(project: Project, fit: SheetFit, job: Job) -> Proposal:
        rotor, ratio = resolve(project).horizontal.spec, fit.design_tip_speed_ratio
        if fit.choose_widths:
            rotor = with_sheet_widths(rotor, ratio)
        rotor = fit_sheet(rotor, ratio, resolve(project).reynolds_per_m, job)
        after, blade = with_value(project, "rotor", rotor), dict(rotor.blade)
        preview = preview_blade(project, after)
        found = msg(
            "Bend radius {radius}, blade angle at the tip {angle}.",
            radius=Q.SIZE.of(blade["bend_radius_m"]),
            angle=Q.ANGLE.of(blade["tip_angle_deg"]),
        )
        summary = sentences(found, preview.summary)
        return _proposal(project, after, replace(preview, summary=summary))

    return ToolDialog(
        context,
        parent,
        msg("Fit the sheet blade"),
        SheetFit(design_tip_speed_ratio=design_ratio(context.project)),
        propose,
        intro=msg(
            "Finds the bend radius and tip angle that give the most power at a tip speed ratio, "
            "within the cambers that have polars."
        ),
    )


def pipe_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    def propose(project: Project, design: PipeDesign, job: Job) -> Proposal:
        rotor = design_pipe_rotor(design, resolve(project).reynolds_per_m, project.workshop, job)
        kept = ("radius_m", "blades", "design_tip_speed_ratio", "blade")
        after = with_rotor(project, {name: getattr(rotor, name) for name in kept})
        preview = preview_blade(project, after)
        summary = sentences(preview.summary, cut_summary(resolve(after)))
        return _proposal(project, after, replace(preview, summary=summary))

    return ToolDialog(
        context,
        parent,
        msg("Design the cut from a pipe"),
        pipe_start(context.project),
        propose,
        intro=msg(
            "Finds the two edges that give the most power from this pipe, for a blade that never "
            "widens towards its tip."
        ),
    )


def scale_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    def propose(project: Project, scale: RotorScale, job: Job) -> Proposal:
        after = scaled(project, scale.diameter_m, scale.scale_thickness)
        return _proposal(project, after, preview_blade(project, after))

    rotor = resolve(context.project).horizontal.spec
    start = RotorScale(diameter_m=2 * rotor.radius_m)
    intro = msg("The same blade at another size. Only the Reynolds numbers change its Cp.")
    dialog = ToolDialog(context, parent, msg("Scale the rotor"), start, propose, intro=intro)
    dialog.form.set_hidden(() if rotor.blade.thickness_field else ("scale_thickness",))
    return dialog


DIALOGS: dict[str, Callable[[Context, QWidget | None], ToolDialog]] = {
    "kragten": kragten_dialog,
    "todor": todor_dialog,
    "fit_sheet": fit_sheet_dialog,
    "pipe": pipe_dialog,
    "scale": scale_dialog,
}


def _kragten_start(project: Project) -> KragtenDesign:
    """The present rotor's figures, so that only what is to change needs typing."""
    rotor = resolve(project).horizontal
    chords = rotor.at([rotor.root_m, 0.7 * rotor.radius_m, rotor.radius_m]).chord_m
    root, typical, tip = (float(f"{chord:.3g}") for chord in chords)
    return KragtenDesign(
        radius_m=rotor.radius_m,
        blades=rotor.blades,
        design_tip_speed_ratio=design_ratio(project),
        airfoil=USUAL_AIRFOIL if rotor.built_in else rotor.airfoils[-1].name,
        chord_m=typical,
        root_chord_m=root,
        tip_chord_m=tip,
        root_share=round(float(np.clip(rotor.root_m / rotor.radius_m, 0.1, 0.7)), 3),
    )


def _proposal(before: Project, after: Project, preview: BladePreview, *more: Notice) -> Proposal:
    old, new = resolve(before).horizontal.spec, resolve(after).horizontal.spec
    notes: list[tuple[Message, Message]] = []
    if abs(new.radius_m / old.radius_m - 1) > 0.02 and (before.head or before.generator):
        note = msg("The head and the generator stay as they are: size them for the new rotor.")
        notes.append((msg("The head and the generator are not resized"), note))
    if (old.measured or old.measured_thrust) and not (new.measured or new.measured_thrust):
        note = msg("The measured points belong to the present blade, and go with it.")
        notes.append((msg("The measured points are removed"), note))
    if new.curve_source != "bem":
        note = msg("The design goes on using the curve that stands in for the calculated one.")
        notes.append((msg("The calculated curve is not used"), note))
    notices = (*more, *preview.warnings, *(Notice("blade_tool", "info", "", *n) for n in notes))
    return Proposal(after, preview.summary, preview.pictures, preview.tables, notices)
