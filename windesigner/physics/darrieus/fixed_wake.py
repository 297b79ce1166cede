"""Wilson's fixed-wake theory of one Darrieus streamtube ("Aerodynamic Potpourri", section I).

Speeds are in units of the free wind V. The azimuth θ is 0° where the blade moves straight into
the wind and 90° directly upwind; the tube that it meets at θ it meets again at 360° − θ. The
angle of attack is positive when the air comes from outside the rotor, so at the front.

With g_F = C_L·W/V at the front, g_R = −C_L·W/V at the rear and the loading K = BcX/(8πR),
Wilson's three relations are

    a_R − a_F = a,    a_R/a_F = 2 + g_R/g_F,    C_T(a)/4 = K·(g_F + g_R).

C_T is 4a(1 − a) up to a = 0.38 and the turbulent-state line of his section III beyond. He gives
that line for a horizontal axis; its use here is ours. The theory is for steady section data and
narrow blades: by our own limit, a chord up to about 0.15 of the radius.

The paper numbers no equations. Its closed form is for the ideal lift 2π·sin α, there misprinted.
For BcX/R = 0.4 on a straight blade at θ = 90° it gives a = 0.1969, a_F = 0.1107 and a_R = 0.3077.
"""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.false_position import rising_root
from windesigner.physics.rotor.momentum import TURBULENT_INDUCTION

_LINE_START = TURBULENT_INDUCTION["wilson"]
# The line is the tangent to 4a(1 − a) there: C_T = 0.5776 + 0.96a.
_LINE_INTERCEPT = 4 * _LINE_START**2
_LINE_SLOPE = 4 - 8 * _LINE_START
TOLERANCE = 1e-7
_LADDER = np.linspace(0.2, 0.96, 16)  # shares of a root at which a lower one is looked for
_GROWTH = 0.3
_NOTABLE_LIFT = 0.01
_GREATEST_INDUCTION = 5.0
_LEAST_TRANSPORT = (_LINE_INTERCEPT / _GREATEST_INDUCTION + _LINE_SLOPE) / 4


class Tubes(NamedTuple):
    """What each streamtube's blade element is and does. The arrays broadcast together."""

    loading: Floats
    """BcX/(8πR)."""
    blade_speed: Floats
    """Ωr/V."""
    head_wind: Floats
    """cos θ, the part of the wind that runs along the blade's path."""
    cross_wind: Floats
    """sin θ·cos γ, the part that is normal to the blade at the front."""
    wind_reynolds: Floats
    """V·c/ν."""
    pitch_deg: Floats
    """Positive with the nose turned outward."""
    upright: Floats
    """cos γ."""
    spin: Floats
    """Ω·c·cos γ/V, the rate at which the section turns about its own span."""


@dataclass(frozen=True, eq=False)
class Induction:
    """Wilson's a, a_F and a_R of each tube; NaN where the equations have no root."""

    wake: Floats
    front: Floats
    rear: Floats

    @property
    def failed(self) -> Flags:
        return np.isnan(self.wake)

    @property
    def turbulent(self) -> Flags:
        """Tubes loaded beyond momentum theory, which use the empirical line."""
        return self.wake > _LINE_START

    @property
    def blocked(self) -> Flags:
        """Tubes in which no wind is left for the rear blade. The air there is held at rest."""
        return self.rear > 1


class BladeFlow(NamedTuple):
    """The air as a blade element meets it."""

    speed: Floats
    """W/V."""
    alpha_deg: Floats
    reynolds: Floats
    wind: Floats
    """What is left of the wind there."""
    tubes: Tubes


class Section(Protocol):
    """How a blade element answers the air, at any angle of attack."""

    @property
    def spans_tubes(self) -> bool:
        """Whether the chord is taken to have a size, so that it lies in several tubes at once."""

    def lift(self, flow: BladeFlow) -> Floats:
        """Cl."""

    def coefficients(self, flow: BladeFlow) -> tuple[Floats, Floats]:
        """Cl and Cd."""


def blade_flow(tubes: Tubes, induction: Floats, *, rear: bool) -> BladeFlow:
    """The flow at the front or rear blade, where the wind is slowed to V·(1 − induction)."""
    wind = np.maximum(1 - induction, 0.0)
    along = tubes.blade_speed + wind * tubes.head_wind
    across = wind * tubes.cross_wind
    speed = np.sqrt(along * along + across * across)
    inflow_deg = np.arctan2(across, along) * ((-180 if rear else 180) / np.pi)
    reynolds = np.maximum(speed * tubes.wind_reynolds, 1.0)
    return BladeFlow(speed, inflow_deg - tubes.pitch_deg, reynolds, wind, tubes)


