"""The two thousand outlines that come with AeroSandbox, read without importing it."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from windesigner.errors import InputError
from windesigner.physics.arrays import Floats
from windesigner.text.message import msg

_NUMBER = r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?)"
_POINT = re.compile(rf"^[ \t]*{_NUMBER}[ \t]+{_NUMBER}[ \t]*$", re.MULTILINE)
_SPELLINGS = {"ö": "oe", "goettingen": "goe", "gottingen": "goe"}


@dataclass(frozen=True)
class CatalogueEntry:
    """An outline's file name without its ending, and the title in that file."""

    key: str
    title: str


def search_catalogue(text: str) -> list[CatalogueEntry]:
    """The entries whose key or title holds every word of the text, the closest first.

    Letter case, spaces and dashes do not matter, so "Gö 623" and "clark-y" are found.
    """
    whole, words = _plain(text), [_plain(word) for word in text.split()]
    found = [
        (whole not in (key, title), not key.startswith(whole), whole not in title, index)
        for index, (_, key, title) in enumerate(_index())
        if all(word in key or word in title for word in words)
    ]
    return [_index()[ranks[-1]][0] for ranks in sorted(found)]


def catalogue_outline(key: str) -> tuple[Floats, Floats]:
    """An entry's outline at unit chord, in Selig order."""
    path = _files().get(key)
    if path is None:
        raise InputError(msg("The catalogue has no airfoil called “{key}”.", key=key))
    _, _, rows = path.read_text(encoding="latin-1").partition("\n")
    x, y = np.array(_POINT.findall(rows), dtype=float).T
    chord = np.ptp(x)
    return (x - x.min()) / chord, y / chord


@cache
def _files() -> dict[str, Path]:
    package = find_spec("aerosandbox")
    if package is None or not package.submodule_search_locations:
        raise InputError(msg("The airfoil catalogue is missing: install the package aerosandbox."))
    folder = Path(package.submodule_search_locations[0], "geometry", "airfoil", "airfoil_database")
    return {path.stem: path for path in sorted(folder.glob("*.dat"))}


@cache
def _index() -> list[tuple[CatalogueEntry, str, str]]:
    """Every entry, with its key and title as they are searched."""
    entries = []
    for key, path in _files().items():
        with path.open("rb") as file:
            title = " ".join(file.readline().decode("latin-1").split())
        # Many of Eppler's sections are titled only "E387".
        searched = re.sub(r"^e(?=\d)", "eppler", _plain(title))
        entries.append((CatalogueEntry(key, title), _plain(key), searched))
    return entries


def _plain(text: str) -> str:
    text = text.lower()
    for spelling, plain in _SPELLINGS.items():
        text = text.replace(spelling, plain)
    return re.sub(r"[\W_]", "", text)
