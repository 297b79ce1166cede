"""Holds the kits' cut lists and purchases to the assembly, so that each piece is in them once.

A kit says in which chapter a piece stands, and may word its line or its stock in its own way, as
for a blade's plank. Which pieces there are, how many and how heavy is the assembly's to say.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from windesigner.machine.members import Member
from windesigner.machine.pieces.assembly import Assembly
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.text.message import msg
from windesigner.workshop.parts.kit import Kit, Piece, Purchase
from windesigner.workshop.parts.members import line_of, purchases_of

_OTHERS = Kit(msg("Other pieces"))
_LOCKING_COMPOUND = Purchase(
    "thread_lock", msg("Bottle of thread-locking compound, medium strength, for all the nuts"), 1
)
_LOCKING_STEP = msg(
    "In all that follows, put thread-locking compound on each nut, and on each bolt in a tapped "
    "hole, when you tighten it for good."
)


def with_every_piece(kits: Sequence[Kit], assembly: Assembly) -> tuple[Kit, ...]:
    """What no kit lists joins the kit that has most of its sub-assembly."""
    prefixes = {piece.listed: piece.id.partition(".")[0] for piece in assembly.pieces}
    left = list(prefixes)
    lines = [list(_claimed(kit.pieces, left)) for kit in kits]
    listed = [each.member for kit in kits for each in kit.purchases if each.member]
    by_hand = [[each for each in kit.purchases if each.member is None] for kit in kits]
    kinds = [{_kind(each) for each in purchases} for purchases in by_hand]
    shares = [Counter(prefixes[member] for member, _ in own) for own in lines]
    lines.append([])
    for member in left:
        prefix = prefixes[member]
        votes = [count[prefix] + (prefix in own) for count, own in zip(shares, kinds, strict=True)]
        lines[votes.index(max(votes)) if any(votes) else -1].append((member, line_of(member)))
    known, grades = set().union(*kinds), _grades(assembly)

    def to_buy(member: Member) -> Iterator[Purchase]:
        sold = isinstance(member.form, Fastener) and not member.made  # or it comes with a part
        derived = sold or any(_same(member, each) for each in listed)
        for purchase in purchases_of([member]):
            worded = _kind(purchase) in known if member.bought else member not in left
            if derived or not worded:
                yield _graded(purchase, grades.get(purchase.id))

    made = (
        replace(
            kit,
            pieces=tuple(line for _, line in own),
            purchases=(*(each for member, _ in own for each in to_buy(member)), *extra),
        )
        for kit, own, extra in zip((*kits, _OTHERS), lines, (*by_hand, []), strict=True)
        if own or kit is not _OTHERS
    )
    return tuple(made)


def with_locked_nuts(kits: Sequence[Kit]) -> tuple[Kit, ...]:
    """The nuts are plain ones, so each kit that has any says how to lock them. One bottle does."""
    made, to_buy = [], [_LOCKING_COMPOUND]
    for kit in kits:
        if any(line.member and isinstance(line.member.form, Fastener) for line in kit.pieces):
            steps, purchases = (_LOCKING_STEP, *kit.steps), (*kit.purchases, *to_buy)
            kit, to_buy = replace(kit, steps=steps, purchases=purchases), []
        made.append(kit)
    return tuple(made)


def _claimed(lines: Iterable[Piece], left: list[Member]) -> Iterator[tuple[Member, Piece]]:
    """The lines of members that no kit has listed yet, which are taken out of `left`."""
    for line in lines:
        if member := next(
            (each for each in left if line.member and _same(each, line.member)), None
        ):
            left.remove(member)
            yield member, replace(line, member=member, mass_kg=member.mass_kg)


def _same(one: Member, other: Member) -> bool:
    """A part may make its members anew for its kit."""
    alike = one.id == other.id and len(one.places) == len(other.places)
    return one is other or (alike and math.isclose(one.mass_kg, other.mass_kg))


def _kind(purchase: Purchase) -> str:
    return purchase.id.partition(":")[0]


def _grades(assembly: Assembly) -> dict[str, str]:
    """By the id of its purchase, the grade to ask for a bolt or a rod in: the best needed."""
    needed = [
        (form.thread.yield_mpa(grade), purchases_of([member])[0].id, form.thread.grade_name(grade))
        for member, grade in {piece.member: piece.grade for piece in assembly.pieces}.items()
        if grade and isinstance(form := member.form, Fastener) and form.kind in ("bolt", "stud")
    ]
    return {id: name for _, id, name in sorted(needed)}


def _graded(purchase: Purchase, grade: str | None) -> Purchase:
    item = msg("{item}, grade {grade}", item=purchase.item, grade=grade) if grade else purchase.item
    return replace(purchase, item=item)
