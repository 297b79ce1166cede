"""The ids of purchases, from the English words that prices were saved under before they had ids.

The tables hold the wordings of release 4fcf3f7, and are frozen. They take no name from the rest of
the program, so that its words are free to change.
"""

# not translated: these words are looked for in users' files

import re
from functools import cache

from windesigner.text.numbers import significant

_MATERIALS = {
    "Plywood": "plywood",
    "Aluminium": "aluminium",
    "Aluminium 5754, soft": "aluminium_soft",
    "Aluminium 6082 T6": "aluminium_6082",
    "Steel": "steel",
    "Steel S355": "steel_s355",
    "Stainless steel": "stainless",
    "PVC": "pvc",
    "Pine": "pine",
    "Radiata pine": "radiata_pine",
    "Norway spruce": "spruce",
    "Sitka spruce": "sitka_spruce",
    "Western red cedar": "cedar",
    "Douglas fir": "douglas_fir",
    "European larch": "larch",
    "Softwood with knots, C16": "c16",
    "Softwood with knots, C24": "c24",
    "Material": "other",
    "Sheet": "other",
}

# An id takes the fields of its wording in turn, but for `bore` and `magnet`, which add nothing.
_WORDINGS = {
    "Bolt, <thread> × <number> mm": "bolt:{}x{}",
    "Locking nut, <thread>": "nut:{}",
    "Washer, <thread>": "washer:{}",
    "Threaded rod, <thread>": "threaded_rod:{}",
    "<material>, <number> mm thick": "sheet:{}:{}",
    "<material> flat bar, <number> × <number> mm": "flat_bar:{}:{}x{}",
    "<material> round bar, Ø <number> mm": "round_bar:{}:{}",
    "<material> pipe<bore>, Ø <number> × <number> mm": "pipe:{}:{}x{}",
    "<material> plank, <number> × <number> × <number> mm": "plank:{}:{}x{}x{}",
    "<material> for a blade, <number> × <number> × <number> mm": "blade_blank:{}:{}x{}x{}",
    "Bearing hub for an axle of <number> mm, with <number> holes on a circle of <number> mm": (
        "bearing_hub:{}x{}x{}"
    ),
    "Flanged bearing unit for a shaft of <number> mm": "flanged_bearing:{}",
    "Stainless hinge with its screws, <number> mm long": "vane_hinge:{}",
    "Rubber to pad the stops": "stop_rubber",
    "Generator": "generator",
    "Magnet, <magnet> <grade>, <number> × <number> × <number> mm": "magnet:{}:{}x{}x{}",
    "Magnet, <magnet> <grade>, Ø <number> × <number> mm": "magnet:{}:{}x{}",
    "Magnet, <magnet> of <number> T, <number> × <number> × <number> mm": "magnet:{}T:{}x{}x{}",
    "Magnet, <magnet> of <number> T, Ø <number> × <number> mm": "magnet:{}T:{}x{}",
    "Enamelled copper wire, <number> mm": "winding_wire:{}",
    "Enamelled copper wire, <number>\N{WORD JOINER}\N{NO-BREAK SPACE}mm": "winding_wire:{}",
    "Enamelled copper wire, AWG <number>": "winding_wire:AWG{}",
    "Vinyl ester or epoxy resin, with talc": "resin",
    "Glass cloth": "glass_cloth",
    "Plywood for the alternator's moulds and jigs": "mould_plywood",
    "Cable, copper, three cores of <number> mm²": "cable:copper:{}",
    "Cable, aluminium, three cores of <number> mm²": "cable:aluminium:{}",
    "Stop switch, three poles, <number> A": "stop_switch:{}",
    "Three-phase rectifier, <number> A, <number> V": "rectifier:{}x{}",
    "Series resistor, <number> Ω, <number> W": "series_resistor:{}x{}",
    "Battery fuse, for DC, <number> A": "battery_fuse:{}",
    "Dump load, <number> Ω, <number> W": "dump_load:{}x{}",
    "Diversion controller, with its own fuse, <number> A at <number> V": (
        "diversion_controller:{}x{}"
    ),
    "Steel wire rope, Ø <number> mm": "rope:{}",
    "Thimble for rope of <number> mm": "rope_thimble:{}",
    "Clamp for rope of <number> mm": "rope_clamp:{}",
    "Shackle for rope of <number> mm": "rope_shackle:{}",
    "Turnbuckle for rope of <number> mm": "rope_turnbuckle:{}",
    "Ground anchor": "ground_anchor",
    "Hinged foot for the tower": "tower_foot",
}

_NUMBER = r"\d{1,15}(?:\.\d{1,20})?(?:e[+-][01]\d)?"  # short enough for any id to be valid
_FIELDS = {
    "number": f"({_NUMBER})",
    "thread": r"(M[\d.]{1,9}|[\d/ ]{1,9} in)",
    "material": f"((?:{'|'.join(_MATERIALS)})(?: of {_NUMBER} kg/m³)?)",
    "grade": r"([NY]\d\d(?:BH)?)",
    "magnet": "(?:Neodymium|Ferrite)",
    "bore": r'(?: \S+")?',
}


def id_of_item(item: str) -> str:
    """Empty for words that no purchase had."""
    for pattern, fields, id in _patterns():
        if found := pattern.fullmatch(item):
            return id.format(*map(_in_id, fields, found.groups()))
    return ""


@cache
def _patterns() -> list[tuple[re.Pattern[str], list[str], str]]:
    return [
        (
            re.compile(re.sub(r"<(\w+)>", lambda field: _FIELDS[field[1]], wording)),
            re.findall(r"<(number|thread|material|grade)>", wording),
            id,
        )
        for wording, id in _WORDINGS.items()
    ]


def _in_id(field: str, words: str) -> str:
    match field:
        case "number":
            return significant(float(words), 6)  # some were written as 1.2e+02
        case "thread":
            return words.replace(" in", "in").replace(" ", "-")
        case "material":
            name, _, density = words.removesuffix(" kg/m³").partition(" of ")
            return _MATERIALS[name] + (f"@{density}" if density else "")
    return words
