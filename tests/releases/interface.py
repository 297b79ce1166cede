"""Reads the public interface off whichever windesigner is imported, as plain data.

It must work on every release, so it calls only `windesigner.cli.main` and the public names.
"""

import argparse
import contextlib
import csv
import inspect
import io
import json
import tempfile
from pathlib import Path
from typing import Literal, get_args, get_origin
from unittest import mock

from pydantic import BaseModel

import windesigner
from windesigner.cli import main

INPUTS = Path(__file__).parent / "inputs"
VERSIONS = Path(__file__).parents[1] / "files" / "versions"
RESULTS = ("rotor", "blade", "furling", "rotor_power", "power_curve", "energy", "warnings")


class RefusedError(Exception):
    """A command line ended with a status other than 0."""


def declarations():
    """All that does not depend on a design."""
    project = windesigner.load(VERSIONS / "version-1-sheet.windproj")
    return {
        "commands": dict(_commands(_parser(), "windesigner")),
        "examples": [line.split()[0] for line in _printed(["example"]).splitlines()],
        "python": _python_names(),
        "project keys": dict(_project_keys(type(project), "", type(project))),
    }


def outcome(line):
    """What a command line gives, less its numbers. Its files are named without their folder."""
    words = [_located(word) for word in line.split()]
    if words[0] == "export":
        return _exported(words)
    data = json.loads(_printed(words))
    found = {"keys": _json_keys(data)}
    if words[0] == "inspect":
        found["kind"] = data["kind"]
    if words[0] == "solve":
        found["attributes"] = _attributes(words[1], found["keys"])
        for key in data.keys() & {"strength", "tower"}:
            found[f"{key} parts"] = sorted({each["part"] for each in data[key]["parts"]})
    return found


def _located(word):
    paths = (folder / word for folder in (INPUTS, VERSIONS))
    return str(next((path for path in paths if path.is_file()), word))


def _printed(words):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main(words)
        except SystemExit as end:
            status = end.code
    if status:
        raise RefusedError(err.getvalue().strip())
    return out.getvalue()


def _parser():
    with mock.patch.object(
        argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit(0)
    ) as parse:
        _printed(["--help"])
    return parse.call_args.args[0]


def _commands(parser, name):
    own, places = {}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command, inner in action.choices.items():
                yield from _commands(inner, command)
            continue
        places += not action.option_strings
        for flag in action.option_strings or [f"argument {places}"]:
            own[flag] = {"takes a value": action.nargs != 0}
            if not action.required:
                own[flag]["optional"] = True
            if action.choices:
                own[flag]["choices"] = list(action.choices)
            if action.nargs != 0 and not action.required:
                own[flag]["default"] = action.default
    yield name, own


def _python_names():
    names = {}
    for name in windesigner.__all__:
        value = getattr(windesigner, name)
        if inspect.isclass(value):
            bases = [base.__name__ for base in value.__mro__ if base.__module__ == "builtins"]
            names[name] = {"bases": bases, "attributes": _present(value("Why"), ["field"])}
        else:
            parameters = inspect.signature(value).parameters.values()
            names[name] = {f"parameter {n}": _parameter(p) for n, p in enumerate(parameters, 1)}
    return names


def _parameter(parameter):
    return str(parameter.replace(annotation=parameter.empty))


def _project_keys(part, path, root):
    """The keys of each part, such as `rotor<horizontal>`. A choice is listed as `key=value`."""
    if kind := part.model_fields.get("kind"):
        path += f"<{kind.default}>"
    keys = []
    for name, field in part.model_fields.items():
        keys.append(name)
        for each in _types_in(field.annotation):
            if get_origin(each) is Literal:
                keys += [f"{name}={choice}" for choice in get_args(each) if name != "kind"]
            # A variant holds a whole design, whose keys are the project's own.
            elif inspect.isclass(each) and issubclass(each, BaseModel) and each not in root.__mro__:
                yield from _project_keys(each, f"{path}.{name}".lstrip("."), root)
    yield path, keys


def _types_in(annotation):
    if get_origin(annotation) is Literal or not get_args(annotation):
        return [annotation]
    return [found for each in get_args(annotation) for found in _types_in(each)]


def _json_keys(data):
    """The keys at each path. The objects of a list share the list's path."""
    found = {}

    def walk(value, path):
        if isinstance(value, dict):
            found.setdefault(path, set()).update(value)
            for key, inner in value.items():
                walk(inner, f"{path}.{key}".lstrip("."))
        elif isinstance(value, list):
            for inner in value:
                walk(inner, path)

    walk(data, "")
    return {path: sorted(keys) for path, keys in found.items()}


def _attributes(path, keys):
    """Python's results have the names that the JSON has."""
    results = windesigner.solve(windesigner.load(path))
    found = {"": _present(results, RESULTS)}
    for name in keys.keys() & found[""]:
        part = getattr(results, name)
        found[name] = _present(part[0] if name == "warnings" else part, keys[name])
    return found


def _present(owner, names):
    return [name for name in names if hasattr(owner, name)]


def _exported(words):
    with tempfile.TemporaryDirectory() as folder:
        _printed([*words, "--to", folder])
        files = sorted(Path(folder).iterdir())
        headings = {
            path.name: next(csv.reader(path.read_text("utf-8-sig").splitlines()))
            for path in files
            if path.suffix == ".csv"
        }
    return {"files": [path.name for path in files], "headings": headings}
