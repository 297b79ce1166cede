"""Which columns of a table are mean wind speeds, at what height and in what unit."""

# not translated: words that are looked for in users' files, and headings that stand for them

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from windesigner.files.reading.cells import is_number, parse_number
from windesigner.files.reading.headings import Heading, parse_heading, words_of
from windesigner.files.reading.layout import find_long_table, headings_at
from windesigner.files.reading.sheet import SPACES, Sheet
from windesigner.files.reading.table import Table
from windesigner.files.reading.units import Unit, find_unit, units_of

_SPEED = re.compile(
    r"speed|spd|veloci|geschwindigkeit|vitesse|snelheid|hastighet|скорость|anem|sfcwind"
    r"|\b(ws|wsp|wind|viento|vent|vel|ff|fh|fg|awnd|sknt|sped|wdsp|wvel|wv|wsavg|wsmean)\b"
    r"|^si 100?$"
)
_GUST = re.compile(
    r"gust|böe|rafale|r[áa]faga|racha|raffic|rajada|spitze|stoot|stoten|vindkast|poryw|n[áa]raz|порыв"
    r"|max|hoogste|höchst|\b(gst|hi|high|peak|fx|fx[iy]|fg 10|10 fg)\b"
)
_NOT_THE_MEAN = re.compile(
    r"std|dev\b|deviation|sigma|turbul|dir|richt|chill|uncert|sustained"
    r"|qual|source|compon|vertical|eastward|northward|rotor|generator|shear|bearing|degrees"
    r"|volt|watt|energy|temp|\b(amps?|current$)\b"
    r"|\b(sd|sig|ti|tip|lull|low|minimum|range|flag|qc|run|samp|count|var|wd|rpm"
    r"|power|height|cardinal|time|timestamp|duration)\b|(?<!\d )\b(ws)?min\b"
    # W is the vertical wind, but after a height it is the boom that points west.
    r"|(?<!\d )(?<!\d m )\bw\b"
)
_EAST_TO_NORTH = {
    "u": "v",
    "uwnd": "vwnd",
    "uwind": "vwind",
    "ugrd": "vgrd",
    "uas": "vas",
    "ux": "uy",
    "eastward": "northward",
    "zonal": "meridional",
    "east": "north",
}
_HEIGHT = re.compile(r"\b(\d+(?:\.\d+)?) (m|meters?|metres?|ft|feet)\b(?! s$)")
_CHANNEL = re.compile(r"ch(?:annel)? 0*(\d+) (?:avg|average|mean)")
_SECTION = re.compile(r'"?(location_id\W+)?(current_weather_)?time\b', re.IGNORECASE)
_FOOT_M = units_of("length")["ft"].factor


@dataclass(frozen=True)
class SpeedColumn:
    """`height_hint_m` is a height that the file suggests but does not state.

    With a `north` column, `column` is the eastward component of the wind.
    """

    column: int
    unit: Unit | None = None
    height_m: float | None = None
    height_hint_m: float | None = None
    north: int | None = None
    height_is_bare: bool = False  # the file says only “height”, which may be the ground's


@dataclass(frozen=True)
class _Channel:
    unit: Unit | None
    height_m: float | None


def find_wind_table(sheet: Sheet) -> Table | None:
    if "utc_offset_seconds" in sheet.head:
        sheet = _open_meteo_section(sheet)
    found = find_long_table(sheet, _has_speed)
    found = found or find_long_table(sheet, lambda headings: any(map(is_gust, headings)))
    return _with_height_row(_with_upper_row(found)) if found else None


