"""The airfoils that ship with the program; `resources/scripts/make_polars.py` makes them."""

import json
from functools import cache

from windesigner.bundled import bundled
from windesigner.errors import InputError
from windesigner.model.airfoil import Airfoil
from windesigner.model.validation import build
from windesigner.physics.airfoils.plate_polars import STALLED_CAMBER, THICKNESS
from windesigner.text.message import Field, Message, listed, msg
from windesigner.text.quantities import Quantity as Q

# not translated: projects store these names
PLATES = {0.0714: "Plate 7.14 %", 0.10: "Plate 10 %", 0.125: "Plate 12.5 %"}

# not translated: projects store these names
FILE_STEMS = {
    "Gö 623": "goe623",
    "Gö 711": "goe711",
    "NACA 4412": "naca4412",
    "NACA 4415": "naca4415",
    "Clark Y": "clarky",
    "SG6043": "sg6043",
    "SD7062": "sd7062",
    "NACA 0012": "naca0012",
    "NACA 0015": "naca0015",
    "NACA 0018": "naca0018",
    "NACA 0021": "naca0021",
    "Plate 7.14 %": "plate-7.14",
    "Plate 10 %": "plate-10",
    "Plate 12.5 %": "plate-12.5",
}


_PLATES_MADE_WITH = "NeuralFoil 0.3.3"  # not translated: a program's name


def builtin_names() -> tuple[str, ...]:
    """The names that `builtin_airfoil` knows."""
    return tuple(FILE_STEMS)


@cache
def builtin_airfoil(name: str) -> Airfoil:
    """A shipped airfoil. A plate comes with the usual drag allowance for a workshop finish."""
    if name not in FILE_STEMS:
        raise InputError(
            msg(
                "No built-in airfoil is called {name}: try {names}.",
                name=repr(name),
                names=listed(FILE_STEMS),
            )
        )
    return build(Airfoil, json.loads(bundled("polars", f"{FILE_STEMS[name]}.json").read_bytes()))


@cache
def plate_airfoils() -> tuple[tuple[float, Airfoil], ...]:
    """The cambered plates by rising camber, with no drag allowance: a sheet blade has its own."""
    return tuple(
        (camber, builtin_airfoil(name).model_copy(update={"drag_allowance": 0.0}))
        for camber, name in PLATES.items()
    )


def plate_words(camber: float) -> tuple[Message, Message]:
    """The name and the source that a plate's file holds in English."""
    name = msg("Plate {camber}", camber=Q.FRACTION.of(camber))
    figures: dict[str, Field] = {
        "program": _PLATES_MADE_WITH,
        "thickness": Q.FRACTION.of(THICKNESS),
    }
    if camber == STALLED_CAMBER:
        return name, msg(
            "An estimate. To 16°: {program} (n_crit 3) for a {thickness} thick circular arc, its "
            "lift corrected to Kragten's KD 617 table 2. From 20.6°: the readings in Kragten's KD "
            "97.",
            **figures,
        )
    return name, msg(
        "An estimate. To 16°: {program} (n_crit 3) for a {thickness} thick circular arc, its lift "
        "corrected to Kragten's KD 617 table 2. From 20.6°: the readings in Kragten's KD 97 for "
        "the 7.14 % plate, with more lift below 45°.",
        **figures,
    )
