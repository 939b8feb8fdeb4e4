"""Aligning folders of documents in one go."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from euramis_desk.align.batch import Outcome, align_pairs
from euramis_desk.align.files import Settings
from euramis_desk.align.pairing import Pairing, pair_folders
from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.folders import documents_folder
from euramis_desk.formats.registry import FORMATS
from euramis_desk.monitor import Monitor
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.fields import AttributeForm, FolderField, LanguageBox
from ..kit.jobs import Worker, wait_for
from ..kit.messages import agree, reported
from ..kit.widgets import Dialog, across, button, choice_box, label
from .knowledge import KnowledgeChooser, read_knowledge
from .pair_table import PairTable

_HINT = tr(
    "Choose a folder for each language.\n"
    "Documents are paired by name, whatever their suffix and language code: law_en.docx goes with law_de.pdf."
)


class BatchDialog(Dialog):
    """Shows the pairs that it finds, and stays open after a run to show what became of each."""

    def __init__(self, parent: QWidget, folders: Sequence[Path] = ()) -> None:
        super().__init__(parent, tr("Align Folders"), tr("Align"))
        self._chosen: Path | None = None
        self._worker = Worker(self)
        titles = [tr("Originals"), tr("Translations")]
        titles += [tr("Translations {number}", number=number) for number in range(2, len(folders))]
        self.folders = list(map(FolderField, titles))
        self.languages = [LanguageBox(tr("Language: {folder}", folder=title)) for title in titles]
        self.output = FolderField(tr("Results"))
        writable = [(form.name, form.title) for form in FORMATS if form.writable]
        self.format = choice_box(tr("Format"), writable, "edesk")
        self.segmented = QCheckBox(tr("Each &line is one sentence"))
        self.knowledge, self.attributes = KnowledgeChooser(), AttributeForm({})
        self.pairs = PairTable(titles)
        self.summary = label(muted=True, wrap=True)
        self.open_button = button(tr("&Open the Result"), self._open)
        self._lay_out()

        self.output.line.setText(str(files.unused(documents_folder() / tr("Alignments"))))
        for field, folder in zip(self.folders, folders, strict=False):
            field.line.setText(str(folder))
        for field in self.folders:
            field.line.textChanged.connect(self._preview)
        self.pairs.doubleClicked.connect(self._open)
        self.pairs.selectionModel().currentChanged.connect(self._offer_result)
        self.finished.connect(self._worker.close)
        self._preview()

    def result_to_open(self) -> Path | None:
        """Show the dialog until it is closed, and return the result that the user chose, if any."""
        self.ask()
        return self._chosen

    def _lay_out(self) -> None:
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        fields = zip((*self.folders, self.output), (*self.languages, self.format), strict=True)
        for row, (field, beside) in enumerate(fields):
            for column, widget in enumerate((label(field.line.accessibleName()), field, beside)):
                grid.addWidget(widget, row, column)
        for box in self.languages:
            box.set_hint(tr("Detect the language"))
        self.attributes.fields["document"].setPlaceholderText(tr("Each file's name"))
        options, bottom = across(self.segmented, self.knowledge), across(self.summary, self.open_button)
        options.setSpacing(20)
        bottom.setStretch(0, 1)
        self.fill(grid, options, self.attributes, self.pairs, bottom)
        self.resize(900, 620)

    def _preview(self) -> None:
        self._show(None)
        self.pairs.say(_HINT)
        self.summary.clear()
        try:
            folders = [field.path() for field in self.folders]
        except (DeskError, RuntimeError):  # one is missing, or begins with a half-typed ~name
            folders = []

        def look(monitor: Monitor) -> Pairing | str:
            try:
                return pair_folders(folders, monitor) if folders else _HINT
            except DeskError as error:
                return str(error)

        self._worker.submit(look, self._show_found, "pairs")

    def _show_found(self, found: Pairing | str) -> None:
        if isinstance(found, str):
            self.pairs.say(found)
        else:
            self._show(found)
            self.pairs.say(tr("The folders hold no documents."))
            self.summary.setText(counted(len(found.pairs), "{n} pair found.", "{n} pairs found."))

    def accept(self) -> None:
        with reported(self):
            folders, output = [field.path() for field in self.folders], self.output.path()
            settings = self._settings()
            question = tr("Results replace files of the same name in {folder}.", folder=output)
            if not (output.is_dir() and any(output.iterdir())) or agree(self, question, tr("Align")):
                self._align(folders, output, settings)

    def _settings(self) -> Settings:
        return Settings(
            languages=[box.language() if box.currentText().strip() else "" for box in self.languages],
            segmented=self.segmented.isChecked(),
            attributes=self.attributes.attributes(),
            format=self.format.currentData(),
        )

    def _align(self, folders: Sequence[Path], output: Path, settings: Settings) -> None:
        locations, languages = self.knowledge.locations(), settings.languages

        def work(monitor: Monitor) -> tuple[Pairing, list[Outcome]]:
            pairing = pair_folders(folders, monitor)
            knowledge = read_knowledge(locations, languages if all(languages) else (), monitor)
            return pairing, align_pairs(pairing, output, replace(settings, knowledge=knowledge), monitor)

        self._worker.submit(lambda _: None, lambda _: None, "pairs")  # a late preview would hide the results
        try:
            pairing, outcomes = wait_for(self, tr("Aligning"), work)
        except Cancelled:
            self.summary.setText(tr("Stopped. What was finished is in {folder}.", folder=output))
            return
        self._show(pairing, outcomes)
        self.summary.setText(
            counted(
                len(outcomes),
                "{written} of {n} pair written to {folder}.",
                "{written} of {n} pairs written to {folder}.",
                written=sum(not outcome.error for outcome in outcomes),
                folder=output,
            )
        )
        self.buttons.button(self.buttons.StandardButton.Cancel).setText(tr("Close"))

    def _show(self, pairing: Pairing | None, outcomes: Sequence[Outcome] = ()) -> None:
        self.pairs.show_pairs(pairing, outcomes)
        self._offer_result()

    def _offer_result(self) -> None:
        self.open_button.setEnabled(self.pairs.chosen_result is not None)

    def _open(self) -> None:
        if result := self.pairs.chosen_result:
            self._chosen = result
            super().accept()
