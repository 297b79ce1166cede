"""The methods behind the tower."""

from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.text.message import msg
from windesigner.views.method import Method


def methods(results: Results) -> Iterator[Method]:
    if results.tower is None:
        return
    yield Method(
        msg("Guyed tower"),
        msg(
            "A pipe from the ground to the rotor's middle, pinned at its foot. Each level of guys "
            "is a spring EA·a²/L³. It carries the force and moment of the head, and drag with a "
            "coefficient of 1.3 on pipe and guys. The stress is N/A + (M/W)/(1 − 1/f), where f is "
            "the factor on the compression at which it buckles. Raising: M = g·H·(head + pipe/2) "
            "about the foot."
        ),
        msg(
            "Plain statics, checked against the frame program PyNite. Rope breaks at {formula}.",
            formula="0.33·d²·1770 MPa",  # not translated: a formula
        ),
        msg(
            "The hub's wind acts down to the ground, which is level. The rope's stiffness is "
            "uncertain by a third. While the tower is raised, all guys on that side must share the "
            "lift. Joints, welds, fittings, the shedding of vortices, ice and the soil are not "
            "checked."
        ),
    )
