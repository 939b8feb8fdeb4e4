"""Which dictionary checks the spelling, and the user's own words."""

from pathlib import Path

from PySide6.QtWidgets import QDialogButtonBox, QPlainTextEdit

from euramis_desk.text import languages
from euramis_desk.translate.dictionaries import own_folder, source_for
from euramis_desk.translate.proofreading import own_words, save_own_words
from euramis_desk.words import tr

from ..kit import files
from ..kit.messages import reported
from ..kit.widgets import Dialog, button, label, named
from .view import TranslateView


def edit_dictionary(view: TranslateView) -> None:
    DictionaryDialog(view).ask()
    view.proofing.forget()


class DictionaryDialog(Dialog):
    def __init__(self, view: TranslateView) -> None:
        self._language = language = view.language
        words = own_words(language)
        super().__init__(view, tr("Dictionary for {language}", language=languages.name(language)), tr("Save"))
        self.about = label(_described(language), wrap=True)
        self.words = named(tr("My words"), QPlainTextEdit("\n".join(words)))
        self.words.setTabChangesFocus(True)
        advice = tr(
            "To use a Hunspell dictionary, as LibreOffice and Firefox do, put its two files into your "
            "dictionaries folder. They are named for the language, like pt_BR.dic and pt_BR.aff."
        )
        folder = button(tr("Show the &Folder"), self._show_folder)
        self.buttons.addButton(folder, QDialogButtonBox.ButtonRole.ResetRole)
        self.fill(
            self.about, label(advice, muted=True, wrap=True), label(tr("My words, one a line")), self.words
        )
        self.resize(480, 420)
        self.words.setFocus()

    def accept(self) -> None:
        """The dialog stays if the words cannot be saved, so that none is lost."""
        with reported(self):
            save_own_words(self._language, self.words.toPlainText().split())
            super().accept()

    def _show_folder(self) -> None:
        with reported(self):
            files.show_folder(own_folder())


def _described(language: str) -> str:
    source = source_for(language)
    if isinstance(source, Path):
        return tr("Spelling is checked with {path}.", path=source)
    if source:
        return tr("Spelling is checked with the built-in word list, which does not mind capitals.")
    name = languages.name(language)
    return tr("There is no dictionary for {language}, so spelling is not checked.", language=name)
