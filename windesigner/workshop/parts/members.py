"""A member of the machine as a line of the cut list, as what to buy, and as a flat drawing."""

import math
from collections.abc import Iterable, Iterator
from typing import assert_never

import numpy as np

from windesigner.machine.members import Bolt, Hole, Member, Plate, Shaped, Tube, disc
from windesigner.model.materials import Material, Pipe, is_listed
from windesigner.model.stock import INCH_STOCK
from windesigner.text.numbers import inch_fraction
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units, counted
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape
from windesigner.workshop.parts.kit import Piece, Purchase, size_text

OFFSET_M = 0.006  # of a dimension from its edge
_SAW_CUT_M = 0.003


def bolt_name(diameter_m: float) -> str:
    """ "M10", or "3/8 in" for a bolt of an inch size."""
    if any(math.isclose(diameter_m, size) for size in INCH_STOCK.bolts_m):
        return f"{inch_fraction(diameter_m / 0.0254)} in"
    return f"M{1000 * diameter_m:.3g}"


def bolts_text(count: int, diameter_m: float, kind: str = "bolt") -> str:
    """ "4 bolts of 1/2 in", which cannot be read as 4½."""
    return f"{counted(count, kind)} of {bolt_name(diameter_m)}"


def material_name(material: Material, units: Units) -> str:
    """With its density, unless that is the listed one."""
    density = units.text(material.density_kg_m3, Q.DENSITY)
    return material.name if is_listed(material) else f"{material.name} of {density}"


def pipe_name(pipe: Pipe, units: Units) -> str:
    """'pipe 2", Ø 60.3 × 3.6 mm', or "round bar, Ø 30 mm"."""
    if pipe.wall_m >= pipe.diameter_m / 2:
        return f"round bar, Ø {units.text(pipe.diameter_m, Q.SIZE)}"
    return f"pipe {pipe.name}".strip() + f", Ø {size_text(units, pipe.diameter_m, pipe.wall_m)}"


def pieces_of(members: Iterable[Member], units: Units) -> tuple[Piece, ...]:
    """Their lines of the cut list."""
    return tuple(
        Piece(each.name, len(each.places), *_described(each, units), each.mass_kg)
        for each in members
    )


def _described(member: Member, units: Units) -> tuple[str, str]:
    """The material and the size to cut."""
    material = "Bought" if member.bought else material_name(member.material, units)
    match form := member.form:
        case Plate():
            length, width, thickness = form.size_m
            if is_disc(form):
                return material, f"Ø {size_text(units, length, thickness)}"
            return material, size_text(
                units, _to_cut(length, units), _to_cut(width, units), thickness
            )
        case Tube():
            length_text = units.text(_to_cut(form.length_m + form.joint_m, units), Q.SIZE)
            named = material if member.bought else f"{material} {pipe_name(form.pipe, units)}"
            return named, f"{length_text} long"
        case Bolt():
            length_text = units.text(_bolt_length_m(form), Q.SIZE)
            kind = "Threaded rod" if form.stud else "Bolt"
            return kind, f"{bolt_name(form.diameter_m)} × {length_text}"
        case Shaped():
            spans = np.ptp(form.solid.vertices_m, axis=0)
            return material, f"about {size_text(units, *spans.round(2))}"
    assert_never(form)


def _to_cut(size_m: float, units: Units) -> float:
    """No saw works to a tenth of a millimetre. Inches are rounded as they are written."""
    return size_m if units.system == "inch" or size_m < 0.01 else round(size_m, 3)


def purchases_of(members: Iterable[Member]) -> tuple[Purchase, ...]:
    """What they are made from. A shaped member is left to its own kit, unless it is bought."""
    return tuple(purchase for member in members for purchase in _purchases(member))


def _purchases(member: Member) -> Iterator[Purchase]:
    count, material = len(member.places), material_name(member.material, METRIC)
    if member.bought:
        yield Purchase(member.bought, count)
        return
    match form := member.form:
        case Plate(from_bar=True):
            length, *section = form.size_m
            item = f"{material} flat bar, {size_text(METRIC, *section)}"
            yield Purchase(item, count * (length + _SAW_CUT_M), Q.LENGTH)
        case Plate():
            length, width, thickness = form.size_m
            area = count * (length + _SAW_CUT_M) * (width + _SAW_CUT_M)
            yield sheet_purchase(member.material, thickness, area)
        case Tube():
            length = count * (form.length_m + form.joint_m + _SAW_CUT_M)
            yield Purchase(f"{material} {pipe_name(form.pipe, METRIC)}", length, Q.LENGTH)
        case Bolt():
            name, length = bolt_name(form.diameter_m), _bolt_length_m(form)
            if form.stud:
                yield Purchase(f"Threaded rod, {name}", count * (length + _SAW_CUT_M), Q.LENGTH)
            else:
                yield Purchase(f"Bolt, {name} × {METRIC.text(length, Q.SIZE)}", count)
            yield Purchase(f"Locking nut, {name}", form.nuts * count)
            yield Purchase(f"Washer, {name}", max(2, form.nuts) * count)
        case Shaped():
            pass
        case _:
            assert_never(form)


