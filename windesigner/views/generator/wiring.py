"""The wiring from generator to battery, with the ratings of its parts."""

from dataclasses import dataclass

from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.generator.wiring import CURRENT_MARGIN, RECTIFIER_MARGIN, Wiring
from windesigner.text.message import Message, Text, listed, msg
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, arc, shape
from windesigner.views.generator.sketch import box
from windesigner.views.method import Method
from windesigner.views.table import Column, Table

METHOD = Method(
    msg("Ratings of the wiring"),
    msg(
        "The rectifier has {rectifier_margin:g} times the worst current and open-circuit peak. The "
        "dump load takes {current_margin:g} times that current from a full battery, and the fuse "
        "lies a quarter above that. The stop switch carries the current of a short at the free "
        "speed.",
        rectifier_margin=RECTIFIER_MARGIN,
        current_margin=CURRENT_MARGIN,
    ),
    msg("Our own margins."),
    msg(
        "Currents are those of lasting winds, with the head turning away late. The voltage and the "
        "short are those of the worst speed. No wiring code is applied: have a fixed installation "
        "checked."
    ),
)

_RAIL, _ROW = 0.5, 0.5


@dataclass(frozen=True)
class RatedPart:
    """A part to buy for the wiring. Its id and its sizes tell it from any other."""

    id: str
    name: Message
    sizes: tuple[float, ...]  # those of its rating, in A, V, Ω and W
    rating: Text
    duty: Text  # the worst that it meets


def rated_parts(wiring: Wiring) -> list[RatedPart]:
    """From the generator to the dump load."""

    def part(id: str, name: Message, duty: Text, *sizes: tuple[float, Q]) -> RatedPart:
        rating = listed(quantity.of(size, "g") for size, quantity in sizes)
        return RatedPart(id, name, tuple(size for size, _ in sizes), rating, duty)

    current, volts = (
        Q.CURRENT.of(rounded(wiring.current_a, 3), "g"),
        wiring.generator.spec.battery_voltage_v,
    )
    parts = [
        part(
            "stop_switch",
            msg("Stop switch, three poles"),
            msg("{current} as it closes", current=Q.CURRENT.of(wiring.shorted_a, ".0f")),
            (wiring.switch_a, Q.CURRENT),
        ),
        part(
            "rectifier",
            msg("Three-phase rectifier"),
            msg(
                "{current} and {voltage}; it sheds {heat}",
                current=current,
                voltage=Q.VOLTAGE.of(wiring.peak_v, ".0f"),
                heat=Q.POWER.of(wiring.rectifier_heat_w, ".0f"),
            ),
            (wiring.rectifier_a, Q.CURRENT),
            (wiring.rectifier_v, Q.VOLTAGE),
        ),
        part("battery_fuse", msg("Battery fuse, for DC"), current, (wiring.fuse_a, Q.CURRENT)),
        part(
            "dump_load",
            msg("Dump load"),
            msg("{current} from a full battery", current=current),
            (rounded(wiring.dump_load_ohm, 2), Q.RESISTANCE),
            (rounded(wiring.dump_load_w, 2), Q.POWER),
        ),
        RatedPart(
            "diversion_controller",
            msg("Diversion controller, with its own fuse"),
            (wiring.controller_a, volts),
            msg(
                "{current} at {voltage}",
                current=Q.CURRENT.of(wiring.controller_a, "g"),
                voltage=Q.VOLTAGE.of(volts, "g"),
            ),
            msg("The dump load's current"),
        ),
    ]
    if ohm := wiring.generator.resistor_ohm:
        duty = msg("{current}; it gets hot", current=current)
        sizes = (ohm, Q.RESISTANCE), (rounded(wiring.resistor_w, 2), Q.POWER)
        parts.insert(2, part("series_resistor", msg("Series resistor"), duty, *sizes))
    return parts


