import math

import pytest

from windesigner import solve
from windesigner.analysis.design_help.owned import owned_project
from windesigner.errors import InputError
from windesigner.machine.machine import resolve
from windesigner.model.motor import MotorReadings
from windesigner.model.owned import Owned
from windesigner.model.site import WeibullSite


def described(**measured):
    return owned_project(Owned(**measured), MotorReadings(), WeibullSite())[0]


@pytest.mark.parametrize("made_of", ["wood", "sheet", "pipe"])
def test_the_blade_has_the_widths_and_the_rise_that_the_tape_read(made_of):
    sizes = {"root_width_m": 0.12, "tip_width_m": 0.06, "root_rise_m": 0.04, "tip_rise_m": 0.005}
    rotor = resolve(described(made_of=made_of, thickness_m=0.001, **sizes)).horizontal
    ends = rotor.at([0.15, 0.75])
    assert (rotor.root_m, rotor.radius_m) == pytest.approx((0.15, 0.75))
    assert ends.chord_m == pytest.approx([0.12, 0.06], abs=0.001)
    assert ends.blade_angle_deg[1] == pytest.approx(math.degrees(math.asin(5 / 60)), abs=0.1)
    if made_of == "sheet":
        assert ends.camber[0] * ends.chord_m[0] == pytest.approx(Owned().hollow_m, abs=1e-4)
    else:
        assert ends.blade_angle_deg[0] == pytest.approx(math.degrees(math.asin(1 / 3)), abs=0.1)


@pytest.mark.parametrize("head", ["fixed_tail", "hinged_tail", "side_vane"])
def test_the_head_weighs_what_the_scales_read_and_the_machine_charges(head):
    results = solve(described(head=head, vane_mass_kg=0.7, tail_mass_kg=2.5, pin_lean_m=0.1))
    made = results.machine.head
    if head == "hinged_tail":
        assert (made.swinging.mass_kg, made.spec.hinge_tilt_deg) == pytest.approx((2.5, 30))
    else:
        assert made.plate.mass_kg == pytest.approx(0.7, rel=1e-3)
    assert results.energy.kwh_per_year > 0


@pytest.mark.parametrize(
    ("measured", "label"),
    [
        ({"tip_rise_m": 0.06}, "Rise at the tip"),
        ({"length_m": 0.8}, "Length of a blade"),
        ({"root_width_m": 0.2}, "Width at the root"),
        ({"made_of": "sheet", "hollow_m": 0.1}, "Depth of the hollow"),
        ({"head": "hinged_tail", "pin_lean_m": 0.001}, "Hinge's lean"),
    ],
)
def test_measurements_that_cannot_be_are_refused_by_name(measured, label):
    with pytest.raises(InputError, match=f"^{label}:"):
        described(**measured)
