"""The design as it now is, in a title and a few sentences."""

import re

from windesigner.analysis.results import Results
from windesigner.model.fields import Part, specs_of
from windesigner.model.project import Project
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import METRIC, counted

# Earlier versions of File > New wrote figures into the name and the notes, where they go stale.
_MADE_NAME = re.compile(r"New [\d.]+ m windmill")
_MADE_NOTES = re.compile(
    r"\AMade by File > New: \d+ blades for .*? has not been checked\.\s*", re.DOTALL
)


def name_of(project: Project) -> str:
    """The user's name for the design."""
    return "Windmill" if _MADE_NAME.fullmatch(project.name) else project.name


def notes_of(project: Project) -> str:
    """The user's own notes."""
    return _MADE_NOTES.sub("", project.notes)


def part_title(label: str, part: Part) -> str:
    """A part's label with its kind: "Head: hinged side vane"."""
    return f"{label}: {part.title[0].lower()}{part.title[1:]}" if part.title else label


def description(results: Results) -> str:
    """The rotor's size and the kind of each part that is analysed."""
    project, machine = results.project, results.machine
    rotor, across = project.rotor, METRIC.text(2 * project.rotor.radius_m, Q.LENGTH)
    blades = counted(rotor.blades, "blade")
    if machine.hub:
        sentences = [f"{rotor.title}, {across} in diameter, with {blades}"]
        sentences.append(part_title("Blades", machine.horizontal.spec.blade))
        parts = ["head", "generator", "site"]
    else:  # it takes the wind from any side, so a head that the project still holds is not used
        high = METRIC.text(machine.darrieus.spec.height_m, Q.LENGTH)
        sentences = [f"{rotor.title}, {across} in diameter and {high} high, with {blades}"]
        parts = ["generator", "site"]
    for name in parts:
        part, spec = getattr(project, name), specs_of(Project)[name]
        sentences.append(part_title(spec.label, part) if part else spec.blank)
    if project.tower:
        sentences.append(part_title("Tower", project.tower))
    return ". ".join(sentences) + "."
