"""Blades cut from a bent sheet, after KD 617: pattern, blank, strip, stock layout and solid."""

import math

import numpy as np

from windesigner.machine.cold_work import BY_HAND_NM, bending_nm
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.members import Member
from windesigner.machine.rotor.horizontal import BladeGeometry
from windesigner.model.materials import PLYWOOD
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.stock import nearest
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.gauges import angle_gauge, bending_gauge
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template, size_text
from windesigner.workshop.parts.members import (
    line_of,
    purchases_of,
    sheet_purchase,
)
from windesigner.workshop.parts.sheet_fixings import fixing_of, to_make
from windesigner.workshop.parts.sheet_patterns import LETTERS, blank, pattern
from windesigner.workshop.parts.stock import Blank, stock_kit


def sheet_kit(root: SheetRoot) -> Kit:
    """All that a sheet-metal worker needs."""
    sheet = root.rotor
    rotor, blade, shop = sheet.spec, sheet.blade, sheet.shop
    stations = sheet.at(sheet.station_radii[::-1])  # from the tip, as KD 617
    assert stations.width_m is not None
    blank_width = blade.root_width_m + blade.tip_width_m + shop.kerf_m
    overlap, arms = sheet.overlap_m, sheet.strip_arms
    length, width, thickness = root.strip.size_m
    blanks = (
        Blank(
            "blade-blanks",
            (blade.length_m, blank_width, blade.thickness_m),
            math.ceil(rotor.blades / 2),
        ),
        Blank(
            "connecting-strips",
            (root.stock.rounded_up(length), width, thickness),
            rotor.blades // arms,
        ),
    )
    stock = stock_kit(blanks, shop)
    radius = Q.SIZE.of(blade.bend_radius_m)
    fixing = fixing_of(root)
    tapered = blade.root_width_m != blade.tip_width_m
    # The inner gauge stands at the last station that the strip leaves bare.
    inner = max(1, int(np.sum(stations.r_m > stations.root_m + overlap)) - 1)
    gauges = [
        angle_gauge(sheet, LETTERS[at], stations.r_m[at], stations.width_m[at]) for at in (0, inner)
    ]
    templates = (
        Template(
            "blade-pattern",
            msg("Flat pattern of the blade"),
            (pattern(root, stations),),
            sentences(
                to_make(rotor.blades, blade.thickness_m),
                msg(
                    "Bend to a radius of {radius} at mid-thickness, about an axis parallel to the "
                    "trailing edge, with the printed face hollow. Round both edges.",
                    radius=radius,
                ),
            ),
            full_size=tapered,
            sheet=True,
        ),
        Template(
            "blade-blank",
            msg("Two blades from one blank"),
            (blank(rotor, blade, blank_width),),
            sentences(
                _bending(rotor, radius, tapered=tapered),
                msg("Then part it with a cut {width} wide.", width=Q.SIZE.of(shop.kerf_m)),
            ),
            full_size=False,
        ),
        Template(
            "blade-gauges",
            msg("Bending and blade-angle gauges"),
            (
                bending_gauge(blade, blank_width),
                *gauges,
                *fixing.gauges,
            ),
            sentences(
                msg(
                    "The bending gauge fits the hollow side. For the blade angles, hold the rotor "
                    "over a flat table, hollow side down with its shaft upright, and stand both "
                    "gauges under a blade with their stops at the trailing edge."
                ),
                fixing.gauge_note,
            ),
            across=2,
        ),
        *fixing.templates,
    )
    remarks = [msg("The connecting strip is as wide as the blade's root, as in KD 617.")]
    blades, *others = root.members
    sold = root.stock.plates(sheet.listed_material) if sheet.material.yields else ()
    if sold and not math.isclose(near := nearest(sold, root.thickness_m), root.thickness_m):
        remarks.append(
            msg(
                "The strip's thickness is not a stock size. The nearest is {nearest}: enter what "
                "you can get under Stock and settings, so that its strength is checked.",
                nearest=Q.SIZE.of(near),
            )
        )
    two_from = msg("two from {size}", size=size_text(*blanks[0].size_m))
    if root.blocks:
        remarks.append(
            msg("The clamps' drag is not calculated. It may take a few per cent of the power.")
        )

    def line(member: Member) -> Piece:
        if root.blocks and member.material is PLYWOOD:
            block = msg("from a block of {size}", size=size_text(*root.blocks.size_m))
            return line_of(member, size=block)
        return line_of(member)

    return Kit(
        msg("Sheet blades"),
        templates=templates + stock.templates,
        tables=(_stations_table(stations, radius, fixing.table_note), *stock.tables),
        pieces=(line_of(blades, size=two_from), *map(line, others)),
        solid=blades.own_solid,
        steps=(*_steps(root), *fixing.steps),
        purchases=(
            sheet_purchase(blades.material, blade.thickness_m, blanks[0].area_m2),
            *_plywood(root),
            *purchases_of(others),
        ),
        remarks=(*remarks, *stock.remarks),
        settings=("kerf_m", "strip_overlap_m", "strip_thickness_m", *stock.settings),
    )


