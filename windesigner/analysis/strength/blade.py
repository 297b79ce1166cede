"""Stress and deflection along a blade with a horizontal axis, and its root."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import assert_never

import numpy as np

from windesigner.analysis.head.load_cases import STOPPED
from windesigner.analysis.strength.cases import Case, column, speeds
from windesigner.analysis.strength.reserves import Failure, Named, Size, Stressed, larger
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.hub.kinds import AnyRoot
from windesigner.machine.hub.pipe import PipeRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.strength import PA_PER_MPA, BladeBeam
from windesigner.model.materials import BLADE_MATERIALS, PVC, Material
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.text.message import Message, msg

BLADE = Named("blade", msg("Blade"))
ROOT = Named("blade_root", msg("Blade root"))
STRIP = Named("strip", msg("Connecting strip"))
_PVC_WALLS = (41, 33, 26, 21, 17, 13.6, 11)  # the diameter over the wall, as pipe is sold


@dataclass(frozen=True, eq=False)
class BladeLoads:
    """Arrays of `[case, station]`. Moments are about the middle of each section."""

    beam: BladeBeam
    pull_n: Floats
    steady_nm: Floats  # [case, direction, station]
    yawing_nm: Floats  # from yawing and skewed wind: an amplitude, as is the weight's
    weight_nm: Floats
    rigid_nm: Floats  # downwind, from the wind alone
    deflection_m: Floats  # the most downwind
    shear_n: Floats  # of each case, at the plates

    @property
    def cantilever(self) -> "BladeLoads":
        return self

    def joint(self, station: int, line_m: Floats | float) -> tuple[Floats, Floats, Floats]:
        """The pull, and the most moment downwind and in the plane, about a line of bolts."""
        pull, aside = self.pull_n[:, station], self.beam.rotating.centre_m[station] - line_m
        flap, edge = np.abs(self.steady_nm[..., station] - np.outer(pull, aside)).T
        return pull, flap + self.yawing_nm[:, station], edge + self.weight_nm[station]

    @cached_property
    def stress_mpa(self) -> Floats:
        """At the worst point of each section, in tension or in compression."""
        per_moment = self.beam.stress_per_moment
        steady = self.steady_nm.transpose(2, 0, 1) @ per_moment
        steady += (self.pull_n / self.beam.area_m2).T[..., None]
        swings = np.stack(np.broadcast_arrays(self.yawing_nm, self.weight_nm)).T
        worst = (np.abs(steady) + swings @ np.abs(per_moment)).max(axis=2)
        return np.asarray(worst.T / PA_PER_MPA)


def blade_loads(
    beam: BladeBeam, cases: Sequence[Case], density_kg_m3: float, *, soft: bool = False
) -> BladeLoads:
    """Running, thrust and torque grow with the radius. Stopped, the wind presses on the chord."""
    rotating, r, blades = beam.softest if soft else beam.rotating, beam.r_m, beam.root.rotor.blades
    speed, rate = speeds(cases), column(cases, "yaw_rate_rad_s")
    thrust, torque = (column(cases, name) / blades for name in ("thrust_n", "torque_nm"))
    whole, growing = rotating.outward[0], np.where(np.arange(r.size) < beam.root_stations, 0, r)
    totals = np.column_stack([thrust / (whole @ growing), torque / (whole @ (growing * r))])
    # A blade that is pitched edge on to the wind has a thrust, but next to no area that faces it.
    facing = max(float(whole @ beam.facing_m[0]), 0.1 * float(whole @ beam.chord_m))
    pressed = (thrust / facing)[:, None, None] * beam.facing_m
    stands = np.array([case.state == STOPPED for case in cases])
    load = np.where(stands[:, None, None], pressed, totals[..., None] * growing)
    moments, deflections = rotating.steady(speed, load)
    yawing, swing = np.zeros((2, len(cases), r.size))
    if (turns := rate > 0).any():
        unit = rotating.yawing(speed[turns], beam.chord_m, density_kg_m3)
        yawing[turns], swing[turns] = rate[turns, None] * np.array(unit)
    # The air's moment on the shaft comes from a load that swings once a turn on every blade.
    air_nm = np.maximum(column(cases, "air_nm"), 0)
    if (skewed := air_nm > 0).any():
        per_nm = 2 / blades * growing / (whole @ (growing * r))
        unit = rotating.swinging(speed[skewed], beam.chord_m, density_kg_m3, per_nm)
        yawing[skewed] += air_nm[skewed, None] * unit[0]
        swing[skewed] += air_nm[skewed, None] * unit[1]
    return BladeLoads(
        beam=beam,
        pull_n=np.outer(speed**2, rotating.pull_kg_m),
        steady_nm=moments,
        yawing_nm=yawing,
        weight_nm=GRAVITY_M_S2 * rotating.lever @ rotating.mass_kg_m,
        rigid_nm=load[:, 0] @ rotating.lever.T,
        deflection_m=deflections[:, 0] + swing,
        shear_n=np.abs(load[:, 0] @ whole),
    )


def stronger_material(rotor: HorizontalAxisRotor | Darrieus) -> Size:
    """The listed materials of the same family that are stronger, unless a strength is typed."""

    def label(key: str) -> Message:
        return msg("Make the blades of {material}", material=BLADE_MATERIALS[key].name)

    if rotor.shop.blade_strength_mpa:
        return Size("workshop.blade_strength_mpa", (), label)
    present = rotor.material
    better = sorted(
        (each.strength_mpa, key)
        for key, each in BLADE_MATERIALS.items()
        if each.family == present.family and each.strength_mpa > present.strength_mpa
    )
    return Size("workshop.blade_material", tuple(key for _, key in better), label)


def failure_of(material: Material) -> Failure:
    return "bend" if material.yields else "break"


def is_judged(rotor: HorizontalAxisRotor | Darrieus) -> bool:
    """PVC creeps and ages, so no listed strength gives it a verdict."""
    return rotor.listed_material is not PVC or rotor.shop.blade_strength_mpa is not None


def blade_parts(loads: BladeLoads) -> Iterator[Stressed]:
    """The blade, and then its root."""
    root, split = loads.beam.root, loads.beam.root_stations
    rotor, material = root.rotor, root.rotor.material
    root_part, blade_sizes, root_sizes = _sizes(root)
    pieces = (
        (BLADE, loads.stress_mpa[:, split:], blade_sizes),
        (root_part, loads.stress_mpa[:, : split - 1], root_sizes),
    )
    for part, stress, sizes in pieces:
        yield Stressed(
            part,
            stress.max(axis=1),
            material.strength_mpa,
            failure_of(material),
            (*sizes, stronger_material(rotor)),
            judged=is_judged(rotor),
        )


def root_sizes(root: AnyRoot) -> tuple[Size, ...]:
    """What makes the root thicker."""
    return _sizes(root)[2]


def _sizes(root: AnyRoot) -> tuple[Named, tuple[Size, ...], tuple[Size, ...]]:
    """The root as a part, what makes the blade stronger, and what makes the root stronger."""
    stock, material = root.stock, root.rotor.material
    sheets = (*stock.thicknesses(material), *stock.plates_m)
    match root:
        case CarvedRoot():
            planks = (
                stock.rounded_up(root.thickness_m * (1 + step / 8), 4) for step in range(1, 9)
            )
            thicker = larger(
                "hub.root_thickness_m",
                lambda size: msg("Make the roots {size} thick", size=size),
                root.thickness_m,
                planks,
            )
            return ROOT, (), (thicker,)
        case SheetRoot():
            present = root.rotor.blade.thickness_m
            bendable = (size for size in sheets if size <= 3 * present)
            blade = larger(
                "rotor.blade.thickness_m",
                lambda size: msg("Make the blades {size} thick", size=size),
                present,
                bendable,
            )
            strip = larger(
                "workshop.strip_thickness_m",
                lambda size: msg("Use a strip {size} thick", size=size),
                root.thickness_m,
                sheets,
            )
            return STRIP, (blade,), (strip,)
        case PipeRoot():
            pipe = root.rotor.blade
            plastic = [round(pipe.diameter_m / ratio + 5e-5, 4) for ratio in _PVC_WALLS]
            sold = [each for each in stock.plastic_pipes if each.diameter_m == pipe.diameter_m]
            if any(each.name for each in sold):  # sold by schedule, and not by that ratio
                plastic = [each.wall_m for each in sold]
            walls = (
                w for w in (sheets if material.yields else plastic) if w <= pipe.diameter_m / 5
            )
            aside = msg("A thicker wall has more drag.")
            wall = larger(
                "rotor.blade.wall_m",
                lambda size: msg("Use pipe with a wall of {size}", size=size),
                pipe.wall_m,
                walls,
                aside,
            )
            return ROOT, (wall,), (wall,)
    assert_never(root)
