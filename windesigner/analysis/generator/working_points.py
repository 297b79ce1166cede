"""The state of the whole machine in each of several winds."""

from dataclasses import dataclass

from windesigner.analysis.generator.matching import Drive
from windesigner.machine.generator.base import PowerFlow
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import normal_wind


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
