"""The picture of the reserves: a bar for each part, the weakest on top."""

from collections.abc import Sequence

import numpy as np

from windesigner.analysis.strength.reserves import Reserve, figure
from windesigner.text.message import Text, msg
from windesigner.views.chart import GREY, INK, Annotation, Axis, Chart, Series

_LONGEST = 5  # a greater reserve is drawn as this
_WIDTH = 15.0  # of the plot, which leaves room for the cases beside the bars
_FAILS, _THIN, _ENOUGH = 1, 4, 0  # colours


def reserves_chart(
    key: str,
    title: Text,
    bars: Sequence[tuple[Reserve, bool]],
    note: Text,
    *,
    in_editor: bool = False,
    with_wanted: bool = False,
) -> Chart:
    """Each reserve comes with whether its part has all that is wanted of it."""
    ordered = sorted(bars, key=lambda bar: np.nan_to_num(bar[0].reserve))
    rows = -np.arange(len(ordered), dtype=float)
    series, words = [], []
    for row, (each, passes) in zip(rows, ordered, strict=True):
        colour = _ENOUGH if passes else _THIN if each.reserve >= 1 else _FAILS
        span = np.array([0, np.clip(np.nan_to_num(each.reserve), 0, _LONGEST)])
        low, high = np.full(2, row - 0.36), np.full(2, row + 0.36)
        # A band is pale, so a line goes round it.
        outline = span[[0, 1, 1, 0]], np.append(low, high)
        series += [
            Series(each.part.name, span, low, "band", colour, False, high),
            Series(each.part.name, *outline, "line", colour, False),
        ]
        reserve, case = figure(each.reserve), each.case.name
        text = msg("{reserve}: {case}", reserve=reserve, case=case)
        if with_wanted:  # ahead of what a narrow plot cuts
            text = msg(
                "{reserve} ({wanted:g}): {case}", reserve=reserve, wanted=each.wanted, case=case
            )
        words.append(
            Annotation(_LONGEST + 0.25, row, text, _FAILS if colour == _FAILS else INK, beside=True)
        )
    ends = np.array([0.6, 0.4 - len(ordered)])
    series.append(Series(msg("Strength used up"), np.ones(2), ends, "dashed", GREY, False))
    ticks = (*((float(n), str(n)) for n in range(_LONGEST)), (_LONGEST, f"{_LONGEST}+"))
    names = tuple(
        (row, each.part.name) for row, (each, _) in zip(rows.tolist(), ordered, strict=True)
    )
    return Chart(
        key,
        title,
        Axis(msg("Reserve, and its case"), low=0, high=_WIDTH, ticks=ticks),
        Axis("", low=float(ends[1]), high=float(ends[0]), ticks=names),
        tuple(series),
        tuple(words),
        note,
        in_editor=in_editor,
    )
