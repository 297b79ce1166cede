"""The wind rose, by time and by energy."""

import numpy as np

from windesigner.analysis.results import Results
from windesigner.analysis.site.energy import Energy
from windesigner.machine.site.location import Location
from windesigner.physics.arrays import Floats
from windesigner.text.message import Message, Text, msg, msg_in
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, Style, arc

COMPASS_POINTS = (
    msg_in("compass", "N"),
    msg_in("compass", "NNE"),
    msg_in("compass", "NE"),
    msg_in("compass", "ENE"),
    msg_in("compass", "E"),
    msg_in("compass", "ESE"),
    msg_in("compass", "SE"),
    msg_in("compass", "SSE"),
    msg_in("compass", "S"),
    msg_in("compass", "SSW"),
    msg_in("compass", "SW"),
    msg_in("compass", "WSW"),
    msg_in("compass", "W"),
    msg_in("compass", "WNW"),
    msg_in("compass", "NW"),
    msg_in("compass", "NNW"),
)


def compass_point(direction_deg: float) -> Message:
    return COMPASS_POINTS[round(direction_deg / 22.5) % 16]


def siting_advice(site: Location, energy: Energy) -> Text:
    """The quarter of the horizon that brings the most energy."""
    shares, count = energy.energy_share_by_sector, len(site.rose)
    if count < 4 or not shares.sum() > 0:
        return ""
    order = np.argsort([each.direction_deg for each in site.rose])
    width = count // 4
    sums = [shares[np.roll(order, -first)[:width]].sum() for first in range(count)]
    first = int(np.argmax(sums))
    start = site.rose[order[first]].direction_deg - 180 / count
    return msg(
        "{share} of the energy comes from {first} to {last}: keep that side open.",
        share=Q.FRACTION.of(sums[first], ".0f"),
        first=compass_point(start),
        last=compass_point(start + 360 * width / count),
    )


def rose_view(results: Results | None) -> Drawing | None:
    """Each petal points to where the wind comes from, and its length is its share."""
    site, energy = (results.machine.site, results.energy) if results else (None, None)
    if site is None or energy is None or not site.rose:
        return None
    times = np.array([each.share for each in site.rose])
    energies = np.nan_to_num(energy.energy_share_by_sector)
    reach = np.ceil(max(times.max(), energies.max()) * 20) / 20
    items: list[Item] = [Shape(arc((0, 0), ring), "axis") for ring in (reach / 2, reach)]
    petals: list[tuple[Floats, float, Style]] = [(energies, 0.9, "part"), (times, 0.45, "force")]
    for shares, fill, style in petals:
        half = fill * 180 / len(shares)
        for sector, share in zip(site.rose, shares, strict=True):
            middle = 90 - sector.direction_deg
            rim = arc((0, 0), float(share), middle - half, middle + half)
            items.append(Shape(np.vstack([(0, 0), rim]), style, closed=True))
    items += [
        Label((0, reach), compass_point(0), "above"),
        Label((reach, 0), compass_point(90), "right"),
        Label((0, -reach), compass_point(180), "below"),
        Label((-reach, 0), compass_point(270), "left"),
        Label((0.74 * reach, 0.74 * reach), Q.FRACTION.of(reach, ".0f"), "right"),
    ]
    return Drawing(msg("Wind rose: energy (wide) and time"), tuple(items))
