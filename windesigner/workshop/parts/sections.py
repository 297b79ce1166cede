"""The templates that check an airfoil section, and the table that it is drawn from."""

import numpy as np

from windesigner.machine.airfoils.profiles import Profile
from windesigner.machine.airfoils.sections import Section
from windesigner.text.message import Text, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, shape
from windesigner.views.table import Column, Table
from windesigner.workshop.parts.kit import cut, rectangle

_BORDER_M = 0.015
_ORDINATES = np.array([0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100]) / 100


def section_template(
    section: Section,
    profile: Profile,
    name: Text,
    *,
    mirrored: bool,
    faces: tuple[Text, Text],
) -> Drawing:
    """A plate with the section cut out, whose long edges lie at a blade angle of zero.

    `faces` are the words for its upper and its lower edge.
    """
    flip = np.array([-1.0 if mirrored else 1.0, 1.0])
    points, (nose, tail) = section.points * flip, section.edges * flip
    across = max(section.size[0] + 2 * _BORDER_M, 0.12)
    middle = (points[:, 0].min() + points[:, 0].max()) / 2
    left, top, bottom = middle - across / 2, _BORDER_M, points[:, 1].min() - _BORDER_M
    upper = msg(
        "{section}, c = {chord}, β = {angle}; {face}",
        section=name,
        chord=Q.SIZE.of(section.chord_m),
        angle=Q.ANGLE.of(round(section.angle_deg, 1)),
        face=faces[0],
    )
    items: list[Item] = [
        Label((middle, top), upper, "below"),
        Label((middle, bottom), msg("{section}; {face}", section=name, face=faces[1]), "above"),
        shape(tuple(nose), tuple(tail), style="axis"),
    ]
    plate = rectangle(left, bottom, across, top - bottom)
    if profile.stand_in:
        warning = msg(
            "STAND-IN {airfoil}: the airfoil's own shape is unknown", airfoil=profile.stand_in
        )
        items.append(Label((middle, top - 0.005), warning, "below"))
        items.append(Label((middle, bottom + 0.005), warning, "above"))
    # The plate is parted at the section's foremost and hindmost points, so both halves lift off.
    for index, edge in ((points[:, 0].argmin(), left), (points[:, 0].argmax(), left + across)):
        items.append(shape(tuple(points[index]), (edge, points[index, 1]), style="ghost"))
    return Drawing(
        msg("Section template. {name}", name=name),
        (cut(*plate), Shape(points, closed=True), *items),
    )


def is_ordinates(table: Table) -> bool:
    return table.key.startswith("ordinates-")


def ordinates(profile: Profile, number: int) -> Table:
    """The table from which a section of any chord can be drawn by hand."""
    shares = (_ORDINATES - profile.x.min()) / (float(np.ptp(profile.x)) or 1.0)
    _, upper, lower = profile.faces(np.clip(shares, 0, 1))
    return Table(
        f"ordinates-{number}" + ("-stand-in" if profile.stand_in else ""),
        msg("Ordinates of {name}", name=profile.name),
        (
            Column(msg("From the nose x/c"), _ORDINATES, Q.FRACTION),
            Column(msg("Upper side y/c"), upper, Q.FRACTION),
            Column(msg("Lower side y/c"), lower, Q.FRACTION),
        ),
        msg(
            "Multiply by the chord. Heights are from the chord line, to which blade angles refer. "
            "The lower side faces the wind, or on a Darrieus rotor outward."
        ),
    )
