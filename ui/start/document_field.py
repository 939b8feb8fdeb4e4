"""A document to pick or drop, shown with its language and its first lines."""

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QComboBox, QGroupBox, QPlainTextEdit

from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.registry import FORMATS, Kind
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.text import languages
from euramis_desk.text.choices import AmbiguousInput, Choice, Guess
from euramis_desk.text.tags import plain

from .. import files, theme
from ..align.sentence_rules import SentenceRulesDialog
from ..fields import LanguageBox
from ..jobs import wait_for
from ..messages import reported
from ..widgets import across, button, counted, down, label, named

DOCUMENTS = {
    "Documents": [
        suffix
        for form in FORMATS
        if form.kind is Kind.DOCUMENT or "xliff" in form.name
        for suffix in form.suffixes
    ]
}
_PREVIEWED_PARAGRAPHS = 20


class _Listener(Monitor):
    """Keeps the encodings that a file may have. Its warnings come again when it is read for the project."""

    def __init__(self, job: Monitor) -> None:
        self._job = job
        self.encodings: list[Choice] = []

    def progress(self, stage: str, done: float | None = None) -> None:
        self._job.progress(stage, done)

    def warn(self, message: str) -> None:
        if isinstance(message, Guess):
            self.encodings = list(message.question.choices)


class DocumentField(QGroupBox):
    chosen = Signal(Path)

    def __init__(self, title: str, *, in_sentences: bool = True) -> None:
        super().__init__(title)
        self.path: Path | None = None
        self.paragraphs: list[Cell] = []
        self.language = LanguageBox(f"Language of the {title.lower()}")
        self.encodings = named("Encoding", QComboBox())
        self.encodings.setToolTip(
            "The file does not say how it is encoded. Choose the reading that looks right."
        )
        self.encodings.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.preview = QPlainTextEdit(readOnly=True, placeholderText="Drop a file here", tabChangesFocus=True)
        self.preview.setAccessibleName(f"Beginning of the {title.lower()}")
        self.preview.setFont(theme.scaled(theme.text_font(), 0.9))
        self.preview.setAcceptDrops(False)
        self.summary = label(muted=True, wrap=True)
        self.choose_button = button("Choose…", self._choose)
        top = across(self.choose_button, self.summary)
        top.setStretch(1, 1)
        self.rules_button = button("Sentence Rules…", self._edit_sentence_rules)
        bottom = across(self.language, self.rules_button)
        bottom.setStretch(0, 1)
        self.setLayout(down(top, self.preview, self.encodings, bottom, margin=8))
        for widget in (self.language, self.rules_button):
            widget.setVisible(in_sentences)
        self.encodings.hide()
        self.encodings.activated.connect(self._reread)
        self.setAcceptDrops(True)

    @property
    def encoding(self) -> str | None:
        return self.encodings.currentData() or None

    def required_path(self) -> Path:
        if self.path is None:
            raise DeskError(f"Choose a file for the {self.title().lower()}.")
        return self.path

    def take(self, path: Path) -> None:
        with reported(self):
            try:
                choices = self._read(path, None)
            except AmbiguousInput as error:
                choices = list(error.question.choices)
                self._read(path, str(choices[0].value))
            with QSignalBlocker(self.encodings):
                self.encodings.clear()
                for choice in choices:
                    self.encodings.addItem(f"{choice.value}: {choice.preview}", choice.value)
            self.encodings.setVisible(len(choices) > 1)
            self.chosen.emit(path)

    def _read(self, path: Path, encoding: str | None) -> list[Choice]:
        def read(job: Monitor) -> tuple[list[Cell], str, list[Choice]]:
            listener = _Listener(job)
            paragraphs = read_paragraphs(path, encoding=encoding, monitor=listener)
            return (
                paragraphs,
                languages.detect("\n".join(plain(cell.text) for cell in paragraphs)),
                listener.encodings,
            )

        self.paragraphs, language, choices = wait_for(self, f"Reading {path.name}", read)
        self.path = path
        words = sum(len(cell.text.split()) for cell in self.paragraphs)
        self.summary.setText(f"{path.name} · {counted(words, 'word')}")
        self.language.show_language(language)
        self.preview.setPlainText(
            "\n".join(plain(cell.text) for cell in self.paragraphs[:_PREVIEWED_PARAGRAPHS])
        )
        return choices

    def _reread(self) -> None:
        with reported(self):
            self._read(self.required_path(), self.encoding)

    def _edit_sentence_rules(self) -> None:
        with reported(self):
            text = "\n".join(plain(cell.text) for cell in self.paragraphs)
            SentenceRulesDialog(self, self.language.language(), text).ask()

    def _choose(self) -> None:
        if path := files.choose_file(self, f"Choose the {self.title().lower()}", DOCUMENTS):
            self.take(path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(len(files.dropped_files(event.mimeData())) == 1)

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, lambda paths: self.take(paths[0]))
