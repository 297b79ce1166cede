"""The dialog that fits volts per rpm to open-circuit readings."""

import numpy as np
from PySide6.QtWidgets import QWidget

from windesigner.analysis.generator.open_circuit import fit_open_circuit
from windesigner.jobs import Job
from windesigner.machine.generator.battery import BatteryGeneratorModel
from windesigner.model.generator import BatteryGenerator, OpenCircuitTest
from windesigner.model.project import Project
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.widgets.table_editor import TableEditor
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.chart import INK, Axis, Chart, Series


class FitVoltsDialog(ToolDialog):
    """Starts from the readings that the generator was last fitted to."""

    def __init__(self, context: Context, parent: QWidget | None) -> None:
        generator = context.project.generator
        known = isinstance(generator, BatteryGenerator) and generator.open_circuit
        intro = msg(
            "Turn the generator at a few steady speeds with nothing connected, in a lathe or by "
            "hand, and read the voltage. Type or paste the readings."
        )
        test = known or OpenCircuitTest()
        super().__init__(context, parent, msg("Fit volts per rpm"), test, _propose, intro=intro)
        self.table = TableEditor(context, "", ("rpm", "volts"), ordered=False, store=self.store)
        self.side.addWidget(self.table)


def _propose(project: Project, test: OpenCircuitTest, job: Job) -> Proposal:
    if not any(rpm * volts for rpm, volts in zip(test.rpm, test.volts, strict=True)):
        return Proposal(None, msg("Add or paste at least one reading of speed and voltage."))
    fit = fit_open_circuit(project, test)
    generator, ends = fit.generator, np.array([0, 1.05 * fit.rpm.max()])
    chart = Chart(
        "open_circuit",
        msg("Open-circuit voltage"),
        Axis(msg("Generator speed"), Q.RPM, 0),
        Axis(msg("AC between two wires"), Q.VOLTAGE, 0),
        (
            Series(msg("Fit"), ends, generator.volts_per_rpm * ends),
            Series(msg("Readings"), fit.rpm, fit.line_volts, "points", INK),
        ),
    )
    summary = msg(
        "{volts_per_rpm}. It begins to charge a battery of {voltage} at {speed}.",
        volts_per_rpm=Q.VOLTS_PER_RPM.of(generator.volts_per_rpm, "g"),
        voltage=Q.VOLTAGE.of(generator.battery_voltage_v, "g"),
        speed=Q.RPM.of(BatteryGeneratorModel(generator).circuit.cut_in_rpm, ".0f"),
    )
    return Proposal(fit.project, summary, (chart,), warnings=fit.warnings)
