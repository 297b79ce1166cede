"""An inch design is bought in inches."""

import math

import pytest

from windesigner.analysis.generator.alternator_design import first_alternator
from windesigner.analysis.stock_sizes import with_stock
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.model.paths import with_values
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.workshop.parts.shopping import Line

INCH = Units("inch")


def inches(*sizes_m):
    return [size / 0.0254 for size in sizes_m]


def alternator(project):
    return resolve(project).generator.alternator


def with_alternator(project):
    return with_values(project, {"generator": first_alternator(project, 24.0)})


@pytest.mark.parametrize("designed_in_inches", [True, False])
def test_an_alternator_has_inch_magnets_awg_wire_and_a_mould_of_inch_plywood(designed_in_inches):
    project = load_example("wooden-2.4")
    if designed_in_inches:
        made = alternator(with_alternator(with_stock(project, "inch")))
    else:
        made = alternator(with_stock(with_alternator(project), "inch"))
    ring = made.ring
    assert inches(ring.length_m, ring.width_m, ring.thickness_m) == pytest.approx(
        [2, 1, 1 / 2 if designed_in_inches else 3 / 8]
    )
    assert made.wire.stock_name.startswith("AWG")
    assert round(16 * made.spec.stator_thickness_m / 0.0254, 6) in (4, 6, 8, 10, 12)


def test_other_magnets_are_rewound_for_the_same_voltage_and_still_fit():
    metric = with_alternator(load_example("wooden-2.4"))
    inch = with_stock(metric, "inch")
    for project in (inch, with_stock(inch, "metric")):
        made = alternator(project)
        assert made.volts_per_rpm == pytest.approx(alternator(metric).volts_per_rpm, rel=0.02)
        assert made.coil.leg_m <= made.widest_coil.leg_m


def test_magnets_that_were_measured_stay():
    project = with_alternator(load_example("wooden-2.4"))
    project = with_stock(with_values(project, {"generator.remanence_t": 1.2}), "inch")
    assert project.generator.magnet_length_m == 0.046


def test_a_pipe_blade_moves_to_schedule_40_at_the_same_angles():
    metric = load_example("pipe-1.6")
    before, after = (resolve(each).rotor for each in (metric, with_stock(metric, "inch")))
    assert inches(after.blade.diameter_m, after.blade.wall_m) == pytest.approx([8.625, 0.322], 1e-3)
    assert after.stations.twist_deg == pytest.approx(before.stations.twist_deg, abs=0.01)
    assert after.stations.width_m[:3] == pytest.approx(before.stations.width_m[:3], abs=2e-5)


def test_a_sheet_blade_and_its_strip_are_of_inch_sheet_in_sixteenths():
    rotor = resolve(with_stock(load_example("virya-2.02"), "inch")).rotor
    blade = rotor.blade
    sizes = inches(blade.length_m, blade.root_width_m, rotor.overlap_m, rotor.strip_size_m[2])
    assert sizes == pytest.approx([32 + 13 / 16, 6 + 9 / 16, 1.25, 0.125])


@pytest.mark.parametrize(
    ("metric_m", "inch"), [((0.0761, 0.0036), [2.875, 0.203]), ((0.0889, 0.004), [3.5, 0.216])]
)
def test_a_tower_of_metric_pipe_gets_one_that_is_no_weaker(metric_m, inch):
    """I is 54 and 96 cm⁴; that of schedule 40 is 28, 64 and 126 cm⁴ for 2, 2½ and 3 in."""
    pipe = dict(zip(("tower.pipe_diameter_m", "tower.pipe_wall_m"), metric_m, strict=True))
    tower = with_stock(with_values(load_example("wooden-2.4"), pipe), "inch").tower
    assert inches(tower.pipe_diameter_m, tower.pipe_wall_m) == pytest.approx(inch, 2e-3)


@pytest.mark.parametrize(
    ("amount", "quantity", "metric", "inch"),
    [
        (0.057, Q.LENGTH, "0.06 m", "3 in"),
        (30.0, Q.LENGTH, "30 m", "99 ft"),
        (0.0011, Q.AREA, "0.01 m²", "0.25 ft²"),
    ],
)
def test_amounts_are_rounded_up_as_a_shop_measures(amount, quantity, metric, inch):
    line = Line("bar", "Bar", amount, quantity, (), math.nan)
    for units, words in ((METRIC, metric), (INCH, inch)):
        asked = line.to_ask_for(units)
        assert units.text(asked.number, asked.quantity, asked.digits) == words


def test_sizes_to_cut_are_round_and_a_pipe_is_in_thousandths():
    cut, pipe = Q.SIZE.of(0.3991, "cut"), Q.SIZE.by(0.0267, 0.00287, precision="gauged")
    assert [METRIC.say(cut), INCH.say(cut)] == ["399 mm", "15 11/16 in"]
    assert [METRIC.say(pipe), INCH.say(pipe)] == ["26.7 × 2.87 mm", "1.051 × 0.113 in"]