def _bending(rotor: HorizontalRotor, radius: Text, *, tapered: bool) -> Text:
    if not tapered:
        return msg(
            "Bend the whole blank to {radius} about an axis parallel to its long edges, with the "
            "face shown hollow.",
            radius=radius,
        )
    if rotor.rotation == "right":
        return msg(
            "Bend the whole blank to {radius} about an axis parallel to its long edges, with the "
            "face shown hollow: that gives right-hand blades, and the other face the other hand.",
            radius=radius,
        )
    return msg(
        "Bend the whole blank to {radius} about an axis parallel to its long edges, with the face "
        "shown hollow: that gives left-hand blades, and the other face the other hand.",
        radius=radius,
    )


def _plywood(root: SheetRoot) -> tuple[Purchase, ...]:
    if not (blocks := root.blocks):
        return ()
    width, length, _ = (size + root.stock.coarse_m for size in blocks.size_m)
    area = root.rotor.blades * blocks.layers * width * length
    return (sheet_purchase(PLYWOOD, blocks.ply_m, area),)


def _steps(root: SheetRoot) -> tuple[Text, ...]:
    rotor, metal = root.rotor, root.rotor.material
    blanks, strips = math.ceil(rotor.blades / 2), rotor.blades // rotor.strip_arms
    moment = bending_nm(metal, rotor.blade.length_m, rotor.blade.thickness_m)
    needs_rolls = msg(
        "That takes about {moment}, which is more than a vice and a lever give: use rolls or a "
        "press, or have it rolled.",
        moment=Q.MOMENT.of(float(f"{moment:.2g}")),
    )
    return (
        sentences(
            msg(
                "Cut {blanks} and {strips}. Mark the blades on the blanks.",
                blanks=plural("{count} blank", "{count} blanks", blanks),
                strips=plural("{count} strip", "{count} strips", strips),
            ),
            "" if root.blocks else msg("Drill the holes for the lap while the sheet is flat."),
        ),
        sentences(
            msg("Bend each blank until the bending gauge fits all along it."),
            needs_rolls if metal.yields and moment > BY_HAND_NM else "",
            msg("Then part it into two blades, and round their edges."),
        ),
    )


def _stations_table(stations: BladeGeometry, radius: Text, root_note: Text) -> Table:
    assert stations.width_m is not None and stations.camber is not None
    rises = stations.chord_m * np.sin(np.radians(stations.blade_angle_deg))
    return Table(
        "marking-table",
        msg("Marking out and checking a sheet blade"),
        (
            Column(msg("Station"), list(LETTERS)),
            Column(msg("Radius r"), stations.r_m, Q.SIZE, 1),
            Column(msg("From the root"), stations.r_m - stations.root_m, Q.SIZE, 1),
            Column(msg("Flat width b"), stations.width_m, Q.SIZE, 1),
            Column(msg("Chord when bent"), stations.chord_m, Q.SIZE, 1),
            Column(msg("Height of the arc"), stations.camber * stations.chord_m, Q.SIZE, 1),
            Column(msg("Blade angle β"), stations.blade_angle_deg, Q.ANGLE, 1),
            Column(msg("Rise c·sin β"), rises, Q.SIZE, 1),
        ),
        sentences(
            msg(
                "Bent to a radius of {radius}; sizes are at mid-thickness. The hollow side faces "
                "the wind, and the leading edge stands upwind of the trailing edge by the rise. "
                "The blade is not twisted: its angle follows from its width.",
                radius=radius,
            ),
            root_note,
        ),
    )
