"""The dialog that matches a battery generator to the rotor."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve
from windesigner.analysis.generator.sizing import match_generator
from windesigner.jobs import Job
from windesigner.machine.generator.kinds import generator_of
from windesigner.model.fields import Part, number
from windesigner.model.generator import BatteryLink
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.generator.charts import match_charts
from windesigner.views.generator.drawings import circuit_sketch


class _Battery(Part):
    voltage_v: float = number(
        24.0,
        msg("Battery voltage"),
        Q.VOLTAGE,
        msg("The battery to charge."),
        ge=1,
        le=2000,
        usual=(12, 60),
    )


def match_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    generator = context.project.generator
    battery = _Battery()
    if isinstance(generator, BatteryLink):
        battery = _Battery(voltage_v=generator.battery_voltage_v)
    intro = msg(
        "Finds the volts per rpm, the resistance and the cable of a permanent-magnet generator "
        "that gives the most energy without stalling the rotor or letting it race. The gear, the "
        "sticking torque and the cable's length stay as they are. Wind or buy one to these "
        "figures."
    )
    return ToolDialog(context, parent, msg("Match the generator"), battery, _propose, intro=intro)


def _propose(project: Project, battery: _Battery, job: Job) -> Proposal:
    generator = match_generator(project, battery.voltage_v)
    after = solve(with_value(project, "generator", generator))
    summary: Text = msg(
        "With no site, it is matched for a mean wind of {wind}.", wind=Q.WIND_SPEED.of(5, "g")
    )
    if after.energy and after.energy.kwh_per_year is None:
        summary = ""  # a record of part of a year gives no yearly figure
    elif after.energy and after.energy.kwh_per_year is not None:
        energy, before = Q.ENERGY.of(after.energy.kwh_per_year, ".0f"), solve(project).energy
        summary = msg("It gives {energy} a year.", energy=energy)
        if before and before.kwh_per_year is not None:
            present = Q.ENERGY.bare(before.kwh_per_year, ".0f")
            summary = msg(
                "It gives {energy} a year; the present one gives {present}.",
                energy=energy,
                present=present,
            )
    warnings = after.power_curve.warnings if after.power_curve else ()
    return Proposal(
        after.project,
        summary,
        (circuit_sketch(generator_of(generator)), *match_charts(after)),
        warnings=tuple(n for n in warnings if n.code != "load_disconnected"),
    )
