"""Abbreviations and SRX rules, with a preview of the sentences that they give."""

from PySide6.QtCore import QSignalBlocker, QTimer
from PySide6.QtWidgets import QGridLayout, QListWidget, QPlainTextEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.text import abbreviations, languages, srx
from euramis_desk.text.segmentation import Segmenter
from euramis_desk.words import counted, tr

from .. import files, theme
from ..fields import LanguageBox
from ..messages import reported
from ..widgets import STRETCH, Dialog, across, button, label, named

_HELP = tr(
    "One a line. “Dr.” never ends a sentence, “No. 1” does not before a number, "
    "and “-Dr.” drops a built-in entry. Rules apply to documents that you open from now on."
)
_PREVIEWED_CHARACTERS = 20_000


class SentenceRulesDialog(Dialog):
    def __init__(self, parent: QWidget, language: str, text: str) -> None:
        super().__init__(parent, tr("Sentence Rules"), tr("Save"))
        self._code = ""
        self._drafts: dict[str, list[str]] = {}
        self.language = LanguageBox(tr("Language"), language)
        self.own = named(tr("My abbreviations"), QPlainTextEdit(tabChangesFocus=True))
        self.shipped = named(tr("Built-in abbreviations"), QPlainTextEdit(readOnly=True))
        self.text = named(
            tr("Text to try"), QPlainTextEdit(text[:_PREVIEWED_CHARACTERS], tabChangesFocus=True)
        )
        self.text.setPlaceholderText(tr("Type or paste a text to try"))
        self.sentences = named(tr("Sentences"), QListWidget())
        self.sentences.setWordWrap(True)
        self.sentences.setAlternatingRowColors(True)
        self.count = label()
        self.remove_button = button(tr("Remove Imported SRX"), self._remove_srx)
        for widget in (self.text, self.sentences):
            widget.setFont(theme.scaled(theme.text_font(), 0.9))
        self._lay_out()

        self._timer = QTimer(self, interval=150, singleShot=True)
        self._timer.timeout.connect(self._preview)
        self.own.textChanged.connect(self._on_own)
        self.text.textChanged.connect(self._timer.start)
        self.language.currentTextChanged.connect(self._switch)
        self._switch()

    def _lay_out(self) -> None:
        grid = QGridLayout()
        columns = (
            (label(tr("My abbreviations")), self.own, label(tr("Built-in abbreviations")), self.shipped),
            (label(tr("Text to try")), self.text, self.count, self.sentences),
        )
        for column, widgets in enumerate(columns):
            grid.setColumnStretch(column, 1 + 2 * column)
            for row, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        top = across(self.language, STRETCH, button(tr("Import SRX…"), self._import_srx), self.remove_button)
        self.fill(top, grid, label(_HELP, muted=True, wrap=True))
        self.resize(860, 600)

    def accept(self) -> None:
        with reported(self):
            for code, entries in self._drafts.items():
                abbreviations.save_own(code, entries)
            super().accept()

    def _switch(self) -> None:
        try:
            code = languages.base(self.language.language())
        except DeskError:
            return  # half typed
        with reported(self):
            own, shipped = self._drafts.get(code, abbreviations.own(code)), abbreviations.shipped(code)
            self._code = code
            with QSignalBlocker(self.own):
                self.own.setPlainText("\n".join(own))
            self.shipped.setPlainText(", ".join(shipped))
            self._preview()

    def _on_own(self) -> None:
        if self._code:
            self._drafts[self._code] = self.own.toPlainText().splitlines()
            self._timer.start()

    def _preview(self) -> None:
        self.remove_button.setEnabled(srx.has_import())
        self.sentences.clear()
        try:
            segmenter = Segmenter(self._code, self.own.toPlainText().split("\n"))
            lines = self.text.toPlainText()[:_PREVIEWED_CHARACTERS].splitlines()
            self.sentences.addItems([sentence for line in lines for sentence in segmenter.split(line)])
            self.count.setText(counted(self.sentences.count(), "{n} sentence", "{n} sentences"))
        except DeskError as error:
            self.count.setText(str(error))

    def _import_srx(self) -> None:
        if path := files.choose_file(self, tr("Import Sentence Rules"), {tr("SRX files"): [".srx"]}):
            with reported(self):
                srx.import_srx(path)
            self._preview()

    def _remove_srx(self) -> None:
        srx.remove_import()
        self._preview()
