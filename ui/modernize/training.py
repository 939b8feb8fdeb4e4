"""Training a model on the user's own work, and on files of old and modern text."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QListWidget, QWidget

from euramis_desk.atomic import make_folder
from euramis_desk.errors import DeskError
from euramis_desk.folders import documents_folder
from euramis_desk.modernize.corrections import columns
from euramis_desk.modernize.lessons import combined, project_lessons, read_lessons
from euramis_desk.modernize.model import SUFFIX
from euramis_desk.modernize.profiles import load_profile, profile_names
from euramis_desk.modernize.training import Lessons, train
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import CORRECTED, Status
from euramis_desk.project.project import Project

from .. import files
from ..jobs import wait_for
from ..memory.chooser import BITEXTS
from ..messages import agree, reported
from ..model import ProjectModel
from ..widgets import STRETCH, Dialog, across, button, check_box, choice_box, counted, down, label, named
from .method import recalled_path

MODELS = {"Modernizer models": [SUFFIX]}
_LESSONS = {"Projects, tables and alignments": [*BITEXTS, ".txt"]}
_LINES = (
    (False, "An old sentence, then its modern version"),
    (True, "An old word, a tab and its modern form"),
)


def profile_box(current: str) -> QComboBox:
    return choice_box("Language", [(name, _title(name)) for name in profile_names()], current)


def _title(profile: str) -> str:
    try:
        return load_profile(profile).title
    except DeskError:  # reported when it is used; the other profiles still work
        return profile


def _own_work(project: Project) -> tuple[int, int]:
    """The number of confirmed rows, and of corrections beside them."""
    cells = project.cells(columns(project)[1])
    unconfirmed = [cell for cell in cells if cell.status is not Status.CONFIRMED]
    corrected = sum(word.origin == CORRECTED for cell in unconfirmed for word in cell.words)
    return len(cells) - len(unconfirmed), corrected + len(project.header.corrections)


class TrainingDialog(Dialog):
    def __init__(
        self, parent: QWidget, profile: str, model: ProjectModel | None, verb: str = "Train"
    ) -> None:
        super().__init__(parent, "Train a Model", verb)
        self._model = model
        rows, corrections = _own_work(model.project) if model else (0, 0)
        work = f"{counted(rows, 'confirmed row')} and {counted(corrections, 'correction')}"
        self.own = check_box(f"Learn from this &project: {work}", bool(rows or corrections))
        self.own.setEnabled(self.own.isChecked())
        self.files = named("Files to learn from", QListWidget())
        self.lines = choice_box("A line holds", _LINES, model and model.recall("word_pairs"))
        self.profile = profile_box(profile)
        self.location = named("Model file", QLineEdit(str(self._proposal())))
        self._lay_out()
        self.own.setVisible(model is not None)
        self.add([Path(name) for name in model.recall("lessons", ())] if model else ())

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.addRow("A line &holds", self.lines)
        form.addRow("&Language", self.profile)
        form.addRow("Model file", across(self.location, button("Change…", self._relocate)))
        buttons = down(button("&Add Files…", self._choose), button("&Remove", self._remove), STRETCH)
        hint = "Learn from files: other projects, or tables and alignments with the old text first."
        self.fill(self.own, label(hint), across(self.files, buttons), form)
        self.setAcceptDrops(True)
        self.resize(680, 400)

    def _proposal(self) -> Path:
        if self._model is None:
            return files.new_document(f"My model{SUFFIX}")
        own, used = self._model.project.path.with_suffix(SUFFIX), recalled_path(self._model, "model")
        return own if used == own else files.unused(own)

    @property
    def path(self) -> Path:
        typed = self.location.text().strip().removesuffix(SUFFIX) or "My model"
        return documents_folder() / Path(typed + SUFFIX).expanduser()

    @property
    def paths(self) -> list[Path]:
        return [Path(item.text()) for item in self.files.findItems("", Qt.MatchFlag.MatchContains)]

    def add(self, paths: Sequence[Path]) -> None:
        for path in paths:
            if self._model and path.resolve() == self._model.project.path.resolve():  # it is open, so locked
                self.own.setChecked(self.own.isEnabled())
            elif path.absolute() not in self.paths:
                self.files.addItem(str(path.absolute()))

    def accept(self) -> None:
        with reported(self):
            if not self.own.isChecked() and not self.paths:
                raise DeskError("There is nothing to learn from. Add a file, or confirm some rows first.")
            if not self.path.exists() or agree(self, f"{self.path} exists. Replace it?", "Replace"):
                self._train()
                super().accept()

    def _train(self) -> None:
        project = self._model.project if self._model and self.own.isChecked() else None
        paths, target = self.paths, self.path
        word_pairs, profile = self.lines.currentData(), self.profile.currentData()

        def work(monitor: Monitor) -> None:
            make_folder(target.parent)
            own = project_lessons(project) if project is not None else Lessons()
            read = read_lessons(paths, word_pairs=word_pairs, monitor=monitor)
            lessons = combined([own, read])
            train(lessons, profile, monitor=monitor).save(target)

        wait_for(self, "Training", work)
        if self._model:
            self._model.remember(lessons=list(map(str, paths)), word_pairs=word_pairs)

    def _choose(self) -> None:
        self.add(files.choose_files(self, "Files to Learn From", _LESSONS))

    def _remove(self) -> None:
        self.files.takeItem(max(self.files.currentRow(), 0))

    def _relocate(self) -> None:
        if chosen := files.choose_target(self, "Model File", self.path, MODELS, replaces=False):
            self.location.setText(str(chosen[0]))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self.add)
