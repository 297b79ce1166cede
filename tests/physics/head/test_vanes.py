import numpy as np
import pytest

from tests.head_cases import example, virya, wooden
from windesigner.machine.machine import resolve
from windesigner.model.head import FixedTailHead
from windesigner.model.paths import with_values
from windesigner.physics.head.side_vane import HighWindVane, LowWindVane


def vanes():
    side = resolve(virya()).head.vane
    fixed = with_values(example("wooden-2.4"), {"head": FixedTailHead()})
    regimes = [kind(**vars(side)) for kind in (LowWindVane, HighWindVane)]
    return [side, *regimes, resolve(wooden()).head.vane, resolve(fixed).head.vane]


@pytest.mark.parametrize("stalled", [False, True])
def test_every_vanes_loads_carry_the_hinge_moment_that_the_balance_is_sought_with(stalled):
    for vane in vanes():
        yaw, angle = np.meshgrid(np.linspace(-15, 90, 8), np.linspace(0, vane.stop_deg, 7))
        flags = np.full(yaw.shape, stalled)
        loads = vane.loads(np.full(yaw.shape, 10.0), yaw, angle, flags)
        assert loads.lifting_m3 == pytest.approx(vane.lifting_moment_m3(yaw, angle, flags))
