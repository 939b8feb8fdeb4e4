"""Putting one term into the glossary."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QLineEdit

from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.term_words import tidy
from euramis_desk.words import tr

from ..kit.messages import reported, tell
from ..kit.widgets import Dialog, form, named
from ..project.view import View
from .translation_field import SEPARATOR, TranslationField, term_font


def _exact_entries(view: View, column: int, term: str) -> list[Entry]:
    """The glossary's entries for these very words, and not for another inflection."""
    finder = view.shelf.terminology.finder(column)
    entries = finder.entries_of(term)
    return [entry for entry in entries if finder.is_same_term(entry.source, term)]


def set_translations(
    view: View, column: int, term: str, targets: Sequence[str], note: str | None = None
) -> None:
    """Make these the term's only translations. Each keeps its note, unless one is given."""
    old = _exact_entries(view, column, term)
    notes = {entry.target: entry.note for entry in old}
    source = old[0].source if old else term
    new = [Entry(source, target, notes.get(target, "") if note is None else note) for target in targets]
    if new != old:
        view.shelf.terminology.change(column, old, new)
        if new:
            tell(
                view,
                tr(
                    "In the glossary: {term} → {translations}",
                    term=source,
                    translations=SEPARATOR.join(targets),
                ),
            )
        else:
            tell(view, tr("Taken out of the glossary: {term}", term=source))


class EntryDialog(Dialog):
    def __init__(self, view: View, column: int, terms: Sequence[str], translation: str = "") -> None:
        """The first of `terms` is filled in, and the others can be chosen."""
        super().__init__(view, tr("Add to the Glossary"), tr("Add"))
        self._view, self._column, self._given = view, column, translation
        self.term, self.translation = named(tr("Term"), QComboBox(editable=True)), TranslationField()
        self.term.setFont(term_font())
        self.term.setCompleter(None)  # type: ignore[arg-type]
        self.term.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.term.addItems(list(dict.fromkeys(map(tidy, terms))))
        self.note = named(tr("Note"), QLineEdit())
        self.fill(
            form((tr("&Term"), self.term), (tr("T&ranslation"), self.translation), (tr("&Note"), self.note))
        )
        self.setMinimumWidth(520)
        self.term.currentTextChanged.connect(self._on_term)
        self.translation.text.textChanged.connect(self._refresh)
        self.finished.connect(self.translation.forget)
        self._on_term()
        (self.translation if terms and not translation else self.term).setFocus()

    def accept(self) -> None:
        note = self.note.text() if self.note.isModified() else None
        with reported(self):
            set_translations(
                self._view, self._column, self.term.currentText(), self.translation.translations, note
            )
            super().accept()

    def _on_term(self) -> None:
        """Show what the glossary has already, with anything that the user gave after it."""
        term, field = self.term.currentText(), self.translation
        known = _exact_entries(self._view, self._column, term)
        given = field.translations if field.text.isModified() else [tidy(self._given)]
        field.text.setText(
            SEPARATOR.join(filter(None, dict.fromkeys((*(each.target for each in known), *given))))
        )
        self._given = SEPARATOR.join(given)
        if not self.note.isModified():
            self.note.setText(known[0].note if known else "")
        field.propose(self._view, term)
        self._refresh()

    def _refresh(self) -> None:
        is_whole = any(map(str.isalnum, self.term.currentText())) and bool(self.translation.translations)
        self.buttons.button(self.buttons.StandardButton.Ok).setEnabled(is_whole)
