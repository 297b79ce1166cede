"""The dialog that sizes a head for a furling wind."""

import math
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve_steady, with_band
from windesigner.analysis.head.edges import LATE_M_S
from windesigner.analysis.head.pose import pose_at
from windesigner.analysis.head.sizing import size_head
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.model.fields import Part, choice, flag, kinds_of, number, specs_of
from windesigner.model.head import Head
from windesigner.model.materials import MATERIALS, material_key
from windesigner.model.paths import walk, with_value
from windesigner.model.project import Project
from windesigner.physics.head.ideal_furling import RATED_YAW_DEG
from windesigner.text.message import Text, mid_sentence, msg, sentences
from windesigner.text.numbers import NO_VALUE
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.language import tr
from windesigner.ui.widgets.labels import field_label
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import GREY, Series
from windesigner.views.head.furling_charts import calculated_series, marker, yaw_chart
from windesigner.views.head.kinds import look_of
from windesigner.views.head.sketch import sheet_name
from windesigner.views.table import Column, Table, Value

_NOTABLY_EARLIER = 0.9  # than rounding to a stock sheet would make it


class HeadWishes(Part):
    """What the head is to do, and what it is to be made of."""

    head_kind: str = choice(
        "side_vane",
        msg("Kind of head"),
        msg("The side vane is Kragten's; the tail is what most home builders use."),
        {kind: each.title for kind, each in kinds_of(Project, "head").items()},
    )
    rated_wind_m_s: float = number(
        10.0,
        msg("Furling wind"),
        Q.WIND_SPEED,
        msg("The wind in which the rotor is to have turned away by the angle below."),
        ge=1,
        le=40,
        usual=(8, 13),
    )
    yaw_deg: float = number(
        RATED_YAW_DEG,
        msg("Yaw δ in that wind"),
        Q.ANGLE,
        msg("From about 30° on, by Kragten, speed and thrust hardly rise."),
        ge=5,
        le=75,
        usual=(25, 45),
    )
    material: str = choice(
        "plywood",
        msg("Vane material"),
        msg("What the vane is cut from."),
        {key: each.name for key, each in MATERIALS.items()},
    )
    stock: bool = flag(
        True,
        msg("Round to a stock thickness"),
        msg("Otherwise the side vane gets the exact thickness."),
    )
    protect: bool = flag(
        True,
        msg("Protect at the late edge"),
        msg(
            "Furl earlier than asked if the band's late edge would lie beyond {late}.",
            late=Q.WIND_SPEED.of(LATE_M_S, "g"),
        ),
    )
    keep_dimensions: bool = flag(
        False,
        msg("Keep the present dimensions"),
        msg("Change only the vane's sheet, and a tail's hinge tilt and ballast."),
    )


def sizing_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    """The dialog, with the present head's kind, material and furling wind filled in."""
    wishes, results = HeadWishes(), context.results
    if head := context.project.head:
        rated = results.furling.rated_wind_m_s if results and results.furling else math.nan
        wishes = HeadWishes(
            head_kind=head.kind,
            material=material_key(head.vane_density_kg_m3) or wishes.material,
            rated_wind_m_s=round(rated, 1) if 1 <= rated <= LATE_M_S else wishes.rated_wind_m_s,
        )
    intro = msg(
        "Finds the eccentricity, arm and vane that face the rotor into a light wind, and the "
        "weight that lets it turn away by the furling wind. A fixed tail is sized only to follow "
        "the wind. Pipes are scaled from other machines: see the Strength tab."
    )

    return ToolDialog(context, parent, tr("Size the head"), wishes, _propose, intro=intro)


