"""The wiring from generator to battery, with the ratings of its parts."""

from windesigner.analysis.generator.round_values import rounded
from windesigner.analysis.generator.wiring import CURRENT_MARGIN, RECTIFIER_MARGIN, Wiring
from windesigner.text.quantities import Quantity as Q
from windesigner.views.drawing import Drawing, Item, Label, Shape, arc, shape
from windesigner.views.generator.sketch import box
from windesigner.views.method import Method
from windesigner.views.table import Column, Table

METHOD = Method(
    "Ratings of the wiring",
    f"The rectifier has {RECTIFIER_MARGIN:g} times the worst current and open-circuit peak. The "
    f"dump load takes {CURRENT_MARGIN:g} times that current from a full battery, and the fuse lies "
    "a quarter above that. The stop switch carries the current of a short at the free speed.",
    "Our own margins.",
    "From steady winds, with the head turning away late. No wiring code is applied: have a fixed "
    "installation checked.",
)

_RAIL, _ROW = 0.5, 0.5


def wiring_parts(wiring: Wiring) -> list[tuple[str, str, str]]:
    """Each part, its rating and what it meets."""
    spec, amps = wiring.generator.spec, f"{wiring.current_a:.3g} A"
    parts = [
        (
            "Stop switch, three poles",
            f"{wiring.switch_a:g} A",
            f"{wiring.shorted_a:.0f} A as it closes",
        ),
        (
            "Three-phase rectifier",
            f"{wiring.rectifier_a:g} A, {wiring.rectifier_v:g} V",
            f"{amps} and {wiring.peak_v:.0f} V; it sheds {wiring.rectifier_heat_w:.0f} W",
        ),
        ("Battery fuse, for DC", f"{wiring.fuse_a:g} A", amps),
        (
            "Dump load",
            f"{wiring.dump_load_ohm:.2g} Ω, {rounded(wiring.dump_load_w, 2):g} W",
            f"{amps} from a full battery",
        ),
        (
            "Diversion controller, with its own fuse",
            f"{wiring.controller_a:g} A at {spec.battery_voltage_v:g} V",
            "The dump load's current",
        ),
    ]
    if ohm := wiring.generator.resistor_ohm:
        rating = f"{ohm:g} Ω, {rounded(wiring.resistor_w, 2):g} W"
        parts.insert(2, ("Series resistor", rating, f"{amps}; it gets hot"))
    return parts


def wiring_table(wiring: Wiring) -> Table:
    names, ratings, duties = zip(*wiring_parts(wiring), strict=True)
    note = (
        "Nothing but the fuse may part the generator from the battery: no switch, and no solar "
        "controller. A blown fuse lets the rotor run free."
    )
    columns = Column("Part", names), Column("Rating", ratings), Column("Worst case", duties)
    return Table("wiring", "Wiring", columns, note)


def wiring_drawing(wiring: Wiring) -> Drawing:
    """A sketch with no scale. The three wires run along y = 0 and on either side of it."""
    spec = wiring.generator.spec

    def caption(x: float, top: float, title: str, *values: tuple[float, Q]) -> list[Item]:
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
        *caption(2.35, -1.95, "Stop switch", (wiring.switch_a, Q.CURRENT)),
        *caption(1.2, 1.7, "Cable", (spec.cable_section_mm2, Q.WIRE_AREA)),
        box(4.1, 0.6, 0.75),
        shape((4.1, 0.25), (3.82, -0.25), (4.38, -0.25), closed=True),
        shape((3.82, 0.25), (4.38, 0.25)),
        *caption(
            4.1, 2.2, "Rectifier", (wiring.rectifier_a, Q.CURRENT), (wiring.rectifier_v, Q.VOLTAGE)
        ),
        shape((4.7, _RAIL), (10.3, _RAIL)),
        shape((4.7, -_RAIL), (10.3, -_RAIL)),
        Label((4.95, _RAIL), "+", "above"),
        box(7.1, 0.35, 0.11, _RAIL),
        *caption(7.1, 1.7, "Fuse", (wiring.fuse_a, Q.CURRENT)),
        shape((8.3, _RAIL), (8.3, 0.1)),
        shape((8.3, -_RAIL), (8.3, -0.1)),
        shape((7.85, 0.1), (8.75, 0.1)),
        shape((8.08, -0.1), (8.52, -0.1)),
        dot(8.3, _RAIL),
        dot(8.3, -_RAIL),
        *caption(8.3, -1.1, "Battery", (spec.battery_voltage_v, Q.VOLTAGE)),
        box(9.4, 0.35, 0.11, _RAIL),
        box(10.8, 0.5, 0.75),
        *caption(10.3, 1.7, "Fuse, controller", (wiring.controller_a, Q.CURRENT)),
        shape((11.3, _RAIL), (12, _RAIL), (12, 0.35)),
        shape((11.3, -_RAIL), (12, -_RAIL), (12, -0.35)),
        box(12, 0.14, 0.35),
        *caption(
            11.6,
            -1.2,
            "Dump load",
            (rounded(wiring.dump_load_ohm, 2), Q.RESISTANCE),
            (rounded(wiring.dump_load_w, 2), Q.POWER),
        ),
    ]
    if ohm := wiring.generator.resistor_ohm:
        watts = rounded(wiring.resistor_w, 2)
        items.append(box(5.8, 0.4, 0.16, _RAIL, "series_resistor_ohm"))
        items += caption(5.8, -1.1, "Resistor", (ohm, Q.RESISTANCE), (watts, Q.POWER))
    return Drawing("Wiring (a sketch)", tuple(items), ((-0.8, -2.8), (12.6, 2.5)))
