"""A three-phase generator with inductance on a diode bridge and a battery, stepped through time.

With backward Euler each phase is a source u = e + (L/Δt)·i_old behind Z = R + L/Δt, and the
current through the bridge follows with no guess of which diodes conduct. The diodes are sharp and
the battery's voltage is constant. The method is our own, and is checked against ngspice.

Values are those of one phase of a star, in V, Ω and A. For 0.09 V/rpm between wires, 12 poles,
0.15 Ω and 0.5 mH, into 24 V and diodes of 1.4 V, it gives 32.5 A at 300 rpm; ngspice gives 32.6 A.
"""

from collections.abc import Callable

import numpy as np

from windesigner.physics.arrays import Floats

Wave = Callable[[Floats], Floats]  # a phase's voltage against the electrical angle, to any scale

_STEPS = (10, 60)  # in a sixth of a period: few to come near the steady state, then enough
_SETTLED = 1e-3
_MOST_ROUNDS = 12
_NUDGE = 1e-6
_THIRDS = np.array([0, 2, 4]) * np.pi / 3
# The change of the three currents, which sum to zero, for a change of the first and of the second.
_NUDGES = np.array([[0.0, 1, 0], [0, 0, 1], [0, -1, -1]])[:, :, None]


def line_peak(wave: Wave) -> float:
    """The greatest voltage between two wires."""
    angle = np.linspace(0, 2 * np.pi, 720, endpoint=False)
    return float(np.abs(wave(angle) - wave(angle - _THIRDS[1])).max())


def bridge_currents(
    wave: Wave, surplus: Floats, phase_ohm: Floats, reactance_ohm: Floats, dc_ohm: float
) -> Floats:
    """Rows of the mean and the rms current after the bridge, and the rms current of a phase.

    They are for 1 V of battery and diodes, which the peak between two wires exceeds by `surplus`,
    above 0. The arrays have one entry for each case. A case that does not settle is NaN.

    After a sixth of a period the currents are the same but for order and sign, so Newton's method
    finds the steady state from that one sixth, however slowly the circuit itself would settle.
    """
    height, start = (1 + surplus) / line_peak(wave), np.zeros((3, 1, len(surplus)))
    scale = surplus / (phase_ohm + reactance_ohm + dc_ohm)  # of the currents
    for steps in _STEPS:
        angle = (np.arange(steps) + 1) * np.pi / 3 / steps
        sources = wave(angle[:, None] - _THIRDS)[:, :, None] * height
        memory = reactance_ohm * steps * 3 / np.pi  # L/Δt
        for _ in range(_MOST_ROUNDS):
            tried = start + _NUDGE * scale * _NUDGES
            currents, direct = _sixth(sources, tried, phase_ohm + memory, memory, dc_ohm)
            miss = -np.roll(currents[-1], 1, axis=0) - tried
            settled = (np.abs(miss[:, 0]).max(axis=0) < _SETTLED * scale) | (memory == 0)
            if settled.all():
                break
            # From rest, where no diode conducts, the slopes would mislead.
            start = start + (_newton_step(miss, _NUDGE * scale) if start.any() else miss[:, :1])
    squares = (direct[:, 0] ** 2).mean(axis=0), (currents[:, :, 0] ** 2).mean(axis=(0, 1))
    found = np.array([direct[:, 0].mean(axis=0), *np.sqrt(squares)])
    # A narrow peak can fall between two steps.
    return np.where(settled, np.maximum(found, 1e-6 * scale), np.nan)


def _newton_step(miss: Floats, nudge: Floats) -> Floats:
    slopes = (miss[:2, 1:] - miss[:2, :1]) / nudge
    two = np.linalg.solve(slopes.transpose(2, 0, 1), -miss[:2, 0].T[..., None])[..., 0].T
    return np.vstack([two, -two.sum(axis=0)])[:, None]


def _sixth(
    sources: Floats, current: Floats, ohm: Floats, memory: Floats, dc_ohm: float
) -> tuple[Floats, Floats]:
    """The three currents and the direct current at each step, from the currents at the start."""
    # NumPy is several times quicker here on plain rows than on arrays that broadcast.
    shape, tries = current.shape, current.shape[1]
    sources = np.tile(sources - sources.mean(axis=1, keepdims=True), tries)
    ohm, memory, current = np.tile(ohm, tries), np.tile(memory, (3, tries)), current.reshape(3, -1)
    two_conduct, three_conduct = 1 / (2 * ohm + dc_ohm), 1 / (1.5 * ohm + dc_ohm)
    currents, directs, per_ohm = np.empty(sources.shape), [], np.tile(1 / ohm, (3, 1))
    for source, found in zip(sources, currents, strict=True):
        u = source + memory * current  # these sum to zero, so two in parallel give -½ of the third
        first, second, third = u
        high = np.maximum(np.maximum(first, second), third)
        low = np.minimum(np.minimum(first, second), third)
        shared = 1.5 * np.maximum(high, -low)
        direct = np.maximum((high - low - 1) * two_conduct, (shared - 1) * three_conduct)
        directs.append(direct := np.maximum(direct, 0.0))
        drop = ohm * direct
        high, low = high - drop, low + drop
        top, bottom = np.maximum(high, -0.5 * low), np.minimum(low, -0.5 * high)
        current = np.multiply(u - np.minimum(np.maximum(u, bottom), top), per_ohm, out=found)
    return currents.reshape(-1, *shape), np.array(directs).reshape(-1, *shape[1:])


def shorted_current(phase_volts: Floats, phase_ohm: float, reactance_ohm: Floats) -> Floats:
    """I = E/√(R² + X²), the rms current of a phase while all three wires are joined.

    It is the steady value: the first half period can carry up to twice the crest.
    """
    return np.asarray(phase_volts / np.hypot(phase_ohm, reactance_ohm))


def reactance_from_short(phase_volts: float, phase_ohm: float, current_a: float) -> float:
    """The reactance that `shorted_current` implies; NaN if the resistance alone allows less."""
    square = (phase_volts / current_a) ** 2 - phase_ohm**2
    return float(np.sqrt(square)) if square >= 0 else np.nan
