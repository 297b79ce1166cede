"""The methods behind a Darrieus rotor's results."""

from collections.abc import Iterator

from windesigner.analysis.darrieus.checks import DarrieusChecks
from windesigner.analysis.darrieus.notices import greatest_chord_ratio
from windesigner.analysis.results import Results
from windesigner.physics.airfoils.separation import SEPARATION_DEG, STALL_SHARE
from windesigner.physics.darrieus.dynamic_stall import BERG_FACTOR
from windesigner.views.method import Method

_PAPER = "R. E. Wilson, Aerodynamic Potpourri"


def methods(results: Results) -> Iterator[Method]:
    if (checks := results.rotor_checks) is None:
        return
    assert isinstance(checks, DarrieusChecks)
    rotor = results.machine.darrieus
    left_out = "" if rotor.spec.corrections else "dynamic stall, flow curvature, loss at the ends, "
    yield Method(
        "Fixed-wake streamtube theory",
        "Each streamtube, at every azimuth and height, satisfies aR − aF = a, "
        "aR/aF = 2 − ΓR/ΓF and a(1 − a) = Bcλ/(8πR)·(Cl·W/V front − Cl·W/V rear), with the "
        "polars read at the local Reynolds number. Above a = 0.38 the thrust follows the line "
        "0.5776 + 0.96a. The struts' drag is taken off the torque.",
        f"{_PAPER}, sections I and III",
        f"No {left_out}wake of the shaft or wind shear. Not for a chord over "
        f"{greatest_chord_ratio(rotor)} of the radius. The loads plotted are those of the air "
        "alone; the centrifugal load is usually far larger.",
    )
    if rotor.spec.corrections:
        yield Method(
            "Dynamic stall, flow curvature and end loss",
            "The polar is read at an angle that lags by γ·√(c·α̇/2W), fading out at "
            f"{BERG_FACTOR:g} times the stall angle. The circular path adds the lift of a camber "
            "of Ωc/8W, and an angle that depends on the mounting point. Straight blades lose the "
            "angle Cl/πA and gain the drag Cl²/πA, with A their length over their chord.",
            "Gormont's model with Berg's damping, as QBlade's theory guide gives it; "
            "thin-airfoil theory; Prandtl's lifting line",
            "The bounds on the lag were chosen with four measured rotors in view. Small rotors "
            "are still 0.03 to 0.1 rms off in Cp, and the place of a flat peak is unsure.",
        )
    if rotor.spec.corrections and rotor.airfoil.estimated:
        yield Method(
            "Stall of estimated polars",
            f"Each is ended at {STALL_SHARE:g} times the angle of its highest lift, and led to a "
            f"flat plate over the next {SEPARATION_DEG:g}°.",
            "Our own rule",
            "Both figures were chosen with four measured rotors in view.",
        )
    if checks.spin_test:
        yield Method(
            "Blade drag from a still-air test",
            "CD0 = P/(½ρ·B·Ω³·∫c·r³ ds), with bearing friction and strut drag taken off P.",
            f"{_PAPER}, section II",
            "Needs a tip speed ratio of about 70 or more. Indoors, the rotor stirs the air round "
            "with it, and the drag reads low.",
        )


def stress_methods() -> Iterator[Method]:
    yield Method(
        "Stress in a Darrieus rotor",
        "The blade is a plane frame on its struts and ends. It carries μ·Ω²·r, and an air load "
        "½ρW²·c·Cn with Cn = 2π·sin α up to 1.5. A strut carries its pull, the torque and its "
        "share of a straight blade's weight. The shaft carries the peak thrust above its "
        "bearing.",
        "Cubic beam elements, stiffened by the pull.",
        "Blades and struts are solid. The loads swing in every turn, and their fatigue is not "
        "checked; nor is the buckling or the sag of a stopped, curved blade.",
    )
