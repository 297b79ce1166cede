"""What the analyses ask of each kind of head."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Generic, NamedTuple, TypeVar

from windesigner.analysis.head.goal import Goal
from windesigner.analysis.head.solution import HeadSolution
from windesigner.jobs import Job
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.model.head import Head
from windesigner.model.project import Project
from windesigner.notices import Ladder, Notice, Remedy
from windesigner.text.message import Message, Text, msg

H_co = TypeVar("H_co", bound=HeadAssembly[Head], covariant=True)
_LONGER_SHARES = (0.15, 0.3, 0.5, 0.75, 1.0)


class Advice(NamedTuple):
    """A field, sentences on how to change it, and the edits that do so."""

    field: str
    words: Text
    remedies: tuple[Remedy | Ladder, ...] = ()


@dataclass(frozen=True)
class HeadRules(ABC, Generic[H_co]):
    """The checks, advice and sizing of one kind of head."""

    head: H_co
    short_of_square: ClassVar[Advice]  # for a head that turns past 90°
    more_lever: ClassVar[Message] = msg("A larger eccentricity turns the head further.")

    @abstractmethod
    def notices(self, solution: HeadSolution) -> Iterator[Notice]:
        """What is wrong or doubtful that only this kind can have."""

    @abstractmethod
    def furling_starts_m_s(self, solution: HeadSolution) -> float:
        """The wind in which it starts to turn away; NaN if it never does."""

    @abstractmethod
    def lighter(self, rated_m_s: float) -> Advice:
        """How to make it furl earlier."""

    @abstractmethod
    def trim(self, factor: float) -> Message:
        """How to make the moment of its weight so many times as large. It has no full stop."""

    @property
    @abstractmethod
    def off_the_stop(self) -> Advice | None:
        """How to let a vane that lies on its stop go further, if it can."""

    @abstractmethod
    def longer(self, extra_m: float) -> Remedy:
        """The vane about so much further from the tower, on a longer arm or boom."""

    def further_out(self, project: Project, job: Job) -> Iterator[Remedy]:
        """A ladder of ever longer arms or booms."""
        return (self.longer(share * self.head.spec.vane_radius_m) for share in _LONGER_SHARES)

    @abstractmethod
    def sized(self, goal: Goal) -> H_co:
        """A head of these proportions that meets the goal."""


Rules = HeadRules[HeadAssembly[Head]]
