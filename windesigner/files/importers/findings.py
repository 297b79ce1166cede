"""What an import finds: the data, what it must ask, and what it left out."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from windesigner.errors import InputError
from windesigner.files.importers.data import Data
from windesigner.files.reading.sheet import Sheet
from windesigner.jobs import Job
from windesigner.text.quantities import Quantity

Answers = Mapping[str, str | float]

MAX_LISTED_ROWS = 1000


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open: one of `choices`, or with a `quantity` a number.

    `value` is the answer in force. While `is_open`, the import cannot be applied.
    """

    key: str
    label: str
    reason: str
    value: str | float | None
    is_open: bool
    choices: tuple[str, ...] = ()
    quantity: Quantity | None = None


@dataclass(frozen=True)
class LeftOut:
    line: int
    reason: str


@dataclass(eq=False)
class Findings:
    """The outcome of reading one file with the answers given so far. Readers fill it in.

    With a `problem`, nothing can be imported, though `data` may still be worth showing.
    `take_hints` lets a number that the file only hints at stand, for a user who can see it.
    """

    source: str
    answers: Answers = field(default_factory=dict)
    job: Job = field(default_factory=Job)
    take_hints: bool = False
    sheet: Sheet | None = None
    format: str = ""
    data: Data | None = None
    problem: str = ""
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    left_out_count: int = 0

    @property
    def is_complete(self) -> bool:
        is_settled = not any(question.is_open for question in self.questions)
        return self.data is not None and not self.problem and is_settled

    @property
    def summary(self) -> str:
        """One line on what was read."""
        if self.data is None:
            return self.format
        name = getattr(self.data, "name", "")
        return f"{self.format}{f' of {name}' if name else ''}: {self.data.in_words()}"

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def leave_out(self, line: int, reason: str) -> None:
        """Count a row as left out; `line` counts from 1."""
        self.left_out_count += 1
        if len(self.left_out) < MAX_LISTED_ROWS:
            self.left_out.append(LeftOut(int(line), reason))

    def choose(
        self,
        key: str,
        label: str,
        reason: str,
        choices: tuple[str, ...],
        assumed: str | None = None,
        *,
        confirm: bool = False,
    ) -> str:
        """The answer to a choice, or the one `assumed`; with neither, `reason` stops the import.

        With `confirm`, the assumption serves for the preview only.
        """
        answer = self.answers.get(key)
        given = answer if isinstance(answer, str) and answer in choices else None
        value = given or (None if confirm else assumed)
        self._ask(Question(key, label, reason, value, value is None, choices))
        if (chosen := given or assumed) is None:
            raise InputError(reason)
        return chosen

    def ask_number(
        self, key: str, label: str, reason: str, quantity: Quantity, hint: float | None = None
    ) -> float | None:
        """The number that the user gave, in stored units, or None so far."""
        answer = self.answers.get(key, hint if self.take_hints else None)
        value = None if answer is None or isinstance(answer, str) else float(answer)
        self._ask(Question(key, label, reason, value, value is None, (), quantity))
        return value

    def _ask(self, question: Question) -> None:
        if all(asked.key != question.key for asked in self.questions):
            self.questions.append(question)
