"""The views of a pipe blade."""

import math
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.rotor.pipe_cut import pipe_cut
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, msg, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Handle, Item, Label, Shape, shape
from windesigner.views.method import Method
from windesigner.views.table import Column, Table


def cut_summary(machine: Machine) -> Message:
    """How many blades the pipe gives."""
    cut = pipe_cut(machine)
    return plural(
        "A piece of {piece} gives {count} blade, and a pipe of {pipe} gives {total}.",
        "A piece of {piece} gives {count} blades side by side, and a pipe of {pipe} gives {total}.",
        cut.per_length,
        piece=Q.SIZE.of(cut.length_m),
        pipe=Q.LENGTH.of(cut.rotor.blade.pipe_length_m),
        total=cut.per_pipe,
    )


@dataclass(frozen=True)
class PipeViews:
    rotor: PipeRotor
    plan_title = msg("The pipe unrolled, leading edge up")

    def flat_edges(self) -> tuple[Floats, Floats]:
        trailing, leading = self.rotor.edge_angles(self.rotor.corners.r_m)
        return self.rotor.outer_radius_m * trailing, self.rotor.outer_radius_m * leading

    def plan(self, gap_m: float) -> list[Item]:
        rotor = self.rotor
        items: list[Item] = [
            shape((0.0, 0.0), (rotor.radius_m, 0.0), style="axis"),
            Label((rotor.root_m / 2, 0.0), msg("bolt line"), "above"),
        ]
        for index, r_m in enumerate(rotor.station_radii):
            field = f"rotor.blade.stations[{index}]"
            ends = [(r_m, rotor.outer_radius_m * float(each)) for each in rotor.edge_angles(r_m)]
            items.append(shape(*ends, style="thin", field=field))
            for end, path in zip(ends, (f"{field}.trailing_m", f"{field}.leading_m"), strict=True):
                items += [Dimension((r_m, 0.0), end, gap_m / 3, "", path, minor=True)]
                items += [Handle(end, path)]
        return items

    def sections(self, ends: Floats) -> list[Item]:
        """The part of the wall that the blade takes, and each station's chord on it."""
        trailing, leading = self.rotor.edge_angles(self.rotor.station_radii)
        wall = self.rotor.ring(trailing.min(), leading.max()) * [self.rotor.hand, 1]
        return [
            Shape(wall, "part", field="rotor.blade.wall_m"),
            *(
                Shape(line, "thin", field=f"rotor.blade.stations[{i}]")
                for i, line in enumerate(ends)
            ),
            Label(tuple(self.rotor.wall_points(0.0, 1)), msg("bolt line"), "below"),
        ]

    def dragged(self, field: str, x: float, y: float) -> float:
        """To the millimetre, or a tenth of it on a small pipe."""
        outer_m = self.rotor.outer_radius_m
        ahead_m = y - outer_m * math.radians(self.rotor.spec.pitch_deg)
        size_m = ahead_m if field.endswith("leading_m") else -ahead_m
        return round(size_m, 3 if outer_m >= 0.03 else 4) + 0.0

    def geometry(self) -> Table:
        blade = self.rotor.stations
        return Table(
            "blade_geometry",
            msg("Pipe blade"),
            (
                Column(msg("Width b"), np.asarray(blade.width_m), Q.SIZE, 1),
                Column(msg("Chord c"), blade.chord_m, Q.SIZE, 1),
                Column(msg("Camber"), np.asarray(blade.camber), Q.FRACTION, 1),
                Column(msg("Thickness"), self.rotor.blade.wall_m / blade.chord_m, Q.FRACTION, 1),
                Column(msg("Blade angle β"), blade.blade_angle_deg, Q.ANGLE, 1),
            ),
            msg(
                "With the edges l ahead of the bolt line and t behind it, on a pipe of diameter D "
                "and wall w: b = l + t; c = (D − w)·sin(b/D); camber = ½·tan(b/2D); β = (l − t)/D, "
                "in radians, plus the pitch."
            ),
        )

    @property
    def methods(self) -> tuple[Method, ...]:
        method = Method(
            msg("Blade cut from a pipe"),
            msg(
                "Each section is an arc of the pipe's wall. Its polars are interpolated in camber "
                "(2 to 30 %) and thickness (2 to 14 %), with {allowance:g} added to the drag.",
                allowance=self.rotor.drag_allowance,
            ),
            msg("NeuralFoil for circular arcs; past the stall, A. Kragten, report KD 97 (2002)"),
            msg(
                "The polars are estimates, and no pipe rotor has been compared with a measurement. "
                "The nose must be rounded and the tail filed to an edge. The blade is taken as "
                "rigid."
            ),
        )
        return (method,)
