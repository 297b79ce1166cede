"""The state of the whole machine in each of several winds."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.generator.matching import Drive
from windesigner.machine.generator.base import PowerFlow
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import normal_wind

# The winds that bring most of the energy. Below them every battery load runs fast, and above
# them a stall does no harm.
EVERYDAY_WINDS_M_S = (5.0, 10.0)
# The share of Cp max under which a rotor counts as stalled (too slow) or racing (too fast).
STALLED_SHARE = 0.7
RACING_SHARE = 0.75


@dataclass(frozen=True, eq=False)
class WorkingPoints(PowerFlow):
    """Speed and power against the free wind; NaN where no working point was found."""

    wind_speed_m_s: Floats
    yaw_deg: Floats
    normal_wind_m_s: Floats
    tip_speed_ratio: Floats  # on the normal wind, as the rotor's curves are
    cp: Floats
    rpm: Floats

    def part(self, span: slice) -> "WorkingPoints":
        """Some of the points."""
        values = {name: each[span] for name, each in vars(self).items() if name != "losses_w"}
        losses = {name: loss[span] for name, loss in self.losses_w.items()}
        return WorkingPoints(**values, losses_w=losses)


def working_points(
    drive: Drive, wind_m_s: Floats, yaw_deg: Floats, *, running: bool = False
) -> WorkingPoints:
    """The points reached from rest, or with `running` those of a rotor that already turns."""
    normal = normal_wind(wind_m_s, yaw_deg)
    ratio = drive.tip_speed_ratio(normal, running=running)
    rpm = drive.rpm(ratio, normal)
    return WorkingPoints(
        **vars(drive.generator.flow(rpm)),
        wind_speed_m_s=wind_m_s,
        yaw_deg=yaw_deg,
        normal_wind_m_s=normal,
        tip_speed_ratio=ratio,
        cp=drive.curves.cp_at(ratio, normal),
        rpm=rpm,
    )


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
