"""Whatever the kits say, the lists have each piece of the assembly once."""

from dataclasses import replace

import numpy as np
import pytest

from tests.assembly.test_checks import one, windmill
from windesigner.machine.members import Plate, oblong
from windesigner.machine.pieces.forms import Bent, Rope, Section, Turned
from windesigner.model.workshop import Workshop
from windesigner.text.units import english
from windesigner.workshop.parts.kit import Kit, Purchase
from windesigner.workshop.parts.lists import with_every_piece
from windesigner.workshop.parts.members import line_of, pieces_of, purchases_of
from windesigner.workshop.parts.shopping import things_to_buy


def kit_of(*members):
    return Kit("Kit", pieces=pieces_of(members), purchases=purchases_of(members))


def amounts(kits):
    return {line.id: line.amount for line in things_to_buy(kits, Workshop())}


def test_a_piece_left_out_listed_twice_or_made_up():
    whole = windmill()
    nut, hub = (whole.by_id[id].member for id in ("rotor.bolt_nut.1", "rotor.hub"))
    made_up = one("lid", Plate(oblong(0, 0, 1, 1), 0.077))
    kits = with_every_piece([kit_of(nut, made_up), kit_of(replace(nut), hub)], whole)
    assert sum(line.count for kit in kits for line in kit.pieces) == len(whole.pieces)
    assert "bolt_washer" in [line.member.id for line in kits[0].pieces]
    bought = amounts(kits)
    assert (bought["nut:M8"], bought["washer:M8"], bought["bolt:M8x35"]) == (2, 4, 2)
    assert "sheet:steel:77" not in bought
    assert bought["pipe:steel:40x3"] == pytest.approx(3.003)


def test_a_kit_may_word_a_piece_s_stock_itself():
    whole = windmill()
    pipe = whole.by_id["tower.pipe"].member
    kit = Kit(
        "Tower", pieces=(line_of(pipe, size="long"),), purchases=(Purchase("mast", "Mast", 1),)
    )
    kits = with_every_piece([kit], whole)
    assert kits[0].pieces[0].size == "long"
    assert "mast" in amounts(kits) and "pipe:steel:40x3" not in amounts(kits)


def test_a_bolt_is_asked_for_in_its_grade():
    whole = windmill()
    graded = replace(whole, pieces=tuple(replace(each, grade="8.8") for each in whole.pieces))
    lines = {line.id: line for line in things_to_buy(with_every_piece([], graded), Workshop())}
    assert english(lines["bolt:M8x35"].item).endswith("grade 8.8")


@pytest.mark.parametrize(
    ("form", "id", "length_m"),
    [
        (Section("angle", 0.05, 0.05, 0.006, 0.3), "angle:steel:50x50x6", 0.303),
        (Turned(((0, 0), (0.02, 0), (0.01, 0.1), (0, 0.1))), "round_bar:steel:40", 0.103),
        (Rope(np.array([(0, 0, 0), (3, 0, 0), (3, 4.0, 0)]), 0.008), "round_bar:steel:8", 7.003),
        (
            Bent(Plate(oblong(0, 0, 0.2, 0.04), 0.005, from_bar=True), abs, 1),
            "flat_bar:steel:40x5",
            0.203,
        ),
    ],
)
def test_each_form_is_bought_as_its_stock(form, id, length_m):
    assert amounts([kit_of(one("piece", form))]) == {id: pytest.approx(length_m)}
