"""Size a head for a rotor: it faces a light wind, and has turned away by the furling wind."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import get_args

from windesigner.analysis.generator.matching import working_line
from windesigner.analysis.head.goal import Goal
from windesigner.analysis.head.kinds import rules_of
from windesigner.analysis.head.thrust import OwnThrust, own_thrust, takes_own_thrust
from windesigner.analysis.rotor.blade_checks import check_blade
from windesigner.analysis.rotor.curves import horizontal_curves
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.head.kinds import head_on
from windesigner.machine.machine import Machine, resolve
from windesigner.model.fields import specs_of
from windesigner.model.head import Head, HeadBase
from windesigner.model.materials import MATERIALS, material_key
from windesigner.model.paths import walk, with_value, with_values
from windesigner.model.project import Project
from windesigner.notices import Remedy
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.text.message import Text, msg, sentences
from windesigner.text.quantities import Quantity as Q

_FOR_STRENGTH = ("diameter_m", "wall_m", "rotor_offset_m")
_FITTING_ROUNDS = 3
_SPARE = 1.03  # since sizing again tilts the hinge a little differently
_WAKE = "wake_speed_ratio"
_CURING_WINDS_M_S = (10.0, 9.0, 8.0)


def size_head(
    project: Project,
    kind: str,
    rated_wind_m_s: float,
    *,
    yaw_deg: float = RATED_YAW_DEG,
    material: str = "plywood",
    stock: bool = True,
    keep_dimensions: bool = False,
    protect: bool = True,
    keep_strength: bool = False,
    own: OwnThrust | None = None,
) -> Head:
    """A head of this kind that has turned `yaw_deg` out of the wind at `rated_wind_m_s`.

    It has the proportions of its kind's default, with room for the hub and the hinge.
    `stock` rounds a sheet to one that is sold. With
    `keep_dimensions` a present head of the same kind changes in nothing else but its material.
    What the present head says of the rotor's forces carries over.

    With `protect` the head is made lighter, and so furls earlier than asked, if it would be late
    at the late edge of its band. `own` is the rotor's thrust, if that is known already.
    With `keep_strength` no pipe gets thinner, and the rotor comes no nearer to the tower.
    """
    kinds = {each.model_fields["kind"].default: each for each in get_args(Head)}
    if kind not in kinds:
        raise InputError(
            msg("There is no kind of head named {kind}.", kind=repr(kind)), "head.kind"
        )
    if material not in MATERIALS:
        raise InputError(
            msg("There is no material named {material}.", material=repr(material)),
            "head.vane_density_kg_m3",
        )
    if not (1 <= rated_wind_m_s <= 40 and 5 <= yaw_deg <= 75):
        raise InputError(
            msg(
                "Ask for a furling wind of {low} to {high}, and a yaw of 5° to 75°.",
                low=Q.WIND_SPEED.bare(1, "g"),
                high=Q.WIND_SPEED.of(40, "g"),
            ),
            "head",
        )
    present = project.head
    head: Head = kinds[kind]()
    keep = keep_dimensions and present is not None and present.kind == kind
    if present is not None:
        shared = specs_of(type(present) if keep else HeadBase).keys() | {"model"}
        names = shared & specs_of(type(present)).keys() & specs_of(type(head)).keys()
        head = with_values(head, {name: getattr(present, name) for name in names})
    head = with_value(head, "use_estimate", False)
    machine = resolve(project)
    if own is None:
        curves = horizontal_curves(machine, ())
        starting = check_blade(machine, curves).starting
        own = own_thrust(
            curves, working_line(machine, curves, starting) if machine.generator else None
        )
    sizes = walk(present) if present and keep_strength else ()
    least_m = {path: value for path, _, value in sizes if path.endswith(_FOR_STRENGTH)}
    follows_own = takes_own_thrust(machine, head)
    pattern = head_on(head, machine.horizontal, machine.air)
    sheet = pattern.as_sold(MATERIALS[material])
    goal = Goal(rated_wind_m_s, yaw_deg, sheet, stock, keep, protect, own, follows_own, least_m)
    sized = rules_of(pattern).sized(goal).spec
    for _ in range(0 if keep else _FITTING_ROUNDS):
        if not (
            lacking := _lacking_m(
                replace(machine, head=head_on(sized, machine.horizontal, machine.air))
            )
        ):
            break
        goal = replace(goal, least_m={**goal.least_m, **lacking})
        sized = rules_of(pattern).sized(goal).spec
    return sized


def _lacking_m(machine: Machine) -> dict[str, float]:
    """Round sizes for those of the head that leave its pieces too little room."""
    frame = machine.frame
    assert frame is not None
    return {
        name: frame.stock.round_size(_SPARE * least)
        for name, least in frame.least_sizes_m.items()
        if getattr(frame.head.spec, name) < least
    }


def sized_anew(project: Project, job: Job, kind: str = "") -> Iterator[Remedy]:
    """A ladder of whole heads, of the present kind or another, that furl ever earlier."""
    present = project.head
    kind = kind or (present.kind if present else "")
    material = (present and material_key(present.vane_density_kg_m3)) or "plywood"

    for wind_m_s in _CURING_WINDS_M_S:
        job.report(0)
        head = size_head(project, kind, wind_m_s, material=material, keep_strength=True)
        if hasattr(head, _WAKE) and hasattr(present, _WAKE):  # an assumption, which must stay
            head = with_value(head, _WAKE, getattr(present, _WAKE))
        wind = Q.WIND_SPEED.of(wind_m_s, 2)
        labels = {
            "side_vane": msg("Size a side vane to furl at {wind}", wind=wind),
            "hinged_tail": msg("Size a hinged tail to furl at {wind}", wind=wind),
            "fixed_tail": msg("Size the fixed tail for this rotor"),
        }
        yield Remedy(labels[kind], {"head": head}, _replaced(present))


def _replaced(present: Head | None) -> Text:
    if present is None:
        return ""
    return sentences(
        msg("This replaces all the head's dimensions, and any weighing of its tail."),
        msg("Your own δ-V curve is then no longer used.") if present.use_estimate else "",
    )


new_hinged_tail = partial(sized_anew, kind="hinged_tail")
FURLING_HEADS = new_hinged_tail, partial(sized_anew, kind="side_vane")
