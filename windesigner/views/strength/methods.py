"""The methods behind the strength check."""

from collections.abc import Iterator

from windesigner.analysis.results import Results
from windesigner.analysis.strength.notices import UNCHECKED
from windesigner.text.message import msg, sentences
from windesigner.views.method import Method
from windesigner.views.rotor_kinds import rotor_views


def methods(results: Results) -> Iterator[Method]:
    if results.strength is None:
        return
    yield Method(
        msg("Strength"),
        msg(
            "Each part's reserve is its strength over its greatest stress. The cases are the "
            "loaded, free and stopped rotor up to the storm, at the late edge of the furling band; "
            "the worst moments of the envelope, each with all its loads; and a short circuit. The "
            "strength is a metal's yield stress, and for clear wood 0.74 times its mean strength "
            "in bending."
        ),
        msg(
            "Plain statics. Woods from the USDA Wood Handbook as FreeCAD's library quotes it; "
            "metals and bolts from the Eurocodes' tables and suppliers' sheets."
        ),
        sentences(
            msg(
                "The reserves that are asked for are the partial factors of IEC 61400-2 for "
                "simulated loads (1.35) and metal (1.1), and of EN 1995-1-1 for wood out of doors "
                "(1.3/0.9), all at second hand. No built machine has been tested."
            ),
            UNCHECKED,
        ),
    )
    yield from rotor_views(results.machine).stress_methods()
