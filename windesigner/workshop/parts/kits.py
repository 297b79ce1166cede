"""The kits of a whole design, and its cut list."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from windesigner.analysis.results import Results
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.hub.discs import stack_of
from windesigner.machine.hub.kinds import AnyRoot
from windesigner.machine.hub.pipe import PipeRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.fields import specs_of
from windesigner.model.materials import BladeMaterial
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.workshop import Workshop
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.drawing import Dimension, Drawing
from windesigner.views.rotor.drawings import front_view, section_view
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.alternator import generator_kits
from windesigner.workshop.parts.carved import carved_kit
from windesigner.workshop.parts.darrieus import darrieus_kit
from windesigner.workshop.parts.darrieus_fixings import fixings_kit
from windesigner.workshop.parts.head import head_kit, mounting_kit
from windesigner.workshop.parts.hub import hub_kit
from windesigner.workshop.parts.kit import Kit, Purchase
from windesigner.workshop.parts.pipe import pipe_kit
from windesigner.workshop.parts.sheet import sheet_kit
from windesigner.workshop.parts.tower import tower_kit

_BOUGHT_GENERATOR = Kit(
    "Generator",
    steps=(
        "Get a generator with the figures on the Generator tab. Measure it before you build round "
        "it, and enter what you find: the calculation holds only for those figures.",
    ),
    purchases=(Purchase("Generator", 1),),
)


def kits_of(results: Results, units: Units) -> tuple[Kit, ...]:
    """The kit of each part that the machine has, in the order of work."""
    machine = results.machine
    kits, frame = _rotor_kits(results, units), machine.frame
    if frame:
        kits.append(head_kit(frame, units, padded_stops=machine.dynamics.padded_stops))
    if machine.generator and not stack_of(machine.generator):
        kits.append(_BOUGHT_GENERATOR)
    kits += generator_kits(results, units)
    if results.tower:
        kits.append(tower_kit(results.tower, units))
    if frame:
        kits.append(mounting_kit(frame, units))
    return tuple(kits)


def _rotor_kits(results: Results, units: Units) -> list[Kit]:
    match rotor := results.machine.rotor:
        case HorizontalAxisRotor():
            hub, top_rpm = (
                results.machine.hub,
                results.loads.worst_rpm if results.loads else math.nan,
            )
            assert hub is not None
            return [_blade_kit(results, hub.root, units), hub_kit(hub, top_rpm, units)]
        case Darrieus():
            return [darrieus_kit(rotor, units), fixings_kit(rotor.structure, units)]
    assert_never(rotor)


def _blade_kit(results: Results, root: AnyRoot, units: Units) -> Kit:
    project, rotor = results.project, root.rotor
    match root:
        case SheetRoot():
            kit = sheet_kit(root, units)
        case PipeRoot():
            kit = pipe_kit(results.machine, units)
        case CarvedRoot():
            kit = carved_kit(root, units)
        case _:
            assert_never(root)
    remarks = kit.remarks
    if rotor.spec.cone_deg:
        remarks += (
            f"The cone angle of {rotor.spec.cone_deg:g}° is in no template: set it at the hub.",
        )
    views = (_from_upwind(project, rotor.spec), _sections(project, rotor.spec))
    return replace(kit, overviews=views, remarks=remarks)


def _from_upwind(project: Project, rotor: HorizontalRotor) -> Drawing:
    view, radius = front_view(project), rotor.radius_m
    diameter = Dimension((-radius, 0), (radius, 0), -1.08 * radius, "D")
    turn = "clockwise" if rotor.rotation == "right" else "anticlockwise"
    title = f"The rotor from upwind: {rotor.rotation}-hand, turning {turn}"
    return Drawing(title, (*view.items, diameter))


def _sections(project: Project, rotor: HorizontalRotor) -> Drawing:
    # On paper the angle of every station would crowd the sections; the tables give them.
    items = (item for item in section_view(project).items if not getattr(item, "minor", False))
    # The view is the same for either hand, so it is from opposite ends of the blade.
    end = "tip" if rotor.rotation == "right" else "root"
    return Drawing(f"Sections and the rotor plane, seen from the {end}", tuple(items))


def unused_settings(kits: Sequence[Kit]) -> set[str]:
    """The workshop settings that nothing in these kits reads."""
    used = {"stock", "page_overlap_m", *specs_of(BladeMaterial)}
    used.update(*(kit.settings for kit in kits))
    return specs_of(Workshop).keys() - used


def cut_list(kits: Sequence[Kit]) -> Table:
    """Every piece with its material and mass."""
    pieces = [piece for kit in kits for piece in kit.pieces]
    masses = [piece.count * piece.mass_kg for piece in pieces]
    return Table(
        "cut-list",
        "Cut list",
        (
            Column("Piece", [*(piece.name for piece in pieces), "Total"]),
            Column("Number", [*(piece.count for piece in pieces), ""], Q.COUNT, 0),
            Column("Material", [*(piece.material for piece in pieces), ""]),
            Column("Cut size", [*(piece.size for piece in pieces), ""]),
            Column("Mass of one", [*(piece.mass_kg for piece in pieces), ""], Q.MASS),
            Column("Mass of all", [*masses, math.fsum(masses)], Q.MASS),
        ),
        "Masses are of the finished pieces without paint or welds, as the calculation uses them.",
    )
