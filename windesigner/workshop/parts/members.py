"""A member of the machine as a line of the cut list, as what to buy, and as a flat drawing."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import assert_never

import numpy as np

from windesigner.machine.members import (
    Form,
    Hole,
    Member,
    Plate,
    Shaped,
    Tube,
    bolt_name,
    disc,
    round_bar,
)
from windesigner.machine.pieces.fasteners import Fastener
from windesigner.machine.pieces.forms import Bent, Rope, Section, Turned, Worked
from windesigner.model.materials import Material, Pipe, is_listed
from windesigner.model.stock import INCH_STOCK
from windesigner.text.message import Text, msg
from windesigner.text.numbers import inch_fraction, significant
from windesigner.text.quantities import Amount
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing, Item, Label, Shape, shape
from windesigner.workshop.parts.kit import Piece, Purchase, by, round_size_text, size_id, size_text

OFFSET_M = 0.006  # of a dimension from its edge
_SAW_CUT_M = 0.003


def _is_inch_bolt(diameter_m: float) -> bool:
    return any(math.isclose(diameter_m, size) for size in INCH_STOCK.bolts_m)


def _thread_id(diameter_m: float) -> str:
    """ "M10", "3/8in" or "1-1/4in"."""
    if _is_inch_bolt(diameter_m):
        return inch_fraction(diameter_m / 0.0254).replace(" ", "-") + "in"
    return f"M{1000 * diameter_m:.3g}"


def material_name(material: Material) -> Text:
    """With its density, unless that is the listed one."""
    if is_listed(material):
        return material.name
    density = Q.DENSITY.of(material.density_kg_m3)
    return msg("{material} of {density}", material=material.name, density=density)


def material_id(material: Material) -> str:
    """In the id of a purchase: "pine", or with a density that is not the listed one "pine@520"."""
    if is_listed(material):
        return material.id
    return f"{material.id or 'other'}@{significant(material.density_kg_m3, 4)}"


def _is_bar(pipe: Pipe) -> bool:
    return pipe.wall_m >= pipe.diameter_m / 2


def pipe_name(material: Text, pipe: Pipe) -> Text:
    """'Steel pipe 2", Ø 60.3 × 3.6 mm', or "Steel round bar, Ø 30 mm"."""
    if _is_bar(pipe):
        diameter = Q.SIZE.of(pipe.diameter_m)
        return msg("{material} round bar, Ø {diameter}", material=material, diameter=diameter)
    size = Q.SIZE.by(pipe.diameter_m, pipe.wall_m, precision="gauged")
    if pipe.name:
        return msg("{material} pipe {bore}, Ø {size}", material=material, bore=pipe.name, size=size)
    return msg("{material} pipe, Ø {size}", material=material, size=size)


def pieces_of(members: Iterable[Member]) -> tuple[Piece, ...]:
    """Their lines of the cut list."""
    return tuple(map(line_of, members))


def line_of(member: Member, material: Text = "", size: Text = "") -> Piece:
    """Its line of the cut list. A kit that knows the material or the size better gives them.

    Every line comes from a member, so that its number and its mass are those of the assembly.
    """
    own_material, own_size = _described(member)
    words = material or own_material, size or own_size
    return Piece(member.name, len(member.places), *words, member.mass_kg, member)


def _blank(form: Form) -> Form:
    """What is cut from stock, before it is bent or worked."""
    if isinstance(form, Bent):
        return form.flat
    return _blank(form.blank) if isinstance(form, Worked) else form


def _described(member: Member) -> tuple[Text, Text]:
    """The material and the size to cut."""
    material = msg("Bought") if member.bought else material_name(member.material)
    match form := _blank(member.form):
        case Fastener():
            return _fastener_words(form)
        case Plate():
            length, width, thickness = form.size_m
            if form.circle:
                return material, round_size_text(length, thickness)
            return material, by(_to_cut(length), _to_cut(width), Q.SIZE.of(thickness))
        case Tube():
            named = material if member.bought else pipe_name(material, form.pipe)
            return named, _long(form.length_m)
        case Section():
            return material if member.bought else _section_name(material, form), _long(
                form.length_m
            )
        case Rope():
            return member.bought or pipe_name(material, round_bar(form.diameter_m)), _long(
                form.length_m
            )
        case Turned():
            return material, round_size_text(*_turned_size_m(form))
        case Shaped():
            spans = np.ptp(form.solid.vertices_m, axis=0)
            return material, msg("about {size}", size=by(*map(_to_cut, spans.tolist())))
    assert_never(form)


def _long(length_m: float) -> Text:
    return msg("{length} long", length=_to_cut(length_m))


def _fastener_words(form: Fastener) -> tuple[Text, Text]:
    thread = form.thread.name
    if form.kind in ("nut", "washer"):
        return msg("Bought"), thread
    size = msg("{thread} × {length}", thread=thread, length=Q.SIZE.of(form.length_m))
    return msg("Threaded rod") if form.kind == "stud" else msg("Bolt"), size


def _section_name(material: Text, form: Section) -> Text:
    size = size_text(form.width_m, form.height_m, form.wall_m)
    if form.shape == "angle":
        return msg("{material} angle, {size}", material=material, size=size)
    return msg("{material} box section, {size}", material=material, size=size)


def _turned_size_m(form: Turned) -> tuple[float, float]:
    """The diameter and the length."""
    radii, along = np.array(form.profile_m).T
    return 2 * float(radii.max()), float(np.ptp(along))


def _to_cut(size_m: float) -> Amount:
    """No saw works to a tenth of a millimetre."""
    return Q.SIZE.of(size_m, 4 if size_m < 0.01 else "cut")


def purchases_of(members: Iterable[Member]) -> tuple[Purchase, ...]:
    """What they are made from. A shaped member is left to its own kit, unless it is bought."""
    return tuple(replace(each, member=member) for member in members for each in _purchases(member))


def _purchases(member: Member) -> Iterator[Purchase]:
    count, material = len(member.places), material_name(member.material)
    made_of = material_id(member.material)
    match form := _blank(member.form):
        case Fastener():
            yield _fastener_purchase(form, count)
        case Rope() if member.bought:
            yield Purchase(_bought_id(member), member.bought, count * form.length_m, Q.LENGTH)
        case _ if member.bought:
            yield Purchase(_bought_id(member), member.bought, count)
        case Rope():
            length = count * (form.length_m + _SAW_CUT_M)
            yield pipe_purchase(made_of, material, round_bar(form.diameter_m), length)
        case Turned():
            diameter, length = _turned_size_m(form)
            yield pipe_purchase(
                made_of, material, round_bar(diameter), count * (length + _SAW_CUT_M)
            )
        case Section():
            id = f"{form.shape}:{made_of}:{size_id(form.width_m, form.height_m, form.wall_m)}"
            length = count * (form.length_m + _SAW_CUT_M)
            yield Purchase(id, _section_name(material, form), length, Q.LENGTH)
        case Plate(from_bar=True):
            length, *section = form.size_m
            id = f"flat_bar:{made_of}:{size_id(*section)}"
            item = msg("{material} flat bar, {size}", material=material, size=size_text(*section))
            yield Purchase(id, item, count * (length + _SAW_CUT_M), Q.LENGTH)
        case Plate():
            length, width, thickness = form.size_m
            area = count * (length + _SAW_CUT_M) * (width + _SAW_CUT_M)
            yield sheet_purchase(member.material, thickness, area)
        case Tube():
            length = count * (form.length_m + _SAW_CUT_M)
            yield pipe_purchase(made_of, material, form.pipe, length)
        case Shaped():
            pass
        case _:
            assert_never(form)


def _fastener_purchase(form: Fastener, count: int) -> Purchase:
    diameter = form.thread.diameter_m
    if form.kind == "stud":
        return rod_purchase(diameter, count * (form.length_m + _SAW_CUT_M))
    length = f"x{size_id(form.length_m)}" if form.kind == "bolt" else ""
    return Purchase(f"{form.kind}:{_thread_id(diameter)}{length}", form.bought, count)


def _bought_id(member: Member) -> str:
    """Of its sizes an `int` is a count, and the others are lengths."""
    sizes = (
        str(each) if isinstance(each, int) else significant(1000 * each, 4)
        for each in member.bought_sizes
    )
    return member.bought_id or f"{member.id}:{'x'.join(sizes)}".removesuffix(":")


def pipe_purchase(made_of: str, material: Text, pipe: Pipe, length_m: float) -> Purchase:
    """So much pipe or round bar, of the material that has this id and this name."""
    if _is_bar(pipe):
        id = f"round_bar:{made_of}:{size_id(pipe.diameter_m)}"
    else:
        id = f"pipe:{made_of}:{size_id(pipe.diameter_m, pipe.wall_m)}"
    return Purchase(id, pipe_name(material, pipe), length_m, Q.LENGTH)


def rod_purchase(diameter_m: float, length_m: float) -> Purchase:
    """So much threaded rod."""
    item = msg("Threaded rod, {thread}", thread=bolt_name(diameter_m))
    return Purchase(f"threaded_rod:{_thread_id(diameter_m)}", item, length_m, Q.LENGTH)


def sheet_purchase(material: Material, thickness_m: float, area_m2: float) -> Purchase:
    """So much sheet or plate."""
    item = msg(
        "{material}, {thickness} thick",
        material=material_name(material),
        thickness=Q.SIZE.of(thickness_m),
    )
    return Purchase(f"sheet:{material_id(material)}:{size_id(thickness_m)}", item, area_m2, Q.AREA)


def is_disc(plate: Plate) -> bool:
    """Whether it is round about its own origin."""
    return (circle := plate.circle) is not None and math.hypot(circle.x_m, circle.y_m) < 1e-9


def drilled(holes: Iterable[Hole]) -> Iterator[Item]:
    """Each hole to cut, with a cross to punch its middle."""
    for hole in holes:
        x, y, arm = hole.x_m, hole.y_m, min(0.75 * hole.diameter_m, 0.01)
        yield Shape(disc(hole.diameter_m) + np.array([x, y]), closed=True)
        yield shape((x - arm, y), (x + arm, y), style="thin")
        yield shape((x, y - arm), (x, y + arm), style="thin")


def hole_labels(holes: Iterable[Hole]) -> Iterator[Label]:
    """The number and the size of the holes of each size, written under one of them."""
    by_size: dict[float, list[Hole]] = {}
    for hole in holes:
        by_size.setdefault(hole.diameter_m, []).append(hole)
    for diameter, alike in by_size.items():
        lowest = min(alike, key=lambda hole: (round(hole.y_m, 6), hole.x_m))
        size = msg("Ø {size}", size=Q.SIZE.of(diameter))
        text = msg("{count} × {size}", count=len(alike), size=size) if len(alike) > 1 else size
        yield Label((lowest.x_m, lowest.y_m - min(diameter / 2, 0.012)), text, "below")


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


def plate_drawing(title: Text, plate: Plate, *marks: Item, located: bool = False) -> Drawing:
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
    holes = (*drilled(plate.holes), *hole_labels(plate.holes))
    cuts = (Shape(each, closed=True) for each in (plate.outline_m, *plate.cut_outs_m))
    return Drawing(title, (*cuts, *holes, *sizes, *marks))
