"""Writes a design's outputs into a folder."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from windesigner.analysis.assembly import check_assembly
from windesigner.analysis.results import Results
from windesigner.errors import InputError
from windesigner.files.atomic import write_together
from windesigner.jobs import Job
from windesigner.text.message import Text, msg, plural, sentences
from windesigner.text.units import METRIC, Units
from windesigner.workshop.outputs import Output, Outputs, outputs_of
from windesigner.workshop.pages.paper import Paper


def export_all(
    results: Results,
    folder: Path | str,
    *,
    overwrite: bool = False,
    paper: Paper | None = None,
    units: Units = METRIC,
    on_remark: Callable[[str], object] | None = None,
) -> list[Path]:
    """Write every output that applies, and give their paths. No display is needed.

    Without `overwrite`, nothing is written if any of the files exists. `on_remark` is told of
    each thing that was left out or assumed. The paper goes with the units unless it is given.
    Failure raises `InputError`.
    """
    # not translated: the papers go by these ids
    paper = paper or ("Letter" if units.system == "inch" else "A4")
    outputs, folder = outputs_of(check_assembly(results), paper, units), Path(folder)
    if not overwrite and (taken := existing_files(outputs, outputs.files, folder)):
        raise InputError(_refusal(taken))
    written = write_outputs(outputs, outputs.files, folder, Job())
    if on_remark:
        for remark in outputs.remarks:
            on_remark(remark)
    return written


def _refusal(taken: Sequence[Path]) -> Text:
    file, others = str(taken[0]), len(taken) - 1
    if others:
        found = plural(
            "{file} and {count} more of the files exist already, so nothing was written.",
            "{file} and {count} more of the files exist already, so nothing was written.",
            others,
            file=file,
        )
    else:
        found = msg("{file} exists already, so nothing was written.", file=file)
    return sentences(found, msg("Choose another folder, or pass --overwrite."))


def existing_files(outputs: Outputs, chosen: Sequence[Output], folder: Path) -> list[Path]:
    """The files that writing `chosen` would replace."""
    paths = (folder / outputs.file_name(output) for output in chosen)
    return [path for path in paths if os.path.lexists(path)]


def write_outputs(outputs: Outputs, chosen: Sequence[Output], folder: Path, job: Job) -> list[Path]:
    """Make all the files in memory, then write all of them or none.

    Cancelling the job therefore leaves the folder as it was, or else comes too late.
    """
    contents = {}
    for index, output in enumerate(chosen):
        job.report(index / len(chosen), output.title)
        contents[folder / outputs.file_name(output)] = output.data()
    job.report(1, msg("Writing"))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError as error:
        raise InputError(msg("{folder} is a file, not a folder.", folder=str(folder))) from error
    except OSError as error:
        reason = error.strerror or str(error)
        raise InputError(
            msg("Could not make the folder {folder}: {reason}.", folder=str(folder), reason=reason)
        ) from error
    write_together(contents)
    return list(contents)