def speed_columns(table: Table) -> list[SpeedColumn]:
    """The columns of mean speed that hold numbers, in the order of the file."""
    channels = _channels(table)
    anemometers = [each for each in channels.values() if _is_speed(each.unit)]
    stated, names = _stated(table), {heading.words for heading in table.headings}
    found = _component_pairs(table, stated)
    components = {each for pair in found for each in (pair.column, pair.north)}
    for column, heading in enumerate(table.headings):
        numbered = _CHANNEL.fullmatch(" ".join(heading.words))
        channel = channels.get(int(numbered[1][:4])) if numbered else None
        is_speed = _is_speed(channel.unit) if channel else _is_mean_speed(heading)
        if (
            is_speed
            and column not in components
            and not _is_minimum(heading, names)
            and any(map(is_number, table.sampled(column)))
        ):
            own = _describe(table, column, stated)
            if channel := channel or (anemometers[0] if len(anemometers) == 1 else None):
                own = replace(
                    own, unit=own.unit or channel.unit, height_m=own.height_m or channel.height_m
                )
            found.append(own)
    return sorted(found, key=lambda each: each.column)


def gust_columns(table: Table) -> list[int]:
    """The columns whose headings name a gust or a maximum of the wind's speed."""
    return [
        column
        for column, heading in enumerate(table.headings)
        if is_gust(heading) and any(map(is_number, table.sampled(column)))
    ]


def is_gust(heading: Heading) -> bool:
    name = _described(heading)
    is_wind = _is_speed(heading.unit) if heading.unit else bool(re.search("wind|gust|fg", name))
    return is_wind and bool(_GUST.search(name)) and not _NOT_THE_MEAN.search(name)


def names_wind_speed(heading: Heading) -> bool:
    return bool(_SPEED.search(" ".join(heading.words)))


def describe_columns(table: Table, columns: Sequence[int]) -> list[SpeedColumn]:
    stated = _stated(table)
    return [_describe(table, column, stated) for column in columns]


def describe_column(table: Table, column: int) -> SpeedColumn:
    """The unit and height of a column, from its heading or from a legend that names it."""
    return describe_columns(table, [column])[0]


def _stated(table: Table) -> SpeedColumn:
    """What the lines around the table say of all its columns."""
    height, is_bare = _stated_height(table)
    return SpeedColumn(-1, _stated_unit(table), height, height_is_bare=is_bare)


def _describe(table: Table, column: int, stated: SpeedColumn) -> SpeedColumn:
    heading = table.heading(column)
    legend = _legend(table, heading)
    own = heading.unit if _is_speed(heading.unit) else None
    worded = (cell for cell in table.sampled(column) if not cell[-1].isdigit())
    beside = next(filter(_is_speed, (parse_number(cell)[1] for cell in worded)), None)
    unit = own or beside or _unit_within(heading.text) or _unit_within(legend)
    height = height_in(" ".join((heading.text, *heading.remarks))) or height_in(legend)
    numbers = re.findall(r"(?<!\S)(\d{2,3}(?:\.\d+)?)(?!\S| min| sec)", " ".join(heading.words))
    hint = float(numbers[0]) if len(numbers) == 1 and 10 <= float(numbers[0]) <= 300 else None
    is_bare = stated.height_is_bare and not height
    return SpeedColumn(column, unit or stated.unit, height or stated.height_m, hint, None, is_bare)


def _is_speed(unit: Unit | None) -> bool:
    return unit is not None and unit.dimension == "speed"


def _described(heading: Heading) -> str:
    return " ".join((*heading.words, *words_of(" ".join(heading.remarks))))


def _is_mean_speed(heading: Heading) -> bool:
    if _NOT_THE_MEAN.search(_described(heading)) or _GUST.search(_described(heading)):
        return False
    if heading.unit and heading.unit.symbol != "m":
        return _is_speed(heading.unit)
    return names_wind_speed(heading) or _is_speed(find_unit(heading.text))


def _twins(headings: Sequence[Heading]) -> list[tuple[int, int]]:
    """Pairs of columns such as u10 and v10, named as the eastward and the northward wind."""
    places = {heading.words: column for column, heading in enumerate(headings)}
    pairs = []
    for column, east in enumerate(headings):
        twin = tuple(_EAST_TO_NORTH.get(word, word) for word in east.words)
        if twin != east.words and twin in places and not _GUST.search(east.key):
            is_wind = re.search(r"w[i]?nd|grd|uas|speed|^u\d+m?$|^u$", east.key)
            if _is_speed(east.unit) if east.unit else is_wind:
                pairs.append((column, places[twin]))
    return pairs


