"""How a blade moves: its room to the tower, and its natural frequencies."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.strength.cases import Case
from windesigner.analysis.strength.reserves import WANTED_METAL, Named, Reserve
from windesigner.machine.machine import Machine
from windesigner.machine.strength import BladeBeam
from windesigner.machine.tower import tower_of
from windesigner.physics.arrays import Floats
from windesigner.physics.generator.shaft_power import RAD_S_PER_RPM
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

MODES = 2
NEAR_RESONANCE = 0.1
ROOM = Named("room", msg("Room to the tower"))


@dataclass(frozen=True, eq=False)
class Clearance:
    """Each reserve is the room over the deflection, where the blade comes nearest to the tower."""

    room_m: Floats  # at each station; NaN for one that never passes the tower
    stopped: Reserve | None
    running: Reserve | None
    lacking_m: float  # how much more offset would give the reserves that are wanted

    @property
    def reserves(self) -> tuple[Reserve, ...]:
        return tuple(each for each in (self.running, self.stopped) if each)


def clearance_of(machine: Machine, beam: BladeBeam, deflections_m: dict[Case, Floats]) -> Clearance:
    """The stopped case comes first. With no tower, its pipe is taken to be like the yaw pipe."""
    assert machine.frame is not None
    spec, cases, tower = machine.frame.head.spec, list(deflections_m), tower_of(machine)
    half_m = (tower.pipe if tower else machine.frame.yaw_pipe).diameter_m / 2
    aside_m = max(spec.eccentricity_m - half_m, 0.0)
    below_m = np.sqrt(np.maximum(beam.r_m**2 - (spec.eccentricity_m + half_m) ** 2, 0))
    room = spec.rotor_offset_m + below_m * math.sin(math.radians(spec.shaft_tilt_deg))
    passes = (beam.r_m > aside_m) & (np.arange(beam.r_m.size) >= beam.root_stations)
    room = np.where(passes, room - half_m - beam.back_m, np.nan)
    if not passes.any():
        return Clearance(room, None, None, 0.0)
    # A stopped blade that leans on the tower comes to no harm.
    wanted = np.append(1.0, np.full(len(cases) - 1, WANTED_METAL))
    bent = np.maximum(list(deflections_m.values()), 0)
    lacking = (wanted[:, None] * bent - room)[:, passes]

    def reserve(case: int) -> Reserve:
        at = np.flatnonzero(passes)[lacking[case].argmax()]
        sizes = float(bent[case, at]), float(room[at])
        return Reserve(ROOM, cases[case].named, *sizes, wanted[case], Q.SIZE)

    running = reserve(1 + int(lacking[1:].max(axis=1).argmax())) if len(cases) > 1 else None
    return Clearance(room, reserve(0), running, float(lacking.max()))


@dataclass(frozen=True, eq=False)
class Flapping:
    """The lowest frequencies out of the rotor's plane, `[speed, mode]`."""

    rpm: Floats
    frequencies_hz: Floats

    def at(self, rpm: Floats) -> Floats:
        """`[mode, speed]`. The square of a frequency is nearly straight in that of the speed."""
        squares = [np.interp(rpm**2, self.rpm**2, mode**2) for mode in self.frequencies_hz.T]
        return np.asarray(np.sqrt(squares))

    def crossings(self, times: int) -> Iterator[tuple[int, float]]:
        """Each mode, from 1, that so many pushes a turn meet, with the speed at which they do."""
        for mode, hertz in enumerate(self.frequencies_hz.T, 1):
            excess = (times * self.rpm / 60) ** 2 - hertz**2
            if excess[-1] > 0:
                rising = np.maximum.accumulate(excess)
                yield mode, math.sqrt(np.interp(0, rising, self.rpm**2))


def flapping_of(beam: BladeBeam, top_rpm: float) -> tuple[Flapping, ...]:
    """From rest to beyond a speed. A blade on a strip has two: the softest, and as drawn."""
    rpm = np.linspace(0, 1.1 * max(top_rpm, 1.0), 6)
    return tuple(
        Flapping(rpm, blade.flap_frequencies(rpm * RAD_S_PER_RPM, MODES) / (2 * np.pi))
        for blade in dict.fromkeys((beam.softest, beam.rotating))
    )
