"""Prices are kept under the ids of purchases, and those that were saved under words are found."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from tests.text.pseudo import bare_words, pseudo_language
from tests.workshop.designs import kits_for
from windesigner import load, solve
from windesigner.analysis.stock_sizes import with_stock
from windesigner.files.project_file import to_text
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.workshop import Price, Workshop
from windesigner.text.message import msg
from windesigner.text.units import Units, english
from windesigner.workshop.parts.kit import Kit, Purchase
from windesigner.workshop.parts.kits import kits_of
from windesigner.workshop.parts.shopping import cost_words, things_to_buy, with_price

# Saved by release 4fcf3f7, with a different price on every line.
SAMPLE = Path(__file__).parents[1] / "files/versions/version-2-prices.windproj"
# The hub is now a real one with its axle, and the foot is made. The real tail is heavier and furls
# later, so the resistor and the dump load must bear more than those that were priced.
NO_LONGER_BOUGHT = {
    "bearing_hub:20x4x80",
    "round_bar:steel:20",
    "tower_foot",
    "series_resistor:0.39x120",
    "dump_load:1.6x510",
}
NUT = {"item": "Locking nut, M8", "price": 0.25}


@pytest.fixture(scope="module")
def priced():
    return solve(load(SAMPLE))


def opened(tmp_path, data):
    path = tmp_path / "mill.windproj"
    path.write_text(json.dumps(data), "utf-8")
    return load(path)


def test_regression_every_price_that_the_release_saved_finds_its_line(priced):
    shop = priced.project.workshop
    lines = things_to_buy(kits_of(priced), shop)
    saved, found = (
        {each.id: each.price for each in shop.prices},
        {each.id: each.price for each in lines},
    )
    assert saved.keys() - found.keys() == NO_LONGER_BOUGHT
    assert all(found[id] == saved[id] for id in saved.keys() & found.keys())
    assert english(cost_words(lines, shop, priced)).startswith("The parts cost at least")
    assert priced.wiring.resistor_w > 125 and priced.wiring.dump_load_w > 515


def test_the_price_of_what_is_no_longer_bought_stays_in_the_file(priced, tmp_path):
    shop = priced.project.workshop
    lines = things_to_buy(kits_of(priced), shop)
    resistor = next(line for line in lines if line.id.startswith("series_resistor:"))
    edited = with_value(priced.project, "workshop.prices", with_price(shop, resistor, 9.0))
    again = opened(tmp_path, json.loads(to_text(edited))).workshop.prices
    assert again[:-1] == shop.prices and {each.id for each in again} >= NO_LONGER_BOUGHT


@pytest.mark.parametrize(
    ("item", "id"),
    [
        ("Bolt, M8 × 60 mm", "bolt:M8x60"),
        ("Bolt, 5/16 in × 25.4 mm", "bolt:5/16inx25.4"),
        ("Washer, 1 1/4 in", "washer:1-1/4in"),
        ("Aluminium 5754, soft, 2 mm thick", "sheet:aluminium_soft:2"),
        ("Sheet of 950 kg/m³, 5 mm thick", "sheet:other@950:5"),
        (
            "Softwood with knots, C16 of 400.5 kg/m³ plank, 895 × 160 × 50 mm",
            "plank:c16@400.5:895x160x50",
        ),
        ("Material for a blade, 1506.5 × 127 × 28.57 mm", "blade_blank:other:1506.5x127x28.57"),
        ('Steel pipe 1¼", Ø 42.4 × 3.2 mm', "pipe:steel:42.4x3.2"),
        ("PVC pipe, Ø 160 × 4 mm", "pipe:pvc:160x4"),
        ("Stainless hinge with its screws, 108 mm long", "vane_hinge:108"),
        ("Flanged bearing unit for a shaft of 60.3 mm", "flanged_bearing:60.3"),
        ("Magnet, Ferrite Y30BH, 50 × 50 × 20 mm", "magnet:Y30BH:50x50x20"),
        ("Magnet, Neodymium of 1.25 T, Ø 46 × 10 mm", "magnet:1.25T:46x10"),
        ("Enamelled copper wire, AWG 15", "winding_wire:AWG15"),
        ("Cable, aluminium, three cores of 13.3018 mm²", "cable:aluminium:13.3018"),
        ("Dump load, 1.2e+02 Ω, 690 W", "dump_load:120x690"),
    ],
)
def test_released_words_give_their_id(item, id):
    assert Price(item=item).id == id


@pytest.mark.parametrize("version", [{}, {"version": 1}, {"version": 2}])
def test_any_file_is_migrated_and_a_price_for_nothing_known_is_kept(tmp_path, version):
    shop = {"prices": [NUT, {"item": "Paint", "price": 30.0}]}
    variants = [{"name": "Pinned", "design": {"workshop": shop}}]
    project = opened(tmp_path, {**version, "workshop": shop, "variants": variants})
    wanted = (Price(id="nut:M8", **NUT), Price(id="", item="Paint", price=30.0))
    assert project.workshop.prices == project.variants[0].design.workshop.prices == wanted
    assert opened(tmp_path, json.loads(to_text(project))) == project
    nuts = next(
        line for line in things_to_buy(kits_for(project), project.workshop) if line.price > 0
    )
    assert with_price(project.workshop, nuts, None) == wanted[1:]


def test_a_script_may_still_name_an_item_and_an_id_outranks_it():
    assert with_value(Project(), "workshop.prices", [NUT]).workshop.prices[0].id == "nut:M8"
    assert Price(id="washer:M8", **NUT).id == "washer:M8"


def test_rewording_or_translating_an_item_does_not_orphan_its_price(priced):
    kits, shop, reader = kits_of(priced), Workshop(), Units("inch", language=pseudo_language())
    for number, line in enumerate(things_to_buy(kits, shop)):
        assert not bare_words(reader.say(line.item))
        shop = Workshop(prices=with_price(shop, line, float(number)))
        assert shop.prices[-1].item == english(line.item)
    for words in (reader.say, lambda item: msg("One of these: {item}", item=item)):
        reworded = [
            replace(
                kit, purchases=tuple(replace(each, item=words(each.item)) for each in kit.purchases)
            )
            for kit in kits
        ]
        assert [line.price for line in things_to_buy(reworded, shop)] == list(
            range(len(shop.prices))
        )


def test_equal_ids_add_up_and_sizes_sort_as_numbers():
    kits = (
        Kit("Hub", purchases=(Purchase("nut:M10", "a", 4), Purchase("nut:M8", "b", 2))),
        Kit("Head", purchases=(Purchase("nut:M10", "c", 3), Purchase("nut:M10", "d", 1))),
    )
    found = [(line.id, line.amount, line.parts) for line in things_to_buy(kits, Workshop())]
    assert found == [("nut:M8", 2, ("Hub",)), ("nut:M10", 8, ("Hub", "Head"))]


def test_inch_stock_has_ids_of_its_own():
    project = with_stock(Project(), "inch")
    lines = {line.id: line for line in things_to_buy(kits_for(project), project.workshop)}
    assert english(lines["nut:5/16in"].item) == "Nut, 5/16 in"
