"""The step of the chain that checks the tower, and what it has to say."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.notices import NEAR_RESONANCE
from windesigner.analysis.strength.reserves import Reserve, figure
from windesigner.analysis.tower.check import (
    BUCKLING,
    GIN_POLE,
    GUYS,
    LIFTING,
    LYING,
    PIPE,
    TowerCheck,
)
from windesigner.machine.machine import Machine
from windesigner.machine.tower import Tower, tower_of
from windesigner.notices import Notice
from windesigner.text.quantities import Quantity as Q

LEAST_GAP_M = 0.15  # between the blades and the highest guys
_STEEPEST = 4.0  # the highest guy's height over the anchor radius
_FAILURES = {
    PIPE: ("tower_bends", "pipe_diameter_m", "The tower's pipe", "bends"),
    BUCKLING: ("tower_buckles", "guy_heights_m", "The tower's pipe", "buckles"),
    GUYS: ("guy_breaks", "guy_diameter_m", "A guy", "breaks"),
    LYING: ("tower_bends_raised", "pipe_diameter_m", "The tower's pipe", "bends"),
    LIFTING: ("lifting_guy_breaks", "guy_diameter_m", "The lifting guy", "breaks"),
    GIN_POLE: ("gin_pole_buckles", "gin_pole_diameter_m", "The gin pole", "buckles"),
}


def tower_check_of(
    machine: Machine, strength: Strength | None
) -> tuple[TowerCheck | None, list[Notice]]:
    """The tower under the cases of the strength check, or else the notices of why it failed."""
    tower = tower_of(machine)
    if tower is None:
        return None, []
    check = TowerCheck(tower, ())
    try:
        check = TowerCheck.of(tower, strength.cases) if strength else check
        warnings = [*geometry_notices(tower), *_notices(check, strength)]
    except np.linalg.LinAlgError:
        message = "The tower could not be calculated. Check the sizes of its pipe and its guys."
        failure = Notice("tower_unknown", "error", "tower", "", message)
        return None, [*geometry_notices(tower), failure]
    return replace(check, warnings=tuple(warnings)), []


def geometry_notices(tower: Tower) -> Iterator[Notice]:
    """What cannot be built as it is given."""
    heights, sweep, given = tower.guy_heights_m, tower.sweep_m, tower.spec.guy_heights_m
    highest = sweep - tower.usual_gap_m
    close = int(
        np.argmax(heights >= sweep if heights[-1] >= sweep else heights > sweep - LEAST_GAP_M)
    )
    field = f"tower.guy_heights_m[{close}]" if given else "tower.guy_heights_m"
    remedy = f"Fix them at {highest:.2f} m or lower, or raise the hub."
    if highest <= 0:
        message = "There is no room for guys below the rotor. Raise the hub."
        where = "site.hub_height_m" if tower.machine.site else "site"
        yield Notice("no_room_for_guys", "error", where, "", message, danger=True)
    elif not tower.stands:
        message = (
            f"The guys at {heights[-1]:g} m do not meet a tower of {tower.height_m:g} m. {remedy}"
        )
        field = f"tower.guy_heights_m[{len(given) - 1}]" if given else field
        yield Notice("guy_above_tower", "error", field, "", message, danger=True)
    elif heights[-1] >= sweep:
        message = (
            f"The guys at {heights[close]:g} m are inside the rotor's sweep, which comes down to "
            f"{sweep:.2f} m: the blades would strike them. {remedy}"
        )
        yield Notice("guy_in_sweep", "error", field, "", message, danger=True)
    elif heights[-1] > sweep - LEAST_GAP_M:
        message = (
            f"The blades pass only {1000 * (sweep - heights[-1]):.0f} mm above the guys. {remedy}"
        )
        yield Notice("guy_near_blades", "warning", field, "", message)

    radius, raising = tower.anchor_radius_m, tower.raising
    if radius <= tower.pipe.diameter_m:
        message = "The anchors lie at the foot of the pipe, so the guys cannot hold it upright."
        yield Notice("anchors_at_foot", "error", "tower.anchor_radius_m", "", message, danger=True)
    elif heights[-1] > _STEEPEST * radius:
        message = (
            "The guys are so steep that a little slack or a settling anchor lets the tower lean "
            f"far. Set the anchors {heights[-1] / 2:.1f} m or more from the foot if there is room."
        )
        yield Notice("steep_guys", "warning", "tower.anchor_radius_m", "", message)
    if raising.winch_distance_m < raising.gin_pole_m:
        message = (
            f"The gin pole of {raising.gin_pole_m:g} m comes down beyond the winch's anchor at "
            f"{raising.winch_distance_m:g} m. Move the winch out, or shorten the pole."
        )
        yield Notice("winch_under_gin_pole", "error", "tower.winch_distance_m", "", message)
    if (stub := tower.stub) and stub.diameter_m > tower.bore_m:
        message = (
            f"The stub that the head turns on, of {1000 * stub.diameter_m:.1f} mm, does not go "
            f"into the tower's pipe, which has a bore of {1000 * tower.bore_m:.1f} mm."
        )
        yield Notice("stub_too_thick", "error", "tower.pipe_diameter_m", "", message)


def _notices(check: TowerCheck, strength: Strength | None) -> Iterator[Notice]:
    tower = check.tower
    if tower.machine.site is None:
        message = (
            f"With no site the tower is {tower.height_m:g} m high, in a gust of "
            f"{tower.machine.storm.gust_m_s:g} m/s. Add a site to give its height and its storm."
        )
        yield Notice("tower_without_site", "warning", "site", "", message)
    if not (check.cases and strength):
        if tower.stands:
            message = "The tower is not checked, because the loads on its top are not known."
            yield Notice("tower_unknown", "warning", "tower", "", message)
        return
    yield from (_short(each) for each in check.reserves if not each.margin >= 1)
    uplift, level = check.anchor_loads_n
    message = (
        f"Each anchor must hold {uplift:.0f} N upward and {level:.0f} N sideways, in a storm or "
        "while raising, with a good margin. What it holds depends on the soil, which is not "
        "checked."
    )
    yield Notice("anchor_loads", "info", "tower.anchor_radius_m", "", message)
    generator = tower.machine.generator
    if generator and generator.mass_is_estimated and tower.spec.head_mass_kg is None:
        message = (
            f"The mass on the tower, {tower.head_mass_kg:.3g} kg, rests on a guess of "
            f"{generator.mass_kg:.2g} kg for the generator. Weigh it before you raise the tower."
        )
        yield Notice("tower_mass_guessed", "info", "tower.head_mass_kg", "", message)
    slack, taut, usual = *_swaying_rpm(check), strength.fastest(LOADED)
    sways = f"The tower sways in step with the rotor at {slack:.0f} to {taut:.0f} rpm."
    if dwells_in_resonance(check, strength):
        message = (
            f"{sways} That is about its top loaded speed, where it stays in every strong wind. "
            "Thicker guys or anchors further out raise that speed, and the reverse lowers it."
        )
        yield Notice("tower_resonance", "warning", "tower.guy_diameter_m", "", message)
    elif usual and slack < usual.rpm:
        message = f"{sways} It passes through that speed, so balance the rotor well."
        yield Notice("tower_resonance", "info", "tower.guy_diameter_m", "", message)


def _swaying_rpm(check: TowerCheck) -> tuple[float, float]:
    return 60 * check.frequencies_hz[0], 60 * check.taut_frequencies_hz[0]


def dwells_in_resonance(check: TowerCheck, strength: Strength) -> bool:
    """Whether the rotor's top loaded speed is that of the tower's lowest frequency."""
    (slack, taut), usual = _swaying_rpm(check), strength.fastest(LOADED)
    return bool(usual and (1 - NEAR_RESONANCE) * slack < usual.rpm < (1 + NEAR_RESONANCE) * taut)


def _short(reserve: Reserve) -> Notice:
    code, field, subject, fails = _FAILURES[reserve.part]
    unit, gives_way = "MPa" if reserve.quantity is Q.STRESS else "N", not reserve.reserve >= 1
    figures = f"({reserve.case}): {reserve.load:.0f} {unit} against {reserve.bears:.0f} {unit}"
    message = (
        f"{subject} {fails} {figures}."
        if gives_way
        else f"{subject} has a reserve of only {figure(reserve.reserve)} before it {fails} "
        f"{figures}, where {reserve.wanted:g} is wanted."
    )
    message += " Try Size the tower, on the Tower tab."
    return Notice(
        code, "error" if gives_way else "warning", f"tower.{field}", "", message, danger=gives_way
    )
