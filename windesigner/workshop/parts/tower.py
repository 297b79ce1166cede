"""The tower's site plan, lengths and fittings, and how to raise it."""

import math
from collections.abc import Iterator

from windesigner.analysis.tower.check import WANTED_LIFTING, TowerCheck
from windesigner.machine.members import Member, Plate
from windesigner.machine.pieces.forms import Rope
from windesigner.machine.tower_pieces import TowerPieces, pieces_of_tower
from windesigner.physics.strength.guyed_mast import rope_breaking_n
from windesigner.text.message import Text, listed, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.views.tower.drawings import elevation, raising_view, site_plan
from windesigner.views.tower.tables import raising_table
from windesigner.workshop.parts.kit import Kit, Piece, Template
from windesigner.workshop.parts.members import line_of, plate_drawing, purchases_of


def tower_kit(check: TowerCheck) -> Kit:
    """All that stands under the head's stub."""
    tower = check.tower
    pieces = pieces_of_tower(tower.machine)
    assert pieces is not None
    members = pieces.parts.members
    plates = tuple(
        plate_drawing(each.name, each.form, located=len(each.form.holes) == 1)
        for each in members
        if isinstance(each.form, Plate) and not each.bought
    )
    note = msg(
        "Cut them from steel plate. The cut list gives the number and the thickness of each."
    )
    return Kit(
        msg("Tower"),
        templates=(Template("tower-plates", msg("The tower's plates"), plates, note, across=2),),
        views=(site_plan(tower), elevation(tower), raising_view(tower)),
        tables=(raising_table(tower),),
        pieces=tuple(map(_line, members)),
        purchases=purchases_of(members),
        steps=_steps(check, pieces),
        remarks=(
            msg(
                "The foot, the anchors and their concrete have plausible sizes that are not worked "
                "out for any soil. Pins, lugs and welds are not checked. The lengths are for level "
                "ground."
            ),
            msg(
                "Shackles, thimbles and turnbuckles are drawn at placeholder sizes. Measure yours "
                "before you drill the plates, and shorten the tails of the ropes to suit."
            ),
        ),
    )


def _line(member: Member) -> Piece:
    if not isinstance(member.form, Rope):
        return line_of(member)
    length = Q.LENGTH.of(member.form.length_m, ".1f")
    return line_of(member, size=msg("{length} long", length=length))


