"""Stresses in a Darrieus rotor: its blades, struts, cleats, bolts and shaft."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from windesigner.analysis.strength.blade import BLADE, failure_of, is_judged, stronger_material
from windesigner.analysis.strength.cases import Case, column, speeds
from windesigner.analysis.strength.hub import SHAFT, bolts, thicker_bolts, thicker_shaft
from windesigner.analysis.strength.reserves import Named, Size, Stressed, larger
from windesigner.machine.darrieus_structure import Structure
from windesigner.machine.machine import Machine
from windesigner.machine.members import clearance_hole_m
from windesigner.machine.strength import PA_PER_MPA
from windesigner.model.materials import STEEL
from windesigner.model.stock import Stock
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength.beam import nodes_between
from windesigner.physics.strength.guyed_mast import euler_load_n
from windesigner.physics.strength.hooped_blade import HoopedBlade, Spun, air_load_n_m
from windesigner.physics.strength.joints import bolt_stress_pa
from windesigner.physics.strength.load_model import ECCENTRICITY
from windesigner.physics.strength.sections import Round, Sections
from windesigner.text.message import Message, msg, plural
from windesigner.text.quantities import Quantity as Q

BOLTS = Named("bolts", msg("Bolts"))
CLEATS = Named("cleats", msg("Cleats"))
STRUTS = Named("struts", msg("Struts"))
WINDWARD_STRUTS = Named("windward_struts", msg("Windward struts"))
_ELEMENTS = 20
# A blade on two struts bends least when it overhangs each by (√2 − 1)/2 of its length.
_BEST_SPREAD = round(2 - math.sqrt(2), 2)


@dataclass(frozen=True, eq=False)
class HoopLoads:
    """The upper half of a blade. The wind presses outward, as the spin does."""

    blade: HoopedBlade
    spun: Spun
    stress_mpa: Floats  # [case, node]
    cantilever = None  # it hangs on its struts or between its ends


def hoop_loads(machine: Machine, cases: Sequence[Case]) -> HoopLoads | None:
    """None if nothing holds the blades."""
    rotor, frame = machine.darrieus, machine.darrieus.structure
    if not frame.levels:
        return None
    struts = [level.fraction for level in frame.strut_levels if level.fraction > -1e-9]
    marks = np.unique(np.round([0, *struts, frame.end_fraction], 6).clip(0, frame.end_fraction))
    at = nodes_between(marks, _ELEMENTS)
    chord, radius = rotor.curve.chord_at(at), rotor.curve.radius_at(at)
    unit, material = Sections(rotor.profile.ring[None]), rotor.material
    area, modulus = unit.area[0] * chord**2, PA_PER_MPA * material.modulus_mpa
    blade = HoopedBlade(
        radius_m=radius,
        height_m=at * rotor.reach_m,
        mass_kg_m=material.density_kg_m3 * area,
        bending_nm2=modulus * unit.principal_moments[0, 0] * chord**4,
        stretching_n=modulus * area,
        strut_nodes=tuple(int(np.abs(at - each).argmin()) for each in struts),
        end_is_held=not frame.levels[-1].has_strut,
    )
    speed, wind = speeds(cases), column(cases, "wind_m_s")[:, None]
    air = air_load_n_m(machine.air.density_kg_m3, wind, np.outer(speed, radius), chord)
    spun = blade.spun(speed, air)
    stress = np.abs(spun.pull_n) / area + np.abs(spun.moment_nm) / (unit.moduli[0, 0] * chord**3)
    return HoopLoads(blade, spun, stress / PA_PER_MPA)


def darrieus_parts(
    machine: Machine, loads: HoopLoads | None, cases: Sequence[Case]
) -> Iterator[Stressed]:
    rotor, frame, grades = machine.darrieus, machine.darrieus.structure, machine.grades
    stock, material = rotor.stock, rotor.material
    if loads:
        count = rotor.spec.struts.per_blade
        sizes = (
            Size("rotor.struts.spread", (_BEST_SPREAD,), _spread),
            more_struts(count),
            stronger_material(rotor),
        )
        yield Stressed(
            BLADE,
            loads.stress_mpa.max(axis=1),
            material.strength_mpa,
            failure_of(material),
            sizes if count == 2 else sizes[1:],
            judged=is_judged(rotor),
        )
        if frame.strut_levels:
            yield from _struts(frame, stock, loads, cases)
        pull = np.abs(np.column_stack([loads.spun.strut_n, loads.spun.end_n])).max(axis=1)
        size = thicker_bolts(
            "rotor.bolt_diameter_m",
            lambda size: msg("Use bolts of {size}", size=size),
            frame.bolt_m,
            stock,
        )
        # Two bolts share the pull, and those on a strut take it in shear.
        yield bolts(BOLTS, bolt_stress_pa(frame.bolt_m, 0.0, pull / 2), grades, size)
        # The leg of a cleat is held square at its bend and under the first washer.
        free_m = frame.offsets_m[0] - frame.plate_m - frame.bolt_m
        stress = 6 * (pull * free_m / 2) / (frame.cleat_width_m * frame.plate_m**2)
        yield Stressed(CLEATS, stress / PA_PER_MPA, STEEL.strength_mpa, "bend", (size,))

    shaft, mass = frame.shaft, frame.body.mass_kg
    flung = mass * ECCENTRICITY * rotor.radius_m * speeds(cases) ** 2
    moment = (column(cases, "thrust_n") + flung) * -frame.bearing_height_m
    section = Round(shaft.diameter_m, shaft.wall_m)
    stress = section.stress(mass * GRAVITY_M_S2, moment, column(cases, "torque_nm"))
    sold = (pipe.diameter_m for pipe in stock.pipes)
    size = thicker_shaft("rotor.shaft_diameter_m", shaft.diameter_m, sold)
    yield Stressed(SHAFT, stress / PA_PER_MPA, grades.shaft_mpa, "bend", (size,))


def _spread(share: float) -> Message:
    return msg("Set the struts {share} of the height apart", share=Q.FRACTION.of(share, ".0f"))


def more_struts(present: int) -> Size:
    """On each blade, which needs two at least."""
    return Size(
        "rotor.struts.per_blade",
        tuple(range(max(present + 1, 2), 7)),
        lambda count: plural(
            "Put {count} strut on each blade", "Put {count} struts on each blade", count
        ),
        msg("More struts take more power."),
    )


def _struts(
    frame: Structure, stock: Stock, loads: HoopLoads, cases: Sequence[Case]
) -> Iterator[Stressed]:
    """At the disc: pulled, and bent by the torque and by the weight of a straight blade."""
    width, thick, material = frame.strut_width_m, frame.strut_thickness_m, frame.strut_material
    longest = max(frame.strut_levels, key=lambda level: level.length_m)
    length, count = longest.length_m, len(frame.strut_levels)
    own_kg_m, speed = material.density_kg_m3 * width * thick, speeds(cases)
    stiffness = PA_PER_MPA * material.modulus_mpa * width * thick**3 / 12
    held = np.abs(loads.spun.strut_n).max(axis=1)
    pull = held + own_kg_m * (speed * longest.face_m) ** 2 / 2
    carried_kg = 0.0 if loads.blade.end_is_held else frame.blade_body.mass_kg / count
    # A blade on several struts keeps their ends level, which halves the lever.
    lever = length / min(count, 2)
    tautness = lever * np.sqrt(np.where(speed > 0, held, 0) / stiffness) + 1e-9
    sag = GRAVITY_M_S2 * (carried_kg + own_kg_m * length) * lever * np.tanh(tautness) / tautness
    # One blade can give nearly all of the torque as it crosses the wind, and that peaks at twice.
    driving = 2 * column(cases, "torque_nm") / count
    net = max(width - clearance_hole_m(frame.bolt_m), 0.01 * width) * thick
    stress = pull / net + 6 * (sag / thick + driving / width) / (width * thick)
    sold = stock.plywood_m if material.family == "wood" else stock.plates_m
    sizes = (
        larger(
            "rotor.struts.thickness_m",
            lambda size: msg("Make the struts {size} thick", size=size),
            thick,
            sold,
        ),
    )
    fails = failure_of(material)
    yield Stressed(STRUTS, stress / PA_PER_MPA, material.strength_mpa, fails, sizes)
    # Standing, the wind on the windward blade pushes them in.
    area = PA_PER_MPA * width * thick
    pushed, bears = np.where(speed > 0, 0, held), euler_load_n(stiffness, length)
    yield Stressed(WINDWARD_STRUTS, pushed / area, bears / area, "buckle", sizes)
