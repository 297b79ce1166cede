"""The kits of a home-built alternator, and of the wiring from any generator to its battery."""

import math
from collections.abc import Iterator
from dataclasses import replace

from windesigner.analysis.generator.wiring import Wiring
from windesigner.analysis.results import Results
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.hub.alternator_pieces import DISC_IDS, disc_parts, stator_parts
from windesigner.machine.hub.flange import TAP_DRILL
from windesigner.machine.members import bolt_name
from windesigner.machine.places import Place
from windesigner.model.materials import STEEL
from windesigner.model.stock import nearest
from windesigner.text.message import Text, listed, msg, plural, sentences
from windesigner.text.numbers import significant
from windesigner.text.quantities import Quantity as Q
from windesigner.views.generator.alternator_drawings import face_view, section_view
from windesigner.views.generator.wiring import rated_parts, wiring_drawing, wiring_table
from windesigner.views.generator.words import magnet_words, strand_name, wire_words
from windesigner.workshop.parts import alternator_templates as templates
from windesigner.workshop.parts.alternator_templates import Board
from windesigner.workshop.parts.alternator_winding import (
    coil_table,
    connection_drawing,
    connection_table,
)
from windesigner.workshop.parts.kit import (
    Kit,
    Piece,
    Purchase,
    Template,
    round_size_text,
    size_id,
    size_text,
)
from windesigner.workshop.parts.members import line_of, rod_purchase, sheet_purchase

_SPARE = 1.2  # on copper and resin


def generator_kits(results: Results) -> list[Kit]:
    """Those that the design has."""
    generator, kits = results.machine.generator, []
    if isinstance(generator, AlternatorModel):
        kits.append(alternator_kit(generator.alternator))
    if results.wiring:
        kits.append(wiring_kit(results.wiring))
    return kits


def alternator_kit(made: Alternator) -> Kit:
    discs, jig = templates.steel_discs(made), [templates.magnet_jig(made)]
    winder, stator = templates.coil_winder(made), templates.stator_mould(made)
    rotor = templates.rotor_mould(made)

    steel = msg(
        "Of mild steel, {thickness} thick, flat and not stainless. N and S: the free faces.",
        thickness=_thickness(discs[0]),
    )
    tapped = msg("Tap the second's smaller holes {thread}.", thread=bolt_name(_jacking_m(made)))
    plywood: Text = msg("Of plywood, {thickness} thick; never steel.", thickness=_thickness(jig[0]))
    if not templates.jig_has_teeth(made):
        packing = msg(
            "The magnets stand too close for teeth. Set each against a flat, centred on its line, "
            "with a packing {gap} thick between their inner corners.",
            gap=Q.SIZE.of(max(templates.magnet_gap_m(made), 0.0), ".1f"),
        )
        plywood = sentences(plywood, packing)
    winding = msg(
        "Two cheeks, {cheek} thick, and a spacer, {spacer} thick. Dashed: the coil.",
        cheek=_thickness(winder[0]),
        spacer=_thickness(winder[1]),
    )
    coils = msg("Thin: the coils, and the holes to drill in the casting.")
    face = face_view(made)
    # On paper the sizes of magnet and coil would crowd each other; the tables give them.
    plain = tuple(item for item in face.items if not getattr(item, "minor", False))
    return Kit(
        msg("Alternator"),
        templates=(
            _template(
                "alternator-discs",
                msg("Steel discs"),
                discs,
                sentences(steel, tapped if made.discs == 2 and made.holes.jacking else ""),
            ),
            _template("magnet-jig", msg("Magnet jig"), jig, plywood),
            _template("coil-winder", msg("Coil winder"), winder, winding),
            *_mould(
                "stator-mould", msg("Stator mould"), msg("Stator mould's layers"), stator, coils
            ),
            *_mould("rotor-mould", msg("Rotor mould"), msg("Rotor mould's layers"), rotor, ""),
        ),
        views=(replace(face, items=plain), section_view(made)),
        cad_views=(("winding-connections", connection_drawing(made)),),
        tables=(coil_table(made), connection_table(made)),
        pieces=_pieces(made),
        purchases=_purchases(made, discs, [*jig, *winder, *stator, *rotor]),
        steps=_steps(made),
        remarks=(
            msg("The bending of the alternator's discs under the magnets' pull is not checked."),
        ),
    )


