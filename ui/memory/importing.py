"""Importing bilingual files and other memories."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.formats.reading import in_languages
from euramis_desk.formats.registry import Kind, format_of, read_units
from euramis_desk.formats.units import with_attributes
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import SUFFIX, open_memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.monitor import Monitor

from .. import files
from ..fields import AttributeForm, LanguageBox
from ..messages import reported, tell, warn
from ..reading import Answers, read_asking
from ..widgets import Dialog, check_box, counted, label
from .chooser import BITEXTS


def choose_imports(parent: QWidget, into: str) -> list[Path]:
    return files.choose_files(parent, f"Import into {into}", {"Bilingual files": [*BITEXTS, SUFFIX]})


class ImportDialog(Dialog):
    """Stays open at a file that fails, so that its languages can be corrected."""

    def __init__(
        self,
        parent: QWidget,
        paths: Sequence[Path],
        into: str,
        memory: Callable[[Monitor], Memory],
        languages: Sequence[str],
    ) -> None:
        super().__init__(parent, f"Import into {into}", "Import")
        self._paths, self._memory, self._reports = list(paths), memory, list[ImportReport]()
        self._subject = paths[0].name if len(paths) == 1 else counted(len(paths), "file")
        source, target, *_ = (*languages, "", "")
        self.source = LanguageBox("Source language", source)
        self.target = LanguageBox("Target language", target)
        self.narrow = check_box("&Leave out all other languages", False)
        self.attributes = AttributeForm({})
        self.attributes.setTitle("Attributes for every unit. An empty field keeps what the file says.")
        form = QFormLayout()
        form.addRow("Import", label(self._subject))
        for title, box in (("&Source language", self.source), ("&Target language", self.target)):
            box.set_hint("As the file says")
            form.addRow(title, box)
        form.addRow("", self.narrow)
        note = "Tables and XLIFF are read in these languages. A TMX file or a memory names its own."
        self.fill(form, label(note, muted=True, wrap=True), self.attributes)
        self.setMinimumWidth(680)

    def accept(self) -> None:
        with reported(self):
            languages = [box.language() for box in (self.source, self.target) if box.currentText().strip()]
            if len(languages) < 2 and (self.narrow.isChecked() or self.target.currentText().strip()):
                raise DeskError("Choose both the source and the target language.")
            try:
                while self._paths:
                    self._reports.append(self._import(self._paths[0], languages))
                    del self._paths[0]
            except (Cancelled, DeskError):
                if self._reports:
                    warn(self, f"Imported before {self._paths[0].name}, and kept: {self._total}.")
                raise
            tell(self, f"{self._subject}: {self._total}.")
            super().accept()

    @property
    def _total(self) -> ImportReport:
        return ImportReport(*map(sum, zip(*self._reports, strict=True)))

    def _import(self, path: Path, languages: Sequence[str]) -> ImportReport:
        form, attributes = format_of(path), self.attributes.attributes()
        needs_languages = form.kind is Kind.DOCUMENT or (form.columnar and form.name != "edesk")
        wanted = languages if needs_languages or self.narrow.isChecked() else ()

        def work(answers: Answers, monitor: Monitor) -> ImportReport:
            with ExitStack() as stack:
                if form.kind is Kind.MEMORY:
                    reading = in_languages(
                        stack.enter_context(open_memory(path)).units(), path, wanted, monitor
                    )
                else:
                    reading = read_units(path, wanted, monitor=monitor, **answers)
                units = with_attributes(reading, attributes)
                report = self._memory(monitor).add(units, origin=path.name, monitor=monitor)
            return report._replace(skipped=report.skipped + reading.skipped)

        return read_asking(self, path, work)
