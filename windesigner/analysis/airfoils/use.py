"""Which airfoils a design has, and the Reynolds numbers at which its rotor uses them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from windesigner.machine.airfoils.chord_line import on_chord_line
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q

_BUILT_IN = " (built in)"  # not translated: the end of an id
LIGHT_WIND_M_S = 3.0
STRONG_WIND_M_S = 12.0
OVERSPEED = 1.5
"""An unloaded rotor turns about this much faster than at its best."""
USUAL_TIP_SPEED_RATIO = 5.0
WORKING_DEG = (0.0, 8.0)
DOUBTFUL_SHARE = 0.25
_NOTABLE_TILT_DEG = 0.25
_NOTABLE_STRETCH = 0.005


@dataclass(frozen=True)
class ReynoldsMet:
    """From the slowest section in a light wind to the fastest, unloaded, in a strong one."""

    low: float
    typical: float  # at three quarters of the radius, or a Darrieus rotor's widest point
    high: float


def built_in_id(section: Airfoil) -> str:
    """The `name` under which one of a rotor's own sections is listed beside the project's."""
    return section.name + _BUILT_IN


def is_built_in(airfoil: Airfoil) -> bool:
    """Whether a listed airfoil has such an id."""
    return airfoil.name.endswith(_BUILT_IN)


def copy_to_edit(airfoil: Airfoil) -> Airfoil:
    """A listed airfoil as a project would hold it."""
    return with_value(airfoil, "name", airfoil.name.removesuffix(_BUILT_IN))


def listed_airfoils(project: Project) -> tuple[Airfoil, ...]:
    """The built-in plates if the blade is a sheet, then the project's own airfoils."""
    rotor = resolve(project).rotor
    finish = {"drag_allowance": rotor.drag_allowance}
    plates = (p.model_copy(update={"name": built_in_id(p), **finish}) for p in rotor.built_in)
    taken = {each.name for each in project.airfoils}
    return (*(plate for plate in plates if plate.name not in taken), *project.airfoils)


def chosen_airfoil(project: Project, name: str) -> Airfoil:
    """The listed airfoil of this name, or else the one on the blade's outer part."""
    listed, rotor = listed_airfoils(project), resolve(project).rotor
    main = rotor.airfoil_at(0.75 * rotor.radius_m).name
    by_name = {each.name: each for each in listed}
    return by_name.get(name) or by_name.get(main) or listed[0]


def reynolds_met(project: Project, best_tip_speed_ratio: float = math.nan) -> ReynoldsMet:
    """The Reynolds numbers of the turning rotor; a usual tip speed ratio stands in for NaN."""
    ratio = best_tip_speed_ratio if best_tip_speed_ratio > 0 else USUAL_TIP_SPEED_RATIO
    machine, wind = resolve(project), project.analysis.wind_speed_m_s
    light, strong = min(wind, LIGHT_WIND_M_S), max(wind, STRONG_WIND_M_S)
    met = machine.rotor.speeds_times_chords(ratio, OVERSPEED * ratio, (light, wind, strong))
    viscosity = machine.air.kinematic_viscosity_m2_s
    return ReynoldsMet(*(float(value / viscosity) for value in met))


def is_doubtful(airfoil: Airfoil) -> bool:
    """Whether NeuralFoil had low confidence at many of the angles where a blade works."""
    low, high = WORKING_DEG
    doubts = [
        alpha in polar.doubtful_deg
        for polar in airfoil.polars
        for alpha in polar.alpha_deg
        if low <= alpha <= high
    ]
    return sum(doubts) > DOUBTFUL_SHARE * len(doubts)


def airfoil_warnings(project: Project) -> tuple[Notice, ...]:
    """What is doubtful about the polars or the outline of each airfoil on the blade."""
    used = set(project.rotor.airfoil_references().values())
    return tuple(
        notice
        for index, airfoil in enumerate(project.airfoils)
        if airfoil.name in used
        for notice in _notices(airfoil, f"airfoils[{index}]")
    )


def _notices(airfoil: Airfoil, path: str) -> Iterator[Notice]:
    if is_doubtful(airfoil):
        yield Notice(
            "airfoil_low_confidence",
            "warning",
            f"{path}.polars",
            msg("The computed polars are doubtful"),
            msg(
                "NeuralFoil has low confidence in “{name}” at the angles where a blade works, so "
                "the rotor's curves are doubtful. Use a measured polar or a more usual shape.",
                name=airfoil.name,
            ),
        )
    line, field = on_chord_line(airfoil), f"{path}.outline"
    if abs(line.tilt_deg) >= _NOTABLE_TILT_DEG:
        message = sentences(
            msg(
                "The outline of “{name}” has its chord {tilt} off the x axis. It is turned onto "
                "its chord line, from nose to tail, to which all blade angles refer.",
                name=airfoil.name,
                tilt=Q.ANGLE.of(abs(line.tilt_deg), ".1f"),
            ),
            msg(
                "By their angle of zero lift its polars count from the x axis, so their angles are "
                "moved by {shift:+.1f}°.",
                shift=line.shift_deg,
            )
            if line.shift_deg
            else msg("By their angle of zero lift its polars count from that line."),
            msg("To be sure, compute polars for it anew."),
        )
        yield Notice(
            "outline_tilted", "warning", field, msg("An airfoil's outline is tilted"), message
        )
    elif abs(line.chord - 1) >= _NOTABLE_STRETCH:
        message = msg(
            "The outline of “{name}” is {chord:.3g} chords long, and is scaled to one chord.",
            name=airfoil.name,
            chord=line.chord,
        )
        yield Notice(
            "outline_scaled", "info", field, msg("An airfoil's outline is rescaled"), message
        )
