from dataclasses import replace

import numpy as np
import pytest

import windesigner
from tests.alternators import t_preset, wooden_with
from windesigner.machine.hub.choice import flange_of
from windesigner.machine.solids import inset_m
from windesigner.model.hub import Hub
from windesigner.model.stock import METRIC_STOCK
from windesigner.text.units import METRIC, Units, english
from windesigner.workshop.parts import alternator_templates as templates
from windesigner.workshop.parts.alternator_winding import STAR, joints
from windesigner.workshop.parts.kits import kits_of

HOLES = flange_of(Hub(studs="5"), 1.2, METRIC_STOCK).disc_holes


def wire_voltages(made):
    """Follows the sheet from joint to joint, adding each coil's voltage from start to finish."""
    count, joined = made.spec.coil_count, joints(made)
    volts = np.exp(-1j * np.arange(count) * np.pi * made.spec.poles / count)
    origin = STAR if made.spec.connection == "star" else "A"
    found = {}
    for end in (end for end, other in joined.items() if other == origin):
        total = 0
        while not isinstance(end, str):
            coil, side = end
            total += volts[coil] if side == "start" else -volts[coil]
            end = joined[coil, "finish" if side == "start" else "start"]
        assert found.setdefault(end, total) == pytest.approx(total)  # parallel paths agree
    return [(found | {origin: 0})[name] for name in "ABC"]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"connection": "delta"},
        {"parallel_paths": 3},
        {"poles": 20, "coils": 24, "parallel_paths": 2},
    ],
)
def test_the_winding_sheet_gives_the_calculated_three_phases(changes):
    made = t_preset(**changes)
    wires = np.array(wire_voltages(made))
    line = np.abs(wires - np.roll(wires, 1)) * made.coil_volts_per_rpm[0] / np.sqrt(2)
    assert line == pytest.approx(np.full(3, made.volts_per_rpm), rel=1e-3)
    assert len(joints(made)) == 2 * made.spec.coil_count


def test_turned_over_the_second_disc_fits_the_studs_and_attracts_the_first():
    first, second = templates.steel_discs(replace(t_preset(), holes=HOLES))
    assert first.plate.size_m == pytest.approx((0.3, 0.3, 0.01), abs=2e-4)

    def seen(board, up):
        faces = {(round(m.at[0], 4), round(up * m.at[1], 4)): m.text[-1] for m in board.marks[12:]}
        return faces, {(round(h.x_m, 4), round(up * h.y_m, 4)) for h in board.plate.holes}

    (faces, holes), (other_faces, other_holes) = seen(first, 1), seen(second, -1)
    assert holes < other_holes and len(faces) == 12
    assert all({face, other_faces[place]} == {"N", "S"} for place, face in faces.items())


def test_the_winder_has_the_pins_of_piggotts_plans():
    cheek, spacer = templates.coil_winder(t_preset())
    pins = np.array([(hole.x_m, hole.y_m) for hole in cheek.plate.holes[1:]])
    assert np.ptp(pins, axis=0) == pytest.approx([0.041, 0.025])
    assert spacer.plate.thickness_m == 0.013


@pytest.mark.parametrize("units", [METRIC, Units("inch")])
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"layout": "one_rotor", "hole_inner_width_m": 0},
        {"magnet_shape": "disc", "pin_diameter_m": 0.05},
    ],
)
def test_the_kit_has_its_templates_its_wire_and_its_fuse(changes, units):
    results = windesigner.solve(wooden_with(**changes))
    kits = {english(kit.title): kit for kit in kits_of(results)}
    assert sum(each.full_size for each in kits["Alternator"].templates) == 5
    assert any(each.id.startswith("battery_fuse:") for each in kits["Wiring"].purchases)
    (wire,) = (each for each in kits["Alternator"].purchases if each.id == "winding_wire:1.4")
    assert units.say(wire.item) == "Enamelled copper wire, 1.4 mm"


def narrowest_tooth_m(made):
    """Of the jig, between corners of neighbouring slots that have wood between them."""
    slots = templates.magnet_jig(made).plate.outline_m.reshape(made.ring.poles, -1, 2)
    return np.linalg.norm(slots[0][:, None] - slots[1], axis=2).min()


@pytest.mark.parametrize("shape", ["block", "disc"])
@pytest.mark.parametrize("radius_m", [0.1325, 0.135, 0.145, 0.16, 0.2])
def test_no_tooth_of_the_magnet_jig_is_thin(shape, radius_m):
    sizes = {"magnet_length_m": 0.06 if shape == "block" else 0.05, "magnet_width_m": 0.04}
    made = t_preset(poles=16, magnet_shape=shape, magnet_radius_m=radius_m, **sizes)
    assert narrowest_tooth_m(made) >= 0.005
    # Whatever its shape, it reaches the magnets' inner ends and goes no further there.
    jig, inner = templates.magnet_jig(made).plate, radius_m - sizes["magnet_length_m"] / 2
    assert inset_m(jig.outline_m, np.array([(inner, 0.0)])) == pytest.approx(0, abs=2.5e-4)


def test_blocks_that_nearly_touch_lie_against_flats():
    made = t_preset(poles=16, magnet_length_m=0.06, magnet_width_m=0.04, magnet_radius_m=0.135)
    assert len(templates.magnet_jig(made).plate.outline_m) == 16
    # 2·(105·sin 11.25° − 20·cos 11.25°) mm
    assert templates.magnet_gap_m(made) == pytest.approx(0.00174, abs=1e-5)
