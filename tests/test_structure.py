"""The shape of the package: imports run one way, and each kind of rotor answers for itself."""

import ast
import re
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp
import pytest

import windesigner

MOST_KIND_TESTS = 10
# The classes that belong to one kind of rotor or of tower, and the names of the kinds.
_CLASSES = re.compile(
    r"_?(Any)?(Darrieus\w*|Horizontal\w+|Guyed\w+)|BladeChecks|BladeLoads|HoopLoads"
)
_KINDS = {"horizontal", "darrieus", "guyed_pipe"}


def test_no_import_runs_in_a_circle():
    """Imports for typing count, as do those inside functions."""
    graph = grimp.build_graph("windesigner", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert "windesigner.analysis.fit" in imports["windesigner.analysis.results"]  # for typing
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))


def names_a_kind(node):
    return any(
        _CLASSES.fullmatch(getattr(each, "id", "") or getattr(each, "attr", ""))
        for each in ast.walk(node)
    )


def spells_a_kind(node):
    return any(isinstance(each, ast.Constant) and each.value in _KINDS for each in ast.walk(node))


def is_kind_test(node):
    match node:
        case ast.Call(func=ast.Name(id="isinstance" | "issubclass"), args=[_, classes]):
            return names_a_kind(classes)
        case ast.Match():
            return any(names_a_kind(c.pattern) or spells_a_kind(c.pattern) for c in node.cases)
        case ast.Compare():
            return names_a_kind(node) or (spells_a_kind(node) and "kind" in ast.unparse(node))
    return False


def kind_tests(node):
    """Their lines. An `assert` chooses nothing: it tells mypy what one kind's own code is given."""
    if is_kind_test(node):
        yield node.lineno
    if not isinstance(node, ast.Assert):
        for child in ast.iter_child_nodes(node):
            yield from kind_tests(child)


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("a = isinstance(rotor, Darrieus) or isinstance(loads, HorizontalLoads | None)", 2),
        ("a = rotor.kind == 'horizontal'", 1),
        ("a = type(tower) is GuyedPipe", 1),
        ("match rotor:\n case Darrieus(): pass\n case HorizontalAxisRotor(): pass", 1),
        ("assert isinstance(loads, DarrieusLoads)", 0),
        ("a = rotor.uses_head", 0),
    ],
)
def test_a_test_of_the_kind_is_recognised(source, count):
    assert len([*kind_tests(ast.parse(source))]) == count


def test_the_kind_of_rotor_or_tower_is_seldom_tested():
    package = Path(windesigner.__file__).parent
    found = [
        f"{path.relative_to(package)}:{line}"
        for path in sorted(package.rglob("*.py"))
        for line in kind_tests(ast.parse(path.read_text(encoding="utf-8")))
    ]
    assert len(found) <= MOST_KIND_TESTS, "\n".join(found)


def test_the_window_loads_no_solver_and_the_first_curves_no_check_of_solids():
    code = (
        "import sys, windesigner.ui.app; print('windesigner.machine.machine' in sys.modules);"
        "import windesigner.ui.solving; print('windesigner.analysis.assembly' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["False", "False"]
