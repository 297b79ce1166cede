"""The methods behind the runs in time, as the report states them."""

from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.text.message import msg
from windesigner.views.method import Method

_EVENTS = Method(
    msg("Gusts and turns of the wind"),
    msg(
        "The gust is V − 0.37·Vg·sin(3πt/T)·(1 − cos(2πt/T)), with Vg = β·σ/(1 + 0.1·D/Λ). The "
        "turn is β·arctan(σ/(V·(1 + 0.1·D/Λ))) in 6 s, each way. Once in 50 years β = 6.4 and T = "
        "14 s. The load is lost in the yearly gust, with β = 4.8 and T = 10.5 s. The mean winds V "
        "are the design wind, half the site's storm gust, and one between."
    ),
    msg(
        "After IEC 61400-1 edition 2, from second-hand accounts; the size of the turn and the "
        "length of the yearly gust are unconfirmed."
    ),
    msg("The wind is the same all over the machine. Another mean wind can give a higher peak."),
)
_MOTION = Method(
    msg("Rotor, head and vane in time"),
    msg(
        "Rotor speed, yaw and the vane's swing are stepped together under the forces of the steady "
        "balance, each in the wind that its moving part feels. The blade elements give the rotor's "
        "yaw damping, with the blades' flapping. Stops take a blow without rebound. The gyroscopic "
        "moment is I·Ω·ω, with the blades' part doubled for one or two blades."
    ),
    msg("Our own; compared with a simulation by NREL's FAST, and with no measurement."),
    msg(
        "The flow follows the motion at once: no dynamic stall, flutter or swaying tower. The "
        "self-orienting factor is the nominal one. Against FAST, a gust's peaks come out high."
    ),
)
_SPEED_ONLY = Method(
    msg("Rotor speed in time"),
    msg(
        "The rotor faces every wind. Its speed follows from its torque, less the generator's, over "
        "its inertia."
    ),
    msg("Our own."),
    msg("The flow follows the wind at once. Torque and thrust are means over a turn."),
)


def methods(results: Results) -> Iterator[Method]:
    if results.gusts:
        yield _EVENTS
        yield _MOTION if results.gusts.shown.head else _SPEED_ONLY
