"""What is printed can be put together, and says all that the builder must know."""

import numpy as np
import pytest

from tests.workshop.designs import kits_for, made_of, words_of
from windesigner import solve
from windesigner.analysis.stock_sizes import with_stock
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.text.units import english
from windesigner.workshop.parts.alternator_templates import coil_winder
from windesigner.workshop.parts.kits import kits_of
from windesigner.workshop.report.inputs import polar_table

ALTERNATOR = {"generator": {"kind": "axial_flux"}}


def test_the_book_prints_every_warning_and_the_brake_that_it_counts_on(qapp):
    project = with_values(load_example("h-darrieus-1.5"), {"strength.brake_rpm": 300.0})
    text = words_of(made_of(project, whole=True)["build-book.pdf"].data())
    assert "counts on a brake" in text
    warnings = [each for each in solve(project).warnings if each.severity == "warning"]
    assert warnings and all(" ".join(english(each.text).split()[:4]) in text for each in warnings)


def test_a_darrieus_alternator_has_its_mounting_drawn_and_told(qapp):
    kits = kits_for(with_values(load_example("h-darrieus-1.5"), ALTERNATOR))
    kit = next(each for each in kits if english(each.title) == "Bearings and cage")
    assert any("Build the alternator on four studs" in english(step) for step in kit.steps)
    assert any("Stator bracket" in english(each.title) for each in kit.templates[0].pieces)


@pytest.mark.parametrize("name", ["wooden-2.4", "pipe-1.6", "virya-4.2", "h-darrieus-1.5"])
def test_every_nut_is_locked_by_what_is_listed_and_told(name):
    kits = kits_of(solve(load_example(name)))
    with_nuts = [kit for kit in kits if any(each.id.startswith("nut:") for each in kit.purchases)]
    assert len(with_nuts) > 1
    assert all("thread-locking compound on each nut" in english(kit.steps[0]) for kit in with_nuts)
    assert [each.amount for kit in kits for each in kit.purchases if each.id == "thread_lock"] == [
        1
    ]
    assert not any("locking nut" in english(step) for kit in kits for step in kit.steps)


@pytest.mark.parametrize("name", ["wooden-2.4", "pipe-1.6", "virya-4.2"])
def test_the_washers_of_the_root_bolts_clear_the_flange(name):
    hub = resolve(load_example(name)).hub
    bolts = hub.plate_bolts
    washers_m = np.hypot(*bolts.points_m.T) - bolts.diameter_m
    assert washers_m.min() > hub.flange.diameter_m / 2


@pytest.mark.parametrize("width_m", [0.008, 0.012, 0.02, 0.03])
def test_the_winder_s_holes_never_run_into_each_other(width_m):
    project = with_values(load_example("wooden-2.4"), ALTERNATOR)
    project = with_values(project, {"generator.magnet_width_m": width_m})
    holes = coil_winder(resolve(project).generator.alternator)[0].plate.holes
    for index, one in enumerate(holes):
        for other in holes[:index]:
            apart_m = np.hypot(one.x_m - other.x_m, one.y_m - other.y_m)
            assert apart_m > (one.diameter_m + other.diameter_m) / 2


def test_a_count_is_not_read_as_part_of_an_inch_size():
    hub = {"hub.studs": "4", "hub.stud_diameter_m": 0.0127}
    steps = kits_for(with_values(load_example("wooden-2.4"), hub))[1].steps
    assert any("4 studs of 1/2 in" in english(step) for step in steps)


def test_typed_sizes_move_up_to_inch_stock():
    typed = {"hub.bolt_diameter_m": 0.01, "frame.plate_thickness_m": 0.008}
    project = with_stock(with_values(load_example("wooden-2.4"), typed), "inch")
    assert project.hub.bolt_diameter_m == pytest.approx(0.0254 / 2)
    assert project.frame.plate_thickness_m == pytest.approx(0.0254 * 5 / 16)


def test_the_anchors_hold_the_raising_too_in_checks_and_in_the_book(qapp):
    results = solve(load_example("wooden-2.4"))
    uplift, _ = results.tower.anchor_loads_n
    assert uplift >= 2 * results.tower.tower.raising.anchor_uplift_n
    assert (
        f"{uplift:.0f} N" in next(n for n in results.warnings if n.code == "anchor_loads").message
    )


def test_the_report_names_the_drag_of_airfoil_and_finish_together():
    airfoil = load_example("wooden-2.4").airfoils[0].model_copy(update={"drag_allowance": 0.002})
    assert "allowance of 0.012" in english(polar_table(airfoil, airfoil.name, 0.01).note)


@pytest.mark.parametrize(("thickness_m", "sold"), [(0.015875, True), (0.015, False)])
def test_a_thick_strip_is_cut_from_stock_plate(qapp, thickness_m, sold):
    project = with_stock(load_example("virya-2.02"), "inch")
    kit = kits_for(with_values(project, {"workshop.strip_thickness_m": thickness_m}))[0]
    assert ("not a stock size" not in " ".join(map(english, kit.remarks))) == sold
    assert "needs a press" in " ".join(map(english, kit.steps))
