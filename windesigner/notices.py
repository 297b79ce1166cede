"""What a check has to say, with the edits that would cure it."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.text.message import Message, Text, msg
from windesigner.text.units import english

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")


@dataclass(frozen=True)
class Remedy:
    """An edit: new values by their paths in the project, which are applied as one undo step.

    A `partial` one mends one of several things that its notice names, so the notice may stay.
    It `mends` the parts of these ids, if the loads of the changed design leave them their reserve.
    """

    label: Message  # on its button: "Use plates of 8 mm"
    changes: Mapping[str, object] = dataclasses.field(hash=False)
    aside: Text = ""  # what else it does, or what it leaves to the builder
    partial: bool = False
    mends: tuple[str, ...] = ()


Ladder = Callable[[Project, Job], Iterable[Remedy]]
"""Ever larger steps along one way to a cure. It is called only when remedies are wanted."""


@dataclass(frozen=True)
class Notice:
    """One entry in Checks.

    An `error` means that a result is missing or the machine should not be built as it is; a
    `warning` is a weakness of the design or a doubtful result; `info` is a limit of the method.
    `danger` marks what can wreck the machine or hurt someone, which Checks puts first.
    One that `masks` keeps other checks from running, so its cure may uncover their errors.

    Each of `remedies` is another way to cure it. They are proposals: `analysis/remedies.py` solves
    the design with each, and offers only one that works, which of a ladder is the first.
    """

    code: str
    severity: Severity
    field: str
    title: Message  # a few words with no full stop
    explanation: Text  # whole sentences that need no title: what is wrong, and what to do
    _: KW_ONLY
    danger: bool = False
    masks: bool = False
    pieces: tuple[str, ...] = ()  # the ids of those in the assembly that it is about
    remedies: tuple[Remedy | Ladder, ...] = dataclasses.field(default=(), compare=False)

    @property
    def key(self) -> tuple[str, str]:
        """What makes it the same notice after an edit. A design has each once."""
        return self.code, self.field

    @property
    def heading(self) -> Message:
        """The title as Checks shows it."""
        return msg("Danger: {title}", title=self.title) if self.danger else self.title

    @property
    def message(self) -> str:
        """The explanation in English and metric units, for programs."""
        return english(self.explanation)

    @property
    def text(self) -> Text:
        """The explanation as a list of warnings shows it."""
        if self.danger:
            return msg("Danger: {explanation}", explanation=self.explanation)
        return self.explanation

    @property
    def rank(self) -> tuple[bool, int]:
        """Sorts the gravest first."""
        return not self.danger, SEVERITIES.index(self.severity)


@dataclass(frozen=True)
class Cure:
    """A remedy that was tried and works, with the warnings that it brings in its turn."""

    remedy: Remedy
    brings: tuple[Notice, ...] = ()
