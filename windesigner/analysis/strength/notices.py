"""What the strength check has to say, in plain words."""

import math
from collections.abc import Iterator

from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.steady import Steady
from windesigner.analysis.strength.check import PartCheck, Strength
from windesigner.analysis.strength.head import blow_borne_j
from windesigner.analysis.strength.reserves import WANTED_RUNNING, figure
from windesigner.model.materials import BLADE_MATERIALS, PVC
from windesigner.notices import Notice, Severity

UNCHECKED = (
    "Not checked: flutter, the buckling and twisting of thin sheet, the stress round holes, "
    "welds, bearings, the head's frame and hinge, the once-a-turn air load on a rotor that is "
    "turned far out of the wind, the whirling of a shaft, rust and rot, ice, and the soil."
)
PVC_SHORT_TERM_MPA = 52.0
NEAR_RESONANCE = 0.1
_WORKING_WIND_M_S = 11.0  # a brake that trips in less wind costs much of the yield
_LARGE_DEFLECTION = 0.25  # of the blade's length
_REMEDY = "See the Strength tab for what would do."


def strength_notices(
    steady: Steady, gusts: Gusts | None, strength: Strength, complete: bool
) -> Iterator[Notice]:
    """`complete` says that the loads of every steady case are known."""
    unknown = [c.stressed.name.lower() for c in strength.checks if math.isnan(c.margin)]
    if unknown:
        message = f"The stress could not be found in: {', '.join(unknown)}. Check their sizes."
        yield Notice("strength_unknown", "warning", "rotor", "", message)
    if not complete or (gusts and gusts.failed):
        message = (
            "The loads of some cases could not be found, so the real reserves may be lower than "
            "those on the Strength tab. Mend the other warnings first."
        )
        yield Notice("strength_cases_missing", "warning", "strength", "", message)
    if strength.blade is None:
        message = "Nothing holds the blades, so their strength is not checked. Give them struts."
        yield Notice("blades_not_held", "warning", "rotor.struts.per_blade", "", message)
    judged = [check for check in strength.checks if check.stressed.judged]
    yield from _running(judged)
    yield from _stopped(strength, judged)
    yield from _plastic([check for check in strength.checks if not check.stressed.judged])
    yield from _material(steady)
    yield from _clearance(strength)
    yield from _movement(strength)
    if trips := strength.machine.grades.brake_rpm:
        message = (
            f"The strength check counts on a brake that stops the rotor by itself at {trips:.0f} "
            "rpm. It is yours to design and to test: a shorted generator is not such a brake."
        )
        severity: Severity = "info"
        if power := steady.power_curve:
            tripped = power.fine.wind_speed_m_s[power.fine.rpm > trips]
            if tripped.size and tripped[0] < _WORKING_WIND_M_S:
                severity = "warning"
                message += (
                    f" It trips from {tripped[0]:.3g} m/s, which the power and the yield ignore."
                )
        yield Notice("counts_on_brake", severity, "strength.brake_rpm", "", message, danger=True)
    yield from _blow(steady, gusts)
    yield Notice("strength_unchecked", "info", "strength", "", UNCHECKED)


def _blow(steady: Steady, gusts: Gusts | None) -> Iterator[Notice]:
    head, blow = steady.machine.head, gusts.hardest_blow if gusts else None
    if not (head and blow):
        return
    if blow.energy_j > (borne := blow_borne_j(head, steady.machine.grades.pipe_mpa)):
        message = (
            f"The hardest blow on a stop has {blow.energy_j:.1f} J, and the boom or arm stores "
            f"{borne:.1f} J before it bends. A rubber pad on the stop must take the rest."
        )
        padded = steady.machine.dynamics.padded_stops
        yield Notice(
            "blow_bends_boom", "info" if padded else "warning", "dynamics.padded_stops", "", message
        )


def _others(checks: list[PartCheck]) -> str:
    names = ", ".join(check.stressed.name.lower() for check in checks[1:])
    return f" Also: {names}." if names else ""


def _running(checks: list[PartCheck]) -> Iterator[Notice]:
    """One line for the parts that fail, and one for those with too little to spare."""
    ranked = sorted(
        ((check.running, check) for check in checks if check.running and check.running.margin < 1),
        key=lambda pair: pair[0].reserve,
    )
    if failing := [pair for pair in ranked if pair[0].reserve < 1]:
        worst, check = failing[0]
        yield Notice(
            "part_fails",
            "error",
            check.stressed.field,
            "",
            f"The {worst.part.lower()} would {check.stressed.fails} ({worst.case}): "
            f"{worst.load:.0f} MPa against a strength of {worst.bears:.0f} MPa."
            f"{_others([c for _, c in failing])} {_REMEDY}",
            danger=True,
        )
    if thin := ranked[len(failing) :]:
        worst, check = thin[0]
        yield Notice(
            "little_reserve",
            "warning",
            check.stressed.field,
            "",
            f"{worst.part}: a reserve of only {figure(worst.reserve)} ({worst.case}), where "
            f"{WANTED_RUNNING:g} is wanted for what the loads leave out."
            f"{_others([c for _, c in thin])} {_REMEDY}",
        )


