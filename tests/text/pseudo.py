"""A language in which every letter has an accent, so that any plain word was not translated."""

import gettext
import io
import re
import runpy
import string
from functools import cache
from pathlib import Path

from babel.messages.mofile import write_mo

from windesigner import load
from windesigner.model.paths import walk
from windesigner.text.languages import add_language

ROOT = Path(__file__).resolve().parents[2]
_ACCENTS = str.maketrans(
    string.ascii_letters, "áƀçďéƒĝĥíĵķĺɱñóþɋŕšţúʋŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŢÚƲŴẊÝŽ"
)
# What is written the same in every language: units, symbols, standards and formats.
_SYMBOLS = set(
    """rpm kwh mpa mph lbf ksi awg unc sin cos tan max min naca pvc pdf dxf stl csv svg png
    windesigner""".split()  # noqa: SIM905
)
# The names of files, programs, papers, machines and airfoils.
_NAMES = re.compile(
    r"[\w-]*\.(pdf|dxf|stl|csv|windproj)|NeuralFoil|Wilson, Aerodynamic Potpourri|Letter"
    r"|Sandia|VIRYA|Clark Y|Plate [\d.]+ %"
)


@cache
def pseudo_language():
    """Its code. It goes the whole way of a real one: extracted, translated, compiled and loaded."""
    catalogue = runpy.run_path(str(ROOT / "resources/scripts/make_messages.py"))["catalogue"]()
    for entry in catalogue:
        if entry.id:
            entry.string = (
                tuple(map(accented, entry.id)) if entry.pluralizable else accented(entry.id)
            )
    compiled = io.BytesIO()
    write_mo(compiled, catalogue)
    compiled.seek(0)
    add_language("pseudo", gettext.GNUTranslations(compiled))
    return "pseudo"


def accented(template):
    parts = re.split(r"(\{\w+(?::[^{}]*)?\}|&\w+;|</?\w+[^<>]*>)", template)
    parts[::2] = [part.translate(_ACCENTS) for part in parts[::2]]
    return "".join(parts)


def bare_words(text, own=frozenset()):
    """The words of three or more plain letters that are no symbol, and none of the user's `own`."""
    text = _NAMES.sub("", text)
    words = re.findall(r"(?<!\w)[A-Za-z]{3,}(?!\w)", text)
    return {word for word in words if word.lower() not in _SYMBOLS and word not in own}


def assert_translated(texts, own):
    found = sorted(f"{words}: {text[:120]}" for text in texts if (words := bare_words(text, own)))
    assert not found, "\n".join(found)


def typed_words(project):
    """The words in the names and notes of a project, which stay as they were typed."""
    typed = (v for _, spec, v in walk(project) if isinstance(v, str) and not spec.choices)
    return frozenset(re.findall(r"[A-Za-z]+", " ".join(typed)))


def _sample(name):
    return load(ROOT / "tests/files/versions" / f"version-2-{name}.windproj")


# Between them they have every kind of rotor, blade and head, a bought generator and a wound one.
DESIGNS = {
    "alternator": lambda: _sample("carved"),
    "sheet": lambda: _sample("sheet"),
    "pipe": lambda: _sample("pipe"),
    "darrieus": lambda: _sample("darrieus"),
}
