"""What Checks says of a head that hunts or turns right round, and the ways to calm it."""

from collections.abc import Iterator
from functools import partial

from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.gusts.hunting import Hunting
from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.run import vane_noun
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.ladders import larger_vane
from windesigner.analysis.head.sizing import new_hinged_tail
from windesigner.jobs import Job
from windesigner.machine.dynamics import inertias_of
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import Message, mid_sentence, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q

# Of the moment that turns the head, which goes as the cube of the radius.
_FRICTIONS_NM_M3 = (2.0, 4.0, 7.0, 12.0, 20.0, 30.0)
_INERTIA_GROWTHS = (1.5, 2.0, 3.0, 5.0)


def restless_notices(head: AnyHead, gusts: Gusts) -> Iterator[Notice]:
    ways = more_friction, more_inertia, rules_of(head).further_out, larger_vane, new_hinged_tail
    notice = partial(Notice, severity="warning", field="head", remedies=ways)
    advice = _advice(head)
    if gusts.hunting:
        words = sentences(_hunts(gusts.hunting), advice)
        yield notice("head_hunts", title=msg("The head hunts in a steady wind"), explanation=words)
    if gusts.turning_round:
        words = sentences(*_turns_round(gusts), advice)
        yield notice("head_turns_round", title=msg("The head turns right round"), explanation=words)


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


def _advice(head: AnyHead) -> Message:
    if vane_noun(head) == "vane":
        return msg(
            "Calm the head before you make any part thicker: try more friction about the tower, "
            "more inertia, or a larger vane further out."
        )
    return msg(
        "Calm the head before you make any part thicker: try more friction about the tower, more "
        "inertia, or a larger tail further out."
    )


def more_friction(project: Project, job: Job) -> Iterator[Remedy]:
    machine = resolve(project)
    if (head := inertias_of(machine).head) is None:
        return
    aside = msg(
        "You must fit it: a pad that a spring presses on the yaw pipe, set with a spring balance. "
        "The head then follows a light wind less closely, which the yield leaves out."
    )
    for each in _FRICTIONS_NM_M3:
        if (moment := rounded(each * machine.rotor.radius_m**3, 2)) > 1.3 * head.yaw_friction_nm:
            label = msg("Brake the head with {moment} of friction", moment=Q.MOMENT.of(moment, "g"))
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