def _template(key: str, title: Text, boards: list[Board], note: Text) -> Template:
    drawings = tuple(each.drawing() for each in boards)
    return Template(key, title, drawings, note, across=min(len(boards), 2))


def _thickness(board: Board) -> Text:
    return Q.SIZE.of(board.plate.thickness_m, 3)


def _mould(
    key: str, title: Text, layers_title: Text, boards: list[Board], marks: Text
) -> tuple[Template, Template]:
    """One print at full size marks out all the boards, as their circles are on the base."""
    base, surround, *islands = boards
    note = msg(
        "Two boards, {thickness} thick. Dashed: where to cut the surround and the island.",
        thickness=_thickness(base),
    )
    sizes = sentences(
        msg("The surround is {thickness} thick.", thickness=_thickness(surround)),
        *(msg("The island is {thickness} thick.", thickness=_thickness(each)) for each in islands),
    )
    layers = _template(f"{key}-layers", layers_title, [surround, *islands], sizes)
    return _template(key, title, [base], sentences(note, marks)), replace(layers, full_size=False)


def _magnet_sizes(made: Alternator) -> Text:
    ring = made.ring
    if ring.is_round:
        return round_size_text(ring.length_m, ring.thickness_m)
    return size_text(ring.length_m, ring.width_m, ring.thickness_m)


def _magnet_id(made: Alternator) -> str:
    """A round one has two sizes, and a block three."""
    spec, ring = made.spec, made.ring
    grade = f"{significant(spec.remanence_t, 6)}T" if spec.remanence_t else spec.magnet_grade
    face = (ring.length_m,) if ring.is_round else (ring.length_m, ring.width_m)
    return f"magnet:{grade}:{size_id(*face, ring.thickness_m)}"


def _wire_purchase(made: Alternator) -> Purchase:
    size = strand_name(made.wire)
    item = msg("Enamelled copper wire, {size}", size=size)
    id = "winding_wire:" + size.removesuffix("mm").replace(" ", "")  # its trade size: 1.4 or AWG15
    return Purchase(id, item, _SPARE * made.copper_kg, Q.MASS)


def _jacking_m(made: Alternator) -> float:
    """The thread that the jacking holes are drilled for."""
    drill = max((hole.diameter_m for hole in made.holes.jacking), default=0.0)
    return nearest(made.stock.bolts_m, drill / TAP_DRILL)


def _pieces(made: Alternator) -> tuple[Piece, ...]:
    winding = plural(
        "{count} turn of {wire}", "{count} turns of {wire}", made.spec.turns, wire=wire_words(made)
    )
    words: dict[str, tuple[Text, Text]] = {
        "magnet": (magnet_words(made), _magnet_sizes(made)),
        "coil": (msg("Enamelled copper"), winding),
        **dict.fromkeys(DISC_IDS, (msg("Mild steel"), "")),
        **dict.fromkeys(("stator", "magnet_casting"), (msg("Resin with talc"), "")),
    }
    parts = disc_parts(made, Place()) + stator_parts(made, Place())
    return tuple(line_of(each, *words[each.id]) for each in parts.members)


def _purchases(made: Alternator, discs: list[Board], tools: list[Board]) -> tuple[Purchase, ...]:
    def area_m2(boards: list[Board]) -> float:
        return sum(each.count * math.prod(each.plate.size_m[:2]) for each in boards)

    resin = made.stator_resin_kg + made.magnet_discs * made.rotor_resin_kg
    cloth = 2 * (2 * made.stator_radius_m) ** 2 + made.magnet_discs * (2 * made.disc_radius_m) ** 2
    magnet = msg("Magnet, {grade}, {size}", grade=magnet_words(made), size=_magnet_sizes(made))
    plywood = msg("Plywood for the alternator's moulds and jigs")
    purchases = [
        Purchase(_magnet_id(made), magnet, made.magnet_discs * made.spec.poles),
        _wire_purchase(made),
        sheet_purchase(STEEL, made.disc_thickness_m, area_m2(discs)),
        Purchase("resin", msg("Vinyl ester or epoxy resin, with talc"), _SPARE * resin, Q.MASS),
        Purchase("glass_cloth", msg("Glass cloth"), cloth, Q.AREA),
        Purchase("mould_plywood", plywood, area_m2(tools), Q.AREA),
    ]
    if made.discs == 2 and made.holes.jacking:
        length = len(made.holes.jacking) * (made.stack_m + 0.15)
        purchases.append(rod_purchase(_jacking_m(made), length))
    return tuple(purchases)


