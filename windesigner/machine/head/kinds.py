"""Chooses among the kinds of head."""

from typing import assert_never

from windesigner.machine.darrieus import Darrieus
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.machine.rotor.horizontal import HorizontalAxisRotor
from windesigner.model.conditions import Air
from windesigner.model.head import FixedTailHead, Head, HingedTailHead, SideVaneHead

AnyHead = SideVaneAssembly | HingedTailAssembly | FixedTailAssembly


def head_on(spec: Head, rotor: HorizontalAxisRotor | Darrieus, air: Air) -> AnyHead:
    """A head, which need not be in a project. A Darrieus rotor makes no use of one."""
    factor, stock = rotor.self_orienting_factor, rotor.shop.stock_sizes
    setting = rotor.spec.radius_m, factor, rotor.hand > 0, air, stock
    match spec:
        case SideVaneHead():
            return SideVaneAssembly(spec, *setting)
        case HingedTailHead():
            return HingedTailAssembly(spec, *setting)
        case FixedTailHead():
            return FixedTailAssembly(spec, *setting)
    assert_never(spec)
