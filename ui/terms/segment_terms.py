"""The pane with the current segment's terms and their translations."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import QTimer, QUrl, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from euramis_desk.phrases.term_finder import Occurrence, TermFinder
from euramis_desk.phrases.term_words import tidy
from euramis_desk.words import counted, tr

from ..kit import markup, theme
from ..kit.messages import keys_of, reported, tell
from ..kit.settings import KEYS
from ..project.view import View
from ..translate.view import TranslateView
from .entry_dialog import EntryDialog

_AFTER_THE_GRID_MILLISECONDS = 10


def _terms_at(view: View) -> list[Occurrence]:
    """Those of the current segment, each once."""
    text = view.project.cell(view.place.row, view.shelf.source_column).text
    found = view.shelf.terminology.finder(view.shelf.target_column(view.place.column)).terms_in(text)
    return _distinct(found)


def _distinct(found: Iterable[Occurrence]) -> list[Occurrence]:
    return list({occurrence.term: occurrence for occurrence in found}.values())


def add_term(view: View, term: str = "") -> None:
    """Ask for a translation of the selected words, or else of one of the segment's terms."""
    if (column := view.shelf.target_column(view.place.column)) is None:
        return
    selected, is_target = "" if term else tidy(view.selected_text()), view.place.column == column
    others = [each.term for each in sorted(_terms_at(view), key=lambda each: each.in_glossary)]
    terms = list(filter(None, (term, "" if is_target else selected, *others)))
    EntryDialog(view, column, terms, selected if is_target else "").ask()
    view.take_keyboard()


def insert_translation(view: TranslateView) -> None:
    """Offer the translations of the segment's terms, beginning at the first that the target lacks."""
    offers = [(each, translation) for each in _terms_at(view) for translation in each.translations]
    if not offers:
        keys = keys_of(view, "terms.add_term")
        tell(view, tr("The glossary has no term of this segment. {keys} adds one.", keys=keys))
    elif len(offers) == 1:
        view.insert(offers[0][1])
    else:
        finder, target = view.shelf.terminology.finder(view.target), view.target_cell
        menu = QMenu(view)
        menu.aboutToHide.connect(menu.deleteLater)
        for number, (occurrence, translation) in enumerate(offers, 1):
            menu.addAction(_offer(view, menu, number, occurrence.term, translation))
        due = (at for at, (each, _) in enumerate(offers) if not finder.is_translated(each, target.text))
        menu.popup(view.editor.viewport().mapToGlobal(view.editor.cursorRect().bottomLeft()))
        menu.setActiveAction(menu.actions()[next(due, 0)])


def _offer(view: TranslateView, menu: QMenu, number: int, term: str, translation: str) -> QAction:
    title = f"{translation}   ({term})".replace("&", "&&")
    action = QAction(f"&{number}   {title}" if number < 10 else title, menu)
    action.triggered.connect(lambda: view.insert(translation))
    return action


class SegmentTerms(markup.Reader):
    all_wanted = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Terms of this segment"))
        self._view: TranslateView | None = None
        self._finder: TermFinder | None = None
        self._terms: list[Occurrence] = []
        self._repeated: int | None = None  # the number of the text's terms, once they are counted
        self._shown: object = None
        self._drawing = QTimer(self, interval=_AFTER_THE_GRID_MILLISECONDS, singleShot=True)
        self._drawing.timeout.connect(self._draw)
        self.anchorClicked.connect(self._on_link)

    def show_terms(self, view: TranslateView) -> None:
        """This is called at every key, and mostly finds that nothing has changed."""
        finder, survey = view.shelf.terminology.finder(view.target), view.shelf.terminology.survey
        found = view.review(view.project.row(view.place.row)).terms
        shown = (view, finder, found, theme.colours(), theme.text_font(), KEYS.get())
        if shown != self._shown:
            if view is not self._view:
                self.clear()
            self._shown, self._view, self._finder = shown, view, finder
            self._terms = sorted(_distinct(found), key=lambda each: not each.in_glossary)
            self._repeated = len(survey.repeats.terms) if survey else None
            self._drawing.start()

    def _draw(self) -> None:
        rows = "".join(self._row(number, term) for number, term in enumerate(self._terms))
        table = f'<table width="100%" cellspacing="0" cellpadding="3">{rows}</table>' if rows else ""
        notes = [markup.muted(self._advice())]
        if count := self._repeated:
            title = counted(count, "Show the text's {n} repeated term", "Show the text's {n} repeated terms")
            notes.append(markup.link(title, "all", 0))
        self.setHtml(f"{table}<p>{'<br>'.join(notes)}</p>")

    def _advice(self) -> str:
        insert, add = keys_of(self, "terms.insert_translation"), keys_of(self, "terms.add_term")
        if self._repeated is None:
            return tr("Counting the terms…")
        if self._terms:
            return tr("{insert} inserts a translation; {add} adds one.", insert=insert, add=add)
        return tr("No terms here. To put words into the glossary, select them and press {keys}.", keys=add)

    def _row(self, number: int, term: Occurrence) -> str:
        links = (
            f'<a href="insert:{number}/{at}" style="text-decoration: none">{self.passage(escape(text))}</a>'
            for at, text in enumerate(term.translations)
        )
        entries = self._finder.entries_of(term.term) if self._finder else ()
        notes = dict.fromkeys(entry.note for entry in entries if entry.note)
        offer = "; ".join(links) or markup.link(tr("Translate…"), "add", number)
        times = markup.muted(f" {term.repeats}×") if term.repeats else ""
        shade = f' bgcolor="{theme.colours().window}"' if number % 2 == 0 else ""
        cells = (self.passage(escape(term.term)) + times, "<br>".join((offer, *map(markup.muted, notes))))
        return (
            f"<tr{shade}>"
            + "".join(f'<td width="50%" valign="middle">{cell}</td>' for cell in cells)
            + "</tr>"
        )

    def _on_link(self, url: QUrl) -> None:
        number, *choice = map(int, url.path().split("/"))
        if url.scheme() == "all":
            self.all_wanted.emit()
        elif (view := self._view) and not self._drawing.isActive():  # or the link is of the segment before
            with reported(view):
                if choice:
                    view.insert(self._terms[number].translations[choice[0]])
                    view.take_keyboard()
                else:
                    add_term(view, self._terms[number].term)
