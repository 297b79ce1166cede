import numpy as np
import pytest

from tests.analysis.rotor.test_blade_remedies import cures
from tests.darrieus_cases import darrieus_project, ideal_airfoil
from windesigner.model.paths import with_values
from windesigner.text.units import english

H_ROTOR = {"shape": "straight", "struts": {"per_blade": 2}}
STICKING = {"generator": {"kind": "tracking", "sticking_torque_nm": 0.02}}
CHORD, BLADES, PITCH, CORRECT = "Make the chord", "Use ", "Set the pitch", "Turn on the corrections"


@pytest.mark.parametrize(
    ("rotor", "code", "ways"),
    [
        ({"chord_m": 0.18, "corrections": False}, "chord_too_large", [CORRECT, CHORD]),
        ({"chord_m": 0.3, "tip_chord_m": 0.2}, "chord_too_large", [CHORD]),
        (
            {"chord_m": 0.6, "blades": 8, "pitch_deg": 8.0, "corrections": False},
            "tube_failed",
            [CHORD, BLADES, PITCH],
        ),
        ({"chord_m": 0.25, "blades": 8, "corrections": False}, "tube_blocked", [CHORD, BLADES]),
        ({"chord_m": 0.14, "height_m": 1.0, "corrections": False}, "no_tip_loss", [CORRECT]),
        ({"chord_m": 0.18, "height_m": 0.6}, "blades_too_short", ["Make the rotor", CHORD]),
        ({"chord_m": 0.05, "blades": 2}, "starts_late", [CHORD]),
        ({"blades": 2, "rest": STICKING}, "starts_late", ["Use 3 blades"]),
        ({"pitch_deg": 25.0}, "no_power", [PITCH]),
        ({"struts": {"per_blade": 0}}, "no_struts", ["Give each blade two struts"]),
    ],
)
def test_each_way_cures_the_fault(rotor, code, ways):
    # Without a brake it would break at runaway, and a cure that brings an error is not offered.
    project = with_values(darrieus_project(**H_ROTOR | rotor), {"strength.brake_rpm": 150.0})
    found = cures(project, f"darrieus_{code}")
    labels = [english(remedy.label) for remedy in found]
    assert len(labels) == len(ways) and all(map(str.startswith, labels, ways)), labels


def test_the_drag_allowance_rises_by_what_the_still_air_test_found():
    speed = 200 * np.pi / 30
    power_w = 0.5 * 1.2 * 0.02 * 3 * 0.1 * speed**3 * 2.0  # P = ½ρ·Cd·B·c·Ω³·R³·H
    test = {"readings": [{"rpm": 200.0, "power_w": power_w}]}
    project = darrieus_project(ideal_airfoil(0.01), shape="straight", spin_test=test)
    (remedy,) = cures(project, "spin_test_more_drag")
    allowance = with_values(project, remedy.changes).airfoils[0].drag_allowance
    assert allowance == pytest.approx(0.01, abs=1.1e-4)
