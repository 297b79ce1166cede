"""Seeded machines of every kind go together, and weigh the same wherever they are weighed."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from tests.assembly.designs import COUNT, design, seed
from windesigner import solve
from windesigner.machine.dynamics import inertias_of
from windesigner.machine.machine import resolve
from windesigner.machine.members import Plate
from windesigner.machine.pieces.checks import findings
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.scene import scene
from windesigner.machine.whole import assembly_of
from windesigner.workshop.parts.kits import cut_list, kits_of
from windesigner.workshop.parts.members import purchases_of
from windesigner.workshop.parts.shopping import things_to_buy

WITHIN = 0.005
BEND = 0.05  # of the radius, at the tips


def test_the_seeds_have_every_kind_from_1_to_6_m():
    seeds = [seed(number) for number in range(COUNT)]
    kinds = [
        {getattr(each, name) for each in seeds} for name in ("rotor", "head", "generator", "stock")
    ]
    assert list(map(len, kinds)) == [4, 4, 2, 2]
    assert {1.0, 6.0} <= {each.diameter_m for each in seeds}


def drawn_kg(part, piece):
    """A bearing or a rope is not solid, so its mass is given."""
    return piece.member.weighed_kg or part.solid.volume_m3 * piece.member.material.density_kg_m3


def standing(piece):
    """The tower, and the cable that hangs in it."""
    return piece.id.startswith(("tower.", "cable.")) and piece.group != "head"


@pytest.mark.parametrize("number", range(COUNT), ids=lambda number: f"{number}-{seed(number)}")
def test_it_goes_together_and_has_one_mass(number):
    results = solve(design(number), only="rotor")
    machine, kits = results.machine, kits_of(results)
    whole = assembly_of(machine)
    drawn = {part.id: drawn_kg(part, whole.by_id[part.id]) for part in scene(machine)}
    assert drawn.keys() == whole.by_id.keys()

    listed = Counter()
    for line in (line for kit in kits for line in kit.pieces):
        listed[line.member] += line.count * line.mass_kg
    shown = Counter()
    for piece in whole.pieces:
        shown[piece.listed] += drawn[piece.id]
    assert listed == pytest.approx(shown, rel=WITHIN)
    assert cut_list(kits).columns[-1].values[-1] == pytest.approx(sum(drawn.values()), rel=WITHIN)

    # Jigs and moulds need further rod, which is of no piece.
    bought = Counter(each.member for kit in kits for each in kit.purchases if each.member)
    assert set(bought.values()) == {1}
    assert bought.keys() >= {
        each for each in shown if isinstance(each.form, Fastener) and not each.made
    }
    lines = {line.id: line.amount for line in things_to_buy(kits, results.project.workshop)}
    for each in purchases_of(member for member in shown if member.bought and not member.made):
        worded = sum(amount for id, amount in lines.items() if id.startswith(f"{each.id}:"))
        assert lines.get(each.id, worded) >= each.amount

    on_top = sum(kg for id, kg in drawn.items() if not standing(whole.by_id[id]))
    assert machine.carried_body.mass_kg == pytest.approx(on_top, rel=WITHIN)
    if "tail" in whole.motions:
        tail = sum(drawn[each.id] for each in whole.pieces if each.group == "tail")
        assert inertias_of(machine).head.vane.mass_kg == pytest.approx(tail, rel=WITHIN)

    assert not machine.fit_notices
    assert findings(whole, BEND * machine.rotor.radius_m if machine.hub else 0.0) == ()


@pytest.fixture(scope="module")
def whole():
    return assembly_of(resolve(design(0)))


def test_the_rotor_comes_off_without_the_axle_s_nut(whole):
    (nut,) = (id for id in whole.by_id if re.fullmatch(r"mount\.\w*(axle|castle)\w*nut", id))
    assert "retention" in {each.check for each in findings(whole.without(nut))}


def test_a_bolt_is_loose_without_its_nut(whole):
    bolt = next(each for each in whole.pieces if getattr(each.member.form, "kind", "") == "bolt")
    nut = next(
        each.second for each in whole.joints if (each.kind, each.first) == ("thread", bolt.id)
    )
    assert any(
        each.check == "loose" and bolt.id in each.pieces for each in findings(whole.without(nut))
    )


def test_a_hole_that_is_drilled_too_small_is_found(whole):
    plate = next(
        each
        for each in whole.pieces
        if each.group == "rotor" and isinstance(each.member.form, Plate) and each.member.form.holes
    )
    *others, last = sorted(plate.member.form.holes, key=lambda hole: np.hypot(hole.x_m, hole.y_m))
    form = replace(
        plate.member.form, holes=(*others, replace(last, diameter_m=0.8 * last.diameter_m))
    )
    shrunk = replace(plate, member=replace(plate.member, form=form))
    pieces = tuple(shrunk if each is plate else each for each in whole.pieces)
    (found,) = findings(replace(whole, pieces=pieces))
    (bolt,) = set(found.pieces) - {plate.id}
    assert found.check == "overlap" and isinstance(whole.by_id[bolt].member.form, Fastener)
