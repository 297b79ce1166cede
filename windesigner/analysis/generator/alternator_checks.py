"""Checks in plain words on an alternator: whether it can be built, and whether it will last."""

import math

import numpy as np

from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.machine.generator.alternator import (
    NEODYMIUM,
    STIFFEST_WIRE_M,
    Alternator,
    touching_radius_m,
)
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.machine import Machine
from windesigner.notices import Notice, Severity
from windesigner.physics.generator.bridge_table import HOTTEST_C

HOT_STATOR_C = 115.0
FULLEST = 0.60
SATURATED_T = 1.5
CRUSHING_N = 200.0
UNPROTECTED_WIND_M_S = 12.0  # what a stator should bear on a rotor that does not furl
_BURNT_STATOR_C = 180.0  # beyond the best common enamel and any resin
_IMPOSSIBLE_FILL = math.pi / 4  # round wires, laid square
_SQUEEZE = 0.1  # of its leg, by which a real coil can be pressed in
_LEAST_CLEARANCE_M = 0.001
_BARE_SHAFT_SHARE = 0.04  # of a vertical-axis rotor's radius: a flange on its shaft
_POOR_WINDING = 0.85  # a phase's voltage over the sum of its coils'


def _mm(size_m: float) -> str:
    return f"{1000 * size_m:.3g} mm" if size_m < 0.1 else f"{1000 * size_m:.0f} mm"


def hub_radius_m(machine: Machine) -> float:
    """How far the hub's studs and their nuts reach, which turn within the stator."""
    if machine.hub is None:
        return _BARE_SHAFT_SHARE * machine.rotor.spec.radius_m
    return machine.hub.flange.stud_circle_m / 2 + machine.hub.flange.stud_diameter_m


def check_alternator(made: Alternator, hub_m: float) -> list[Notice]:
    """All that does not depend on the wind."""
    message = (
        "The alternator is calculated from its drawing: the voltage to about 10 %, and its "
        "resistance, inductance and temperature with no measurement to compare. Wind one coil "
        "first, and enter its reading under Test coil."
    )
    untested = [Notice("untested_coil", "info", "generator.turns", "", message)]
    return [
        *_check_magnets(made),
        *_check_coils(made),
        *_check_hub(made, hub_m),
        *_check_winding(made),
        *(untested if made.spec.test_coil_factor == 1 else ()),
    ]


def _check_magnets(made: Alternator) -> list[Notice]:
    ring, notices = made.ring, []
    touching = touching_radius_m(ring.poles, ring.is_round, ring.length_m, ring.width_m)
    if ring.radius_m < touching * (1 - 1e-3):
        message = (
            f"{ring.poles} such magnets overlap on this ring, so no figure of the alternator "
            f"holds. Give the ring a radius of {_mm(touching)} or more, or use fewer poles."
        )
        notices.append(Notice("magnets_overlap", "error", "generator.magnet_radius_m", "", message))
    if made.disc_field_t > SATURATED_T:
        message = (
            f"The steel discs carry {made.disc_field_t:.2f} T and saturate, so the voltage will be "
            f"lower than is calculated. Make them {_mm(made.needed_disc_m)} thick."
        )
        notices.append(
            Notice("disc_saturates", "warning", "generator.disc_thickness_m", "", message)
        )
    if made.spec.clearance_m < _LEAST_CLEARANCE_M:
        message = (
            "With under 1 mm of clearance the magnets will rub as the bearings wear and the "
            "stator warms. Builders leave 3 mm."
        )
        notices.append(Notice("tight_clearance", "warning", "generator.clearance_m", "", message))
    if made.pull_n > CRUSHING_N:
        message = (
            f"The discs pull together with {made.pull_n:.0f} N, which crushes fingers. Bring them "
            "together and part them only on the jacking screws, and keep steel tools away."
        )
        notices.append(Notice("magnets_pull", "info", "generator.poles", "", message, danger=True))
    return notices


