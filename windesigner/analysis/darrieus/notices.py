"""What Checks says of a Darrieus rotor."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.darrieus.flow import Case, DarrieusCurves, area_share, solve_turn
from windesigner.analysis.darrieus.remedies import (
    CORRECTED,
    NO_PITCH,
    fewer_blades,
    narrower,
    taller,
    wider,
    with_blades,
)
from windesigner.analysis.generator.matching_checks import LATE_START_M_S
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import Machine
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GALE_M_S
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.quantities import Amount
from windesigner.text.quantities import Quantity as Q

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
_FIRST_NARROWING = 0.85


def greatest_chord_ratio(rotor: Darrieus) -> float:
    """Chord over radius, up to which the curves are believed."""
    return GREATEST_CORRECTED_CHORD_RATIO if rotor.spec.corrections else GREATEST_CHORD_RATIO


def model_notices(case: Case, curves: DarrieusCurves) -> Iterator[Notice]:
    """Where the streamtube model fails or is outside its range."""
    rotor, ratios, limit = case.rotor, curves.tip_speed_ratio, greatest_chord_ratio(case.rotor)
    spec = rotor.spec
    lighter = partial(narrower, spec, _FIRST_NARROWING), partial(fewer_blades, spec)
    if rotor.chord_ratio > limit:
        can_correct = rotor.chord_ratio <= GREATEST_CORRECTED_CHORD_RATIO
        within = partial(narrower, spec, limit / rotor.chord_ratio)
        yield Notice(
            "darrieus_chord_too_large",
            "warning",
            "rotor.corrections" if can_correct else "rotor.chord_m",
            msg("The chord is too wide for the model"),
            sentences(
                msg(
                    "Chord over radius is {ratio:.2f}, too large for this streamtube model (up to "
                    "{limit}). So wide a blade meets curved flow and stalls late, and the curves "
                    "can be far out.",
                    ratio=rotor.chord_ratio,
                    limit=limit,
                ),
                msg("Turn on the corrections for small rotors.")
                if can_correct
                else msg("Use a narrower chord or a larger radius, or measure."),
            ),
            remedies=(CORRECTED, within) if can_correct else (within,),
        )
    if (failed := curves.failed_share > 0).any():
        yield Notice(
            "darrieus_tube_failed",
            "warning" if ratios[failed].min() > curves.runaway_tip_speed_ratio else "error",
            "rotor.chord_m",
            msg("The curves have a gap"),
            msg(
                "The equations have no solution in some streamtubes at {ratios}, so the curves "
                "have a gap there. Reduce the chord, the number of blades or the pitch.",
                ratios=_span(ratios[failed]),
            ),
            remedies=(*lighter, NO_PITCH),
        )
    if (blocked := curves.blocked_share > NOTABLE_SHARE).any():
        working = _is_overloaded(curves)
        yield Notice(
            "darrieus_tube_blocked",
            "warning" if working else "info",
            "rotor.chord_m",
            msg("The front blades block the wind"),
            sentences(
                msg(
                    "At {ratios} the front blades leave no wind for the rear ones in part of the "
                    "rotor. That is beyond the theory, so the curves are only a guide there.",
                    ratios=_span(ratios[blocked]),
                ),
                msg("Fewer or narrower blades load the wind less.") if working else "",
            ),
            remedies=lighter if working else (),
        )
    aspect_ratio = rotor.curve.free_aspect_ratio
    if aspect_ratio and not rotor.spec.corrections:
        yield Notice(
            "darrieus_no_tip_loss",
            "warning" if aspect_ratio < _LEAST_ASPECT_RATIO else "info",
            "rotor.corrections",
            msg("The loss at the blades' ends is left out"),
            msg(
                "Wilson's theory leaves out the loss at the free ends of straight blades, so the "
                "real power is lower. These are {length:.0f} chords long. Turn on the corrections "
                "for small rotors to allow for it.",
                length=aspect_ratio,
            ),
            remedies=(CORRECTED,),
        )
    elif aspect_ratio and aspect_ratio < _LEAST_LIFTING_LINE_RATIO:
        yield Notice(
            "darrieus_blades_too_short",
            "warning",
            "rotor.height_m",
            msg("The blades are too short for the model"),
            msg(
                "The blades are only {length:.1f} chords long, too short for the estimate of the "
                "loss at their ends, so the curves can be far out. Make the rotor taller.",
                length=aspect_ratio,
            ),
            remedies=(
                partial(taller, spec, _LEAST_LIFTING_LINE_RATIO / aspect_ratio),
                partial(narrower, spec, aspect_ratio / _LEAST_LIFTING_LINE_RATIO),
            ),
        )


def _is_overloaded(curves: DarrieusCurves) -> bool:
    """Whether the blades block the wind even below their best speed."""
    working = curves.tip_speed_ratio <= curves.best_tip_speed_ratio
    return bool((curves.blocked_share[working] > NOTABLE_SHARE).any())


def _may_widen(rotor: Darrieus, curves: DarrieusCurves) -> bool:
    """Not if another notice asks for the opposite, or wider blades would bring one."""
    return not (
        _ROOM_TO_WIDEN * rotor.chord_ratio > greatest_chord_ratio(rotor)
        or _is_overloaded(curves)
        or curves.failed_share.any()
    )


def _widest(rotor: Darrieus) -> Amount:
    return Q.SIZE.of(greatest_chord_ratio(rotor) * rotor.radius_m, ".0f")


def _wider(rotor: Darrieus) -> Ladder:
    return partial(wider, rotor.spec, greatest_chord_ratio(rotor) / rotor.chord_ratio)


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
            msg("The polars miss the Reynolds number"),
            msg(
                "The blades work at a Reynolds number near {reynolds:,.0f}, well outside the "
                "polars of {name}, so the nearest is used. Add one on the Airfoils tab.",
                reynolds=np.median(reynolds[0, 0]),
                name=name,
            ),
        )
    if case.rotor.airfoil.estimated:
        yield Notice(
            "darrieus_estimated_polars",
            "info",
            "rotor.airfoil",
            msg("The polars are estimates"),
            msg(
                "The polars of {name} are estimates, least sure past stall. On measured Darrieus "
                "rotors such polars promise too much power below the best tip speed ratio, so the "
                "rotor may start later, and stall sooner on its load, than is shown.",
                name=name,
            ),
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
            msg("The blades meet angles beyond the polars"),
            msg(
                "Even at the best tip speed ratio the blades meet angles beyond the polars of "
                "{name}, where lift and drag are estimated. A Darrieus blade needs data on both "
                "sides of zero; add them on the Airfoils tab.",
                name=name,
            ),
        )


def starting_notices(
    case: Case, curves: DarrieusCurves, alone_m_s: float, loaded_m_s: float
) -> Iterator[Notice]:
    """Whether the wind brings the rotor up to speed, given its starting winds without and with
    the generator."""
    assert curves.standing_cq is not None
    weakest, mean = curves.standing_cq[-1].min(), curves.standing_cq[-1].mean()
    dead = (
        msg("In some positions it stands until the wind veers.") if weakest < _DEAD * mean else ""
    )
    wind = Q.WIND_SPEED.of(loaded_m_s, ".1f")
    if loaded_m_s <= LATE_START_M_S:
        if dead:
            message = sentences(
                msg("The rotor starts by itself from about {wind}.", wind=wind), dead
            )
            title = msg("The rotor has dead positions")
            yield Notice("darrieus_dead_positions", "info", "rotor.blades", title, message)
        return
    rotor, by_friction = case.rotor, loaded_m_s > alone_m_s + 0.25
    widen = not by_friction and _may_widen(rotor, curves)
    third = rotor.blades < 3 and not _is_overloaded(curves)
    if math.isfinite(loaded_m_s):
        code, title = "darrieus_starts_late", msg("The rotor starts late")
        fault = sentences(
            msg("The rotor starts by itself only from about {wind}.", wind=wind), dead
        )
    else:
        code, title = "darrieus_will_not_start", msg("The rotor will not start by itself")
        gale = Q.WIND_SPEED.of(GALE_M_S, "g")
        fault = (
            msg(
                "The rotor will not start by itself: somewhere on the way up its torque does not "
                "beat the sticking torque, even in {gale}.",
                gale=gale,
            )
            if by_friction
            else msg(
                "The rotor will not start by itself: somewhere on the way up its torque all but "
                "vanishes, even in {gale}.",
                gale=gale,
            )
        )
    assumed = msg(
        "Power and yield take it that a motor runs it up whenever there is wind enough; without "
        "one the yield is far less."
    )
    ways: list[Remedy | Ladder] = [_wider(rotor)] if widen else []
    yield Notice(
        code,
        "warning",
        "generator.sticking_torque_nm" if by_friction else "rotor.blades",
        title,
        sentences(fault, assumed, _starting_advice(rotor, by_friction, widen, third)),
        remedies=(*ways, with_blades(3)) if third else tuple(ways),
    )


def _starting_advice(rotor: Darrieus, by_friction: bool, widen: bool, third: bool) -> Message:
    if by_friction and third:
        return msg("Provide such a starter, or try a lower sticking torque or three blades.")
    if by_friction:
        return msg("Provide such a starter, or try a lower sticking torque.")
    if widen and third:
        return msg(
            "Provide such a starter, or try wider blades (up to {chord}) or three blades.",
            chord=_widest(rotor),
        )
    if widen:
        return msg(
            "Provide such a starter, or try wider blades (up to {chord}).", chord=_widest(rotor)
        )
    if third:
        return msg("Provide such a starter, or try three blades.")
    return msg("Provide such a starter.")


def machine_notices(machine: Machine, curves: DarrieusCurves) -> Iterator[Notice]:
    """What the builder has to provide for."""
    rotor, runaway = machine.darrieus.spec, float(curves.runaway_at(GALE_M_S))
    rpm = runaway * GALE_M_S / rotor.radius_m * 30 / np.pi
    race = msg(
        "With no load it passes {rpm} in a gale of {gale}.",
        rpm=Q.RPM.of(rpm, ".0f"),
        gale=Q.WIND_SPEED.of(GALE_M_S, "g"),
    )
    yield Notice(
        "darrieus_no_furling",
        "warning",
        "rotor.kind",
        msg("Nothing furls this rotor"),
        sentences(
            msg(
                "Nothing furls this rotor: it cannot turn out of the wind, and the head in this "
                "project is not used."
            )
            if machine.head
            else msg("Nothing furls this rotor: it cannot turn out of the wind."),
            race if np.isfinite(rpm) else "",
            msg("Fit a brake that works without the generator."),
        ),
        danger=True,
    )
    if not curves.cp_max > 0:
        widen = _may_widen(machine.darrieus, curves)
        advice = (
            msg(
                "Use wider blades (up to {chord}), a better airfoil, less pitch or less strut "
                "drag.",
                chord=_widest(machine.darrieus),
            )
            if widen
            else msg("Use a better airfoil, less pitch or less strut drag.")
        )
        yield Notice(
            "darrieus_no_power",
            "error",
            "rotor.chord_m",
            msg("The rotor gives no power"),
            sentences(
                msg(
                    "In the wind that is plotted the rotor gives no power at any speed: drag "
                    "outweighs the drive."
                ),
                advice,
            ),
            masks=True,
            remedies=(NO_PITCH, _wider(machine.darrieus)) if widen else (NO_PITCH,),
        )
    elif np.isnan(runaway):
        yield Notice(
            "darrieus_no_runaway",
            "warning",
            "rotor.airfoil",
            msg("The unloaded speed is unknown"),
            msg(
                "The rotor still gives power at λ = {ratio:g}, so its unloaded speed is "
                "unknown. Check the airfoil's drag.",
                ratio=curves.tip_speed_ratio[-1],
            ),
        )
    yield from machine.fit_notices
    if rotor.rpm:
        yield Notice(
            "darrieus_fixed_rpm",
            "info",
            "rotor.rpm",
            msg("The fixed speed is for the plots only"),
            msg(
                "The fixed {rpm} is for the plotted curves only. It does not hold the rotor: "
                "power, top speed and thrust follow the generator, or with none the best tip speed "
                "ratio. Empty it for a rotor whose speed follows the wind.",
                rpm=Q.RPM.of(rotor.rpm, "g"),
            ),
        )
    if rotor.shape == "straight" and not rotor.struts.per_blade:
        yield Notice(
            "darrieus_no_struts",
            "warning",
            "rotor.struts.per_blade",
            msg("The blades have no struts"),
            msg("Straight blades need struts, and their drag takes much of the power. Enter them."),
            remedies=(
                Remedy(
                    msg("Give each blade two struts"),
                    {"rotor.struts.per_blade": 2},
                    msg("Check their width and their drag coefficient on the Rotor tab."),
                ),
            ),
        )


def _span(ratios: Floats) -> Text:
    low, high = ratios.min(), ratios.max()
    return (
        f"λ = {low:.3g}" if low == high else msg("λ = {low:.3g} to {high:.3g}", low=low, high=high)
    )
