"""All in the views that differs between the kinds of rotor, and the choice among them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from windesigner.analysis.strength.blade import BladeLoads
from windesigner.analysis.strength.check import Strength
from windesigner.analysis.strength.darrieus import HoopLoads
from windesigner.machine.darrieus import Darrieus
from windesigner.machine.machine import Machine
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.machine.tower import Tower
from windesigner.model.fields import Part
from windesigner.text.message import Message, msg, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import Chart
from windesigner.views.darrieus import charts as darrieus_charts
from windesigner.views.darrieus import methods as darrieus_methods
from windesigner.views.darrieus import tables as darrieus_tables
from windesigner.views.drawing import Item, Shape, arc, shape
from windesigner.views.rotor import charts as rotor_charts
from windesigner.views.rotor import methods as rotor_methods
from windesigner.views.rotor import tables as rotor_tables
from windesigner.views.strength.blade_charts import cantilever_charts, hoop_charts


@dataclass(frozen=True)
class HorizontalViews:
    rotor: HorizontalAxisRotor

    charts = staticmethod(rotor_charts.charts)
    tables = staticmethod(rotor_tables.tables)
    methods = staticmethod(rotor_methods.methods)
    stress_methods = staticmethod(rotor_methods.stress_methods)

    def stress_charts(self, strength: Strength) -> Iterator[Chart]:
        assert isinstance(strength.blade, BladeLoads)
        return cantilever_charts(strength, strength.blade)

    def outline(self, x: float, y: float) -> list[Item]:
        """From upwind, with its middle at a point."""
        rotor = self.rotor
        angles = np.pi / 2 + 2 * np.pi * np.arange(rotor.blades) / rotor.blades + 0.3
        tips = np.column_stack([np.cos(angles), np.sin(angles)]) * rotor.radius_m + (x, y)
        return [Shape(arc((x, y), rotor.radius_m), "ghost"), *(shape((x, y), t) for t in tips)]

    def mast_top_m(self, tower: Tower) -> float:
        """How high the tower's pipe is drawn."""
        return tower.pipe_top_m

    def in_words(self) -> Message:
        """Its kind and its size."""
        spec = self.rotor.spec
        return plural(
            "{kind}, {diameter} in diameter, with {count} blade",
            "{kind}, {diameter} in diameter, with {count} blades",
            spec.blades,
            kind=spec.title,
            diameter=Q.LENGTH.of(2 * spec.radius_m),
        )

    def parts(self) -> list[tuple[Message, Part]]:
        """Those of its parts that come in kinds, each with its label."""
        return [(msg("Blades"), self.rotor.spec.blade)]


@dataclass(frozen=True)
class DarrieusViews:
    rotor: Darrieus

    charts = staticmethod(darrieus_charts.charts)
    tables = staticmethod(darrieus_tables.tables)
    methods = staticmethod(darrieus_methods.methods)
    stress_methods = staticmethod(darrieus_methods.stress_methods)

    def stress_charts(self, strength: Strength) -> Iterator[Chart]:
        assert isinstance(strength.blade, HoopLoads)
        return hoop_charts(strength, strength.blade)

    def outline(self, x: float, y: float) -> list[Item]:
        rotor, up = self.rotor, np.linspace(-1, 1, 21)
        blade = np.column_stack([rotor.curve.radius_at(up), up * rotor.reach_m])
        blades = [Shape(blade * (side, 1) + (x, y)) for side in (-1, 1)]
        arms = shape((x - rotor.radius_m, y), (x + rotor.radius_m, y), style="thin")
        shaft = shape((x, y), (x, y + rotor.reach_m))
        return [shaft, arms, *blades] if rotor.spec.shape == "straight" else [shaft, *blades]

    def mast_top_m(self, tower: Tower) -> float:
        """The shaft carries the pipe on, up to the middle of the rotor."""
        return tower.height_m

    def in_words(self) -> Message:
        spec = self.rotor.spec
        return plural(
            "{kind}, {diameter} in diameter and {height} high, with {count} blade",
            "{kind}, {diameter} in diameter and {height} high, with {count} blades",
            spec.blades,
            kind=spec.title,
            diameter=Q.LENGTH.of(2 * spec.radius_m),
            height=Q.LENGTH.of(spec.height_m),
        )

    def parts(self) -> list[tuple[Message, Part]]:
        return []


def rotor_views(machine: Machine) -> HorizontalViews | DarrieusViews:
    """The rotor's own charts, tables and methods, and what it adds to those of other topics."""
    match rotor := machine.rotor:
        case HorizontalAxisRotor():
            return HorizontalViews(rotor)
        case Darrieus():
            return DarrieusViews(rotor)
    assert_never(rotor)
