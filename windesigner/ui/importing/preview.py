"""The charts and tables that show what an import has read. They are made on the worker."""

from dataclasses import dataclass, replace
from typing import assert_never

import numpy as np

from windesigner.analysis.site.supply import MONTH_NAMES
from windesigner.files.importers.data import (
    BladeData,
    ClimateData,
    Data,
    LogData,
    OutlineData,
    PolarData,
    Run,
    Screened,
    WindData,
)
from windesigner.files.importers.findings import Findings
from windesigner.files.reading.sheet import Sheet
from windesigner.machine.site.kinds import location_of
from windesigner.physics.arrays import Flags, Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.text.message import Text, msg, msg_in, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, PALETTE, Axis, Chart, Series
from windesigner.views.table import Column, Table

_ROWS_SHOWN = 2000
_LINES_SHOWN = 60
_POINTS_DRAWN = 400


@dataclass(frozen=True, eq=False)
class Preview:
    charts: tuple[Chart, ...]
    tables: tuple[Table, ...]


def preview(findings: Findings) -> Preview:
    """The curves, the rows read, the rows left out, and the top of the file as it stands."""
    data, charts, tables = findings.data, list[Chart](), list[Table]()
    if data is not None:
        charts, columns = _shown(data)
        count = max(len(column.values) for column in columns)
        shown = [Column(c.label, c.values[:_ROWS_SHOWN], c.quantity, c.decimals) for c in columns]
        title = msg("In figures") if isinstance(data, ClimateData) else _read_title(count)
        tables.append(Table("read", title, tuple(shown)))
    if findings.sheet:
        if findings.left_out:
            tables.append(_left_out(findings, findings.sheet))
        tables.append(_top(findings.sheet))
    return Preview(tuple(charts), tuple(tables))


def _shown(data: Data) -> tuple[list[Chart], list[Column]]:
    match data:
        case PolarData():
            return _polars(data)
        case OutlineData():
            return _outline(data)
        case BladeData():
            return _blade(data)
        case WindData():
            return _wind(data)
        case ClimateData():
            return _climate(data)
        case LogData():
            return _log(data)
    assert_never(data)


def _read_title(count: int) -> Text:
    if count > _ROWS_SHOWN:
        return msg("Rows read: {rows:,} (first {shown:,} shown)", rows=count, shown=_ROWS_SHOWN)
    return msg("Rows read: {rows:,}", rows=count)


def _text(sheet: Sheet, line: int) -> str:
    return sheet.lines[line - 1][:160].expandtabs(4).rstrip()


def _left_out(findings: Findings, sheet: Sheet) -> Table:
    rows = findings.left_out
    columns = (
        Column(msg_in("of a file", "Line"), [row.line for row in rows], Q.COUNT, 0),
        Column(msg("Why"), [row.reason for row in rows]),
        Column(msg("In the file"), [_text(sheet, row.line) for row in rows]),
    )
    count = findings.left_out_count
    title = msg("Left out: {rows:,}", rows=count)
    if count > len(rows):
        title = msg("Left out: {rows:,} (first {shown:,} shown)", rows=count, shown=len(rows))
    return Table("left_out", title, columns)


def _top(sheet: Sheet) -> Table:
    lines = range(1, min(len(sheet.lines), _LINES_SHOWN) + 1)
    columns = (
        Column(msg_in("of a file", "Line"), list(lines), Q.COUNT, 0),
        Column(msg("Text"), [_text(sheet, line) for line in lines]),
    )
    return Table("top", msg("Top of the file"), columns)


def _polars(data: PolarData) -> tuple[list[Chart], list[Column]]:
    def curves(values: list[Floats]) -> tuple[Series, ...]:
        return tuple(
            Series(_label(run), run.alpha_deg, each, colour=colours[place])
            if place in colours
            else Series(_label(run), run.alpha_deg, each, colour=GREY, in_legend=False)
            for place, (run, each) in enumerate(zip(data.polars, values, strict=True))
        )

    # Of more polars than there are colours, some from the lowest to the highest are named.
    count = len(data.polars)
    named = np.linspace(0, count - 1, min(count, len(PALETTE))).round().astype(int).tolist()
    colours = {place: colour for colour, place in enumerate(named)}
    note = (
        plural(
            "{count} more lies between these, in grey.",
            "{count} more lie between these, in grey.",
            count - len(named),
        )
        if count > len(named)
        else ""
    )
    alpha = Axis(msg("Angle of attack α"), Q.ANGLE)
    lifts = [run.cl for run in data.polars]
    drags = [run.cd for run in data.polars if run.cd is not None]
    numbers = [np.full(len(run.cl), run.reynolds or np.nan) for run in data.polars]
    charts = [
        Chart("import_lift", msg("Lift"), alpha, Axis(msg("Lift Cl")), curves(lifts), note=note)
    ]
    columns = [
        Column(
            msg_in("of a file", "Line"),
            np.concatenate([run.lines for run in data.polars]) * 1.0,
            Q.COUNT,
            0,
        ),
        Column(msg("Reynolds number"), np.concatenate(numbers), Q.REYNOLDS, 0),
        Column(alpha.label, np.concatenate([run.alpha_deg for run in data.polars]), Q.ANGLE),
        Column(msg("Lift Cl"), np.concatenate(lifts), Q.NUMBER, 4),
    ]
    if drags:
        drag = Axis(msg("Drag Cd"), low=0)
        charts.append(Chart("import_drag", msg("Drag"), alpha, drag, curves(drags), note=note))
        columns.append(Column(msg("Drag Cd"), np.concatenate(drags), Q.NUMBER, 5))
    return charts, columns


