"""What the strength check has to say, in plain words."""

import math
from collections.abc import Callable, Iterator, Sequence

from windesigner.analysis.gusts.peaks import Gusts
from windesigner.analysis.gusts.restless import more_friction
from windesigner.analysis.head.load_cases import LOADED
from windesigner.analysis.rotor_kinds import rotor_analysis
from windesigner.analysis.steady import Steady
from windesigner.analysis.strength.bending import NEAR_RESONANCE
from windesigner.analysis.strength.blade import BLADE, ROOT, STRIP
from windesigner.analysis.strength.cases import GUSTY
from windesigner.analysis.strength.check import PartCheck, Strength
from windesigner.analysis.strength.head import blow_borne_j
from windesigner.analysis.strength.remedies import for_loose_blades, for_parts, for_room
from windesigner.analysis.strength.reserves import Failure, Reserve, figure
from windesigner.model.materials import BLADE_MATERIALS, PVC
from windesigner.notices import Ladder, Notice, Remedy, Severity
from windesigner.text.message import Message, Text, listed, mid_sentence, msg, sentences
from windesigner.text.quantities import Quantity as Q

UNCHECKED = msg(
    "Not checked: flutter, the buckling and twisting of thin sheet, the stress round holes, welds, "
    "bearings, the head's frame and hinge, the whirling of a shaft, rust and rot, ice, and the "
    "soil."
)
STRENGTH_UNKNOWN = msg("The strength is not known")
PVC_SHORT_TERM_MPA = 52.0
_WORKING_WIND_M_S = 11.0  # a brake that trips in less wind costs much of the yield
_LARGE_DEFLECTION = 0.25  # of the blade's length
_WOULD: dict[Failure, Callable[[Text], Message]] = {
    "bend": lambda part: msg("{part}: this part would bend.", part=part),
    "break": lambda part: msg("{part}: this part would break.", part=part),
    "buckle": lambda part: msg("{part}: this part would buckle.", part=part),
    "crush": lambda part: msg("{part}: this part would be crushed.", part=part),
    "yield": lambda part: msg("{part}: this part would yield.", part=part),
}


def strength_notices(
    steady: Steady, gusts: Gusts | None, strength: Strength, complete: bool
) -> Iterator[Notice]:
    """`complete` says that the loads of every steady case are known."""
    if unknown := _names([check for check in strength.checks if math.isnan(check.margin)]):
        message = msg(
            "The stress could not be found in: {parts}. Check their sizes.", parts=unknown
        )
        yield Notice("strength_unknown", "warning", "rotor", STRENGTH_UNKNOWN, message)
    if not complete or (gusts and gusts.failed):
        yield Notice(
            "strength_cases_missing",
            "warning",
            "strength",
            msg("Some load cases are missing"),
            msg(
                "The loads of some cases could not be found, so the real reserves may be lower "
                "than those on the Strength tab. Mend the other warnings first."
            ),
        )
    if strength.blade is None:
        yield Notice(
            "blades_not_held",
            "warning",
            "rotor.struts.per_blade",
            msg("Nothing holds the blades"),
            msg("Nothing holds the blades, so their strength is not checked. Give them struts."),
            masks=True,
            remedies=for_loose_blades(strength.cases),
        )
    judged = [check for check in strength.checks if check.stressed.judged]
    yield from _running(strength, judged, restless=bool(gusts and gusts.is_restless))
    yield from _stopped(strength, judged)
    yield from _plastic(strength, [check for check in strength.checks if not check.stressed.judged])
    yield from _material(steady)
    yield from _clearance(strength)
    yield from _movement(strength)
    yield from _brake(steady)
    yield from _blow(steady, gusts)
    title = msg("What the strength check leaves out")
    yield Notice("strength_unchecked", "info", "strength", title, UNCHECKED)


