"""Chooses the checks that each kind of generator has of its own."""

from typing import assert_never

from windesigner.analysis.generator.alternator_checks import (
    check_alternator,
    check_stator_heat,
)
from windesigner.analysis.generator.cable_length import check_cable_length
from windesigner.analysis.generator.load_remedies import LoadWays
from windesigner.analysis.generator.matching import Drive
from windesigner.analysis.generator.trial_rotor import hub_radius_m
from windesigner.analysis.generator.wiring_checks import check_bought, check_cable
from windesigner.analysis.generator.working_points import WorkingPoints
from windesigner.machine.generator.kinds import (
    AlternatorModel,
    BatteryGeneratorModel,
    TableGeneratorModel,
    TrackingGeneratorModel,
)
from windesigner.machine.machine import Machine
from windesigner.notices import Notice
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q


def check_generator(
    machine: Machine, drive: Drive, points: WorkingPoints, rated: int
) -> list[Notice]:
    """What is amiss with a generator that gives its peak power at the point of that index."""
    generator, ways, notices = drive.generator, LoadWays(drive, points), check_cable_length(machine)
    if generator.spec.gear_ratio != 1 and generator.spec.gear_efficiency == 1:
        message = msg("The gear is taken to lose nothing. Give its efficiency for a truer yield.")
        notices.append(
            Notice(
                "lossless_gear",
                "info",
                "generator.gear_efficiency",
                msg("The gear is taken to lose nothing"),
                message,
            )
        )
    match generator:
        case BatteryGeneratorModel():
            return (
                notices
                + check_cable(generator.spec, points, rated)
                + check_bought(generator, points, rated)
            )
        case AlternatorModel():
            furls = bool(machine.hub and machine.head and machine.head.furls)
            notices += check_alternator(generator.alternator, hub_radius_m(machine))
            notices += check_stator_heat(generator, ways, furls=furls)
            return notices + check_cable(generator.spec, points, rated)
        case TableGeneratorModel():
            return _check_table_range(generator, points) + notices
        case TrackingGeneratorModel():
            return notices
    assert_never(generator)


def _check_table_range(generator: TableGeneratorModel, points: WorkingPoints) -> list[Notice]:
    last = generator.spec.rpm[-1]
    if not (beyond := points.rpm * generator.spec.gear_ratio > last).any():
        return []
    wind = points.wind_speed_m_s[beyond][0]
    message = msg(
        "From a wind of {wind} the generator turns faster than the table's last reading ({last}). "
        "Its last two readings are extended, and the plots are dashed there. Add readings at "
        "higher speeds.",
        wind=Q.WIND_SPEED.of(wind, ".1f"),
        last=Q.RPM.of(last, "g"),
    )
    return [
        Notice(
            "beyond_table",
            "warning" if wind < 20 else "info",
            "generator.rpm",
            msg("It runs beyond the measured table"),
            message,
        )
    ]
