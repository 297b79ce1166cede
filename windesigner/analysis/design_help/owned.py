"""Turns the measurements of a machine that someone has into a project."""

import math
from typing import Any, assert_never

from windesigner.analysis.design_help.new_design import FIRST_NAME
from windesigner.analysis.generator.motor import motor_generator
from windesigner.errors import InputError
from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.model.fields import specs_of
from windesigner.model.head import HingedTailHead, SideVaneHead
from windesigner.model.materials import PLYWOOD, nearest_pipe
from windesigner.model.motor import MotorReadings
from windesigner.model.owned import Owned
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.model.rotor import WORKSHOP_FINISH
from windesigner.model.site import Site
from windesigner.model.validation import build
from windesigner.notices import Notice
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

_AIRFOIL = "NACA 4412"  # not translated: its name in the library
_BOOM_OVER_RADIUS = 0.035  # a usual boom's diameter
_ASSUMED = {
    "pipe": msg("The pipe is taken to be of PVC."),
    "wood": msg(
        "The section is taken to be a well carved {airfoil}, with even taper and twist.",
        airfoil=_AIRFOIL,
    ),
    "sheet": msg(
        "The sheet is taken to be stainless steel, and part of a cylinder with no more twist."
    ),
    "fixed_tail": msg("The boom's pipe is a usual one."),
    "hinged_tail": msg("The hinge's angle in plan, the stops and the boom's pipe are usual ones."),
    "side_vane": msg("The angles of arm and hinge, and the arm's pipe, are usual ones."),
}


def owned_project(
    owned: Owned, readings: MotorReadings, site: Site
) -> tuple[Project, tuple[Notice, ...]]:
    """The project, and what had to be assumed or is left open by the readings."""
    if owned.length_m >= owned.radius_m:
        raise _refusal("length_m", msg("must be less than from the centre to the tip"))
    motor = motor_generator(readings)
    cable = owned.model_dump(include={"cable_length_m", "cable_section_mm2"})
    words = sentences(
        _ASSUMED[owned.made_of], _ASSUMED[owned.head], msg("Correct these on their tabs.")
    )
    assumed = Notice("assumed", "info", "", msg("Some values are assumed"), words)
    data = {
        "name": FIRST_NAME,
        "airfoils": [builtin_airfoil(_AIRFOIL)] if owned.made_of == "wood" else [],
        "rotor": {"blades": owned.blades, "radius_m": owned.radius_m, "blade": _blade(owned)},
        "head": _head(owned),
        "generator": with_values(motor.generator, cable),
        "site": site,
    }
    return build(Project, data), (assumed, *motor.warnings)


def _refusal(name: str, reason: Message) -> InputError:
    message = msg("{label}: {reason}.", label=specs_of(Owned)[name].label, reason=reason)
    return InputError(message, f"owned.{name}")


def _angle_rad(owned: Owned, rise: str, length: str) -> float:
    """Of a line of this length whose one end is so much higher."""
    share = getattr(owned, rise) / getattr(owned, length)
    if share >= 1:
        raise _refusal(
            rise, msg("must be less than “{label}”", label=specs_of(Owned)[length].label)
        )
    return math.asin(share)


def _arc_rad(owned: Owned, width: str, radius_m: float) -> float:
    """The angle of the arc over a straight width."""
    if getattr(owned, width) >= 2 * radius_m:
        raise _refusal(width, msg("must be less than the diameter that the blade is curved to"))
    return 2 * math.asin(getattr(owned, width) / (2 * radius_m))


