"""Reduce a long record of wind speeds to the little that a yield calculation needs.

Speeds are in m/s, finite and not negative. `lengths` is the time that each sample stands for, in
any one unit. This is plain counting, with no model behind it.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from windesigner.physics.arrays import Floats

# not translated: the points of the compass as wind files name them
_POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"
COMPASS = tuple(_POINTS.split())
_MOST_STARTS = 20_000


def speed_weights(speeds_m_s: Floats, step_m_s: float, lengths: Floats | float = 1.0) -> Floats:
    """A histogram at 0, 1, 2... steps of speed that keeps the record's mean exactly.

    Each sample is shared between the two speeds beside it. Plain bins would bias a record that was
    rounded, to whole knots for example.
    """
    position = speeds_m_s / step_m_s
    lower = position.astype(np.intp)
    upper_share = position - lower
    size = int(lower.max(initial=-2)) + 2
    below = np.bincount(lower, (1 - upper_share) * lengths, size)
    return np.asarray(below + np.bincount(lower + 1, upper_share * lengths, size), dtype=float)


def longest_spells(
    speeds_m_s: Floats,
    follows: NDArray[np.bool_],
    thresholds_m_s: Floats,
    lengths: Floats | float = 1.0,
) -> Floats:
    """The longest time on end with less wind than each of the rising thresholds.

    `follows[i]` says that sample i + 1 comes straight after sample i. A gap ends a spell.
    """
    breaks = np.concatenate(([0], np.flatnonzero(~follows) + 1, [len(speeds_m_s)]))
    speeds = np.insert(speeds_m_s, breaks, np.inf)
    elapsed = np.cumsum(np.insert(lengths * np.ones_like(speeds_m_s), breaks, 0.0))
    before = np.append(0.0, elapsed[:-1])
    longest = np.zeros(len(thresholds_m_s))
    for index, threshold in enumerate(thresholds_m_s):
        ends = np.flatnonzero(speeds >= threshold)
        if len(ends) < len(speeds) or not index:
            speeds, before, elapsed = speeds[ends], before[ends], elapsed[ends]
            longest[index:] = (before[1:] - elapsed[:-1]).max()
    return longest


def poorest_spells(power: Floats, lengths: Floats, spans: Sequence[float]) -> Iterator[slice]:
    """For each span that the record holds, the samples in a row with the least mean power."""
    elapsed, energy = (np.append(0.0, np.cumsum(each)) for each in (lengths, power * lengths))
    firsts = np.arange(0, len(power), 1 + len(power) // _MOST_STARTS)
    for span in spans:
        ends = np.searchsorted(elapsed, elapsed[firsts] + span * (1 - 1e-9))
        starts, ends = firsts[ends < len(elapsed)], ends[ends < len(elapsed)]
        if len(starts):
            least = np.argmin((energy[ends] - energy[starts]) / (elapsed[ends] - elapsed[starts]))
            yield slice(starts[least], ends[least])
