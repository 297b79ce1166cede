"""What a blade design would give, beside the rotor that it would replace."""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.rotor.blade_checks import check_blade
from windesigner.analysis.rotor.curves import calculated_curves
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.drawing import Drawing, Handle
from windesigner.views.rotor.blade_charts import shape_charts
from windesigner.views.rotor.drawings import plan_view, section_view
from windesigner.views.rotor.tables import geometry_table, theory_table
from windesigner.views.table import Table


@dataclass(frozen=True, eq=False)
class BladePreview:
    summary: Text
    pictures: tuple[Chart | Drawing, ...]
    tables: tuple[Table, ...]
    warnings: tuple[Notice, ...]
    design_cp: float


def preview_blade(before: Project, after: Project) -> BladePreview:
    """The new blade, judged by blade element momentum and by KD 617's check."""
    machine = resolve(after)
    old, new = calculated_curves(resolve(before)), calculated_curves(machine)
    checks, rotor = check_blade(machine, new), machine.horizontal
    ratio, wind_m_s = checks.design_tip_speed_ratio, after.analysis.wind_speed_m_s
    design_cp = ratio * float(checks.design_flow.cq[0])
    power_w = design_cp * machine.air.density_kg_m3 / 2 * wind_m_s**3 * new.swept_area_m2
    rpm = 30 / np.pi * ratio * wind_m_s / rotor.radius_m
    summary = msg(
        "Diameter {diameter}. By blade element momentum, Cp is {design_cp:.3f} at λ {ratio:.3g}: "
        "{power} on the shaft at {rpm} in a wind of {wind}. The starting torque coefficient is "
        "{cq:.4f}.",
        diameter=Q.SIZE.of(2 * rotor.radius_m),
        design_cp=design_cp,
        ratio=ratio,
        power=Q.POWER.of(power_w, 3),
        rpm=Q.RPM.of(rpm, 3),
        wind=Q.WIND_SPEED.of(wind_m_s, 3),
        cq=checks.starting.cq[0],
    )
    power = Chart(
        "preview_cp",
        msg("Power Cp-λ"),
        Axis(msg("Tip speed ratio λ"), low=0.0),
        Axis(msg("Power coefficient Cp"), low=0.0 if new.cp_max > 0 else None),
        (
            Series(msg("New blade"), new.tip_speed_ratio, new.cp),
            Series(msg("Present blade"), old.tip_speed_ratio, old.cp, colour=GREY),
        ),
    )
    angles = next(shape_charts(machine, checks))
    return BladePreview(
        summary,
        (*map(_still, (plan_view(after), section_view(after))), power, angles),
        (geometry_table(rotor), theory_table(rotor, checks)),
        tuple(notice for notice in checks.warnings if notice.severity != "info"),
        design_cp,
    )


def _still(drawing: Drawing) -> Drawing:
    return replace(drawing, items=tuple(i for i in drawing.items if not isinstance(i, Handle)))
