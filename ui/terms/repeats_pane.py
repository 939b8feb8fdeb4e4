"""The pane with all of a text's repeated terms, in which each is translated once."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QSplitter, QWidget

from euramis_desk.phrases.repeats import Term
from euramis_desk.project.edit import Place
from euramis_desk.translate.term_survey import Context, Survey
from euramis_desk.words import counted, tr

from ..kit import markup, theme
from ..kit.messages import reported
from ..kit.widgets import across, down, label, search_field
from ..project.view import View
from .entry_dialog import set_translations
from .translation_field import SEPARATOR, TranslationField, term_font
from .tree import TRANSLATION, TermTree

_CONTEXTS_AT_ONCE, _CONTEXT_CHARACTERS = 30, 45
_NO_TARGET = tr("To translate terms, first choose View ▸ Translate")


class RepeatsPane(QWidget):
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.summary = label(wrap=True)
        self.filter = search_field(tr("Find a term"))
        self.single_words = QCheckBox(tr("Single words"))
        self.tree, self.translation = TermTree(), TranslationField()
        self.contexts = markup.Reader(tr("Contexts"))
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
        self._view = self._survey = self.tree.repeats = None
        self.filter.clear()
        self.tree.show_terms(())

    def show_terms(self, view: View) -> None:
        terminology, self._view = view.shelf.terminology, view
        survey, column = terminology.survey, self._column
        self.summary.setText(_summary(survey))
        self.single_words.setChecked(terminology.single_words)
        self.translation.setEnabled(column is not None and bool(survey and survey.repeats.terms))
        self.translation.text.setPlaceholderText(
            _NO_TARGET if column is None else tr("Translation; Enter keeps it")
        )
        self.tree.setColumnHidden(TRANSLATION, column is None)
        self.tree.show_translations(terminology.finder(column))
        if survey is not self._survey:
            self._save_typed()
            self._survey, self.tree.repeats = survey, survey.repeats if survey else None
            self._on_filter()
        elif not self.translation.text.isModified():
            self._show_translation()

    def _on_filter(self) -> None:
        if (view := self._view) and (survey := self._survey):
            repeats, words, respelling = survey.repeats, self.filter.text(), view.shelf.terminology.respelling
            self.tree.show_terms(repeats.holding(words) if words.strip() else repeats.shortest_terms)
            if respelling and words.strip():
                view.shelf.terminology.worker.submit(
                    lambda monitor: repeats.holding(words, respelling.speller.modern(words, monitor)),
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
        self._show_contexts()
        if self._view and self._column is not None and (term := self.tree.term):
            self.translation.propose(self._view, term.text)

    def _show_translation(self) -> None:
        self.translation.text.setText(self.tree.translation)

    def _show_contexts(self, first: int = 0) -> None:
        if not (self._survey and (term := self.tree.term)):
            self.contexts.say(tr("No term has these words.") if self.filter.text() else "")
            return
        end = first + _CONTEXTS_AT_ONCE
        self._contexts = self._survey.contexts(term, slice(first, end))
        rows = "".join(self._context(*numbered) for numbered in enumerate(self._contexts))
        pages = [markup.link(tr("Earlier Places"), "more", first - _CONTEXTS_AT_ONCE)] if first else []
        pages += [markup.link(tr("Later Places"), "more", end)] if end < term.count else []
        table = f'<table cellspacing="0" cellpadding="2">{rows}</table>'
        about = "<br>".join(map(markup.muted, _about(self._survey, term)))
        self.contexts.setHtml(f"{about}{table}<p>{' · '.join(pages)}</p>")

    def _context(self, number: int, context: Context) -> str:
        before, words, after = map(markup.text, context.excerpt(_CONTEXT_CHARACTERS))
        found = markup.styled(words, f"background-color: {theme.colours().caution_wash}; font-weight: bold")
        text = markup.styled(before + found + after, f"font-family: '{escape(term_font().family())}'")
        place = markup.link(context.folio or str(context.spot.segment + 1), "go", number)
        return f'<tr><td align="right">{place}&nbsp;</td><td>{text}</td></tr>'

    def _on_link(self, url: QUrl) -> None:
        action, number = markup.action_of(url)
        if action == "more":
            self._show_contexts(number)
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
            if (typed := SEPARATOR.join(self.translation.translations)) != self.tree.translation:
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
        return tr("Counting the terms…")
    repeats = survey.repeats
    if not repeats.terms:
        return tr("This text repeats no group of words.")
    return counted(
        len(repeats.terms),
        "{n} repeated term. Translating it only once saves {share} of the words.",
        "{n} repeated terms. Translating each only once saves {share} of the words.",
        share=f"{repeats.saved_share:.0%}",
    )


def _about(survey: Survey, term: Term) -> Iterator[str]:
    if parts := survey.repeats.parts_of(term):
        yield tr("Includes: {terms}", terms=", ".join(part.text for part in parts))
    if folios := survey.folios(term):
        yield tr("Folios: {folios}", folios=", ".join(folios))