def _blade(owned: Owned) -> dict[str, Any]:
    ends = {"root": round(owned.radius_m - owned.length_m, 6), "tip": owned.radius_m}
    stations = []
    match owned.made_of:
        case "wood":
            for end, r_m in ends.items():
                angle = math.degrees(_angle_rad(owned, f"{end}_rise_m", f"{end}_width_m"))
                chord_m = getattr(owned, f"{end}_width_m")
                stations.append({"r_m": r_m, "chord_m": chord_m, "twist_deg": round(angle, 1)})
            return {"kind": "stations", "stations": stations, "finish": WORKSHOP_FINISH}
        case "pipe":
            outer_m = owned.pipe_diameter_m / 2
            if owned.thickness_m > owned.pipe_diameter_m / 5:
                raise _refusal("thickness_m", msg("must be at most a fifth of the pipe's diameter"))
            for end, r_m in ends.items():
                # The middle of the arc lies as far round from the bolt line as the blade's angle.
                middle = _angle_rad(owned, f"{end}_rise_m", f"{end}_width_m")
                half = _arc_rad(owned, f"{end}_width_m", outer_m) / 2
                edges = {"leading_m": half + middle, "trailing_m": half - middle}
                stations.append({"r_m": r_m} | {k: round(outer_m * v, 4) for k, v in edges.items()})
            sizes = {"diameter_m": owned.pipe_diameter_m, "wall_m": owned.thickness_m}
            return {"kind": "pipe", "stations": stations, **sizes}
        case "sheet":
            if owned.hollow_m >= owned.root_width_m / 2:
                raise _refusal("hollow_m", msg("must be less than half the width at the root"))
            bend_m = round(owned.root_width_m**2 / (8 * owned.hollow_m) + owned.hollow_m / 2, 4)
            names = ("root_width_m", "tip_width_m")
            flat = {name: round(bend_m * _arc_rad(owned, name, bend_m), 4) for name in names}
            angle = round(math.degrees(_angle_rad(owned, "tip_rise_m", "tip_width_m")), 1)
            sizes = owned.model_dump(include={"length_m", "thickness_m"})
            return {"kind": "sheet", "bend_radius_m": bend_m, "tip_angle_deg": angle} | flat | sizes
    assert_never(owned.made_of)


def _head(owned: Owned) -> dict[str, Any]:
    measured = {"rotor_offset_m", "vane_radius_m", "vane_height_m", "vane_width_m"}
    head = {"kind": owned.head, **owned.model_dump(include=measured)}
    pipe = nearest_pipe(_BOOM_OVER_RADIUS * owned.radius_m)
    boom = {
        "boom_length_m": round(owned.vane_radius_m + owned.vane_width_m / 2, 3),
        "boom_diameter_m": pipe.diameter_m,
        "boom_wall_m": pipe.wall_m,
    }
    # Plywood of the same weight stands in for whatever the vane is made of.
    plywood_m = (
        owned.vane_mass_kg / PLYWOOD.density_kg_m3 / owned.vane_height_m / owned.vane_width_m
    )
    plate = {"vane_thickness_m": float(f"{plywood_m:.4g}")}
    match owned.head:
        case "fixed_tail":
            return head | boom | plate
        case "hinged_tail":
            tilt = math.degrees(_angle_rad(owned, "pin_lean_m", "pin_length_m"))
            limits = specs_of(HingedTailHead)["hinge_tilt_deg"]
            if not (limits.low or 0) <= tilt <= (limits.high or 90):
                raise _refusal(
                    "pin_lean_m",
                    msg("gives a tilt of {tilt}, which cannot furl", tilt=Q.ANGLE.of(tilt, ".1f")),
                )
            weighed = owned.model_dump(include={"eccentricity_m", "tail_mass_kg", "tail_centre_m"})
            return head | boom | weighed | {"hinge_tilt_deg": round(tilt, 1)}
        case "side_vane":
            usual = SideVaneHead()
            length_m = round(owned.vane_radius_m * usual.arm_length_m / usual.vane_radius_m, 3)
            arm = [{"length_m": length_m, "diameter_m": pipe.diameter_m}]
            return head | plate | {"eccentricity_m": owned.eccentricity_m, "arm": arm}
    assert_never(owned.head)
