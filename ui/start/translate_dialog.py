"""Beginning a translation."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QGroupBox, QWidget

from euramis_desk.formats.registry import Kind, format_of
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.translate.job import is_xliff, read_job
from euramis_desk.words import tr

from ..kit import settings
from ..kit.fields import AttributeForm, LanguageBox
from ..kit.jobs import wait_for
from ..kit.widgets import across, down, form
from ..memory.chooser import MemoryChooser
from ..memory.locations import usual_memories
from .document_field import DocumentField
from .job_dialog import Builder, JobDialog


class TranslateDialog(JobDialog):
    title, verb, view = tr("Translate a Document"), tr("Translate"), "translate"

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = DocumentField(tr("Document"))
        self.target = LanguageBox(tr("Language of the translation"), settings.TARGET_LANGUAGE.get())
        self.memories = MemoryChooser(usual_memories())
        self.segmented = QCheckBox(tr("Each &line is one sentence"))
        self.attributes = AttributeForm({})
        group = QGroupBox(tr("Translation and memories"))
        group.setLayout(down(form((tr("Translate &into"), self.target)), self.memories, margin=8))
        self.fill(across(self.document, group), self.segmented, self.attributes)
        self.document.chosen.connect(lambda path: self.propose_name(path.stem))
        self.document.chosen.connect(self.attributes.propose_number)
        self.document.chosen.connect(self._take_languages)

    def take(self, paths: Sequence[Path]) -> None:
        """XLIFF is what is to be translated, unless there is a document too."""
        documents = [path for path in paths if not holds_translations(path)]
        documents = documents or [path for path in paths if is_xliff(path) and not self.document.path][:1]
        for path in paths:
            if path in documents:
                self.document.take(path)
            else:
                self.memories.add(str(path))

    def builder(self) -> Builder:
        path, encoding = self.document.required_path(), self.document.encoding
        language, target = self.document.language.language(), self.target.language()
        attributes, segmented = self.attributes.attributes(), self.segmented.isChecked()
        self.remembered["memories"] = self.memories.chosen()
        settings.TARGET_LANGUAGE.set(target)
        settings.MEMORIES.set(self.memories.chosen())

        return lambda monitor: read_job(
            path, [language, target], attributes, segmented=segmented, encoding=encoding, monitor=monitor
        )

    def _take_languages(self, path: Path) -> None:
        """An XLIFF file names them, and has its own segments. No text is translated into its own language."""
        self.segmented.setEnabled(not is_xliff(path))
        if is_xliff(path):
            header = wait_for(
                self, tr("Reading {name}", name=path.name), lambda monitor: read_job(path, monitor=monitor)
            ).header
            for box, code in zip((self.document.language, self.target), header.languages, strict=True):
                if code != UNDETERMINED:
                    box.show_language(code)
        elif self.target.currentText() == self.document.language.currentText():
            self.target.show_language("")  # it was the usual one


def holds_translations(path: Path) -> bool:
    return format_of(path).kind is not Kind.DOCUMENT
