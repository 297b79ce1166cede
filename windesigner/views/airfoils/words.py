"""Short texts that the airfoil charts, tables and editor share."""

from dataclasses import dataclass

from windesigner.analysis.airfoils.use import built_in_id, is_built_in
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.text.numbers import significant

NAME_LENGTH = 22


@dataclass(frozen=True)
class AirfoilWords:
    """What is said of a listed airfoil. The project's own keep what was typed."""

    name: Text
    short_name: Text  # fits a legend
    source: Text


def airfoil_words(project: Project, airfoil: Airfoil) -> AirfoilWords:
    if is_built_in(airfoil) and all(each.name != airfoil.name for each in project.airfoils):
        rotor = resolve(project).horizontal
        for section, (name, source) in zip(rotor.built_in, rotor.built_in_words(), strict=True):
            if built_in_id(section) == airfoil.name:
                return AirfoilWords(msg("{name} (built in)", name=name), name, source)
    return AirfoilWords(airfoil.name, _shortened(airfoil.name), airfoil.source)


def reynolds_text(reynolds: float) -> str:
    """A Reynolds number to three digits, in thousands or millions: "Re 150k", "Re 1.2M"."""
    for size, mark in ((1e6, "M"), (1e3, "k")):
        if reynolds >= size:
            return f"Re {significant(reynolds / size, 3)}{mark}"  # not translated: symbols
    return f"Re {significant(reynolds, 3)}"  # not translated: a symbol


def _shortened(name: str) -> str:
    return name if len(name) <= NAME_LENGTH else name[: NAME_LENGTH - 1] + "…"
