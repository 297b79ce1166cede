"""One run in time: its curves, its peaks and its named moments."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Literal, NamedTuple, get_args

import numpy as np

from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.winds import WindHistory
from windesigner.text.message import Message, Text, msg, msg_in

Peak = Literal[
    "rpm",
    "thrust_n",
    "yaw_rate_deg_s",
    "gyroscopic_nm",
    "vane_force_n",
    "side_force_n",
    "air_moment_nm",
    "shaft_moment_nm",
]
PEAKS: tuple[Peak, ...] = get_args(Peak)
_LIFTED_DEG = 1.0
LULL_M_S = 3.0  # in less, it matters little where the wind comes from
_MOMENT_NAMES = {
    "top_rpm": msg("Top speed"),
    "top_thrust_n": msg("Top thrust"),
    "top_yaw_rate_deg_s": msg("Fastest turn"),
    "top_gyroscopic_nm": msg("Top gyroscopic moment"),
    "vane_lifts": msg("Vane lifts"),
    "tail_lifts": msg("Tail lifts"),
    "hits_stop": msg("Hits its stop"),
    "drops_back": msg("Drops back"),
    "gust_peaks": msg("Gust peaks"),
    "load_lost": msg("Load lost"),
    "output": msg_in("the generator begins to give power", "Output"),
    "up_to_speed": msg("Up to speed"),
}


@dataclass(frozen=True)
class Instant:
    """The machine at one moment of a run. `case` names the run."""

    case: Text
    time_s: float
    wind_m_s: float
    wind_direction_deg: float
    yaw_deg: float
    yaw_rate_deg_s: float
    vane_angle_deg: float
    attack_deg: float
    rpm: float
    thrust_n: float
    gyroscopic_nm: float
    vane_force_n: float
    electrical_w: float
    peak_volts: float
    side_force_n: float
    air_moment_nm: float
    shaft_moment_nm: float

    def size(self, peak: Peak) -> float:
        return abs(float(getattr(self, peak)))


@dataclass(frozen=True, eq=False)
class Curves:
    """The machine at rising times. With no head, what belongs to the head is zero."""

    time_s: Floats
    wind_m_s: Floats
    wind_direction_deg: Floats
    yaw_deg: Floats
    yaw_rate_deg_s: Floats  # the head's own, the way that raises the yaw
    vane_angle_deg: Floats
    attack_deg: Floats  # of the vane, in the wind that it feels
    rpm: Floats
    thrust_n: Floats
    gyroscopic_nm: Floats  # that bends the shaft; its crest within a turn
    vane_force_n: Floats  # square to the vane
    electrical_w: Floats
    peak_volts: Floats  # the crest between two wires with nothing connected; NaN if unknown
    side_force_n: Floats  # on the rotor, in its plane
    air_moment_nm: Floats  # with which the air bends the shaft at the hub; its mean over a turn
    shaft_moment_nm: Floats  # that and the gyroscopic moment, added as vectors

    def row(self, index: int, case: Text) -> Instant:
        return Instant(case, *(float(each[index]) for each in self.columns))

    def at(self, time_s: float, case: Text = "") -> Instant:
        """The machine between two rows."""
        return Instant(case, *(float(np.interp(time_s, self.time_s, c)) for c in self.columns))

    def sampled(self, wind: WindHistory) -> "Curves":
        """The rows at the wind's own times, which must be among these; NaN past the last."""
        rows = self.time_s.searchsorted(wind.time_s)
        answers = np.column_stack([self.columns[3:], np.full(len(_COLUMNS) - 3, np.nan)])[:, rows]
        return Curves(wind.time_s, wind.speed_m_s, wind.direction_deg, *answers)

    @property
    def columns(self) -> list[Floats]:
        return [getattr(self, name) for name in _COLUMNS]


_COLUMNS = tuple(each.name for each in fields(Curves))


@dataclass(frozen=True)
class StopBlow:
    """The vane or tail meets a stop, which takes `energy_j`."""

    case: Text
    time_s: float
    upper: bool
    rate_deg_s: float
    energy_j: float


class Moment(NamedTuple):
    """Something that happens in a run, and the curve on which it is best seen."""

    time_s: float
    id: str
    curve: str

    @property
    def words(self) -> Message:
        return _MOMENT_NAMES[self.id]


@dataclass(frozen=True, eq=False)
class Run(Curves):
    """The curves at the wind's own times. After a failure they are NaN, and there are no peaks.

    The peaks are sought at every step, so they can lie a little above the curves.
    """

    machine: Machine
    head: AnyHead | None  # if it has one that it makes use of
    case: Text
    peaks: dict[Peak, Instant] = field(default_factory=dict)
    blows: tuple[StopBlow, ...] = ()
    moments: tuple[Moment, ...] = ()
    warnings: tuple[Notice, ...] = ()

    @property
    def failed(self) -> bool:
        return not self.peaks

    @property
    def vane_noun(self) -> str:
        return vane_noun(self.head)

    @property
    def turns_round(self) -> bool:
        """Whether the yaw passes 180° in a wind, which winds the cable up."""
        return bool(((np.abs(np.diff(self.yaw_deg)) > 180) & (self.wind_m_s[1:] > LULL_M_S)).any())

    @property
    def hardest_blow(self) -> StopBlow | None:
        return max(self.blows, key=lambda blow: blow.energy_j, default=None)

    def size(self, peak: Peak) -> float:
        """The greatest size of one load, or NaN."""
        return math.nan if self.failed else self.peaks[peak].size(peak)


def vane_noun(head: AnyHead | None) -> Literal["vane", "tail"]:
    """An id. A vane hangs free, and a tail does not swing back past its rest."""
    return "vane" if head and head.vane.low_stop_deg < 0 else "tail"


def peaks_of(steps: Curves, case: Text) -> dict[Peak, Instant]:
    return {peak: steps.row(int(np.abs(getattr(steps, peak)).argmax()), case) for peak in PEAKS}


def peak_moments(steps: Curves, peaks: dict[Peak, Instant]) -> Iterator[Moment]:
    """The peaks of the curves that move at all."""
    for peak, instant in peaks.items():
        rise = instant.size(peak) - abs(getattr(steps, peak)[0])
        if f"top_{peak}" in _MOMENT_NAMES and rise > 0.01 * max(instant.size(peak), 1.0):
            yield Moment(instant.time_s, f"top_{peak}", peak)


def vane_moments(steps: Curves, blows: tuple[StopBlow, ...], noun: str) -> Iterator[Moment]:
    """When the vane first leaves its rest, and its hardest blow on each stop."""
    up = steps.vane_angle_deg > _LIFTED_DEG
    rested = not (steps.vane_angle_deg < 0).any()  # else it only swings past the upright
    if rested and (lifts := steps.time_s[1:][up[1:] & ~up[:-1]]).size:
        yield Moment(float(lifts[0]), f"{noun}_lifts", "vane_angle_deg")
    for upper, moment in ((True, "hits_stop"), (False, "drops_back")):
        if found := [blow for blow in blows if blow.upper == upper]:
            hardest = max(found, key=lambda blow: blow.energy_j)
            yield Moment(hardest.time_s, moment, "vane_angle_deg")
