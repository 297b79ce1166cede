"""Changes to a blade, each of which cures several of its notices.

None is offered while another curve stands in for the calculated one: the power would not follow.
"""

from collections.abc import Iterator
from typing import assert_never

from windesigner.analysis.rotor.blade_design import (
    design_station_rotor,
    fit_sheet,
    with_sheet_widths,
)
from windesigner.analysis.rotor.blade_edits import design_ratio, pipe_start
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor
from windesigner.jobs import Job
from windesigner.machine.machine import resolve
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.rotor import SheetBlade, StationBlade
from windesigner.notices import Remedy
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

_FURTHER_DEG = (0, 1, 2, 3, 5, 7, 10, 14)


def larger_angle(first_deg: float, project: Project, job: Job) -> Iterator[Remedy]:
    """More pitch, in whole degrees, from about `first_deg` more."""
    rotor = resolve(project).horizontal.spec
    if rotor.curve_source != "bem":
        return
    for further in _FURTHER_DEG:
        pitch = float(round(rotor.pitch_deg + max(first_deg, 1)) + further)
        label = msg("Set the pitch to {angle}", angle=Q.ANGLE.of(pitch))
        yield Remedy(label, {"rotor.pitch_deg": pitch})


def no_pitch(project: Project, job: Job) -> Iterator[Remedy]:
    if resolve(project).horizontal.spec.curve_source == "bem":
        yield Remedy(msg("Set the pitch to {angle}", angle=Q.ANGLE.of(0)), {"rotor.pitch_deg": 0.0})


def reshaped(project: Project, job: Job) -> Iterator[Remedy]:
    """The blade that the design tools give for this rotor, made in the same way."""
    machine = resolve(project)
    rotor, old = machine.horizontal, machine.horizontal.spec
    if old.curve_source != "bem":
        return
    ratio, per_m = round(design_ratio(project), 2), machine.reynolds_per_m

    def remedy(changes: dict[str, object], aside: Message) -> Remedy:
        own = {f"rotor.blade.{name}": value for name, value in changes.items()}
        return Remedy(
            msg("Reshape the blade for λ {ratio:.3g}", ratio=ratio),
            {**own, "rotor.pitch_deg": 0.0, "rotor.todor": None},
            sentences(
                aside,
                msg("The pitch becomes zero.") if old.pitch_deg else "",
                msg("The tables of Todor's design go with the old blade.") if old.todor else "",
            ),
        )

    match old.blade:
        case StationBlade():
            airfoil, wind = rotor.airfoil_at(0.75 * old.radius_m), machine.analysis.wind_speed_m_s
            new = design_station_rotor(old.radius_m, old.blades, ratio, airfoil, machine.air, wind)
            aside = msg(
                "New stations replace the present ones, all with the airfoil “{name}”.",
                name=airfoil.name,
            )
            yield remedy(new.blade.model_dump(include={"stations"}), aside)
        case SheetBlade():
            level = with_value(old, "pitch_deg", 0.0)
            for start in (level, with_sheet_widths(level, ratio)):
                sheet = fit_sheet(start, ratio, per_m, job).blade
                assert isinstance(sheet, SheetBlade)
                aside = msg(
                    "The sheet is then {root} wide at the root and {tip} at the tip, bent to a "
                    "radius of {bend}, with a blade angle of {angle} at the tip.",
                    root=Q.SIZE.of(sheet.root_width_m),
                    tip=Q.SIZE.of(sheet.tip_width_m),
                    bend=Q.SIZE.of(sheet.bend_radius_m),
                    angle=Q.ANGLE.of(sheet.tip_angle_deg),
                )
                yield remedy(sheet.model_dump(exclude={"kind"}), aside)
        case PipeBlade():
            new = design_pipe_rotor(pipe_start(project), per_m, project.workshop, job)
            aside = msg("A new cut from the same pipe replaces the present one.")
            yield remedy(new.blade.model_dump(include={"stations"}), aside)
        case _:
            assert_never(old.blade)
