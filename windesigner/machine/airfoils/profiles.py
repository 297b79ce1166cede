"""The shape that an airfoil is drawn with: its own outline, or a labelled stand-in."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from windesigner.machine.airfoils.chord_line import normal_outline
from windesigner.model.airfoil import Airfoil
from windesigner.physics.airfoils.outlines import faces
from windesigner.physics.airfoils.sections import naca_four_digit
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg

SIDE = 61  # points on each face, the nose included
_THINNEST = 2e-4  # of the chord: a solid cannot end in a mathematical edge
_NACA = re.compile(r"naca[ _-]?(00|[1-9][1-9])(0[4-9]|[1-3]\d)(?!\d)", re.IGNORECASE)
# By thin-airfoil theory, each per cent of camber at 0.4 c gives this lift at zero incidence.
_LIFT_PER_CAMBER = 0.114


@dataclass(frozen=True, eq=False)
class Profile:
    """An airfoil's outline at unit chord, in Selig order."""

    airfoil: str
    x: Floats
    y: Floats
    stand_in: str = ""  # the section that is drawn because the airfoil has no outline

    @property
    def name(self) -> Text:
        return (
            msg("{airfoil} (stand-in {stand_in})", airfoil=self.airfoil, stand_in=self.stand_in)
            if self.stand_in
            else self.airfoil
        )

    @property
    def remarks(self) -> tuple[Message, ...]:
        """What the builder must know of a stand-in."""
        remark = msg(
            "The airfoil “{airfoil}” has polars but no outline, so a {stand_in} stands in for it "
            "in the templates, sizes, masses and STL. The chords and blade angles are the "
            "design's, but the performance is not that of this shape. Give the airfoil an outline "
            "on the Airfoils tab before you cut.",
            airfoil=self.airfoil,
            stand_in=self.stand_in,
        )
        return (remark,) if self.stand_in else ()

    @cached_property
    def ring(self) -> Floats:
        """The outline smoothed onto points that face each other in pairs."""
        x, upper, lower = self.faces((1 - np.cos(np.linspace(0, np.pi, SIDE))) / 2)
        spare = np.maximum(_THINNEST - (upper - lower), 0) / 2
        spare[0] = 0
        return np.vstack(
            [np.column_stack([x, upper + spare])[::-1], np.column_stack([x, lower - spare])[1:]]
        )

    def faces(self, shares: Floats) -> tuple[Floats, Floats, Floats]:
        """x, and the heights of the upper and lower faces, at shares of the outline's length."""
        return faces(self.x, self.y, shares)


def profile_of(airfoil: Airfoil, usual_thickness_percent: int) -> Profile:
    """The airfoil's outline, or else a NACA four-digit section.

    That is the one in its name, or one of the usual thickness whose camber gives about the same
    lift at zero incidence.
    """
    if airfoil.outline:
        outline = normal_outline(airfoil.outline)
        return Profile(airfoil.name, np.array(outline.x), np.array(outline.y))
    if named := _NACA.search(airfoil.name):
        digits = named[1] + named[2]
    else:
        polar = max(airfoil.polars, key=lambda each: each.reynolds)
        lift = float(np.interp(0, polar.alpha_deg, polar.cl))
        camber = min(max(round(lift / _LIFT_PER_CAMBER), 0), 6)
        digits = f"{camber}{4 if camber else 0}{usual_thickness_percent}"
    x, y = naca_four_digit(int(digits[0]) / 100, int(digits[1]) / 10, int(digits[2:]) / 100)
    return Profile(airfoil.name, x, y, f"NACA {digits}")  # not translated: an airfoil's name
