"""Chooses the root for each kind of blade."""

from typing import assert_never

from windesigner.machine.cache import cached
from windesigner.machine.hub.carved import CarvedRoot
from windesigner.machine.hub.choice import flange_of
from windesigner.machine.hub.pipe import PipeRoot
from windesigner.machine.hub.sheet import SheetRoot
from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.hub import Hub

AnyRoot = CarvedRoot | SheetRoot | PipeRoot


@cached
def root_of(rotor: AnyHorizontalAxisRotor, spec: Hub, on_motor: bool = False) -> AnyRoot:
    """The root of a rotor's blades, made from the stock of its workshop."""
    stock = rotor.shop.stock_sizes
    flange = flange_of(spec, rotor.radius_m, stock, on_motor)
    match rotor:
        case CarvedRotor():
            return CarvedRoot(rotor, spec, flange, stock)
        case SheetRotor():
            return SheetRoot(rotor, spec, flange, stock)
        case PipeRotor():
            return PipeRoot(rotor, spec, flange, stock)
    assert_never(rotor)
