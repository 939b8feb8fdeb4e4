"""Abbreviations and SRX rules, with a preview of the sentences that they give."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QGridLayout, QListWidget, QTextEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.text import abbreviations, languages, srx
from euramis_desk.text.segmentation import Segmenter
from euramis_desk.words import counted, tr

from ..kit import files, theme
from ..kit.fields import LanguageBox
from ..kit.messages import reported
from ..kit.widgets import STRETCH, Dialog, across, button, label, named

_HELP = tr(
    "“Dr.” never ends a sentence, “No. 1” does not before a number, and “-Dr.” drops a built-in entry.\n"
    "The rules apply to documents that you open from now on. Projects keep their sentences."
)
_PREVIEWED_CHARACTERS = 20_000


class SentenceRulesDialog(Dialog):
    def __init__(self, parent: QWidget, language: str, text: str) -> None:
        super().__init__(parent, tr("Sentence Rules"), tr("Save"))
        self._code = ""
        self._drafts: dict[str, list[str]] = {}
        self.language = LanguageBox(tr("Language"), language)
        self.own = _text_box(tr("My abbreviations"), tr("Write one a line."))
        self.shipped = _text_box(tr("Built-in abbreviations"), tr("None for this language."))
        self.text = _text_box(tr("Text to try"), tr("Type or paste a text to try."))
        self.sentences = named(tr("Sentences"), QListWidget())
        self.count = label(wrap=True)
        self.remove_button = button(tr("&Remove Imported SRX"), self._remove_srx)
        self._lay_out()
        self.own.setEnabled(False)  # until there is a language
        self.text.setPlainText(text[:_PREVIEWED_CHARACTERS])

        self._timer = QTimer(self, interval=150, singleShot=True)
        self._timer.timeout.connect(self._preview)
        self.own.textChanged.connect(self._on_own)
        self.text.textChanged.connect(self._timer.start)
        self.language.currentTextChanged.connect(self._switch)
        self._switch()
        (self.own if self._code else self.language).setFocus()

    def _lay_out(self) -> None:
        self.shipped.setReadOnly(True)
        self.sentences.setWordWrap(True)
        self.sentences.setAlternatingRowColors(True)
        for box in (self.text, self.sentences):
            box.setFont(theme.scaled(theme.text_font(), 0.9))
        grid = QGridLayout()
        columns = (
            (label(self.own.accessibleName()), self.own, label(self.shipped.accessibleName()), self.shipped),
            (label(self.text.accessibleName()), self.text, self.count, self.sentences),
        )
        for column, widgets in enumerate(columns):
            grid.setColumnStretch(column, 1 + column)
            for row, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        importing = button(tr("&Import SRX…"), self._import_srx)
        top = across(
            label(self.language.accessibleName()), self.language, STRETCH, importing, self.remove_button
        )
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
            self.own.setEnabled(True)
            self._write_in(
                Qt.LayoutDirection.RightToLeft
                if languages.is_right_to_left(code)
                else Qt.LayoutDirection.LeftToRight
            )
            self._preview()

    def _write_in(self, direction: Qt.LayoutDirection) -> None:
        option = self.text.document().defaultTextOption()
        option.setTextDirection(direction)
        self.text.document().setDefaultTextOption(option)
        self.sentences.setLayoutDirection(direction)

    def _on_own(self) -> None:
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


def _text_box(name: str, hint: str) -> QTextEdit:
    return named(name, QTextEdit(acceptRichText=False, tabChangesFocus=True, placeholderText=hint))
