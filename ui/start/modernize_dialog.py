"""Beginning a modernization."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.modernize.model import SUFFIX as MODEL_SUFFIX
from euramis_desk.modernize.pages import modernized_table, transcription_rows
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Header, Row
from euramis_desk.text.decoding import clean
from euramis_desk.words import tr

from ..kit import theme
from ..kit.widgets import named
from ..modernize.method import Method
from ..modernize.method_form import MethodForm
from ..modernize.pasting import pasted_paragraphs
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


def modernization_table(
    paragraphs: Sequence[Cell], name: str, method: Method, monitor: Monitor
) -> tuple[Header, list[Row]]:
    if not (olds := transcription_rows(paragraphs)):
        raise DeskError(tr("The transcription holds nothing but markup."))
    return modernized_table(method.load(monitor), olds, name, monitor)


class ModernizeDialog(JobDialog):
    title, verb, view = tr("Modernize a Text"), tr("Modernize"), "modernize"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = DocumentField(tr("Transcription"), in_sentences=False)
        self.pasted = named(tr("Transcription"), QPlainTextEdit(tabChangesFocus=True))
        self.pasted.setAcceptDrops(False)
        self.pasted.setPlaceholderText(
            tr(
                "Paste the transcription here: plain text, wiki markup or TEI. "
                "Folio marks such as [12r] divide it into pages."
            )
        )
        self.pasted.setFont(theme.text_font())
        self.document.setTitle("")  # the tab says what it is
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.document, tr("&Open a File"))
        self.tabs.addTab(self.pasted, tr("&Paste Text"))
        self.form = MethodForm(Method())
        self.fill(self.tabs, self.form)
        self.document.chosen.connect(lambda path: self.propose_name(path.stem))
        self.tabs.currentChanged.connect(lambda: self.pasted.setFocus())

    def take(self, paths: Sequence[Path]) -> None:
        for path in paths:
            if path.suffix.lower() == MODEL_SUFFIX:
                self.form.take_model(path)
            else:
                self.tabs.setCurrentWidget(self.document)
                self.document.take(path)

    def builder(self) -> Builder:
        method = self.form.method
        if self.pasted.isVisibleTo(self):
            text = clean(self.pasted.toPlainText())
            if not text.strip():
                raise DeskError(tr("Paste a transcription first."))
            return lambda monitor: modernization_table(pasted_paragraphs(text, monitor), "", method, monitor)
        path, encoding = self.document.required_path(), self.document.encoding
        return lambda monitor: modernization_table(
            read_paragraphs(path, encoding=encoding, unwrap=False, monitor=monitor),
            path.name,
            method,
            monitor,
        )
