"""What `windesigner solve --json` says of the generator itself."""

import numpy as np

from windesigner.analysis.results import Results
from windesigner.machine.generator.axial_flux import AlternatorModel
from windesigner.physics.arrays import Floats

_ALTERNATOR = ("volts_per_rpm", "phase_resistance_ohm", "phase_inductance_h")


def generator_data(results: Results) -> dict[str, dict[str, Floats | float]]:
    """The load against the rotor's speed, and an alternator's values at 20 °C."""
    if results.line is None or results.power_curve is None:
        return {}
    generator, loads = results.line.drive.generator, results.loads
    speeds = np.array([*results.power_curve.fine.rpm, loads.worst_rpm if loads else 0, 1.0])
    cut_in = generator.cut_in_rpm if 0 < generator.cut_in_rpm < np.inf else 1.0
    top = max(1.1 * np.nanmax(speeds), 4 * cut_in)
    # The current bends most just above cut-in.
    even, close = np.linspace(0, top, 201), cut_in * np.linspace(1, 1.5, 51)
    rpm = np.union1d(even[(even < 0.999 * close[0]) | (even > 1.001 * close[-1])], close)
    flow = generator.flow(rpm)
    data: dict[str, dict[str, Floats | float]] = {
        "generator_curve": {
            "rpm": rpm,
            "current_a": flow.current_a,
            "shaft_w": flow.shaft_w,
            "electrical_w": flow.electrical_w,
            "shorted_torque_nm": generator.shorted_torque_nm(rpm),
        }
    }
    if isinstance(generator, AlternatorModel):
        data["alternator"] = {key: getattr(generator.alternator, key) for key in _ALTERNATOR}
    return data
