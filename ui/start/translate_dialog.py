"""Beginning a translation."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFormLayout, QGroupBox, QWidget

from euramis_desk.formats.documents import Document, load_document
from euramis_desk.formats.registry import Kind, format_of
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Row

from .. import settings
from ..fields import AttributeForm, LanguageBox
from ..memory.chooser import MemoryChooser
from ..memory.shelf import usual_memories
from ..widgets import across, down
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


def translation_table(
    document: Document, target: str, attributes: dict[str, str]
) -> tuple[Header, list[Row]]:
    columns = (Column(document.language, Role.SOURCE, document.path.name), Column(target, Role.TRANSLATION))
    segments = enumerate((cell for cell in document.segments if not cell.is_empty), 1)
    return Header(columns, attributes), [
        (replace(cell, link=link), Cell(link=link)) for link, cell in segments
    ]


class TranslateDialog(JobDialog):
    title, verb, view = "Translate a Document", "Translate", "translate"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = DocumentField("Document")
        self.target = LanguageBox("Language of the translation", settings.TARGET_LANGUAGE.get())
        self.memories = MemoryChooser(usual_memories())
        self.segmented = QCheckBox("Each &line is one sentence")
        self.attributes = AttributeForm({})
        form = QFormLayout()
        form.addRow("Translate &into", self.target)
        group = QGroupBox("Translation and memories")
        group.setLayout(down(form, self.memories, margin=8))
        self.fill(across(self.document, group), self.segmented, self.attributes)
        self.document.chosen.connect(lambda path: self.propose_name(path.stem))
        self.document.chosen.connect(self.attributes.propose_number)

    def take(self, paths: Sequence[Path]) -> None:
        for path in paths:
            if holds_translations(path):
                self.memories.add(str(path))
            else:
                self.document.take(path)

    def builder(self) -> Builder:
        path, language, encoding = (
            self.document.required_path(),
            self.document.language.language(),
            self.document.encoding,
        )
        target, attributes, segmented = (
            self.target.language(),
            self.attributes.attributes(),
            self.segmented.isChecked(),
        )
        self.remembered["memories"] = self.memories.chosen()
        settings.TARGET_LANGUAGE.set(target)
        settings.MEMORIES.set(self.memories.chosen())

        def build(monitor: Monitor) -> tuple[Header, list[Row]]:
            document = load_document(path, language, segmented=segmented, encoding=encoding, monitor=monitor)
            return translation_table(document, target, attributes)

        return build


def holds_translations(path: Path) -> bool:
    return format_of(path).kind is not Kind.DOCUMENT
