"""Winds a generator with other turns in the same space, so that linked values change together."""

from dataclasses import dataclass

from windesigner.analysis.generator.round_values import rounded
from windesigner.errors import InputError
from windesigner.machine.generator.alternator import DESIGN_FILL, FULLEST, Alternator
from windesigner.machine.generator.wire import stock_wire
from windesigner.model.alternator import CoilTest
from windesigner.model.generator import AxialFluxGenerator, BatteryGenerator
from windesigner.model.paths import with_values
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_LEG_GROWTH = 1.1  # about one size of wire, so that rounding down does not shrink the coil
_LIKELY_FACTORS = (0.5, 1.5)


def with_volts_per_rpm(generator: BatteryGenerator, volts_per_rpm: float) -> BatteryGenerator:
    """The same magnets and copper, rewound: resistance and inductance go as the turns squared."""
    square = (volts_per_rpm / generator.volts_per_rpm) ** 2
    if square == 1:
        return generator
    inductance = generator.phase_inductance_h
    changes: dict[str, object] = {
        "volts_per_rpm": volts_per_rpm,
        "phase_resistance_ohm": rounded(generator.phase_resistance_ohm * square, 4),
        "phase_inductance_h": inductance and rounded(inductance * square, 4),
        "open_circuit": {},  # those readings were of the old winding
    }
    return with_values(generator, changes)


def with_turns(
    generator: AxialFluxGenerator, turns: int, leg_m: float | None = None
) -> AxialFluxGenerator:
    """With the thickest stock wire of which so many turns fit the leg.

    The leg is the one that is given, or else about as wide as it is now.
    """
    made, wound = Alternator(generator), with_values(generator, {"turns": turns})
    if generator.wire_diameter_m is None or (turns == generator.turns and leg_m is None):
        return wound
    coil = made.widest_coil
    leg = leg_m or min(coil.leg_m, _LEG_GROWTH * made.coil.leg_m)
    fill = min(max(made.fill, DESIGN_FILL), FULLEST) if leg_m is None else DESIGN_FILL
    wire = stock_wire(fill * leg * coil.thickness_m / turns, generator.wire_standard)
    return with_values(wound, {"wire_diameter_m": wire.diameter_m, "wires_in_hand": wire.in_hand})


@dataclass(frozen=True)
class CoilCorrection:
    generator: AxialFluxGenerator
    expected_v: float  # of the test coil, from the drawing alone


def coil_volts(made: Alternator, turns: int, rpm: float) -> float:
    """The rms voltage of a test coil of the real coils' outline, in the middle of the gap."""
    return made.coil_rms_per_rpm * rpm * turns / made.spec.turns


def corrected_by_test_coil(generator: AxialFluxGenerator, test: CoilTest) -> CoilCorrection:
    """Scales the field to the reading, and the turns so that the volts per rpm stay as they are."""
    assert test.volts is not None
    drawn = with_values(generator, {"test_coil_factor": 1.0})
    expected = coil_volts(Alternator(drawn), test.turns, test.rpm)
    factor, (low, high) = test.volts / max(expected, 1e-12), _LIKELY_FACTORS
    if not low <= factor <= high:
        raise InputError(
            msg(
                "That is {factor} of the {expected} that the drawing gives, which is too far off "
                "to correct by turns. Check the speed, that the meter reads AC volts, and that "
                "each magnet faces one that attracts it.",
                factor=Q.FRACTION.of(factor, ".0f"),
                expected=Q.VOLTAGE.of(expected, 3),
            ),
            "volts",
        )
    tested = with_values(generator, {"test_coil_factor": rounded(factor, 3)})
    if not test.correct_turns:
        return CoilCorrection(tested, expected)
    turns = generator.turns * Alternator(generator).volts_per_rpm / Alternator(tested).volts_per_rpm
    return CoilCorrection(with_turns(tested, max(round(turns), 1)), expected)
