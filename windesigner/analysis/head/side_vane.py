"""The checks, advice and sizing of a hinged side vane."""

import math
from collections.abc import Iterator
from functools import partial

from windesigner.analysis.head.edges import USUAL_RATED_M_S, weight_share
from windesigner.analysis.head.goal import Goal, rounded
from windesigner.analysis.head.ladders import vane_of
from windesigner.analysis.head.rules import Advice, HeadRules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.jobs import Job
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.model.head import ArmSection, SideVaneHead
from windesigner.model.materials import PLYWOOD, material_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import Message, mid_sentence, msg, sentences
from windesigner.text.quantities import Quantity as Q

_TURNING_AWAY_DEG = 5.0  # it has no sharp start, so it is said to start once it has turned so far
_MOST_SIDE_RATIO = 1.25
_EARLY_STOP_M_S = 25.0
_CLEAR_SHARE = 0.02  # of the rotor's radius, by which a vane is moved clear of the wake
_PATTERN_RADIUS_M = 2.1  # the rotor that the default head suits


def _nearer_the_tower(project: Project, job: Job) -> Iterator[Remedy]:
    assert project.head is not None
    for share in (0.85, 0.7, 0.55, 0.4, 0.25):
        offset_m = rounded(share * project.head.rotor_offset_m)
        label = msg("Make the rotor offset {size}", size=Q.SIZE.of(offset_m))
        yield Remedy(label, {"head.rotor_offset_m": offset_m})


