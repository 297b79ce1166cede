"""What must change together with a number, and what it can be bought in."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from windesigner.analysis.generator.rewinding import with_turns, with_volts_per_rpm
from windesigner.analysis.rotor.blade_edits import scaled
from windesigner.analysis.site.hub_height import HUB, following_hub
from windesigner.machine.machine import resolve
from windesigner.model.materials import material_of
from windesigner.model.paths import value_at, with_value, with_values
from windesigner.model.project import Project
from windesigner.text.message import Message, Text, msg

RADIUS = "rotor.radius_m"
_VOLTS, _TURNS = "generator.volts_per_rpm", "generator.turns"
_VANE = "head.vane_radius_m"
_SHORTEST_M = 0.01

# The name that a linked number goes by, and what follows it.
_LINKS = {
    RADIUS: (
        msg("Radius, blade scaled"),
        msg("The blade grows with it; the head and the generator do not."),
    ),
    _VOLTS: (
        msg("Turns, as volts per rpm"),
        msg("It is rewound: resistance goes as the turns squared."),
    ),
    _TURNS: (msg("Turns, wire to suit"), msg("The wire is the thickest that fits.")),
    HUB: (msg("Hub height, with cable"), msg("The cable grows with it, and the guys rise.")),
    _VANE: (msg("Vane's distance, with its pipe"), msg("The boom or arm grows with it.")),
}


def link_of(project: Project, path: str) -> tuple[Message, Message] | None:
    """A label and a sentence for a number that takes others with it."""
    if path == RADIUS and not project.rotor.scales_with_radius:
        return None
    return _LINKS.get(path)


def with_linked(project: Project, values: Mapping[str, float]) -> Project:
    """The project with the values at these paths, and with all that must follow them."""
    moved = {path: value for path, value in values.items() if value != value_at(project, path)}
    if RADIUS in moved and link_of(project, RADIUS):
        project = scaled(project, 2 * moved[RADIUS], scale_thickness=False)  # sheet stays stock
    changes: dict[str, Any] = {path: v for path, v in moved.items() if path not in (_VOLTS, _TURNS)}
    if HUB in moved:
        changes = following_hub(project, moved[HUB]) | changes
    with suppress(LookupError):
        growth, pipe = moved[_VANE] - value_at(project, _VANE), _last_pipe(project)
        changes.setdefault(pipe, max(round(value_at(project, pipe) + growth, 6), _SHORTEST_M))
    project = with_values(project, changes)
    generator = value_at(project, "generator")
    if _VOLTS in moved:
        generator = with_volts_per_rpm(generator, moved[_VOLTS])
    if _TURNS in moved:
        generator = with_turns(generator, round(moved[_TURNS]))
    return with_value(project, "generator", generator)


def _last_pipe(project: Project) -> str:
    arm = getattr(project.head, "arm", ())
    return f"head.arm[{len(arm) - 1}].length_m" if arm else "head.boom_length_m"


def stock_sizes(project: Project, path: str) -> tuple[float, ...]:
    """The sizes in which a bought thing is sold; empty if they are not known."""
    stock = project.workshop.stock_sizes
    if path == "generator.cable_section_mm2":
        return stock.cables_mm2
    if path == "rotor.blade.thickness_m":
        return stock.thicknesses(resolve(project).horizontal.listed_material)
    if path == "head.vane_thickness_m" and project.head:
        material = material_of(project.head.vane_density_kg_m3)
        return stock.thicknesses(material) if material else ()
    return ()


def unheeded(project: Project) -> dict[str, Text]:
    """Where a change would not show in the results, by the start of the paths, and why."""
    found: dict[str, Text] = {}
    if getattr(project.rotor, "curve_source", "bem") != "bem":
        found["rotor."] = msg("The blade is left alone, since its curve is estimated or measured.")
    if project.head and project.head.use_estimate:
        found["head."] = msg("The head is left alone, since its curve is your own.")
    if getattr(project.head, "tail_mass_kg", None) is not None:
        reason = msg("The tail keeps its sizes, since its mass is typed in.")
        found |= dict.fromkeys(("head.vane_", "head.extra_"), reason)
    if project.generator and project.generator.gear_efficiency == 1:
        found["generator.gear_ratio"] = ""  # a gear that loses nothing cannot be built
    return found
