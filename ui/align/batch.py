"""Aligning two folders of documents in one go."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QFormLayout, QTreeWidgetItem, QWidget

from euramis_desk.folders import documents_folder
from euramis_desk.formats.registry import FORMATS
from euramis_desk.monitor import Monitor

from .. import files, theme
from ..fields import AttributeForm, FolderField, LanguageBox
from ..jobs import wait_for
from ..messages import agree, reported
from ..widgets import Dialog, across, choice_box, counted, flat_tree, label
from .evidence import EvidenceChooser, known_units

if TYPE_CHECKING:
    from euramis_desk.align.batch import Outcome


class BatchDialog(Dialog):
    """Stays open after a run, to show what became of each pair."""

    def __init__(self, parent: QWidget, folders: Sequence[Path] = ()) -> None:
        super().__init__(parent, "Align Folders", "Align")
        self.folders = [FolderField("Originals"), FolderField("Translations")]
        self.languages = [LanguageBox(f"Language of the {side}") for side in ("originals", "translations")]
        self.output = FolderField("Results")
        self.format = choice_box(
            "Format", [(form.name, form.title) for form in FORMATS if form.writable], "edesk"
        )
        self.segmented = QCheckBox("Each &line is one sentence")
        self.evidence, self.attributes = EvidenceChooser(), AttributeForm({})
        self.pairs = flat_tree("Documents", ["Original", "Translation", "Result"])
        self.summary = label(
            "Documents are paired by name; a language code in the name does not count.", muted=True
        )
        self._lay_out()
        self.output.line.setText(str(files.unused(documents_folder() / "Alignments")))
        for field, folder in zip(self.folders, folders, strict=False):
            field.line.setText(str(folder))

    def _lay_out(self) -> None:
        form = QFormLayout()
        for field, beside in zip((*self.folders, self.output), (*self.languages, self.format), strict=True):
            beside.setFixedWidth(220)
            form.addRow(field.line.accessibleName(), across(field, beside))
        for box in self.languages:
            box.set_hint("Detect the language")
        self.attributes.fields["document"].setPlaceholderText("Each file's name")
        self.fill(form, across(self.segmented, self.evidence), self.attributes, self.pairs, self.summary)
        self.resize(860, 600)

    def accept(self) -> None:
        from euramis_desk.align.batch import align_folders
        from euramis_desk.align.files import Settings

        with reported(self):
            folders, output = [field.path() for field in self.folders], self.output.path()
            codes = [box.language() if box.currentText().strip() else "" for box in self.languages]
            segmented, attributes = self.segmented.isChecked(), self.attributes.attributes()
            name, evidence = self.format.currentData(), self.evidence.locations()

            def work(monitor: Monitor) -> "list[Outcome]":
                settings = Settings(codes, segmented, None, attributes, name, known_units(evidence, monitor))
                return align_folders(folders, output, settings, monitor)

            is_used = output.is_dir() and any(output.iterdir())
            if not is_used or agree(self, f"Results replace files of the same name in {output}.", "Align"):
                self._show(wait_for(self, "Aligning", work), output)

    def _show(self, outcomes: "Sequence[Outcome]", output: Path) -> None:
        colours = theme.colours()
        self.pairs.clear()
        for outcome in outcomes:
            result = outcome.error or "; ".join((counted(outcome.rows, "row"), *outcome.warnings))
            item = QTreeWidgetItem(self.pairs, [*(path.name for path in outcome.documents), result])
            trouble = colours.trouble if outcome.error else colours.caution if outcome.warnings else ""
            item.setIcon(
                2, theme.icon("alert-outline", trouble) if trouble else theme.icon("check", colours.good)
            )
        written = sum(not outcome.error for outcome in outcomes)
        self.summary.setText(f"{written:,} of {counted(len(outcomes), 'pair')} written to {output}.")
        self.buttons.button(self.buttons.StandardButton.Cancel).setText("Close")
