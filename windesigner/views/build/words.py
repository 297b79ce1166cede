"""The design as it now is, in a title and a few sentences."""

import re

from windesigner.analysis.results import Results
from windesigner.model.fields import Part, specs_of
from windesigner.model.project import Project
from windesigner.text.message import Text, mid_sentence, msg, sentences
from windesigner.views.rotor_kinds import rotor_views

# Earlier versions of File > New wrote figures into the name and the notes, where they go stale.
# not translated: they are looked for in saved projects
_MADE_NAME = re.compile(r"New [\d.]+ m windmill")
# not translated: as above
_MADE_NOTES = re.compile(
    r"\AMade by File > New: \d+ blades for .*? has not been checked\.\s*", re.DOTALL
)


def name_of(project: Project) -> Text:
    """The user's name for the design."""
    return msg("Windmill") if _MADE_NAME.fullmatch(project.name) else project.name


def notes_of(project: Project) -> str:
    """The user's own notes."""
    return _MADE_NOTES.sub("", project.notes)


def part_title(label: Text, part: Part) -> Text:
    """A part's label with its kind: "Head: hinged side vane"."""
    return (
        msg("{label}: {kind}", label=label, kind=mid_sentence(part.title)) if part.title else label
    )


def description(results: Results) -> Text:
    """The rotor's size and the kind of each part that is analysed."""
    project, machine = results.project, results.machine
    rotor = rotor_views(machine)
    said: list[Text] = [
        rotor.in_words(),
        *(part_title(label, part) for label, part in rotor.parts()),
    ]
    # A head that the project still holds is not named if the rotor makes no use of it.
    parts = ["head", "generator", "site"] if project.rotor.uses_head else ["generator", "site"]
    for name in parts:
        part, spec = getattr(project, name), specs_of(Project)[name]
        said.append(part_title(spec.label, part) if part else spec.blank)
    if project.tower:
        said.append(part_title(msg("Tower"), project.tower))
    return sentences(*(msg("{statement}.", statement=each) for each in said))
