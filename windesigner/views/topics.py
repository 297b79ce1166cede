"""The parts of a design, in the order in which one designs them, with their names on screen."""

from windesigner.text.message import Message, msg

TOPICS: dict[str, Message] = {
    "rotor": msg("Rotor"),
    "airfoils": msg("Airfoils"),
    "head": msg("Head & vane"),
    "generator": msg("Generator"),
    "site": msg("Site"),
    "tower": msg("Tower"),
    "strength": msg("Strength"),
    "build": msg("Build"),
}
