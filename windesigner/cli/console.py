"""What the commands share: how they print, and whether Qt can start."""

# not translated: the command line speaks English

import json
import sys
import textwrap
from collections.abc import Iterable
from typing import TYPE_CHECKING

from windesigner.text.message import Text
from windesigner.text.units import english

if TYPE_CHECKING:
    from windesigner.notices import Notice

FAILED = 1


def complain(text: Text) -> None:
    """Say something on standard error."""
    print(f"windesigner: {english(text)}", file=sys.stderr)


def print_json(data: object) -> None:
    print(json.dumps(data, allow_nan=False))


def print_notices(notices: Iterable["Notice"], *, with_fields: bool = False) -> None:
    for notice in notices:
        field = f" [{notice.field}]" if with_fields and notice.field else ""
        line = f"{notice.severity}: {english(notice.text)}{field}"
        print(textwrap.fill(line, 100, subsequent_indent="  "))


def qt_can_start(*, needs_display: bool) -> bool:
    """If it cannot, this says why."""
    from windesigner.ui.system_libraries import obstacle

    if reason := obstacle(needs_display):
        complain(reason)
    return not reason
