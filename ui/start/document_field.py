"""A document to pick or drop, shown with its language and its first lines."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QGroupBox, QLabel, QSizePolicy, QTextEdit

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Kind
from euramis_desk.words import counted, tr

from ..align.sentence_rules import SentenceRulesDialog
from ..kit import files, theme
from ..kit.fields import LanguageBox
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.reading import encoding_title
from ..kit.widgets import across, button, down, label, named
from .preview import Preview, preview_of

DOCUMENT_SUFFIXES = list(
    dict.fromkeys(
        suffix for form in FORMATS if form.kind is Kind.DOCUMENT or form.is_xliff for suffix in form.suffixes
    )
)
DOCUMENTS = {tr("Documents"): DOCUMENT_SUFFIXES}


class _FileName(QLabel):
    """Gives up its middle where there is no room for it."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        shown = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideMiddle, self.width())
        with QPainter(self) as painter:
            painter.drawText(
                self.rect(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextForceLeftToRight, shown
            )


class DocumentField(QGroupBox):
    chosen = Signal(Path)

    def __init__(self, title: str, *, in_sentences: bool = True) -> None:
        super().__init__(title)
        self.path: Path | None = None
        self._in_sentences = in_sentences
        self.choose_button = button(tr("Choose…"), self._choose)
        self.choose_button.setAccessibleName(tr("{field}: choose a file", field=title))
        self.name, self.words, self.warnings = _FileName(), label(muted=True), label(wrap=True)
        self.preview = QTextEdit(readOnly=True, tabChangesFocus=True)
        self.preview.setAccessibleName(tr("{field}: beginning", field=title))
        self.preview.setPlaceholderText(tr("Drop a document here"))
        self.preview.setFont(theme.scaled(theme.text_font(), 0.9))
        self.preview.setAcceptDrops(False)
        self.encodings = named(tr("Encoding"), QComboBox())
        self.encodings.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.encodings.activated.connect(self._reread)
        self.language = LanguageBox(tr("{field}: language", field=title))
        self.rules_button = button(tr("Sentence Rules…"), self._edit_sentence_rules)
        self._lay_out()
        self.setAcceptDrops(True)

    def _lay_out(self) -> None:
        top, bottom = (
            across(self.choose_button, self.name, self.words),
            across(self.language, self.rules_button),
        )
        top.setStretch(1, 1)
        bottom.setStretch(0, 1)
        layout = down(top, self.preview, self.warnings, self.encodings, bottom, margin=8)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        # The preview gives way to what stands below it.
        self.preview.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.preview.setMinimumHeight(3 * self.fontMetrics().height())
        for widget in (self.language, self.rules_button):
            widget.setVisible(self._in_sentences)
        for unneeded in (self.warnings, self.encodings):
            unneeded.hide()

    @property
    def encoding(self) -> str | None:
        return self.encodings.currentData() or None

    def required_path(self) -> Path:
        if self.path is None:
            raise DeskError(tr("{field}: choose a file.", field=self.title()))
        return self.path

    def take(self, path: Path) -> None:
        with reported(self):
            preview = self._read(path, None)
            self.path = path
            self.encodings.clear()
            for choice in preview.encodings:
                self.encodings.addItem(encoding_title(choice), choice.value)
            self._show(path, preview)
            self.chosen.emit(path)

    def _reread(self) -> None:
        with reported(self):
            path = self.required_path()
            self._show(path, self._read(path, self.encoding))

    def _read(self, path: Path, encoding: str | None) -> Preview:
        work = partial(preview_of, path, encoding, self._in_sentences)
        return wait_for(self, tr("Reading {name}", name=path.name), work)

    def _show(self, path: Path, preview: Preview) -> None:
        self.name.setText(path.name)
        self.words.setText(counted(preview.words, "{n} word", "{n} words"))
        self.language.show_language(preview.language)
        # Left to itself, Qt would turn a paragraph of Arabic round if it began with a Latin word.
        option, ways = self.preview.document().defaultTextOption(), Qt.LayoutDirection
        option.setTextDirection(ways.RightToLeft if preview.is_right_to_left else ways.LayoutDirectionAuto)
        self.preview.document().setDefaultTextOption(option)
        self.preview.setPlainText(preview.beginning)
        is_guessed = self.encodings.count() > 1
        doubt = [tr("If letters look wrong, try another encoding:")] if is_guessed else []
        self.warnings.setText("\n".join([*preview.warnings, *doubt]))
        self.warnings.setVisible(bool(self.warnings.text()))
        self.encodings.setVisible(is_guessed)

    def _edit_sentence_rules(self) -> None:
        with reported(self):
            language = self.language.language() if self.language.currentText() else ""
            SentenceRulesDialog(self, language, self.preview.toPlainText()).ask()

    def _choose(self) -> None:
        if path := files.choose_file(self, self.title(), DOCUMENTS):
            self.take(path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(len(files.dropped_files(event.mimeData())) == 1)

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, lambda paths: self.take(paths[0]))
