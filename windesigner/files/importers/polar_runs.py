"""From the runs of a polar file, of any format, to polars that a project can hold."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from windesigner.errors import InputError
from windesigner.files.importers import reynolds
from windesigner.files.importers.columns import with_first_fault
from windesigner.files.importers.data import Run
from windesigner.files.importers.findings import Findings
from windesigner.model.fields import MAX_POINTS
from windesigner.text.message import listed, msg
from windesigner.text.quantities import Quantity

MAX_POLARS = 100

# Wind-tunnel runs at one nominal Reynolds number differ by a few tenths of a per cent.
_SAME_REYNOLDS = 0.01
# A run that goes on where another stopped may differ by more.
_CONTINUED_REYNOLDS = 0.03
_MOST_LIFT = 6.0
_MOST_DRAG = 4.0


def make_polars(runs: list[Run], findings: Findings, hint: str = "") -> tuple[Run, ...]:
    """Drop unsound rows, ask for missing Reynolds numbers, join repeated runs and sort.

    `hint` is text, such as a title, that may suggest a Reynolds number but does not fix it.
    """
    if len(runs) > 10 * MAX_POLARS:
        raise InputError(
            msg(
                "there are {tables} tables; an airfoil holds at most {most}",
                tables=len(runs),
                most=MAX_POLARS,
            )
        )
    if not any(len(run.lines) for run in runs):
        raise InputError(with_first_fault(msg("the polar has no rows of numbers"), findings))
    sound = [_sound_rows(run, findings) for run in runs if len(run.lines)]
    if 2 * sum(len(run.lines) for run in sound) < sum(len(run.lines) for run in runs):
        findings.note(
            msg("More than half of the rows are left out. Check the columns and the source.")
        )
    sound = [run for run in sound if len(run.lines)]
    sound = [_with_reynolds(run, place, sound, findings, hint) for place, run in enumerate(sound)]
    polars = []
    for run in _joined(sound, findings):
        polar = _sorted(run, findings)
        if len(polar.lines) > MAX_POINTS:
            raise InputError(
                msg(
                    "line {line}: a polar may have at most {most} angles",
                    line=run.lines[0],
                    most=MAX_POINTS,
                )
            )
        if len(polar.lines) > 1:
            polars.append(polar)
        else:
            findings.leave_out(polar.lines[0], msg("it is the only angle at its Reynolds number"))
    if not polars:
        raise InputError(with_first_fault(msg("a polar needs at least two sound rows"), findings))
    if len(polars) > MAX_POLARS:
        raise InputError(
            msg(
                "there are {tables} tables; an airfoil holds at most {most}",
                tables=len(polars),
                most=MAX_POLARS,
            )
        )
    return tuple(polars)


def take(run: Run, rows: NDArray[np.bool_] | NDArray[np.intp]) -> Run:
    cd = None if run.cd is None else run.cd[rows]
    return Run(run.reynolds, run.alpha_deg[rows], run.cl[rows], cd, run.lines[rows])


def _sound_rows(run: Run, findings: Findings) -> Run:
    faults = [
        (
            msg("the angle is beyond a full turn"),
            (run.alpha_deg < -180.001) | (run.alpha_deg > 360),
        ),
        (
            msg("Cl is beyond ±{most:g}, which no section reaches", most=_MOST_LIFT),
            np.abs(run.cl) > _MOST_LIFT,
        ),
    ]
    if run.cd is not None:
        faults += [
            (msg("Cd is 0, so the solution failed"), run.cd == 0),
            (msg("Cd is negative"), run.cd < 0),
            (
                msg("Cd is above {most:g}, which no section reaches", most=_MOST_DRAG),
                run.cd > _MOST_DRAG,
            ),
        ]
        if np.count_nonzero(run.cd < 0) > max(1, len(run.cd) / 5):
            raise InputError(
                msg(
                    "line {line}: the drag is negative here and in other rows, so this column is "
                    "not Cd. It may be the moment Cm, or the lift.",
                    line=run.lines[np.argmax(run.cd < 0)],
                )
            )
    keep = np.ones(len(run.lines), dtype=bool)
    for reason, is_faulty in faults:
        for line in run.lines[is_faulty & keep]:
            findings.leave_out(line, reason)
        keep &= ~is_faulty
    run = take(run, keep)
    working = (run.alpha_deg >= 3) & (run.alpha_deg <= 9) & (run.cl > 0)
    # At very low Reynolds numbers a thick section has little lift, but its drag is small too.
    least = np.maximum(run.cl[working], 0.2)
    if run.cd is not None and working.sum() > 1 and np.all(run.cd[working] > least):
        findings.note(
            msg("Drag is above lift from 3° to 9°. Check that Cl and Cd are not swapped.")
        )
    # Beyond rounding, as when ±π is converted.
    is_past_half_turn = run.alpha_deg > 180.001
    if is_past_half_turn.any():
        findings.note(msg("Angles above 180° are taken as negative angles: 350° is −10°."))
    alpha = np.where(is_past_half_turn, run.alpha_deg - 360, run.alpha_deg)
    return replace(run, alpha_deg=np.clip(alpha, -180, 180))


def _with_reynolds(run: Run, place: int, runs: list[Run], findings: Findings, hint: str) -> Run:
    if run.reynolds is not None:
        return run
    label = msg("Reynolds number, table {number}", number=place + 1)
    reason, suggestion = msg("the table does not state its Reynolds number"), None
    if len(runs) == 1:
        label = msg("Reynolds number")
        suggestion = reynolds.stated_reynolds(hint) or reynolds.stated_reynolds(findings.source)
    if suggestion:
        reason = msg(
            "the table does not state its Reynolds number; its title or name suggests "
            "{reynolds:,.0f}",
            reynolds=suggestion,
        )
    value = findings.ask_number(
        f"reynolds:{place}", label, reason, Quantity.REYNOLDS, suggestion, line=run.lines[0]
    )
    if value is not None and not reynolds.LOWEST <= value <= reynolds.HIGHEST:
        raise InputError(
            msg("a Reynolds number of {value:g} is not plausible; write it as 100000", value=value)
        )
    return replace(run, reynolds=value)


def _joined(runs: list[Run], findings: Findings) -> list[Run]:
    """One run for each Reynolds number, rising; those without one come last."""
    groups: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.reynolds or np.inf):
        if groups and _is_repeat(groups[-1][0], run):
            groups[-1].append(run)
        else:
            groups.append([run])
    return [group[0] if len(group) == 1 else _join(group, findings) for group in groups]


def _is_repeat(first: Run, second: Run) -> bool:
    if first.reynolds is None or second.reynolds is None:
        return False
    # Tables at nearly the same number, but on the same angles, are a series made on purpose.
    shares_angles = 2 * len(np.intersect1d(first.alpha_deg, second.alpha_deg)) > len(second.lines)
    lower, upper = sorted((first.alpha_deg, second.alpha_deg), key=np.min)
    goes_on = lower.max() < upper.min()
    tolerance = 0 if shares_angles else _CONTINUED_REYNOLDS if goes_on else _SAME_REYNOLDS
    return second.reynolds <= first.reynolds * (1 + tolerance)


def _join(group: list[Run], findings: Findings) -> Run:
    group = sorted(group, key=lambda run: run.lines[0])
    number = max(group, key=lambda run: len(run.lines)).reynolds
    starts = listed([str(run.lines[0]) for run in group[:5]], "and")
    findings.note(
        msg(
            "The runs from lines {lines} repeat Reynolds number {reynolds:,.0f}: joined.",
            lines=starts,
            reynolds=number or 0,
        )
    )
    drags = [run.cd for run in group if run.cd is not None]
    return Run(
        number,
        np.concatenate([run.alpha_deg for run in group]),
        np.concatenate([run.cl for run in group]),
        np.concatenate(drags) if drags else None,
        np.concatenate([run.lines for run in group]),
    )


def _sorted(run: Run, findings: Findings) -> Run:
    """Rising angles, each once. The first row at an angle stands."""
    _, firsts, place = np.unique(run.alpha_deg, return_index=True, return_inverse=True)
    first = firsts[place]
    repeats = np.flatnonzero(first != np.arange(len(first)))
    differs = np.abs(run.cl - run.cl[first]) > 0.01
    if run.cd is not None:
        differs |= np.abs(run.cd - run.cd[first]) > 0.03 * run.cd[first]
        if np.count_nonzero(differs) > max(2, len(firsts) / 2):
            row = np.argmax(differs)
            raise InputError(
                msg(
                    "line {line}: the angles start again with other values than at line {other}, "
                    "so there is more than one polar here. Give each its own Reynolds number, in a "
                    "column or in a line such as “Re = 100000” above it.",
                    line=run.lines[row],
                    other=run.lines[first[row]],
                )
            )
    for row in repeats:
        line = run.lines[first[row]]
        reason = (
            msg("it repeats the angle of line {line} with other values", line=line)
            if differs[row]
            else msg("it repeats the angle of line {line}", line=line)
        )
        findings.leave_out(run.lines[row], reason)
    return take(run, firsts)
