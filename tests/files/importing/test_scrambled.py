"""Cut and scrambled files give a result or our own error, never another exception."""

import contextlib
import json
import random

import openpyxl
import pytest

from tests.files.importing import test_outlines_and_blades, test_polars, test_wind
from tests.files.importing.helpers import POLAR
from tests.files.importing.test_paste import BLADE, READINGS
from windesigner.errors import InputError
from windesigner.files.importers.apply import apply_findings
from windesigner.files.importers.inspect import describe, report
from windesigner.files.importers.source import open_file, read_source
from windesigner.files.paste import read_pasted
from windesigner.files.reading.text import decode
from windesigner.model.project import Project
from windesigner.ui.importing.preview import preview

OWN = [
    *test_polars.TWO_POLARS.values(),
    *test_outlines_and_blades.OUTLINES.values(),
    *(text for text, _ in test_outlines_and_blades.BLADES.values()),
    *test_wind.FILES.values(),
]
JUNK = [*',;\t\n" -.#!(0²', "1e308", "1e-320", "nan", "9" * 400, "\x00", "\n\n", "Re=", "-1", "\r"]


def scramble(data, rng):
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data) + 1)
        rows, words = data.splitlines(keepends=True) or [b""], data.split(b" ")
        row, junk = rng.randrange(len(rows)), rng.choice(JUNK).encode()
        data = rng.choice(
            [
                data[:start],
                data[start:],
                data[:start] + junk + data[start + rng.randrange(6) :],
                data[:start] + rng.randbytes(2) + data[start:],
                data.replace(rng.choice(words) or b",", junk),
                data.replace(data[start : start + 1] or b",", junk[:6]),
                b"".join(rows[:row] + rows[row + 1 :]),
                b"".join(rows[: row + 1] + rows[row:]),
                b"".join(rng.sample(rows, len(rows))),
            ]
        )
    return data


def try_to_import(path, rng):
    """As a user who answers every question at random."""
    try:
        source = open_file(path)
    except InputError:
        return
    answers = {}
    for _ in range(3):
        findings = read_source(source, dict(answers))
        if findings.data:
            json.dumps(report(findings), allow_nan=False)
            describe(report(findings))
        apply_findings(Project(), findings)
        preview(findings)
        waiting = [question for question in findings.questions if question.is_open]
        if not waiting:
            return
        answers |= {q.key: rng.choice(list(q.choices) or (0.5, 10.0, 1e5)) for q in waiting}


@pytest.mark.parametrize("seed", range(3))
def test_own_files(tmp_path, seed):
    rng = random.Random(seed)
    for text in OWN * 2:
        data = scramble(text.encode(), rng)
        (tmp_path / "file").write_bytes(data)
        try_to_import(tmp_path / "file", rng)
        with contextlib.suppress(InputError):
            read_pasted(decode(data), rng.choice([BLADE, READINGS]), rng.randrange(2))


def test_real_files(shared, tmp_path):
    rng = random.Random(0)
    for name in json.loads((shared / "formats/expected.json").read_text("utf-8")):
        data = (shared / "formats" / name).read_bytes()[:9000]
        (tmp_path / "file").write_bytes(scramble(data, rng))
        try_to_import(tmp_path / "file", rng)


def test_workbooks(tmp_path):
    rng, book, path = random.Random(0), openpyxl.Workbook(), tmp_path / "a.xlsx"
    for row in [("alpha", "cl", "cd"), *POLAR]:
        book.active.append(row)
    book.save(path)
    whole = path.read_bytes()
    for _ in range(60):
        data = bytearray(whole)
        data[rng.randrange(4, len(data))] = rng.randrange(256)
        path.write_bytes(data[: rng.choice([len(data), len(data), rng.randrange(len(data))])])
        try_to_import(path, rng)
