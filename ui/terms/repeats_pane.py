"""The pane with all of a text's repeated terms, in which each is translated once."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QLineEdit, QSplitter, QWidget

from euramis_desk.phrases.repeats import Term
from euramis_desk.project.edit import Place
from euramis_desk.translate.term_survey import Context, Survey

from .. import markup, theme
from ..messages import reported
from ..view import View
from ..widgets import across, counted, down, label, named
from .entry_dialog import set_translations
from .translation_field import SEPARATOR, TranslationField
from .tree import TRANSLATION, TermTree

_FIRST_CONTEXTS, _CONTEXT_CHARACTERS = 50, 45
_NO_TARGET = "To translate terms, first choose View ▸ Translate"


class RepeatsPane(QWidget):
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.summary = label(wrap=True)
        self.filter = named("Find a term", QLineEdit(placeholderText="Find a term", clearButtonEnabled=True))
        self.single_words = QCheckBox("Single words")
        self.tree, self.translation, self.contexts = TermTree(), TranslationField(), markup.Reader("Contexts")
        self._view: View | None = None
        self._survey: Survey | None = None
        self._contexts: Sequence[Context] = ()
        self._lay_out()
        self.filter.textChanged.connect(self._on_filter)
        self.filter.returnPressed.connect(self.tree.setFocus)
        self.single_words.clicked.connect(self._on_single_words)
        self.tree.currentItemChanged.connect(self._show_term)
        self.tree.itemActivated.connect(self._edit)
        self.translation.text.returnPressed.connect(self._save_and_go_on)
        self.translation.text.editingFinished.connect(self._save_typed)
        self.translation.taken.connect(self._save)
        self.contexts.anchorClicked.connect(self._on_link)

    def _lay_out(self) -> None:
        details, splitter = QWidget(), QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        details.setLayout(down(self.translation, self.contexts))
        splitter.addWidget(self.tree)
        splitter.addWidget(details)
        splitter.setSizes([300, 260])
        layout = down(self.summary, across(self.filter, self.single_words), splitter, margin=4)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.tree)

    @property
    def _column(self) -> int | None:
        view = self._view  # its cursor may still be in a column that is gone
        return view.shelf.target_column(min(view.place.column, view.project.width - 1)) if view else None

    def clear(self) -> None:
        self._save_typed()
        self._view = self._survey = None
        self.filter.clear()
        self.tree.show_terms(())

    def show_terms(self, view: View) -> None:
        terminology, self._view = view.shelf.terminology, view
        survey, column = terminology.survey, self._column
        self.summary.setText(_summary(survey))
        self.single_words.setChecked(terminology.single_words)
        self.translation.setEnabled(column is not None)
        self.translation.text.setPlaceholderText(
            _NO_TARGET if column is None else "Translation; Enter keeps it"
        )
        self.tree.setColumnHidden(TRANSLATION, column is None)
        self.tree.show_translations(terminology.finder(column))
        if survey is not self._survey:
            self._survey = survey
            self._on_filter()
        elif not self.translation.text.isModified():
            self._show_translation()

    def _on_filter(self) -> None:
        if (view := self._view) and (survey := self._survey):
            words, respelling = self.filter.text(), view.shelf.terminology.respelling
            self.tree.show_terms(survey.holding(words) if words.strip() else survey.shortest_terms)
            if respelling and words.strip():
                view.shelf.terminology.worker.submit(
                    lambda monitor: survey.holding(words, respelling.speller.modern(words, monitor)),
                    lambda terms: self.tree.show_terms(terms) if self._is_wanted(survey, words) else None,
                    "filter",
                )

    def _is_wanted(self, survey: Survey, words: str) -> bool:
        return survey is self._survey and words == self.filter.text()

    def _on_single_words(self, wanted: bool) -> None:
        if self._view:
            self._view.shelf.terminology.count_single_words(wanted)

    def _show_term(self) -> None:
        self._show_translation()
        self.translation.forget()
        self.show_contexts()
        if self._view and self._column is not None and (term := self.tree.term):
            self.translation.propose(self._view, term.text)

    def _show_translation(self) -> None:
        item = self.tree.currentItem()
        self.translation.text.setText(item.text(TRANSLATION) if item else "")

    def show_contexts(self, most: int = _FIRST_CONTEXTS) -> None:
        if not (self._survey and (term := self.tree.term)):
            self.contexts.say("No term has these words." if self.filter.text() else "")
            return
        self._contexts = self._survey.contexts(term)
        rows = "".join(self._context(*numbered) for numbered in enumerate(self._contexts[:most]))
        more = markup.link(f"Show all {term.count:,}", "all", term.count) if term.count > most else ""
        table = f'<table cellspacing="0" cellpadding="2">{rows}</table>'
        self.contexts.setHtml(f"{self._about(self._survey, term)}{table}<p>{more}</p>")

    def _about(self, survey: Survey, term: Term) -> str:
        facts = {"Includes": [part.text for part in term.includes], "Folios": survey.folios(term)}
        return "<br>".join(
            markup.muted(f"{title}: {', '.join(items)}") for title, items in facts.items() if items
        )

    def _context(self, number: int, context: Context) -> str:
        before, words, after = map(markup.text, context.excerpt(_CONTEXT_CHARACTERS))
        found = markup.styled(words, f"background-color: {theme.colours().caution_wash}; font-weight: bold")
        place = markup.link(context.folio or f"{context.spot.segment + 1:,}", "go", number)
        return f'<tr><td align="right">{place}&nbsp;</td><td>{before}{found}{after}</td></tr>'

    def _on_link(self, url: QUrl) -> None:
        action, number = markup.action_of(url)
        if action == "all":
            self.show_contexts(number)
        elif view := self._view:
            row, start, end = self._contexts[number].spot
            if row < len(view.project):
                view.jump_to(row)
                view.select(Place(row, view.shelf.source_column, start), end)

    def _edit(self) -> None:
        self.translation.setFocus()
        self.translation.text.selectAll()

    def _save_typed(self) -> None:
        if self.translation.text.isModified():
            self._save()

    def _save(self) -> bool:
        view, column, item = self._view, self._column, self.tree.currentItem()
        if not view or column is None or not item or not (term := self.tree.term):
            return False
        self.translation.text.setModified(False)
        with reported(self):
            if (typed := SEPARATOR.join(self.translation.translations)) != item.text(TRANSLATION):
                set_translations(view, column, term.text, self.translation.translations)
                item.setText(TRANSLATION, typed)
            return True
        return False

    def _save_and_go_on(self) -> None:
        if self._save():
            self.tree.go_on()
            self._edit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
        elif self.translation.text.hasFocus():
            self._show_translation()
            self.tree.setFocus()
        else:
            self.left.emit()


def _summary(survey: Survey | None) -> str:
    if survey is None:
        return "Counting the terms…"
    if not survey.terms:
        return "This text repeats no group of words."
    saved = f"{survey.saved_share:.0%} of the text ({counted(survey.saved_words, 'word')})"
    return f"{counted(len(survey.terms), 'repeated term')}. Translating each only once saves {saved}."
