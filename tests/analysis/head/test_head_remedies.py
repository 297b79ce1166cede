"""Each warning of a head is cured by the edits that it proposes."""

import pytest

from tests.head_cases import virya, wooden
from windesigner import solve
from windesigner.analysis.remedies import cures_of
from windesigner.model.head import FixedTailHead, YawPoint
from windesigner.model.paths import with_values
from windesigner.text.units import Units, english

VANE, SIDE_VANE, TAIL = "Make the vane", "Size a side vane", "Size a hinged tail"
LEVER, ARM, BOOM = "Make the eccentricity", "Make the arm", "Make the boom"
SWING, OFFSET = "Let the tail swing", "Make the rotor offset"
NO_GENERATOR = {"generator": None}


def fixed(**changes):
    return with_values(wooden(), {"head": FixedTailHead(**changes)})


def square(side_m):
    return virya(vane_height_m=side_m, vane_width_m=side_m)


def notice_of(results, code):
    return next(each for each in results.warnings if each.code == code)


def cures(project, code):
    results = solve(project)
    return [each.remedy for each in cures_of(notice_of(results, code), results)]


FAULTS = [
    ("head_off_wind", square(1.4), (VANE, SIDE_VANE)),
    ("head_hysteresis", square(0.7), (VANE, SIDE_VANE)),
    ("eccentricity_too_small", virya(eccentricity_m=0.09), (LEVER, SIDE_VANE)),
    ("head_never_furls", virya(vane_thickness_m=0.4), ("Use a lighter vane", SIDE_VANE)),
    ("head_furls_late", virya(vane_thickness_m=0.025), ("Use a lighter vane", SIDE_VANE)),
    ("head_furls_late", wooden(extra_mass_kg=12), ("Cut the ballast", TAIL)),
    ("head_furls_late", wooden(hinge_tilt_deg=45), ("Tilt the hinge", TAIL)),
    ("storm_loads_rise", virya(vane_stop_deg=70), ("Set the vane's stop", SIDE_VANE)),
    ("storm_loads_rise", virya(eccentricity_m=0.25), (LEVER, SIDE_VANE)),
    ("storm_loads_rise", wooden(swing_deg=75), (SWING, TAIL)),
    ("head_no_balance", wooden(swing_deg=130), (SWING, TAIL)),
    ("head_no_balance", virya(rotor_offset_m=2.5), (OFFSET,)),
    (
        "case_no_balance",
        with_values(virya(side_area_ratio=0.02), {"site.storm_gust_m_s": 70.0}),
        (OFFSET, VANE),
    ),
    (
        "head_no_balance",
        wooden(
            vane_height_m=0.1,
            vane_width_m=0.1,
            eccentricity_m=0.1,
            rotor_offset_m=1.5,
            thrust_source="working_point",
        ),
        (VANE, TAIL),
    ),
    (
        "head_no_balance",
        virya(
            model="kd213",
            vane_height_m=0.1,
            vane_width_m=0.1,
            eccentricity_m=0.02,
            rotor_offset_m=0.5,
            hinge_angle_deg=0,
        ),
        ("Use the continuous model",),
    ),
    (
        "head_unstable",
        virya(
            model="kd213",
            vane_height_m=0.5,
            vane_width_m=0.5,
            eccentricity_m=1,
            rotor_offset_m=0.5,
            hinge_angle_deg=70,
            vane_thickness_m=0.03,
        ),
        (SIDE_VANE,),
    ),
    ("vane_not_square", virya(vane_height_m=0.7, vane_width_m=1.4), (VANE,)),
    (
        "arm_misses_vane",
        # In rough air a longer arm crushes the hub's bolt holes, and so is not offered.
        with_values(virya(vane_radius_m=3.3), {"site.turbulence_intensity": 0.08}),
        (ARM, "Make the vane radius"),
    ),
    ("arm_misses_vane", virya(arm=()), (ARM,)),
    ("vane_in_wake", virya(arm_angle_deg=25), (ARM,)),
    ("boom_misses_vane", wooden(boom_length_m=0.6), (BOOM,)),
    (
        "vane_too_slender",
        wooden(vane_aspect_ratio=None, vane_height_m=2, vane_width_m=0.3),
        (VANE,),
    ),
    ("tail_too_small", fixed(vane_height_m=0.2), (VANE, BOOM)),
    ("fixed_tail_no_protection", fixed(), (TAIL, SIDE_VANE)),
    ("no_head", with_values(virya(), {"head": None}), (TAIL, SIDE_VANE)),
    (
        "head_thrust_differs",
        wooden(thrust_coefficient=1.1, vane_height_m=1.6),
        ("Take the thrust",),
    ),
    (
        "head_thrust_differs",
        with_values(wooden(thrust_coefficient=1.1, vane_height_m=1.6), NO_GENERATOR),
        ("Calculate with Ct",),
    ),
    (
        "thrust_needs_generator",
        with_values(wooden(thrust_source="working_point"), NO_GENERATOR),
        ("Use the constant",),
    ),
    ("own_yaw_curve", wooden(use_estimate=True), ("Use the calculated",)),
    (
        "head_hunts",
        with_values(virya(), {"site.storm_gust_m_s": 50.0, "dynamics.yaw_friction_nm": 0.0}),
        (TAIL,),
    ),
]


@pytest.mark.parametrize(("code", "project", "ways"), FAULTS, ids=[each[0] for each in FAULTS])
def test_a_fault_is_cured_in_each_of_its_ways(code, project, ways):
    labels = [english(each.label) for each in cures(project, code)]
    assert [way for way in ways if not any(label.startswith(way) for label in labels)] == []


def test_a_vane_that_is_too_large_goes_back_to_about_the_size_in_kd_213():
    changes = cures(square(1.4), "head_off_wind")[0].changes
    assert list(changes.values()) == pytest.approx([1.0, 1.0], abs=0.02)


def test_a_lighter_vane_is_a_sheet_that_the_workshop_can_buy():
    project = with_values(virya(vane_thickness_m=0.025), {"workshop.stock": "inch"})
    remedy = cures(project, "head_furls_late")[0]
    assert remedy.changes["head.vane_thickness_m"] in project.workshop.stock_sizes.plywood_m
    assert Units("inch").say(remedy.label).endswith(" in")


def test_a_head_that_is_sized_anew_keeps_the_assumptions():
    assumed = {"wake_speed_ratio": 0.65, "self_orienting_most": 1.4}
    remedy = cures(wooden(hinge_tilt_deg=45, **assumed), "head_furls_late")[-1]
    assert {name: getattr(remedy.changes["head"], name) for name in assumed} == assumed
    assert "replaces all the head's dimensions" in english(remedy.aside)


def test_a_curve_that_was_seen_is_never_edited():
    seen = YawPoint(wind_speed_m_s=10, yaw_deg=0), YawPoint(wind_speed_m_s=16, yaw_deg=30)
    late = notice_of(solve(wooden(estimate=seen, use_estimate=True)), "head_furls_late")
    assert late.field == "head.estimate" and not late.remedies


def test_pads_are_ticked_with_a_word_that_they_must_be_fitted():
    gusty = {"site.turbulence_intensity": 0.4, "dynamics.head_inertia_kg_m2": 2000.0}
    project = with_values(wooden(swing_deg=45, thrust_source="working_point"), gusty)
    (pads,) = cures(project, "stop_is_hit")
    assert pads.changes == {"dynamics.padded_stops": True}
    assert english(pads.aside).startswith("You must fit them")
