"""Bearing hubs that are sold with their stub axles, and rolling bearings.

No maker's drawing of a hub was found. The stud circles and the American bearing pairs are from
dealers' lists, and the first hub's body from Hugh Piggott's PMG construction manual (2001). The
other bodies are OpenAFPM's generic ones or placeholders, and so are the bearings' spacings and
every barrel's length behind its flange but the first. The other bearing pairs, most threads and
most axles are recalled. So whatever shows a hub asks for it to be measured.
"""

from dataclasses import dataclass
from typing import Literal

from windesigner.text.message import Text, msg


@dataclass(frozen=True)
class Bearing:
    number: str  # as it is sold; empty if its sizes are placeholders
    bore_m: float
    outside_m: float
    width_m: float


def _metres(*millimetres: float) -> list[float]:
    return [round(each / 1000, 9) for each in millimetres]


# Bore, outside and width in mm, from NSK's Rolling Bearings (E1102e). The first two and the last
# four are recalled. Of two with one bore, the first is the usual choice.
_BEARINGS_MM = {
    "6000": (10, 26, 8),
    "6001": (12, 28, 8),
    "6202": (15, 35, 11),
    "6203": (17, 40, 12),
    "LM11949": (19.05, 45.237, 15.494),
    "6204": (20, 47, 14),
    "30204": (20, 47, 15.25),
    "30205": (25, 52, 16.25),
    "6205": (25, 52, 15),
    "L44643": (25.4, 50.292, 14.224),
    "L44649": (26.988, 50.292, 14.224),
    "30206": (30, 62, 17.25),
    "LM67048": (31.75, 59.131, 15.875),
    "15123": (31.75, 62, 18.161),
    "L68149": (35, 59.975, 15.875),
    "30208": (40, 80, 19.75),
    "25580": (44.45, 82.931, 23.812),
    "30209": (45, 85, 20.75),
    "30210": (50, 90, 21.75),
    "30211": (55, 100, 22.75),
    "32213": (65, 120, 32.75),
    "30212": (60, 110, 23.75),
    "30214": (70, 125, 26.25),
    "30216": (80, 140, 28.25),
    "30220": (100, 180, 37),
}
BEARINGS = {number: Bearing(number, *_metres(*sizes)) for number, sizes in _BEARINGS_MM.items()}
BORES_M = tuple(sorted({each.bore_m for each in BEARINGS.values()}))


def same_size(one_m: float, other_m: float) -> bool:
    """As near as a size is typed."""
    return abs(one_m - other_m) < 6e-5


def bearing_for(bore_m: float) -> Bearing:
    """The listed one with this bore, or else one in the proportions of the nearest."""
    like = min(BEARINGS.values(), key=lambda each: abs(each.bore_m - bore_m))
    if same_size(like.bore_m, bore_m):
        return Bearing(like.number, bore_m, like.outside_m, like.width_m)
    scale = bore_m / like.bore_m
    return Bearing("", bore_m, scale * like.outside_m, scale * like.width_m)


@dataclass(frozen=True)
class ListedHub:
    name: Text
    inch: bool
    studs: int
    inner: Bearing  # the one at the axle's shoulder
    outer: Bearing
    stud_circle_m: float
    stud_diameter_m: float
    flange_diameter_m: float
    flange_thickness_m: float
    barrel_diameter_m: float
    nose_diameter_m: float
    length_m: float
    behind_m: float  # from the flange's face to the barrel's back
    spacing_m: float  # between the bearings' middles
    axle_m: float


def _hub(name: Text, inch: bool, studs: int, pair: str, *sizes_mm: float) -> ListedHub:
    inner, outer = (BEARINGS[number] for number in pair.split("/"))
    return ListedHub(name, inch, studs, inner, outer, *_metres(*sizes_mm))


HubKey = Literal[
    "usual",
    "own",
    "trailer_4x100",
    "piggott_4x102",
    "trailer_4x4in",
    "trailer_5x4.5in",
    "farm_5x140",
    "trailer_6x5.5in",
    "farm_6x205",
]
# By rising seat. The square axle of the smaller farm hub is taken as round.
# fmt: off
HUBS = {
    "trailer_4x100": _hub(msg("Trailer hub, 4 × 100"), False, 4, "30205/30204",
                          100, 12, 142, 16, 65, 56, 101, 45, 55, 36),
    "piggott_4x102": _hub(msg("Piggott's hub of 2001, 4 × 102"), False, 4, "6205/6205",
                          102, 10, 120, 8, 65, 65, 63, 28, 48, 32),
    "trailer_4x4in": _hub(msg("Trailer hub, 4 on 4"), True, 4, "L44649/L44649",
                          101.6, 12.7, 140, 11, 63, 63, 90, 40, 55, 32),
    "trailer_5x4.5in": _hub(msg("Trailer hub, 5 on 4½"), True, 5, "L68149/L44649",
                            114.3, 12.7, 160, 12, 76, 63, 100, 45, 60, 44),
    "farm_5x140": _hub(msg("Farm trailer hub, 5 × 140"), False, 5, "30208/30206",
                       140, 16, 180, 12, 94, 94, 110, 50, 70, 50),
    "trailer_6x5.5in": _hub(msg("Trailer hub, 6 on 5½"), True, 6, "25580/15123",
                            139.7, 12.7, 185, 14, 98, 92, 125, 55, 80, 57),
    "farm_6x205": _hub(msg("Farm trailer hub, 6 × 205"), False, 6, "30211/30208",
                       205, 18, 265, 16, 105, 95, 146, 65, 90, 60),
}
# fmt: on
# The shafts to choose from: those of the listed hubs, and beyond them those of the bearings.
_LISTED_M = [each.inner.bore_m for each in HUBS.values()]
SEATS_M = tuple(
    each for each in BORES_M if each in _LISTED_M or not min(_LISTED_M) < each < max(_LISTED_M)
)
