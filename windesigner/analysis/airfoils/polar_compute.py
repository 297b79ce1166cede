"""Turns outlines into airfoils with polars, by NeuralFoil."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windesigner.analysis.airfoils.child_process import map_in_child
from windesigner.errors import InputError
from windesigner.jobs import Job
from windesigner.machine.airfoils.chord_line import normal_outline
from windesigner.model.airfoil import Airfoil, Outline, Polar
from windesigner.model.validation import build
from windesigner.physics.airfoils.neural_polars import (
    LOW_CONFIDENCE,
    REYNOLDS_RANGE,
    Prediction,
    Surface,
    predict_polar,
)
from windesigner.physics.airfoils.outlines import repanelled
from windesigner.physics.airfoils.sections import proportions
from windesigner.text.message import msg, plural
from windesigner.text.quantities import Quantity as Q

REYNOLDS_LADDER = (1e4, 2e4, 4e4, 7e4, 1e5, 1.5e5, 2.5e5, 5e5, 1e6, 2e6, 5e6, 1e7)
"""Round Reynolds numbers, closest where laminar bubbles make a polar change fastest."""

THICKNESS_RANGE = (0.002, 0.5)
LEAST_POINTS = 20  # NeuralFoil fits 18 numbers to the outline
# not translated: stored in the project
_SOURCES: dict[Surface, str] = {
    "smooth": "Computed with NeuralFoil for a smooth surface (free transition, n_crit 9).",
    "rough": "Computed with NeuralFoil for a rough surface "
    "(turbulent from 2 % of the chord above and 5 % below).",
    "sheet": "Computed with NeuralFoil for a smooth sheet (early transition, n_crit 3).",
}


def outline_of(x: ArrayLike, y: ArrayLike) -> Outline:
    """Coordinates at unit chord, rounded as the project stores them."""
    return build(Outline, {"x": _rounded(x, 5), "y": _rounded(y, 5)}, "outline")


def polar_of(reynolds: float, prediction: Prediction) -> Polar:
    """A prediction, rounded as the project stores it, with its doubtful angles."""
    columns = {
        "alpha_deg": _rounded(prediction.alpha_deg, 2),
        "cl": _rounded(prediction.cl, 3),
        "cd": _rounded(prediction.cd, 4),
        "doubtful_deg": _rounded(prediction.alpha_deg[prediction.confidence < LOW_CONFIDENCE], 2),
    }
    try:
        return build(Polar, {"reynolds": reynolds, **columns})
    except InputError as error:
        raise InputError(
            msg(
                "NeuralFoil gives impossible values for this shape, which is too unlike the "
                "airfoils that it learned from. Choose another shape, or enter a measured polar."
            )
        ) from error


def reynolds_steps(low: float, high: float) -> tuple[float, ...]:
    """The round Reynolds numbers that enclose a range, as far as NeuralFoil reaches."""
    first = max(int(np.searchsorted(REYNOLDS_LADDER, low, side="right")) - 1, 0)
    return REYNOLDS_LADDER[first : int(np.searchsorted(REYNOLDS_LADDER, high)) + 1]


def compute_airfoil(
    name: str,
    outline: Outline,
    reynolds_numbers: Sequence[float],
    surface: Surface = "smooth",
    job: Job | None = None,
) -> Airfoil:
    """One outline's airfoil; see `compute_airfoils`."""
    return compute_airfoils({name: outline}, reynolds_numbers, surface, job)[0]


def compute_airfoils(
    outlines: Mapping[str, Outline],
    reynolds_numbers: Sequence[float],
    surface: Surface = "smooth",
    job: Job | None = None,
) -> tuple[Airfoil, ...]:
    """An airfoil for each named outline, with a polar at each Reynolds number.

    Each outline is put on its chord line, from which the angles count.

    With a job, which the window must always give, NeuralFoil runs in a child process. Starting
    it takes seconds and a polar milliseconds, so ask for all outlines in one call.
    """
    numbers = sorted({float(reynolds) for reynolds in reynolds_numbers})
    check_reynolds(numbers)
    outlines = {name: normal_outline(outline) for name, outline in outlines.items()}
    for outline in outlines.values():
        check_outline(outline)
    fair = [repanelled(outline.x, outline.y) for outline in outlines.values()]
    calls = [(x, y, reynolds, surface) for x, y in fair for reynolds in numbers]
    predictions = iter(_predict_all(calls, job))
    return tuple(
        build(
            Airfoil,
            {
                "name": name,
                "source": _SOURCES[surface],
                "estimated": True,
                "outline": outline_of(outline.x, outline.y),
                "polars": tuple(polar_of(reynolds, next(predictions)) for reynolds in numbers),
            },
        )
        for name, outline in outlines.items()
    )


def check_reynolds(numbers: Sequence[float]) -> None:
    """Raise `InputError` unless there are Reynolds numbers and NeuralFoil covers them all."""
    low, high = REYNOLDS_RANGE
    if not numbers or not all(low <= reynolds <= high for reynolds in numbers):
        raise InputError(
            msg(
                "Give one or more Reynolds numbers from {low:.0f} to {high:.0f}.",
                low=low,
                high=high,
            ),
            "reynolds_numbers",
        )


def check_outline(outline: Outline) -> None:
    """Raise `InputError` if an outline is no closed section that NeuralFoil could take."""
    if min(outline.x[0], outline.x[-1]) < 0.95 or min(outline.x) > 0.05:
        raise InputError(
            msg(
                "The outline must run from the trailing edge round the nose and back to the "
                "trailing edge, at unit chord."
            ),
            "outline",
        )
    if len(outline.x) < LEAST_POINTS:
        raise InputError(
            plural(
                "The outline has {count} point, too few to tell its shape: polars need at least "
                "{least}.",
                "The outline has {count} points, too few to tell its shape: polars need at least "
                "{least}.",
                len(outline.x),
                least=LEAST_POINTS,
            ),
            "outline",
        )
    low, high = THICKNESS_RANGE
    thickness = proportions(outline.x, outline.y).thickness
    if not low <= thickness <= high:
        raise InputError(
            msg(
                "The outline is {thickness} thick; polars can be computed from {low} to {high}.",
                thickness=Q.FRACTION.of(thickness, ".1f"),
                low=Q.FRACTION.bare(low, "g"),
                high=Q.FRACTION.of(high, "g"),
            ),
            "outline",
        )


def _predict_all(calls: list[tuple[Any, ...]], job: Job | None) -> list[Prediction]:
    if job is None:
        return [predict_polar(*arguments) for arguments in calls]

    def waiting(done: int) -> None:
        text = (
            msg("Polar {number} of {total}", number=done + 1, total=len(calls))
            if done
            else msg("Starting NeuralFoil")
        )
        job.report((done + 1) / (len(calls) + 1), text)

    return map_in_child(predict_polar, calls, waiting)


def _rounded(values: ArrayLike, decimals: int) -> tuple[float, ...]:
    # Adding zero turns −0.0 into 0.0.
    return tuple((np.round(np.asarray(values, dtype=float), decimals) + 0.0).tolist())
