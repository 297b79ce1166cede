"""Forms and fasteners against closed forms and tables, and the whole machine against its parts."""

import math

import numpy as np
import pytest

from windesigner.files.examples import load_example
from windesigner.machine.booleans import manifold_of
from windesigner.machine.cuts import drill
from windesigner.machine.machine import resolve
from windesigner.machine.members import Hole, Plate, Tube, disc, oblong, round_bar
from windesigner.machine.pieces.fasteners import Fastener, Layer, bolted
from windesigner.machine.pieces.forms import Bent, Rope, Section, Turned, Worked
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.places import Place, X, Z, pointing, shifted, turned_about
from windesigner.machine.whole import assembly_of
from windesigner.model.materials import Pipe

SQUARE = Plate(oblong(0, 0, 0.1, 0.1), 0.01)
M12 = thread_of(0.012)


def rolled(points):
    x, y, z = points.T
    return np.column_stack([(0.205 - z) * np.sin(x / 0.2), y, -(0.205 - z) * np.cos(x / 0.2)])


@pytest.mark.parametrize(
    ("form", "cm3"),
    [
        (Plate(disc(0.3), 0.01, (Hole(0.05, 0, 0.1),)), math.pi * (15**2 - 5**2)),
        (Plate(SQUARE.outline_m, 0.01, (Hole(0, 0, 0.04),)), 100 - math.pi),
        (Plate(SQUARE.outline_m, 0.01, cut_outs_m=(oblong(0.02, 0.02, 0.03, 0.05),)), 85),
        (Turned(((0, 0), (0.03, 0), (0, 0.1))), math.pi * 9 * 10 / 3),
        (Section("angle", 0.05, 0.05, 0.006, 1.0), (25 - 4.4**2) * 100),
        (Section("box", 0.05, 0.03, 0.003, 1.0), (15 - 4.4 * 2.4) * 100),
        (Rope(np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (1, 1, 1.0)]), 0.02), math.pi * 300),
        (Bent(SQUARE, rolled, 0.005), 100),
        (
            Worked(
                SQUARE, less=((SQUARE, shifted(0.05 * X)),), plus=((SQUARE, shifted(0.01 * Z)),)
            ),
            150,
        ),
        (Fastener("nut", M12, M12.nut_m), (math.sqrt(3) / 2 * 1.8**2 - math.pi * 0.36) * 1.08),
        (Fastener("bolt", M12, 0.05), math.sqrt(3) / 2 * 1.8**2 * 0.75 + math.pi * 0.36 * 5),
        # Steinmetz: two equal cylinders at right angles share 16 r³ / 3.
        (
            Tube(round_bar(0.04), 0.1, cuts=(drill(Place(), (0, 0, 0), X, 0.04, 1),)),
            math.pi * 40 - 8 * 8 / 3,
        ),
    ],
)
def test_mass_and_solid_agree_with_the_closed_form(form, cm3):
    assert form.body(1e6).mass_kg == pytest.approx(cm3, rel=2e-3)
    assert 1e6 * manifold_of(form.solid).volume() == pytest.approx(cm3, rel=2e-3)
    exact, meshed = form.body(1.0).second_kg_m2, form.solid.body(1.0).second_kg_m2
    assert exact == pytest.approx(meshed, abs=2e-3 * np.trace(exact))


@pytest.mark.parametrize("diameter", [0.006, 0.02, 0.0603])
@pytest.mark.parametrize("turn", [0, 2, 3.75, 7.5])
def test_a_pipe_fits_a_hole_and_a_saddle_of_its_own_size(diameter, turn):
    pipe = Pipe("", diameter, diameter / 10)
    upright = (shifted(-0.1 * Z) @ turned_about(Z, turn)).solid(Tube(pipe, 0.2).solid)
    place = pointing((0, 0, 0), X)
    saddled = Tube(pipe, 0.2, cuts=(drill(place, (0, 0, 0), Z, diameter, 1),))
    plate = Plate(disc(0.2), 0.01, (Hole(0, 0, diameter),))
    for solid in (place.solid(saddled.solid), plate.solid):
        assert (manifold_of(solid) ^ manifold_of(upright)).volume() < 1e-13
        assert manifold_of(solid).min_gap(manifold_of(upright), 0.001) < 1e-4


@pytest.mark.parametrize(
    ("diameter", "mm2"),
    [
        (0.006, 20.1),
        (0.012, 84.3),
        (0.02, 245),
        (0.00635, 0.0318 * 645.16),
        (0.0127, 0.1419 * 645.16),
    ],
)
def test_stress_areas_are_those_of_the_tables(diameter, mm2):
    assert 1e6 * thread_of(diameter).stress_area_m2 == pytest.approx(mm2, rel=2e-3)


@pytest.mark.parametrize(
    ("diameter", "grip", "kind", "length"),
    [(0.012, 0.03, "bolt", 0.05), (0.0127, 0.0254, "bolt", 0.0508), (0.006, 0.2, "stud", 0.22)],
)
def test_a_bolt_has_the_next_length_that_is_sold(diameter, grip, kind, length):
    """M12 through 30 mm needs two washers, a nut and two threads: 30 + 5 + 10.8 + 3.5."""
    form = bolted("bolt", "Bolt", diameter, [Place()], Layer("plate", grip)).members[0].form
    assert (form.kind, form.length_m) == (kind, pytest.approx(length))


@pytest.mark.parametrize("name", ["wooden-2.4", "virya-4.2"])
def test_the_whole_machine_swings_as_its_frame_does(name):
    machine = resolve(load_example(name))
    frame, whole = machine.frame, assembly_of(machine)
    vane = next(each for each in whole.posed(swing_deg=30) if each.id == "head.vane")
    own = next(each for each in frame.members if each.id == "vane")
    expected = (frame.true @ frame.swung(30)).body(own.body).centre_m
    assert vane.body.centre_m == pytest.approx(expected)