def _component_pairs(table: Table, stated: SpeedColumn) -> list[SpeedColumn]:
    pairs = []
    for east, north in _twins(table.headings):
        heading, values = table.heading(east), [*table.spread(east), *table.spread(north)]
        # Anemometers on an east and a north boom are named alike, but never go negative.
        if "east" in heading.words and not any(-60 < value < -0.5 for value in values):
            continue
        pair = replace(_describe(table, east, stated), north=north)
        if heading.key in ("u10", "u100"):  # as the ERA5 reanalysis names them
            unit = pair.unit or find_unit("m/s")
            pair = replace(pair, unit=unit, height_m=pair.height_m or pair.height_hint_m)
        pairs.append(pair)
    return pairs


def _is_minimum(heading: Heading, names: set[tuple[str, ...]]) -> bool:
    """Whether `WS_10_Min` is a least speed beside `WS_10_Avg`, and no mean of ten minutes."""
    twins = [
        tuple(mean if word == "min" else word for word in heading.words)
        for mean in ("avg", "mean", "average", "ave")
    ]
    return "min" in heading.words and not names.isdisjoint(twins)


def _has_speed(headings: Sequence[Heading]) -> bool:
    names = [" ".join(heading.words) for heading in headings]
    is_plain = any(map(_is_mean_speed, headings)) or any(map(_CHANNEL.fullmatch, names))
    return is_plain or bool(_twins(headings))


def _open_meteo_section(sheet: Sheet) -> Sheet:
    """Of the current, hourly and daily tables, only the longest that has a mean speed.

    The other lines are emptied, so that line numbers hold.
    """
    starts = [index for index, line in enumerate(sheet.lines) if _SECTION.match(line)]
    sections = [
        range(start, end)
        for start, end in zip(starts, [*starts[1:], len(sheet.lines)], strict=False)
        if _has_speed(headings_at(sheet, start))
    ]
    if not sections or len(starts) == 1:
        return sheet
    wanted = sheet.cells(max(sections, key=len).start)
    lines = [""] * len(sheet.lines)
    for section in sections:
        if sheet.cells(section.start) == wanted:
            lines[section.start : section.stop] = sheet.lines[section.start : section.stop]
    return replace(sheet, lines=lines)


def _with_upper_row(table: Table) -> Table:
    """Davis stations write a heading on two lines: `Wind` or `Hi` above `Speed`."""
    texts = [heading.text for heading in table.headings if _is_mean_speed(heading)]
    if len(set(texts)) == len(texts) or not table.start or table.sheet.separator == SPACES:
        return table
    above = table.sheet.cells(table.start - 1)
    if not 1 < len(above) <= len(table.headings):
        return table
    headings = [
        replace(own, text=f"{upper} {own.text}".strip(), words=words_of(upper) + own.words)
        for upper, own in zip(above, table.headings, strict=False)
    ]
    return replace(table, headings=(*headings, *table.headings[len(above) :]))


def _with_height_row(table: Table) -> Table:
    """Some files give the heights in a first row that looks like data."""
    cells = table.sheet.cells(table.rows[0])
    label = parse_heading(next(iter(cells), ""))
    is_labelled = label.key in ("height", "heights")
    if len(table.rows) < 2 or not (is_labelled or _are_srw_heights(table, cells)):
        return table
    unit = label.unit if is_labelled else None
    remarks = [f"at {cell} {unit.symbol if unit else 'm'}" for cell in cells]
    headings = tuple(map(Heading.with_remark, table.headings, remarks + [""] * len(table.headings)))
    return replace(table, headings=headings, rows=table.rows[1:])


