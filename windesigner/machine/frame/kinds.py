"""Chooses the frame for each kind of head."""

from typing import assert_never

from windesigner.machine.cache import cached_solids
from windesigner.machine.frame.side_vane import SideVaneFrame
from windesigner.machine.frame.tail import FixedTailFrame, HingedTailFrame
from windesigner.machine.generator.cable import Cable
from windesigner.machine.head.fixed_tail import FixedTailAssembly
from windesigner.machine.head.hinged_tail import HingedTailAssembly
from windesigner.machine.head.kinds import AnyHead
from windesigner.machine.head.side_vane import SideVaneAssembly
from windesigner.machine.hub.assembly import HubAssembly
from windesigner.model.frame import Frame

AnyFrame = SideVaneFrame | HingedTailFrame | FixedTailFrame


@cached_solids
def frame_of(
    head: AnyHead, hub: HubAssembly, spec: Frame, cable: Cable | None, padded: bool
) -> AnyFrame:
    """The steelwork that joins a head's vane and a rotor's hub to the tower."""
    match head:
        case SideVaneAssembly():
            return SideVaneFrame(head, hub, spec, cable, padded)
        case HingedTailAssembly():
            return HingedTailFrame(head, hub, spec, cable, padded)
        case FixedTailAssembly():
            return FixedTailFrame(head, hub, spec, cable, padded)
    assert_never(head)
