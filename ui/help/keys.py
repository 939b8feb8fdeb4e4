"""The help page that lists the keys as they are now, and the marks."""

from collections.abc import Iterable
from html import escape

from euramis_desk.project.cells import Status
from euramis_desk.words import tr

from ..grid.marks import Look, looks, mark_looks
from ..kit.actions import Menus
from ..kit.keyboard import native
from ..translate.looks import legend

TITLE = tr("Keys and marks")
_IN_TEXT = {
    tr("Next or previous cell"): "Tab; Shift+Tab",
    tr("Select rows"): "Shift+Up; Shift+Down",
    tr("Line break within a cell"): "Shift+Return",
    tr("Split the cell (Align)"): "Return",
    tr("Complete a term (Translate)"): "Tab",
    tr("Next or previous word (Modernize)"): "Left; Right",
    tr("Correct the word (Modernize)"): "Return",
}


def page(menus: Menus) -> str:
    parts = [f"<h1>{escape(TITLE)}</h1>"]
    parts.append(_keys(tr("In the text"), ((name, native(keys)) for name, keys in _IN_TEXT.items())))
    for title, groups in menus.items():
        keyed = [(each.name, each.shown_keys) for group in groups for each in group if each.shortcuts]
        parts.append(_keys(title.replace("&", ""), keyed))
    statuses = [*looks(0, Status.REVIEWED), *looks(0, Status.CONFIRMED)]
    parts.append(_marks(tr("Marks in the Align view"), [*mark_looks().values(), *statuses]))
    parts.append(_marks(tr("Marks in the Translate view"), legend()))
    return "".join(parts)


def _keys(title: str, entries: Iterable[tuple[str, str]]) -> str:
    return _section(
        title, (f'<td width="420">{escape(name)}<td width="200">{escape(keys)}' for name, keys in entries)
    )


def _marks(title: str, marks: Iterable[Look]) -> str:
    picture = '<td><img src="icon:{0.icon}{0.colour}" width="16" height="16"><td>{1}'
    return _section(title, (picture.format(look, escape(look.name)) for look in marks))


def _section(title: str, rows: Iterable[str]) -> str:
    cells = "".join(f"<tr>{row}</tr>" for row in rows)
    return cells and f"<h2>{escape(title)}</h2><table>{cells}</table>"
