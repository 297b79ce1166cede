"""Short texts that the airfoil charts, tables and editor share."""

from windesigner.text.numbers import significant

NAME_LENGTH = 22


def reynolds_text(reynolds: float) -> str:
    """A Reynolds number to three digits, in thousands or millions: "Re 150k", "Re 1.2M"."""
    for size, mark in ((1e6, "M"), (1e3, "k")):
        if reynolds >= size:
            return f"Re {significant(reynolds / size, 3)}{mark}"
    return f"Re {significant(reynolds, 3)}"


def short_name(name: str) -> str:
    """An airfoil's name, cut to fit a legend."""
    return name if len(name) <= NAME_LENGTH else name[: NAME_LENGTH - 1] + "…"
