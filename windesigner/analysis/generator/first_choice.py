"""The generator that a design gets when a kind is chosen."""

from typing import assert_never

import numpy as np

from windesigner.analysis.generator.alternator_design import first_alternator
from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.generator.sizing import match_generator, trial_rotor
from windesigner.machine.generator.kinds import generator_of
from windesigner.model import generator as model
from windesigner.model.paths import with_values
from windesigner.model.project import Project


def generator_of_kind(project: Project, kind: str) -> model.Generator:
    """A generator of this kind that suits the rotor, with the present one's gear and friction.

    A table is filled in from the present generator if that charges a battery, else from a matched
    one.
    """
    present, rotor = project.generator, trial_rotor(project)
    charger = present if isinstance(present, model.BatteryLink) else None
    blank = with_values(project, {"generator": {"kind": kind, **rotor.drive_train}}).generator
    assert blank is not None
    match blank:
        case model.BatteryGenerator():
            return match_generator(project, (charger or blank).battery_voltage_v)
        case model.AxialFluxGenerator():
            return first_alternator(project, (charger or blank).battery_voltage_v)
        case model.TableGenerator():
            return with_values(blank, _readings(charger or match_generator(project)))
        case model.TrackingGenerator():
            watts = blank.efficiency * blank.gear_efficiency * rotor.design_power_w()
            return with_values(blank, {"power_limit_w": rounded(max(watts, 0.001), 2)})
    assert_never(blank)


def _readings(generator: model.Generator) -> dict[str, list[float]]:
    alone = generator_of(with_values(generator, {"gear_ratio": 1.0, "gear_efficiency": 1.0}))
    rpm = [rounded(alone.cut_in_rpm * k, 3) for k in (1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3)]
    flow = alone.flow(np.array(rpm))
    return {
        "rpm": rpm,
        "shaft_w": [rounded(watts, 3) for watts in flow.shaft_w],
        "electrical_w": [0.0, *(rounded(watts, 3) for watts in flow.electrical_w[1:])],
    }
