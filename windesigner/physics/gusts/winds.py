"""Winds that change: the operating gust, the direction change and turbulence.

Times are in s, speeds in m/s and directions in degrees, positive the way that raises the yaw. Only
turbulence differs from place to place on the machine, and `mean_m_s` is above zero. The forms are
those of IEC 61400-1 edition 2 as others report them; the standard's own text was not at hand. Later
editions have other constants. That small machines take the same forms is recalled, and so is the
yearly gust's length.

The accounts are Burton et al., Wind Energy Handbook (first edition); Concrete Structures for Wind
Turbines, chapter 2; and welib. The worked values are ours: V = 10.5 m/s, σ = 2.16 m/s, z = 12 m and
D = 2.4 m, once in 50 years.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from windesigner.physics.arrays import Floats
from windesigner.physics.gusts.coherence import coherence, rise_share

SAMPLE_S = 0.1
TURN_S = 6.0
_ACROSS_SHARE = 0.8  # of the standard deviation along the wind
_ALONG_SCALES, _ACROSS_SCALES = 8.1, 2.7  # Kaimal's lengths, in units of Λ
# Where a vane is, in rotor diameters: behind the rotor, and on average from the points of its disc.
_VANE_BEHIND, _VANE_ASIDE = 0.75, 1 / 3


class Recurrence(NamedTuple):
    """How rare an event is: its size β in standard deviations, and the gust's length."""

    size: float
    gust_s: float


YEARLY = Recurrence(4.8, 10.5)
FIFTY_YEARS = Recurrence(6.4, 14.0)


class Uneven(NamedTuple):
    """The wind at the vane, and how its normal part rises across and up the rotor, in 1/s."""

    vane_m_s: Floats
    vane_direction_deg: Floats
    rise_across: Floats
    rise_up: Floats


@dataclass(frozen=True, eq=False)
class WindHistory:
    """The wind on the rotor at rising times. Between them it changes evenly."""

    time_s: Floats
    speed_m_s: Floats
    direction_deg: Floats
    uneven: Uneven | None = None  # None: it is the same all over the machine

    @property
    def rows(self) -> Floats:
        """Each time with its `Wind`."""
        none = np.zeros_like(self.time_s)
        speed, direction, *rises = self.uneven or (self.speed_m_s, self.direction_deg, none, none)
        rotor = self.time_s, self.speed_m_s, np.radians(self.direction_deg)
        return np.column_stack([*rotor, speed, np.radians(direction), *rises])

    def uniform(self) -> "WindHistory":
        """The rotor's wind, all over the machine."""
        return replace(self, uneven=None)

    def filled_in(self) -> "WindHistory":
        """The same wind, with times added wherever two are further apart than `SAMPLE_S`."""
        pieces = np.maximum(np.ceil(np.diff(self.time_s) / SAMPLE_S - 1e-6), 1)
        places = np.append(0, np.cumsum(pieces))
        every = np.arange(places[-1] + 1)
        columns = self.time_s, self.speed_m_s, self.direction_deg, *(self.uneven or ())
        time, speed, direction, *others = (np.interp(every, places, each) for each in columns)
        return WindHistory(time, speed, direction, Uneven(*others) if others else None)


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

        The vane meets the eddies later, and only so much of each as is coherent between it and the
        rotor; the rest of its eddies are its own. The wind also rises across and up the rotor.
        """
        time, random = sample_times(duration_s), np.random.default_rng(seed)
        per_m = np.fft.rfftfreq(len(time), SAMPLE_S)[1:] / self.mean_m_s
        sizes = np.array(
            [
                self.sigma_m_s * self._spectrum(per_m, _ALONG_SCALES),
                _ACROSS_SHARE * self.sigma_m_s * self._spectrum(per_m, _ACROSS_SCALES),
            ]
        )
        at_rotor, own, over_disc = sizes * np.exp(2j * np.pi * random.random((3, *sizes.shape)))
        length_m = _ALONG_SCALES * self.length_scale_m
        shared = coherence(per_m, _VANE_ASIDE * self.diameter_m, length_m)
        delay = np.exp(-2j * np.pi * per_m * _VANE_BEHIND * self.diameter_m)
        at_vane = shared * delay * at_rotor + np.sqrt(1 - shared**2) * own
        # Both parts of the wind are much alike in eddies as small as those that tilt it.
        rises = (
            np.exp(1j * np.angle(over_disc))
            * sizes[0]
            * rise_share(per_m, self.diameter_m / 2, length_m)
        )
        waves = np.pad(np.concatenate([at_rotor, at_vane, rises]), ((0, 0), (1, 0)))
        rotor, vane, (across, up) = np.fft.irfft(waves, len(time), norm="forward").reshape(3, 2, -1)
        return WindHistory(time, *self._blowing(*rotor), Uneven(*self._blowing(*vane), across, up))

    def _spectrum(self, per_m: Floats, scales: float) -> Floats:
        """Half the height of each wave, with S ∝ (1 + 6·f·L/V)^(−5/3) and a variance of 1."""
        size = (1 + 6 * per_m * scales * self.length_scale_m) ** (-5 / 6)
        size[per_m > max(1 / self.diameter_m, per_m[0])] = 0
        return np.asarray(size / np.sqrt(2 * size @ size))

    def _blowing(self, along: Floats, across: Floats) -> tuple[Floats, Floats]:
        """The speed and the direction of the mean wind with these eddies."""
        along = self.mean_m_s + along
        return np.hypot(along, across), np.degrees(np.unwrap(np.arctan2(across, along)))
