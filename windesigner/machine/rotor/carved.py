"""A blade that is carved to airfoil sections, given station by station."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.airfoils.profiles import Profile, profile_of
from windesigner.machine.airfoils.sections import Section
from windesigner.machine.rotor.horizontal import BladeGeometry, HorizontalAxisRotor
from windesigner.machine.solids import Solid, loft
from windesigner.model.airfoil import Airfoil
from windesigner.model.materials import PINE
from windesigner.model.rotor import FINISH_DRAG, HorizontalRotor, StationBlade
from windesigner.model.workshop import Workshop
from windesigner.physics.arrays import Floats

_STAND_IN_THICKNESS_PERCENT = 12
_SPANS = 60  # at least, so that the skin follows the twist between stations


@dataclass(frozen=True, eq=False)
class _ShiftedSection(Section):
    """A section that is moved out of the plank's corner."""

    shift_m: Floats

    def place(self, unit_points: Floats) -> Floats:
        return super().place(unit_points) + self.shift_m


class CarvedRotor(HorizontalAxisRotor):
    """Straight between stations, and unchanged beyond the last."""

    usual_material = PINE
    self_orienting_factor = 1.0

    def __init__(
        self, spec: HorizontalRotor, blade: StationBlade, used: tuple[Airfoil, ...], shop: Workshop
    ) -> None:
        self.blade, self._named = blade, {each.name: each for each in used}
        self.straight_edge, typed = blade.straight_edge, blade.drag_allowance
        self.drag_allowance = FINISH_DRAG[blade.finish] if typed is None else typed
        self._names = names = [station.airfoil for station in blade.stations]
        changes = [index == 0 or name != names[index - 1] for index, name in enumerate(names)]
        self._places = np.cumsum(changes) - 1
        self._given = np.array([(s.r_m, s.chord_m, s.twist_deg) for s in blade.stations]).T
        row = tuple(self._named[names[index]] for index in np.flatnonzero(changes))
        super().__init__(spec, shop, blade.stations[0].r_m, row)

    @property
    def station_radii(self) -> Floats:
        return np.array(self._given[0])

    def at(self, r_m: ArrayLike) -> BladeGeometry:
        radii = np.asarray(r_m, dtype=float)
        chord, twist = (np.interp(radii, self._given[0], each) for each in self._given[1:])
        angle = twist + self.spec.pitch_deg
        return BladeGeometry(radii, chord, twist, angle, self.root_m, self.radius_m)

    def airfoil_places(self, r_m: Floats) -> Floats:
        return np.asarray(np.interp(r_m, self._given[0], self._places))

    def airfoil_at(self, r_m: float) -> Airfoil:
        return self._named[self._names[self.nearest_station(r_m)]]

    def field_at(self, r_m: float | None, name: str) -> str:
        if r_m is None:
            return "rotor.pitch_deg"
        return f"rotor.blade.stations[{self.nearest_station(r_m)}].{name}"

    @cached_property
    def marked_radii(self) -> Floats:
        """The stations, and the tip if they stop short of it."""
        radii = self.station_radii
        return np.append(radii, self.radius_m) if radii[-1] < self.radius_m * (1 - 1e-6) else radii

    @cached_property
    def profiles(self) -> list[Profile]:
        """The outline at each of the marked radii."""
        known = {n: profile_of(self._named[n], _STAND_IN_THICKNESS_PERCENT) for n in self._named}
        return [known[name] for name in (*self._names, self._names[-1])][: len(self.marked_radii)]

    @cached_property
    def fine_radii(self) -> Floats:
        """The marked radii, with more put between them."""
        radii = self.marked_radii
        steps = [math.ceil(_SPANS * span / np.ptp(radii)) for span in np.diff(radii)]
        return np.concatenate([radii[:1], *map(_between, radii, radii[1:], steps)])

    def section_at(self, r_m: float) -> Section:
        """The section in its plank: x from the leading side, and y ≤ 0 from the windward face.

        With a straight leading edge each section touches both. With a straight trailing edge
        all the tails lie on one line, and only the widest and the steepest do.
        """
        return self._sections(np.array([r_m]))[0]

    def _sections(self, radii: Floats) -> list[Section]:
        sections = self._cornered(radii)
        if self.straight_edge == "leading":
            return sections
        return [
            _ShiftedSection(each.ring, each.chord_m, each.angle_deg, self._tail_m - each.edges[1])
            for each in sections
        ]

    @cached_property
    def _tail_m(self) -> Floats:
        tails = np.array([each.edges[1] for each in self._cornered(self.fine_radii)])
        return np.array([tails[:, 0].max(), tails[:, 1].min()])

    def _cornered(self, radii: Floats) -> list[Section]:
        """Each station's outline blends into the next."""
        places = np.interp(radii, self.marked_radii, np.arange(len(self.profiles))).tolist()
        rings = [
            (1 - at % 1) * self.profiles[int(at)].ring + at % 1 * self.profiles[math.ceil(at)].ring
            for at in places
        ]
        blade = self.at(radii)
        return list(map(Section, rings, blade.chord_m.tolist(), blade.blade_angle_deg.tolist()))

    def chord_line(self, r_m: float) -> Floats:
        return self.section_at(r_m).edges

    def outline_at(self, r_m: float) -> Floats:
        return np.asarray(self.section_at(r_m).points * [self.hand, 1])

    @cached_property
    def fine_rings(self) -> Floats:
        """The `rings` at the fine radii."""
        points = np.array([each.points for each in self._sections(self.fine_radii)])
        return np.asarray(np.insert(points * [self.hand, 1], 2, self.fine_radii[:, None], axis=2))

    @cached_property
    def solid(self) -> Solid:
        return loft(self.fine_rings)


def _between(inner_m: float, outer_m: float, steps: int) -> Floats:
    return np.linspace(inner_m, outer_m, steps + 1)[1:]
