"""The dialog that picks the tower's pipe, rope and guy heights."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve
from windesigner.analysis.tower.sizing import size_tower
from windesigner.jobs import Job
from windesigner.model.fields import Part, number
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.tower import GuyedPipe
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.tower.drawings import elevation, raising_view
from windesigner.views.tower.tables import raising_table, reserves_table, sizes_in_words


class _Ground(Part):
    anchor_radius_m: float | None = number(
        None,
        msg("Anchor radius"),
        Q.LENGTH,
        msg("How far from the foot the anchors can go. Further is better for guys and pipe."),
        ge=0.1,
        le=500,
        blank=msg("half the height"),
    )


def size_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    tower = context.project.tower
    ground = _Ground(anchor_radius_m=tower.anchor_radius_m if tower else None)
    intro = msg(
        "Picks the thinnest stock pipe and rope, and the fewest levels of guys, that bear the "
        "storm and the raising. The height and the storm are those of the Site tab. Size it again "
        "after a change to the machine."
    )
    return ToolDialog(context, parent, msg("Size the tower"), ground, _propose, intro=intro)


def _propose(project: Project, ground: _Ground, job: Job) -> Proposal:
    tower = with_value(project.tower or GuyedPipe(), "anchor_radius_m", ground.anchor_radius_m)
    after = solve(size_tower(with_value(project, "tower", tower), job))
    check = after.tower
    assert check is not None
    return Proposal(
        after.project,
        sizes_in_words(check.tower),
        (elevation(check.tower), raising_view(check.tower)),
        (reserves_table(check), raising_table(check.tower)),
        tuple(each for each in check.warnings if each.severity != "info"),
    )
