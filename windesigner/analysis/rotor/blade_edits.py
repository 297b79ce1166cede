"""Changes to a horizontal-axis rotor that touch several fields at once."""

from collections.abc import Mapping, Sequence
from typing import Any, assert_never, cast

import numpy as np

from windesigner.analysis.rotor.blade_design import (
    design_sheet_rotor,
    design_station_rotor,
    station_blade,
)
from windesigner.analysis.rotor.curves import calculated_curves
from windesigner.analysis.rotor.pipe_design import design_pipe_rotor, usual_pipe
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_pipe import BladePipe, PipeBlade
from windesigner.model.blade_tools import PipeDesign
from windesigner.model.darrieus import DarrieusRotor
from windesigner.model.fields import kinds_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project, Rotor
from windesigner.model.rotor import AnyBlade, HorizontalRotor, SheetBlade, StationBlade
from windesigner.model.validation import build

USUAL_AIRFOIL, _DARRIEUS_AIRFOIL = "NACA 4412", "NACA 0018"  # not translated: airfoils' names
_KEPT_BY_A_DESIGN = {"rotation", "cone_deg", "wake_model", "tip_correction"}
_MOST_FROM_ONE_LENGTH = 4
_USUAL_TIP_SPEED_RATIO = 6.0
_DARRIEUS_CHORD = 0.15  # of the radius


def with_rotor(
    project: Project, values: Mapping[str, Any], airfoils: Sequence[Airfoil] = ()
) -> Project:
    """The project with a newly designed rotor, and the airfoils that it brings.

    What described the old blade goes with it: its pitch and the curves that stood in for it.
    A new blade of the same kind keeps the finish and the straight edge.
    """
    kept = project.rotor.model_dump(include=_KEPT_BY_A_DESIGN)
    rotor = build(HorizontalRotor, kept | dict(values))
    if old := getattr(project.rotor, "blade", None):
        made = old.kept_by(rotor.blade.kind)
        rotor = with_values(rotor, {f"blade.{name}": value for name, value in made.items()})
    return with_values(project, {"rotor": rotor, "airfoils": _joined(project, airfoils)})


def airfoil_named(project: Project, name: str) -> Airfoil:
    """The project's airfoil of this name if it has polars, or else the built-in one."""
    own = (airfoil for airfoil in project.airfoils if airfoil.name == name and airfoil.polars)
    return next(own, None) or builtin_airfoil(name)


def design_ratio(project: Project) -> float:
    """The tip speed ratio to start a design from: the given one, or the present blade's best."""
    machine = resolve(project)
    given = machine.horizontal.spec.design_tip_speed_ratio
    best = given or calculated_curves(machine).best_tip_speed_ratio
    return float(np.clip(np.nan_to_num(best, nan=_USUAL_TIP_SPEED_RATIO), 0.2, 30))


def pipe_start(project: Project) -> PipeDesign:
    """The present rotor's figures and pipe, or a usual pipe and a ratio that suits it."""
    rotor = resolve(project).horizontal.spec
    values = rotor.model_dump(include={"radius_m", "blades"})
    if isinstance(rotor.blade, BladePipe):
        pipe, ratio = (
            rotor.blade.model_dump(include=set(BladePipe.model_fields)),
            design_ratio(project),
        )
    else:
        pipe = usual_pipe(rotor.radius_m, project.workshop.stock_sizes).model_dump()
        ratio = min(design_ratio(project), PipeDesign().design_tip_speed_ratio)
    values["one_length"] = rotor.blades <= _MOST_FROM_ONE_LENGTH
    return build(PipeDesign, {**values, **pipe, "design_tip_speed_ratio": ratio})


def scaled(project: Project, diameter_m: float, scale_thickness: bool = True) -> Project:
    """The project with every length of its rotor scaled to a new diameter."""
    rotor = resolve(project).horizontal.spec
    factor = diameter_m / 2 / rotor.radius_m
    lengths = {f"blade.{path}": size for path, size in rotor.blade.lengths_m().items()}
    if not scale_thickness:
        lengths.pop(f"blade.{rotor.blade.thickness_field}", None)
    lengths["radius_m"] = rotor.radius_m
    changes = {f"rotor.{path}": float(f"{factor * size:.7g}") for path, size in lengths.items()}
    return with_values(project, {**changes, "rotor.todor": None})