def _brake(steady: Steady) -> Iterator[Notice]:
    if not (trips := steady.machine.grades.brake_rpm):
        return
    early: Text = ""
    if power := steady.power_curve:
        tripped = power.fine.wind_speed_m_s[power.fine.rpm > trips]
        if tripped.size and tripped[0] < _WORKING_WIND_M_S:
            early = msg(
                "It trips from {wind}, which the power and the yield ignore.",
                wind=Q.WIND_SPEED.of(tripped[0], 3),
            )
    counts = msg(
        "The strength check counts on a brake that stops the rotor by itself at {speed}. It is "
        "yours to design and to test: a shorted generator is not such a brake.",
        speed=Q.RPM.of(trips, ".0f"),
    )
    yield Notice(
        "counts_on_brake",
        "warning" if early else "info",
        "strength.brake_rpm",
        msg("The rotor depends on a brake"),
        sentences(counts, early),
        danger=True,
    )


def _blow(steady: Steady, gusts: Gusts | None) -> Iterator[Notice]:
    head, blow = steady.machine.head, gusts.hardest_blow if gusts else None
    if not (head and blow):
        return
    if blow.energy_j > (borne := blow_borne_j(head, steady.machine.grades.pipe_mpa)):
        padded = steady.machine.dynamics.padded_stops
        pads = Remedy(
            msg("Pad the stops with rubber"),
            {"dynamics.padded_stops": True},
            msg("You must fit the pads yourself."),
        )
        yield Notice(
            "blow_bends_boom",
            "info" if padded else "warning",
            "dynamics.padded_stops",
            msg("A blow on a bare stop bends the boom or arm"),
            msg(
                "The hardest blow on a stop has {blow}, and the boom or arm stores {borne} before "
                "it bends. A rubber pad on the stop must take the rest.",
                blow=Q.WORK.of(blow.energy_j, ".1f"),
                borne=Q.WORK.of(borne, ".1f"),
            ),
            remedies=() if padded else (pads,),
        )


def _names(checks: Sequence[PartCheck]) -> Text:
    return listed(mid_sentence(check.part.name) for check in checks)


def _would_fail(check: PartCheck) -> Message:
    return _WOULD[check.stressed.fails](check.part.name)


def _others(checks: Sequence[PartCheck]) -> Text:
    return msg("Also: {parts}.", parts=_names(checks[1:])) if checks[1:] else ""


def _advice(strength: Strength, checks: Sequence[PartCheck], *, running: bool) -> Text:
    """Whether a size would do is known only after the search, so this holds either way."""
    larger = msg("Choose a larger size or a stronger material.")
    if any(check.part in (BLADE, ROOT, STRIP) for check in checks):
        advice = rotor_analysis(strength.machine).advice(running=running)
        return sentences(larger, msg("If no stock size would do: {advice}", advice=advice))
    if running:
        return sentences(larger, msg("If no stock size would do, limit the rotor's speed."))
    return sentences(larger, msg("If no stock size would do, lower the tower before a storm."))


def _calming(worst: Reserve, restless: bool) -> tuple[Text, tuple[Ladder, ...]]:
    """What comes before thicker parts, where it is a restless head that loads them."""
    if not (restless and worst.case.id == GUSTY):
        return "", ()
    return msg("The head is restless, which raises this load: calm it first."), (more_friction,)