def _are_srw_heights(table: Table, cells: list[str]) -> bool:
    """A SAM resource file (.srw) does not label them, but has a vane at each anemometer."""
    keys = {heading.key for heading in table.headings}
    if not ({"speed"} < keys <= {"temperature", "pressure", "speed", "direction", ""}):
        return False
    heights = [parse_number(cell)[0] for cell in cells if cell]
    if table.rows[0] == table.start + 1 or not all(1 <= height <= 500 for height in heights):
        return False
    by_key = [(each.key, cell) for each, cell in zip(table.headings, cells, strict=False)]
    speeds, directions = ([c for k, c in by_key if k == key] for key in ("speed", "direction"))
    return bool(set(speeds) & set(directions))


def height_in(text: str) -> float | None:
    text = re.sub(r"(?i)m(eters?|etres?)? ?(/|_|per) ?s(ec(ond)?)?\b", " ", text[:400])
    match = _HEIGHT.search(" ".join(words_of(re.sub(r"(?<=\d[mM])(?=[A-Z])", " ", text))))
    if not match:
        return None
    height = float(match[1]) * (_FOOT_M if match[2][0] == "f" else 1)
    return round(height, 4) if 0 < height <= 500 else None


def _unit_within(text: str) -> Unit | None:
    """A unit of speed anywhere in a name or a sentence, as in `WS_ms_Avg`."""
    text = text[:400].replace("_", " ")
    phrases = re.findall(r"0[.,]1 ?m/s|\w+ per \w+", text) + re.findall(r"[^\s()\[\],;:]+", text)
    phrases += [f"{a}/{b}" for a, b in re.findall(r"\b(m|km) (s|h)\b", text, re.IGNORECASE)]
    return next(filter(_is_speed, map(find_unit, phrases)), None)


def _legend(table: Table, heading: Heading) -> str:
    """The rest of a line that begins with the column's heading."""
    name = heading.text.lower()
    rests = (
        line[len(name) :] for line in table.prose if name and line[: len(name)].lower() == name
    )
    return " ".join(rest for rest in rests if re.match(r"\W", rest) and _unit_within(rest))


def _stated_unit(table: Table) -> Unit | None:
    prose = list(table.prose)
    if table.start == 2:  # NSRDB gives a row of names, and their values in a row below
        prose += map(" ".join, zip(table.sheet.cells(0), table.sheet.cells(1), strict=False))
    lines = [line for line in prose if re.search(r"(?i)\bunits?\b|wind|speed", line)]
    units = set(filter(None, map(_unit_within, lines)))
    return units.pop() if len(units) == 1 else None


def _stated_height(table: Table) -> tuple[float | None, bool]:
    """The one height that the lines around the table give, and whether it names no sensor."""
    prose = table.prose
    # Among the facts of a station, a bare height is that of the ground.
    is_station = any(
        re.search(r"(?i)\b(lat(itude)?|location|coordinates)\b|station", e) for e in prose
    )
    sensors = ["(anemometer|measurement|sensor|mast|wind) ", *([] if is_station else [""])]
    for sensor in sensors:
        pattern = rf"(?i){sensor}height\b(?!.*(sea|\b[am]?\.?m?\.?s\.?l\b))"
        if len(heights := {height_in(line) for line in prose if re.match(pattern, line)}) == 1:
            return heights.pop(), not sensor
    return None, False


def _channels(table: Table) -> dict[int, _Channel]:
    """The sensors that an NRG logger lists above its data, by channel number."""
    text = "\n".join(table.prose).casefold()
    is_imperial = bool(re.search(r"^units:? (english|imperial)", text, re.MULTILINE))
    channels = {}
    pieces = re.split(r"(?m)^\[?channel[ #:]*0*(\d{1,3})\]?$", text)
    for number, block in zip(pieces[1::2], pieces[2::2], strict=True):
        unit = re.search(r"(?m)^units:? (.+)", block)
        stated = re.search(r"(?m)^height:? (\d{1,4}(?:[.,]\d+)?) ?(m|f)?", block)
        height = float(stated[1].replace(",", ".")) if stated else 0
        if stated and (stated[2] == "f" or (is_imperial and not stated[2])):
            height = round(height * _FOOT_M, 4)
        channels[int(number)] = _Channel(find_unit(unit[1]) if unit else None, height or None)
    return channels
