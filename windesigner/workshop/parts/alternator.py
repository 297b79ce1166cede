"""The kits of a home-built alternator, and of the wiring from any generator to its battery."""

import math
from dataclasses import replace

from windesigner.analysis.generator.wiring import Wiring
from windesigner.analysis.results import Results
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.hub.flange import Flange, flange_of
from windesigner.model.materials import PLYWOOD, STEEL
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, Units
from windesigner.views.generator.alternator import wire_words
from windesigner.views.generator.alternator_drawings import face_view, section_view
from windesigner.views.generator.wiring import wiring_drawing, wiring_parts, wiring_table
from windesigner.workshop.parts import alternator_templates as templates
from windesigner.workshop.parts.alternator_templates import Board
from windesigner.workshop.parts.alternator_winding import (
    coil_table,
    connection_drawing,
    connection_table,
)
from windesigner.workshop.parts.kit import Kit, Piece, Purchase, Template, size_text
from windesigner.workshop.parts.members import bolt_name, sheet_purchase

_SPARE = 1.2  # on copper and resin
_NOT_MOUNTED = "Its drive from the rotor's shaft and the frame that holds its stator are not drawn."
_OWN_HUB = (
    "The discs are drawn for a bearing hub of their own, not for the rotor's shaft. Decide how "
    "they will be carried and driven, and change their middle holes to suit, before you drill."
)


def generator_kits(results: Results, units: Units) -> list[Kit]:
    """Those that the design has."""
    generator, project, kits = results.machine.generator, results.project, []
    if isinstance(generator, AlternatorModel):
        flange = flange_of(project.hub, project.rotor.radius_m, generator.stock)
        kit = alternator_kit(generator.alternator, flange, units)
        if results.machine.hub is None:
            kit = replace(kit, remarks=(_NOT_MOUNTED, *kit.remarks), steps=(_OWN_HUB, *kit.steps))
        kits.append(kit)
    if results.wiring:
        kits.append(wiring_kit(results.wiring))
    return kits


def alternator_kit(made: Alternator, flange: Flange, units: Units) -> Kit:
    discs, jig = templates.steel_discs(made, flange), [templates.magnet_jig(made, flange)]
    winder, stator = templates.coil_winder(made), templates.stator_mould(made)
    rotor = templates.rotor_mould(made, flange)

    def template(
        key: str, title: str, boards: list[Board], note: str, *, full_size: bool = True
    ) -> Template:
        drawings = tuple(each.drawing(units) for each in boards)
        return Template(key, title, drawings, units.say(note), full_size, min(len(boards), 2))

    def thick(board: Board) -> str:
        return f"{METRIC.text(board.plate.thickness_m, Q.SIZE, 3)} thick"

    def mould(name: str, boards: list[Board], marks: str) -> tuple[Template, Template]:
        """One print at full size marks out all the boards, as their circles are on the base."""
        base, *layers = boards
        key, title = f"{name}-mould", f"{name.capitalize()} mould"
        note = (
            f"Two boards, {thick(base)}. Dashed: where to cut the surround and the island.{marks}"
        )
        sizes = " ".join(f"The {each.name.split()[-1]} is {thick(each)}." for each in layers)
        return (
            template(key, title, [base], note),
            template(f"{key}-layers", f"{title}'s layers", layers, sizes, full_size=False),
        )

    steel = f"Of mild steel, {thick(discs[0])}, flat and not stainless. N and S: the free faces."
    if made.discs == 2:
        steel += f" Tap the second's smaller holes {bolt_name(flange.stud_diameter_m)}."
    winding = f"Two cheeks, {thick(winder[0])}, and a spacer, {thick(winder[1])}. Dashed: the coil."
    face = face_view(made)
    # On paper the sizes of magnet and coil would crowd each other; the tables give them.
    plain = tuple(item for item in face.items if not getattr(item, "minor", False))
    return Kit(
        "Alternator",
        templates=(
            template("alternator-discs", "Steel discs", discs, steel),
            template("magnet-jig", "Magnet jig", jig, f"Of plywood, {thick(jig[0])}; never steel."),
            template("coil-winder", "Coil winder", winder, winding),
            *mould("stator", stator, " Thin: the coils, and the holes to drill in the casting."),
            *mould("rotor", rotor, ""),
        ),
        views=(replace(face, items=plain), section_view(made)),
        cad_views=(("winding-connections", connection_drawing(made)),),
        tables=(coil_table(made), connection_table(made)),
        pieces=_pieces(made, discs, units),
        purchases=_purchases(made, flange, discs, [*jig, *winder, *stator, *rotor]),
        steps=_steps(made),
        remarks=("The bending of the alternator's discs under the magnets' pull is not checked.",),
    )


def _magnet_sizes(made: Alternator, units: Units) -> str:
    ring = made.ring
    if ring.is_round:
        return f"Ø {size_text(units, ring.length_m, ring.thickness_m)}"
    return size_text(units, ring.length_m, ring.width_m, ring.thickness_m)


def _magnet_name(made: Alternator) -> str:
    spec = made.spec
    grade = f"of {spec.remanence_t:g} T" if spec.remanence_t else spec.magnet_grade
    return f"{made.material.name.capitalize()} {grade}"


