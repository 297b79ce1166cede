"""The work of the `compare` command: a log file beside a project's calculation."""

# not translated: the command line and its JSON are in English

import textwrap
from pathlib import Path
from typing import Any

import numpy as np

from windesigner.analysis.chain import solve_steady, with_comparison
from windesigner.errors import InputError
from windesigner.files.importers.answers import require_read
from windesigner.files.importers.apply import apply_log
from windesigner.files.importers.data import LogData
from windesigner.files.importers.findings import Answers
from windesigner.files.importers.inspect import remarks, report
from windesigner.files.importers.source import LOG, open_file, read_source
from windesigner.model.project import Project
from windesigner.text.message import msg


def compare_file(project: Project, path: Path, answers: Answers | None = None) -> dict[str, Any]:
    """The comparison as JSON-ready data, with what the reader assumed and left out."""
    if project.generator is None:
        raise InputError(
            msg("A comparison needs a generator, for the electrical power."), "generator"
        )
    findings = read_source(open_file(path), {**(answers or {}), "kind": LOG}, project=project)
    require_read(findings, answers or {})
    assert isinstance(findings.data, LogData)
    findings.questions = [each for each in findings.questions if each.key != "kind"]
    found = with_comparison(
        solve_steady(apply_log(project, findings.data, findings).project)
    ).comparison
    assert found is not None
    read = report(findings)
    return {
        "wind_speed_m_s": found.wind_speed_m_s.tolist(),
        "measured_w": found.measured_w.tolist(),
        "calculated_w": [None if np.isnan(each) else each for each in found.calculated_w.tolist()],
        "samples": found.samples.astype(int).tolist(),
        "energy_ratio": None if np.isnan(found.energy_ratio) else found.energy_ratio,
        "warnings": [
            {key: getattr(each, key) for key in ("code", "severity", "field", "message", "danger")}
            for each in found.warnings
        ],
        **{
            key: read[key] for key in ("summary", "questions", "notes", "rows_left_out", "left_out")
        },
    }


def describe_comparison(compared: dict[str, Any]) -> str:
    """The result of `compare_file` for a person to read."""
    lines = [
        compared["summary"],
        *remarks(compared),
        "Wind (m/s)  Measured (W)  Calculated (W)  Samples",
    ]
    keys = "wind_speed_m_s", "measured_w", "calculated_w", "samples"
    for wind, measured, calculated, samples in zip(*(compared[key] for key in keys), strict=True):
        shown = "-" if calculated is None else f"{calculated:.1f}"
        lines.append(f"{wind:10.2f}  {measured:12.1f}  {shown:>14}  {samples:7}")
    if compared["energy_ratio"] is not None:
        lines.append(f"Energy, measured over calculated: {compared['energy_ratio']:.3f}")
    for each in compared["warnings"]:
        line = f"{'danger' if each['danger'] else each['severity']}: {each['message']}"
        lines.append(textwrap.fill(line, 100, subsequent_indent="  "))
    return "\n".join(lines)
