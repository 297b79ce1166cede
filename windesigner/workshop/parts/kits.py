"""The kits of a whole design, and its cut list."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from windesigner.analysis.results import Results
from windesigner.machine.cable import cable_parts
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.hub.kinds import AnyRoot
from windesigner.machine.hub.pipe import PipeRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.whole import assembly_of
from windesigner.model.fields import specs_of
from windesigner.model.materials import BladeMaterial
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.workshop import Workshop
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Dimension, Drawing
from windesigner.views.rotor.drawings import front_view, section_view
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.alternator import generator_kits
from windesigner.workshop.parts.carved import carved_kit
from windesigner.workshop.parts.darrieus import darrieus_kit
from windesigner.workshop.parts.darrieus_fixings import fixings_kit
from windesigner.workshop.parts.darrieus_mount import mount_kit
from windesigner.workshop.parts.head import head_kit, mounting_kit
from windesigner.workshop.parts.hub import hub_kit
from windesigner.workshop.parts.kit import Kit, Piece, Purchase
from windesigner.workshop.parts.lists import with_every_piece, with_locked_nuts
from windesigner.workshop.parts.pipe import pipe_kit
from windesigner.workshop.parts.sheet import sheet_kit
from windesigner.workshop.parts.tower import tower_kit

_BOUGHT_GENERATOR = Kit(
    msg("Generator"),
    steps=(
        msg(
            "Get a generator with the figures on the Generator tab. Measure it before you build "
            "round it, and enter what you find: the calculation holds only for those figures."
        ),
    ),
    purchases=(Purchase("generator", msg("Generator"), 1),),
)


def kits_of(results: Results) -> tuple[Kit, ...]:
    """The kit of each part that the machine has, in the order of work."""
    machine = results.machine
    kits, frame = _rotor_kits(results), machine.frame
    if frame:
        kits.append(head_kit(frame))
    if machine.generator and not isinstance(machine.generator, AlternatorModel):
        kits.append(_BOUGHT_GENERATOR)
    kits += generator_kits(results)
    if machine.mount:
        kits.append(mount_kit(machine.mount, cable_parts(machine).members))
    if results.tower:
        kits.append(tower_kit(results.tower))
    if frame:
        kits.append(mounting_kit(frame, cable_parts(machine).members))
    return with_locked_nuts(with_every_piece(kits, assembly_of(machine)))


def _rotor_kits(results: Results) -> list[Kit]:
    match rotor := results.machine.rotor:
        case HorizontalAxisRotor():
            hub = results.machine.hub
            top_rpm = results.gusts.size("rpm") if results.gusts else math.nan
            assert hub is not None
            return [_blade_kit(results, hub.root), hub_kit(hub, top_rpm, results.machine.frame)]
        case Darrieus():
            return [darrieus_kit(rotor), fixings_kit(rotor.structure)]
    assert_never(rotor)


def _blade_kit(results: Results, root: AnyRoot) -> Kit:
    project, rotor = results.project, root.rotor
    match root:
        case SheetRoot():
            kit = sheet_kit(root)
        case PipeRoot():
            kit = pipe_kit(results.machine)
        case CarvedRoot():
            kit = carved_kit(root)
        case _:
            assert_never(root)
    remarks = kit.remarks
    if rotor.spec.cone_deg:
        remarks += (
            msg(
                "The cone angle of {angle} is in no template: set it at the hub.",
                angle=Q.ANGLE.of(rotor.spec.cone_deg, "g"),
            ),
        )
    views = (_from_upwind(project, rotor.spec), _sections(project, rotor.spec))
    return replace(kit, overviews=views, remarks=remarks)


def _from_upwind(project: Project, rotor: HorizontalRotor) -> Drawing:
    view, radius = front_view(project), rotor.radius_m
    diameter = Dimension((-radius, 0), (radius, 0), -1.08 * radius, "D")
    if rotor.rotation == "right":
        title = msg("The rotor from upwind: right-hand, turning clockwise")
    else:
        title = msg("The rotor from upwind: left-hand, turning anticlockwise")
    return Drawing(title, (*view.items, diameter))


def _sections(project: Project, rotor: HorizontalRotor) -> Drawing:
    # On paper the angle of every station would crowd the sections; the tables give them.
    items = (item for item in section_view(project).items if not getattr(item, "minor", False))
    # The view is the same for either hand, so it is from opposite ends of the blade.
    if rotor.rotation == "right":
        title = msg("Sections and the rotor plane, seen from the tip")
    else:
        title = msg("Sections and the rotor plane, seen from the root")
    return Drawing(title, tuple(items))


def unused_settings(kits: Sequence[Kit]) -> set[str]:
    """The workshop settings that nothing in these kits reads."""
    used = {"stock", "page_overlap_m", *specs_of(BladeMaterial)}
    used.update(*(kit.settings for kit in kits))
    return specs_of(Workshop).keys() - used


def cut_list(kits: Sequence[Kit]) -> Table:
    """Every piece with its material and mass."""
    alike: dict[Piece, int] = {}  # such as the nuts of several kinds of bolt
    for line in (line for kit in kits for line in kit.pieces):
        key = replace(line, count=1)
        alike[key] = alike.get(key, 0) + line.count
    pieces = [replace(line, count=count) for line, count in alike.items()]
    masses = [piece.count * piece.mass_kg for piece in pieces]
    return Table(
        "cut-list",
        msg("Cut list"),
        (
            Column(msg("Piece"), [*(piece.name for piece in pieces), msg("Total")]),
            Column(msg("Number"), [*(piece.count for piece in pieces), ""], Q.COUNT, 0),
            Column(msg("Material"), [*(piece.material for piece in pieces), ""]),
            Column(msg("Cut size"), [*(piece.size for piece in pieces), ""]),
            Column(msg("Mass of one"), [*(piece.mass_kg for piece in pieces), ""], Q.MASS),
            Column(msg("Mass of all"), [*masses, math.fsum(masses)], Q.MASS),
        ),
        msg(
            "Masses are of the finished pieces without paint or welds, as the calculation uses "
            "them."
        ),
    )
