"""The checks, advice and sizing of a hinged side vane."""

import math
from collections.abc import Iterator
from functools import partial

from windesigner.analysis.head.edges import USUAL_RATED_M_S
from windesigner.analysis.head.goal import Goal, rounded
from windesigner.analysis.head.rules import Advice, HeadRules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.model.head import ArmSection, SideVaneHead
from windesigner.notices import Notice

_TURNING_AWAY_DEG = 5.0  # it has no sharp start, so it is said to start once it has turned so far
_MOST_SIDE_RATIO = 1.25
_EARLY_STOP_M_S = 25.0
_PATTERN_RADIUS_M = 2.1  # the rotor that the default head suits


class SideVaneRules(HeadRules[SideVaneAssembly]):
    """It gets its furling wind from the thickness of its vane."""

    short_of_square = (
        "head.rotor_offset_m",
        "Move the rotor nearer the tower, or make the vane heavier",
    )
    more_lever = "A larger eccentricity or a thinner arm"

    def notices(self, solution: HeadSolution) -> Iterator[Notice]:
        head, curve, strip_m = self.head.spec, solution.curve, self.head.strip_m
        stopped = curve.wind_m_s[curve.vane_angle_deg >= head.vane_stop_deg]
        if stopped.size and stopped[0] < _EARLY_STOP_M_S:
            yield Notice(
                "vane_on_stop",
                "info",
                "head.vane_stop_deg",
                "",
                f"From {stopped[0]:.0f} m/s the vane lies against its stop, and the head turns "
                "hardly any further. Build the stop to take that load, or set it nearer to level.",
            )
        ratio = max(head.vane_height_m / head.vane_width_m, head.vane_width_m / head.vane_height_m)
        if ratio > _MOST_SIDE_RATIO * (1 + 1e-9):
            yield Notice(
                "vane_not_square",
                "warning",
                "head.vane_height_m",
                "",
                f"One side of the vane is {ratio:.2g} times the other, but the calculation uses "
                "the measurements of a square plate. Make height and width about equal.",
            )
        if not head.arm or not -head.vane_width_m <= strip_m <= head.vane_width_m / 2:
            yield Notice(
                "arm_misses_vane",
                "warning",
                "head.arm",
                "",
                f"The arm ends {1000 * abs(strip_m):.0f} mm {'short of' if strip_m > 0 else 'past'}"
                " the vane's front edge, so its drag in a storm is misjudged. Change the pipes' "
                "lengths or the vane radius.",
            )
        elif self.head.plate.centre_m[1] + head.eccentricity_m < self.head.radius_m:
            yield Notice(
                "vane_in_wake",
                "warning",
                "head.vane_radius_m",
                "",
                "The vane hangs behind the rotor, but the calculation puts it in the free wind: "
                "the real head will turn away earlier. Lengthen the arm and the vane radius.",
            )

    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        return solution.wind_at(solution.light_air_yaw_deg + _TURNING_AWAY_DEG)

    def lighter(self, rated_m_s: float) -> Advice:
        mass_kg = self.head.vane_mass_kg
        change = f"The vane weighs {mass_kg:.3g} kg: make it thinner or of a lighter sheet"
        if rated_m_s > USUAL_RATED_M_S:
            # The weight that the wind lifts goes as the square of its speed.
            change += f", about {mass_kg * (USUAL_RATED_M_S / rated_m_s) ** 2:.2g} kg"
        return "head.vane_thickness_m", change

    @property
    def off_the_stop(self) -> Advice | None:
        if self.head.spec.vane_stop_deg >= SideVaneHead().vane_stop_deg:
            return None
        return "head.vane_stop_deg", "The vane lies on its stop: set that nearer to level"

    def trim(self, factor: float) -> str:
        mass_kg, thickness_m = self.head.vane_mass_kg, self.head.spec.vane_thickness_m
        return (
            f"make the vane {factor * mass_kg:.3g} kg in place of {mass_kg:.3g} kg (a sheet of "
            f"{1000 * factor * thickness_m:.2g} mm)"
        )

    def sized(self, goal: Goal) -> SideVaneAssembly:
        # The first guess weighs about 0.8 of the wind's pressure, whatever the present vane does.
        pressure, sheet = self.head.air.density_kg_m3 / 2 * goal.wind_m_s**2, goal.sheet
        guess = min(max(0.08 * pressure / sheet.density_kg_m3, 1e-6), 0.5)
        head = self.head.changed(vane_density_kg_m3=sheet.density_kg_m3, vane_thickness_m=guess)
        if goal.keep_dimensions:
            head = goal.weighted(head, _heavier)
        else:
            head = goal.storm_proof(partial(_layout, head, goal), _heavier)
        exact = head.spec.vane_thickness_m
        sold = (each for each in sheet.thicknesses_m if goal.stock and 0.7 < each / exact < 1.25)
        for thickness in sorted(sold, key=lambda each: abs(math.log(each / exact))):
            if goal.in_time(stock := head.changed(vane_thickness_m=thickness)):
                return stock
        return head.changed(vane_thickness_m=float(f"{exact:.3g}"))


def _heavier(head: SideVaneAssembly, factor: float) -> SideVaneAssembly:
    return head.changed(vane_thickness_m=min(max(head.spec.vane_thickness_m * factor, 1e-6), 0.5))


def _layout(pattern: SideVaneAssembly, goal: Goal, step: float) -> SideVaneAssembly:
    """The VIRYA-4.2's head to scale, in stock pipes, with `step` times the eccentricity.

    The arm is shorter by what the rotor has moved aside, so the vane stays as clear of it.
    """
    spec, scale = pattern.spec, pattern.radius_m / _PATTERN_RADIUS_M
    head, aside_m = goal.placed(pattern, scale, step)
    reach = scale - aside_m / (spec.arm_length_m * math.sin(math.radians(spec.arm_angle_deg)))
    arm = tuple(
        ArmSection(
            length_m=rounded(section.length_m * reach),
            diameter_m=pattern.stock.pipe_near(section.diameter_m * scale).diameter_m,
        )
        for section in spec.arm
    )
    return head.changed(arm=arm, vane_radius_m=rounded(spec.vane_radius_m * reach))
