"""Beginning a modernization."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.modernize.model import SUFFIX as MODEL_SUFFIX
from euramis_desk.modernize.pages import modernize_cells, transcription_rows
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Row
from euramis_desk.text.decoding import clean

from .. import theme
from ..modernize.method import Method
from ..modernize.method_form import MethodForm
from ..modernize.pasting import pasted_paragraphs
from ..widgets import named
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


def modernization_table(
    paragraphs: Sequence[Cell], name: str, method: Method | str, monitor: Monitor
) -> tuple[Header, list[Row]]:
    """`method` may be just the name of a profile."""
    olds = transcription_rows(paragraphs)
    if not olds:
        raise DeskError(f"{name or 'The pasted text'} holds nothing but markup.")
    modernizer = (Method(method) if isinstance(method, str) else method).load(monitor)
    columns = (
        Column(modernizer.profile.old_language, Role.TRANSCRIPTION, name),
        Column(modernizer.profile.modern_language, Role.MODERNIZATION),
    )
    moderns = modernize_cells(modernizer, olds, monitor=monitor)
    return Header(columns, profile=modernizer.profile.name), list(zip(olds, moderns, strict=True))


class ModernizeDialog(JobDialog):
    title, verb, view = "Modernize a Text", "Modernize", "modernize"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = DocumentField("Transcription", in_sentences=False)
        self.pasted = named("Transcription", QPlainTextEdit(tabChangesFocus=True))
        self.pasted.setAcceptDrops(False)
        self.pasted.setPlaceholderText(
            "Paste the transcription here: plain text, wiki markup or TEI. "
            "Folio marks such as [12r] divide it into pages."
        )
        self.pasted.setFont(theme.text_font())
        self.tabs = QTabWidget()
        self.tabs.addTab(self.document, "&Open a File")
        self.tabs.addTab(self.pasted, "&Paste Text")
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
        self.remembered.update(method.remembered)
        if self.pasted.isVisibleTo(self):
            text = clean(self.pasted.toPlainText())
            if not text.strip():
                raise DeskError("Paste a transcription first.")
            return lambda monitor: modernization_table(pasted_paragraphs(text, monitor), "", method, monitor)
        path, encoding = self.document.required_path(), self.document.encoding
        return lambda monitor: modernization_table(
            read_paragraphs(path, encoding=encoding, unwrap=False, monitor=monitor),
            path.name,
            method,
            monitor,
        )
