"""What Checks says of a Darrieus rotor."""

import math
from collections.abc import Iterator

import numpy as np

from windesigner.analysis.darrieus.flow import Case, DarrieusCurves, area_share, solve_turn
from windesigner.analysis.generator.matching_checks import LATE_START_M_S
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GALE_M_S

# Between the measured rotors whose Cp max the model comes near (0.07 and 0.12) and one that it
# overstates (0.28): by half with Wilson's theory alone, and by a fifth with the corrections.
GREATEST_CHORD_RATIO = 0.15
GREATEST_CORRECTED_CHORD_RATIO = 0.2
NOTABLE_SHARE = 0.1
_LEAST_ASPECT_RATIO = 10.0
_LEAST_LIFTING_LINE_RATIO = 4.0
_REYNOLDS_MARGIN = 1.5
_DEAD = 0.25  # of the mean torque at rest
_ROOM_TO_WIDEN = 1.15


def greatest_chord_ratio(rotor: Darrieus) -> float:
    """Chord over radius, up to which the curves are believed."""
    return GREATEST_CORRECTED_CHORD_RATIO if rotor.spec.corrections else GREATEST_CHORD_RATIO


def model_notices(case: Case, curves: DarrieusCurves) -> Iterator[Notice]:
    """Where the streamtube model fails or is outside its range."""
    rotor, ratios, limit = case.rotor, curves.tip_speed_ratio, greatest_chord_ratio(case.rotor)
    if rotor.chord_ratio > limit:
        can_correct = rotor.chord_ratio <= GREATEST_CORRECTED_CHORD_RATIO
        yield Notice(
            "darrieus_chord_too_large",
            "warning",
            "rotor.corrections" if can_correct else "rotor.chord_m",
            "",
            f"Chord over radius is {rotor.chord_ratio:.2f}, too large for this streamtube model "
            f"(up to {limit}). So wide a blade meets curved flow and stalls late, and the curves "
            "can be far out. "
            + (
                "Turn on the corrections for small rotors."
                if can_correct
                else "Use a narrower chord or a larger radius, or measure."
            ),
        )
    if (failed := curves.failed_share > 0).any():
        yield Notice(
            "darrieus_tube_failed",
            "warning" if ratios[failed].min() > curves.runaway_tip_speed_ratio else "error",
            "rotor.chord_m",
            "",
            f"The equations have no solution in some streamtubes at {_span(ratios[failed])}, so "
            "the curves have a gap there. Reduce the chord, the number of blades or the pitch.",
        )
    if (blocked := curves.blocked_share > NOTABLE_SHARE).any():
        working = _is_overloaded(curves)
        yield Notice(
            "darrieus_tube_blocked",
            "warning" if working else "info",
            "rotor.chord_m",
            "",
            f"At {_span(ratios[blocked])} the front blades leave no wind for the rear ones in "
            "part of the rotor. That is beyond the theory, so the curves are only a guide there."
            + (" Fewer or narrower blades load the wind less." if working else ""),
        )
    aspect_ratio = rotor.curve.free_aspect_ratio
    if aspect_ratio and not rotor.spec.corrections:
        yield Notice(
            "darrieus_no_tip_loss",
            "warning" if aspect_ratio < _LEAST_ASPECT_RATIO else "info",
            "rotor.corrections",
            "",
            "Wilson's theory leaves out the loss at the free ends of straight blades, so the real "
            f"power is lower. These are {aspect_ratio:.0f} chords long. Turn on the corrections "
            "for small rotors to allow for it.",
        )
    elif aspect_ratio and aspect_ratio < _LEAST_LIFTING_LINE_RATIO:
        yield Notice(
            "darrieus_blades_too_short",
            "warning",
            "rotor.height_m",
            "",
            f"The blades are only {aspect_ratio:.1f} chords long, too short for the estimate of "
            "the loss at their ends, so the curves can be far out. Make the rotor taller.",
        )


def _is_overloaded(curves: DarrieusCurves) -> bool:
    """Whether the blades block the wind even below their best speed."""
    working = curves.tip_speed_ratio <= curves.best_tip_speed_ratio
    return bool((curves.blocked_share[working] > NOTABLE_SHARE).any())


def _wider_blades(rotor: Darrieus, curves: DarrieusCurves) -> list[str]:
    """That advice, unless another notice asks for the opposite or following it would bring one."""
    limit = greatest_chord_ratio(rotor)
    if (
        _ROOM_TO_WIDEN * rotor.chord_ratio > limit
        or _is_overloaded(curves)
        or curves.failed_share.any()
    ):
        return []
    return [f"wider blades (up to {1000 * limit * rotor.radius_m:.0f} mm)"]


