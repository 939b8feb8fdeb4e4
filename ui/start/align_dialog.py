"""Beginning an alignment."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QLayout, QScrollArea, QWidget

from euramis_desk.align.pairing import shared_name
from euramis_desk.formats.documents import load_document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.words import tr

from ..align.knowledge import KnowledgeChooser, read_knowledge
from ..kit.fields import AttributeForm
from ..kit.widgets import STRETCH, across, button
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog

_MARGIN = 60  # pixels of the screen that the dialog leaves free


class AlignDialog(JobDialog):
    title, verb, view = tr("Align Documents"), tr("Align"), "align"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.documents = [DocumentField(tr("Original")), DocumentField(tr("Translation"))]
        self.segmented = QCheckBox(tr("Each &line is one sentence"))
        self.knowledge = KnowledgeChooser()
        self.attributes = AttributeForm({})
        self._side_by_side = across(*self.documents)
        self.swap_button = button(tr("&Swap"), self._swap)
        self.swap_button.setToolTip(tr("Exchange the original and the translation."))
        self.add_button = button(tr("Add a &Translation"), self._add_document)
        self.remove_button = button(tr("&Remove the Last"), self._remove_document)
        options = across(self.segmented, STRETCH, self.swap_button, self.add_button, self.remove_button)
        self.fill(_scrolling(self._side_by_side), options, self.knowledge, self.attributes)
        for field in self.documents:
            field.chosen.connect(self._refresh)
            field.chosen.connect(self._propose_names)
        self._refresh()

    def take(self, paths: Sequence[Path]) -> None:
        free = [field for field in self.documents if field.path is None]
        for path in paths:
            (free.pop(0) if free else self._add_document()).take(path)

    def builder(self) -> Builder:
        fields = [field for number, field in enumerate(self.documents) if number < 2 or field.path]
        wanted = [(field.required_path(), field.language.language(), field.encoding) for field in fields]
        segmented, attributes = self.segmented.isChecked(), self.attributes.attributes()
        locations = self.knowledge.locations()

        def build(monitor: Monitor) -> tuple[Header, list[Row]]:
            from euramis_desk.align.documents import align_documents, header_for

            documents = [
                load_document(path, language, segmented=segmented, encoding=encoding, monitor=monitor)
                for path, language, encoding in wanted
            ]
            header = header_for(documents, attributes)
            knowledge = read_knowledge(locations, header.languages, monitor)
            return header, align_documents(documents, knowledge=knowledge, cut=not segmented, monitor=monitor)

        return build

    def _add_document(self) -> DocumentField:
        field = DocumentField(tr("Translation {number}", number=len(self.documents)))
        self.documents.append(field)
        self._side_by_side.addWidget(field)
        wanted = self.width() + field.minimumSizeHint().width()
        self.resize(
            max(self.width(), min(wanted, self.screen().availableSize().width() - _MARGIN)), self.height()
        )
        self._refresh()
        return field

    def _remove_document(self) -> None:
        field = self.documents.pop()
        field.setParent(None)
        field.deleteLater()
        self._refresh()

    def _swap(self) -> None:
        fields = self.documents[:2]
        contents = [(field.required_path(), field.language.currentText()) for field in reversed(fields)]
        for field, (path, language) in zip(fields, contents, strict=True):
            field.take(path)
            field.language.setEditText(language)

    def _refresh(self) -> None:
        self.swap_button.setEnabled(all(field.path for field in self.documents[:2]))
        self.remove_button.setVisible(len(self.documents) > 2)

    def _propose_names(self) -> None:
        if paths := [field.path for field in self.documents[:2] if field.path]:
            name = shared_name(paths)
            self.propose_name(name)
            self.attributes.propose_number(paths[0].with_stem(name))


def _scrolling(layout: QLayout) -> QScrollArea:
    """Any number of documents fits any screen."""
    content, area = QWidget(), QScrollArea(widgetResizable=True)
    content.setLayout(layout)
    area.setWidget(content)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area
