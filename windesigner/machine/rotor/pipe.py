"""A blade cut from the wall of a pipe.

The bolt line runs along the pipe where its wall is parallel to the rotor plane. It passes through
the shaft's axis, at x = y = 0 in the middle of the wall, and the hollow side faces the wind.
"""

import math
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from windesigner.machine.rotor.arcs import arc_places, arc_words, pipe_arcs
from windesigner.machine.rotor.horizontal import BladeGeometry, HorizontalAxisRotor
from windesigner.machine.solids import Solid, loft
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.materials import BLADE_MATERIALS
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.workshop import Workshop
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.sheet_blade import sheet_camber, sheet_chord
from windesigner.text.message import Message

_ARC_POINTS = 61
_SPANS = 20


class PipeRotor(HorizontalAxisRotor):
    """Each section is an arc of the same circle; where it lies round the pipe sets its angle."""

    self_orienting_factor = 2.0  # as KD 213 puts it for curved sheets

    def __init__(self, spec: HorizontalRotor, blade: PipeBlade, shop: Workshop) -> None:
        self.blade, self.drag_allowance = blade, blade.drag_allowance
        self.usual_material = BLADE_MATERIALS[blade.material]
        self.unfit = self.usual_material.other_families
        self.outer_radius_m = blade.diameter_m / 2
        self.bend_radius_m = self.outer_radius_m - blade.wall_m / 2
        self.axis_m = (0.0, self.bend_radius_m)
        self._given = np.array([(s.r_m, -s.trailing_m, s.leading_m) for s in blade.stations]).T
        places = arc_places(sheet_camber(self._given[2] - self._given[1], self.outer_radius_m))
        self._first, last = math.floor(places.min()), math.ceil(places.max())
        self.built_in = pipe_arcs(blade.wall_m / self.bend_radius_m)[self._first : last + 1]
        super().__init__(spec, shop, blade.stations[0].r_m, self.built_in)

    @property
    def station_radii(self) -> Floats:
        return np.array(self._given[0])

    def built_in_words(self) -> list[tuple[Message, Message]]:
        words = arc_words(self.blade.wall_m / self.bend_radius_m)
        return words[self._first : self._first + len(self.built_in)]

    def edge_angles(self, r_m: ArrayLike) -> tuple[Floats, Floats]:
        """The trailing and the leading edge, in radians ahead of the bolt line.

        Pitch moves both edges round the pipe, so that the blade still lies flat on the hub.
        """
        radii, pitch = np.asarray(r_m, dtype=float), math.radians(self.spec.pitch_deg)
        trailing, leading = (np.interp(radii, self._given[0], each) for each in self._given[1:])
        return trailing / self.outer_radius_m + pitch, leading / self.outer_radius_m + pitch

    def at(self, r_m: ArrayLike) -> BladeGeometry:
        trailing, leading = self.edge_angles(r_m)
        # A chord is square to the radius through the middle of its arc.
        span, angle = leading - trailing, np.degrees(trailing + leading) / 2
        return BladeGeometry(
            r_m=np.asarray(r_m, dtype=float),
            chord_m=self.bend_radius_m * sheet_chord(span, 1.0),
            twist_deg=angle - self.spec.pitch_deg,
            blade_angle_deg=angle,
            root_m=self.root_m,
            radius_m=self.radius_m,
            width_m=self.outer_radius_m * span,
            camber=sheet_camber(span, 1.0),
        )

    def airfoil_places(self, r_m: Floats) -> Floats:
        places = arc_places(np.asarray(self.at(r_m).camber)) - self._first
        return np.asarray(np.clip(places, 0, len(self.airfoils) - 1))

    def airfoil_at(self, r_m: float) -> Airfoil:
        return self.airfoils[round(float(self.airfoil_places(np.array(r_m))))]

    def field_at(self, r_m: float | None, name: str) -> str:
        if r_m is None:
            return "rotor.pitch_deg"
        column = name if name == "r_m" else "leading_m"
        return f"rotor.blade.stations[{self.nearest_station(r_m)}].{column}"

    def wall_points(self, angles: ArrayLike, side: float = 0.0) -> Floats:
        """The x and y of the wall's middle, outside (`side` +1) or inside (−1), right-handed."""
        radius = self.bend_radius_m + side * self.blade.wall_m / 2
        return np.asarray(self.axis_m - radius * np.stack([np.sin(angles), np.cos(angles)], -1))

    def ring(self, trailing: float, leading: float) -> Floats:
        """The outline of the wall between two angles, with its edges as sawn."""
        angles = np.linspace(trailing, leading, _ARC_POINTS)
        faces = self.wall_points(angles, 1), self.wall_points(angles[::-1], -1)
        return np.asarray(np.vstack(faces) * [self.hand, 1])

    def chord_line(self, r_m: float) -> Floats:
        return self.wall_points(self.edge_angles(r_m)[::-1])

    def outline_at(self, r_m: float) -> Floats:
        return self.ring(*map(float, self.edge_angles(r_m)))

    @cached_property
    def solid(self) -> Solid:
        corners = self.corners.r_m
        even = np.linspace(self.root_m, self.radius_m, _SPANS + 1)
        apart = np.abs(even[:, None] - corners).min(axis=1) > 1e-3 * np.ptp(corners)
        return loft(self.rings(np.union1d(corners, even[apart])))