def _steps(made: Alternator) -> tuple[Text, ...]:
    spec = made.spec
    clearance = Q.SIZE.of(spec.clearance_m)
    steps = [
        msg(
            "Cut and drill the steel. Grind it bright, degrease it, and mark the place of magnet 1."
        ),
        msg(
            "Bolt the jig to a disc. Slide the magnets in one at a time, with N and S in turn, and "
            "glue them. Keep the others and all steel tools an arm's length away."
        ),
        msg(
            "Cast the magnets in the rotor mould, waxed, with glass cloth over them. Resin that "
            "stands above them comes off the clearance."
        ),
        sentences(
            plural(
                "Wind one coil: {count} turn of {wire}.",
                "Wind one coil: {count} turns of {wire}.",
                spec.turns,
                wire=wire_words(made),
            ),
            msg(
                "Tape its legs in the winder's slots. Check its leg against the winding sheet, and "
                "its voltage with Test coil."
            ),
        ),
        sentences(
            plural(
                "Wind the other {count} the same way round.",
                "Wind the other {count} the same way round.",
                spec.coil_count - 1,
            ),
            msg(
                "Lay them on the mould's base the same way up, then solder and sleeve them as the "
                "table of connections says."
            ),
        ),
        msg(
            "Check that all three pairs of wires have the same resistance. Cast the stator between "
            "two layers of glass cloth, clamp the lid, and drill the mounting holes once it has "
            "set."
        ),
    ]
    steps.append(
        msg(
            "Put the studs through the flange from behind, each with a nut and thread-lock. Fit "
            "the first disc with its magnets facing away, and tighten a nut on it at each stud. "
            "Put the stator on its own studs, between nuts and washers."
        )
    )
    if made.discs == 2:
        steps.append(
            msg(
                "Lock further nuts together on the studs, or fit the spacers, for {gap} from steel "
                "to steel. Lower the second disc on its jacking screws, mark 1 over mark 1. It "
                "pulls with {pull}: never hold it by its rim. Tighten a nut on it at each stud, "
                "and take the jacking screws out. These nuts stay on when the blades come off.",
                gap=Q.SIZE.of(made.ring.steel_to_steel_m),
                pull=Q.FORCE.of(made.pull_n, ".0f"),
            )
        )
    steps.append(
        msg(
            "Set the stator {clearance} from the magnets. Turned by hand, all three pairs of wires "
            "must give the same voltage; with the three joined, it must turn stiffly but smoothly.",
            clearance=clearance,
        )
    )
    return tuple(steps)


def wiring_kit(wiring: Wiring) -> Kit:
    return Kit(
        msg("Wiring"),
        views=(wiring_drawing(wiring),),
        tables=(wiring_table(wiring),),
        purchases=tuple(_wiring_purchases(wiring)),
        steps=(
            msg("Close the stop switch, and leave it closed until all else is done."),
            msg(
                "Mount the rectifier on a heat sink, and the dump load and any resistor in free "
                "air, away from all that can burn and from the battery's gas."
            ),
            msg("Put the fuses close to the battery, and connect the battery last."),
            msg(
                "Check that the controller switches the dump load in when the battery is full. "
                "Then open the stop switch."
            ),
        ),
    )


def _wiring_purchases(wiring: Wiring) -> Iterator[Purchase]:
    spec = wiring.generator.spec
    if spec.cable_length_m:
        section = Q.WIRE_AREA.of(spec.cable_section_mm2, "g")
        if spec.cable_metal == "copper":
            cable = msg("Cable, copper, three cores of {section}", section=section)
        else:
            cable = msg("Cable, aluminium, three cores of {section}", section=section)
        id = f"cable:{spec.cable_metal}:{significant(spec.cable_section_mm2, 6)}"
        yield Purchase(id, cable, spec.cable_length_m, Q.LENGTH)
    for part in rated_parts(wiring):
        id = f"{part.id}:{'x'.join(significant(each, 6) for each in part.sizes)}"
        yield Purchase(id, listed((part.name, part.rating)), 1)
