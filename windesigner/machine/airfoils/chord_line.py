"""Ties an airfoil's outline and its polars to one chord line, however they came into the project.

The project keeps them as they were given. All that draws or calculates takes them from here.
"""

from dataclasses import dataclass

import numpy as np

from windesigner.machine.cache import cached
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.physics.airfoils.outlines import Normalised, is_normal, normalised, zero_lift_deg


@dataclass(frozen=True, eq=False)
class ChordLine:
    """What was done to an airfoil."""

    airfoil: Airfoil  # with its outline on the chord line, and its angles counted from that
    tilt_deg: float = 0.0  # of the given outline, positive with the nose up
    chord: float = 1.0  # of the given outline
    shift_deg: float = 0.0  # added to the polars' angles: the tilt, or nothing


def on_chord_line(airfoil: Airfoil) -> ChordLine:
    """A tilted outline's polars may count from its chord line, or from its x axis, as old tables
    of flat-bottomed sections do. The angle at which they have no lift tells which."""
    if airfoil.outline is None or is_normal(airfoil.outline.x, airfoil.outline.y):
        return ChordLine(airfoil)
    shape, outline = _normalised(airfoil.outline)
    if outline == airfoil.outline:
        return ChordLine(airfoil)
    shift = shape.tilt_deg if shape.tilt_deg and _counts_from_x_axis(airfoil, shape) else 0.0
    polars = tuple(_shifted(each, shift) for each in airfoil.polars) if shift else airfoil.polars
    aligned = airfoil.model_copy(update={"outline": outline, "polars": polars})
    return ChordLine(aligned, shape.tilt_deg, shape.chord, shift)


def normal_outline(outline: Outline) -> Outline:
    """The outline with its nose at (0, 0) and its tail at (1, 0)."""
    return _normalised(outline)[1]


@cached
def _normalised(outline: Outline) -> tuple[Normalised, Outline]:
    shape = normalised(outline.x, outline.y)
    points = {"x": tuple(shape.x.tolist()), "y": tuple(shape.y.tolist())}
    return shape, outline.model_copy(update=points)


def _counts_from_x_axis(airfoil: Airfoil, shape: Normalised) -> bool:
    if not airfoil.polars:
        return False
    polar = max(airfoil.polars, key=lambda each: each.reynolds)
    alpha, cl = np.array(polar.alpha_deg), np.array(polar.cl)
    # Carried down from a small positive angle, as many tables stop short of zero lift.
    at = float(np.clip(2.0, alpha[0], alpha[-1]))
    found = at - np.degrees(np.interp(at, alpha, cl) / (2 * np.pi))
    if (rising := np.flatnonzero((cl[:-1] <= 0) & (cl[1:] > 0) & (np.abs(alpha[1:]) < 25))).size:
        found = np.interp(0, cl[rising[-1] :][:2], alpha[rising[-1] :][:2])
    miss = found - zero_lift_deg(shape.x, shape.y)
    return bool(abs(miss + shape.tilt_deg) < abs(miss))


def _shifted(polar: Polar, shift_deg: float) -> Polar:
    """The ends of a whole circle stay at ±180°."""

    def moved(angles: tuple[float, ...]) -> tuple[float, ...]:
        fade = np.interp(np.abs(angles), [90, 180], [1.0, 0.0])
        return tuple((angles + shift_deg * fade).tolist())

    angles = {"alpha_deg": moved(polar.alpha_deg), "doubtful_deg": moved(polar.doubtful_deg)}
    return polar.model_copy(update=angles)
