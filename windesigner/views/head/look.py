"""What the charts, tables and report ask of each kind of head."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from windesigner.analysis.head.pose import HeadPose
from windesigner.machine.head.kinds import AnyHead
from windesigner.text.message import Text, msg
from windesigner.views.drawing import Drawing
from windesigner.views.method import Method
from windesigner.views.table import Value

KD213 = msg("A. Kragten, report KD 213, 2004")
TAIL_SOURCE = msg(
    "Derived for this program, with the square plate data of {kd213}, and Helmbold's lift slope "
    "for other aspect ratios.",
    kd213=KD213,
)

_CALCULATED = msg("Calculated")

View = Callable[[HeadPose | None, bool], Drawing]
"""With no pose, dimensioned for the workshop. With one it is turned, and True adds its forces."""


@dataclass(frozen=True, eq=False)
class HeadLook:
    """The drawings and words of one head."""

    top_view: View
    side_view: View
    method: Method
    vane_name: Text
    angle_name: Text  # of the turn about the hinge
    start_name: Text  # of the wind in which furling starts
    figures: Sequence[tuple[Text, Value]]  # for the summary, beyond those of every head
    has_arm: bool = False  # the wind on its pipes counts
    curve_name: Text = _CALCULATED
    other_model: AnyHead | None = None  # drawn for comparison
    caveat: Text = ""
