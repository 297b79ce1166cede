"""Checks in plain words on how a rotor starts, and on how well its load suits it."""

from collections.abc import Iterator

import numpy as np

from windesigner.analysis.generator.load_advice import load_advice, what_would_suit
from windesigner.analysis.generator.load_remedies import LoadWays, rewound
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.working_points import (
    EVERYDAY_WINDS_M_S,
    RACING_SHARE,
    STALLED_SHARE,
    WorkingPoints,
    everyday_shares,
)
from windesigner.jobs import Job
from windesigner.model.paths import value_at, with_values
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.physics.arrays import Floats
from windesigner.text.message import Field, msg, sentences
from windesigner.text.quantities import Quantity as Q

LATE_START_M_S = 4.0
_SIDEWAYS_DEG = 45  # a pitch from which more does not help
_PITCH_STEPS_DEG = (1, 2, 3, 4, 6, 8, 10)


def check_starting(
    drive: Drive, points: WorkingPoints, starting_m_s: float, cut_in_m_s: float
) -> list[Notice]:
    """Whether the rotor starts by itself, and in time to use the wind that could charge."""
    field = "generator.sticking_torque_nm"
    never = np.isnan(starting_m_s)
    if drive.run_up_by_motor:
        return []  # its own checks say how it starts
    title = msg("The rotor does not start")
    if drive.least_run_up_cq <= 0:
        message = msg(
            "The rotor does not start: somewhere in the run-up the wind gives it no forward "
            "torque. Set the blades at a larger angle."
        )
        return [
            Notice("never_starts", "error", "rotor.pitch_deg", title, message, remedies=(_steeper,))
        ]
    if np.isnan(drive.least_run_up_cq) or np.isnan(points.yaw_deg).any():
        return []
    target = max(np.nan_to_num(cut_in_m_s), LATE_START_M_S)
    if starting_m_s <= target + 0.25:
        return []
    allowed = drive.generator.spec.sticking_torque_nm * (target / drive.starting_wind_m_s) ** 2
    advice = msg(
        "To start at {wind}, bring the sticking torque down to {torque}, or make the blades wider "
        "and steeper at the root.",
        wind=Q.WIND_SPEED.of(target, ".1f"),
        torque=Q.MOMENT.of(allowed, 2),
    )
    ways = (_steeper, _direct_drive)
    if never:
        opening = msg("The rotor never overcomes the generator's sticking torque.")
        return [
            Notice("never_starts", "error", field, title, sentences(opening, advice), remedies=ways)
        ]
    opening = msg(
        "The rotor stands still until the wind reaches {wind}.",
        wind=Q.WIND_SPEED.of(starting_m_s, ".1f"),
    )
    title = msg("The rotor starts late")
    return [
        Notice("starts_late", "warning", field, title, sentences(opening, advice), remedies=ways)
    ]


def _steeper(project: Project, job: Job) -> Iterator[Remedy]:
    """Only a calculated curve shows what a larger angle costs once the rotor runs."""
    if getattr(project.rotor, "curve_source", None) != "bem":
        return
    pitch = value_at(project, "rotor.pitch_deg")
    start = round(pitch) if 0 <= pitch < _SIDEWAYS_DEG else 0
    for step in _PITCH_STEPS_DEG if start == round(pitch) else (0, *_PITCH_STEPS_DEG):
        yield Remedy(
            msg("Set the pitch to {angle}", angle=Q.ANGLE.of(start + step, "g")),
            {"rotor.pitch_deg": float(start + step)},
            msg("That also changes the rotor's best speed and its power."),
        )


def _direct_drive(project: Project, job: Job) -> Iterator[Remedy]:
    """A gear multiplies the sticking torque, which more turns do not."""
    spec = project.generator
    if spec and spec.gear_ratio > 1 and (found := rewound(spec, spec.gear_ratio)):
        generator, _, aside = found
        direct = with_values(generator, {"gear_ratio": 1.0, "gear_efficiency": 1.0})
        yield Remedy(msg("Rewind it to do without the gear"), {"generator": direct}, aside)


