"""Beginning an alignment."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from euramis_desk.formats.documents import load_document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row

from ..align.evidence import EvidenceChooser, known_pairs
from ..fields import AttributeForm
from ..widgets import STRETCH, across, button
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


class AlignDialog(JobDialog):
    title, verb, view = "Align Documents", "Align", "align"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.documents = [DocumentField("Original"), DocumentField("Translation")]
        self.segmented = QCheckBox("Each &line is one sentence")
        self.evidence = EvidenceChooser()
        self.attributes = AttributeForm({})
        self._side_by_side = across(*self.documents)
        self.add_button = button("Add a Translation", self._add_document)
        options = across(
            self.segmented,
            STRETCH,
            button("Swap", self._swap),
            self.add_button,
        )
        self.fill(self._side_by_side, options, self.evidence, self.attributes)
        self.documents[0].chosen.connect(self._name_after)

    def take(self, paths: Sequence[Path]) -> None:
        free = [field for field in self.documents if field.path is None]
        for path in paths:
            (free.pop(0) if free else self._add_document()).take(path)

    def builder(self) -> Builder:
        fields = [field for number, field in enumerate(self.documents) if number < 2 or field.path]
        wanted = [(field.required_path(), field.language.language(), field.encoding) for field in fields]
        segmented, attributes, evidence = (
            self.segmented.isChecked(),
            self.attributes.attributes(),
            self.evidence.locations(),
        )

        def build(monitor: Monitor) -> tuple[Header, list[Row]]:
            from euramis_desk.align.documents import align_documents, header_for

            documents = [
                load_document(path, language, segmented=segmented, encoding=encoding, monitor=monitor)
                for path, language, encoding in wanted
            ]
            header = header_for(documents, attributes)
            known = known_pairs(evidence, header.languages, monitor)
            return header, align_documents(documents, known_pairs=known, cut=not segmented, monitor=monitor)

        return build

    def _add_document(self) -> DocumentField:
        field = DocumentField(f"Translation {len(self.documents)}")
        self.documents.append(field)
        self._side_by_side.addWidget(field)
        return field

    def _swap(self) -> None:
        original, translation = self.documents[:2]
        if (first := original.path) and (second := translation.path):
            original.take(second)
            translation.take(first)

    def _name_after(self, path: Path) -> None:
        self.propose_name(path.stem)
        self.attributes.propose_number(path)