def solve_tubes(
    section: Section, tubes: Tubes, tolerance: float = TOLERANCE, *, least: bool = True
) -> Induction:
    """The induction of every tube, all at once.

    With h = C_T/(4a), the relations read a_F·h = K·g_F and a·h = K·(g_F + g_R). A trial a_F
    gives h by the first, hence a and a_R, and the second is left as one equation in one unknown.
    That unknown, the scale, is a_F over its value K·g_F(0) in undisturbed air, which stays near 1
    even in a tube with no lift at the front.

    Near stall a tube can have several roots: a stalled blade slows the wind little and so stays
    stalled. The root with the least a_F is taken, which a rotor meets as it runs up from rest.
    Without `least` it is the first that is found, which is quicker.
    """
    whole = np.array(np.broadcast_arrays(*tubes), dtype=float)
    flat = Tubes(*whole.reshape(len(tubes), -1))
    zero = np.zeros_like(flat.loading)
    columns = np.array([_loaded_lift(section, flat, zero, rear=False), *flat])
    found = _Trial(*np.empty((4, zero.size)))

    def residual(scale: Floats, numbered: Floats) -> Floats:
        """It keeps each tube's last trial, which is its root. The last row numbers the tubes."""
        trial, tube = _trial(section, numbered[:-1], scale), numbered[-1].astype(np.intp)
        for kept, new in zip(found, trial, strict=True):
            kept[tube] = new
        return _miss(section, scale, numbered[:-1], trial)

    # The residual is −1 at a scale of zero.
    numbered = np.vstack([columns, np.arange(zero.size)])
    size = np.abs(columns[0])
    first = (1 + 1.2 * size) / (1 + 2 * size**2)  # near the root for ideal lift
    values = zero - 1, residual(first, numbered)
    scale = rising_root(residual, numbered, (zero, first), values, tolerance, _GROWTH)
    if (lost := np.isnan(scale)).any():
        residual(np.ones(lost.sum()), numbered[:, lost])

    if least and (doubtful := np.flatnonzero(_stall_matters(section, columns, found))).size:
        part = columns.take(doubtful, axis=1)
        scale[doubtful] = _least_root(section, part, scale[doubtful], tolerance)
        again = _trial(section, part, np.nan_to_num(scale[doubtful], nan=1.0))
        for old, new in zip(found, again, strict=True):
            old[doubtful] = new

    solved = np.isfinite(scale) & (found.transport > _LEAST_TRANSPORT)
    wake, front = np.where(solved, (found.wake, found.front), np.nan).reshape(2, *whole.shape[1:])
    return Induction(wake=wake, front=front, rear=front + wake)


class _Trial(NamedTuple):
    """a, a_F, h = C_T/(4a) and K·g_F that agree with each other."""

    wake: Floats
    front: Floats
    transport: Floats
    front_lift: Floats


def _trial(section: Section, columns: Floats, scale: Floats) -> _Trial:
    """The state at a_F = scale·K·g_F(0). `columns` holds K·g_F(0), then the fields of `Tubes`."""
    free_lift = columns[0]
    front = scale * free_lift
    front_lift = _loaded_lift(section, Tubes(*columns[1:]), front, rear=False)
    kept = np.divide(front_lift, free_lift, out=np.ones_like(front), where=free_lift != 0)
    transport = np.maximum(kept / scale, _LEAST_TRANSPORT)
    wake = np.where(
        transport >= 1 - _LINE_START,
        1 - transport,
        _LINE_INTERCEPT / (4 * transport - _LINE_SLOPE),
    )
    return _Trial(wake, front, transport, front_lift)


def _residual(section: Section, scale: Floats, columns: Floats) -> Floats:
    return _miss(section, scale, columns, _trial(section, columns, scale))


def _miss(section: Section, scale: Floats, columns: Floats, trial: _Trial) -> Floats:
    rear_lift = _loaded_lift(section, Tubes(*columns[1:]), trial.front + trial.wake, rear=True)
    return scale * (trial.wake - (trial.front_lift + rear_lift) / trial.transport)


def _least_root(section: Section, columns: Floats, scale: Floats, tolerance: float) -> Floats:
    """The first root on a ladder of scales below each known root, or else that root itself."""
    rungs = _LADDER[:, None] * np.nan_to_num(scale, nan=1.0)
    values = _residual(section, rungs, columns[:, None])
    least = scale.copy()
    if (lower := np.flatnonzero((values > 0).any(axis=0))).size:
        above = np.argmax(values[:, lower] > 0, axis=0)
        low = np.where(above > 0, rungs[above - 1, lower], 0.0)
        at_low = np.where(above > 0, np.minimum(values[above - 1, lower], -tolerance), -1.0)
        ends = (low, rungs[above, lower]), (at_low, values[above, lower])
        residual = partial(_residual, section)
        least[lower] = rising_root(residual, columns[:, lower], *ends, tolerance, _GROWTH)
    return least


def _stall_matters(section: Section, columns: Floats, root: _Trial) -> Flags:
    """Tubes with a blade that has less lift on the way to the root than attached flow would give.

    Attached, a blade's lift falls in step with the wind that reaches it, and there is one root.
    """
    tubes = Tubes(*columns[1:])
    free_rear = _loaded_lift(section, tubes, np.zeros_like(root.front), rear=True)
    rear_lift = root.wake * root.transport - root.front_lift
    front_gain = root.front_lift - columns[0] * (1 - root.front / 2)
    rear_gain = rear_lift - free_rear * (1 - (root.front + root.wake) / 2)
    matters: Flags = np.maximum(front_gain, rear_gain) > _NOTABLE_LIFT
    return matters


def _loaded_lift(section: Section, tubes: Tubes, induction: Floats, *, rear: bool) -> Floats:
    """K·g of the front or rear blade: positive when its lift slows the wind."""
    flow = blade_flow(tubes, induction, rear=rear)
    return (-tubes.loading if rear else tubes.loading) * section.lift(flow) * flow.speed
