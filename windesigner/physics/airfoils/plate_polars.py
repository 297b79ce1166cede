"""Estimated polars of Kragten's three cambered plates.

No measured drag in attached flow is at hand, so NeuralFoil supplies it. Its lift is corrected to
pass through the points of KD 617 table 2, and beyond the stall the readings of KD 97 take over.

Angles are in degrees, and the tables are made for Reynolds numbers of 2e4 to 5e5. The piecing is
ours. Sources: A. Kragten, reports KD 617 (2016) and KD 97 (2002).
"""

import numpy as np

from windesigner.physics.airfoils.neural_polars import Prediction, predict
from windesigner.physics.airfoils.sections import plate_outline
from windesigner.physics.arrays import Floats

THICKNESS = 0.02

LIFT_POINTS = {
    0.0714: (1.7e5, (2.9, 3.0), (0.94, 0.95)),
    0.10: (1.7e5, (1.6, 2.3), (0.98, 1.10)),
    0.125: (1.2e5, (7.0, 10.0), (1.36, 1.68)),
}
"""KD 617 table 2, by camber: Reynolds number, angles of attack and lift coefficients.

Station E's 1.36 is a slip for 1.32 as the blade's lift. It is kept here with the angle printed
beside it, as a point of the plate's polar.
"""

STALLED_CAMBER = 0.0714
STALLED_POINTS = (
    (20.6, 1.21, 0.43),
    (25.7, 1.22, 0.57),
    (32.6, 1.39, 0.86),
    (39.5, 1.41, 1.13),
    (42.2, 1.40, 1.23),
    (45.1, 1.38, 1.33),
    (51.7, 1.21, 1.52),
    (55.4, 1.18, 1.56),
    (59.4, 0.98, 1.62),
    (68.0, 0.72, 1.77),
    (82.0, 0.26, 1.89),
)
"""KD 97 chapter 3: angle of attack, lift and drag of the 7.14 % plate.

The paper gives no drag at 82°. Ours keeps the normal force coefficient at its value for 68°.
"""

ATTACHED_DEG: Floats = np.union1d(np.arange(-15.0, 17), np.arange(-6, 12, 0.5))
CAMBER_FORGOTTEN_DEG = 45.0


def plate_polar(camber: float, reynolds: float) -> Prediction:
    """The polar from −15° to 82° of a plate whose camber is a key of `LIFT_POINTS`.

    The deeper plates borrow the stalled points of the 7.14 % one, with the extra lift that they
    have at 16° fading to nothing at 45° (an assumption). Quoted points have a confidence of 1.
    """
    attached = _predict(camber, ATTACHED_DEG, reynolds)
    cl = attached.cl + _lift_correction(camber)
    stall = int(np.argmax(cl))
    # The network shows a dip where a separation bubble bursts; design needs one angle for a lift.
    cl[: stall + 1] = np.minimum.accumulate(cl[stall::-1])[::-1]

    stalled_deg, stalled_cl, stalled_cd = np.transpose(STALLED_POINTS)
    extra_lift = attached.cl[-1] - _predict(STALLED_CAMBER, ATTACHED_DEG, reynolds).cl[-1]
    fade = np.interp(stalled_deg, [ATTACHED_DEG[-1], CAMBER_FORGOTTEN_DEG], [1, 0])
    return Prediction(
        alpha_deg=np.concatenate([ATTACHED_DEG, stalled_deg]),
        cl=np.concatenate([cl, stalled_cl + extra_lift * fade]),
        cd=np.concatenate([attached.cd, stalled_cd]),
        confidence=np.concatenate([attached.confidence, np.ones_like(stalled_deg)]),
    )


def _lift_correction(camber: float) -> Floats:
    """What the network misses at Kragten's points, fading to nothing at the ends of the range."""
    reynolds, angles_deg, lifts = LIFT_POINTS[camber]
    missing = np.array(lifts) - _predict(camber, np.array(angles_deg), reynolds).cl
    anchors_deg = [ATTACHED_DEG[0], *angles_deg, ATTACHED_DEG[-1]]
    return np.asarray(np.interp(ATTACHED_DEG, anchors_deg, [0, *missing, 0]))


def _predict(camber: float, alpha_deg: Floats, reynolds: float) -> Prediction:
    return predict(*plate_outline(camber, THICKNESS), alpha_deg, reynolds, "sheet")
