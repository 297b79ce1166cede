"""The methods behind the P-n curves and the power curve."""

from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.text.message import msg, sentences
from windesigner.views.generator import wiring
from windesigner.views.generator.kinds import view_of
from windesigner.views.method import Method


def methods(results: Results) -> Iterator[Method]:
    if results.rotor_power:
        yield Method(
            msg("P-n curves"),
            msg(
                "n = 30·λ·V·cos δ / (π·R) and P = Cp·½ρ·A·(V·cos δ)³, with the head's yaw δ in "
                "each wind. The optimum cubic line joins the tops of the curves."
            ),
            msg("A. Kragten, KD 617, chapter 5, formulas 8 and 9."),
            msg(
                "A calculated rotor has each wind's own Reynolds numbers. An estimated or measured "
                "curve serves all winds, which flatters a small rotor in light air."
            ),
        )
    if results.line is None:
        return
    drive = results.line.drive
    yield from view_of(drive.generator).methods()
    if results.wiring:
        yield wiring.METHOD
    which = (
        msg(
            "The working point is a balance of the rotor's torque and the load's: the fastest "
            "stable one, as for a rotor that a motor has run up."
        )
        if drive.run_up_by_motor
        else msg(
            "The working point is a balance of the rotor's torque and the load's: the first stable "
            "one that the rotor reaches from rest."
        )
    )
    yield Method(
        msg("Working point and starting"),
        sentences(
            which,
            msg(
                "The starting wind is √(Q_sticking / (Cq·½ρ·A·R)) for the least Cq of the whole "
                "run-up."
            ),
        ),
        msg("A. Kragten, KD 97, for the starting torque of a horizontal-axis rotor."),
        msg("Steady wind: no gusts and no inertia. The sticking torque acts at every speed."),
    )
