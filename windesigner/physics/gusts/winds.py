"""Winds that change: the operating gust, the direction change and turbulence.

Times are in s, speeds in m/s and directions in degrees, positive the way that raises the yaw. The
wind is the same all over the machine, and `mean_m_s` is above zero. The forms are those of IEC
61400-1 edition 2 as others report them; the standard's own text was not at hand. Later editions
have other constants. That small machines take the same forms is recalled, and so is the yearly
gust's length.

The accounts are Burton et al., Wind Energy Handbook (first edition); Concrete Structures for Wind
Turbines, chapter 2; and welib. The worked values are ours: V = 10.5 m/s, σ = 2.16 m/s, z = 12 m and
D = 2.4 m, once in 50 years.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats

SAMPLE_S = 0.1
TURN_S = 6.0
_ACROSS_SHARE = 0.8  # of the standard deviation along the wind
_ALONG_SCALES, _ACROSS_SCALES = 8.1, 2.7  # Kaimal's lengths, in units of Λ


class Recurrence(NamedTuple):
    """How rare an event is: its size β in standard deviations, and the gust's length."""

    size: float
    gust_s: float


YEARLY = Recurrence(4.8, 10.5)
FIFTY_YEARS = Recurrence(6.4, 14.0)


@dataclass(frozen=True, eq=False)
class WindHistory:
    """The wind at rising times. Between them it changes evenly."""

    time_s: Floats
    speed_m_s: Floats
    direction_deg: Floats

    def filled_in(self) -> "WindHistory":
        """The same wind, with times added wherever two are further apart than `SAMPLE_S`."""
        pieces = np.maximum(np.ceil(np.diff(self.time_s) / SAMPLE_S - 1e-6), 1)
        places = np.append(0, np.cumsum(pieces))
        every = np.arange(places[-1] + 1)
        return WindHistory(*(np.interp(every, places, each) for each in vars(self).values()))


def sample_times(duration_s: float) -> Floats:
    """From 0 to `duration_s`, both included."""
    return np.asarray(SAMPLE_S * np.arange(round(duration_s / SAMPLE_S) + 1)).round(6)


def steady_wind(speed_m_s: float, duration_s: float) -> WindHistory:
    time = sample_times(duration_s)
    return WindHistory(time, np.full_like(time, speed_m_s), np.zeros_like(time))


@dataclass(frozen=True)
class Weather:
    """A mean wind with its standard deviation σ, as a rotor at some height meets it."""

    mean_m_s: float
    sigma_m_s: float
    hub_height_m: float
    diameter_m: float

    @property
    def length_scale_m(self) -> float:
        """Λ = 0.7·min(z, 30 m)."""
        return 0.7 * min(self.hub_height_m, 30.0)

    @property
    def _felt_sigma_m_s(self) -> float:
        return self.sigma_m_s / (1 + 0.1 * self.diameter_m / self.length_scale_m)

    def gust_size_m_s(self, recurrence: Recurrence) -> float:
        """V_g = β·σ/(1 + 0.1·D/Λ). The wind peaks 0.74·V_g above its mean.

        The worked case has V_g = 13.44 m/s, and a peak of 20.45 m/s.
        """
        return recurrence.size * self._felt_sigma_m_s

    def turn_deg(self, recurrence: Recurrence) -> float:
        """θ = β·arctan(σ/(V·(1 + 0.1·D/Λ))), at most 180°.

        This formula is recalled, and no account confirms it. The worked case turns by 72.4°.
        """
        turn = recurrence.size * math.atan(self._felt_sigma_m_s / self.mean_m_s)
        return min(math.degrees(turn), 180.0)

    def gust(self, recurrence: Recurrence, before_s: float, after_s: float) -> WindHistory:
        """V − 0.37·V_g·sin(3πt/T)·(1 − cos(2πt/T)) between two steady spells, never below zero."""
        time = sample_times(before_s + recurrence.gust_s + after_s)
        phase = np.pi * np.clip((time - before_s) / recurrence.gust_s, 0, 1)
        dip = 0.37 * self.gust_size_m_s(recurrence) * np.sin(3 * phase) * (1 - np.cos(2 * phase))
        return WindHistory(time, np.maximum(self.mean_m_s - dip, 0), np.zeros_like(time))

    def turn(
        self, recurrence: Recurrence, sense: int, before_s: float, after_s: float
    ) -> WindHistory:
        """½θ·(1 − cos(πt/6 s)) and then constant; a `sense` of −1 lowers the yaw."""
        time = sample_times(before_s + TURN_S + after_s)
        phase = np.pi * np.clip((time - before_s) / TURN_S, 0, 1)
        direction = sense * self.turn_deg(recurrence) * (1 - np.cos(phase)) / 2
        return WindHistory(time, np.full_like(time, self.mean_m_s), direction)

    def turbulence(self, seed: int, duration_s: float) -> WindHistory:
        """Kaimal's spectra along and across the wind, with phases that follow from the seed.

        Eddies shorter than the rotor's diameter are left out, since they average out over it. The
        record is scaled so that each part has its whole standard deviation. Both steps are ours.
        Kaimal's constants are as the ScientiMate manual quotes them from the standard.
        """
        time, random = sample_times(duration_s), np.random.default_rng(seed)
        along, across = (
            self._eddies(len(time), s, random) for s in (_ALONG_SCALES, _ACROSS_SCALES)
        )
        along = self.mean_m_s + self.sigma_m_s * along
        across = _ACROSS_SHARE * self.sigma_m_s * across
        direction = np.degrees(np.unwrap(np.arctan2(across, along)))
        return WindHistory(time, np.hypot(along, across), direction)

    # The type is quoted, so that the program's start does not load numpy.random.
    def _eddies(self, count: int, scales: float, random: "np.random.Generator") -> Floats:
        """A series with S ∝ (1 + 6·f·L/V)^(−5/3), no mean and a standard deviation of 1."""
        per_m = np.fft.rfftfreq(count, SAMPLE_S)[1:] / self.mean_m_s
        size = (1 + 6 * per_m * scales * self.length_scale_m) ** (-5 / 6)
        size[per_m > max(1 / self.diameter_m, per_m[0])] = 0
        waves = size * np.exp(2j * np.pi * random.random(len(size)))
        series = np.fft.irfft(np.append(0, waves), count)
        return np.asarray(series / series.std())
