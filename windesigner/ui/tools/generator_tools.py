"""The dialogs that design an alternator, correct it by a test coil, and describe a motor."""

from PySide6.QtWidgets import QWidget

from windesigner.analysis.chain import solve
from windesigner.analysis.generator.alternator_design import design_alternator, usual_wishes
from windesigner.analysis.generator.motor import motor_generator
from windesigner.analysis.generator.power_curve import STANDARD_WIND_M_S
from windesigner.analysis.generator.rewinding import coil_volts, corrected_by_test_coil
from windesigner.analysis.results import Results
from windesigner.jobs import Job
from windesigner.machine.generator.alternator import Alternator
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.model.alternator import AlternatorWishes, CoilTest
from windesigner.model.generator import AxialFluxGenerator
from windesigner.model.motor import MotorReadings
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.notices import Notice
from windesigner.text.message import Field, Message, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.ui.context import Context
from windesigner.ui.widgets.tool_dialog import Proposal, ToolDialog
from windesigner.views.generator.alternator import heat_chart
from windesigner.views.generator.alternator_drawings import face_view
from windesigner.views.generator.charts import match_charts
from windesigner.views.generator.design_tables import motor_table, sizes_table
from windesigner.views.generator.words import wire_words


def design_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    intro = msg(
        "Give the magnets that you have or can buy. It finds the poles, discs, turns and stock "
        "wire for the most energy from this rotor with a stator that stays cool in a gale."
    )
    wishes = usual_wishes(context.project)
    return ToolDialog(context, parent, msg("Design the alternator"), wishes, _design, intro=intro)


def coil_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    generator = context.project.generator
    assert isinstance(generator, AxialFluxGenerator)
    intro = msg(
        "Wind one coil. Hold it in the middle of the gap between the finished discs, on a board, "
        "turn them steadily and read its voltage. That corrects the turns of the others."
    )
    test = CoilTest(turns=generator.turns)
    return ToolDialog(context, parent, msg("Test coil"), test, _correct, intro=intro)


def motor_dialog(context: Context, parent: QWidget | None) -> ToolDialog:
    intro = msg("For a motor with permanent magnets. Replace these examples by your own readings.")
    readings = MotorReadings(
        battery_voltage_v=getattr(context.project.generator, "battery_voltage_v", 12.0)
    )
    return ToolDialog(context, parent, msg("A motor as generator"), readings, _motor, intro=intro)


def _on_the_generator(results: Results) -> tuple[Notice, ...]:
    """What is amiss with the generator and its match, apart from what holds for any."""
    return tuple(
        each
        for each in results.warnings
        if each.field.startswith("generator")
        and each.severity != "info"
        and each.code not in ("load_disconnected", "short_brake")
    )


def _yield_words(results: Results) -> Message:
    power, energy = results.power_curve, results.energy
    assert power is not None
    if not power.rated_power_w > 0:
        return msg("On this rotor it never charges.")
    gives: dict[str, Field] = {
        "charge": Q.WIND_SPEED.of(power.charging_wind_m_s, ".1f"),
        "power": Q.POWER.of(power.power_at_11_w, ".0f"),
        "wind": Q.WIND_SPEED.of(STANDARD_WIND_M_S, "g"),
    }
    if energy and energy.kwh_per_year is not None:
        return msg(
            "It charges from {charge}, and gives {power} at {wind} and {energy} a year.",
            energy=Q.ENERGY.of(energy.kwh_per_year, ".0f"),
            **gives,
        )
    return msg("It charges from {charge}, and gives {power} at {wind}.", **gives)


def _design(project: Project, wishes: AlternatorWishes, job: Job) -> Proposal:
    design = design_alternator(project, wishes, job)
    after = solve(with_value(project, "generator", design.generator))
    generator, spec = after.machine.generator, design.generator
    assert isinstance(generator, AlternatorModel) and after.power_curve
    made = generator.alternator
    summary = sentences(
        plural(
            "{count} magnet on a disc diameter of {diameter}.",
            "{count} magnets on a disc diameter of {diameter}.",
            made.magnet_discs * spec.poles,
            diameter=Q.SIZE.of(2 * made.disc_radius_m, ".0f"),
        ),
        plural(
            "{coils} coils of {count} turn of {wire}.",
            "{coils} coils of {count} turns of {wire}.",
            spec.turns,
            coils=spec.coil_count,
            wire=wire_words(made),
        ),
        msg(
            "It needs a resistor of {resistance}.",
            resistance=Q.RESISTANCE.of(generator.resistor_ohm, "g"),
        )
        if generator.resistor_ohm
        else "",
        _yield_words(after),
    )
    heat = heat_chart(generator, after.power_curve.fine)
    tables = (sizes_table(design),)
    warnings = design.warnings or _on_the_generator(after)
    return Proposal(after.project, summary, (face_view(made), heat), tables, warnings)


def _correct(project: Project, test: CoilTest, job: Job) -> Proposal:
    before = project.generator
    assert isinstance(before, AxialFluxGenerator)
    if test.volts is None:
        expected = coil_volts(Alternator(before), test.turns, test.rpm)
        return Proposal(
            None,
            msg(
                "It should read {expected}. Type what it does read.",
                expected=Q.VOLTAGE.of(expected, 3),
            ),
        )
    found = corrected_by_test_coil(before, test)
    after, spec = solve(with_value(project, "generator", found.generator)), found.generator
    summary = sentences(
        msg(
            "The coil gives {share} of the {expected} of the drawing.",
            share=Q.FRACTION.of(spec.test_coil_factor, ".0f"),
            expected=Q.VOLTAGE.of(found.expected_v, 3),
        ),
        plural(
            "Wind {count} turn of {wire}, in place of {old_turns} of {old_wire}.",
            "Wind {count} turns of {wire}, in place of {old_turns} of {old_wire}.",
            spec.turns,
            wire=wire_words(Alternator(spec)),
            old_turns=before.turns,
            old_wire=wire_words(Alternator(before)),
        )
        if test.correct_turns
        else "",
        _yield_words(after),
    )
    return Proposal(after.project, summary, match_charts(after), (), _on_the_generator(after))


def _motor(project: Project, readings: MotorReadings, job: Job) -> Proposal:
    motor = motor_generator(readings, project.generator)
    after = solve(with_value(project, "generator", motor.generator))
    assert after.line and after.loads
    generator, fastest = after.line.drive.generator, after.loads.top_rpm
    summary = sentences(
        msg(
            "To reach {voltage} the rotor must turn at {speed}; its top speed is {top_speed}.",
            voltage=Q.VOLTAGE.of(readings.battery_voltage_v, "g"),
            speed=Q.RPM.of(generator.cut_in_rpm, ".0f"),
            top_speed=Q.RPM.of(fastest, 3),
        ),
        _yield_words(after),
    )
    tables, warnings = (motor_table(motor.generator),), _on_the_generator(after) + motor.warnings
    return Proposal(after.project, summary, match_charts(after), tables, warnings)
