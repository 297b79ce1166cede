"""All that turns in a Darrieus rotor but its generator: blades, fixings, shaft and journal."""

import math
from collections.abc import Iterator
from functools import cached_property

from windesigner.machine.masses import Body
from windesigner.machine.members import Member
from windesigner.machine.misfits import below, from_up, thinner_bolts, trying
from windesigner.machine.pieces.joints import Parts
from windesigner.machine.upright.fixings import Fixing, blade_of
from windesigner.machine.upright.layout import Layout
from windesigner.machine.upright.spindle import Spindle, spindle_of
from windesigner.notices import Ladder, Notice
from windesigner.text.message import Message, Text, msg
from windesigner.text.quantities import Quantity as Q

_TO_BEARING = 2.0  # shaft diameters, from the lowest disc


class Structure(Layout):
    @cached_property
    def spindle(self) -> Spindle:
        return spindle_of(self.spec, self.stock)

    @property
    def bearing_height_m(self) -> float:
        """Of the upper bearing's middle, below the lowest disc. The rotor overhangs it."""
        lowest = self.levels[0].height_m if self.levels else 0.0
        bolts = self.strut_thickness_m + self.plate_m + 3 * self.bolt_m
        return lowest - max(_TO_BEARING * self.shaft.diameter_m, self.spindle.shaft_foot_m + bolts)

    @property
    def shaft_ends_m(self) -> tuple[float, float]:
        """The heights of the pipe's foot and its top."""
        highest = self.levels[-1].height_m if self.levels else 0.0
        foot = self.bearing_height_m + self.spindle.shaft_foot_m
        least = max(
            highest + self.shaft.diameter_m / 2 + self.plate_m - foot, self.spindle.inside_m
        )
        return foot, foot + self.stock.round_size(least)

    @cached_property
    def _fixings(self) -> tuple[Fixing, ...]:
        return tuple(Fixing(self, level) for level in self.levels if level.fraction >= 0)

    @cached_property
    def blade(self) -> Member:
        return blade_of(self, self._fixings)

    @property
    def blade_body(self) -> Body:
        """Of the first blade."""
        return self.blade.own_body

    @cached_property
    def parts(self) -> Parts:
        shaft = self.spindle.parts(self.bearing_height_m, self.shaft_ends_m[1])
        return sum((each.parts for each in self._fixings), Parts((self.blade,)) + shaft)

    @property
    def members(self) -> tuple[Member, ...]:
        return self.parts.members

    @property
    def fixings(self) -> tuple[Member, ...]:
        """All but the blades."""
        return self.members[1:]

    @cached_property
    def body(self) -> Body:
        return self.parts.body

    @property
    def fit_notices(self) -> Iterator[Notice]:
        """What cannot be built as drawn."""
        spec, bolt, stock = self.spec, self.bolt_m, self.stock
        if len(self.strut_levels) < spec.struts.per_blade:
            field = "rotor.radius_m" if self.curve.shape == "straight" else "rotor.struts.spread"
            thinner = thinner_bolts("rotor.bolt_diameter_m", below(stock.bolts_m, bolt))
            yield _misfit(
                field,
                msg("Some struts have no room"),
                msg("Some struts have no room between shaft and blade, and are left out."),
                self._room_for_struts(),
                thinner,
            )
        aside_m = float(self.offsets_m[1]) * abs(math.sin(math.radians(spec.pitch_deg)))
        if self.strut_levels and aside_m + bolt > self.strut_width_m / 2:
            yield _misfit(
                "rotor.struts.chord_m",
                msg("The struts are too narrow"),
                msg("The struts are too narrow for their bolts. Widen them."),
                trying(
                    "rotor.struts.chord_m",
                    from_up(stock.bars_m, 2 * (aside_m + bolt))
                    or [stock.round_size(2 * (aside_m + bolt))],
                    lambda size: msg("Use struts {width} wide", width=Q.SIZE.of(size)),
                ),
                thinner_bolts(
                    "rotor.bolt_diameter_m", below(stock.bolts_m, min(bolt, self.strut_width_m / 2))
                ),
            )
        chord_m = (
            min(float(self.curve.chord_at(each.fraction)) for each in self.levels)
            if self.levels
            else math.inf
        )
        if self.cleat_width_m > (widest := 2 * min(spec.mount, 1 - spec.mount) * chord_m):
            fitting = [each for each in stock.bolts_m if self._cleat_width_m(each) <= widest]
            yield _misfit(
                "rotor.bolt_diameter_m",
                msg("The cleats are too wide for the blades"),
                msg("The cleats are wider than the blades allow. Use thinner bolts."),
                thinner_bolts("rotor.bolt_diameter_m", below(fitting, bolt)),
            )

    def _room_for_struts(self) -> Ladder:
        """Straight blades move out. On curved ones the struts move to where the rotor is wider."""
        if self.curve.shape == "straight":
            lack_m = self.leg_m - self._level(0.0, has_strut=True).length_m
            return trying(
                "rotor.radius_m",
                (self.stock.round_size(self.spec.radius_m + n * lack_m) for n in (1, 2, 4)),
                lambda size: msg("Make the rotor's radius {radius}", radius=Q.SIZE.of(size)),
                msg("A wider rotor has other speeds, loads and power."),
            )
        roomy = [n / 20 for n in range(1, 20) if self._level(n / 20, has_strut=True).length_m > 0]
        return trying(
            "rotor.struts.spread",
            below(roomy, self.spec.struts.spread),
            lambda share: msg(
                "Space the struts over {share} of the height", share=Q.FRACTION.of(share, ".0f")
            ),
        )


def _misfit(field: str, title: Message, explanation: Text, *remedies: Ladder) -> Notice:
    return Notice(
        "darrieus_fixings_misfit", "warning", field, title, explanation, remedies=remedies
    )
