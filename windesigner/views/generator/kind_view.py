"""What a kind of generator shows of its own."""

from abc import ABC, abstractmethod

from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.text.message import Text
from windesigner.views.chart import Chart
from windesigner.views.drawing import Drawing, Item
from windesigner.views.method import Method
from windesigner.views.table import Table, Value


class KindView(ABC):
    @abstractmethod
    def methods(self) -> tuple[Method, ...]: ...

    @abstractmethod
    def sketch(self) -> list[Item]:
        """What follows the generator in the sketch from rotor to load."""

    def drawings(self) -> tuple[Drawing, ...]:
        """To scale."""
        return ()

    def figures(self) -> tuple[dict[Text, Value], Text]:
        """Further rows for the table of starting and charging, and a note on them."""
        return {}, ""

    def charts(self, points: WorkingPoints) -> tuple[Chart, ...]:
        return ()

    def tables(self, points: WorkingPoints) -> tuple[Table, ...]:
        return ()
