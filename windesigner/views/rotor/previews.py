"""What a blade design would give, beside the rotor that it would replace."""

from dataclasses import dataclass, replace

import numpy as np

from windesigner.analysis.rotor.blade_checks import check_blade
from windesigner.analysis.rotor.curves import calculated_curves
from windesigner.machine.machine import resolve
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import Units
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.drawing import Drawing, Handle
from windesigner.views.rotor.blade_charts import shape_charts
from windesigner.views.rotor.drawings import plan_view, section_view
from windesigner.views.rotor.tables import geometry_table, theory_table
from windesigner.views.table import Table


@dataclass(frozen=True, eq=False)
class BladePreview:
    summary: str
    pictures: tuple[Chart | Drawing, ...]
    tables: tuple[Table, ...]
    warnings: tuple[Notice, ...]
    design_cp: float


def preview_blade(before: Project, after: Project, units: Units) -> BladePreview:
    """The new blade, judged by blade element momentum and by KD 617's check."""
    machine = resolve(after)
    old, new = calculated_curves(resolve(before)), calculated_curves(machine)
    checks, rotor = check_blade(machine, new), machine.horizontal
    ratio, wind_m_s = checks.design_tip_speed_ratio, after.analysis.wind_speed_m_s
    design_cp = ratio * float(checks.design_flow.cq[0])
    power_w = design_cp * machine.air.density_kg_m3 / 2 * wind_m_s**3 * new.swept_area_m2
    rpm = 30 / np.pi * ratio * wind_m_s / rotor.radius_m
    summary = (
        f"Diameter {units.text(2 * rotor.radius_m, Q.SIZE)}. By blade element momentum, Cp is "
        f"{design_cp:.3f} at λ {ratio:.3g}: {units.text(power_w, Q.POWER, 3)} on the shaft at "
        f"{units.text(rpm, Q.RPM, 3)} in a wind of {units.text(wind_m_s, Q.WIND_SPEED, 3)}. "
        f"The starting torque coefficient is {checks.starting.cq[0]:.4f}."
    )
    power = Chart(
        "preview_cp",
        "Power Cp-λ",
        Axis("Tip speed ratio λ", low=0.0),
        Axis("Power coefficient Cp", low=0.0 if new.cp_max > 0 else None),
        (
            Series("New blade", new.tip_speed_ratio, new.cp),
            Series("Present blade", old.tip_speed_ratio, old.cp, colour=GREY),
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
