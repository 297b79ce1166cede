"""The views of a carved blade."""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.model.paths import steps
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Angle, Dimension, Handle, Item, Shape, shape
from windesigner.views.method import Method
from windesigner.views.rotor.handles import dragged_twist, dragged_width
from windesigner.views.table import Column, Table

_MOST_OUTLINES = 12


@dataclass(frozen=True)
class CarvedViews:
    rotor: CarvedRotor

    @property
    def plan_title(self) -> Message:
        if self.rotor.straight_edge == "leading":
            return msg("Chord along the blade, from its straight leading edge")
        return msg("Chord along the blade, from its straight trailing edge")

    @property
    def _free(self) -> int:
        """Which end of a chord is not on the straight edge: 0 for the nose, 1 for the tail."""
        return int(self.rotor.straight_edge == "leading")

    @property
    def _side(self) -> int:
        """The sign of the way from the straight edge towards the nose."""
        return -1 if self._free else 1

    def flat_edges(self) -> tuple[Floats, Floats]:
        free = self._side * self.rotor.corners.chord_m
        return np.minimum(free, 0), np.maximum(free, 0)

    def plan(self, gap_m: float) -> list[Item]:
        items: list[Item] = []
        for index, station in enumerate(self.rotor.blade.stations):
            field = f"rotor.blade.stations[{index}]"
            foot, free = (station.r_m, 0.0), (station.r_m, self._side * station.chord_m)
            items += [
                shape(foot, free, style="thin", field=field),
                Dimension(foot, free, self._side * gap_m / 3, "c", f"{field}.chord_m", minor=True),
                Dimension((0.0, 0.0), foot, gap_m / 2, "r", f"{field}.r_m", minor=True),
                Handle(free, f"{field}.chord_m"),
            ]
        return items

    def sections(self, ends: Floats) -> list[Item]:
        stations = self.rotor.stations
        chords, last = stations.chord_m, stations.r_m.size - 1
        # The ends of equal chords would hide each other's handles, so these move in.
        reach = np.linspace(1, 1 if np.ptp(chords) > 0.25 * chords.max() else 0.4, last + 1)
        outlined = np.rint(np.linspace(0, last, _MOST_OUTLINES))
        items: list[Item] = []
        for index, (r_m, line) in enumerate(zip(stations.r_m, ends, strict=True)):
            field = f"rotor.blade.stations[{index}]"
            if index in outlined and self.rotor.airfoil_at(r_m).outline:
                ring = self.rotor.section_at(r_m).points
                items.append(Shape(ring, "line" if index in (0, last) else "thin", True, field))
            else:
                items.append(Shape(line, "thin", field=field))
            fixed, free = line[1 - self._free], line[self._free]
            start_deg, twist = 180 - stations.blade_angle_deg[index], f"{field}.twist_deg"
            items += [
                Angle(tuple(line[1]), chords[index], start_deg, 180, "β", twist, True),
                Handle(tuple(fixed + reach[index] * (free - fixed)), twist),
            ]
        return items

    def dragged(self, field: str, x: float, y: float) -> float:
        if field.endswith("chord_m"):
            return dragged_width(self.rotor, self._side * y)
        r_m = self.rotor.station_radii[int(steps(field)[-2])]
        along = self._side * ((x, y) - self.rotor.chord_line(r_m)[1 - self._free])
        return dragged_twist(self.rotor, -along[0], along[1])

    @property
    def methods(self) -> tuple[Method, ...]:
        method = Method(
            msg("Finish of a carved blade"),
            msg(
                "{allowance:g} is added to the drag coefficient of every section.",
                allowance=self.rotor.drag_allowance,
            ),
            msg("The allowance that suits two sheet rotors of A. Kragten, and twice that if rough"),
            msg(
                "Weak evidence: one published curve of a hand-carved rotor, whose origin is "
                "unclear."
            ),
        )
        return (method,) if self.rotor.drag_allowance else ()

    def geometry(self) -> Table:
        blade = self.rotor.stations
        columns = (
            Column(msg("Chord c"), blade.chord_m, Q.SIZE, 1),
            Column(msg("Blade angle β"), blade.blade_angle_deg, Q.ANGLE, 1),
            Column(msg("Airfoil"), [station.airfoil for station in self.rotor.blade.stations]),
        )
        note = msg("Blade angle β = twist + pitch, between the chord and the rotor plane.")
        return Table("blade_geometry", msg("Blade stations"), columns, note)
