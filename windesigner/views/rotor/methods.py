"""The methods behind a horizontal-axis rotor's results."""

from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.analysis.rotor.curves import uses_measurements
from windesigner.text.message import Message, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.method import Method
from windesigner.views.rotor.kinds import views_of

_WAKES = {
    "wilson": msg(
        "Above a = 0.38 the thrust follows Wilson's straight line, Ct = 0.5776 + 0.96·a."
    ),
    "buhl": msg("Above a = 0.4 the thrust follows Buhl's parabola, which reaches Ct = 2 at a = 1."),
}
_KD_97 = msg("A. Kragten, report KD 97 (2002)")
_WILSON = "R. E. Wilson, Aerodynamic Potpourri"  # not translated: a paper's title


def methods(results: Results) -> Iterator[Method]:
    rotor, analysis = results.machine.horizontal.spec, results.machine.analysis
    shen = msg("Shen's correction lowers the forces near the tip.") if rotor.tip_correction else ""
    yield Method(
        msg("Blade element momentum"),
        sentences(
            plural(
                "The blade is cut into {count} element.",
                "The blade is cut into {count} elements.",
                analysis.elements,
            ),
            msg(
                "In each, lift and drag balance the change in the air's axial and angular "
                "momentum, with Prandtl's tip and root loss."
            ),
            _WAKES[rotor.wake_model],
            shen,
            msg(
                "Polars are interpolated in Reynolds number, and continued beyond their last angle "
                "by Viterna's formulas."
            ),
        ),
        msg("Glauert's strip theory; {paper}, section III", paper=_WILSON),
        sentences(
            msg(
                "Steady wind along the shaft. The rotor's own plots and tables have the Reynolds "
                "numbers of {wind}.",
                wind=Q.WIND_SPEED.of(analysis.wind_speed_m_s, "g"),
            ),
            _other_winds(results),
            msg(
                "No better than the polars, and least sure in stall and near runaway, where its "
                "thrust was a quarter below one test in a narrow wind tunnel."
            ),
        ),
    )
    yield from views_of(results.machine.horizontal).methods
    yield Method(
        msg("Check against the ideal blade"),
        msg(
            "At each station φ = ⅔·arctan(1/λr) and Cl = 8πr·(1 − cos φ)/(B·c). The polar gives α "
            "for that lift, and φ − α is set beside the real blade angle."
        ),
        msg("A. Kragten, report KD 617 (2016), chapter 3"),
        msg("Leaves out drag and tip loss. The outer part of the blade matters most."),
    )
    yield Method(
        msg("Torque at low tip speed ratio"),
        msg(
            "Five sections in the undisturbed wind, times 0.75 for tip and root losses. The "
            "starting wind rests on it."
        ),
        _KD_97,
        msg(
            "Up to about half the best tip speed ratio. It rests on lift far beyond stall, which "
            "is estimated unless the polar reaches that far."
        ),
    )
    if rotor.curve_source == "estimate":
        yield Method(
            msg("Kragten's estimated curve"),
            msg(
                "The Cp-λ curve in use runs through the low-speed torque, the given highest Cp and "
                "the given unloaded tip speed ratio."
            ),
            msg("{paper}, chapter 4", paper=_KD_97),
            msg("As good as the three figures given. Thrust comes from blade element momentum."),
        )
    if uses_measurements(rotor):
        yield Method(
            msg("Measured curve"),
            msg("The Cp-λ curve in use is a cubic with no overshoot through the measured points."),
            msg("The designer's own measurements"),
            msg(
                "An estimate outside the measured span. Thrust that was not measured comes from "
                "blade element momentum."
            ),
        )
    if rotor.todor:
        yield Method(
            msg("Design from a pressure distribution"),
            msg(
                "The diameter follows from the power needed, the mean chord from Hütter's "
                "solidity, and each section from its share of the pressure drop."
            ),
            msg("N. Todor, Acta Technica Napocensis 56 (I), 2013"),
            msg("For λ 4 to 8. It assumes its Cp; the rotor's curves show what the blade gives."),
        )
    if rotor.cone_deg:
        yield Method(
            msg("Yaw moment from coning"),
            msg(
                "Cm = −(B·δ/2π)·I₁·I₁₀/(I₁ + I₄), with the integrals taken over the blade elements."
            ),
            msg("{paper}, section IV", paper=_WILSON),
            msg("Rigid hub and small yaw angles. Not verified by tests."),
        )


def _other_winds(results: Results) -> Message:
    if results.curves and results.curves.by_wind:
        return msg("Power, speed and loads use each wind's own.")
    return msg("That one curve serves all winds, which flatters a small rotor in light wind.")


def stress_methods() -> Iterator[Method]:
    yield Method(
        msg("The rotating blade"),
        msg(
            "A twisted cantilever from the rim of the hub plates, bent both ways: (EI·w″)″ − "
            "(N·w′)′ = q, with the pull N = Ω²·∫μ·s ds. Running, q grows with the radius and sums "
            "to the thrust; stopped, it is ½ρV²·1.5·c. Yawing adds the gyroscopic load 2·μ·Ω·ω·r, "
            "damped by the air. Sections are summed over the outlines of the templates."
        ),
        msg("T. Burton et al., Wind Energy Handbook, first edition, chapter 5."),
        msg(
            "Small deflections, rigid plates and no twisting. The yawing of a flexible blade is "
            "checked only in its rigid limit. The shaft takes a rigid rotor's gyroscopic moment."
        ),
    )
    yield Method(
        msg("Simplified load model"),
        msg(
            "Cases A to I of the model, put whole on the root, the blade's first section and the "
            "shaft. Fatigue takes the range of case A, once for each blade in each turn."
        ),
        msg("After IEC 61400-2, edition 3, from second-hand accounts that may share ancestors."),
        msg(
            "The standard's text was not available, and this is no certification. No worked "
            "example covers case C, the spinning case H, two blades or stresses."
        ),
    )
