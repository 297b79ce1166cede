"""The names of an alternator's wire, magnets and coils, and of a generator's losses."""

from windesigner.machine.generator.alternator import FERRITE, Alternator, CoilShape
from windesigner.machine.generator.base import Loss
from windesigner.machine.generator.wire import Wire
from windesigner.text.message import Message, msg
from windesigner.text.quantities import Quantity as Q

LOSS_NAMES: dict[Loss, Message] = {
    "winding": msg("Winding"),
    "rectifier": msg("Rectifier"),
    "cable": msg("Cable"),
    "battery": msg("Battery"),
    "resistor": msg("Resistor"),
    "generator": msg("Generator"),
    "friction": msg("Friction"),
    "gear": msg("Gear"),
}
LOSS_HEADINGS: dict[Loss, Message] = {
    "winding": msg("Winding loss"),
    "rectifier": msg("Rectifier loss"),
    "cable": msg("Cable loss"),
    "battery": msg("Battery loss"),
    "resistor": msg("Resistor loss"),
    "generator": msg("Generator loss"),
    "friction": msg("Friction loss"),
    "gear": msg("Gear loss"),
}
COIL_SHAPES: dict[CoilShape, Message] = {
    "rectangular": msg("Rectangular coils"),
    "keyhole": msg("Keyhole coils"),
    "triangular": msg("Triangular coils"),
    "round": msg("Round coils"),
    "oval": msg("Oval coils"),
}


def strand_name(wire: Wire) -> str:
    """One strand as it is sold, whatever the reader's units: "1.4 mm" or "AWG 15"."""
    return wire.strand_name


def wire_words(made: Alternator) -> str:
    """All the strands in hand: "2 × 1.4 mm"."""
    return made.wire.name


def magnet_words(made: Alternator) -> Message:
    """The material, with its grade or with the remanence that was typed in."""
    spec, is_ferrite = made.spec, made.material is FERRITE
    if spec.remanence_t:
        remanence = Q.FLUX_DENSITY.of(spec.remanence_t, "g")
        if is_ferrite:
            return msg("Ferrite of {remanence}", remanence=remanence)
        return msg("Neodymium of {remanence}", remanence=remanence)
    if is_ferrite:
        return msg("Ferrite {grade}", grade=spec.magnet_grade)
    return msg("Neodymium {grade}", grade=spec.magnet_grade)