def _propose(project: Project, wishes: HeadWishes, job: Job) -> Proposal:
    present = solve_steady(project)
    before = present.furling
    job.report(0.3, msg("Sizing"))
    head = size_head(
        project,
        wishes.head_kind,
        wishes.rated_wind_m_s,
        yaw_deg=wishes.yaw_deg,
        material=wishes.material,
        stock=wishes.stock,
        keep_dimensions=wishes.keep_dimensions,
        protect=wishes.protect,
        own=present.loads.own if present.loads else None,
    )
    job.report(0.7, msg("Checking"))
    sized = with_value(project, "head", head)
    results = with_band(solve_steady(sized))
    assert results.furling and results.band
    chart = yaw_chart(results.furling, wishes.rated_wind_m_s, results.band)
    series = [each for each in chart.series if each.style == "band"]
    series += calculated_series(results.furling, results.furling.calculated.curve.yaw_deg)
    if before:
        curve = before.calculated.curve
        series.insert(0, Series(msg("Present head"), curve.wind_m_s, curve.yaw_deg, "line", GREY))
    wish = replace(
        marker(wishes.rated_wind_m_s, wishes.yaw_deg), label=msg("Wanted"), in_legend=True
    )

    if results.furling.head.furls:
        series.append(wish)
    found = sorted((*results.warnings, *results.band.warnings), key=lambda notice: notice.rank)
    warnings = (n for n in found if n.field.startswith("head") and n.severity != "info")
    pictures = (
        replace(chart, series=tuple(series)),
        look_of(results.furling.head).top_view(
            pose_at(results.furling, wishes.rated_wind_m_s), True
        ),
    )
    return Proposal(
        sized,
        _summary(wishes, results),
        pictures,
        (_changes(project.head, head),),
        tuple(warnings),
    )


def _summary(wishes: HeadWishes, results: Results) -> Text:
    assert results.furling and results.loads and results.band
    head, solution, loads = results.furling.head, results.furling.calculated, results.loads
    vane = msg(
        "Vane: {thickness} {material}.",
        thickness=Q.SIZE.of(head.spec.vane_thickness_m, 3),
        material=mid_sentence(sheet_name(head.spec)),
    )
    off = Q.ANGLE.of(abs(solution.light_air_yaw_deg), ".1f")
    worst = msg(
        "In steady winds the thrust reaches {thrust}, and the speed {speed}.",
        thrust=Q.FORCE.of(loads.worst_thrust_n, 3),
        speed=Q.RPM.of(loads.worst_rpm, 3),
    )
    if not head.furls:
        return sentences(
            vane, msg("The head stands {off} off a light wind and never furls.", off=off), worst
        )
    reached_m_s = solution.wind_at(wishes.yaw_deg)
    early = wishes.protect and reached_m_s < _NOTABLY_EARLIER * wishes.rated_wind_m_s
    return sentences(
        vane,
        msg(
            "The head stands {off} off a light wind and has turned {yaw} at {wind}.",
            off=off,
            yaw=Q.ANGLE.of(wishes.yaw_deg, "g"),
            wind=Q.WIND_SPEED.of(reached_m_s, 3),
        ),
        msg("That is earlier than asked so that it protects at the late edge.") if early else "",
        msg(
            "The late edge reaches 30° at {wind}.", wind=Q.WIND_SPEED.of(results.band.latest_m_s, 3)
        ),
        worst,
    )


def _changes(before: Head | None, after: Head) -> Table:
    """Every dimension of the new head, beside what it was."""

    def dimensions(head: Head | None) -> dict[str, Value]:
        return {
            path: Value(value, spec.quantity)
            for path, spec, value in (walk(head) if head else ())
            if isinstance(value, float) and spec.quantity and not spec.advanced
            if not path.startswith("estimate")
        }

    old = dimensions(before if before and before.kind == after.kind else None)
    new, specs = dimensions(after), specs_of(type(after))
    groups = [specs[path].group if path in specs else msg("Arm") for path in new]
    columns = (
        Column(msg("Part"), groups),
        Column(msg("Dimension"), [field_label(after, path) for path in new]),
        Column(msg("Now"), [old.get(path, NO_VALUE) for path in new]),
        Column(msg("Proposed"), list(new.values())),
    )
    return Table("head.sizing", msg("Dimensions"), columns)