def sheet_purchase(material: Material, thickness_m: float, area_m2: float) -> Purchase:
    """So much sheet or plate."""
    item = f"{material_name(material, METRIC)}, {METRIC.text(thickness_m, Q.SIZE)} thick"
    return Purchase(item, area_m2, Q.AREA)


def _bolt_length_m(bolt: Bolt) -> float:
    """The next length that is sold: in steps of 5 mm or a quarter inch, doubled for long ones."""
    step = 0.005 if bolt_name(bolt.diameter_m).startswith("M") else 0.00635
    step *= 2 if bolt.length_m > 14 * step else 1
    return math.ceil(bolt.length_m / step - 1e-6) * step


def is_disc(plate: Plate) -> bool:
    radii = np.hypot(*plate.outline_m.T)
    return len(radii) > 8 and bool(np.ptp(radii) < 1e-9)


def drilled(holes: Iterable[Hole]) -> Iterator[Item]:
    """Each hole to cut, with a cross to punch its middle."""
    for hole in holes:
        x, y, arm = hole.x_m, hole.y_m, min(0.75 * hole.diameter_m, 0.01)
        yield Shape(disc(hole.diameter_m) + np.array([x, y]), closed=True)
        yield shape((x - arm, y), (x + arm, y), style="thin")
        yield shape((x, y - arm), (x, y + arm), style="thin")


def hole_labels(holes: Iterable[Hole], units: Units) -> Iterator[Label]:
    """The number and the size of the holes of each size, written under one of them."""
    by_size: dict[float, list[Hole]] = {}
    for hole in holes:
        by_size.setdefault(hole.diameter_m, []).append(hole)
    for diameter, alike in by_size.items():
        lowest = min(alike, key=lambda hole: (round(hole.y_m, 6), hole.x_m))
        count = f"{len(alike)} × " if len(alike) > 1 else ""
        at = lowest.x_m, lowest.y_m - min(diameter / 2, 0.012)
        yield Label(at, f"{count}Ø {units.text(diameter, Q.SIZE)}", "below")


def _hole_places(plate: Plate, offset: float) -> list[Dimension]:
    """From the lower edge, and from the right end if any hole is nearer to that than the left."""
    (left, low), (right, _) = plate.outline_m.min(axis=0), plate.outline_m.max(axis=0)
    holes = [hole for hole in plate.holes if hole.x_m > (left + right) / 2] or plate.holes
    end = right if holes is not plate.holes else left
    along = sorted({round(hole.x_m, 5) for hole in holes}, key=lambda x: abs(x - end))
    up = sorted({round(hole.y_m, 5) for hole in holes})
    return [
        *(
            Dimension((min(x, end), low), (max(x, end), low), -2.4 * n * offset)
            for n, x in enumerate(along, 1)
        ),
        *(Dimension((right, low), (right, y), -3 * n * offset) for n, y in enumerate(up, 1)),
    ]


def plate_drawing(
    title: str, plate: Plate, units: Units, *marks: Item, located: bool = False
) -> Drawing:
    """A flat part with its holes, sizes and further marks. `located` adds the holes' places."""
    (left, low), (right, high) = plate.outline_m.min(axis=0), plate.outline_m.max(axis=0)
    offset = max(OFFSET_M, 0.03 * max(right - left, high - low))
    if is_disc(plate):
        sizes = [Dimension((left, 0), (right, 0), high + offset, "Ø")]
    else:
        sizes = [
            Dimension((left, high), (right, high), offset),
            Dimension((left, low), (left, high), offset),
        ]
    if located:
        sizes += _hole_places(plate, offset)
    holes = (*drilled(plate.holes), *hole_labels(plate.holes, units))
    return Drawing(title, (Shape(plate.outline_m, closed=True), *holes, *sizes, *marks))
