"""No words of the interface bypass translation."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent.parent
PROSE = re.compile(r"^\W*[A-Z]&?[a-z][a-z&-]*\b(?![(_])|[A-Za-z]{2,}[,.:]? [a-z]{2,}\b")
KEYS = re.compile(r"((Ctrl|Shift|Alt)\+.*|Pg(Up|Down)|Del|Esc|Return|Space|Tab|Left|Right|; )+$")
STYLE = re.compile(r"[a-z-]+: [^ ].*;|(\b|\d)(px|pt)\b|^<|(color|font-\w+|white-space|text-decoration): ")
NOT_SHOWN = {"tr", "counted", "cast", "TypeVar", "setObjectName", "ArgumentParser", "add_argument", "Setting"}
NAMES = {"Fusion", "Noto Serif", "Euramis Desk", "English", "My memory", "My glossary"}


def bare_words(node):
    match node:
        case ast.Expr(ast.Constant()) | ast.arg():
            return
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name), arguments, keywords) if name in NOT_SHOWN:
            children = [each for each in (*arguments, *(k.value for k in keywords)) if not is_text(each)]
        case ast.Constant(str(text)):
            if PROSE.search(text) and not (KEYS.match(text) or STYLE.search(text) or text in NAMES):
                yield node.lineno, text
            return
        case _:
            hints = getattr(node, "annotation", None), getattr(node, "returns", None)
            children = [child for child in ast.iter_child_nodes(node) if child not in hints]
    for child in children:
        yield from bare_words(child)


def is_text(node):
    return isinstance(node, ast.Constant)


def test_the_search_finds_bare_words():
    source = 'label("&Open"), label(f"Row {n}"), label(tr("Close")), key("Ctrl+K"), icon("undo")'
    assert [text for _, text in bare_words(ast.parse(source))] == ["&Open", "Row "]


@pytest.mark.parametrize(
    "folder", sorted({path.parent for path in ROOT.glob("ui/**/*.py")}), ids=lambda f: f.name
)
def test_all_words_go_through_translation(folder):
    found = [
        f"{path.name}:{line}: {text!r}"
        for path in sorted(folder.glob("*.py"))
        for line, text in bare_words(ast.parse(path.read_text("utf-8")))
    ]
    assert not found, "\n".join(found)
