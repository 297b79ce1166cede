"""Blades and roots that a home workshop can make, from what it can buy."""

import math

import numpy as np
import pytest

from tests.workshop.designs import cuts_of, kits_for, made_of
from windesigner.files.examples import load_example
from windesigner.machine.cold_work import bending_nm, twist_length_m, twisting_nm
from windesigner.machine.hub.blocks import BEARING_DIAMETERS
from windesigner.machine.hub.pieces import rotor_parts
from windesigner.machine.machine import resolve
from windesigner.machine.pieces.assembly import SubAssembly, assembled
from windesigner.machine.pieces.checks import findings
from windesigner.machine.timber import plank_for
from windesigner.model.materials import STEEL
from windesigner.model.paths import with_values
from windesigner.model.stock import INCH_STOCK, METRIC_STOCK
from windesigner.text.units import english

CLAMPED = {"rotor.blade.fixing": "clamped", "workshop.strip_thickness_m": 0.01}
LEFT_THREE = {"rotor.rotation": "left", "rotor.blades": 3}


def virya(*changes):
    return with_values(load_example("virya-2.02"), {k: v for c in changes for k, v in c.items()})


def faults(project):
    found = resolve(project).hub.root.fit_notices
    return {each.field: each for each in found if each.severity != "info"}


def test_a_steel_flat_of_50_by_6_is_about_all_that_a_vice_forms():
    """At 300 MPa: 75·b·t² and 28.9·t²·(3b − t) N·mm."""
    assert bending_nm(STEEL, 0.05, 0.006) == pytest.approx(135)
    assert twisting_nm(STEEL, 0.05, 0.006) == pytest.approx(149.6, rel=1e-3)
    assert twist_length_m(0.05, math.pi / 2) == pytest.approx(0.196, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"workshop.strip_thickness_m": 0.004}, "needs a press"),
        ({"workshop.blade_material": "aluminium_6082"}, "may crack"),
        ({"rotor.blade.length_m": 0.89}, "stretches its edges"),
    ],
)
def test_a_strip_that_cannot_be_twisted_is_cured_by_clamps(changes, words):
    assert not faults(virya())
    notice = faults(virya(changes))["rotor.blade.fixing"]
    assert words in english(notice.explanation)
    assert not faults(virya(changes, notice.remedies[0].changes))


def test_a_clamp_must_be_long_enough_for_the_strip_to_yield_first():
    # 210 MPa in 10 mm against 9 MPa: 10·√(1.5·210/9) = 59.2 mm.
    assert not faults(virya(CLAMPED, {"workshop.strip_overlap_m": 0.06}))
    short = virya(CLAMPED, {"workshop.strip_overlap_m": 0.058})
    (remedy,) = faults(short)["workshop.strip_overlap_m"].remedies[0](short, None)
    assert not faults(with_values(short, remedy.changes))


def test_a_root_too_steep_to_clamp_says_that_it_is_twisted():
    steep = virya({"rotor.blade.fixing": "clamped", "rotor.pitch_deg": 45.0})
    assert resolve(steep).hub.root.blocks is None
    (remedy,) = faults(steep)["rotor.blade.fixing"].remedies
    assert remedy.changes == {"rotor.blade.fixing": "twisted"}


@pytest.mark.parametrize(
    "project",
    [
        virya(),
        virya(LEFT_THREE),
        virya(CLAMPED),
        virya(CLAMPED, LEFT_THREE),
        load_example("wooden-2.4"),
        load_example("pipe-1.6"),
    ],
    ids=["twisted", "twisted arms", "clamped", "clamped arms", "carved", "pipe"],
)
def test_the_drilled_pieces_go_together_and_weigh_what_their_solids_do(project):
    hub = resolve(project).hub
    whole = assembled([SubAssembly("rotor", rotor_parts(hub), "rotor")], {})
    assert not findings(whole)
    own = {f"rotor.{id}" for member in hub.root.members for id in member.ids}
    for piece in (each for each in whole.pieces if each.id in own):
        solid = piece.solid.body(piece.member.material.density_kg_m3)
        assert solid.mass_kg == pytest.approx(piece.mass_kg, rel=1e-3)
        # In the rotor's plane: along the shaft a hollowed strip is weighed as if it were flat.
        assert solid.centre_m[::2] == pytest.approx(piece.body.centre_m[::2], abs=1e-3)


@pytest.mark.parametrize(("rotation", "side"), [("right", -1), ("left", 1)])
def test_the_saddle_s_template_sets_the_blade_at_its_angle(qapp, rotation, side):
    """From the tip with upwind up, a right-hand blade leads to the left. KD 617 has 16.7°."""
    made = made_of(virya(CLAMPED, {"rotor.rotation": rotation}))
    arcs = [each for each in cuts_of(made["blade-clamp.dxf"].data()) if np.ptp(each[:, 0]) > 100]
    saddle = min(arcs[:2], key=lambda points: points[:, 1].min())
    seat = saddle[saddle[:, 1] > saddle[:, 1].min() + 1]
    run, rise = seat[(side * seat[:, 0]).argmax()] - seat[(side * seat[:, 0]).argmin()]
    assert math.degrees(math.atan2(rise, side * run)) == pytest.approx(16.68, abs=0.05)


def test_a_clamped_blade_is_bought_with_its_plywood_and_nothing_is_twisted(qapp):
    kit = kits_for(virya(CLAMPED))[0]
    assert any(each.id.startswith("sheet:plywood") for each in kit.purchases)
    assert "twist" not in " ".join(map(english, kit.steps))


@pytest.mark.parametrize("stock", [METRIC_STOCK, INCH_STOCK])
@pytest.mark.parametrize("size_m", [(0.08, 0.03), (0.2, 0.07), (0.29, 0.05), (0.525, 0.14)])
def test_a_plank_is_made_of_boards_that_are_sold(stock, size_m):
    timber, (width, depth) = stock.timber, size_m
    plank = plank_for(timber, width, depth, 0.005)
    assert plank.width_m in timber.widths_m and plank.thickness_m in timber.thicknesses_m
    assert plank.abreast * (plank.width_m - 0.005) >= width - 1e-9
    assert plank.layers * (plank.thickness_m - 0.005) >= depth - 1e-9
    assert (plank.boards == 1) == (width <= 0.2)


def test_a_wide_blade_is_glued_up(qapp):
    project = with_values(load_example("wooden-2.4"), {"rotor.blade.stations[0].chord_m": 0.4})
    kit = kits_for(project)[0]
    (boards,) = kit.purchases
    assert boards.amount > project.rotor.blades and "glue each one up" in english(kit.steps[0])


def test_a_bolt_bears_on_the_saddle_no_more_than_it_takes_to_bend_it():
    """With one plastic hinge a dowel bears √(2·My·fh·d), where My = fy·d³/6."""
    fy, fh, d = 240, 15, 10
    assert BEARING_DIAMETERS * d * d * fh == pytest.approx(math.sqrt(fy * d**3 / 3 * fh * d), 0.01)
