"""The sections that one pipe gives. An arc's camber sets its chord, and so its thickness."""

from functools import cache

import numpy as np

from windesigner.bundled import bundled
from windesigner.machine.cache import cached
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.physics.airfoils.neural_polars import LOW_CONFIDENCE
from windesigner.physics.arrays import Floats
from windesigner.physics.rotor.arc_polars import (
    ANGLES_DEG,
    CAMBERS,
    REYNOLDS,
    THICKNESSES,
    arc_outline,
)
from windesigner.physics.rotor.sheet_blade import bend_radius_for_camber, sheet_chord
from windesigner.text.message import Message, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import english

_SOURCE = msg(
    "An estimate. To 18°: NeuralFoil (n_crit 3) for a circular arc with a round nose and a tapered "
    "tail. From 25.7°: the readings in Kragten's KD 97 for the 7.14 % plate."
)


@cached
def pipe_arcs(wall_over_radius: float) -> tuple[Airfoil, ...]:
    """An airfoil for each of `CAMBERS`; the radius is to the middle of the wall."""
    return tuple(map(_arc, CAMBERS, _thicknesses(wall_over_radius), _table()))


def arc_words(wall_over_radius: float) -> list[tuple[Message, Message]]:
    """The name and the source of each of `pipe_arcs`, which holds them in English."""
    return [(name, _SOURCE) for name in map(_name, CAMBERS, _thicknesses(wall_over_radius))]


def arc_places(camber: Floats) -> Floats:
    """Where arcs of these cambers stand in the row of `pipe_arcs`."""
    return np.asarray(np.interp(camber, CAMBERS, np.arange(len(CAMBERS))))


def _thicknesses(wall_over_radius: float) -> list[float]:
    widths = np.array([1 / bend_radius_for_camber(1.0, camber) for camber in CAMBERS])
    thicknesses = wall_over_radius / sheet_chord(widths, 1.0)
    return list(map(float, np.clip(thicknesses, THICKNESSES[0], THICKNESSES[-1])))


def _name(camber: float, thickness: float) -> Message:
    return msg(
        "Arc {camber}, {thickness} thick",
        camber=Q.FRACTION.of(camber, "g"),
        thickness=Q.FRACTION.of(thickness, ".1f"),
    )


def _arc(camber: float, thickness: float, by_thickness: Floats) -> Airfoil:
    weights = [np.interp(thickness, THICKNESSES, unit) for unit in np.eye(len(THICKNESSES))]
    blended = np.tensordot(weights, by_thickness, 1).round(4)
    x, y = np.round(arc_outline(camber, thickness), 5).tolist()
    return Airfoil(
        name=english(_name(camber, thickness)),
        source=english(_SOURCE),
        estimated=True,
        outline=Outline(x=x, y=y),
        polars=tuple(map(_polar, REYNOLDS, blended)),
    )


def _polar(reynolds: float, rows: Floats) -> Polar:
    cl, cd, confidence = rows
    return Polar(
        reynolds=reynolds,
        alpha_deg=ANGLES_DEG.tolist(),
        cl=cl.tolist(),
        cd=cd.tolist(),
        doubtful_deg=ANGLES_DEG[confidence < LOW_CONFIDENCE].tolist(),
    )


@cache
def _table() -> Floats:
    """`arc_polar` by camber, thickness and Reynolds number, from make_arcs.py."""
    with np.load(bundled("arcs", "polars.npz")) as stored:
        return np.array(stored["polars"], dtype=float)