def _stopped(strength: Strength, checks: list[PartCheck]) -> Iterator[Notice]:
    weak = sorted((c for c in checks if c.stopped.margin < 1), key=lambda c: c.stopped.reserve)
    if not weak:
        return
    part, storm = weak[0].stressed, strength.machine.storm
    gust = strength.gusts_m_s[part.name].value
    when = f"in a gust of {gust:.0f} m/s" if gust > 0 else "even in still air"
    origin = storm.origin if storm.top_m_s == storm.gust_m_s else "the least that is checked"
    yield Notice(
        "fails_when_stopped",
        "warning",
        part.field,
        "",
        f"With the rotor stopped and facing the wind, the {part.name.lower()} would {part.fails} "
        f"{when}. The storm has {storm.top_m_s:.3g} m/s ({origin}).{_others(weak)} "
        f"{_REMEDY}",
        danger=True,
    )


def _plastic(checks: list[PartCheck]) -> Iterator[Notice]:
    if not checks:
        return
    passes = all(check.margin >= 1 for check in checks)
    worst = next(check.least for check in checks if check.stressed.fails == "break")
    severity: Severity = "info" if passes else "warning"
    yield Notice(
        "plastic_blades",
        severity,
        checks[0].stressed.field,
        "",
        f"PVC gets no verdict, as it creeps and turns brittle in cold and sunlight. {worst.part}: "
        f"{worst.load:.3g} MPa ({worst.case}). New PVC breaks at about {PVC_SHORT_TERM_MPA:g} MPa, "
        f"and at about {PVC.strength_mpa:g} MPa under a lasting load. Keep people away from the "
        "rotor.",
        danger=worst.load > PVC_SHORT_TERM_MPA,
    )


def _material(steady: Steady) -> Iterator[Notice]:
    rotor = steady.machine.rotor
    shop, listed = rotor.shop, rotor.listed_material
    chosen = BLADE_MATERIALS.get(shop.blade_material)
    if chosen and chosen is not listed:
        message = (
            f"A blade of this kind is not made of the chosen material ({chosen.name}). Its mass "
            f"and strength are those of: {listed.name}."
        )
        yield Notice("material_unfit", "warning", "workshop.blade_material", "", message)
    elif rotor.material.name != listed.name and not (
        shop.blade_strength_mpa and shop.blade_modulus_mpa
    ):
        message = (
            f"The blades' density is far from that of the material whose strength and stiffness "
            f"they are given ({listed.name}). Choose their material, or type in its figures. The "
            "check takes the section as solid, so it overrates a hollow blade."
        )
        yield Notice("material_unknown", "warning", "workshop.blade_strength_mpa", "", message)
    elif not (chosen or shop.blade_strength_mpa) and listed.family == "wood":
        message = (
            f"The blades are taken to be of dry wood with no knots ({listed.name}, "
            f"{listed.strength_mpa:g} MPa). Building timber with knots has a third of that or less."
        )
        yield Notice("material_assumed", "info", "workshop.blade_material", "", message)


def _clearance(strength: Strength) -> Iterator[Notice]:
    if (clearance := strength.clearance) is None or not clearance.lacking_m > 0:
        return
    worst = min(clearance.reserves, key=lambda each: each.margin >= 1)
    strikes = worst.load >= worst.bears and worst is clearance.running
    verb = "strike" if strikes else "lean on" if worst is clearance.stopped else "come close to"
    yield Notice(
        "blade_hits_tower",
        "error" if strikes else "warning",
        "head.rotor_offset_m",
        "",
        f"The blades {verb} the tower: they bend by {1000 * worst.load:.0f} mm ({worst.case}), "
        f"and have {1000 * max(worst.bears, 0):.0f} mm of room. Move the rotor "
        f"{math.ceil(1000 * clearance.lacking_m)} mm forward, or stiffen the blades.",
        danger=strikes,
    )


def _movement(strength: Strength) -> Iterator[Notice]:
    if (blade := strength.cantilever) is None:
        return
    tip_m, rotor = (
        max(abs(each[-1]) for each in strength.deflections_m.values()),
        blade.beam.root.rotor,
    )
    if tip_m > _LARGE_DEFLECTION * (rotor.radius_m - blade.beam.r_m[0]):
        message = (
            f"The tips bend by {1000 * tip_m:.0f} mm, which is beyond the theory of small "
            "deflections. The figures of that case are a rough guide, and err high."
        )
        yield Notice("large_deflection", "info", "rotor.blade", "", message)
    if (usual := strength.fastest(LOADED)) is None:
        return
    softest, stiffest = (dict(strength.flapping[at].crossings(rotor.blades)) for at in (0, -1))
    for mode, least in softest.items():
        most = stiffest.get(mode, math.inf)
        if (1 - NEAR_RESONANCE) * least < usual.rpm < (1 + NEAR_RESONANCE) * most:
            message = (
                f"Near the top loaded speed, {usual.rpm:.0f} rpm, the blades may pass the tower in "
                f"step with their flapping (mode {mode}). Listen for a shudder in strong wind."
            )
            yield Notice("flap_resonance", "info", "rotor.blade", "", message)
