"""Joints between pipes that the head, its tail and its arm all use."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

import numpy as np

from windesigner.machine.cuts import Cut, Drill, as_cut_m, drill
from windesigner.machine.head.assembly import Tube as HeadTube
from windesigner.machine.masses import Body, block
from windesigner.machine.members import Hole, Member, Plate, Tube, disc, oblong, on_circle
from windesigner.machine.pieces.forms import Bent
from windesigner.machine.pieces.joints import Parts, joints
from windesigner.machine.places import Place, Z, pointing
from windesigner.model.materials import Material, Pipe, material_of
from windesigner.model.stock import Stock
from windesigner.physics.arrays import Floats
from windesigner.text.message import Text, msg

SNUG_M = 0.0035  # the widest gap round a pin that needs no bush, and that a weld bridges
_ROUND = np.radians(np.arange(0, 181, 10))


def bore_m(pipe: Pipe) -> float:
    return max(0.0, pipe.diameter_m - 2 * pipe.wall_m)


def pipe_of(tube: HeadTube, stock: Stock) -> Pipe:
    return Pipe(stock.pipe(tube.diameter_m).name, tube.diameter_m, tube.wall_m)


def sheet_of(density_kg_m3: float) -> Material:
    return material_of(density_kg_m3) or Material(msg("Sheet"), density_kg_m3, ())


def saddle_m(pipe: Pipe, onto: Pipe, sine: float = 0.0) -> float:
    """How near a saddled end comes to the other pipe's axis. `sine` is of its slant from square."""
    across, up = pipe.diameter_m / 2 * np.array([np.cos(_ROUND), np.sin(_ROUND)])
    wall = np.sqrt(np.maximum(onto.diameter_m**2 / 4 - across**2, 0))
    return max(0.0, float((wall - up * abs(sine)).min()) / math.sqrt(1 - sine**2))


def saddled(
    tube: HeadTube, stock: Stock, onto: Pipe, axis: Floats
) -> tuple[Place, float, tuple[Cut, ...]]:
    """The place, length and cut of a pipe whose line starts on the axis of another."""
    start = saddle_m(pipe_of(tube, stock), onto, float(tube.direction @ axis))
    length = min(stock.rounded_up(tube.length_m - start), tube.length_m)
    place = pointing(tube.start_m + (tube.length_m - length) * tube.direction, tube.direction, Z)
    reach = 4 * (tube.diameter_m + onto.diameter_m)
    return place, length, (drill(place, tube.start_m, axis, onto.diameter_m, reach),)


class Boom(Tube):
    """A pipe whose first cut is a saddle at its start, and whose others are holes across it.

    It is weighed as a bundle of rods, since cutting its solid would slow the furling's solve.
    """

    def body(self, density_kg_m3: float) -> Body:
        saddle, *holes = (each for each in self.cuts if isinstance(each, Drill))
        inner, outer = self.bore_m / 2, self.pipe.diameter_m / 2
        radii = inner + (outer - inner) * np.array([0.5 - 12**-0.5, 0.5 + 12**-0.5])  # Gauss's
        across = np.vstack([on_circle(each, np.arange(2.5, 360, 5)) for each in radii])
        feet, axis = np.insert(across, 2, 0, axis=1), np.array(saddle.along)
        # Each rod starts where it leaves the saddle's cylinder.
        off, way = np.cross(feet - saddle.middle_m, axis), np.cross(Z, axis)
        half = off @ way / (way @ way)
        square = half**2 - ((off**2).sum(axis=1) - as_cut_m(saddle.diameter_m) ** 2 / 4) / (
            way @ way
        )
        starts = np.where(square > 0, np.sqrt(np.abs(square)) - half, 0).clip(0, self.length_m)
        lengths = self.length_m - starts
        masses = density_kg_m3 * (outer - inner) * math.pi / 72 * np.hypot(*across.T) * lengths
        middles = feet + np.outer(starts + lengths / 2, Z)
        second = (masses * middles.T) @ middles + masses @ lengths**2 / 12 * np.outer(Z, Z)
        whole = Body(float(masses.sum()), masses @ middles, second)
        for hole in holes:
            radius = as_cut_m(hole.diameter_m) / 2
            aside = (radius * np.cos(_ROUND)) ** 2
            walls = np.sqrt(np.maximum(np.array([[outer], [inner]]) ** 2 - aside, 0))
            depth = 2 * np.average(walls[0] - walls[1], weights=np.sin(_ROUND) ** 2)
            middle = (0, 0, hole.middle_m[2])
            whole += block(-density_kg_m3 * math.pi * radius**2 * float(depth), middle)
        return whole


def round_plate(diameter_m: float, thickness_m: float, hole_m: float = 0.0) -> Plate:
    return Plate(disc(diameter_m), thickness_m, (Hole(0, 0, hole_m),) if hole_m else ())


def bushes(id: str, name: Text, pipe: Member, pin_m: float, stock: Stock) -> Parts:
    """Strips rolled into rings in both ends of a pipe, if it would be too loose on its pin."""
    form = pipe.form
    assert isinstance(form, Tube)
    gap = (form.bore_m - pin_m) / 2
    width = min(stock.bars_m, key=lambda bar: abs(bar - 0.35 * form.pipe.diameter_m))
    play = max(stock.step_m / 2, 0.007 * form.bore_m)  # a wide ring is less truly round
    fitting = [each for each in stock.plates_m if each <= gap - play]
    if gap <= SNUG_M or not fitting or 2 * width > form.length_m:
        return Parts()
    ends = tuple(pipe.places[0] @ Place(z * Z) for z in (0, form.length_m - width))
    ring = _ring(0.996 * form.bore_m, fitting[-1], width)
    bush = Member(id, name, ring, ends, group=pipe.group, made=msg("Flat bar, bent into a ring"))
    return Parts((bush,), joints("weld", bush, pipe))


@lru_cache(maxsize=32)
def _ring(outside_m: float, thickness_m: float, width_m: float) -> Bent:
    middle = (outside_m - thickness_m) / 2

    def rolled(flat: Floats) -> Floats:
        along, up, out = flat.T
        radius = middle - thickness_m / 2 + out
        turn = along / middle
        return np.column_stack([radius * np.cos(turn), radius * np.sin(turn), up])

    length = 0.98 * 2 * math.pi * middle  # its ends are left a little apart
    flat = Plate(oblong(0, 0, length, width_m), thickness_m, from_bar=True)
    return Bent(flat, rolled, outside_m / 16)


def in_group_tail(parts: Parts) -> Parts:
    """The same pieces, as ones that swing about the hinge."""
    return Parts(tuple(replace(each, group="tail") for each in parts.members), parts.joints)


def with_id(members: Iterable[Member], id: str) -> Member:
    return next(each for each in members if each.id == id)
