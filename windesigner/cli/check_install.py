"""`windesigner check-install`."""

# not translated: the command line speaks English

from argparse import ArgumentParser, Namespace

from windesigner.cli.console import FAILED, qt_can_start

HELP = "open the window, try each part, and close"


def declare(parser: ArgumentParser) -> None:
    """It takes no arguments."""


def run(arguments: Namespace) -> int:
    if not qt_can_start(needs_display=True):
        return FAILED
    from windesigner.ui.install_check import check_install

    return check_install()
