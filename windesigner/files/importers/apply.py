"""Puts what was read into a project, asking where it should go."""

import re
from dataclasses import dataclass
from pathlib import PurePath
from typing import assert_never

import numpy as np

from windesigner.analysis.airfoils.edits import add_airfoil, airfoil_path
from windesigner.analysis.site.checks import first_site
from windesigner.analysis.site.log_bins import summarise_log
from windesigner.analysis.site.wind_series import summarise_wind
from windesigner.errors import InputError
from windesigner.files.importers.data import (
    BladeData,
    ClimateData,
    LogData,
    OutlineData,
    PolarData,
    WindData,
)
from windesigner.files.importers.findings import Findings
from windesigner.machine.airfoils.library import builtin_airfoil, builtin_names
from windesigner.machine.machine import resolve
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.model.log import BIN_M_S
from windesigner.model.paths import with_value, with_values
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.site import Site, place_of
from windesigner.model.validation import build
from windesigner.physics.site.wind_statistics import height_factor
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.quantities import Quantity as Q
from windesigner.text.units import english

_NEW = "new"
# not translated: it is stored in the project, and looked for there
_IMPORTED = "Imported from"
# not translated: it is stored in the project
_ROUND_SHANK = Airfoil(
    name="Round shank",
    source="A circular cylinder below its critical Reynolds number: no lift, and a drag of 1.2.",
    estimated=True,
    polars=(Polar(alpha_deg=(-180.0, 0.0, 180.0), cl=(0.0,) * 3, cd=(1.2,) * 3),),
)


@dataclass(frozen=True)
class Change:
    """The project after an import, what changes in words, and the airfoil concerned, if any."""

    project: Project
    undo_label: Text
    outcome: Text
    airfoil: str = ""


def apply_findings(project: Project, findings: Findings) -> Change | None:
    """The change that an import makes; None while `findings` has a problem or open questions."""
    data = findings.data
    if data is None or findings.problem:
        return None
    try:
        match data:
            case PolarData() | OutlineData():
                return _apply_airfoil(project, data, findings)
            case BladeData():
                return _apply_blade(project, data, findings)
            case WindData():
                return _apply_wind(project, data, findings)
            case ClimateData():
                return _apply_climate(project, data, findings)
            case LogData():
                change = apply_log(project, data, findings)
                return change if findings.is_complete else None
        assert_never(data)
    except InputError as error:
        findings.problem = error.text
        return None


def _apply_airfoil(
    project: Project, data: PolarData | OutlineData, findings: Findings
) -> Change | None:
    # not translated: it is stored in the project
    name = (data.name or PurePath(findings.source).stem).strip()[:100] or "Imported airfoil"
    targets = {f"airfoil:{each.name}": each for each in project.airfoils}
    choices = {_NEW: msg("A new airfoil, “{name}”", name=name)} | {
        key: msg("The airfoil “{name}”", name=each.name) for key, each in targets.items()
    }
    # XFOIL writes a file for each Reynolds number, so these are gathered in one airfoil.
    alike = (k for k, each in targets.items() if each.name == name and _IMPORTED in each.source)
    key = findings.choose("target", msg("Add to"), "", choices, next(alike, _NEW))
    if not findings.is_complete:
        return None
    if key == _NEW:
        project, name = add_airfoil(project, Airfoil(name=name))
    else:
        name = targets[key].name
    airfoil = project.airfoil(name)
    shape = data if isinstance(data, OutlineData) else data.outline
    values: dict[str, object] = {}
    if shape:
        values["outline"] = build(Outline, {"x": shape.x.tolist(), "y": shape.y.tolist()})
    if isinstance(data, PolarData):
        values["polars"] = _merged(airfoil, data, findings)
        values["estimated"] = airfoil.estimated or data.computed
        label, outcome = msg("Import polars"), msg("“{name}” gets these polars.", name=name)
        rest = msg("Choose it for the blade on the Rotor or Airfoils tab.") if key == _NEW else ""
    else:
        label, outcome = msg("Import outline"), msg("“{name}” gets this outline.", name=name)
        rest = (
            msg("Its polars stay as they are.")
            if airfoil.polars
            else msg("Compute its polars next.")
        )
    origin = f"{_IMPORTED} {findings.source} ({english(findings.format)})."
    values["source"] = "\n".join(dict.fromkeys([*airfoil.source.splitlines(), origin]))
    path = airfoil_path(project, name)
    changed = with_values(project, {f"{path}.{field}": value for field, value in values.items()})
    return Change(changed, label, sentences(outcome, rest), name)


