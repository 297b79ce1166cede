"""Chooses what is shown of each kind of generator."""

from typing import assert_never

from windesigner.machine.generator import kinds
from windesigner.views.generator.alternator import AlternatorView
from windesigner.views.generator.battery import BatteryView
from windesigner.views.generator.kind_view import KindView
from windesigner.views.generator.plain_kinds import TableView, TrackingView


def view_of(generator: kinds.AnyGeneratorModel) -> KindView:
    match generator:
        case kinds.BatteryGeneratorModel():
            return BatteryView(generator)
        case kinds.AlternatorModel():
            return AlternatorView(generator)
        case kinds.TableGeneratorModel():
            return TableView(generator)
        case kinds.TrackingGeneratorModel():
            return TrackingView(generator)
    assert_never(generator)