class SideVaneRules(HeadRules[SideVaneAssembly]):
    """It gets its furling wind from the thickness of its vane."""

    short_of_square = Advice(
        "head.rotor_offset_m",
        msg("Move the rotor nearer the tower, or make the vane heavier."),
        (_nearer_the_tower,),
    )
    more_lever = msg("A larger eccentricity or a thinner arm turns the head further.")

    def notices(self, solution: HeadSolution) -> Iterator[Notice]:
        head, curve, strip_m = self.head.spec, solution.curve, self.head.strip_m
        stopped = curve.wind_m_s[curve.vane_angle_deg >= head.vane_stop_deg]
        if stopped.size and stopped[0] < _EARLY_STOP_M_S:
            yield Notice(
                "vane_on_stop",
                "info",
                "head.vane_stop_deg",
                msg("The vane lies against its stop"),
                msg(
                    "From {wind} the vane lies against its stop, and the head turns hardly any "
                    "further. Build the stop to take that load, or set it nearer to level.",
                    wind=Q.WIND_SPEED.of(stopped[0], ".0f"),
                ),
            )
        ratio = max(head.vane_height_m / head.vane_width_m, head.vane_width_m / head.vane_height_m)
        if ratio > _MOST_SIDE_RATIO * (1 + 1e-9):
            side_m = math.sqrt(head.vane_height_m * head.vane_width_m)
            yield Notice(
                "vane_not_square",
                "warning",
                "head.vane_height_m",
                msg("The vane is not square"),
                msg(
                    "One side of the vane is {ratio:.2g} times the other, but the calculation uses "
                    "the measurements of a square plate. Make height and width about equal.",
                    ratio=ratio,
                ),
                remedies=(vane_of(side_m, side_m),),
            )
        if not head.arm or not -head.vane_width_m <= strip_m <= head.vane_width_m / 2:
            gap = Q.SIZE.of(abs(strip_m), ".0f")
            words = (
                msg(
                    "The arm ends {gap} short of the vane's front edge, so its drag in a storm is "
                    "misjudged.",
                    gap=gap,
                )
                if strip_m > 0
                else msg(
                    "The arm ends {gap} past the vane's front edge, so its drag in a storm is "
                    "misjudged.",
                    gap=gap,
                )
            )
            yield Notice(
                "arm_misses_vane",
                "warning",
                "head.arm",
                msg("The arm does not end at the vane"),
                sentences(words, msg("Change the pipes' lengths or the vane radius.")),
                remedies=(self._arm_to_vane, self._vane_to_arm),
            )
        elif self.head.plate.centre_m[1] + head.eccentricity_m < self.head.radius_m:
            yield Notice(
                "vane_in_wake",
                "warning",
                "head.vane_radius_m",
                msg("The vane hangs behind the rotor"),
                msg(
                    "The vane hangs behind the rotor, but the calculation puts it in the free "
                    "wind: the real head will turn away earlier. Lengthen the arm and the vane "
                    "radius."
                ),
                remedies=(self._out_of_the_wake,),
            )

    @property
    def _along_hinge(self) -> float:
        """How much of the arm's length counts towards the vane radius."""
        spec = self.head.spec
        return math.cos(math.radians(spec.arm_angle_deg - spec.hinge_angle_deg))

    def _arm_of(self, length_m: float) -> tuple[ArmSection, ...]:
        """The present pipes in their proportions; with none, one that suits the rotor."""
        spec = self.head.spec
        if not spec.arm:
            usual_m = SideVaneHead().arm[0].diameter_m * self.head.radius_m / _PATTERN_RADIUS_M
            diameter_m = self.head.stock.pipe_near(usual_m).diameter_m
            return (with_values(ArmSection(), {"length_m": length_m, "diameter_m": diameter_m}),)
        scale = length_m / spec.arm_length_m
        return tuple(
            with_values(each, {"length_m": rounded(scale * each.length_m)}) for each in spec.arm
        )

    def _with_arm(self, length_m: float) -> Remedy:
        arm = self._arm_of(rounded(length_m))
        length = Q.SIZE.of(sum(each.length_m for each in arm))
        return Remedy(msg("Make the arm {length} long", length=length), {"head.arm": arm})

    def _arm_to_vane(self, project: Project, job: Job) -> Iterator[Remedy]:
        yield self._with_arm(self.head.spec.vane_radius_m / self._along_hinge)

    def _vane_to_arm(self, project: Project, job: Job) -> Iterator[Remedy]:
        radius_m = rounded(self.head.spec.arm_length_m * self._along_hinge)
        label = msg("Make the vane radius {size}", size=Q.SIZE.of(radius_m))
        yield Remedy(label, {"head.vane_radius_m": radius_m})

    def _out_of_the_wake(self, project: Project, job: Job) -> Iterator[Remedy]:
        head = self.head
        short_m = head.radius_m - head.spec.eccentricity_m - float(head.plate.centre_m[1])
        if sideways := math.sin(math.radians(head.spec.arm_angle_deg)):
            yield self.longer((short_m + _CLEAR_SHARE * head.radius_m) / sideways)

    def longer(self, extra_m: float) -> Remedy:
        spec = self.head.spec
        arm = self._with_arm(spec.arm_length_m + extra_m)
        radius_m = rounded(spec.vane_radius_m + extra_m * self._along_hinge)
        aside = msg("The vane radius becomes {size}.", size=Q.SIZE.of(radius_m))
        return Remedy(arm.label, {**arm.changes, "head.vane_radius_m": radius_m}, aside)

    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        return solution.wind_at(solution.light_air_yaw_deg + _TURNING_AWAY_DEG)

    def lighter(self, rated_m_s: float) -> Advice:
        mass_kg = self.head.vane_mass_kg
        mass = Q.MASS.of(mass_kg, 3)
        words = msg("The vane weighs {mass}: make it thinner or of a lighter sheet.", mass=mass)
        if rated_m_s > USUAL_RATED_M_S:
            # The weight that the wind lifts goes as the square of its speed.
            wanted = Q.MASS.of(mass_kg * (USUAL_RATED_M_S / rated_m_s) ** 2, 2)
            words = msg(
                "The vane weighs {mass}: make it thinner or of a lighter sheet, about {wanted}.",
                mass=mass,
                wanted=wanted,
            )
        return Advice(
            "head.vane_thickness_m", words, (partial(self._sheets, weight_share(rated_m_s)),)
        )

    def _sheets(self, share: float, project: Project, job: Job) -> Iterator[Remedy]:
        """Stock sheets of at most this share of the weight: of its own material, then plywood."""
        spec = self.head.spec
        most_kg_m2 = share * spec.vane_thickness_m * spec.vane_density_kg_m3
        for material in dict.fromkeys((material_of(spec.vane_density_kg_m3) or PLYWOOD, PLYWOOD)):
            density, sold = material.density_kg_m3, self.head.stock.thicknesses(material)
            for size_m in [each for each in reversed(sold) if each * density <= most_kg_m2][:4]:
                yield Remedy(
                    msg(
                        "Use a lighter vane: {material}, {thickness}",
                        material=mid_sentence(material.name),
                        thickness=Q.SIZE.of(size_m),
                    ),
                    {"head.vane_thickness_m": size_m, "head.vane_density_kg_m3": density},
                )

    @property
    def off_the_stop(self) -> Advice | None:
        if self.head.spec.vane_stop_deg >= (usual_deg := SideVaneHead().vane_stop_deg):
            return None
        label = msg("Set the vane's stop at {angle}", angle=Q.ANGLE.of(usual_deg))
        return Advice(
            "head.vane_stop_deg",
            msg("The vane lies on its stop: set that nearer to level."),
            (Remedy(label, {"head.vane_stop_deg": usual_deg}),),
        )

    def trim(self, factor: float) -> Message:
        mass_kg, thickness_m = self.head.vane_mass_kg, self.head.spec.vane_thickness_m
        return msg(
            "Make the vane {wanted} in place of {mass} (a sheet of {thickness})",
            wanted=Q.MASS.of(factor * mass_kg, 3),
            mass=Q.MASS.of(mass_kg, 3),
            thickness=Q.SIZE.of(factor * thickness_m, 2),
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
