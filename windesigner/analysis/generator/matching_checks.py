"""Checks in plain words on how a rotor starts, and on how well its load suits it."""

import numpy as np

from windesigner.analysis.generator.gearing import what_would_suit
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

# The winds that bring most of the energy. Below them every battery load runs fast, and above
# them a stall does no harm.
EVERYDAY_WINDS_M_S = (5.0, 10.0)
# The share of Cp max under which a rotor counts as stalled (too slow) or racing (too fast).
STALLED_SHARE = 0.7
RACING_SHARE = 0.75
LATE_START_M_S = 4.0


def everyday_shares(drive: Drive, points: WorkingPoints) -> tuple[Floats, Floats]:
    """The share of Cp max where the rotor charges too slowly and where too fast; elsewhere 1."""
    low, high = EVERYDAY_WINDS_M_S
    wind, (most, best) = points.wind_speed_m_s, drive.best_in(points.normal_wind_m_s)
    counts = (wind >= low) & (wind <= high) & (most > 0)
    share = np.divide(points.cp, most, out=np.ones_like(most), where=counts)
    # A load can also bring a motor-started rotor to a stop.
    stopped = drive.run_up_by_motor & (points.normal_wind_m_s > drive.cut_in_wind_m_s)
    slow = (points.tip_speed_ratio < best) & ((points.electrical_w > 0) | stopped)
    return np.where(slow, share, 1.0), np.where(points.tip_speed_ratio > best, share, 1.0)


def check_starting(
    drive: Drive, points: WorkingPoints, starting_m_s: float, cut_in_m_s: float
) -> list[Notice]:
    """Whether the rotor starts by itself, and in time to use the wind that could charge."""
    field = "generator.sticking_torque_nm"
    never = np.isnan(starting_m_s)
    if drive.run_up_by_motor:
        return []  # its own checks say how it starts
    if drive.least_run_up_cq <= 0:
        message = msg(
            "The rotor does not start: somewhere in the run-up the wind gives it no forward "
            "torque. Set the blades at a larger angle."
        )
        return [Notice("never_starts", "error", "rotor.pitch_deg", "", message)]
    if np.isnan(drive.least_run_up_cq) or np.isnan(points.yaw_deg).any():
        return []
    target = max(np.nan_to_num(cut_in_m_s), LATE_START_M_S)
    if starting_m_s <= target + 0.25:
        return []
    allowed = drive.generator.spec.sticking_torque_nm * (target / drive.starting_wind_m_s) ** 2
    remedy = msg(
        "To start at {target}, bring the sticking torque down to {allowed}, or make the blades "
        "wider and steeper at the root.",
        target=Q.WIND_SPEED.of(target, ".1f"),
        allowed=Q.MOMENT.of(allowed, 2),
    )
    if never:
        message = msg(
            "The rotor never overcomes the generator's sticking torque. {remedy}", remedy=remedy
        )
        return [Notice("never_starts", "error", field, "", message)]
    message = msg(
        "The rotor stands still until the wind reaches {starting}. {remedy}",
        starting=Q.WIND_SPEED.of(starting_m_s, ".1f"),
        remedy=remedy,
    )
    return [Notice("starts_late", "warning", field, "", message)]


def check_matching(drive: Drive, points: WorkingPoints) -> list[Notice]:
    """Whether the load stalls the rotor, lets it race, or never takes power at all."""
    wind = points.wind_speed_m_s
    if (lost := np.isnan(points.rpm)).any():
        message = msg(
            "No working point was found at {wind}: the rotor's curves or the head's yaw are not "
            "known there. Mend what Checks says of those first.",
            wind=Q.WIND_SPEED.of(wind[lost][0], ".1f"),
        )
        return [Notice("no_working_point", "error", "generator", "", message)]
    if not drive.curves.cp_max > 0:
        message = msg(
            "The rotor gives no power at any speed, so it drives nothing. Check its blades."
        )
        return [Notice("never_charges", "error", "rotor", "", message)]
    if not (points.electrical_w > 0).any():
        if not (drive.run_up_by_motor or points.rpm.any()):
            return []  # it never starts, which has been said
        field, remedy = drive.generator.remedy(heavier=True, at_cut_in=True)
        message = msg(
            "The rotor never reaches the {cut_in_rpm} at which the generator begins to charge. "
            "{remedy}{drive}",
            cut_in_rpm=Q.RPM.of(drive.generator.cut_in_rpm, ".0f"),
            remedy=remedy,
            drive=what_would_suit(drive),
        )
        return [Notice("never_charges", "error", f"generator.{field}", "", message)]

    notices = []
    first_m_s = float(wind[points.electrical_w > 0][0])
    if drive.run_up_by_motor and first_m_s > EVERYDAY_WINDS_M_S[1]:
        message = msg(
            "Nothing is charged below {first}: the generator is too large for this rotor. Lower "
            "its sticking torque, or press Match to the rotor.",
            first=Q.WIND_SPEED.of(first_m_s, ".0f"),
        )
        notices.append(Notice("charges_late", "error", "generator.sticking_torque_nm", "", message))

    slow, fast = everyday_shares(drive, points)
    best = drive.curves.best_tip_speed_ratio
    # The wind in which the cut-in speed is the rotor's best speed: about 4 m/s in a good match.
    suited_m_s = drive.generator.cut_in_rpm / float(drive.rpm(np.array(best), np.ones(())))
    cases = (
        ("load_stalls_rotor", msg("The load stalls the rotor"), slow, STALLED_SHARE, False),
        ("rotor_races", msg("The load is too light and the rotor races"), fast, RACING_SHARE, True),
    )
    for code, headline, shares, limit, heavier in cases:
        worst = int(np.argmin(shares))
        if shares[worst] < limit:
            at_cut_in = suited_m_s > 5.0 if heavier else suited_m_s < 3.5
            field, remedy = drive.generator.remedy(heavier=heavier, at_cut_in=at_cut_in)
            best = float(drive.best_in(points.normal_wind_m_s[worst])[1])
            message = msg(
                "{headline}: at {wind} it runs at λ = {tip_speed_ratio:.1f} instead of {best:.1f}, "
                "and gives {shares} of the power that it could. {remedy}",
                headline=headline,
                wind=Q.WIND_SPEED.of(wind[worst], ".1f"),
                tip_speed_ratio=points.tip_speed_ratio[worst],
                best=best,
                shares=Q.FRACTION.of(max(shares[worst], 0), ".0f"),
                remedy=remedy,
            )
            if at_cut_in and heavier:
                message += what_would_suit(drive)
            notices.append(Notice(code, "warning", f"generator.{field}", "", message))
    return notices
