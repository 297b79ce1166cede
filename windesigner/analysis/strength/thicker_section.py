"""Strengthens a carved blade, which no stock size does, by a thicker airfoil."""

from windesigner.machine.airfoils.library import builtin_airfoil
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor, StationBlade
from windesigner.notices import Remedy
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

# Each with its like of 15 % in place of 12 %, which bears half as much again.
# not translated: the airfoils' names in the library
_THICKER = {"Gö 623": "Gö 711", "Clark Y": "Gö 711", "NACA 4412": "NACA 4415"}
_OUT_TO = 0.75  # of the radius; beyond it the stress is low, and drag costs most


def thicker_section(project: Project) -> Remedy | None:
    """None unless the inner blade is carved to one of the thin built-in airfoils."""
    rotor = project.rotor
    if not (isinstance(rotor, HorizontalRotor) and isinstance(rotor.blade, StationBlade)):
        return None
    stations, reach_m = rotor.blade.stations, _OUT_TO * rotor.radius_m
    thin = stations[0].airfoil
    if thin not in _THICKER:
        return None
    name, airfoils = _THICKER[thin], project.airfoils
    if all(each.name != name for each in airfoils):
        airfoils = *airfoils, builtin_airfoil(name)
    thicker = tuple(
        with_value(each, "airfoil", name) if each.airfoil == thin and each.r_m <= reach_m else each
        for each in stations
    )
    return Remedy(
        msg("Carve the inner blade to {airfoil}", airfoil=name),
        {"airfoils": airfoils, "rotor.blade.stations": thicker},
        msg(
            "Out to {radius}. It changes the rotor's curves a little.",
            radius=Q.SIZE.of(reach_m, ".0f"),
        ),
    )
