import numpy as np
import pytest

import windesigner
from tests.alternators import t_preset, wooden_with
from windesigner.machine.hub.flange import Flange
from windesigner.text.units import METRIC, Units, english
from windesigner.workshop.parts import alternator_templates as templates
from windesigner.workshop.parts.alternator_winding import STAR, joints
from windesigner.workshop.parts.kits import kits_of

FLANGE = Flange(5, 0.012, 0.1, 0.064, 0.03)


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
    first, second = templates.steel_discs(t_preset(), FLANGE)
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
