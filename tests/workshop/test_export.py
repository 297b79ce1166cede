import os
import subprocess
import sys
from pathlib import Path

import ezdxf
import pytest

from tests.workshop.designs import airfoil, carved, made_of, read_dxf, read_stl
from windesigner import InputError, save, solve
from windesigner.files import atomic
from windesigner.files.examples import EXAMPLES, load_example
from windesigner.jobs import CancelledError, Job
from windesigner.text.units import METRIC
from windesigner.workshop.export import export_all, write_outputs
from windesigner.workshop.outputs import file_stem, outputs_of


@pytest.fixture(scope="module")
def results(qapp):
    return solve(carved(section=airfoil(outline=False), name="Mill"))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_gives_sound_cutting_files(qapp, name):
    files = outputs_of(solve(load_example(name), only="rotor"), "A4", METRIC).files
    assert {each.kind for each in files} == {"PDF", "DXF", "STL", "GLB", "JSON", "CSV"}
    assert len({each.key for each in files}) == len(files)
    for each in files:
        if each.kind == "DXF":
            document = read_dxf(each.data())
            audit = document.audit()
            assert not audit.errors and not audit.fixes
            assert document.units == ezdxf.units.MM
            cuts = document.modelspace().query('*[layer=="CUT"]')
            assert all(cut.dxftype() == "CIRCLE" or cut.closed for cut in cuts)
        elif each.kind == "STL":
            mesh = read_stl(each.data())
            assert mesh.volume > 0 if each.key == "assembly.stl" else mesh.is_volume


ALWAYS = "report.pdf drawings.pdf cut-list.csv blade.stl"
HEAD = "vane.pdf vane.dxf head-top.dxf head-side.dxf"
SECTIONS = "blade-sections.pdf blade-sections.dxf ordinates-1.csv"
CARVED = f"{HEAD} {SECTIONS} carving-table.csv plank.csv"
SHEET = f"""{HEAD} blade-pattern.pdf blade-pattern.dxf blade-blank.dxf blade-gauges.pdf
    blade-gauges.dxf connecting-strip.pdf connecting-strip.dxf marking-table.csv stock.csv
    stock-blade-blanks.dxf stock-connecting-strips.dxf"""
RELEASED_FILES = {
    "virya-4.2": CARVED,
    "wooden-2.4": CARVED,
    "virya-2.02": SHEET,
    "virya-1.8d": SHEET,
    "sandia-17m": f"{SECTIONS} blade-curve.dxf curve-table.csv",
}
RELEASED_COLUMNS = {
    "cut-list.csv": "Piece,Number,Material,Cut size,Mass of one (kg),Mass of all (kg)",
    "plank.csv": "Plank,Length (mm),Width (mm),Thickness (mm)",
    "carving-table.csv": "Station,Radius (mm),Width (mm),Drop (mm),Thickness (mm),"
    "Flat starts at (mm),Nose drop (mm),Chord c (mm),Blade angle β (°),Airfoil",
}


@pytest.mark.parametrize("name", RELEASED_FILES)
def test_the_released_files_keep_their_names_and_columns(qapp, name):
    made = made_of(load_example(name))
    assert set(f"{ALWAYS} {RELEASED_FILES[name]}".split()) <= made.keys()
    for key in RELEASED_COLUMNS.keys() & made.keys():
        assert made[key].data().decode("utf-8-sig").startswith(RELEASED_COLUMNS[key])


def test_a_preview_is_cut_to_its_contents(virya):
    (page,) = virya["blade-blank.dxf"].pages()
    assert page.height < page.width


