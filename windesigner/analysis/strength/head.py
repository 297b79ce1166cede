"""Stresses in the pipes that carry the vane, and in the stub that carries the head."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from windesigner.analysis.strength.cases import Case, column
from windesigner.analysis.strength.reserves import Named, Stressed, larger
from windesigner.machine.head.assembly import Tube
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine
from windesigner.machine.strength import PA_PER_MPA
from windesigner.model.materials import STEEL
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import GRAVITY_M_S2
from windesigner.physics.strength.sections import Round
from windesigner.text.message import Message, Text, msg

STUB = Named("stub", msg("Tower's stub"))


def head_parts(machine: Machine, cases: Sequence[Case]) -> Iterator[Stressed]:
    """Each pipe at its inner end, under the wind and the weight of all beyond it."""
    if (frame := machine.frame) is None:
        return
    head, sold = frame.head, [pipe.diameter_m for pipe in frame.stock.pipes]
    stub = frame.stock.pipe_within(frame.yaw_pipe)
    moment = top_moment_nm(machine, cases) - column(cases, "top_force_n") * frame.tower_top_m
    stress = Round(stub.diameter_m, stub.wall_m).stress(0.0, moment) / PA_PER_MPA
    size = larger(
        "frame.yaw_pipe_diameter_m",
        lambda size: msg("Use a yaw pipe of {size}", size=size),
        frame.yaw_pipe.diameter_m,
        sold,
    )
    yield Stressed(STUB, stress, machine.grades.pipe_mpa, "bend", (size,), on_rotor=False)
    aside = msg("The pipe's weight and drag change the furling, so look at the head again.")
    vane_n, arm_n = (np.abs(column(cases, name)) for name in ("vane_n", "arm_n"))
    for index, tube in enumerate(head.tubes):
        part = Named(f"head_pipe_{index + 1}", tube.name)
        label = partial(_thicker_pipe, tube.name)
        size = larger(f"head.{tube.field}diameter_m", label, tube.diameter_m, sold, aside)
        stress = tube_stress_mpa(head, index, vane_n, arm_n)
        yield Stressed(part, stress, machine.grades.pipe_mpa, "bend", (size,), on_rotor=False)


def _thicker_pipe(part: Text, size: Message) -> Message:
    return msg("{part}: use a pipe of {size}", part=part, size=size)


def top_moment_nm(machine: Machine, cases: Sequence[Case]) -> Floats:
    """What bends the tower's top: the weight off its axis, and the rotor's torque and bending."""
    if machine.hub is None:
        return np.zeros(len(cases))
    weight = GRAVITY_M_S2 * np.hypot(*machine.carried_body.first_kg_m[:2])
    nodding = weight + column(cases, "shaft_moment_nm")
    return np.asarray(np.hypot(nodding, column(cases, "torque_nm")))


def tube_stress_mpa(head: AnyHead, index: int, vane_n: Floats, arm_n: Floats) -> Floats:
    """With the vane's force at its middle, and the arm's spread over the pipes by their area."""
    tube, whole, vane_m = head.tubes[index], head.rigid + head.swinging, head.plate.centre_m
    weight_kg_m = (whole.first_kg_m - whole.mass_kg * tube.start_m) @ tube.direction
    for inner in head.tubes[:index]:
        weight_kg_m -= inner.body.mass_kg * _along_m(tube, inner.body.centre_m)
    areas = np.array([each.length_m * each.diameter_m for each in head.tubes])
    levers = np.array([max(0.0, _along_m(tube, each.body.centre_m)) for each in head.tubes])
    wind = vane_n * _along_m(tube, vane_m) + arm_n * (areas @ levers) / areas.sum()
    # A vane that hangs beside the pipe's line twists it.
    abreast_m = tube.start_m + _along_m(tube, vane_m) * tube.direction
    aside_m = np.linalg.norm(vane_m - abreast_m)
    moment = np.hypot(wind, GRAVITY_M_S2 * weight_kg_m)
    return _section(tube).stress(0.0, moment, vane_n * aside_m) / PA_PER_MPA


def blow_borne_j(head: AnyHead, strength_mpa: float) -> float:
    """The energy that the pipes store, bent by a force at the vane, before the first one yields.

    It errs low, since the stop, the vane and the tower give as well.
    """
    force_n, give_m_n = np.inf, 0.0
    for tube in head.tubes:
        section, far = _section(tube), max(_along_m(tube, head.plate.centre_m), 0.0)
        near, stiffness = max(far - tube.length_m, 0.0), STEEL.modulus_mpa * section.second_moment
        give_m_n += (far**3 - near**3) / (3 * PA_PER_MPA * stiffness)
        force_n = min(force_n, PA_PER_MPA * strength_mpa * section.modulus / max(far, 1e-9))
    return float(force_n**2 * give_m_n / 2) if head.tubes else np.nan


def _section(tube: Tube) -> Round:
    return Round(tube.diameter_m, tube.wall_m)


def _along_m(tube: Tube, point_m: Floats) -> float:
    return float((point_m - tube.start_m) @ tube.direction)
