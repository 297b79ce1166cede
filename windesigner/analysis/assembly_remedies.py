"""Edits to try on a misfit that no part has a notice of its own for.

The solids tell which pieces meet, and not which size is to blame. So the sizes that were typed for
those pieces' parts are given back to the program, whose own go together.
"""

from collections.abc import Iterator, Sequence
from functools import partial

from windesigner.jobs import Job
from windesigner.machine.machine import Machine
from windesigner.machine.pieces.assembly import Piece
from windesigner.machine.pieces.contact import Check
from windesigner.model.fields import Part, specs_of
from windesigner.model.project import Project
from windesigner.notices import Ladder, Remedy
from windesigner.text.message import mid_sentence, msg
from windesigner.text.quantities import Quantity as Q

_PARTS = {
    "rotor": ("hub", "rotor", "generator"),
    "mount": ("hub", "generator", "rotor"),
    "head": ("frame", "head"),
    "tower": ("tower", "frame"),
    "cable": ("frame", "tower"),
}
_MOST_ALONE = 6
_FORWARD = (1.1, 1.25, 1.5, 2.0)
_EARLIER = (0.9, 0.8, 0.7)


def remedies_for(
    machine: Machine, pieces: Sequence[Piece | None], check: Check
) -> tuple[Ladder, ...]:
    """For findings of one check, with these pieces."""
    known = [piece for piece in pieces if piece]
    prefixes = dict.fromkeys(piece.id.partition(".")[0] for piece in known)
    parts = tuple(dict.fromkeys(part for prefix in prefixes for part in _PARTS[prefix]))
    ways: list[Ladder] = [partial(_left_to_the_program, parts)]
    groups = {piece.group for piece in known}
    if frame := machine.frame:
        if prefixes.keys() & {"rotor", "mount"} and prefixes.keys() - {"rotor", "mount"}:
            offset = frame.head.spec.rotor_offset_m
            ways.append(frame.rotor_forward(times * offset for times in _FORWARD))
        if check == "sweep" and "tail" in groups:
            ways.append(frame.earlier_stop(share * frame.swing_deg for share in _EARLIER))
    return tuple(ways)


def _left_to_the_program(parts: Sequence[str], project: Project, _: Job) -> Iterator[Remedy]:
    """Each typed size alone, since that changes least, and then all of them."""
    typed = {}
    for name in parts:
        part: Part | None = getattr(project, name)
        for field, spec in specs_of(type(part)).items() if part else ():
            is_size = spec.quantity in (Q.SIZE, Q.LENGTH) and spec.blank
            if is_size and getattr(part, field) is not None:
                typed[f"{name}.{field}"] = spec.label
    for path, label in list(typed.items())[:_MOST_ALONE]:
        yield Remedy(msg("Let the program choose: {size}", size=mid_sentence(label)), {path: None})
    if len(typed) > 1:
        yield Remedy(msg("Let the program choose these sizes"), dict.fromkeys(typed))
