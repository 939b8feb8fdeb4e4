"""Importing bilingual files and other memories."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtWidgets import QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.formats.registry import Kind, format_of, read_units
from euramis_desk.formats.units import with_attributes
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import SUFFIX, memory_units
from euramis_desk.memory.progress import OneStage
from euramis_desk.memory.records import ImportReport
from euramis_desk.monitor import Monitor
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.fields import AttributeForm, LanguageBox
from ..kit.messages import reported, tell, warn
from ..kit.reading import Answers, read_asking
from ..kit.widgets import Dialog, check_box, form, label
from ..project.view import View
from .chooser import BITEXTS, MemoryField


def choose_imports(parent: QWidget) -> list[Path]:
    return files.choose_files(parent, tr("Import into a Memory"), {tr("Bilingual files"): [*BITEXTS, SUFFIX]})


def outcome(report: ImportReport) -> str:
    return tr("{added} added, {present} already present, {skipped} skipped", **report._asdict())


class ImportDialog(Dialog):
    """Stays open at a file that fails, so that its languages can be corrected."""

    def __init__(
        self,
        parent: QWidget,
        paths: Sequence[Path],
        into: QWidget,
        memory: Callable[[Monitor], Memory],
        languages: Sequence[str],
    ) -> None:
        """`into` names the memory, or lets the user choose it."""
        super().__init__(parent, tr("Import into a Memory"), tr("Import"))
        self._paths, self._memory, self._reports = list(paths), memory, list[ImportReport]()
        self._subject = paths[0].name if len(paths) == 1 else counted(len(paths), "{n} file", "{n} files")
        source, target, *_ = (*languages, "", "")
        self.source = LanguageBox(tr("Source language"), source)
        self.target = LanguageBox(tr("Target language"), target)
        for box in (self.source, self.target):
            box.set_hint(tr("As the file says"))
        self.narrow = check_box(tr("&Leave out all other languages"), False)
        self.attributes = AttributeForm({})
        self.attributes.setTitle(tr("Attributes for every unit (an empty field keeps what the file says)"))
        note = tr("Tables and XLIFF are read in these languages. A TMX file or a memory names its own.")
        fields = form(
            (tr("From"), label(self._subject)),
            (tr("Into"), into),
            (tr("&Source language"), self.source),
            (tr("&Target language"), self.target),
            ("", self.narrow),
        )
        self.fill(fields, label(note, muted=True, wrap=True), self.attributes)
        self.setMinimumWidth(720)

    def accept(self) -> None:
        with reported(self):
            languages = [box.language() for box in (self.source, self.target) if box.currentText().strip()]
            if len(languages) < 2 and (self.narrow.isChecked() or self.target.currentText().strip()):
                raise DeskError(tr("Choose both the source and the target language."))
            try:
                while self._paths:
                    self._reports.append(self._import(self._paths[0], languages))
                    del self._paths[0]
            except (Cancelled, DeskError):
                if self._reports:
                    warn(
                        self,
                        tr(
                            "Imported before {file}, and kept: {outcome}.",
                            file=self._paths[0].name,
                            outcome=self._outcome,
                        ),
                    )
                raise
            tell(self, f"{self._subject}: {self._outcome}.")
            super().accept()

    @property
    def _outcome(self) -> str:
        return outcome(ImportReport(*map(sum, zip(*self._reports, strict=True))))

    def _import(self, path: Path, languages: Sequence[str]) -> ImportReport:
        format, attributes = format_of(path), self.attributes.attributes()
        needs_languages = format.kind is Kind.DOCUMENT or (format.columnar and format.name != "edesk")
        wanted = languages if needs_languages or self.narrow.isChecked() else ()

        def work(answers: Answers, job: Monitor) -> ImportReport:
            monitor = OneStage(job, tr("Importing {name}", name=path.name))
            with ExitStack() as stack:
                if format.kind is Kind.MEMORY:
                    reading = stack.enter_context(memory_units(path, wanted, monitor))
                else:
                    reading = read_units(path, wanted, monitor=monitor, **answers)
                units = with_attributes(reading, attributes)
                report = self._memory(monitor).add(units, origin=path.name, monitor=monitor)
            return report._replace(skipped=report.skipped + reading.skipped)

        return read_asking(self, path, work)


class ProjectImportDialog(ImportDialog):
    """The project searches the memory afterwards, whichever is chosen."""

    def __init__(self, view: View, paths: Sequence[Path]) -> None:
        self._shelf, self._location = view.shelf, ""
        self.memory = MemoryField(view.shelf.locations)
        super().__init__(view, paths, self.memory, self._open, view.shelf.pair(view.place.column))

    def accept(self) -> None:
        with reported(self):
            self._location = self.memory.location()
            super().accept()
            if self._reports:
                self._shelf.include(self._location)

    def _open(self, monitor: Monitor) -> Memory:
        return self._shelf.memory(self._location, monitor)
