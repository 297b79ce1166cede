"""The methods behind the head's results, as the report states them."""

import math
from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.head.kinds import look_of
from windesigner.views.head.look import KD213
from windesigner.views.method import Method

_ROTOR_MOMENT = Method(
    msg("Moment of the eccentric rotor"),
    msg(
        "M = ½ρV²·πR²·(Ct·e·cos²δ + Cd·f·i·sin δ − k·R·Cso), with Cso = 0.0225·sin 3δ up to 40° "
        "and 0.0332·cos²δ beyond. k is 1 for airfoil blades and 2 for curved sheets, unless it is "
        "given. A shaft tilted by τ adds or takes off its torque times sin τ."
    ),
    msg("{kd213}, formulas 2 to 20.", kd213=KD213),
    msg("The self-orienting moment rests on rough measurements. No inertia and no friction."),
)
_OWN_CURVE = Method(
    msg("Estimated δ-V curve"),
    msg(
        "Power and loads follow the designer's own points, joined by straight lines. Beyond the "
        "last one, V·cos δ stays constant."
    ),
    msg("A. Kragten, report KD 617, chapter 5."),
    msg("It does not follow from the head's dimensions."),
)
_LOADS = Method(
    msg("Steady loads"),
    msg(
        "The rotor feels only V·cos δ, at its working point or at its runaway tip speed ratio, and "
        "the head is balanced with that state's own thrust. If a constant Ct is chosen, the head "
        "is also balanced with that, and the worse is reported. The thrust is spread evenly over "
        "the swept ring to give the blade root moment. The stopped rotor faces the wind, and its "
        "thrust is spread as the chord is. The tower base moment is the resultant of the forces on "
        "rotor, vane and arm, times the hub height. Winds reach {wind}, or the site's storm if "
        "that is more.",
        wind=Q.WIND_SPEED.of(40, "g"),
    ),
    msg("{kd213}, formulas 2 and 5.", kd213=KD213),
    msg("No sudden gusts, centrifugal or gyroscopic loads, tower drag or safety factors."),
)
_BAND = Method(
    msg("Band of the furling"),
    msg(
        "The head is solved with the least and the most share of its self-orienting factor, each "
        "with the constant Ct and with the rotor's own. Yaw, power and yield span the least to the "
        "most of these. Protection is judged at the late edge."
    ),
    msg("Our own."),
    msg("It is a range of assumptions, not a confidence interval. Friction is not in it."),
)
_BRAKING = Method(
    msg("Stopping by a short"),
    msg(
        "The shorted generator stops the rotor if its torque exceeds the rotor's at every speed "
        "from the loaded one down to a quarter of the best tip speed ratio. It holds the rotor if "
        "it does so at some speed below that. The rotor faces the wind."
    ),
    msg("Our own."),
    msg("A stalled blade's torque is uncertain, and the heat of the short is not included."),
)


def methods(results: Results) -> Iterator[Method]:
    """Those that this design's head and loads rest on."""
    if furling := results.furling:
        yield _ROTOR_MOMENT
        yield look_of(furling.head).method
        if furling.follows_estimate:
            yield _OWN_CURVE
        if results.band and results.band.has_width:
            yield _BAND
    if (loads := results.loads) and results.project.rotor.uses_head:
        yield _LOADS
        if loads.braking and math.isfinite(loads.braking.stops_up_to_m_s):
            yield _BRAKING
