"""The checks, advice and sizing of a tail on an inclined hinge."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from windesigner.analysis.head.edges import USUAL_RATED_M_S, weight_share
from windesigner.analysis.head.goal import Goal, rounded
from windesigner.analysis.head.rules import Advice, HeadRules
from windesigner.analysis.head.solution import HeadSolution
from windesigner.analysis.head.tails import (
    PATTERN_RADIUS_M,
    in_material,
    longer_boom,
    scaled_stock,
    tail_notices,
)
from windesigner.jobs import Job
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.model.head import HingedTailHead
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.text.message import Message, Text, mid_sentence, msg, sentences
from windesigner.text.quantities import Quantity as Q

_TILT_RANGE_DEG = (2.0, 25.0)
_LIGHTER_STEPS = (1.0, 0.85, 0.7, 0.55, 0.4)
_ASPECT_RATIO = 1.25  # a taller vane has no force in reserve at its angle of rest


def _swing(steps_deg: tuple[int, ...], project: Project, job: Job) -> Iterator[Remedy]:
    assert isinstance(project.head, HingedTailHead)
    for step_deg in steps_deg:
        swing_deg = 5.0 * round(project.head.swing_deg / 5) + step_deg
        label = msg("Let the tail swing through {angle}", angle=Q.ANGLE.of(swing_deg))
        yield Remedy(label, {"head.swing_deg": swing_deg})


class HingedTailRules(HeadRules[HingedTailAssembly]):
    """It gets its furling wind from the tilt of its hinge, and if need be from ballast."""

    short_of_square = Advice(
        "head.swing_deg",
        msg("Reduce the tail's swing."),
        (partial(_swing, (-5, -10, -15, -20, -30, -40)),),
    )
    off_the_stop = Advice(
        "head.swing_deg",
        msg("The tail lies on its high stop: give it more swing."),
        (partial(_swing, (5, 10, 20, 30, 40, 50, 65, 80)),),
    )

    def notices(self, solution: HeadSolution) -> Iterator[Notice]:
        head = self.head.spec
        yield from tail_notices(self.head)
        if head.tail_mass_kg or head.tail_centre_m:
            drawn = self.head.drawn
            yield Notice(
                "tail_as_weighed",
                "info",
                "head.tail_mass_kg",
                msg("The tail is taken as it was weighed"),
                msg(
                    "The furling follows the mass or centre that you typed in, so weigh the tail "
                    "again after any change. As drawn, without ballast, it comes to {mass}, "
                    "{distance} from the hinge.",
                    mass=Q.MASS.of(drawn.mass_kg, 3),
                    distance=Q.SIZE.of(self.head.along_boom_m(drawn), ".0f"),
                ),
            )
        yield Notice(
            "tail_not_measured",
            "info",
            "head.self_orienting_factor",
            msg("The tail's furling is little tested"),
            msg(
                "The tail's furling is derived from two balances of moments, and checked only "
                "against a simulator and one doubtful curve. Leave a way to lighten the tail."
            ),
        )

    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        """Where the tail leaves its low stop."""
        curve, vane = solution.curve, self.head.vane
        lifted = np.flatnonzero(curve.vane_angle_deg > 0)
        if not lifted.size:
            return math.nan
        last = curve[lifted[0] - 1 : lifted[0]]
        rest = np.zeros(1)
        lifting = vane.lifting_moment_m3(last.yaw_deg, rest, last.stalled)[0]
        if not lifting > 0:
            return float(curve.wind_m_s[lifted[0]])
        pressure = vane.weight_moment_nm(rest)[0] / lifting
        wind = math.sqrt(2 * pressure / solution.balance.density_kg_m3)
        return min(wind, float(curve.wind_m_s[lifted[0]]))

    def lighter(self, rated_m_s: float) -> Advice:
        field = "head.hinge_tilt_deg"
        words: Text = msg("Tilt the hinge less, lighten the tail or increase the eccentricity.")
        if self.head.spec.extra_mass_kg > self.head.vane_mass_kg / 2:
            field, words = (
                "head.extra_mass_kg",
                msg("Take ballast off the tail, or tilt its hinge less."),
            )
        if rated_m_s > USUAL_RATED_M_S:
            change = mid_sentence(self.trim((USUAL_RATED_M_S / rated_m_s) ** 2))
            words = sentences(words, msg("For example: {change}.", change=change))
        return Advice(field, words, (partial(self._lightened, weight_share(rated_m_s)),))

    def _lightened(self, share: float, project: Project, job: Job) -> Iterator[Remedy]:
        """Less ballast while that is enough; then none, and less tilt."""
        head, spec = self.head, self.head.spec
        whole_kg = head.vane.mass_moment_kg_m / head.along_boom_m(head.plate)  # if at the ballast
        bare_kg = whole_kg - spec.extra_mass_kg
        for step in _LIGHTER_STEPS:
            wanted_kg = step * share * whole_kg
            if wanted_kg >= bare_kg:
                ballast_kg = math.floor(10 * (wanted_kg - bare_kg)) / 10
                label = msg("Cut the ballast to {mass}", mass=Q.MASS.of(ballast_kg))
                yield Remedy(label, {"head.extra_mass_kg": ballast_kg})
                continue
            tilt_deg = max(
                math.floor(2 * self._tilt_deg(wanted_kg / bare_kg)) / 2, _TILT_RANGE_DEG[0]
            )
            yield Remedy(
                msg("Tilt the hinge {angle}", angle=Q.ANGLE.of(tilt_deg)),
                {"head.hinge_tilt_deg": tilt_deg, "head.extra_mass_kg": 0.0},
                msg("All the ballast comes off.") if spec.extra_mass_kg else "",
            )

    def _tilt_deg(self, factor: float) -> float:
        """The moment goes as Σm·r·tan ε."""
        return math.degrees(
            math.atan(factor * math.tan(math.radians(self.head.spec.hinge_tilt_deg)))
        )

    def trim(self, factor: float) -> Message:
        head, spec = self.head, self.head.spec
        more_kg = (factor - 1) * head.vane.mass_moment_kg_m / head.along_boom_m(head.plate)
        mass, tilt = Q.MASS.of(abs(more_kg), 2), Q.ANGLE.of(self._tilt_deg(factor), ".1f")
        now = Q.ANGLE.of(spec.hinge_tilt_deg, ".1f")
        if more_kg >= 0:
            return msg(
                "Add {mass} at the middle of the vane, or tilt the hinge {tilt} in place of {now}",
                mass=mass,
                tilt=tilt,
                now=now,
            )
        if -more_kg <= spec.extra_mass_kg + head.vane_mass_kg / 2:
            return msg(
                "Take {mass} off the vane and its ballast, or tilt the hinge {tilt} in place of "
                "{now}",
                mass=mass,
                tilt=tilt,
                now=now,
            )
        return msg("Tilt the hinge {tilt} in place of {now}", tilt=tilt, now=now)

    def longer(self, extra_m: float) -> Remedy:
        return longer_boom(self.head.spec, extra_m)

    def sized(self, goal: Goal) -> HingedTailAssembly:
        head, own_ballast_kg = self.head, self.head.spec.extra_mass_kg
        heavier = partial(_heavier, least_ballast_kg=own_ballast_kg)
        if goal.keep_dimensions:
            head = goal.weighted(in_material(head, goal.sheet), heavier)
        else:
            head = goal.storm_proof(partial(_layout, head, goal), heavier, _carrying)
        # Down, so that rounding never makes it late.
        tilt = math.floor(10 * head.spec.hinge_tilt_deg + 1e-6) / 10
        return head.changed(hinge_tilt_deg=tilt, extra_mass_kg=round(head.spec.extra_mass_kg, 2))


def _layout(pattern: HingedTailAssembly, goal: Goal, step: float) -> HingedTailAssembly:
    """A tail about as long as a blade, with `step` times the usual eccentricity."""
    scale = pattern.radius_m / PATTERN_RADIUS_M
    head, _ = goal.placed(in_material(scaled_stock(pattern), goal.sheet), scale, step)
    return head.changed(
        boom_length_m=rounded(pattern.radius_m),
        hinge_offset_m=rounded(pattern.spec.hinge_offset_m * scale**0.7),
        vane_radius_m=rounded(0.85 * pattern.radius_m),
        vane_height_m=_ASPECT_RATIO * pattern.spec.vane_width_m,
    )


def _carrying(head: HingedTailAssembly) -> HingedTailAssembly:
    """With a boom that reaches the middle of the vane."""
    middle_m = head.spec.vane_radius_m + head.spec.vane_width_m / 2
    return head.changed(boom_length_m=max(head.spec.boom_length_m, rounded(middle_m)))


def _heavier(
    head: HingedTailAssembly, factor: float, least_ballast_kg: float
) -> HingedTailAssembly:
    """By the tilt of the hinge as far as that is sensible, and then by ballast."""
    spec, lever_m = head.spec, head.along_boom_m(head.plate)
    moment = head.vane.mass_moment_kg_m
    bare = moment - (spec.extra_mass_kg - least_ballast_kg) * lever_m
    wanted = factor * math.tan(math.radians(spec.hinge_tilt_deg)) * moment
    tilt = float(np.clip(math.degrees(math.atan(wanted / bare)), *_TILT_RANGE_DEG))
    ballast = max(wanted / math.tan(math.radians(tilt)) - bare, 0) / lever_m
    return head.changed(hinge_tilt_deg=tilt, extra_mass_kg=min(least_ballast_kg + ballast, 1000))
