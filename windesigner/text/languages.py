"""Looks a template up in a language's gettext catalogue."""

import gettext

from windesigner.bundled import bundled
from windesigner.text.message import Template

DOMAIN = "windesigner"
ENGLISH = "en"  # the language of the templates, which needs no catalogue

_catalogues: dict[str, gettext.NullTranslations] = {ENGLISH: gettext.NullTranslations()}


def add_language(language: str, catalogue: gettext.NullTranslations) -> None:
    """Use a catalogue that does not ship with the program."""
    _catalogues[language] = catalogue


def translated(template: Template, language: str) -> str:
    """The template's words, with their fields still open. What a catalogue lacks stays English."""
    if language not in _catalogues:
        shipped = gettext.translation(DOMAIN, bundled("locale"), [language], fallback=True)
        add_language(language, shipped)
    catalogue = _catalogues[language]
    if template.plural:
        return catalogue.ngettext(template.words, template.plural, template.count)
    if template.context:
        return catalogue.pgettext(template.context, template.words)
    return catalogue.gettext(template.words)
