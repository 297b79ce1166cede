"""Drag of a smooth round pipe across the wind."""

import numpy as np

from windesigner.physics.arrays import Floats

# Up to 2.07e5 these are the readings that KD 213 quotes from its figure 10. The last four follow
# measured smooth cylinders (the points digitised in AeroSandbox's CylinderDragFits study).
_REYNOLDS = (1e5, 1.08e5, 1.185e5, 1.41e5, 1.6e5, 2.07e5, 5e5, 1e6, 2e6, 4e6)
_DRAG = (1.18, 1.17, 1.16, 1.03, 0.89, 0.54, 0.29, 0.34, 0.55, 0.72)


def pipe_drag(reynolds: Floats) -> Floats:
    """Drag coefficient on the pipe's diameter, at Re = V·d/ν (KD 213 formula 35).

    It is 1.18 for every Reynolds number below 1e5, as the paper takes it, and held above 4e6. As in
    the paper, which doubts it, V is the whole wind and not its part across the pipe.
    """
    return np.interp(reynolds, _REYNOLDS, _DRAG)