def check_matching(drive: Drive, points: WorkingPoints) -> list[Notice]:
    """Whether the load stalls the rotor, lets it race, or never takes power at all."""
    wind, ways = points.wind_speed_m_s, LoadWays(drive, points)
    if (lost := np.isnan(points.rpm)).any():
        message = msg(
            "No working point was found at {wind}: the rotor's curves or the head's yaw are not "
            "known there. Mend what Checks says of those first.",
            wind=Q.WIND_SPEED.of(wind[lost][0], ".1f"),
        )
        return [
            Notice(
                "no_working_point", "error", "generator", msg("No working point was found"), message
            )
        ]
    if not drive.curves.cp_max > 0:
        message = msg(
            "The rotor gives no power at any speed, so it drives nothing. Check its blades."
        )
        return [
            Notice(
                "never_charges",
                "error",
                "rotor",
                msg("The rotor gives no power"),
                message,
                remedies=(_steeper,),
            )
        ]
    if not (points.electrical_w > 0).any():
        if not (drive.run_up_by_motor or points.rpm.any()):
            return []  # it never starts, which has been said
        advice = load_advice(ways, heavier=True, at_cut_in=True)
        opening = msg(
            "The rotor never reaches the {speed} at which the generator begins to charge.",
            speed=Q.RPM.of(drive.generator.cut_in_rpm, ".0f"),
        )
        title = msg("The generator never charges")
        explanation = sentences(opening, advice.what_to_do, what_would_suit(ways))
        return [
            Notice(
                "never_charges", "error", advice.field, title, explanation, remedies=advice.remedies
            )
        ]

    notices = []
    first_m_s = float(wind[points.electrical_w > 0][0])
    if drive.run_up_by_motor and first_m_s > EVERYDAY_WINDS_M_S[1]:
        message = msg(
            "Nothing is charged below {wind}: the generator is too large for this rotor. Lower "
            "its sticking torque, or press Match to the rotor.",
            wind=Q.WIND_SPEED.of(first_m_s, ".0f"),
        )
        title, field = msg("It charges only in strong winds"), "generator.sticking_torque_nm"
        remedies = load_advice(ways, heavier=True, at_cut_in=True).remedies
        notices.append(Notice("charges_late", "error", field, title, message, remedies=remedies))

    slow, fast = everyday_shares(drive, points)
    if slow.min() < STALLED_SHARE:
        notices.append(_mismatch(ways, slow, races=False))
    if fast.min() < RACING_SHARE:
        notices.append(_mismatch(ways, fast, races=True))
    return notices


def _mismatch(ways: LoadWays, shares: Floats, *, races: bool) -> Notice:
    drive, points, worst = ways.drive, ways.points, int(np.argmin(shares))
    # The wind in which the cut-in speed is the rotor's best speed: about 4 m/s in a good match.
    best_rpm = float(drive.rpm(np.array(drive.curves.best_tip_speed_ratio), np.ones(())))
    suited_m_s = drive.generator.cut_in_rpm / best_rpm
    at_cut_in = suited_m_s > 5.0 if races else suited_m_s < 3.5
    advice = load_advice(ways, heavier=races, at_cut_in=at_cut_in)
    figures: dict[str, Field] = {
        "wind": Q.WIND_SPEED.of(points.wind_speed_m_s[worst], ".1f"),
        "ratio": float(points.tip_speed_ratio[worst]),
        "best": float(drive.best_in(points.normal_wind_m_s[worst])[1]),
        "share": Q.FRACTION.of(max(shares[worst], 0), ".0f"),
    }
    if races:
        code, title = "rotor_races", msg("The rotor races")
        opening = msg(
            "The load is too light and the rotor races: at {wind} it runs at λ = {ratio:.1f} "
            "instead of {best:.1f}, and gives {share} of the power that it could.",
            **figures,
        )
    else:
        code, title = "load_stalls_rotor", msg("The load stalls the rotor")
        opening = msg(
            "The load stalls the rotor: at {wind} it runs at λ = {ratio:.1f} instead of "
            "{best:.1f}, and gives {share} of the power that it could.",
            **figures,
        )
    suited = what_would_suit(ways) if at_cut_in and races else ""
    explanation = sentences(opening, advice.what_to_do, suited)
    return Notice(code, "warning", advice.field, title, explanation, remedies=advice.remedies)