def _merged(airfoil: Airfoil, data: PolarData, findings: Findings) -> tuple[Polar, ...]:
    polars = {polar.reynolds: polar for polar in airfoil.polars}
    for run in data.polars:
        polar = build(Polar, run.contents())
        if polar.reynolds in polars:
            findings.note(
                msg(
                    "This replaces the airfoil's polar at Re {reynolds:,.0f}.",
                    reynolds=polar.reynolds,
                )
            )
        polars[polar.reynolds] = polar
    return tuple(polars[number] for number in sorted(polars))


def _apply_blade(project: Project, data: BladeData, findings: Findings) -> Change | None:
    assigned = _assign_airfoils(project, data, findings)
    if not findings.is_complete:
        return None
    names: dict[Airfoil, str] = {}
    for airfoil in dict.fromkeys(assigned.values()):
        if airfoil in project.airfoils:
            names[airfoil] = airfoil.name
        else:
            project, names[airfoil] = add_airfoil(project, airfoil)
    rows = zip(data.r_m.tolist(), data.chord_m.tolist(), data.twist_deg.tolist(), strict=True)
    stations = [
        {"r_m": r, "chord_m": chord, "twist_deg": twist, "airfoil": names[assigned[airfoil]]}
        for (r, chord, twist), airfoil in zip(rows, data.airfoils, strict=True)
    ]
    before = project.rotor if isinstance(project.rotor, HorizontalRotor) else HorizontalRotor()
    values = {
        "blades": data.blades or project.rotor.blades,
        "radius_m": float(data.r_m[-1]),
        "pitch_deg": data.pitch_deg,
        "rotation": before.rotation,
        "wake_model": before.wake_model,
        "blade": {"kind": "stations", "stations": stations} | before.blade.kept_by("stations"),
    }
    rotor = build(HorizontalRotor, values, "rotor")
    outcome = plural(
        "The rotor gets {count} of these blades, at a pitch of {pitch}. The last station is its "
        "tip.",
        "The rotor gets {count} of these blades, at a pitch of {pitch}. The last station is its "
        "tip.",
        rotor.blades,
        pitch=Q.ANGLE.of(rotor.pitch_deg, "g"),
    )
    if before.curve_source != "bem":
        findings.note(
            msg("The old blade's estimated or measured curve gives way to the calculation.")
        )
    if (project.head or project.generator) and abs(rotor.radius_m / before.radius_m - 1) > 0.1:
        findings.note(msg("The rotor changes size, but the head and generator do not: check both."))
    return Change(with_value(project, "rotor", rotor), msg("Import blade"), outcome)


def _assign_airfoils(project: Project, data: BladeData, findings: Findings) -> dict[str, Airfoil]:
    """An airfoil of the project, or a built-in one, for each name in the file."""
    own = {each.name: each for each in project.airfoils if each.polars}
    stock = [name for name in (*builtin_names(), _ROUND_SHANK.name) if name not in own]
    choices = (*own, *stock)
    likely = {name: _likely(name, choices) for name in dict.fromkeys(data.airfoils)}
    in_use = set(project.rotor.airfoil_references().values())
    usual = in_use.pop() if len(in_use) == 1 and list(likely) == [""] else None
    unknown = list(likely.values()).count(None)
    if unknown > 1:
        reason = msg("Choose one for all or each below, or import their polars first.")
        for_all: dict[str, Text] = {"": msg("Choose each below"), **{n: n for n in choices}}
        usual = findings.choose("airfoils", msg("Unknown airfoils"), reason, for_all, "") or None
    assigned = {}
    for name, guess in likely.items():
        label = msg("Airfoil for “{name}”", name=name) if name else msg("Airfoil")
        advice = (
            "" if guess or usual or unknown > 1 else msg("Choose one, or import its polars first.")
        )
        assumed = guess or usual
        chosen = findings.choose(
            f"airfoil:{name}", label, advice, choices, assumed or choices[0], confirm=not assumed
        )
        is_shank = chosen == _ROUND_SHANK.name
        assigned[name] = own.get(chosen) or (_ROUND_SHANK if is_shank else builtin_airfoil(chosen))
    return assigned


