"""Shapes to compute polars for: by NACA name, as a bent sheet, or from the catalogue."""

import re

from windesigner.analysis.airfoils.catalogue import catalogue_outline
from windesigner.analysis.airfoils.polar_compute import outline_of
from windesigner.errors import InputError
from windesigner.model.airfoil import Airfoil
from windesigner.model.rotor import SheetBlade
from windesigner.physics.airfoils.sections import naca_four_digit, plate_outline
from windesigner.text.message import msg


def naca_shape(text: str) -> Airfoil:
    """An airfoil with no polars yet, from a name such as "NACA 4412" or just "4412"."""
    match = re.fullmatch(r"\s*(?:naca)?[\s_-]*([0-9])([0-9])([0-9]{2})\s*", text, re.IGNORECASE)
    if match is None:
        raise InputError(
            msg(
                "A NACA name has four digits, such as 4412: the camber in per cent, its place in "
                "tenths of the chord, and the thickness in per cent."
            )
        )
    camber, position, thickness = (int(digits) for digits in match.groups())
    if camber and not position:
        raise InputError(msg("The second digit, the place of the camber, must be from 1 to 9."))
    if not 1 <= thickness <= 45:
        raise InputError(msg("The last two digits, the thickness, must be from 01 to 45."))
    # not translated: stored in the project
    return Airfoil(
        name="NACA " + "".join(match.groups()),
        source="Outline from the NACA four-digit equations.",
        outline=outline_of(*naca_four_digit(camber / 100, position / 10, thickness / 100)),
    )


def plate_shape(camber: float, thickness: float) -> Airfoil:
    """An airfoil with no polars yet: a bent sheet, with the drag allowance of a sheet blade."""
    # not translated: stored in the project
    return Airfoil(
        name=f"Plate {100 * camber:.4g} %",
        source=f"Outline of a circular arc, {100 * thickness:.3g} % thick.",
        drag_allowance=SheetBlade().drag_allowance,
        outline=outline_of(*plate_outline(camber, thickness)),
    )


def catalogue_shape(key: str) -> Airfoil:
    """An airfoil with no polars yet, from AeroSandbox's catalogue."""
    # not translated: stored in the project
    return Airfoil(
        name=key.upper(),
        source=f"Outline from {key}.dat in AeroSandbox's catalogue.",
        outline=outline_of(*catalogue_outline(key)),
    )