def _pieces(made: Alternator, discs: list[Board], units: Units) -> tuple[Piece, ...]:
    spec, coils = made.spec, made.spec.coil_count
    disc = f"Ø {size_text(units, round(2 * made.disc_radius_m, 4), made.disc_thickness_m)}"
    stator = f"Ø {size_text(units, 2 * made.stator_radius_m, made.coil.thickness_m)}"
    winding = f"{spec.turns} turns of {wire_words(made)}"
    magnets = made.magnet_discs * spec.poles
    return (
        Piece("Alternator's disc", len(discs), "Mild steel", disc, made.disc_kg),
        Piece("Magnet", magnets, _magnet_name(made), _magnet_sizes(made, units), made.magnet_kg),
        Piece("Coil", coils, "Enamelled copper", winding, made.copper_kg / coils),
        Piece("Stator's casting", 1, "Resin with talc", stator, made.stator_resin_kg),
        Piece("Disc's casting", made.magnet_discs, "Resin with talc", "", made.rotor_resin_kg),
    )


def _purchases(
    made: Alternator, flange: Flange, discs: list[Board], tools: list[Board]
) -> tuple[Purchase, ...]:
    def area_m2(boards: list[Board]) -> float:
        return sum(each.count * math.prod(each.plate.size_m[:2]) for each in boards)

    resin = made.stator_resin_kg + made.magnet_discs * made.rotor_resin_kg
    cloth = 2 * (2 * made.stator_radius_m) ** 2 + made.magnet_discs * (2 * made.disc_radius_m) ** 2
    magnet = f"Magnet, {_magnet_name(made)}, {_magnet_sizes(made, METRIC)}"
    wire = f"Enamelled copper wire, {wire_words(made).split(' × ')[-1]}"
    purchases = [
        Purchase(magnet, made.magnet_discs * made.spec.poles),
        Purchase(wire, _SPARE * made.copper_kg, Q.MASS),
        sheet_purchase(STEEL, made.disc_thickness_m, area_m2(discs)),
        Purchase("Vinyl ester or epoxy resin, with talc", _SPARE * resin, Q.MASS),
        Purchase("Glass cloth", cloth, Q.AREA),
        Purchase(f"{PLYWOOD.name} for the alternator's moulds and jigs", area_m2(tools), Q.AREA),
    ]
    if made.discs == 2:
        length = len(templates.jacking_holes(flange)) * (made.stack_m + 0.15)
        purchases.append(
            Purchase(f"Threaded rod, {bolt_name(flange.stud_diameter_m)}", length, Q.LENGTH)
        )
    return tuple(purchases)


def _steps(made: Alternator) -> tuple[str, ...]:
    spec = made.spec
    clearance = METRIC.text(spec.clearance_m, Q.SIZE)
    steps = [
        "Cut and drill the steel. Grind it bright, degrease it, and mark the place of magnet 1.",
        "Bolt the jig to a disc. Slide the magnets in one at a time, with N and S in turn, and "
        "glue them. Keep the others and all steel tools an arm's length away.",
        "Cast the magnets in the rotor mould, waxed, with glass cloth over them. Resin that stands "
        "above them comes off the clearance.",
        f"Wind one coil: {spec.turns} turns of {wire_words(made)}. Tape its legs in the winder's "
        "slots. Check its leg against the winding sheet, and its voltage with Test coil.",
        f"Wind the other {spec.coil_count - 1} the same way round. Lay them on the mould's base "
        "the same way up, then solder and sleeve them as the table of connections says.",
        "Check that all three pairs of wires have the same resistance. Cast the stator between two "
        "layers of glass cloth, clamp the lid, and drill the mounting holes once it has set.",
    ]
    if made.discs == 2:
        gap = METRIC.text(made.ring.steel_to_steel_m, Q.SIZE)
        steps.append(
            f"Fit the first disc and the stator, and set nuts on the studs for {gap} from steel to "
            "steel. Lower the second disc on its jacking screws, mark 1 over mark 1. It pulls with "
            f"{made.pull_n:.0f} N: never hold it by its rim."
        )
    steps.append(
        f"Set the stator {clearance} from the magnets. Turned by hand, all three pairs of wires "
        "must give the same voltage; with the three joined, it must turn stiffly but smoothly."
    )
    return tuple(steps)


def wiring_kit(wiring: Wiring) -> Kit:
    spec = wiring.generator.spec
    cable = f"Cable, {spec.cable_metal}, three cores of {spec.cable_section_mm2:g} mm²"
    return Kit(
        "Wiring",
        views=(wiring_drawing(wiring),),
        tables=(wiring_table(wiring),),
        purchases=(
            *([Purchase(cable, spec.cable_length_m, Q.LENGTH)] if spec.cable_length_m else []),
            *(Purchase(f"{name}, {rating}", 1) for name, rating, _ in wiring_parts(wiring)),
        ),
        steps=(
            "Close the stop switch, and leave it closed until all else is done.",
            "Mount the rectifier on a heat sink, and the dump load and any resistor in free air, "
            "away from all that can burn and from the battery's gas.",
            "Put the fuses close to the battery, and connect the battery last.",
            "Check that the controller switches the dump load in when the battery is full. Then "
            "open the stop switch.",
        ),
    )