def stretched(project: Project, radius_m: float) -> Project:
    """The project with a longer or shorter blade on the same hub, of the same widths and angles.

    The root moves inward only where the hub would take up over half the new radius.
    """
    rotor = resolve(project).horizontal
    # A radius out of range is refused under its own name, before it spoils the blade.
    build(HorizontalRotor, {"radius_m": radius_m, "blade": SheetBlade(length_m=1e-3)}, "rotor")
    root_m = min(rotor.root_m, radius_m * max(rotor.root_m / rotor.radius_m, 0.5))
    moved = rotor.spec.blade.moved_out(rotor.radius_m, root_m, radius_m)
    changes = {f"rotor.blade.{path}": value for path, value in moved.items()}
    return with_values(project, {**changes, "rotor.radius_m": radius_m, "rotor.todor": None})


def with_rotor_kind(project: Project, kind: str) -> Project:
    """The project with a first rotor of the other kind, of the same radius."""
    old = project.rotor
    if kind == old.kind:
        return project
    match wanted := cast(Rotor, kinds_of(Project, "rotor")[kind].model_construct()):
        case HorizontalRotor():
            air, wind_m_s = resolve(project).air, project.analysis.wind_speed_m_s
            airfoil, ratio = airfoil_named(project, USUAL_AIRFOIL), _USUAL_TIP_SPEED_RATIO
            rotor: Rotor = design_station_rotor(old.radius_m, 3, ratio, airfoil, air, wind_m_s)
        case DarrieusRotor():
            airfoil = airfoil_named(project, _DARRIEUS_AIRFOIL)
            sizes = {"radius_m": old.radius_m, "height_m": 2 * old.radius_m}
            chord_m = float(f"{_DARRIEUS_CHORD * old.radius_m:.3g}")
            rotor = build(DarrieusRotor, {**sizes, "chord_m": chord_m, "airfoil": airfoil.name})
        case _:
            assert_never(wanted)
    return with_values(project, {"rotor": rotor, "airfoils": _joined(project, [airfoil])})


def with_blade_kind(project: Project, kind: str) -> Project:
    """The project with its blade made the other way.

    A sheet or a pipe becomes stations of the same shape with the nearest plates or arcs. No other
    shape can be had from a cylinder, so a sheet or a pipe is designed for the same rotor.
    """
    machine = resolve(project)
    rotor, wind_m_s = machine.horizontal, project.analysis.wind_speed_m_s
    if kind == rotor.spec.blade.kind:
        return project
    changes: dict[str, Any]
    wanted = cast(AnyBlade, kinds_of(HorizontalRotor, "blade")[kind].model_construct())
    match wanted:
        case SheetBlade():
            ratio = design_ratio(project)
            new = design_sheet_rotor(rotor.radius_m, rotor.blades, ratio, machine.air, wind_m_s)
            changes = {"rotor.blade": new.blade, "rotor.pitch_deg": 0.0, "rotor.todor": None}
        case PipeBlade():
            new = design_pipe_rotor(pipe_start(project), machine.reynolds_per_m, project.workshop)
            changes = {"rotor.blade": new.blade, "rotor.pitch_deg": 0.0, "rotor.todor": None}
            changes["rotor.design_tip_speed_ratio"] = new.design_tip_speed_ratio
        case StationBlade():
            sections = rotor.at(np.linspace(rotor.root_m, rotor.radius_m, 6))
            used = [rotor.airfoil_at(r_m) for r_m in sections.r_m]
            names = [airfoil.name for airfoil in used]
            blade = station_blade(sections.r_m, sections.chord_m, sections.twist_deg, names)
            blade = with_values(blade, {"drag_allowance": rotor.drag_allowance})
            changes = {"rotor.blade": blade, "airfoils": _joined(project, used)}
        case _:
            assert_never(wanted)
    return with_values(project, changes)


def _joined(project: Project, airfoils: Sequence[Airfoil]) -> tuple[Airfoil, ...]:
    return tuple({each.name: each for each in (*project.airfoils, *airfoils)}.values())
