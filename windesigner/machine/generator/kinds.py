"""Chooses among the kinds of generator."""

from typing import assert_never

from windesigner.machine.cache import cached
from windesigner.machine.generator.alternator import UNDRILLED, DiscHoles
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.machine.generator.table import TableGeneratorModel
from windesigner.machine.generator.tracking import TrackingGeneratorModel
from windesigner.model import generator as model
from windesigner.model.stock import METRIC_STOCK, Stock

__all__ = [
    "AlternatorModel",
    "AnyGeneratorModel",
    "BatteryGeneratorModel",
    "TableGeneratorModel",
    "TrackingGeneratorModel",
    "generator_of",
]

AnyGeneratorModel = (
    BatteryGeneratorModel | AlternatorModel | TableGeneratorModel | TrackingGeneratorModel
)


@cached
def generator_of(
    spec: model.Generator,
    air_c: float = 20.0,
    stock: Stock = METRIC_STOCK,
    holes: DiscHoles = UNDRILLED,
) -> AnyGeneratorModel:
    """A generator, which need not be in a project, in air of this temperature."""
    match spec:
        case model.BatteryGenerator():
            return BatteryGeneratorModel(spec)
        case model.AxialFluxGenerator():
            return AlternatorModel(spec, air_c, stock, holes)
        case model.TableGenerator():
            return TableGeneratorModel(spec)
        case model.TrackingGenerator():
            return TrackingGeneratorModel(spec)
    assert_never(spec)
