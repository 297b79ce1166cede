import numpy as np
import pytest

import windesigner
from windesigner.analysis.site.wind_series import summarise_wind
from windesigner.files.examples import load_example
from windesigner.machine.generator.kinds import generator_of
from windesigner.model.paths import value_at, with_values
from windesigner.text.units import METRIC, Units, english
from windesigner.views.catalogue import charts_of, methods_of, tables_of
from windesigner.views.generator.charts import power_speed_chart
from windesigner.views.generator.drawings import circuit_sketch
from windesigner.views.selection import Selection
from windesigner.views.site.drawings import tower_view

HOURS = np.datetime64("2021-03-01T00") + np.arange(2000)
SPRING = summarise_wind(np.arange(2000) % 11.0, HOURS, 60, 20, "", None)


def solved(name="wooden-2.4", **changes):
    return windesigner.solve(with_values(load_example(name), changes))


def test_working_points_lie_on_both_the_load_line_and_their_own_curve():
    *rotor, cubic, load, points = power_speed_chart(solved()).series
    assert len(rotor) == len(points.x) > 4
    for curve, rpm, watts in zip(rotor, points.x, points.y, strict=True):
        assert np.interp(rpm, curve.x, curve.y) == pytest.approx(watts, rel=0.01, abs=1)
        assert np.interp(rpm, load.x, load.y) == pytest.approx(watts, rel=0.01, abs=2)
    # The cubic line is that of one wind's Reynolds numbers.
    *rotor, cubic, _, _ = power_speed_chart(solved(**{"analysis.wind_speed_m_s": 5.0})).series
    peak = np.argmax(rotor[2].y)
    assert np.interp(rotor[2].x[peak], cubic.x, cubic.y) == pytest.approx(
        rotor[2].y[peak], rel=0.01
    )


@pytest.mark.parametrize("name", ["wooden-2.4", "virya-2.02"])
def test_no_line_crosses_the_name_of_a_wind(name):
    chart = power_speed_chart(solved(name))
    assert len(chart.annotations) >= 4
    for label in chart.annotations:
        across = label.x + np.linspace(-0.025, 0.025, 21) * chart.x.high
        for line in (each for each in chart.series if each.style != "points"):
            above = (np.interp(across, line.x, line.y) - label.y) / chart.y.high
            assert not ((above > 0.005) & (above < 0.075)).any()


def test_the_winds_on_the_curves_are_in_the_readers_unit():
    chart, say = power_speed_chart(solved()), Units(wind="km/h").say
    assert say(chart.note).startswith("Winds of 10.8 to ")
    for label in chart.annotations:
        assert float(say(label.text)) == pytest.approx(3.6 * float(english(label.text)))


def test_the_gear_and_the_resistor_join_their_neighbours_among_the_losses():
    geared = {"kind": "axial_flux", "turns": 45, "series_resistor_ohm": 0.4, "gear_efficiency": 0.9}
    charts = charts_of("generator", solved(generator=geared), Selection())
    (chart,) = (each for each in charts if each.key == "losses")
    names = [english(each.label) for each in chart.series]
    assert names == ["Winding", "Rectifier", "Cable", "Friction, gear", "Resistor, battery"]


def test_the_curves_need_no_generator():
    chart = power_speed_chart(solved(generator=None))
    assert [english(each.label) for each in chart.series if each.in_legend] == [
        "Rotor",
        "Optimum cubic",
    ]


def test_what_lies_beyond_a_measured_table_is_dashed():
    table = {"kind": "table", "rpm": [200, 300], "shaft_w": [5, 300], "electrical_w": [0, 200]}
    load = [
        s for s in power_speed_chart(solved(generator=table)).series if "Load" in english(s.label)
    ]
    assert [each.style for each in load] == ["line", "dashed"]
    assert load[0].x[np.isfinite(load[0].y)].max() <= 300


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("wooden-2.4", {"site": SPRING}),
        ("wooden-2.4", {"site": SPRING, "generator": None}),
        ("wooden-2.4", {"site": {"kind": "series"}, "generator": {"kind": "table"}}),
        ("wooden-2.4", {"generator.sticking_torque_nm": 1e4}),
        ("wooden-2.4", {"rotor.pitch_deg": -60, "generator": {"kind": "tracking"}}),
        ("sandia-17m", {"site": {"hub_height_m": 14}, "generator": {"kind": "tracking"}}),
    ],
)
def test_every_view_can_be_made_of_an_odd_design(name, changes):
    results = solved(name, **changes)
    for topic in ("generator", "site"):
        assert methods_of(topic, results)
        for chart in charts_of(topic, results, Selection()):
            assert all(each.x.shape == each.y.shape for each in chart.series)
        for table in tables_of(topic, results, Selection()):
            assert table.rows(METRIC)
    project = results.project
    for drawing in (
        tower_view(project),
        project.generator and circuit_sketch(generator_of(project.generator)),
    ):
        for item in drawing.items if drawing else ():
            value_at(project, getattr(item, "field", ""))