def _check_coils(made: Alternator) -> list[Notice]:
    spec, coil, notices = made.spec, made.coil, []
    room = coil.widest_leg_m(spec.coil_count)
    if (over := coil.leg_m - room) > 1e-4:
        squeezed = over <= _SQUEEZE * coil.leg_m
        message = (
            f"The coils do not fit side by side: their legs are {_mm(coil.leg_m)} wide, and there "
            f"is room for {_mm(max(room, 0))}. "
            + ("They may go in if squeezed; better, use" if squeezed else "Use")
            + " narrower legs, a hole that narrows inward, or a larger ring."
        )
        field = "generator.leg_width_m" if spec.leg_width_m else "generator.magnet_radius_m"
        notices.append(
            Notice("coils_overlap", "warning" if squeezed else "error", field, "", message)
        )
    if made.fill > FULLEST:
        severity: Severity = "error" if made.fill > _IMPOSSIBLE_FILL else "warning"
        message = (
            f"The copper would fill {100 * made.fill:.0f} % of a coil's leg, and winding by hand "
            "reaches about 55 %. Use fewer turns or thinner wire, or make room for a wider leg."
        )
        notices.append(Notice("coil_overfilled", severity, "generator.turns", "", message))
    if made.wire.diameter_m > 1.2 * STIFFEST_WIRE_M:
        message = "Wire this thick is hard to wind tightly. Take two thinner wires in hand."
        notices.append(Notice("stiff_wire", "warning", "generator.wire_diameter_m", "", message))
    return notices


def _check_hub(made: Alternator, hub_m: float) -> list[Notice]:
    if (short := hub_m - made.stator_hole_radius_m) <= 0:
        return []
    message = (
        f"The hub's studs and nuts need an opening of {_mm(2 * hub_m)} in the stator, and the "
        f"coils leave {_mm(2 * made.stator_hole_radius_m)}. Make the ring's radius {_mm(short)} "
        "larger, or use a hub with a smaller stud circle."
    )
    return [Notice("stator_on_hub", "warning", "generator.magnet_radius_m", "", message)]


def _check_winding(made: Alternator) -> list[Notice]:
    spec, notices = made.spec, []
    in_series = spec.coil_count / 3 / spec.parallel_paths
    together = abs(made.phase_volts_per_rpm[0]) / (in_series * abs(made.coil_volts_per_rpm[0]) or 1)
    if together < _POOR_WINDING or not 0.6 <= spec.coil_count / spec.poles <= 1.5:
        message = (
            f"{spec.coil_count} coils make poor use of {spec.poles} poles. Three coils to every "
            "four poles is the usual choice."
        )
        notices.append(Notice("poor_winding", "warning", "generator.coils", "", message))
    if spec.connection == "delta":
        message = (
            "A current circles in a delta even with nothing connected, and brakes the rotor as it "
            "starts. Its heat is counted, but not its effect on the starting wind. A star with "
            "58 % of the turns, of thicker wire, gives the same without it."
        )
        notices.append(Notice("delta_circles", "warning", "generator.connection", "", message))
    return notices


def check_stator_heat(
    generator: AlternatorModel, points: WorkingPoints, *, furls: bool
) -> list[Notice]:
    """Whether the stator stays under its limit in every wind."""
    temperature = np.nan_to_num(generator.stator_c(points.rpm))
    if not (hot := temperature > HOT_STATOR_C).any():
        return []
    worst, wind = int(np.argmax(temperature)), points.wind_speed_m_s
    opening = (
        f"The stator passes {HOT_STATOR_C:.0f} °C in a lasting wind of {wind[hot][0]:.1f} m/s, and "
        f"reaches {degrees(temperature[worst])} at {wind[worst]:.0f} m/s."
    )
    if not furls and wind[hot][0] >= UNPROTECTED_WIND_M_S:
        message = (
            f"{opening} No stator of a sensible size bears a gale on a rotor that nothing turns "
            "away: fit a brake that acts by itself before that wind."
        )
        return [Notice("stator_hot", "warning", "generator.poles", "", message, danger=True)]
    return [hot_stator("stator_hot", generator, opening, float(temperature[worst]))]


def degrees(temperature_c: float) -> str:
    """A stator's temperature in words."""
    return f"over {HOTTEST_C:.0f} °C" if temperature_c > HOTTEST_C else f"{temperature_c:.0f} °C"


def hot_stator(code: str, generator: AlternatorModel, opening: str, temperature_c: float) -> Notice:
    """The notice that goes on from those opening words."""
    magnets = generator.alternator.material
    near = f", and magnets weaken for good above {magnets.hottest_c:.0f} °C"
    message = (
        f"{opening} The resin softens{near if magnets is NEODYMIUM else ''}; a burnt stator lets "
        "the rotor run free. Furl or brake the rotor in less wind, or press Design the alternator."
    )
    severity: Severity = "error" if temperature_c > _BURNT_STATOR_C else "warning"
    return Notice(code, severity, "generator.poles", "", message, danger=True)
