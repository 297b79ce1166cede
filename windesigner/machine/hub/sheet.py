"""The root of a sheet blade: a strip that is flat at the hub, and twisted and hollowed outside."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from windesigner.machine.hub.flange import other_circle
from windesigner.machine.hub.root import NO_BOLTS, NUT_PITCH, Bolts, Root, facing_upwind
from windesigner.machine.masses import Body
from windesigner.machine.members import Bolt, Member, Plate, Shaped, oblong
from windesigner.machine.misfits import below, misfit, thinner_bolts, trying
from windesigner.machine.places import Place, pointing, shifted
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.machine.solids import Solid, loft
from windesigner.model.project import Project
from windesigner.model.stock import nearest
from windesigner.notices import Notice
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_EVERY = 6  # of the points of the blade's arc


class SheetRoot(Root[SheetRotor]):
    """The strip lies behind the blade, with their trailing edges flush.

    The one strip of a two-bladed rotor is held by the studs alone.
    """

    @property
    def width_m(self) -> float:
        return self.rotor.strip_size_m[1]

    @property
    def thickness_m(self) -> float:
        return self.rotor.strip_size_m[2]

    @property
    def own_sizes(self) -> dict[str, float]:
        return {"hub.lap_bolt_diameter_m": self.lap_bolts.diameter_m}

    @property
    def through(self) -> bool:
        """Whether one strip runs through the hub to both blades."""
        return self.rotor.strip_arms == 2

    @property
    def end_m(self) -> float:
        return self.rotor.root_m + self.rotor.overlap_m

    @property
    def least_plate_radius_m(self) -> float:
        return self.flange.diameter_m / 2 if self.through else super().least_plate_radius_m

    @property
    def usual_plate_radius_m(self) -> float:
        return self.least_plate_radius_m if self.through else super().usual_plate_radius_m

    @cached_property
    def bolts(self) -> Bolts:
        return NO_BOLTS if self.through else super().bolts

    @cached_property
    def lap_bolts(self) -> Bolts:
        """On the flat blade: at these radii, and so far from the trailing edge."""
        rotor, overlap = self.rotor, self.rotor.overlap_m
        width = min(float(rotor.width_at(self.end_m)), self.width_m / self._stretch)
        usual = min(overlap / 4, width / 12, 0.008 * rotor.radius_m)
        bolt = self.spec.lap_bolt_diameter_m or nearest(self.stock.bolts_m, usual)
        rows = [2 * bolt, overlap - 2 * bolt] if overlap >= 7 * bolt else [overlap / 2]
        across = np.array([0.15, 0.5, 0.85] if width >= 10 * bolt else [0.25, 0.75]) * width
        return Bolts(bolt, np.array([(rotor.root_m + r, at) for r in rows for at in across]))

    @cached_property
    def arm(self) -> Plate:
        """The strip of one blade before it is bent.

        It bends to a larger radius than the blade, so its holes lie further apart.
        """
        r, across = self.lap_bolts.points_m.T
        flat = np.column_stack([r, self._hand * (self.width_m / 2 - self._stretch * across)])
        holes = self.bolts.holes + Bolts(self.lap_bolts.diameter_m, flat).holes
        return Plate(self.flat_to(self.end_m), self.thickness_m, holes)

    @cached_property
    def strip(self) -> Plate:
        """The piece that is cut."""
        if not self.through:
            return self.arm
        points = np.array([(hole.x_m, hole.y_m) for hole in self.arm.holes])
        lap = Bolts(self.lap_bolts.diameter_m, np.vstack([points, -points]))
        outline = oblong(-self.end_m, -self.width_m / 2, 2 * self.end_m, self.width_m)
        return Plate(outline, self.thickness_m, self.flange.holes + lap.holes)

    @cached_property
    def offset_m(self) -> Floats:
        middle = self._behind_blade(self.width_m / self._stretch, 0.5)
        return np.asarray(-middle[len(middle) // 2])

    def outline_at(self, r_m: float) -> Floats:
        root_m, width = self.rotor.root_m, self.width_m / self._stretch
        faces = self._behind_blade(width, 1)[::_EVERY], self._behind_blade(width, 0)[::-_EVERY]
        bent = np.vstack(faces) + self.offset_m
        if r_m >= root_m:
            return np.asarray(bent)
        across = self._hand * np.linspace(1, -1, len(faces[0]))
        levels = np.repeat([-0.5, 0.5], len(across)) * self.thickness_m
        flat = np.column_stack([np.append(across, -across) * self.half_width_at(r_m), levels])
        share = max(0.0, (r_m - self.clamp_m) / (root_m - self.clamp_m)) if root_m else 0.0
        twist = -self._hand * math.radians(float(self.rotor.at(root_m).blade_angle_deg))
        return _turned((1 - share) * flat + share * _turned(bent, -twist), share * twist)

    @cached_property
    def solid(self) -> Solid:
        return shifted(np.append(self.offset_m, 0)).solid(self.rotor.solid)

    @cached_property
    def members(self) -> tuple[Member, ...]:
        sheet, lying = self.rotor.material, facing_upwind(-self.thickness_m / 2)
        strips = tuple(place @ lying for place in self.places[:: self.rotor.strip_arms])
        unplaced = Place(-lying.origin_m @ lying.axes.T, lying.axes.T)
        formed = unplaced.solid(self._formed_strip())
        bolt = Bolt(self.lap_bolts.diameter_m, self.rotor.blade.thickness_m + self.thickness_m)
        laps = [self._lap_place(*point) for point in self.lap_bolts.points_m.tolist()]
        return (
            Member("blade", msg("Blade"), Shaped(self.solid), self.places, sheet),
            Member("connecting_strip", msg("Connecting strip"), self.strip, strips, sheet, formed),
            Member(
                "blade_bolt",
                msg("Blade bolt"),
                bolt,
                tuple(each @ lap for each in self.places for lap in laps),
            ),
        )

    @property
    def blade_body(self) -> Body:
        blade, _, bolts = self.members
        body = facing_upwind(-self.thickness_m / 2).body(self.arm.body(self.rotor.density_kg_m3))
        own_bolts = bolts.places[: len(self.lap_bolts.points_m)]
        return sum((place.body(bolts.own_body) for place in own_bolts), blade.own_body + body)

    @property
    def fit_notices(self) -> Iterator[Notice]:
        yield from super().fit_notices
        lap, stock = self.lap_bolts, self.stock
        across = lap.points_m[:, 1]
        pitch = across[1] - across[0]
        if self.rotor.overlap_m < 2.5 * lap.diameter_m or pitch < NUT_PITCH * lap.diameter_m:
            thickest = min(lap.diameter_m, self.rotor.overlap_m / 2.5)
            longer = stock.round_size(4 * lap.diameter_m)
            yield misfit(
                "hub.lap_bolt_diameter_m",
                msg("The blade's bolts have no room"),
                msg("The strip's overlap with the blade is too small for the blade's bolts."),
                thinner_bolts("hub.lap_bolt_diameter_m", below(stock.bolts_m, thickest)),
                trying(
                    "workshop.strip_overlap_m",
                    [longer] if longer > self.rotor.overlap_m else [],
                    lambda size: msg("Overlap the blade by {size}", size=Q.SIZE.of(size)),
                ),
            )
        if (
            self.through
            and self.width_m < self.flange.stud_circle_m * 0.87 + self.flange.stud_diameter_m
        ):
            yield misfit(
                "hub.stud_circle_m",
                msg("The strip is too narrow for the studs"),
                msg("The connecting strip is too narrow for the hub's studs."),
                other_circle(
                    below(stock.stud_circles_m, min(self.flange.stud_circle_m, self.width_m / 0.87))
                ),
            )

    def _starting_at(self, project: Project, start_m: float) -> dict[str, object]:
        return {"rotor.blade.length_m": round(self.rotor.radius_m - start_m, 9)}

    @property
    def _hand(self) -> int:
        """The side of the blade's centre line on which its trailing edge lies."""
        return 1 if self.rotor.spec.rotation == "right" else -1

    @property
    def _stretch(self) -> float:
        """The strip's bend radius over the blade's."""
        blade = self.rotor.blade
        return 1 + (blade.thickness_m + self.thickness_m) / (2 * blade.bend_radius_m)

    def _behind_blade(self, width_m: float, depth: float) -> Floats:
        """An arc from the trailing edge, at a share of the strip's thickness behind the blade."""
        side = 1 + 2 * depth * self.thickness_m / self.rotor.blade.thickness_m
        return np.asarray(self.rotor.face(width_m, side) * [-self._hand, -1])

    def _lap_place(self, r_m: float, across_m: float) -> Place:
        back, hollow = (self._behind_blade(across_m, depth)[-1] for depth in (1, 0))
        return pointing((*(back + self.offset_m), r_m), (*(hollow - back), 0))

    def _formed_strip(self) -> Solid:
        twisted = np.linspace(self.clamp_m, self.rotor.root_m, 9)
        radii = sorted({self.inner_m, min(self.mitre_end_m, self.clamp_m), *twisted, self.end_m})
        rings = np.array([np.insert(self.outline_at(r), 2, r, axis=1) for r in radii])
        if self.through:  # half a turn swaps the edges, so each face is listed the other way
            other = np.roll(rings[:0:-1, ::-1], rings.shape[1] // 2, axis=1) * [-1, 1, -1]
            rings = np.vstack([other, rings])
        return loft(rings)


def _turned(points: Floats, angle: float) -> Floats:
    cos, sin = math.cos(angle), math.sin(angle)
    return np.asarray(points @ np.array([[cos, sin], [-sin, cos]]))