def _likely(name: str, choices: tuple[str, ...]) -> str | None:
    """The choice that a file's name for an airfoil or its polar starts with."""

    def plain(text: str) -> str:
        return re.sub(r"[\W_]", "", text.casefold().replace("ö", "oe"))

    if name in choices:
        return name
    for choice in sorted(choices, key=len, reverse=True):
        # NACA 4412 is not NACA 44120, and a short name is no evidence.
        letters = r"[\W_]*".join(map(re.escape, plain(choice)))
        if len(plain(choice)) > 3 and re.match(
            rf"(?i){letters}(?![^\W_])", name.replace("ö", "oe")
        ):
            return choice
    return _ROUND_SHANK.name if re.match("circular|cylinder|round", plain(name)) else None


def _apply_wind(project: Project, data: WindData, findings: Findings) -> Change | None:
    if not findings.is_complete:
        return None
    source = f"{findings.source}, {english(data.column)}"
    speeds, directions = data.speeds_m_s, data.directions_deg
    if data.times is None:  # with no dates to show a gap, it must keep its place to end a calm
        rows = np.cumsum(data.valid) - 1
        speeds = np.where(data.valid, speeds[rows], np.nan)
        directions = None if directions is None else directions[rows]
    site = summarise_wind(
        speeds,
        data.times,
        data.step_minutes,
        data.height_m,
        source,
        _place(project),
        lengths=data.lengths,
        directions_deg=directions,
    )
    outcome = msg("This series becomes the site's wind. Check the hub height on the Site tab.")
    return Change(with_value(project, "site", site), msg("Import wind series"), outcome)


def _apply_climate(project: Project, data: ClimateData, findings: Findings) -> Change | None:
    if not findings.is_complete:
        return None
    values = data.site.model_dump() | place_of(_place(project))
    values["measured_height_m"] = data.height_m
    if "source" in values:
        values["source"] = findings.source[:300]
    outcome = msg(
        "This becomes the site's wind. Check the hub height and the ground on the Site tab."
    )
    return Change(with_value(project, "site", values), msg("Import wind data"), outcome)


def apply_log(project: Project, data: LogData, findings: Findings) -> Change:
    """The wind is taken to be that at the hub, unless the log gives another height."""
    wind, site = data.wind_m_s, project.site
    if data.height_m and site and data.height_m > 1.5 * site.roughness_length_m:
        factor = float(height_factor(site.hub_height_m, data.height_m, site.roughness_length_m))
        wind = wind * factor
        if abs(factor - 1) > 0.005:
            findings.note(
                msg(
                    "The wind at {height} is multiplied by {factor:.2f} for the hub.",
                    height=Q.LENGTH.of(data.height_m, "g"),
                    factor=factor,
                )
            )
    log = summarise_log(
        wind,
        data.power_w,
        volts=data.volts,
        rpm=data.rpm,
        lengths=data.lengths,
        source=findings.source,
        step_minutes=data.step_minutes,
    )
    outcome = msg(
        "The project keeps this in bins of {wind}, and plots it over the calculated power.",
        wind=Q.WIND_SPEED.of(BIN_M_S, "g"),
    )
    assumed = "" if data.height_m and site else msg("The wind is taken to be that at the hub.")
    return Change(with_value(project, "log", log), msg("Import log"), sentences(outcome, assumed))


def _place(project: Project) -> Site:
    return project.site or first_site(resolve(project))
