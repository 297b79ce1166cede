"""The designs that ship with the program."""

from windesigner.bundled import bundled
from windesigner.errors import InputError
from windesigner.files.project_file import SUFFIX, load
from windesigner.model.project import Project
from windesigner.text.message import msg
from windesigner.text.quantities import Quantity as Q

_SANDIA = "Sandia 17 m"  # not translated: the machine's name, in any units
EXAMPLES = {
    "virya-4.2": msg("VIRYA-4.2: two wooden blades and a hinged side vane"),
    "virya-2.02": msg("VIRYA-2.02: two tapered stainless steel blades"),
    "virya-1.8d": msg("VIRYA-1.8D: three plain steel blades"),
    "wooden-2.4": msg(
        "Wooden {diameter}: three carved blades and a hinged tail", diameter=Q.LENGTH.of(2.4, "g")
    ),
    "pipe-1.6": msg(
        "Pipe {diameter}: three blades from one length of PVC pipe", diameter=Q.LENGTH.of(1.6, "g")
    ),
    "h-darrieus-1.5": msg(
        "H-Darrieus {diameter}: three straight blades on a vertical shaft",
        diameter=Q.LENGTH.of(1.5, "g"),
    ),
    "sandia-17m": msg("{name}: a two-bladed Darrieus", name=_SANDIA),
}


def load_example(name: str) -> Project:
    """The example of that name."""
    if name.lower() not in EXAMPLES:
        raise InputError(
            msg(
                "There is no example {name}. Choose from {examples}.",
                name=repr(name),
                examples=", ".join(EXAMPLES),
            )
        )
    return load(bundled("examples", name.lower() + SUFFIX))
