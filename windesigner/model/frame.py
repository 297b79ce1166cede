"""What joins the shaft to the tower.

A size that is left empty follows from the rotor and the stock; `machine.frame` has the rules.
"""

from typing import Any, ClassVar

from windesigner.model.fields import Nature, Part, number
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q


def _size(label: Text, help: Text, most_m: float, *, advanced: bool = True) -> Any:
    options: Any = {"blank": msg("to suit the rotor"), "advanced": advanced}
    return number(None, label, Q.SIZE, help, ge=0.001, le=most_m, **options)


class Frame(Part):
    """The welded part of the head, which turns on the tower's top."""

    nature: ClassVar[Nature] = "built"
    yaw_pipe_diameter_m: float | None = _size(
        msg("Yaw pipe diameter"),
        msg("Outside diameter of the pipe that slips over the stub on the tower's top."),
        10,
        advanced=False,
    )
    yaw_pipe_length_m: float | None = _size(
        msg("Yaw pipe length"),
        msg("A longer pipe turns more freely under the rotor's thrust."),
        50,
    )
    plate_thickness_m: float | None = _size(
        msg("Plate thickness"), msg("Of the caps, the hinge's web and the stops."), 2
    )
