"""What a head is sized for, and the steps of sizing that the kinds share."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from windesigner.analysis.head.edges import LATE_M_S, late_edge, late_rise, least_eccentricity_m
from windesigner.analysis.head.solution import solve_head
from windesigner.analysis.head.thrust import OwnThrust
from windesigner.errors import InputError
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.model.head import Head
from windesigner.model.materials import Material
from windesigner.model.paths import walk
from windesigner.physics.arrays import Floats
from windesigner.physics.head.ideal_furling import wind_reaching
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

H = TypeVar("H", bound=HeadAssembly[Head])
Heavier = Callable[[H, float], H]
"""Gives a head whose weight has so many times its moment about the hinge."""

_MOST_SELF_ORIENTING_SHARE = 0.6  # of the thrust's moment, at the late edge
# A rotor set further aside overcomes the self-orienting moment, and the drag of a slender arm in a
# storm. These multiples of the usual eccentricity are tried until the speed rises less than this.
_ECCENTRICITY_STEPS = (1.0, 1.2, 1.4, 1.7, 2.0)
_MOST_STORM_RISE = 1.3
_LATE_AIM_M_S = 0.98 * LATE_M_S  # leaves room to round
_LEAST_THRUST = 0.3  # a rotor that pushes less is stalled or not turning
_MOST_ROUNDS = 12


def rounded(length_m: float) -> float:
    """To a figure that one would mark out: about 0.5 % of it."""
    step = 0.005 if length_m >= 0.5 else 0.001 if length_m >= 0.05 else 0.0001
    return round(max(round(length_m / step), 1) * step, 6)


def vane_balancing(head: H, needed_m3: float) -> H:
    """With its vane scaled to give this moment, over the wind's pressure, at rest and zero yaw."""
    zero, attached = np.zeros(1), np.array(False)
    height, width = head.spec.vane_height_m, head.spec.vane_width_m
    for _ in range(_MOST_ROUNDS):
        growth = math.sqrt(needed_m3 / head.vane.loads(zero, zero, zero, attached).moment_m3[0])
        height, width = height * growth, width * growth
        head = head.changed(vane_height_m=height, vane_width_m=width)
    return head.changed(vane_height_m=rounded(height), vane_width_m=rounded(width))


@dataclass(frozen=True)
class Goal:
    """What a head is sized for; the fields are the arguments of `size_head`."""

    wind_m_s: float
    yaw_deg: float
    sheet: Material
    stock: bool
    keep_dimensions: bool
    protect: bool
    own: OwnThrust
    own_thrust: bool  # the head follows it, not the constant
    least_m: Mapping[str, float]  # sizes that strength asks for, by their paths within the head

    def placed(self, head: H, scale: float, step: float) -> tuple[H, float]:
        """Eccentricity and offset to scale, the former well clear of the self-orienting moment.

        The eccentricity is then made about `step` times as large; what that adds comes second.
        """
        spec, least_m = head.spec, 0.0

        def running(wind_m_s: Floats) -> Floats:
            return np.fmax(self.own.loaded.thrust_at(wind_m_s), _LEAST_THRUST)

        for thrust in (None, running) if self.protect or self.own_thrust else (None,):
            balance = head.balance(thrust, share=spec.self_orienting_most)
            least_m = max(least_m, least_eccentricity_m(balance) / _MOST_SELF_ORIENTING_SHARE)
        usual_m = spec.eccentricity_m * scale
        aside_m = (step - 1) * usual_m
        return head.changed(
            eccentricity_m=rounded(max(usual_m, least_m) + aside_m),
            rotor_offset_m=rounded(spec.rotor_offset_m * scale),
        ), aside_m

    def facing_the_wind(self, head: H) -> H:
        """Scale the vane until it balances the thrust at zero yaw (KD 213 formula 49)."""
        light, loaded = np.array([0.55 * self.wind_m_s]), self.own.loaded
        own = self.own_thrust and loaded.thrust_at(light)[0] > _LEAST_THRUST
        rotor = head.balance(loaded.thrust_at if own else None).rotor
        return vane_balancing(head, rotor.moment_m3(light, np.zeros(1))[0])

    def storm_proof(
        self,
        laid_out: Callable[[float], H],
        heavier: Heavier[H],
        fitted: Callable[[H], H] = lambda head: head,
    ) -> H:
        """The weighted layout with the least eccentricity that protects at the late edge.

        `fitted` suits the rest of the head to its vane, once that has its size.
        """
        for step in _ECCENTRICITY_STEPS:
            head = fitted(self.facing_the_wind(self._no_weaker(laid_out(step))))
            head = self.weighted(head, heavier)
            if late_rise(head, self.own) < _MOST_STORM_RISE:
                break
        return head

    def _no_weaker(self, head: H) -> H:
        sizes = {path: value for path, _, value in walk(head.spec) if path in self.least_m}
        return head.changed(**{path: max(size, self.least_m[path]) for path, size in sizes.items()})

    def in_time(self, head: HeadAssembly[Head]) -> bool:
        """Whether the head furls early enough at the late edge, if that is asked for."""
        return not self.protect or late_edge(head, self.own.loaded).rated_wind_m_s <= LATE_M_S

    def weighted(self, head: H, heavier: Heavier[H]) -> H:
        """Change the weight moment, which goes very nearly as the square of the furling wind."""
        for _ in range(_MOST_ROUNDS):
            curve = solve_head(head, self.own.loaded, own=self.own_thrust).rising
            reached = wind_reaching(self.yaw_deg, curve.wind_m_s, curve.yaw_deg)
            if math.isnan(reached):
                raise InputError(
                    msg(
                        "No weight makes this head turn through {yaw}: it starts beyond that, or "
                        "never gets there. Ask for another yaw, or size all its dimensions.",
                        yaw=Q.ANGLE.of(self.yaw_deg, "g"),
                    ),
                    "head",
                )
            changed = heavier(head, (self.wind_m_s / reached) ** 2)
            if abs(reached / self.wind_m_s - 1) < 0.002 or changed == head:
                break
            head = changed
        return self._lightened(head, heavier) if self.protect else head

    def _lightened(self, head: H, heavier: Heavier[H]) -> H:
        """As heavy as the late edge allows; unchanged if no weight makes that furl."""
        light = head
        for _ in range(_MOST_ROUNDS):
            late_m_s = late_edge(light, self.own.loaded).rated_wind_m_s
            if late_m_s <= 1.005 * _LATE_AIM_M_S:
                return light
            # A stalled rotor pushes harder in less wind, so the square would go too far.
            factor = 0.7 if math.isnan(late_m_s) else max((_LATE_AIM_M_S / late_m_s) ** 1.5, 0.7)
            light = heavier(light, factor)
        return head