def _running(strength: Strength, checks: list[PartCheck], *, restless: bool) -> Iterator[Notice]:
    """One line for the parts that fail, and one for those with too little to spare."""
    failing = [check for check in checks if check.running and check.running.reserve < 1]
    if failing:
        failing.sort(key=lambda check: check.reserves[-1].reserve)
        worst = failing[0].reserves[-1]
        first, calming = _calming(worst, restless)
        figures = msg(
            "The stress is {stress} ({case}), against a strength of {strength}.",
            stress=Q.STRESS.of(worst.load, ".0f"),
            case=worst.case.name,
            strength=Q.STRESS.of(worst.bears, ".0f"),
        )
        advice = _advice(strength, failing, running=True)
        yield Notice(
            "part_fails",
            "error",
            failing[0].stressed.field,
            msg("Several parts would fail") if failing[1:] else msg("A part would fail"),
            sentences(_would_fail(failing[0]), figures, _others(failing), first, advice),
            danger=True,
            remedies=(*calming, *for_parts(strength.cases, failing, "running")),
        )
    # One that fails when it is stopped has its own line for that.
    short = [(each, c) for c in checks for each in c.reserves if each.margin < 1 <= each.reserve]
    short = sorted((pair for pair in short if pair[1] not in failing), key=lambda p: p[0].margin)
    if thin := list(dict.fromkeys(check for _, check in short)):
        worst = short[0][0]
        first, calming = _calming(worst, restless)
        advice = _advice(strength, thin, running=worst is not thin[0].stopped)
        figures = msg(
            "{part}: a reserve of only {reserve} ({case}), where {wanted:.3g} is wanted for the "
            "doubt in load and material.",
            part=worst.part.name,
            reserve=figure(worst.reserve),
            case=worst.case.name,
            wanted=worst.wanted,
        )
        yield Notice(
            "little_reserve",
            "warning",
            thin[0].stressed.field,
            msg("Several parts have little reserve")
            if thin[1:]
            else msg("A part has little reserve"),
            sentences(figures, _others(thin), first, advice),
            remedies=(*calming, *for_parts(strength.cases, thin, "reserve")),
        )


def _stopped(strength: Strength, checks: list[PartCheck]) -> Iterator[Notice]:
    weak = sorted((c for c in checks if c.stopped.reserve < 1), key=lambda c: c.stopped.reserve)
    if not weak:
        return
    storm, gust = strength.machine.storm, strength.gusts_m_s[weak[0].part.id].value
    when = (
        msg(
            "That happens in a gust of {gust}, with the rotor stopped and facing the wind.",
            gust=Q.WIND_SPEED.of(gust, ".0f"),
        )
        if gust > 0
        else msg("That happens even in still air, with the rotor stopped.")
    )
    origin = storm.origin if storm.top_m_s == storm.gust_m_s else msg("the least that is checked")
    met = msg(
        "The storm has {gust} ({origin}).", gust=Q.WIND_SPEED.of(storm.top_m_s, 3), origin=origin
    )
    advice = _advice(strength, weak, running=False)
    yield Notice(
        "fails_when_stopped",
        "warning",
        weak[0].stressed.field,
        msg("Several parts would fail in a storm")
        if weak[1:]
        else msg("A part would fail in a storm"),
        sentences(_would_fail(weak[0]), when, met, _others(weak), advice),
        danger=True,
        remedies=for_parts(strength.cases, weak, "stopped"),
    )


def _plastic(strength: Strength, checks: list[PartCheck]) -> Iterator[Notice]:
    if not checks:
        return
    weak = [check for check in checks if not check.margin >= 1]
    worst = next(check.least for check in checks if check.stressed.fails == "break")
    severity: Severity = "warning" if weak else "info"
    yield Notice(
        "plastic_blades",
        severity,
        checks[0].stressed.field,
        msg("The PVC is highly stressed") if weak else msg("PVC blades get no verdict"),
        msg(
            "PVC gets no verdict, as it creeps and turns brittle in cold and sunlight. {part}: "
            "{stress} ({case}). New PVC breaks at about {at_once}, and at about {lasting} under a "
            "lasting load. Keep people away from the rotor.",
            part=worst.part.name,
            stress=Q.STRESS.of(worst.load, 3),
            case=worst.case.name,
            at_once=Q.STRESS.of(PVC_SHORT_TERM_MPA, "g"),
            lasting=Q.STRESS.of(PVC.strength_mpa, "g"),
        ),
        danger=worst.load > PVC_SHORT_TERM_MPA,
        remedies=for_parts(strength.cases, weak, "reserve") if weak else (),
    )


