"""Beginning a modernization."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QPlainTextEdit, QTabWidget, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernize_cells, transcription_rows
from euramis_desk.modernize.profiles import profiles
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Row
from euramis_desk.text.decoding import clean

from .. import theme
from ..widgets import choice_box, named
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


def modernization_table(
    paragraphs: Sequence[Cell], name: str, profile: str, monitor: Monitor
) -> tuple[Header, list[Row]]:
    modernizer, olds = Modernizer(profile, monitor=monitor), transcription_rows(paragraphs)
    if not olds:
        raise DeskError(f"{name or 'The pasted text'} holds nothing but markup.")
    columns = (
        Column(modernizer.profile.old_language, Role.TRANSCRIPTION, name),
        Column(modernizer.profile.modern_language, Role.MODERNIZATION),
    )
    moderns = modernize_cells(modernizer, olds, monitor=monitor)
    return Header(columns, profile=profile), list(zip(olds, moderns, strict=True))


class ModernizeDialog(JobDialog):
    title, verb, view = "Modernize a Text", "Modernize", "modernize"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = DocumentField("Transcription", in_sentences=False)
        self.pasted = named("Transcription", QPlainTextEdit(tabChangesFocus=True))
        self.pasted.setAcceptDrops(False)
        self.pasted.setPlaceholderText(
            "Paste the transcription here. Folio marks such as [12r] divide it into pages."
        )
        self.pasted.setFont(theme.text_font())
        self.tabs = QTabWidget()
        self.tabs.addTab(self.document, "&Open a File")
        self.tabs.addTab(self.pasted, "&Paste Text")
        self.profile = choice_box("Language", [(profile.name, profile.title) for profile in profiles()])
        form = QFormLayout()
        form.addRow("&Language", self.profile)
        self.fill(self.tabs, form)
        self.document.chosen.connect(lambda path: self.propose_name(path.stem))
        self.tabs.currentChanged.connect(lambda: self.pasted.setFocus())

    def take(self, paths: Sequence[Path]) -> None:
        for path in paths[:1]:
            self.tabs.setCurrentWidget(self.document)
            self.document.take(path)

    def builder(self) -> Builder:
        profile = self.profile.currentData()
        if self.pasted.isVisibleTo(self):
            lines = clean(self.pasted.toPlainText()).splitlines()
            if not any(map(str.strip, lines)):
                raise DeskError("Paste a transcription first.")
            cells = [Cell(line, number) for number, line in enumerate(lines, 1)]
            return lambda monitor: modernization_table(cells, "", profile, monitor)
        path, encoding = self.document.required_path(), self.document.encoding
        return lambda monitor: modernization_table(
            read_paragraphs(path, encoding=encoding, unwrap=False, monitor=monitor),
            path.name,
            profile,
            monitor,
        )
