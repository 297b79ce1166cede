"""Brings older project files up to date."""

from typing import Any

from windesigner.analysis.air import MARK, version_1_differs
from windesigner.model.head import SideVaneHead
from windesigner.model.paths import with_value
from windesigner.model.project import Project
from windesigner.model.rotor import HorizontalRotor
from windesigner.model.validation import build


def from_version_1(data: dict[str, Any]) -> Project:
    """If its air is now read differently it is marked, so that the notice outlives a save."""
    project = build(Project, _with_its_methods(data))
    return with_value(project, MARK, True) if version_1_differs(project) else project


def _with_its_methods(data: dict[str, Any]) -> dict[str, Any]:
    """Keep the methods of version 1 wherever a new key's default would choose another."""
    rotor = data.get("rotor")
    if isinstance(rotor, dict) and _is_darrieus(rotor):
        data = {**data, "rotor": {"corrections": False, **rotor}}
    head = data.get("head")
    if isinstance(head, dict) and _is_hinged_tail(head):
        data = {**data, "head": {"vane_aspect_ratio": 1.0, **head}}  # it was taken as square
    return data


def _is_darrieus(rotor: dict[str, Any]) -> bool:
    """With no kind given, a rotor is a horizontal one unless it has a key that one lacks."""
    if "kind" in rotor:
        return bool(rotor["kind"] == "darrieus")
    return not rotor.keys() <= HorizontalRotor.model_fields.keys()


def _is_hinged_tail(head: dict[str, Any]) -> bool:
    """With no kind given, a head is a side vane unless it has a key that one lacks."""
    if "kind" in head:
        return bool(head["kind"] == "hinged_tail")
    return not head.keys() <= SideVaneHead.model_fields.keys()
