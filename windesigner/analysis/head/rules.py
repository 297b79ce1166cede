"""What the analyses ask of each kind of head."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from windesigner.analysis.head.goal import Goal
from windesigner.analysis.head.solution import HeadSolution
from windesigner.machine.head.assembly import HeadAssembly
from windesigner.model.head import Head
from windesigner.notices import Notice

H_co = TypeVar("H_co", bound=HeadAssembly[Head], covariant=True)
Advice = tuple[str, str]  # a field, and how to change it


@dataclass(frozen=True)
class HeadRules(ABC, Generic[H_co]):
    """The checks, advice and sizing of one kind of head."""

    head: H_co
    short_of_square: ClassVar[Advice]  # for a head that turns past 90°
    more_lever: ClassVar[str] = "A larger eccentricity"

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
    def trim(self, factor: float) -> str:
        """How to make the moment of its weight so many times as large, as part of a sentence."""

    @property
    @abstractmethod
    def off_the_stop(self) -> Advice | None:
        """How to let a vane that lies on its stop go further, if it can."""

    @abstractmethod
    def sized(self, goal: Goal) -> H_co:
        """A head of these proportions that meets the goal."""


Rules = HeadRules[HeadAssembly[Head]]
