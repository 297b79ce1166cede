"""The views of a sheet blade."""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Handle, Item, Shape, shape
from windesigner.views.method import Method
from windesigner.views.rotor.handles import dragged_twist, dragged_width
from windesigner.views.table import Column, Table


@dataclass(frozen=True)
class SheetViews:
    rotor: SheetRotor
    plan_title = msg("Flat sheet, leading edge up")

    def flat_edges(self) -> tuple[Floats, Floats]:
        widths = self.rotor.width_at(self.rotor.corners.r_m)
        return np.zeros_like(widths), widths

    def plan(self, gap_m: float) -> list[Item]:
        rotor, blade = self.rotor, self.rotor.blade
        root, tip = (rotor.root_m, blade.root_width_m), (rotor.radius_m, blade.tip_width_m)
        widest, radii = max(root[1], tip[1]), rotor.station_radii
        return [
            *(shape((r, 0.0), (r, float(rotor.width_at(r))), style="thin") for r in radii),
            Dimension((root[0], 0.0), root, gap_m / 2, "", "rotor.blade.root_width_m"),
            Dimension((tip[0], 0.0), tip, -gap_m / 2, "", "rotor.blade.tip_width_m"),
            Dimension((root[0], widest), (tip[0], widest), gap_m / 2, "", "rotor.blade.length_m"),
            Handle(root, "rotor.blade.root_width_m"),
            Handle(tip, "rotor.blade.tip_width_m"),
        ]

    def sections(self, ends: Floats) -> list[Item]:
        """One arc of the cylinder, and each station's chord on it."""
        widest = max(self.rotor.blade.root_width_m, self.rotor.blade.tip_width_m)
        back, middle, hollow = (-self.rotor.face(widest, side) for side in (1, 0, -1))
        return [
            *(shape((0.0, 0.0), tuple(nose), style="thin") for nose in ends[:, 0]),
            Shape(np.vstack([back, hollow[::-1]]), "part", field="rotor.blade.thickness_m"),
            Shape(middle, "line", field="rotor.blade.bend_radius_m"),
            Handle(tuple(ends[-1, 0]), "rotor.blade.tip_angle_deg"),
        ]

    def dragged(self, field: str, x: float, y: float) -> float:
        if field.endswith("_deg"):
            return dragged_twist(self.rotor, -x, y)
        return dragged_width(self.rotor, y)

    def geometry(self) -> Table:
        blade = self.rotor.stations
        return Table(
            "blade_geometry",
            msg("Sheet blade (KD 617 table 1)"),
            (
                Column(msg("Width b"), np.asarray(blade.width_m), Q.SIZE, 2),
                Column(msg("Chord c"), blade.chord_m, Q.SIZE, 2),
                Column(msg("Camber C"), np.asarray(blade.camber), Q.FRACTION, 2),
                Column(msg("Blade angle β"), blade.blade_angle_deg, Q.ANGLE, 1),
            ),
            msg(
                "c = 2·r_c·sin(b/2r_c); C = ½·tan(b/4r_c); β = β_tip + (b − b_tip)/2r_c, in "
                "radians, plus the pitch."
            ),
        )

    @property
    def methods(self) -> tuple[Method, ...]:
        method = Method(
            msg("Sheet blade cut from a cylinder"),
            msg(
                "Chord c = 2·r_c·sin(b/2r_c), camber ½·tan(b/4r_c), and blade angle β = β_tip + (b "
                "− b_tip)/2r_c. Polars are interpolated in camber between the 7.14, 10 and 12.5 % "
                "plates, with {allowance:g} added to the drag.",
                allowance=self.rotor.drag_allowance,
            ),
            msg("A. Kragten, report KD 617 (2016), chapter 2"),
            msg(
                "The plates' polars are estimates. The sheet is taken as rigid; thin ones can "
                "flutter."
            ),
        )
        return (method,)
