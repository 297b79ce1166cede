"""The methods behind a Darrieus rotor's results."""

from collections.abc import Iterator

from windesigner.analysis.darrieus.checks import DarrieusChecks
from windesigner.analysis.darrieus.notices import greatest_chord_ratio
from windesigner.analysis.results import Results
from windesigner.physics.airfoils.separation import SEPARATION_DEG, STALL_SHARE
from windesigner.physics.darrieus.dynamic_stall import BERG_FACTOR
from windesigner.text.message import msg, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.method import Method

_PAPER = "R. E. Wilson, Aerodynamic Potpourri"  # not translated: a paper's title


def methods(results: Results) -> Iterator[Method]:
    if (checks := results.rotor_checks) is None:
        return
    assert isinstance(checks, DarrieusChecks)
    rotor = results.machine.darrieus
    left_out = (
        msg("No wake of the shaft or wind shear.")
        if rotor.spec.corrections
        else msg(
            "No dynamic stall, flow curvature, loss at the ends, wake of the shaft or wind shear."
        )
    )
    yield Method(
        msg("Fixed-wake streamtube theory"),
        msg(
            "Each streamtube, at every azimuth and height, satisfies aR − aF = a, aR/aF = 2 − "
            "ΓR/ΓF and a(1 − a) = Bcλ/(8πR)·(Cl·W/V front − Cl·W/V rear), with the polars read at "
            "the local Reynolds number. Above a = 0.38 the thrust follows the line 0.5776 + 0.96a. "
            "The struts' drag is taken off the torque."
        ),
        msg("{paper}, sections I and III", paper=_PAPER),
        sentences(
            left_out,
            msg(
                "Not for a chord over {limit} of the radius. The loads plotted are those of the "
                "air alone; the centrifugal load is usually far larger.",
                limit=greatest_chord_ratio(rotor),
            ),
        ),
    )
    if rotor.spec.corrections:
        yield Method(
            msg("Dynamic stall, flow curvature and end loss"),
            msg(
                "The polar is read at an angle that lags by γ·√(c·α̇/2W), fading out at "
                "{factor:g} times the stall angle. The circular path adds the lift of a "
                "camber of Ωc/8W, and an angle that depends on the mounting point. Straight blades "
                "lose the angle Cl/πA and gain the drag Cl²/πA, with A their length over their "
                "chord.",
                factor=BERG_FACTOR,
            ),
            msg(
                "Gormont's model with Berg's damping, as QBlade's theory guide gives it; "
                "thin-airfoil theory; Prandtl's lifting line"
            ),
            msg(
                "The bounds on the lag were chosen with four measured rotors in view. Small rotors "
                "are still 0.03 to 0.1 rms off in Cp, and the place of a flat peak is unsure."
            ),
        )
    if rotor.spec.corrections and rotor.airfoil.estimated:
        yield Method(
            msg("Stall of estimated polars"),
            msg(
                "Each is ended at {factor:g} times the angle of its highest lift, and led to "
                "a flat plate over the next {angle}.",
                factor=STALL_SHARE,
                angle=Q.ANGLE.of(SEPARATION_DEG, "g"),
            ),
            msg("Our own rule"),
            msg("Both figures were chosen with four measured rotors in view."),
        )
    if checks.spin_test:
        yield Method(
            msg("Blade drag from a still-air test"),
            msg("CD0 = P/(½ρ·B·Ω³·∫c·r³ ds), with bearing friction and strut drag taken off P."),
            msg("{paper}, section II", paper=_PAPER),
            msg(
                "Needs a tip speed ratio of about 70 or more. Indoors, the rotor stirs the air "
                "round with it, and the drag reads low."
            ),
        )


def stress_methods() -> Iterator[Method]:
    yield Method(
        msg("Stress in a Darrieus rotor"),
        msg(
            "The blade is a plane frame on its struts and ends. It carries μ·Ω²·r, and an air load "
            "½ρW²·c·Cn with Cn = 2π·sin α up to 1.5. A strut carries its pull, the torque and its "
            "share of a straight blade's weight. The shaft carries the peak thrust above its "
            "bearing."
        ),
        msg("Cubic beam elements, stiffened by the pull."),
        msg(
            "Blades and struts are solid. The loads swing in every turn, and their fatigue is not "
            "checked; nor is the buckling or the sag of a stopped, curved blade."
        ),
    )