def test_the_command_needs_no_display_and_lists_its_files(tmp_path):
    save(carved(name="../../=Mill/2"), tmp_path / "mill.windproj")
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    done = subprocess.run(
        [sys.executable, "-m", "windesigner", "export", "mill.windproj", "--to", "a/b"],
        cwd=tmp_path,
        env={name: value for name, value in os.environ.items() if name not in hidden},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    listed = {tmp_path / line for line in done.stdout.splitlines()}
    on_disk = {path for path in tmp_path.rglob("*") if path.is_file()}
    assert listed == on_disk - {tmp_path / "mill.windproj"} == set((tmp_path / "a/b").iterdir())
    assert tmp_path / "a/b/Mill-2-report.pdf" in listed


def test_nothing_is_replaced_or_added_without_leave(results, tmp_path):
    old = tmp_path / "Mill-cut-list.csv"
    old.write_text("mine", "utf-8")
    with pytest.raises(InputError, match=r"Mill-cut-list\.csv exists"):
        export_all(results, tmp_path)
    assert list(tmp_path.iterdir()) == [old] and old.read_text("utf-8") == "mine"
    remarks = []
    assert old in export_all(results, tmp_path, overwrite=True, on_remark=remarks.append)
    assert "Blade" in old.read_text(encoding="utf-8-sig")
    assert any("stands in" in remark for remark in remarks)


def test_a_failure_says_why_and_writes_nothing(results, tmp_path):
    outputs = outputs_of(results, "A4", METRIC)
    first, second = outputs.files[-2:]
    (tmp_path / outputs.file_name(second)).mkdir()
    with pytest.raises(InputError, match=f"{outputs.file_name(second)}: It is not an ordinary"):
        write_outputs(outputs, [first, second], tmp_path, Job())
    assert [path.name for path in tmp_path.iterdir()] == [outputs.file_name(second)]
    (whole,) = write_outputs(outputs, [first], tmp_path, Job())
    with pytest.raises(InputError, match="is a file, not a folder"):
        write_outputs(outputs, [first], whole, Job())


def hold_open(monkeypatch, path, times):
    """As Windows does: a file that is open elsewhere can be neither moved nor replaced."""
    replace, left = Path.replace, [times]

    def guarded(source, target):
        if path in (source, target) and left[0]:
            left[0] -= 1
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", guarded)
    monkeypatch.setattr(atomic.time, "sleep", lambda _: None)


@pytest.mark.parametrize("held", ["a", "c", "d"])
def test_a_file_that_is_open_elsewhere_leaves_all_as_it_was(held, tmp_path, monkeypatch):
    for name in "acd":
        (tmp_path / name).write_bytes(b"old")
    hold_open(monkeypatch, tmp_path / held, 99)
    with pytest.raises(InputError, match=f"If {held} is open .* No file was changed"):
        atomic.write_together({tmp_path / name: b"new" for name in "abcd"})
    assert {p.name: p.read_bytes() for p in tmp_path.iterdir()} == dict.fromkeys("acd", b"old")


def test_a_file_that_is_held_for_a_moment_is_written(tmp_path, monkeypatch):
    (tmp_path / "a").write_bytes(b"old")
    hold_open(monkeypatch, tmp_path / "a", 3)
    atomic.write_together({tmp_path / name: b"new" for name in "ab"})
    assert {p.name: p.read_bytes() for p in tmp_path.iterdir()} == dict.fromkeys("ab", b"new")


def test_a_stopped_export_writes_nothing(results, tmp_path):
    outputs = outputs_of(results, "A4", METRIC)
    job = Job(lambda fraction, _: job.cancel() if fraction else None)
    with pytest.raises(CancelledError):
        write_outputs(outputs, outputs.files[-2:], tmp_path / "new", job)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("VIRYA-2.02", "VIRYA-2.02"),
        ("../../etc/x", "etc-x"),
        ("C:\\a\\b", "C-a-b"),
        ("..", "design"),
        ("", "design"),
        ("-rf\0\n", "rf"),
        ("Mühle 風", "Mühle-風"),
        ("nul.1", "design-nul.1"),
        ("x" * 300, "x" * 40),
    ],
)
def test_a_name_cannot_steer_a_file(name, stem):
    assert file_stem(name) == stem