def _material(steady: Steady) -> Iterator[Notice]:
    rotor = steady.machine.rotor
    shop, taken = rotor.shop, rotor.listed_material
    chosen = BLADE_MATERIALS.get(shop.blade_material)
    if chosen and chosen is not taken:
        label = msg("Make the blades of {material}", material=taken.name)
        yield Notice(
            "material_unfit",
            "warning",
            "workshop.blade_material",
            msg("The material does not suit the blade"),
            msg(
                "A blade of this kind is not made of the chosen material ({chosen}). Its mass and "
                "strength are those of: {material}.",
                chosen=chosen.name,
                material=taken.name,
            ),
            remedies=(Remedy(label, {"workshop.blade_material": taken.id}),),
        )
    elif rotor.material.id != taken.id and not (shop.blade_strength_mpa and shop.blade_modulus_mpa):
        yield Notice(
            "material_unknown",
            "warning",
            "workshop.blade_strength_mpa",
            msg("The blades' material is not known"),
            msg(
                "The blades' density is far from that of the material whose strength and stiffness "
                "they are given ({material}). Choose their material, or type in its figures. The "
                "check takes the section as solid, so it overrates a hollow blade.",
                material=taken.name,
            ),
        )
    elif not (chosen or shop.blade_strength_mpa) and taken.family == "wood":
        yield Notice(
            "material_assumed",
            "info",
            "workshop.blade_material",
            msg("The wood is taken to have no knots"),
            msg(
                "The blades are taken to be of dry wood with no knots ({material}, {strength}). "
                "Building timber with knots has a third of that or less.",
                material=taken.name,
                strength=Q.STRESS.of(taken.strength_mpa, "g"),
            ),
        )


def _clearance(strength: Strength) -> Iterator[Notice]:
    if (clearance := strength.clearance) is None or not clearance.lacking_m > 0:
        return
    worst = min(clearance.reserves, key=lambda each: each.margin >= 1)
    if strikes := worst.load >= worst.bears and worst is clearance.running:
        title, fault = msg("The blades strike the tower"), msg("The blades strike the tower.")
    elif worst is clearance.stopped:
        title, fault = msg("The blades lean on the tower"), msg("The blades lean on the tower.")
    else:
        title = msg("The blades come close to the tower")
        fault = msg("The blades come close to the tower.")
    figures = msg(
        "They bend by {deflection} ({case}), and have {room} of room. Move the rotor {lacking} "
        "forward, or stiffen the blades.",
        deflection=Q.SIZE.of(worst.load, ".0f"),
        case=worst.case.name,
        room=Q.SIZE.of(max(worst.bears, 0), ".0f"),
        lacking=Q.SIZE.of(math.ceil(1000 * clearance.lacking_m) / 1000, ".0f"),
    )
    yield Notice(
        "blade_hits_tower",
        "error" if strikes else "warning",
        "head.rotor_offset_m",
        title,
        sentences(fault, figures),
        danger=strikes,
        remedies=for_room(strength.cases),
    )


def _movement(strength: Strength) -> Iterator[Notice]:
    if (blade := strength.cantilever) is None:
        return
    tip_m, rotor = (
        max(abs(each[-1]) for each in strength.deflections_m.values()),
        blade.beam.root.rotor,
    )
    if tip_m > _LARGE_DEFLECTION * (rotor.radius_m - blade.beam.r_m[0]):
        yield Notice(
            "large_deflection",
            "info",
            "rotor.blade",
            msg("The tips bend beyond the theory"),
            msg(
                "The tips bend by {deflection}, which is beyond the theory of small deflections. "
                "The figures of that case are a rough guide, and err high.",
                deflection=Q.SIZE.of(tip_m, ".0f"),
            ),
        )
    if (usual := strength.fastest(LOADED)) is None:
        return
    softest, stiffest = (dict(strength.flapping[at].crossings(rotor.blades)) for at in (0, -1))
    for mode, least in softest.items():
        most = stiffest.get(mode, math.inf)
        if (1 - NEAR_RESONANCE) * least < usual.rpm < (1 + NEAR_RESONANCE) * most:
            yield Notice(
                "flap_resonance",
                "info",
                "rotor.blade",
                msg("The blades may flap in resonance"),
                msg(
                    "Near the top loaded speed, {speed}, the blades may pass the tower in step "
                    "with their flapping (mode {mode}). Listen for a shudder in strong wind.",
                    speed=Q.RPM.of(usual.rpm, ".0f"),
                    mode=mode,
                ),
            )
