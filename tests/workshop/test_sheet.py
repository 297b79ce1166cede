import math

import numpy as np
import pytest

from tests.workshop.designs import kits_for, made_of, outlines_of, read_dxf, read_stl, words_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.text.units import Units, english
from windesigner.workshop.parts.kits import cut_list


def sides(points):
    return np.linalg.norm(points - np.roll(points, -1, axis=0), axis=1)


def signed_area(points):
    x, y = points.T
    return (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def circle_through(points):
    x, y = points.T
    a, b, c = np.linalg.lstsq(np.column_stack([2 * x, 2 * y, x * 0 + 1]), x**2 + y**2)[0]
    return np.array([a, b]), math.sqrt(c + a * a + b * b)


def test_the_pattern_has_the_sizes_of_kd617(virya):
    data = virya["blade-pattern.dxf"].data()
    (outline,) = outlines_of(data)
    assert sorted(sides(outline)) == pytest.approx([82, 166, 833, math.hypot(833, 84)])
    space = read_dxf(data).modelspace()
    measured = sorted(each.get_measurement() for each in space.query("DIMENSION"))
    assert measured == pytest.approx([82, 166, 833])
    marks = [np.array(each.get_points("xy")) for each in space.query('*[layer=="MARK"]')]
    lengths = sorted(sides(mark)[0] for mark in marks)
    # Table 1's widths at the six stations, and the line of the cylinder's axis.
    lengths = [length for length in lengths if length > 20]  # without the crosses of the holes
    assert lengths == pytest.approx([82, 98.13, 114.27, 130.40, 146.54, 162.67, 833], abs=0.01)


def test_a_dxf_stays_in_millimetres_when_inches_are_shown(qapp):
    (outline,) = outlines_of(made_of(Project(), units=Units("inch"))["blade-pattern.dxf"].data())
    assert np.ptp(outline, axis=0) == pytest.approx([833, 166])


def test_a_blank_of_250_mm_gives_two_blades_of_one_hand(virya):
    first, second = outlines_of(virya["blade-blank.dxf"].data())
    assert np.ptp(np.vstack([first, second]), axis=0) == pytest.approx([833, 250])
    assert signed_area(first) == pytest.approx(signed_area(second))
    assert first[3, 1] - second[2, 1] == pytest.approx(2)
    sizes = read_dxf(virya["blade-blank.dxf"].data()).modelspace().query("DIMENSION")
    assert sorted(each.get_measurement() for each in sizes) == pytest.approx([82, 166, 250, 833])


def test_the_stock_sheets_hold_what_kd617_says(virya):
    assert len(outlines_of(virya["stock-blade-blanks.dxf"].data())) == 15
    strips = outlines_of(virya["stock-connecting-strips.dxf"].data())
    assert len(strips) == 45
    assert sorted(np.ptp(strips[0], axis=0)) == pytest.approx([166, 416])
    assert "15 blade blanks of 833 × 250 mm" in words_of(virya["build-book.pdf"].data())


def test_a_size_too_small_to_draw_is_left_off(qapp):
    made = made_of(with_values(Project(), {"rotor.blade.length_m": 1e-9}))
    (strip,) = outlines_of(made["connecting-strip.dxf"].data())
    assert np.ptp(strip, axis=0) == pytest.approx([2020, 166])


def test_a_blank_that_does_not_fit_the_stock_is_reported():
    kit, _ = kits_for(
        with_values(Project(), {"workshop.stock_length_m": 0.5, "workshop.stock_width_m": 0.5})
    )
    assert "stock-blade-blanks" not in [each.key for each in kit.templates]
    assert any("do not fit" in english(remark) for remark in kit.remarks)


def test_the_gauges_fit_the_hollow_side_at_the_blade_angles(virya):
    bending, tip, root, _wedge = outlines_of(virya["blade-gauges.dxf"].data())
    assert circle_through(bending[:-2])[1] == pytest.approx(165 - 1)
    for gauge, angle in ((tip, 2.1), (root, 16.11)):
        arc = gauge[:-4]
        centre, radius = circle_through(arc)
        assert radius == pytest.approx(164)
        assert centre[1] < arc[:, 1].min()
        run, rise = arc[-1] - arc[0]
        assert math.degrees(math.atan2(-rise, run)) == pytest.approx(angle, abs=0.01)
    heights = [gauge[0, 1] - gauge[:, 1].min() for gauge in (tip, root)]
    assert heights[0] == pytest.approx(heights[1])


@pytest.mark.parametrize(
    ("rotation", "pitch", "twist"),
    [("right", 0, "16.7° left"), ("left", 0, "16.7° right"), ("right", 3, "19.7° left")],
)
def test_the_strip_is_twisted_as_in_kd617(rotation, pitch, twist):
    # The paper reads 16.5° left hand off its drawing; 2.1° + 84/330 rad is 16.68°.
    project = with_values(Project(), {"rotor.rotation": rotation, "rotor.pitch_deg": pitch})
    kit, _ = kits_for(project)
    assert f"Twist {twist}-hand" in next(english(t.note) for t in kit.templates if "strip" in t.key)


def test_the_solid_holds_the_metal_of_the_flat_sheet(virya):
    mesh = read_stl(virya["blade.stl"].data())
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert mesh.volume == pytest.approx(833 * (166 + 82) / 2 * 2, rel=1e-3)
    assert mesh.bounds[:, 2] == pytest.approx([177, 1010])
    root = mesh.vertices[mesh.vertices[:, 2] < 178]
    leading = root[root[:, 0].argmin()] - root[root[:, 0].argmax()]
    assert math.degrees(math.atan2(leading[1], -leading[0])) == pytest.approx(16.68, abs=0.5)


def test_the_cut_list_weighs_blades_and_strip():
    masses = cut_list(kits_for(Project())[:1]).columns[-1].values
    holes = math.pi / 4 * (0.05**2 + 4 * 0.011**2 + 6 * 0.0085**2)
    blades, strip = 2 * 0.833 * 0.124 * 0.002 * 7900, (0.416 * 0.166 - holes) * 0.003 * 7900
    assert masses[:2] == pytest.approx([blades, strip], rel=1e-3)
