"""The pane with the current segment's terms and their translations."""

from html import escape

from PySide6.QtCore import QPoint, QUrl, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QTextEdit

from euramis_desk.phrases.term_finder import Occurrence
from euramis_desk.phrases.term_words import tidy

from .. import markup, theme
from ..messages import reported, tell
from ..translate.view import TranslateView
from ..view import View
from ..widgets import counted
from .entry_dialog import EntryDialog

_HINT = "No terms here. To put words into the glossary, select them and press Ctrl+T."


def terms_at(view: View) -> list[Occurrence]:
    """Those of the current segment, each once."""
    text = view.project.cell(view.place.row, view.shelf.source_column).text
    found = view.shelf.terminology.terms_in(text, view.shelf.target_column(view.place.column))
    return list({occurrence.term: occurrence for occurrence in found}.values())


def add_term(view: View, term: str = "") -> None:
    """Ask for a translation of the selected words, or else of one of the segment's terms."""
    if (column := view.shelf.target_column(view.place.column)) is None:
        return
    selected, is_target = "" if term else tidy(view.selected_text()), view.place.column == column
    others = [each.term for each in sorted(terms_at(view), key=lambda each: each.in_glossary)]
    terms = list(filter(None, (term, "" if is_target else selected, *others)))
    EntryDialog(view, column, terms, selected if is_target else "").ask()
    view.take_keyboard()


def insert_translation(view: TranslateView) -> None:
    """Offer the translations of the segment's terms, beginning at the first that the target lacks."""
    offers = [(each, translation) for each in terms_at(view) for translation in each.translations]
    if not offers:
        tell(view, "The glossary has no term of this segment. Ctrl+T adds one.")
    elif len(offers) == 1:
        view.insert(offers[0][1])
    else:
        finder, target = (
            view.shelf.terminology.finder(view.target),
            view.project.cell(view.place.row, view.target),
        )
        menu = QMenu(view)
        menu.aboutToHide.connect(menu.deleteLater)
        for number, (occurrence, translation) in enumerate(offers, 1):
            menu.addAction(_offer(view, menu, number, occurrence.term, translation))
        due = (at for at, (each, _) in enumerate(offers) if not finder.is_translated(each, target.text))
        menu.popup(_at_cursor(view))
        menu.setActiveAction(menu.actions()[next(due, 0)])


def _offer(view: TranslateView, menu: QMenu, number: int, term: str, translation: str) -> QAction:
    title = f"{translation}   ({term})".replace("&", "&&")
    action = QAction(f"&{number}   {title}" if number < 10 else title, menu)
    action.triggered.connect(lambda: view.insert(translation))
    return action


def _at_cursor(view: View) -> QPoint:
    if isinstance(editor := QApplication.focusWidget(), QTextEdit):
        return editor.viewport().mapToGlobal(editor.cursorRect().bottomLeft())
    return view.mapToGlobal(view.rect().center())


class SegmentTerms(markup.Reader):
    all_wanted = Signal()

    def __init__(self) -> None:
        super().__init__("Terms of this segment")
        self._view: TranslateView | None = None
        self._terms: list[Occurrence] = []
        self._html = ""
        self.anchorClicked.connect(self._on_link)

    def show_terms(self, view: TranslateView) -> None:
        self._view, self._terms = view, sorted(terms_at(view), key=lambda each: not each.in_glossary)
        survey = view.shelf.terminology.survey
        rows = "".join(self._row(view, number, term) for number, term in enumerate(self._terms))
        table = f'<table width="100%" cellspacing="0" cellpadding="3">{rows}</table>'
        html = table if rows else f"<p>{markup.muted(_HINT if survey else 'Counting the terms…')}</p>"
        if survey and survey.terms:
            saving = f"{counted(len(survey.terms), 'repeated term')}, which save {survey.saved_share:.0%}"
            keys = markup.muted("Ctrl+I inserts a translation · Ctrl+T adds one ·") if rows else ""
            html += f"<p>{keys} {markup.link(saving, 'all', 0)}</p>"
        if html != self._html:
            self._html = html
            self.setHtml(html)

    def _row(self, view: TranslateView, number: int, term: Occurrence) -> str:
        links = (
            f'<a href="insert:{number}/{at}" style="text-decoration: none">{self.passage(escape(text))}</a>'
            for at, text in enumerate(term.translations)
        )
        entries = view.shelf.terminology.finder(view.target).entries_of(term.term)
        notes = dict.fromkeys(entry.note for entry in entries if entry.note)
        offer = "; ".join(links) or markup.link("Translate…", "add", number)
        times = markup.muted(f" {term.repeats}×") if term.repeats else ""
        shade = f' bgcolor="{theme.colours().window}"' if number % 2 == 0 else ""
        cells = (self.passage(escape(term.term)) + times, "<br>".join((offer, *map(markup.muted, notes))))
        return f"<tr{shade}>" + "".join(f'<td width="50%">{cell}</td>' for cell in cells) + "</tr>"

    def _on_link(self, url: QUrl) -> None:
        number, *choice = map(int, url.path().split("/"))
        if url.scheme() == "all":
            self.all_wanted.emit()
        elif view := self._view:
            with reported(view):
                if choice:
                    view.insert(self._terms[number].translations[choice[0]])
                    view.take_keyboard()
                else:
                    add_term(view, self._terms[number].term)