def _label(run: Run) -> Text:
    return msg("Re {reynolds:,.0f}", reynolds=run.reynolds) if run.reynolds else msg("Re not given")


def _dotted(key: str, title: Text, across: Axis, up: Axis, x: Floats, y: Floats) -> Chart:
    series = Series(title, x, y, in_legend=False), Series(title, x, y, "points", in_legend=False)
    return Chart(f"import_{key}", title, across, up, series)


def _outline(data: OutlineData) -> tuple[list[Chart], list[Column]]:
    reach = max(0.16, 1.1 * float(np.abs(data.y).max()))
    axes = Axis(msg("Along the chord x/c")), Axis(msg("Height y/c"), low=-reach, high=reach)
    chart = _dotted("outline", msg("Outline"), *axes, data.x, data.y)
    return [chart], [Column("x/c", data.x, Q.NUMBER, 5), Column("y/c", data.y, Q.NUMBER, 5)]


def _blade(data: BladeData) -> tuple[list[Chart], list[Column]]:
    radius = Axis(msg("Radius r"), Q.SIZE, low=0)
    charts = [
        _dotted(
            "chord", msg("Chord"), radius, Axis(msg("Chord"), Q.SIZE, low=0), data.r_m, data.chord_m
        ),
        _dotted(
            "twist", msg("Twist"), radius, Axis(msg("Twist"), Q.ANGLE), data.r_m, data.twist_deg
        ),
    ]
    return charts, [
        Column(msg("Radius r"), data.r_m, Q.SIZE, 1),
        Column(msg("Chord c"), data.chord_m, Q.SIZE, 1),
        Column(msg("Twist"), data.twist_deg, Q.ANGLE),
        Column(msg("Airfoil in the file"), data.airfoils),
    ]


def _how_often(shares: Floats) -> Chart:
    bars = Series(
        msg("Share"), np.arange(0.5, len(shares), dtype=float), shares, "bars", in_legend=False
    )
    axes = Axis(msg("Wind speed"), Q.WIND_SPEED, low=0), Axis(msg("Share of time"), Q.FRACTION, 0)
    return Chart("import_shares", msg("How often"), *axes, (bars,))


def _left_out_points(x: Floats, y: Floats) -> Series:
    return Series(msg("Left out"), x, y, "points", colour=1)


