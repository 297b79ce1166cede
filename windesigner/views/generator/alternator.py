"""What is shown of an axial-flux alternator."""

from dataclasses import dataclass

import numpy as np

from windesigner.analysis.generator.alternator_checks import HOT_STATOR_C
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.machine.generator.alternator import FERRITE
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.physics.generator.bridge_table import HOTTEST_C
from windesigner.physics.generator.magnet_field import ORDERS
from windesigner.text.message import Text, msg, plural
from windesigner.text.quantities import Quantity as Q
from windesigner.views.chart import GREY, Axis, Chart, Series
from windesigner.views.drawing import Drawing, Item
from windesigner.views.generator.alternator_drawings import face_view, section_view
from windesigner.views.generator.battery import STEPPED, charger_sketch
from windesigner.views.generator.kind_view import KindView
from windesigner.views.generator.sketch import Line
from windesigner.views.generator.words import wire_words
from windesigner.views.method import Method
from windesigner.views.table import Column, Table, Value

_FIELD = Method(
    msg("Axial-flux alternator"),
    msg(
        "The magnets' three-dimensional field between two steel planes, by images. A coil links "
        "that field turn by turn, which gives the voltage and its harmonics. The inductance is "
        "from the coils' own field in the same gap, and the pull from B²/2μ₀ on the middle plane."
    ),
    msg("Our own; the field is checked against magpylib."),
    msg(
        "The steel is endless and never saturates. Volts per rpm are good to about 10 %. "
        "Resistance, inductance, pull and eddy loss, which is a lower bound, were compared with no "
        "measurement."
    ),
)
_HEAT = Method(
    msg("Temperature of the stator"),
    msg(
        "{formula}, with q the winding's heat over both faces of the copper. It is solved together "
        "with the copper's resistance at each speed.",
        formula="T = T_air + q / (42 W/m²K)",  # not translated: a formula
    ),
    msg(
        "From the {temperature} at {heat} of Latoufis and others.",
        temperature=Q.TEMPERATURE.of(115, "g"),
        heat="4000 W/m²",
    ),
    msg(
        "An estimate that was not measured: for a lasting wind, and a stator that is uncovered. "
        "The magnets are taken to be as warm as the air."
    ),
)


@dataclass(frozen=True)
class AlternatorView(KindView):
    generator: AlternatorModel

    def methods(self) -> tuple[Method, ...]:
        return _FIELD, STEPPED, _HEAT

    def sketch(self) -> list[Item]:
        made = self.generator.alternator
        winding: list[Line] = [
            ("", float(f"{made.volts_per_rpm:.3g}"), Q.VOLTS_PER_RPM, "turns"),
            (
                msg("Phase"),
                float(f"{made.phase_resistance_ohm:.3g}"),
                Q.RESISTANCE,
                "wire_diameter_m",
            ),
        ]
        return charger_sketch(self.generator, winding)

    def drawings(self) -> tuple[Drawing, ...]:
        return face_view(self.generator.alternator), section_view(self.generator.alternator)

    def figures(self) -> tuple[dict[Text, Value], Text]:
        return {msg("Cable resistance"): Value(self.generator.cable_ohm, Q.RESISTANCE, 3)}, ""

    def charts(self, points: WorkingPoints) -> tuple[Chart, ...]:
        return (
            heat_chart(self.generator, points),
            _field_chart(self.generator),
            _wave_chart(self.generator),
        )

    def tables(self, points: WorkingPoints) -> tuple[Table, ...]:
        return (alternator_table(self.generator, points),)