def _steps(check: TowerCheck, pieces: TowerPieces) -> tuple[Text, ...]:
    if not check.cases:
        return (
            msg(
                "This tower could not be calculated. Mend the errors in Checks before you build it."
            ),
        )
    tower, raising = check.tower, check.tower.raising
    radius, rope_n = tower.anchor_radius_m, rope_breaking_n(tower.guy_diameter_m)
    guys, fittings, pole = pieces.guys, pieces.guys.fittings, pieces.gin_pole
    uplift, level = check.anchor_loads_n
    return (
        msg(
            "Choose ground with nobody's house, path or power line within {distance} of the foot.",
            distance=Q.LENGTH.of(tower.height_m + tower.machine.rotor.reach_m, ".1f"),
        ),
        msg(
            "Set out four anchors {radius} from the foot and {spacing} from each other. The two at "
            "the sides must lie on the line of the foot's hinge and level with it, or their guys "
            "tighten as the tower rises.",
            radius=Q.LENGTH.of(radius, "g"),
            spacing=Q.LENGTH.of(math.sqrt(2) * radius, ".2f"),
        ),
        sentences(
            msg(
                "Cast each anchor plate, with its two bars, in a cube of {side} whose top is level "
                "with the ground. Its teeth point up, its row of holes points at the foot, and the "
                "holes stand {height} above the concrete. The widest gap between holes is nearest "
                "to the foot.",
                side=Q.LENGTH.of(guys.block_m, 3),
                height=Q.SIZE.of(pieces.foot.pin_height_m),
            ),
            msg(
                "Each must hold {uplift} upward and {sideways} sideways with a good margin in wet "
                "soil: reach below the frost, and test each by pulling on it.",
                uplift=Q.FORCE.of(uplift, ".0f"),
                sideways=Q.FORCE.of(level, ".0f"),
            ),
        ),
        msg(
            "Weld the cheeks to the base plate, {gap} apart with the pin through them. Cast the "
            "foot's block with the studs hanging in that plate.",
            gap=Q.SIZE.of(pieces.foot.gap_m),
        ),
        *_pipe_steps(pieces),
        sentences(
            msg(
                "Shackle four guys to the lugs at each level. Each runs through a turnbuckle to a "
                "shackle on its anchor: the lowest to the second hole from the foot, and the "
                "others outward in their order."
            ),
            plural(
                "Give each end a thimble and {count} grip, {pitch} apart, with the saddle on the "
                "loaded rope.",
                "Give each end a thimble and {count} grips, {pitch} apart, with the saddles on the "
                "loaded rope.",
                fittings.grips,
                pitch=Q.SIZE.of(fittings.grip_pitch_m, ".0f"),
            ),
            msg(
                "Shackles and turnbuckles must be as strong as the rope, {strength}.",
                strength=Q.FORCE.of(rope_n, ".0f"),
            ),
        ),
        msg(
            "Slot the gin pole in one plane: {root} deep at its root for the lug, and {tip} at its "
            "tip for the plate there. Drill across the root for its pin, {edge} from the end. Weld "
            "the plate for the stays on at {stays} from the root, and the other into the tip.",
            root=Q.SIZE.of(3 * pole.edge_m),
            tip=Q.SIZE.of(pole.head_m),
            edge=Q.SIZE.of(pole.edge_m),
            stays=Q.LENGTH.of(pole.run.avoided_m[0], ".2f"),
        ),
        msg(
            "Pin the tower to its foot and the gin pole to its lug. Stay the pole to the innermost "
            "holes of both side anchors, and stand it up. Shackle every guy on its side to its "
            "tip, and adjust them until the pipe lifts straight."
        ),
        msg(
            "The winch pulls {pull} at the start. It needs a brake, and a rope that breaks at "
            "{least} or more.",
            pull=Q.FORCE.of(raising.winch_n, ".0f"),
            least=Q.FORCE.of(WANTED_LIFTING * raising.winch_n, ".0f"),
        ),
        msg(
            "Raise the tower once without the machine. Raise it in still air, with the rotor "
            "shorted or tied and nobody under it, and hold the rear guys as it comes upright."
        ),
        msg(
            "Let the gin pole down beside its anchor. Move its guys to that anchor one at a time, "
            "the highest first."
        ),
        msg(
            "Set it plumb, tighten each guy to about {pretension}, tighten the grips again and "
            "lock the turnbuckles. Earth the pipe.",
            pretension=Q.FORCE.of(tower.pretension_n, ".0f"),
        ),
    )


def _pipe_steps(pieces: TowerPieces) -> Iterator[Text]:
    """Sizes along the pipe are from its lower end."""
    tower, start = pieces.tower, pieces.pipe_start_m
    yield msg(
        "Weld the bush through the lowest length of pipe, {bush} from its end. Cut the cable's "
        "opening of {hole} at {opening}, facing along the bush, and round its edge. Weld the gin "
        "pole's lug on at {lug}, square to the bush.",
        bush=Q.SIZE.of(pieces.foot.heel_m),
        hole=Q.SIZE.of(tower.cable_hole_m),
        opening=Q.SIZE.of(float(tower.cable_exit_m[2]) + tower.height_m - start, ".0f"),
        lug=Q.SIZE.of(pieces.gin_pole.height_m - start, ".0f"),
    )
    if pieces.run.joints_m or pieces.gin_pole.run.joints_m:
        yield msg(
            "Slip the collars and the plate for the stays onto their pipes first. Bolt the flanges "
            "in pairs, lay the lengths straight, and weld each flange flush with its pipe's end. "
            "Their bolts must be of grade 8.8 or SAE 5. Never use threaded sockets."
        )
    yield msg(
        "Weld four lugs under each collar, one in line with each anchor. From the pipe's lower "
        "end, their holes lie at {heights}.",
        heights=listed(Q.LENGTH.of(each - start, ".2f") for each in tower.guy_heights_m.tolist()),
    )
    if tower.machine.mount:
        yield msg(
            "Weld the plate square on the pipe's top, and the rotor's stand on the middle of that."
        )
    if any(each.id == "stub_ring" for each in pieces.parts.members):
        yield msg(
            "Weld one ring to the lower end of the head's stub. Once the stub is in the pipe, plug "
            "weld that ring through three holes, and weld the other flush with the pipe's top."
        )
