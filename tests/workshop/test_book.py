"""The build book, the things to buy, titles, and inch mode on paper."""

import re
from collections import Counter

import numpy as np
import pytest

from tests.workshop.designs import airfoil, carved, made_of, read_csv, read_pdf, words_of
from windesigner import solve
from windesigner.analysis.stock_sizes import with_stock
from windesigner.files.examples import load_example
from windesigner.machine.members import Member, Plate, oblong
from windesigner.machine.places import pointing
from windesigner.machine.scene import Shown
from windesigner.machine.whole import assembly_of
from windesigner.model.paths import with_values
from windesigner.text.units import METRIC, Units, english
from windesigner.views.build.picture import Eye, Framing, picture
from windesigner.workshop.outputs import outputs_of
from windesigner.workshop.parts.kits import kits_of
from windesigner.workshop.parts.shopping import cost_words, things_to_buy

INCH = Units("inch", "mph")


@pytest.fixture(scope="module")
def wooden(qapp):
    return solve(load_example("wooden-2.4"))


def test_the_book_goes_from_buying_to_the_head_and_holds_no_calculation(wooden):
    files = {each.key: each for each in outputs_of(wooden, "A4", METRIC).files}
    data = files["build-book.pdf"].data()
    text = words_of(data)
    order = [
        text.index(each) for each in ("Things to buy", "Carving table", "Track it", "Stop lug")
    ]
    assert order == sorted(order) and "Methods and their limits" not in text
    assert read_pdf(data)[0].get_images()
    for key, pages in re.findall(r"\(([\w-]+\.pdf), (\d+) page", text):
        assert len(files[key].pages()) == int(pages)
    assert "(head-gauges.pdf" in text


def test_like_things_add_up_and_every_bolt_has_its_nut(wooden):
    kits = kits_of(wooden)
    lines = {line.id: line.amount for line in things_to_buy(kits, wooden.project.workshop)}
    pieces = assembly_of(wooden.machine).pieces
    bought = [english(each.member.bought) for each in pieces]
    nuts = Counter(each.replace("Nut, ", "nut:") for each in bought if each.startswith("Nut, "))
    assert {id: amount for id, amount in lines.items() if id.startswith("nut:")} == nuts
    assert any(sum(id in {each.id for each in kit.purchases} for kit in kits) > 1 for id in nuts)
    assert lines["nut:M10"] >= lines["bolt:M10x100"] == 3 * 4
    bar = "round bar, Ø 12"
    cut = [line for kit in kits for line in kit.pieces if bar in english(line.material)]
    cut_mm = sum(line.count * (float(english(line.size).split()[0]) + 3) for line in cut)
    assert 1000 * lines["round_bar:steel:12"] == pytest.approx(cut_mm, abs=len(cut))


def test_prices_give_the_cost_and_the_cost_of_a_kwh(wooden):
    kits = kits_of(wooden)
    prices = [{"item": "Bolt, M10 × 100 mm", "price": 2.5}, {"item": "Gone", "price": 99.0}]
    shop = with_values(wooden.project.workshop, {"prices": prices, "currency": "EUR"})
    words = english(cost_words(things_to_buy(kits, shop), shop, wooden))
    assert "at least 30.00 EUR, with no price for" in words
    per_kwh = float(re.search(r"([\d.]+) EUR a kWh", words)[1])
    assert per_kwh == pytest.approx(30 / 15 / wooden.energy.kwh_per_year, rel=5e-3)
    assert cost_words(things_to_buy(kits, wooden.project.workshop), shop, wooden) == ""


def test_a_cost_is_the_same_in_feet(qapp):
    project = with_values(
        carved(), {"workshop.prices": [{"item": "Threaded rod, M12", "price": 8.0}]}
    )
    costs = []
    for units in (METRIC, INCH):
        table = read_csv(made_of(project, units=units)["things-to-buy.csv"].data())
        row = table["Item"].index("Threaded rod, M12, grade 4.6")
        assert table["Amount"][row] * table["Price"][row] == pytest.approx(table["Cost"][row])
        costs.append(table["Cost"][row])
    assert costs[0] == pytest.approx(costs[1]) and table["Per"][row] == "ft"


def test_figures_that_new_wrote_are_not_printed_once_they_are_stale(qapp):
    notes = (
        "Made by File > New: 3 blades for a tip speed ratio of 6. It has not been checked. Mine."
    )
    values = {"name": "New 2.35 m windmill", "notes": notes, "head": {"kind": "hinged_tail"}}
    project = with_values(load_example("h-darrieus-1.5"), values)
    outputs = outputs_of(solve(project), "A4", METRIC)
    text = words_of(outputs.files[0].data())
    assert "1.5 m in diameter" in text and "Mine." in text
    assert not re.search(r"2\.35 m w|inclined hinge|Made by File", text + outputs.stem)


def test_inch_stock_leaves_no_millimetre_in_the_book_but_the_user_s_own(qapp):
    project = with_stock(load_example("wooden-2.4"), "inch")
    assert project.head.vane_thickness_m == 0.00635
    made = made_of(with_values(project, {"name": "My 2400 mm mill"}), "Letter", INCH, whole=True)
    text = words_of(made["build-book.pdf"].data())
    assert "Plywood, 1/4 in thick" in text and "Nut, 3/8 in" in text
    assert "My 2400 mm mill" in text
    assert not re.findall(r".{20}\d (?:mm|m|kg|m/s|N|Nm)\b", text.replace("My 2400 mm", ""))
    assert with_stock(project, "metric").head.vane_thickness_m == 0.006


def test_an_airfoil_s_name_is_not_converted(qapp):
    made = made_of(carved(section=airfoil("Plank 20 mm")), units=INCH)
    assert set(read_csv(made["carving-table.csv"].data())["Airfoil"]) == {"Plank 20 mm"}


def test_the_picture_shows_the_nearer_of_two_plates_that_cut_each_other():
    square = Plate(oblong(-1, -1, 2, 2), 0.001)
    places = (
        pointing((0, 0, 0), (1, 0.5, 0), (0, 0, 1)),
        pointing((0, 0, 0), (1, -0.5, 0), (0, 0, 1)),
    )
    solids = [Member("square", "", square, (place,)).solid for place in places]
    parts = [Shown("", solid, look) for solid, look in zip(solids, ("wood", "steel"), strict=True)]
    pixels = picture(parts, Framing(Eye(0, 0), 100, 100, 40, (0, 0))).astype(int)
    # Looking down the wind, +y is to the left; there the first plate lies upwind.
    assert pixels[50, 30, 0] > pixels[50, 30, 2] and pixels[50, 70, 0] < pixels[50, 70, 2]
    assert np.mean(pixels[..., 3] > 0) == pytest.approx(0.8 * 0.8 / np.hypot(1, 0.5), abs=0.02)
