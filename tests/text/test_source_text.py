"""Reads the source for words that no catalogue could reach, also those that are seldom shown."""

import ast
import re
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

PACKAGE = Path(__file__).resolve().parents[2] / "windesigner"
TEMPLATES = {"msg": [0], "tr": [0], "msg_in": [1], "plural": [0, 1], "tr_plural": [0, 1]}
MARK = "# not translated:"
ENGLISH = re.compile(r"[A-Za-z]{2,}[,.:;]? +\S| [a-z]{2,}|^&?[A-Z]&?[a-z]{2,}")
METRIC_UNIT = re.compile(r"[\d}][ \u00a0](m/s|mm²?|m²?|Nm|N·m|N|kg|MPa|Pa|J)(?![\w/])")


def called(node):
    return ast.unparse(node.func) if isinstance(node, ast.Call) else ""


def template_faults(source):
    for call in ast.walk(ast.parse(source)):
        if called(call) not in TEMPLATES:
            continue
        templates = [call.args[index] for index in TEMPLATES[called(call)]]
        if not all(isinstance(each, ast.Constant) for each in templates):
            yield call.lineno, "is no literal"
            continue
        words = [each.value for each in templates]
        used = {name for each in words for _, name, _, _ in Formatter().parse(each)} - {None}
        given = {each.arg for each in call.keywords}
        counted = {"count"} if len(words) > 1 else set()
        if None not in given and used - counted != given:
            yield call.lineno, f"has the fields {used}, and is given {given}"
        if any(map(METRIC_UNIT.search, words)):
            yield call.lineno, "has a quantity that is no field"
        if any(
            each != each.strip(" ") or re.search(r"[a-z}]\{\w|\w\}[a-z]", each) for each in words
        ):
            yield call.lineno, "is a fragment"


def bare_english(source):
    lines = source.splitlines()
    tree = ast.parse(source)
    if any(line.startswith(MARK) for line in lines[: tree.body[1].lineno if tree.body[1:] else 0]):
        return

    def is_marked(statement):
        last = statement.body[0].lineno - 1 if hasattr(statement, "body") else statement.end_lineno
        return any(MARK in line for line in lines[max(statement.lineno - 2, 0) : last])

    def visit(node, statement):
        statement = node if isinstance(node, ast.stmt) else statement
        if isinstance(node, ast.Assert) or called(node).startswith(("re.", "TypeVar")):
            return
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            return
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return
        if isinstance(node, ast.Constant | ast.JoinedStr):
            parts = getattr(node, "values", [node])
            words = "".join(str(p.value) if isinstance(p, ast.Constant) else "{}" for p in parts)
            is_text = isinstance(getattr(node, "value", ""), str)
            if is_text and (ENGLISH.search(words) or METRIC_UNIT.search(words)):
                if not is_marked(statement):
                    yield node.lineno, words[:60]
                return
        skipped = [getattr(node, name, None) for name in ("annotation", "returns")]
        if called(node) in TEMPLATES:
            skipped += node.args[: TEMPLATES[called(node)][-1] + 1]
        for child in ast.iter_child_nodes(node):
            if not any(child is each for each in skipped):
                yield from visit(child, statement)

    yield from visit(tree, None)


@cache
def sources():
    return {str(p.relative_to(PACKAGE)): p.read_text("utf-8") for p in PACKAGE.rglob("*.py")}


def found_by(search, but=()):
    return [
        f"{name}:{line}: {what}"
        for name, source in sorted(sources().items())
        if Path(name).as_posix() not in but
        for line, what in search(source)
    ]


def test_every_template_is_a_whole_literal_with_its_fields():
    assert found_by(template_faults, but=["ui/language.py"]) == []


def test_no_words_stand_outside_a_message():
    assert found_by(bare_english) == []


def test_no_character_is_invisible():
    hidden = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
    assert [name for name, source in sources().items() if hidden.search(source)] == []


@pytest.mark.parametrize(
    "source",
    [
        'msg(f"The {part} breaks.")',
        'msg("It bends by {size}.", length=size)',
        'msg("It bends by {size:.0f} mm.", size=size)',
        'msg("Winds reach 40 m/s.")',
        'msg(" Also: {names}.", names=names)',
        'plural("{count} blade", "{count} blade{s}", count, s="s")',
    ],
)
def test_a_bad_template_is_found(source):
    assert list(template_faults(source))


@pytest.mark.parametrize(
    "source", ['Column("Chord")', 'x = f"{a} is too thin"', 'msg("{a}", a="the tail")', 'f"{x} mm"']
)
def test_bare_english_is_found(source):
    assert list(bare_english(source))
    assert not list(bare_english(f"{source}  {MARK} a keyword"))