def polar_notices(case: Case, best_ratio: float) -> Iterator[Notice]:
    """Where the polars do not cover what the blades meet at the best tip speed ratio."""
    table, name = case.rotor.polars, case.rotor.airfoil.name
    solved = solve_turn(case, best_ratio)
    pieces, turn = solved.pieces, solved.sections
    reynolds, alpha_deg = np.nan_to_num(turn.reynolds, nan=1.0), turn.alpha_deg
    lowest, highest = table.reynolds_range
    uncovered = (reynolds * _REYNOLDS_MARGIN < lowest) | (reynolds > highest * _REYNOLDS_MARGIN)
    if area_share(pieces, turn, uncovered)[0] > 0.5:
        yield Notice(
            "darrieus_reynolds_outside_polars",
            "warning",
            "rotor.airfoil",
            "",
            f"The blades work at a Reynolds number near {np.median(reynolds[0, 0]):,.0f}, well "
            f"outside the polars of {name}, so the nearest is used. Add one on the Airfoils tab.",
        )
    if case.rotor.airfoil.estimated:
        yield Notice(
            "darrieus_estimated_polars",
            "info",
            "rotor.airfoil",
            "",
            f"The polars of {name} are estimates, least sure past stall. On measured Darrieus "
            "rotors such polars promise too much power below the best tip speed ratio, so the "
            "rotor may start later, and stall sooner on its load, than is shown.",
        )
    least_deg, most_deg = table.given_angles(reynolds)
    extended = (alpha_deg < least_deg) | (alpha_deg > most_deg)
    # Corrected, an estimated polar ends at its stall by design, and the notice above covers it.
    separated = case.rotor.spec.corrections and case.rotor.airfoil.estimated
    if not separated and area_share(pieces, turn, extended)[0] > NOTABLE_SHARE:
        yield Notice(
            "darrieus_angles_outside_polars",
            "warning",
            "rotor.airfoil",
            "",
            f"Even at the best tip speed ratio the blades meet angles beyond the polars of {name}, "
            "where lift and drag are estimated. A Darrieus blade needs data on both sides of "
            "zero; add them on the Airfoils tab.",
        )


def starting_notices(
    case: Case, curves: DarrieusCurves, alone_m_s: float, loaded_m_s: float
) -> Iterator[Notice]:
    """Whether the wind brings the rotor up to speed, given its starting winds without and with
    the generator."""
    assert curves.standing_cq is not None
    weakest, mean = curves.standing_cq[-1].min(), curves.standing_cq[-1].mean()
    dead = " In some positions it stands until the wind veers." if weakest < _DEAD * mean else ""
    if loaded_m_s <= LATE_START_M_S:
        if dead:
            message = f"The rotor starts by itself from about {loaded_m_s:.1f} m/s.{dead}"
            yield Notice("darrieus_dead_positions", "info", "rotor.blades", "", message)
        return
    by_friction = loaded_m_s > alone_m_s + 0.25
    remedies = ["a lower sticking torque"] if by_friction else _wider_blades(case.rotor, curves)
    if case.rotor.blades < 3:
        remedies += [] if _is_overloaded(curves) else ["three blades"]
    advice = (
        "Power and yield take it that a motor runs it up whenever there is wind enough; without "
        "one the yield is far less. Provide such a starter"
        + (f", or try {' or '.join(remedies)}." if remedies else ".")
    )
    field = "generator.sticking_torque_nm" if by_friction else "rotor.blades"
    if math.isfinite(loaded_m_s):
        message = f"The rotor starts by itself only from about {loaded_m_s:.1f} m/s.{dead} {advice}"
        yield Notice("darrieus_starts_late", "warning", field, "", message)
    else:
        why = "does not beat the sticking torque" if by_friction else "all but vanishes"
        message = (
            f"The rotor will not start by itself: somewhere on the way up its torque {why}, even "
            f"in {GALE_M_S:g} m/s. {advice}"
        )
        yield Notice("darrieus_will_not_start", "warning", field, "", message)


def machine_notices(machine: Machine, curves: DarrieusCurves) -> Iterator[Notice]:
    """What the builder has to provide for."""
    rotor, runaway = machine.darrieus.spec, float(curves.runaway_at(GALE_M_S))
    rpm = runaway * GALE_M_S / rotor.radius_m * 30 / np.pi
    race = f" With no load it passes {rpm:.0f} rpm in a gale of {GALE_M_S:g} m/s."
    yield Notice(
        "darrieus_no_furling",
        "warning",
        "rotor.kind",
        "",
        "Nothing furls this rotor: it cannot turn out of the wind"
        + (", and the head in this project is not used." if machine.head else ".")
        + (race if np.isfinite(rpm) else "")
        + " Fit a brake that works without the generator.",
        danger=True,
    )
    if not curves.cp_max > 0:
        remedies = [*_wider_blades(machine.darrieus, curves), "a better airfoil", "less pitch"]
        yield Notice(
            "darrieus_no_power",
            "error",
            "rotor.chord_m",
            "",
            "In the wind that is plotted the rotor gives no power at any speed: drag outweighs "
            f"the drive. Use {', '.join(remedies)} or less strut drag.",
        )
    elif np.isnan(runaway):
        yield Notice(
            "darrieus_no_runaway",
            "warning",
            "rotor.airfoil",
            "",
            f"The rotor still gives power at λ = {curves.tip_speed_ratio[-1]:g}, so its unloaded "
            "speed is unknown. Check the airfoil's drag.",
        )
    for field, message in machine.darrieus.structure.misfits:
        yield Notice("darrieus_fixings_misfit", "warning", f"rotor.{field}", "", message)
    if rotor.rpm:
        yield Notice(
            "darrieus_fixed_rpm",
            "info",
            "rotor.rpm",
            "",
            f"The fixed {rotor.rpm:g} rpm is for the plotted curves only. It does not "
            "hold the rotor: power, top speed and thrust follow the generator, or with none the "
            "best tip speed ratio. Empty it for a rotor whose speed follows the wind.",
        )
    if rotor.shape == "straight" and not rotor.struts.per_blade:
        yield Notice(
            "darrieus_no_struts",
            "warning",
            "rotor.struts.per_blade",
            "",
            "Straight blades need struts, and their drag takes much of the power. Enter them.",
        )


def _span(ratios: Floats) -> str:
    low, high = ratios.min(), ratios.max()
    return f"λ = {low:.3g}" if low == high else f"λ = {low:.3g} to {high:.3g}"
