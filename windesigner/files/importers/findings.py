"""What an import finds: the data, what it must ask, and what it left out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NoReturn

from windesigner.errors import InputError
from windesigner.files.importers.data import Data
from windesigner.files.reading.sheet import Sheet
from windesigner.jobs import Job
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity

Answers = Mapping[str, str | float]

MAX_LISTED_ROWS = 1000
_ALWAYS_LISTED = 20  # so that a flood of one fault does not hide another


def at_line(line: int | None, reason: Text) -> Text:
    """A reason with its line of the file, if it has one."""
    return reason if line is None else msg("line {line}: {reason}", line=line, reason=reason)


def in_file(name: str, problem: Text) -> Text:
    """A problem with the name of its file, if that has one."""
    return msg("{file}: {problem}", file=name, problem=problem) if name else problem


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open: one of `choices`, or with a `quantity` a number.

    `choices` has the words for each id that is an answer. `value` is the answer in force. While
    `is_open`, the import cannot be applied. What `is_folded` is in no doubt, and is there only to
    be overruled.
    """

    key: str
    label: Text
    reason: Text
    value: str | float | None
    is_open: bool
    choices: Mapping[str, Text] = field(default_factory=dict)
    quantity: Quantity | None = None
    line: int | None = None
    is_folded: bool = False


@dataclass(frozen=True)
class LeftOut:
    line: int
    reason: Text


@dataclass(eq=False)
class Findings:
    """The outcome of reading one file with the answers given so far. Readers fill it in.

    With a `problem`, nothing can be imported, though `data` may still be worth showing.
    `take_hints` lets a number that the file only hints at stand, for a user who can see it.
    The `project`, if there is one, is evidence of what a log can hold.
    """

    source: str
    answers: Answers = field(default_factory=dict)
    job: Job = field(default_factory=Job)
    take_hints: bool = False
    project: Project | None = None
    sheet: Sheet | None = None
    format: Text = ""
    origin: str = ""  # the id of the program or service behind the format, such as `uiuc`
    data: Data | None = None
    problem: Text = ""
    waits_for: str = ""  # the key of a question, if the problem is that it has no answer
    questions: list[Question] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    left_out_count: int = 0
    answered: set[str] = field(default_factory=set)  # the keys of the answers that were taken

    @property
    def is_complete(self) -> bool:
        is_settled = not any(question.is_open for question in self.questions)
        return self.data is not None and not self.problem and is_settled

    @property
    def summary(self) -> Text:
        """One line on what was read."""
        if self.data is None:
            return self.format
        contents = self.data.in_words()
        if name := getattr(self.data, "name", ""):
            return msg(
                "{format} of {name}: {contents}", format=self.format, name=name, contents=contents
            )
        return msg("{format}: {contents}", format=self.format, contents=contents)

    def offers_all(self, key: str) -> bool:
        """Whether a question lists every column, as it must for a user who can pick one."""
        return self.take_hints or key in self.answers

    def note(self, text: Text) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def leave_out(self, line: int, reason: Text) -> None:
        """Count a row as left out; `line` counts from 1."""
        self.left_out_count += 1
        if len(self.left_out) < MAX_LISTED_ROWS:
            self.left_out.append(LeftOut(int(line), reason))

    def leave_out_all(self, indices: Sequence[int], reason: Text) -> None:
        """The same for many rows, by their indices among the lines."""
        room = max(MAX_LISTED_ROWS - len(self.left_out), _ALWAYS_LISTED)
        self.left_out += [LeftOut(int(index) + 1, reason) for index in indices[:room]]
        self.left_out_count += len(indices)

    def choose(
        self,
        key: str,
        label: Text,
        reason: Text,
        choices: Mapping[str, Text] | tuple[str, ...],
        assumed: str | None = None,
        *,
        confirm: bool = False,
        line: int | None = None,
        folded: bool = False,
        aliases: Mapping[str, str] | None = None,
    ) -> str:
        """The id of the answer, or the one `assumed`; with neither, `reason` stops the import.

        Names that are the same in any language may be given as a tuple, and are their own ids.
        With `confirm`, the assumption serves for the preview only. `aliases` are other names
        for the ids.
        """
        answer = self.answers.get(key)
        given = None
        if isinstance(answer, str):
            given = answer if answer in choices else (aliases or {}).get(answer.casefold())
        if given is not None:
            self.answered.add(key)
        chosen = assumed if given is None else given
        value = given if confirm else chosen
        words = {name: name for name in choices} if isinstance(choices, tuple) else choices
        self._ask(Question(key, label, reason, value, value is None, words, None, line, folded))
        if chosen is None:
            self.stop_for(key)
        return chosen

    def ask_number(
        self,
        key: str,
        label: Text,
        reason: Text,
        quantity: Quantity,
        hint: float | None = None,
        *,
        line: int | None = None,
    ) -> float | None:
        """The number that the user gave, in stored units, or None so far."""
        answer = self.answers.get(key, hint if self.take_hints else None)
        value = None if answer is None or isinstance(answer, str) else float(answer)
        if key in self.answers and value is not None:
            self.answered.add(key)
        self._ask(Question(key, label, reason, value, value is None, {}, quantity, line))
        return value

    def stop_for(self, key: str) -> NoReturn:
        """End the reading at a question that was asked, whose reason becomes the problem."""
        self.waits_for = key
        question = next(each for each in self.questions if each.key == key)
        raise InputError(at_line(question.line, question.reason))

    def _ask(self, question: Question) -> None:
        if all(asked.key != question.key for asked in self.questions):
            self.questions.append(question)
