"""The variants beside the present design: their curves, their figures and their inputs."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from typing import Any

from windesigner.analysis.headlines import HEADLINES
from windesigner.analysis.results import Results
from windesigner.model.fields import Part, Spec
from windesigner.model.paths import spec_at
from windesigner.model.project import Design
from windesigner.model.variants import differences
from windesigner.text.message import Message, Text, msg, plural
from windesigner.text.numbers import NO_VALUE
from windesigner.views.catalogue import charts_of
from windesigner.views.chart import Series
from windesigner.views.selection import Selection
from windesigner.views.table import Column, Table, Value
from windesigner.views.topics import TOPICS

_COLOURS = (3, 4, 6, 5)  # from the end of the palette, which charts seldom reach
_LONGEST_NAME = 18
_LONGEST_TEXT = 40


@lru_cache(maxsize=1)
def ghost_series(
    variants: tuple[tuple[str, Results], ...], selection: Selection
) -> dict[str, tuple[Series, ...]]:
    """By the key of each chart, the variants' curves: one colour and legend entry a variant."""
    found: dict[str, tuple[Series, ...]] = {}
    for (name, results), colour in zip(variants, _COLOURS, strict=False):
        charts = {c.key: c for topic in TOPICS for c in charts_of(topic, results, selection)}
        short = _shortened(name, _LONGEST_NAME)
        for key, chart in charts.items():
            curves = (each for each in chart.series if each.style != "band")
            found[key] = found.get(key, ()) + tuple(
                replace(
                    each,
                    label=_under(short, each.label) if index and each.label else short,
                    style="points" if each.style == "bars" else each.style,
                    colour=colour,
                    in_legend=index == 0,
                )
                for index, each in enumerate(curves)
            )
    return found


def figures_table(names: Sequence[Text], solved: Sequence[Results | None]) -> Table:
    """The headline figures of each design, and how many faults Checks finds in it."""
    labels = [headline.label for headline in HEADLINES.values()]
    columns = [Column(msg("Figure"), [*labels, msg("Dangers in Checks"), msg("Other errors")])]
    for name, results in zip(names, solved, strict=True):
        cells: list[Text | Value] = [
            Value(each.value(results) if results else math.nan, each.quantity, 3)
            for each in HEADLINES.values()
        ]
        notices = results.warnings if results else ()
        dangers = sum(each.danger and each.severity != "info" for each in notices)
        errors = sum(each.severity == "error" and not each.danger for each in notices)
        cells += [str(number) if results else NO_VALUE for number in (dangers, errors)]
        columns.append(Column(_shortened(name, _LONGEST_TEXT), cells))
    return Table("variant-figures", msg("Figures"), tuple(columns))


def inputs_table(names: Sequence[Text], designs: Sequence[Design]) -> Table:
    """The inputs on which the designs disagree."""
    rows: list[list[Text | Value]] = []
    for path, values in differences(designs).items():
        holder = next(d for d, value in zip(designs, values, strict=True) if value is not ...)
        spec = spec_at(holder, path)
        rows.append([_label(holder, path), *(_cell(spec, value) for value in values)])
    headings = [msg("Input"), *(_shortened(name, _LONGEST_TEXT) for name in names)]
    columns = (Column(name, [row[at] for row in rows]) for at, name in enumerate(headings))
    return Table("variant-inputs", msg("Inputs that differ"), tuple(columns))


def _label(design: Design, path: str) -> Text:
    """The field with the part and the row that hold it: "Rotor: Stations 3: Chord c"."""
    holders = [path[: dot.start()] for dot in re.finditer(r"\.", path)]
    words = []
    for each in dict.fromkeys([*holders[:1], *holders[-1:], path]):
        label, row = spec_at(design, each).label, re.search(r"\[(\d+)\]$", each)
        words.append(msg("{table} {row}", table=label, row=int(row[1]) + 1) if row else label)
    if group := spec_at(design, path).group:
        words.insert(-1, group)
    return reduce(_under, dict.fromkeys(words))  # a heading may repeat its part's label


def _under(heading: Text, label: Text) -> Text:
    return msg("{heading}: {label}", heading=heading, label=label)


def _cell(spec: Spec, value: Any) -> Text | Value:
    match value:
        case None:
            return spec.blank or msg("none")
        case bool():
            return msg("yes") if value else msg("no")
        case str():
            return _shortened(spec.choices.get(value, value), _LONGEST_TEXT)
        case int() | float() if spec.quantity:
            return Value(value, spec.quantity, 6)
        case tuple():
            return plural("{count} entry", "{count} entries", len(value))
        case Part():
            return value.title or msg("given")
    return NO_VALUE


def _shortened(text: Text, most: int) -> Text:
    """What the user typed may be of any length. The program's own words are left whole."""
    if isinstance(text, Message):
        return text
    line = " ".join(text.split())
    return line if len(line) <= most else line[: most - 1] + "…"
