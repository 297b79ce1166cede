"""Whether a sheet blade's strip can be formed at home, and has room for its bolts."""

from collections.abc import Iterator

from windesigner.machine.cold_work import BY_HAND_NM, cracks_cold, twist_length_m, twisting_nm
from windesigner.machine.hub.root import Bolts
from windesigner.machine.misfits import below, misfit, thinner_bolts, trying
from windesigner.machine.pieces.threads import thread_of
from windesigner.machine.rotor.sheet import SheetRotor
from windesigner.notices import Ladder, Notice, Remedy, Severity
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_FIXING = "rotor.blade.fixing"


def lap_notices(rotor: SheetRotor, lap: Bolts) -> Iterator[Notice]:
    stock, across = rotor.shop.stock_sizes, lap.points_m[:, 1]
    washer_m = thread_of(lap.diameter_m).washer_diameter_m
    # A hole nearer to an edge than this leaves a neck that tears out.
    to_edge_m = min(rotor.overlap_m / 2, float(across[0]))
    if to_edge_m < 1.25 * lap.diameter_m or across[1] - across[0] < 1.1 * washer_m:
        thickest = min(lap.diameter_m, rotor.overlap_m / 2.5)
        yield misfit(
            "hub.lap_bolt_diameter_m",
            msg("The blade's bolts have no room"),
            msg("The strip's overlap with the blade is too small for the blade's bolts."),
            thinner_bolts("hub.lap_bolt_diameter_m", below(stock.bolts_m, thickest)),
            _longer_lap(rotor, 4 * lap.diameter_m),
        )
    if rotor.clamped and rotor.overlap_m < rotor.least_clamp_m:
        yield misfit(
            "workshop.strip_overlap_m",
            msg("The blades' clamps are too short"),
            msg(
                "A strip this thick would crush the plywood of a clamp that is shorter than "
                "{least}.",
                least=Q.SIZE.of(rotor.least_clamp_m, ".0f"),
            ),
            _longer_lap(rotor, rotor.least_clamp_m),
        )


def _longer_lap(rotor: SheetRotor, least_m: float) -> Ladder:
    longer = rotor.shop.stock_sizes.round_size(least_m)
    return trying(
        "workshop.strip_overlap_m",
        [longer] if longer > rotor.overlap_m else [],
        lambda size: msg("Overlap the blade by {size}", size=Q.SIZE.of(size)),
    )


def making_notices(rotor: SheetRotor, twist_rad: float, free_m: float) -> Iterator[Notice]:
    """`free_m` lies between the hub's plates and the blade."""
    if rotor.clamped:
        return
    if rotor.blade.fixing == "clamped":
        yield misfit(
            _FIXING,
            msg("The blades are too steep to clamp"),
            msg(
                "Part of the blade's root stands almost along the bolts of a clamp, so a twisted "
                "strip is drawn and calculated instead."
            ),
            Remedy(msg("Use twisted strips"), {_FIXING: "twisted"}),
        )
    elif rotor.material.yields:  # plastic is formed hot
        yield from _twisting_notices(rotor, twist_rad, free_m)


def _twisting_notices(rotor: SheetRotor, twist_rad: float, free_m: float) -> Iterator[Notice]:
    material, (_, width, thickness) = rotor.material, rotor.strip_size_m
    torque, least = twisting_nm(material, width, thickness), twist_length_m(width, twist_rad)
    title = msg("The strip cannot be twisted at home")
    severity: Severity = "warning"
    if cracks_cold(material):
        fault = msg("Hardened aluminium may crack when it is twisted cold.")
    elif torque > BY_HAND_NM:
        fault = msg(
            "Twisting a strip of {size} takes about {torque}, and a vice and a lever give about "
            "{most}. It needs a press.",
            size=Q.SIZE.by(width, thickness),
            torque=Q.MOMENT.of(float(f"{torque:.2g}")),
            most=Q.MOMENT.of(BY_HAND_NM, "g"),
        )
    elif free_m < least:
        fault = msg(
            "The strip has {free} between the hub's plates and the blade. A twist in less than "
            "about {least} stretches its edges, which may buckle.",
            free=Q.SIZE.of(free_m, ".0f"),
            least=Q.SIZE.of(least, ".0f"),
        )
        if 2 * free_m**2 > least**2:  # the edges stretch less than twice as much as they should
            title, severity = msg("The strip is short for its twist"), "info"
    else:
        return
    clamped = Remedy(
        msg("Leave the strips flat, and clamp the blades"),
        {_FIXING: "clamped", "workshop.strip_overlap_m": None},
        msg("Each blade then needs a block of plywood. Look at the strength again."),
    )
    remedies = (clamped,) if rotor.can_be_clamped else ()
    yield Notice("hard_to_make", severity, _FIXING, title, fault, remedies=remedies)