def alternator_table(generator: AlternatorModel, points: WorkingPoints) -> Table:
    """Its sizes as they were worked out, and what follows from them."""
    made, fastest = generator.alternator, np.fmax.reduce(points.rpm)
    heat = float(generator.circuit.at(fastest * generator.spec.gear_ratio).winding_w)
    hottest = float(generator.stator_c(fastest))
    magnets, coils, turns = (
        made.magnet_discs * made.spec.poles,
        made.spec.coil_count,
        made.spec.turns,
    )
    rows: dict[Text, Value | Text] = {
        msg("Magnets"): (
            msg("{magnets} of ferrite", magnets=magnets)
            if made.material is FERRITE
            else msg("{magnets} of neodymium", magnets=magnets)
        ),
        msg("Coils"): (
            plural(
                "{coils} of {count} turn, in star",
                "{coils} of {count} turns, in star",
                turns,
                coils=coils,
            )
            if made.spec.connection == "star"
            else plural(
                "{coils} of {count} turn, in delta",
                "{coils} of {count} turns, in delta",
                turns,
                coils=coils,
            )
        ),
        msg("Wire"): wire_words(made),
        msg("Volts per rpm"): Value(made.volts_per_rpm, Q.VOLTS_PER_RPM, 3),
        msg("Phase resistance"): Value(made.phase_resistance_ohm, Q.RESISTANCE, 3),
        msg("Phase inductance"): Value(made.phase_inductance_h, Q.INDUCTANCE, 3),
        msg("Field in the stator's middle"): Value(made.peak_field_t, Q.FLUX_DENSITY, 3),
        msg("Field in a steel disc"): Value(made.disc_field_t, Q.FLUX_DENSITY, 2),
        msg("Pull between the discs"): Value(made.pull_n, Q.FORCE, 3),
        msg("Hottest stator, estimated"): Value(hottest, Q.TEMPERATURE, 3),
        msg("Heat of the current then"): Value(heat, Q.POWER, 3),
        msg("Eddy loss then, at least"): Value(
            float(made.eddy_w(fastest * generator.spec.gear_ratio)), Q.POWER, 2
        ),
        msg("Ring radius"): Value(made.ring.radius_m, Q.SIZE),
        msg("Disc diameter"): Value(2 * made.disc_radius_m, Q.SIZE, 3),
        msg("Disc thickness"): Value(made.disc_thickness_m, Q.SIZE),
        msg("Leg width"): Value(made.coil.leg_m, Q.SIZE, 3),
        msg("Room for a leg"): Value(made.coil.widest_leg_m(made.spec.coil_count), Q.SIZE, 3),
        msg("Copper's share of a leg"): Value(made.fill, Q.FRACTION, 2),
        msg("Mean turn"): Value(made.coil.mean_turn_m, Q.SIZE),
        msg("Copper"): Value(made.copper_kg, Q.MASS, 3),
    }
    note = msg(
        "Voltage, resistance and inductance are at {temperature}. The voltage is rms between two "
        "wires, and a phase's values are half of those between two wires.",
        temperature=Q.TEMPERATURE.of(20, "g"),
    )
    columns = Column(msg("Figure"), list(rows)), Column(msg("Value"), list(rows.values()))
    return Table("alternator", msg("Alternator"), columns, note)


def heat_chart(generator: AlternatorModel, points: WorkingPoints) -> Chart:
    wind, temperature = points.wind_speed_m_s, generator.stator_c(points.rpm)
    return Chart(
        "stator-temperature",
        msg("Stator temperature"),
        Axis(msg("Wind speed V"), Q.WIND_SPEED, 0, float(wind[-1])),
        Axis(
            msg("Temperature"),
            Q.TEMPERATURE,
            0,
            HOTTEST_C if (temperature > HOTTEST_C).any() else None,
        ),
        (
            Series(msg("Stator"), wind, temperature, "dashed"),
            Series(msg("Limit"), wind[[0, -1]], np.full(2, HOT_STATOR_C), "dotted", GREY),
        ),
        note=msg(
            "An estimate, for a lasting wind and air of {air}.",
            air=Q.TEMPERATURE.of(generator.air_c, "g"),
        ),
    )


def _field_chart(generator: AlternatorModel) -> Chart:
    made, ring = generator.alternator, generator.alternator.ring
    angle = np.linspace(-1, 3, 81) * np.pi / ring.poles
    radii = {msg("Over the magnets' middles"): 0.0, msg("Over their outer ends"): ring.length_m / 2}
    series = tuple(
        Series(
            name, np.degrees(angle), made.field_t(np.array(ring.radius_m + out), angle), colour=n
        )
        for n, (name, out) in enumerate(radii.items())
    )
    return Chart(
        "alternator-field",
        msg("Field in the gap"),
        Axis(msg("Angle round the disc"), Q.ANGLE),
        Axis(msg("Flux density B"), Q.FLUX_DENSITY),
        series,
        note=msg("Along the shaft, in the middle of the stator, past two poles."),
    )


def _wave_chart(generator: AlternatorModel) -> Chart:
    made, star, rpm = (
        generator.alternator,
        generator.cold_star,
        generator.cut_in_rpm * generator.spec.gear_ratio,
    )
    angle = np.linspace(0, 2 * np.pi, 181)
    line = rpm * (star.wave(angle - np.pi / 6) - star.wave(angle - 5 * np.pi / 6))
    crests = rpm * made.coil_volts_per_rpm * star.volts_per_rpm / made.volts_per_rpm
    # A coil links the flux as a cosine, so its voltage is a sine: here from its crest onward.
    coil = np.sin(np.outer(angle + np.pi / 2, ORDERS)) @ crests
    return Chart(
        "alternator-wave",
        msg("Voltage wave"),
        Axis(msg("Electrical angle"), Q.ANGLE, 0, 360),
        Axis(msg("Voltage"), Q.VOLTAGE),
        (
            Series(msg("Between two wires"), np.degrees(angle), line),
            Series(msg("One coil"), np.degrees(angle), coil, colour=1),
            Series(
                msg("Battery"),
                np.array([0, 360]),
                np.full(2, generator.threshold_v),
                "dotted",
                GREY,
            ),
        ),
        note=msg(
            "At the cut-in speed of {rpm}. The battery's line includes the diodes.",
            rpm=Q.RPM.of(rpm, ".0f"),
        ),
    )
