"""What to change in each kind of generator when its load does not suit the rotor."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import assert_never

from windesigner.analysis.generator.load_remedies import BATTERIES_V, SUITED_WIND_M_S, LoadWays
from windesigner.jobs import Job
from windesigner.machine.generator.charger import Charger
from windesigner.machine.generator.kinds import (
    AlternatorModel,
    BatteryGeneratorModel,
    TableGeneratorModel,
    TrackingGeneratorModel,
)
from windesigner.model.project import Project
from windesigner.notices import Ladder, Remedy
from windesigner.text.message import Message, Text, msg, sentences
from windesigner.text.quantities import Quantity as Q


@dataclass(frozen=True)
class Advice:
    """The parts of a notice that depend on the kind of generator."""

    field: str
    what_to_do: Message
    remedies: tuple[Ladder, ...]


def load_advice(ways: LoadWays, *, heavier: bool, at_cut_in: bool) -> Advice:
    """For a load that should be heavier or lighter, from its cut-in speed on or in its slope."""
    match generator := ways.drive.generator:
        case BatteryGeneratorModel():
            return _bought(generator, ways, heavier=heavier, at_cut_in=at_cut_in)
        case AlternatorModel():
            return _built(ways, heavier=heavier, at_cut_in=at_cut_in)
        case TableGeneratorModel():
            how = (
                msg("Raise the gear ratio, or use a smaller rotor.")
                if heavier
                else msg("Lower the gear ratio, or use a larger rotor.")
            )
            return Advice("generator.gear_ratio", how, (ways.gear,))
        case TrackingGeneratorModel():
            how = msg(
                "Raise the controller's power limit, or furl or brake the rotor in less wind."
            )
            return Advice("generator.power_limit_w", how, (ways.power_limit,))
    assert_never(generator)


def _bought(
    generator: BatteryGeneratorModel, ways: LoadWays, *, heavier: bool, at_cut_in: bool
) -> Advice:
    if at_cut_in:
        how = (
            msg(
                "Raise the volts per rpm (more turns, a smaller gap), or lower the battery voltage."
            )
            if heavier
            else msg(
                "Lower the volts per rpm (fewer turns, a wider air gap), or raise the battery "
                "voltage."
            )
        )
        other = partial(_in_turn, ways.battery, ways.matched)
        return Advice("generator.volts_per_rpm", how, (ways.turns, other, ways.gear))
    if not heavier:
        how = msg("Add resistance in series with the battery, or lower the volts per rpm.")
        return Advice("generator.battery_resistance_ohm", how, (ways.resistor, ways.turns))
    if generator.is_stepped:
        how = msg(
            "Its resistance and inductance limit its current: use a larger generator, a smaller "
            "rotor, or a gear with a battery of higher voltage."
        )
        return Advice("generator.gear_ratio", how, (ways.gear, ways.matched))
    how = msg(
        "Lower the resistance with thicker wire in the coils or the cable, or use a larger "
        "generator."
    )
    return Advice("generator.phase_resistance_ohm", how, (ways.less_resistance, ways.matched))


def _built(ways: LoadWays, *, heavier: bool, at_cut_in: bool) -> Advice:
    if at_cut_in:
        how = (
            msg("Wind more turns, or lower the battery voltage.")
            if heavier
            else msg("Wind fewer turns, or raise the battery voltage.")
        )
        other = partial(_in_turn, ways.battery, ways.less_resistance if heavier else ways.resistor)
        return Advice("generator.turns", how, (ways.turns, other, ways.redesigned))
    if heavier:
        how = msg("Use more or larger magnets, or less resistance after the stator.")
        return Advice("generator.poles", how, (ways.less_resistance, ways.redesigned))
    how = msg("Add a series resistor, or wind fewer turns.")
    return Advice("generator.series_resistor_ohm", how, (ways.resistor, ways.turns))


def _in_turn(first: Ladder, second: Ladder, project: Project, job: Job) -> Iterator[Remedy]:
    """One way, and another for where that fails."""
    yield from first(project, job)
    yield from second(project, job)


def what_would_suit(ways: LoadWays) -> Text:
    """The gear or the battery for the winding as it is; nothing for a kind with no battery."""
    generator, too_slow = ways.drive.generator, ways.too_slow
    if not (isinstance(generator, Charger) and too_slow > 0):
        return ""
    ratio, (volts, battery) = generator.spec.gear_ratio * too_slow, ways.suited_battery_v()
    start = ways.drive.starting_wind_m_s * math.sqrt(too_slow)
    return sentences(
        msg(
            "As it is wound, it suits a battery of {voltage}, or a gear ratio of {ratio:.2g}.",
            voltage=Q.VOLTAGE.of(battery, "g"),
            ratio=ratio,
        )
        if battery
        else msg("As it is wound, it needs a gear ratio of {ratio:.2g}.", ratio=ratio),
        msg(
            "With that gear it would need about {wind} to start.",
            wind=Q.WIND_SPEED.of(start, ".1f"),
        )
        if SUITED_WIND_M_S < start < math.inf
        else "",
        msg("No battery is low enough to do without a gear.")
        if not battery and volts < BATTERIES_V[-1]
        else "",
    )
