"""Writes every message of the program as a gettext template, for a translator to start from.

python resources/scripts/make_messages.py windesigner.pot
"""

import sys
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import write_po

from windesigner import __version__
from windesigner.text.languages import DOMAIN

PACKAGE = Path(__file__).resolve().parents[2] / "windesigner"
KEYWORDS = {"msg": None, "tr": None, "msg_in": ((1, "c"), 2), "plural": (1, 2), "tr_plural": (1, 2)}


def catalogue() -> Catalog:
    found = Catalog(domain=DOMAIN, project=DOMAIN, version=__version__)
    for name, line, words, _, context in extract_from_dir(PACKAGE, keywords=KEYWORDS):
        found.add(words, locations=[(name, line)], context=context)
    return found


if __name__ == "__main__":
    with Path(sys.argv[1]).open("wb") as stream:
        write_po(stream, catalogue(), width=100)