def _log(data: LogData) -> tuple[list[Chart], list[Column]]:
    each = -(-len(data.power_w) // _POINTS_DRAWN)
    points = Series(
        msg("Rows"), data.wind_m_s[::each], data.power_w[::each], "points", in_legend=False
    )
    wind, power = Axis(msg("Wind speed"), Q.WIND_SPEED, low=0), Axis(msg("Power"), Q.POWER)
    note = msg("One row in {rows:,} is shown.", rows=each) if each > 1 else ""
    times = np.bincount(data.wind_m_s.astype(int), data.lengths)
    series = [points]
    if data.screened and data.screened.power_w is not None and data.screened.is_out.any():
        rows = np.flatnonzero(data.screened.is_out)
        rows = rows[:: -(-len(rows) // _POINTS_DRAWN)]
        # A spike at its own height would flatten all the rest.
        reach = 1.3 * float(np.abs(data.power_w).max()) or np.inf
        watts = data.screened.power_w[rows]
        series = [
            replace(points, label=msg("Kept"), in_legend=True),
            _left_out_points(data.screened.wind_m_s[rows], np.clip(watts, -reach, reach)),
        ]
        if np.abs(watts).max() > reach:
            note = sentences(note, msg("Points off the scale are drawn at its edge."))
    charts = [
        Chart("import_log", msg("Power"), wind, power, tuple(series), note=note),
        _how_often(times / times.sum()),
    ]
    columns = [
        Column(wind.label, data.wind_m_s, Q.WIND_SPEED),
        Column(msg("Power"), data.power_w, Q.POWER, 1),
    ]
    if data.volts is not None:
        columns.append(Column(msg("Voltage"), data.volts, Q.VOLTAGE, 1))
    if data.rpm is not None:
        columns.append(Column(msg("Rotor speed"), data.rpm, Q.RPM, 0))
    return charts, columns


def _climate(data: ClimateData) -> tuple[list[Chart], list[Column]]:
    heights = dict.fromkeys(("hub_height_m", "measured_height_m"), data.height_m or 10.0)
    site = location_of(data.site.model_copy(update=heights))
    assert site.year is not None
    shares = -np.diff(site.year.exceedance(np.arange(TOP_WIND_M_S + 1)))
    shares = shares[: np.flatnonzero(shares > 1e-4).max(initial=0) + 1]
    charts, starts = [_how_often(shares)], np.arange(len(shares), dtype=float)
    columns = [
        Column(msg_in("the start of a class of speed", "Wind from"), starts, Q.WIND_SPEED, 0),
        Column(msg_in("the top of a class of speed", "to"), starts + 1, Q.WIND_SPEED, 0),
        Column(msg("Share of time"), shares, Q.FRACTION, 1),
    ]
    if site.months:
        means = np.array([wind.mean_m_s for wind in site.months.values()])
        mean = Axis(msg("Mean wind"), Q.WIND_SPEED, 0)
        charts.insert(
            0,
            _dotted(
                "month", msg("By month"), Axis(msg("Month")), mean, np.linspace(1, 12, 12), means
            ),
        )
        columns = [Column(msg("Month"), MONTH_NAMES), Column(mean.label, means, Q.WIND_SPEED)]
    if site.rose:
        rose = np.array(sorted((each.direction_deg, each.share) for each in site.rose))
        axes = (
            Axis(msg_in("a direction", "Wind from"), Q.ANGLE, 0, 360),
            Axis(msg("Share of time"), Q.FRACTION, 0),
        )
        charts.append(_dotted("direction", msg("By direction"), *axes, rose[:, 0], rose[:, 1]))
    return charts, columns


def _course(data: WindData) -> Chart:
    """The wind in the order of the file, with what is left out in its place."""
    read = data.screened or Screened(
        np.zeros(len(data.speeds_m_s), bool), data.speeds_m_s, data.lengths
    )
    speeds, count = read.wind_m_s, len(read.wind_m_s)
    each = -(-count // _POINTS_DRAWN)
    starts = np.arange(0, count, each)
    lengths = np.ones(count) if read.lengths is None else read.lengths
    days = (data.step_minutes or 0) / 1440
    elapsed = (np.cumsum(lengths) - lengths)[starts] * (days or 1)

    def means(rows: Flags) -> Floats:
        weights = np.add.reduceat(lengths * rows, starts)
        return np.add.reduceat(speeds * lengths * rows, starts) / np.where(weights, weights, np.nan)

    series = [Series(msg("Kept"), elapsed, means(~read.is_out), in_legend=bool(read.is_out.any()))]
    if read.is_out.any():
        series.append(_left_out_points(elapsed, means(read.is_out)))
    note = plural(
        "Each point is the mean of {count:,} sample.",
        "Each point is the mean of {count:,} samples.",
        each,
    )
    axes = (
        Axis(msg("Days of data") if days else msg("Sample")),
        Axis(msg("Wind speed"), Q.WIND_SPEED, low=0),
    )
    return Chart(
        "import_series", msg("The series"), *axes, tuple(series), note=note if each > 1 else ""
    )


def _wind(data: WindData) -> tuple[list[Chart], list[Column]]:
    speeds = data.speeds_m_s
    times = np.bincount(speeds.astype(int), data.lengths)
    charts = [_course(data), _how_often(times / times.sum())]
    columns = [Column(msg("Wind speed"), speeds, Q.WIND_SPEED)]
    if data.directions_deg is not None:
        columns.append(
            Column(msg_in("the wind's direction", "From"), data.directions_deg, Q.ANGLE, 0)
        )
    if data.lengths is not None and data.step_minutes:
        columns.append(Column(msg("Counts for"), data.lengths * data.step_minutes / 60, Q.HOURS))
    if data.times is not None:
        stamps = [str(time).replace("T", " ") for time in data.times[:_ROWS_SHOWN]]
        columns.insert(0, Column(msg("Time (year-month-day)"), stamps))
    return charts, columns