def wiring_table(wiring: Wiring) -> Table:
    names, ratings, duties = zip(
        *((each.name, each.rating, each.duty) for each in rated_parts(wiring)), strict=True
    )
    note = msg(
        "Nothing but the fuse may part the generator from the battery: no switch, and no solar "
        "controller. A blown fuse lets the rotor run free."
    )
    columns = (
        Column(msg("Part"), names),
        Column(msg("Rating"), ratings),
        Column(msg("Worst case"), duties),
    )
    return Table("wiring", msg("Wiring"), columns, note)


def wiring_drawing(wiring: Wiring) -> Drawing:
    """A sketch with no scale. The three wires run along y = 0 and on either side of it."""
    spec = wiring.generator.spec

    def caption(x: float, top: float, title: Text, *values: tuple[float, Q]) -> list[Item]:
        rows = enumerate(values, start=1)
        lines = (Label((x, top - n * _ROW), "", "centre", rounded(v, 3), q) for n, (v, q) in rows)
        return [Label((x, top), title), *lines]

    def dot(x: float, y: float) -> Shape:
        return Shape(arc((x, y), 0.05), "line")

    items: list[Item] = [Shape(arc((0, 0), 0.7), "part"), Label((0, 0), "G")]
    for x, y in ((2.0, _RAIL), (2.35, 0.0), (2.7, -_RAIL)):
        items += [shape((0.5 if y else 0.7, y), (3.5, y)), dot(x, y)]
        items += [shape((x, y), (x, -0.9), (x + 0.2, -1.3)), shape((x, -1.3), (x, -1.55))]
    items += [
        shape((2.0, -1.55), (2.7, -1.55)),
        *caption(2.35, -1.95, msg("Stop switch"), (wiring.switch_a, Q.CURRENT)),
        *caption(1.2, 1.7, msg("Cable"), (spec.cable_section_mm2, Q.WIRE_AREA)),
        box(4.1, 0.6, 0.75),
        shape((4.1, 0.25), (3.82, -0.25), (4.38, -0.25), closed=True),
        shape((3.82, 0.25), (4.38, 0.25)),
        *caption(
            4.1,
            2.2,
            msg("Rectifier"),
            (wiring.rectifier_a, Q.CURRENT),
            (wiring.rectifier_v, Q.VOLTAGE),
        ),
        shape((4.7, _RAIL), (10.3, _RAIL)),
        shape((4.7, -_RAIL), (10.3, -_RAIL)),
        Label((4.95, _RAIL), "+", "above"),
        box(7.1, 0.35, 0.11, _RAIL),
        *caption(7.1, 1.7, msg("Fuse"), (wiring.fuse_a, Q.CURRENT)),
        shape((8.3, _RAIL), (8.3, 0.1)),
        shape((8.3, -_RAIL), (8.3, -0.1)),
        shape((7.85, 0.1), (8.75, 0.1)),
        shape((8.08, -0.1), (8.52, -0.1)),
        dot(8.3, _RAIL),
        dot(8.3, -_RAIL),
        *caption(8.3, -1.1, msg("Battery"), (spec.battery_voltage_v, Q.VOLTAGE)),
        box(9.4, 0.35, 0.11, _RAIL),
        box(10.8, 0.5, 0.75),
        *caption(10.3, 1.7, msg("Fuse, controller"), (wiring.controller_a, Q.CURRENT)),
        shape((11.3, _RAIL), (12, _RAIL), (12, 0.35)),
        shape((11.3, -_RAIL), (12, -_RAIL), (12, -0.35)),
        box(12, 0.14, 0.35),
        *caption(
            11.6,
            -1.2,
            msg("Dump load"),
            (rounded(wiring.dump_load_ohm, 2), Q.RESISTANCE),
            (rounded(wiring.dump_load_w, 2), Q.POWER),
        ),
    ]
    if ohm := wiring.generator.resistor_ohm:
        watts = rounded(wiring.resistor_w, 2)
        items.append(box(5.8, 0.4, 0.16, _RAIL, "series_resistor_ohm"))
        items += caption(5.8, -1.1, msg("Resistor"), (ohm, Q.RESISTANCE), (watts, Q.POWER))
    return Drawing(msg("Wiring (a sketch)"), tuple(items), ((-0.8, -2.8), (12.6, 2.5)))
