"""Correcting misspelt words."""

from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QMenu

from euramis_desk.monitor import Monitor
from euramis_desk.project.edit import Place
from euramis_desk.text import languages
from euramis_desk.text.tags import TAG
from euramis_desk.translate.dictionaries import source_for
from euramis_desk.translate.proofreading import Word, own_words, save_own_words, words_to_check
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import reported, tell

if TYPE_CHECKING:
    from .view import TranslateView

_ROWS_AT_ONCE = 50


def correct_next(view: "TranslateView") -> None:
    """The misspelt word at the cursor or after it, going round to the document's beginning."""
    language, rows, (source, target) = view.language, view.listed, view.sides
    project, place, here = view.project, view.place, view.listed.index(view.place.row)
    start, end = view.target_span if place.column == target else (0, 0)
    if source_for(language) is None:
        name = languages.name(language)
        tell(view, tr("There is no dictionary for {language}; see Translation ▸ Dictionary.", language=name))
        return

    def words() -> Iterator[list[tuple[int, Word]]]:
        for step, row in enumerate(chain(rows[here:], rows[: here + 1])):
            found = words_to_check(project.cell(row, target).text, project.cell(row, source).text)
            yield [(row, word) for word in found if step or word.end >= end + (start < end)]

    def work(monitor: Monitor) -> tuple[int, Word] | None:
        reader, coming = view.proofing.reader(language), words()
        for done in range(0, len(rows) + 1, _ROWS_AT_ONCE):
            monitor.progress(tr("Checking the spelling"), done / len(rows))
            batch = list(chain.from_iterable(islice(coming, _ROWS_AT_ONCE)))
            if unknown := reader.unknown((word.form for _, word in batch), monitor):
                return next(entry for entry in batch if entry[1].form in unknown)
        return None

    if found := wait_for(view, tr("Checking the spelling"), work):
        _offer(view, *found)
    else:
        tell(view, tr("No misspelt word was found."))


def correct_at(view: "TranslateView", event: QContextMenuEvent) -> bool:
    """Whether the context menu was called on a misspelt word, and so offers corrections."""
    row, column, offset = view.place
    if column != view.target or row not in view.shown_rows or view.has_block:
        return False
    point = event.globalPos() if event.reason() == QContextMenuEvent.Reason.Mouse else None
    if point is not None:
        if not view.editor.rect().contains(view.editor.mapFromGlobal(point)):
            return False
        offset = view.editor.offset_at(point)
    for word in view.misspelt(view.project.row(row)):
        if word.start <= offset < word.end + (point is None):
            with reported(view):
                _offer(view, row, word, point)
            return True
    return False


def _offer(view: "TranslateView", row: int, word: Word, at: QPoint | None = None) -> None:
    language, reader = view.language, view.proofing.reader
    view.select(Place(row, view.target, word.start), word.end)
    view.take_keyboard()
    forms = wait_for(
        view, tr("Finding corrections"), lambda job: reader(language).corrections(word.form, job)
    )
    menu = QMenu(view)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for form in forms:
        menu.addAction(form.replace("&", "&&"), partial(_replace, view, word, form))
    if not forms:
        menu.addAction(tr("No Corrections")).setEnabled(False)
    menu.addSeparator()
    menu.addAction(tr("&Add to My Words"), partial(_vouch_for, view, word.form))
    menu.addAction(tr("&Skip to the Next"), partial(_skip, view))
    menu.popup(at or view.editor.viewport().mapToGlobal(view.editor.cursorRect().bottomLeft()))
    menu.setActiveAction(menu.actions()[0 if forms else 2])


def _replace(view: "TranslateView", word: Word, form: str) -> None:
    """Tags inside the word are kept, after it."""
    text = view.target_cell.text
    old = text[word.start : word.end]
    new = (form.replace("'", "’") if "’" in old else form) + "".join(tag[0] for tag in TAG.finditer(old))
    with reported(view):
        view.fill(tr("correcting a word"), text[: word.start] + new + text[word.end :], word.start + len(new))


def _vouch_for(view: "TranslateView", form: str) -> None:
    with reported(view):
        save_own_words(view.language, [*own_words(view.language), form])
        view.proofing.forget()


def _skip(view: "TranslateView") -> None:
    with reported(view):
        correct_next(view)
