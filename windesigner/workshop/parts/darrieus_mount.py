"""The bearings and the generator's cage under a Darrieus rotor."""

from collections.abc import Iterator, Sequence

from windesigner.machine.members import Member, Plate, bolt_name
from windesigner.machine.upright.drives import GENERATOR_IDS
from windesigner.machine.upright.mount import Mount
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.workshop.parts.kit import Kit, Template
from windesigner.workshop.parts.members import line_of, pieces_of, plate_drawing, purchases_of


def mount_kit(mount: Mount, cable: Sequence[Member]) -> Kit:
    """All between the tower's top and the shaft, but for the generator itself."""
    every = (mount.parts + mount.drive.turning).members
    members = [each for each in every if each.id not in GENERATOR_IDS]
    plates = tuple(
        plate_drawing(each.name, each.form, located=each.id.startswith("cage"))
        for each in members
        if isinstance(each.form, Plate)
    )
    note = msg(
        "Of steel, {thickness} thick. Drill each rib together with its arm.",
        thickness=Q.SIZE.of(mount.spindle.plate_m),
    )
    remarks = [
        msg(
            "The bearings' sizes are placeholders: measure yours before you drill. Their load "
            "ratings, the cage and its welds are not checked."
        )
    ]
    if mount.motor:
        remarks.append(
            msg(
                "The generator and its coupling are drawn at placeholder sizes. Measure yours, "
                "enter its sizes on the Build tab, and make the coupling to suit."
            )
        )
    return Kit(
        msg("Bearings and cage"),
        templates=(Template("cage-plates", msg("Plates of the cage"), plates, note, across=2),),
        pieces=pieces_of(members) + tuple(line_of(each, msg("Cable")) for each in cable),
        purchases=purchases_of(members),
        steps=tuple(_steps(mount)),
        remarks=tuple(remarks),
    )


def _steps(mount: Mount) -> Iterator[Text]:
    spindle, flange = mount.spindle, mount.spindle.flange
    yield msg("Weld a bearing's plate square on each end of the housing, with their holes in line.")
    yield msg(
        "Bolt each rib to its arm. Hold the housing and the stand in line, and weld the ribs to "
        "the housing and its lower plate, and the arms to the stand, {below} below its top.",
        below=Q.SIZE.of(spindle.plate_m),
    )
    if mount.generator:
        yield msg(
            "Weld the generator's plate or the stator's bracket on the arms, flush with the "
            "stand's top and with its holes between them."
        )
    yield msg(
        "Unbolt the ribs, and bolt on the bearings. Slide the journal through both until its "
        "collar rests on the upper one, and tighten their set screws."
    )
    yield msg(
        "Weld the flange on the boss, flush with its end. Slide that onto the journal until it "
        "just clears the lower bearing, drill through both, and fit the {thread} bolt. It keeps "
        "the rotor from lifting out.",
        thread=bolt_name(flange.stud_diameter_m),
    )
    if mount.alternator:
        yield msg(
            "Build the alternator on four studs in the flange, the first disc against it. Bolt the "
            "ribs to the arms, and set the stator midway between the magnets with the nuts on its "
            "studs."
        )
    elif mount.motor:
        yield msg(
            "Bolt the generator to its plate on the spacers, and the coupling to the flange. Bring "
            "them together, and bolt the ribs to the arms."
        )
    else:
        yield msg("Bolt the ribs to the arms.")
    yield msg(
        "Tie the cable to the cage, and lead it down through the stand. Fit a brake before the "
        "rotor first stands in the wind."
    )
