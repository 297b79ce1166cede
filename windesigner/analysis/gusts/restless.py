"""What Checks says of a head that hunts or turns right round, and the ways to calm it."""

import math
from collections.abc import Iterator
from functools import partial

from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.gusts.hunting import Hunting
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.ladders import larger_vane
from windesigner.analysis.head.sizing import new_hinged_tail
from windesigner.jobs import Job
from windesigner.machine.dynamics import inertias_of
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import Machine, resolve
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import Message, mid_sentence, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

# Friction is offered by the wind that it then takes to turn the head.
_TURNING_WINDS_M_S = (3.0, 4.0, 5.0, 6.0, 7.0)
_STIFF_M_S, _TOO_STIFF_M_S = 2.9, 5.2
_INERTIA_GROWTHS = (1.5, 2.0, 3.0, 5.0)


def restless_notices(head: AnyHead, gusts: Gusts) -> Iterator[Notice]:
    ways = more_friction, rules_of(head).further_out, larger_vane, more_inertia, new_hinged_tail
    notice = partial(Notice, severity="warning", field="head", remedies=ways)
    advice = msg(
        "Calm the head before you make any part thicker. Friction about the tower usually does it "
        "best."
    )
    if gusts.hunting:
        words = sentences(_hunts(gusts.hunting), advice)
        yield notice("head_hunts", title=msg("The head hunts in a steady wind"), explanation=words)
    if gusts.turning_round:
        words = sentences(*_turns_round(gusts), advice)
        yield notice("head_turns_round", title=msg("The head turns right round"), explanation=words)
    yield from _stiff(gusts.shown.machine, head)


def _turning_nm(machine: Machine, head: AnyHead, wind_m_s: float) -> float:
    """What a wind well off the vane turns the head with: a plate with Cn = 1, out of the wake."""
    area_m2 = head.spec.vane_height_m * head.spec.vane_width_m
    reach_m = math.hypot(*head.plate.centre_m[:2])
    return machine.air.density_kg_m3 / 2 * wind_m_s**2 * area_m2 * reach_m


def _stiff(machine: Machine, head: AnyHead) -> Iterator[Notice]:
    friction_nm = machine.dynamics.yaw_friction_nm or 0.0
    wind_m_s = math.sqrt(friction_nm / max(_turning_nm(machine, head, 1.0), 1e-9))
    if wind_m_s > _STIFF_M_S:
        yield Notice(
            "head_is_stiff",
            "warning" if wind_m_s > _TOO_STIFF_M_S else "info",
            "dynamics.yaw_friction_nm",
            msg("The loads count on friction about the tower"),
            msg(
                "The loads count on {friction} of friction about the tower, so set it with a "
                "spring balance and check it each year. It takes a wind of about {wind} to turn "
                "the head against it. In less the rotor may stand off the wind, which the yield "
                "leaves out.",
                friction=Q.MOMENT.of(friction_nm, "g"),
                wind=Q.WIND_SPEED.of(wind_m_s, 2),
            ),
        )


def _hunts(hunting: Hunting) -> Message:
    return msg(
        "In a steady {wind} the head hunts: it keeps swinging through {swing}, once in {period}. "
        "That wears the bearings and the blade roots, and the power is not the steady curve's.",
        wind=Q.WIND_SPEED.of(hunting.event.mean_m_s, 3),
        swing=Q.ANGLE.of(hunting.swing_deg, ".0f"),
        period=Q.SECONDS.of(hunting.period_s, ".1f"),
    )


def _turns_round(gusts: Gusts) -> Iterator[Message]:
    events = gusts.turning_round
    yield plural(
        "The head turns right round the tower in {count} run of {runs} ({case}).",
        "The head turns right round the tower in {count} runs of {runs} (first: {case}).",
        len(events),
        runs=len(gusts.runs),
        case=mid_sentence(gusts.runs[events[0]].case),
    )
    yield msg("That twists the cable, and throws the running rotor back into the wind.")


def more_friction(project: Project, job: Job) -> Iterator[Remedy]:
    machine = resolve(project)
    if machine.head is None or (present := inertias_of(machine).head) is None:
        return
    for wind_m_s in _TURNING_WINDS_M_S:
        moment = rounded(_turning_nm(machine, machine.head, wind_m_s), 2)
        if moment > 1.15 * present.yaw_friction_nm:
            label = msg("Brake the head with {moment} of friction", moment=Q.MOMENT.of(moment, "g"))
            aside = msg(
                "You must fit it: a pad that a spring presses on the yaw pipe. It then takes a "
                "wind of about {wind} to turn the head.",
                wind=Q.WIND_SPEED.of(wind_m_s, 2),
            )
            yield Remedy(label, {"dynamics.yaw_friction_nm": moment}, aside)


def more_inertia(project: Project, job: Job) -> Iterator[Remedy]:
    machine = resolve(project)
    if (head := inertias_of(machine).head) is None:
        return
    reach_m = machine.rotor.radius_m / 2
    for growth in _INERTIA_GROWTHS:
        inertia = rounded(growth * head.head_kg_m2, 2)
        aside = msg(
            "You must fit it: {mass} on the head's frame, {reach} from the tower. Its weight and "
            "its mounting are not checked.",
            mass=Q.MASS.of((inertia - head.head_kg_m2) / reach_m**2, 2),
            reach=Q.LENGTH.of(reach_m, 2),
        )
        label = msg("Raise the head's inertia to {inertia}", inertia=Q.INERTIA.of(inertia, "g"))
        yield Remedy(label, {"dynamics.head_inertia_kg_m2": inertia}, aside)
