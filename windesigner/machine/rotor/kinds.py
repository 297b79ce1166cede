"""Chooses among the kinds of blade."""

from typing import assert_never

from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.model.airfoil import Airfoil
from windesigner.model.blade_pipe import PipeBlade
from windesigner.model.rotor import HorizontalRotor, SheetBlade, StationBlade
from windesigner.model.workshop import Workshop

AnyHorizontalAxisRotor = CarvedRotor | SheetRotor | PipeRotor


def horizontal_rotor_of(
    spec: HorizontalRotor, airfoils: tuple[Airfoil, ...] = (), shop: Workshop | None = None
) -> AnyHorizontalAxisRotor:
    """A rotor, which need not be in a project, with the airfoils that it names."""
    shop = shop or Workshop()
    match spec.blade:
        case StationBlade():
            return CarvedRotor(spec, spec.blade, airfoils, shop)
        case SheetBlade():
            return SheetRotor(spec, spec.blade, shop)
        case PipeBlade():
            return PipeRotor(spec, spec.blade, shop)
    assert_never(spec.blade)
