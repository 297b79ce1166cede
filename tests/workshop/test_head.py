import math

import numpy as np
import pytest

from tests.workshop.designs import kits_for, made_of, outlines_of, read_dxf
from windesigner.model.head import HingedTailHead, SideVaneHead
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.text.units import english


def steel_pipe_kg(length, diameter, wall):
    return 7850 * length * math.pi / 4 * (diameter**2 - (diameter - 2 * wall) ** 2)


def test_the_virya_vane_and_its_gas_pipes():
    pieces = {english(each.name): each for each in kits_for(Project(head=SideVaneHead()))[2].pieces}
    vane, inner, outer = (pieces[n] for n in ("Vane", "Vane arm, pipe 1", "Vane arm, pipe 2"))
    drilled = pytest.approx(5.4 * (1 - 6 * math.pi / 4 * 0.0065**2))
    assert (english(vane.size), vane.mass_kg) == ("1000 × 1000 × 9 mm", drilled)
    assert (
        "Plywood" in english(vane.material)
        and '3"' in english(inner.material)
        and '2"' in english(outer.material)
    )
    # A saddle on an equal pipe takes 2/π of the radius off it.
    length = 1.528 - 0.0889 / math.pi
    assert inner.mass_kg == pytest.approx(steel_pipe_kg(length, 0.0889, 0.004), rel=2e-3)


def test_the_tail_and_its_boom():
    pieces = {
        english(each.name): each for each in kits_for(Project(head=HingedTailHead()))[2].pieces
    }
    vane, boom = pieces["Vane"], pieces["Tail boom"]
    assert vane.mass_kg == pytest.approx((1.2 * 0.5 - 3 * math.pi / 4 * 0.0085**2) * 0.006 * 600)
    holes = 6 * 7850 * math.pi / 4 * 0.0085**2 * 0.003
    saddled = steel_pipe_kg(1.0 - 0.0483 / math.pi, 0.0483, 0.003) - holes
    assert boom.mass_kg == pytest.approx(saddled, rel=3e-3)


def test_the_views_are_dimensioned_and_the_vane_is_cut(qapp):
    made = made_of(Project(head=SideVaneHead(vane_width_m=0.9)))
    (vane,) = outlines_of(made["vane.dxf"].data())
    assert np.ptp(vane, axis=0) == pytest.approx([900, 1000])
    for key, wanted in (("head-top.dxf", {420, 480, 45, 30}), ("head-side.dxf", {900, 1000})):
        data = made[key].data()
        dimensions = read_dxf(data).modelspace().query("DIMENSION")
        assert wanted <= {round(each.get_measurement()) for each in dimensions}
        assert not outlines_of(data)
    assert len(made["vane.pdf"].pages()) == 1  # a plain rectangle is marked out from its sizes


def corner_angles(data):
    """Of each sector in a file of gauges, between its two straight edges."""
    found = []
    for points in outlines_of(data):
        half = len(points) // 2
        first, last = points[0] - points[-1], points[half - 1] - points[half]
        if np.linalg.norm(first) > 50:
            cosine = first @ last / np.linalg.norm(first) / np.linalg.norm(last)
            found.append(math.degrees(math.acos(cosine)))
    return found


def test_the_gauges_hold_the_hinge_s_angles(qapp):
    made = made_of(Project(head=HingedTailHead(hinge_tilt_deg=17, shaft_tilt_deg=4)))
    # A level boom, 35° in plan from the way that the pin leans.
    boom = math.degrees(math.acos(math.sin(math.radians(17)) * math.cos(math.radians(35))))
    assert corner_angles(made["head-gauges.dxf"].data()) == pytest.approx([17, boom, 86])
    sizes = read_dxf(made["hinge.dxf"].data()).modelspace().query("DIMENSION")
    assert {17, 100} <= {round(each.get_measurement(), 3) for each in sizes}
    made = made_of(Project(head=SideVaneHead(vane_stop_deg=85)))
    assert corner_angles(made["head-gauges.dxf"].data()) == pytest.approx([165])
    sizes = read_dxf(made["vane-stop.dxf"].data()).modelspace().query("DIMENSION")
    assert 85 in {round(each.get_measurement(), 3) for each in sizes}


@pytest.mark.parametrize("side", ["right", "left"])
def test_the_round_gauge_has_the_rotor_on_its_side_and_the_hinge_opposite(qapp, side):
    data = made_of(Project(head=HingedTailHead(rotor_side=side)))["head-gauges.dxf"].data()
    texts = read_dxf(data).modelspace().query("TEXT")
    at = {each.dxf.text: np.array(each.get_placement()[1]) for each in texts}
    looking_downwind_right = np.cross(at["downwind"], [0, 0, 1])
    sign = 1 if side == "right" else -1
    assert sign * at["to the axle"] @ looking_downwind_right > 0
    assert sign * at["hinge, 55°"] @ looking_downwind_right < 0


@pytest.mark.parametrize("padded", [False, True])
def test_padded_stops_are_built_and_bought(padded):
    kit = kits_for(with_value(Project(head=HingedTailHead()), "dynamics.padded_stops", padded))[2]
    assert any("rubber" in english(step) for step in kit.steps) == padded
    assert any(each.id == "stop_rubber" for each in kit.purchases) == padded
