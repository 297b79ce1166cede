"""The electrical power curve: the working point in each wind, at the head's yaw in that wind."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.curves import RotorCurves
from windesigner.analysis.generator.kinds import check_generator
from windesigner.analysis.generator.matching import WorkingLine
from windesigner.analysis.generator.matching_checks import check_matching, check_starting
from windesigner.analysis.generator.rotor_power import YawAt
from windesigner.analysis.generator.working_points import WorkingPoints, working_points
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GALE_M_S, TOP_WIND_M_S
from windesigner.physics.generator.shaft_power import normal_wind

# Peak power is the most in winds up to this. Stronger ones are too rare to rate a machine by.
RATING_WIND_M_S = GALE_M_S
STANDARD_WIND_M_S = 11.0  # in which makers state their power
_FINE_WIND = np.append(np.arange(300) / 20, np.linspace(15, TOP_WIND_M_S, 126))
_STEP_M_S = 0.002


@dataclass(frozen=True, eq=False)
class PowerCurve(WorkingPoints):
    """The points at the winds that the machine asks for. A wind never reached is NaN."""

    fine: WorkingPoints  # from 0 to 40 m/s, whatever was asked for; all figures come from it
    starting_wind_m_s: float
    charging_wind_m_s: float  # from rest, so never below the starting wind
    cut_in_wind_m_s: float  # down to which a rotor that already turns keeps charging
    rated_power_w: float  # the peak power
    rated_wind_m_s: float  # the least wind that gives it
    warnings: tuple[Notice, ...] = ()

    @property
    def power_at_11_w(self) -> float:
        return float(np.interp(STANDARD_WIND_M_S, self.fine.wind_speed_m_s, self.fine.electrical_w))

    @property
    def is_still_rising(self) -> bool:
        """Whether the peak power is only that at the end of the range."""
        return self.rated_wind_m_s >= RATING_WIND_M_S


def power_curve(
    machine: Machine, curves: RotorCurves, line: WorkingLine, yaw_at: YawAt
) -> PowerCurve:
    """Follow the stable point reached from rest, and check how well the parts are matched."""
    drive = line.drive
    normal = normal_wind(_FINE_WIND, yaw_at(_FINE_WIND))
    starting = _free_wind(drive.starting_wind_m_s, normal)
    cut_in = _free_wind(drive.cut_in_wind_m_s, normal)

    # The power can jump at these two winds, so each gets a point close on either side.
    close = np.add.outer([starting, cut_in], [-_STEP_M_S, _STEP_M_S]).ravel()
    wind = np.union1d(_FINE_WIND, close[(close > 0) & (close < TOP_WIND_M_S)])
    asked = np.array(machine.analysis.wind_speeds_m_s or np.arange(51) / 2, dtype=float)
    both = np.append(wind, asked)
    points = working_points(drive, both, yaw_at(both))
    fine = points.part(slice(len(wind)))

    charging = rated_wind = np.nan
    if (gives := fine.electrical_w > 0).any():
        first = int(np.argmax(gives))
        charging = max(float(wind[first]) - _STEP_M_S, 0.0)
    rating = fine.electrical_w[wind <= RATING_WIND_M_S]
    rated_power = float(rating.max())
    warnings = check_starting(drive, fine, starting, cut_in) + check_matching(drive, fine)
    rated = int(np.argmax(rating >= rated_power * (1 - 1e-6)))
    warnings += check_generator(machine, drive, fine, rated)
    if rated_power > 0:
        rated_wind = float(wind[rated])
    return PowerCurve(
        **vars(points.part(slice(len(wind), None))),
        fine=fine,
        starting_wind_m_s=starting,
        charging_wind_m_s=charging,
        cut_in_wind_m_s=cut_in,
        rated_power_w=rated_power,
        rated_wind_m_s=rated_wind,
        warnings=tuple(warnings),
    )


def _free_wind(wanted_m_s: float, normal_m_s: Floats) -> float:
    """The least wind whose part normal to the rotor is the wanted one, or NaN."""
    if not (enough := normal_m_s >= wanted_m_s).any():
        return np.nan
    end = int(np.argmax(enough))
    span = slice(max(end - 1, 0), end + 1)
    return float(np.interp(wanted_m_s, normal_m_s[span], _FINE_WIND[span]))
