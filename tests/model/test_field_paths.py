"""Every field path that the source writes as a string leads to a declared field."""

import ast
import re
from pathlib import Path

import windesigner
from windesigner.files.examples import load_example
from windesigner.machine.machine import resolve
from windesigner.machine.whole import assembly_of
from windesigner.model.fields import parts_of, specs_of
from windesigner.model.paths import with_values
from windesigner.model.project import Project

SOURCE = Path(windesigner.__file__).parent
ANY = "any_"  # stands for a part of an f-string
VIEW = r"(?i)chart|table"  # whose first argument is a key, and no path
PATH = re.compile(r"[a-z_]\w*(\[\w+\])?(\.\w+(\[\w+\])?)+")


def leads_somewhere(owners, names):
    if not names or ANY in names[0]:
        return True
    if names[0].endswith("_"):  # the start of several names
        return any(name.startswith(names[0]) for owner in owners for name in owner.model_fields)
    holders = [owner for owner in owners if names[0] in owner.model_fields]
    inner = [part for owner in holders for part in parts_of(owner, names[0])]
    return bool(holders) and leads_somewhere(inner, names[1:])


def all_parts(owner=Project):
    inner = (part for name in specs_of(owner) for part in parts_of(owner, name))
    return {owner}.union(*map(all_parts, inner))


PARTS = all_parts()
STARTS = {name for part in PARTS for name in specs_of(part) if parts_of(part, name)}


def strings(node):
    if isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else ANY for part in node.values)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    else:
        makes_view = isinstance(node, ast.Call) and re.search(VIEW, getattr(node.func, "id", ""))
        key = node.args[:1] if makes_view else []
        for child in ast.iter_child_nodes(node):
            yield from strings(child) if child not in key else ()


def broken_paths(code):
    """Dotted strings that start at a part of a project, and then go astray."""
    for text in strings(ast.parse(code)):
        names = re.sub(r"\[\w+\]", "", text).split(".")
        is_file = names[-1] in ("csv", "dat", "json", "md", "pdf", "stl", "dxf", "txt", "npz")
        is_path = PATH.fullmatch(text) and names[0] in STARTS and not is_file
        if is_path and not leads_somewhere(PARTS, names):
            yield text


def piece_ids():
    """Those of an assembly look like paths, as `tower.stub` does."""
    bought = {"generator": {"kind": "battery"}}
    wooden, upright = load_example("wooden-2.4"), load_example("h-darrieus-1.5")
    on_hub, on_shaft = ({"hub": {"bearing_hub": each}} for each in ("own", "usual"))
    changes = (wooden, on_hub), (wooden, bought | on_shaft), (upright, bought)
    designs = (with_values(*each) for each in changes)
    pieces = (piece for each in designs for piece in assembly_of(resolve(each)).pieces)
    return {re.sub(r"\.\d+$", f".{ANY}", piece.id) for piece in pieces}


def test_every_path_in_the_source_resolves():
    files, pieces = SOURCE.rglob("[a-z]*.py"), piece_ids()
    found = ((f.name, path) for f in files for path in broken_paths(f.read_text("utf-8")))
    assert not [(name, path) for name, path in found if path not in pieces]


def test_a_misspelt_path_is_found():
    code = 'a = "rotor.pitch_deg", "rotor.pitch", f"blade.stations[{i}].r_m", f"head.arm[{i}].l"'
    assert list(broken_paths(code)) == ["rotor.pitch", f"head.arm[{ANY}].l"]
