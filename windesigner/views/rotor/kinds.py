"""Chooses the views of a kind of blade."""

from typing import assert_never

from windesigner.machine.rotor.carved import CarvedRotor
from windesigner.machine.rotor.kinds import AnyHorizontalAxisRotor
from windesigner.machine.rotor.pipe import PipeRotor
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.views.rotor.carved import CarvedViews
from windesigner.views.rotor.pipe import PipeViews
from windesigner.views.rotor.sheet import SheetViews


def views_of(rotor: AnyHorizontalAxisRotor) -> CarvedViews | SheetViews | PipeViews:
    """What the kind adds to the plan, the sections, the table of stations and the methods."""
    match rotor:
        case CarvedRotor():
            return CarvedViews(rotor)
        case SheetRotor():
            return SheetViews(rotor)
        case PipeRotor():
            return PipeViews(rotor)
    assert_never(rotor)
