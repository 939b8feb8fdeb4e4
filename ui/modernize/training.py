"""Training a model on the user's own work, and on files of old and modern text."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.folders import documents_folder
from euramis_desk.modernize import errands
from euramis_desk.modernize.book import Book
from euramis_desk.modernize.candidates import Source
from euramis_desk.modernize.lessons import project_lessons
from euramis_desk.modernize.model import SUFFIX
from euramis_desk.modernize.profiles import profile_names, profile_title
from euramis_desk.modernize.training import Lessons
from euramis_desk.monitor import Monitor
from euramis_desk.processes import in_process
from euramis_desk.project.cells import Status
from euramis_desk.words import tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.table import PlainTable
from ..kit.widgets import STRETCH, Dialog, across, button, check_box, choice_box, down, label, named
from ..memory.chooser import BITEXTS
from .engine import Engine
from .method import Method

MODELS = {tr("Modernizer models"): [SUFFIX]}
_LESSONS = {tr("Projects, tables and alignments"): [*BITEXTS, ".txt"]}
_LINES = (
    (False, tr("An old sentence, then its modern version")),
    (True, tr("An old word, a tab and its modern form")),
)


def profile_box(current: str) -> QComboBox:
    return choice_box(tr("Language"), [(name, tr(profile_title(name))) for name in profile_names()], current)


def _own_work(book: Book) -> tuple[int, int]:
    """The number of confirmed rows, and of corrections beside them."""
    cells = book.moderns()
    unconfirmed = [cell for cell in cells if cell.status is not Status.CONFIRMED]
    corrected = sum(word.origin == Source.HERE for cell in unconfirmed for word in cell.words)
    return len(cells) - len(unconfirmed), corrected + len(book.project.header.corrections)


class TrainingDialog(Dialog):
    def __init__(self, parent: QWidget, profile: str, engine: Engine | None, verb: str = "") -> None:
        super().__init__(parent, tr("Train a Model"), verb or tr("Train"))
        self._model = model = engine.model if engine else None
        self._book = engine.book if engine else None
        rows, corrections = _own_work(engine.book) if engine else (0, 0)
        work = tr(
            "Learn from this &project (confirmed rows: {rows}, corrections: {corrections})",
            rows=rows,
            corrections=corrections,
        )
        self.own = check_box(work, bool(rows or corrections))
        self.own.setEnabled(self.own.isChecked())
        self.paths: list[Path] = []
        self.files, self._names = PlainTable(tr("Files to learn from")), QStringListModel(self)
        self._remove_button = button(tr("&Remove"), self._remove)
        self.lines = choice_box(tr("A line holds"), _LINES, model and model.recall("word_pairs"))
        self.profile = profile_box(profile)
        self.location = named(tr("Model file"), QLineEdit(str(self._proposal())))
        self._lay_out()
        self.own.setVisible(model is not None)
        self.add([Path(name) for name in model.recall("lessons", ())] if model else ())

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.addRow(tr("A line &holds"), self.lines)
        form.addRow(tr("&Language"), self.profile)
        form.addRow(tr("Model file"), across(self.location, button(tr("&Change…"), self._relocate)))
        buttons = down(button(tr("&Add Files…"), self._choose), self._remove_button, STRETCH)
        self.files.setModel(self._names)
        self.files.setEditTriggers(PlainTable.EditTrigger.NoEditTriggers)
        self.files.setWordWrap(False)
        self.files.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.files.horizontalHeader().setStretchLastSection(True)
        self.files.horizontalHeader().hide()
        self.files.say(
            tr("Drop files here: other projects, or tables and alignments with the old text first.")
        )
        self.fill(self.own, label(self.files.accessibleName()), across(self.files, buttons), form)
        self.setAcceptDrops(True)
        self.resize(680, 400)

    def _proposal(self) -> Path:
        if self._model is None:
            return files.new_document(tr("My model") + SUFFIX)
        own, used = self._model.project.path.with_suffix(SUFFIX), Method.of(self._model.project).model
        return own if used == own else files.unused(own)

    @property
    def path(self) -> Path:
        typed = self.location.text().strip().removesuffix(SUFFIX) or tr("My model")
        return documents_folder() / files.typed_path(typed + SUFFIX)

    def add(self, paths: Sequence[Path]) -> None:
        for path in paths:
            if self._model and path.resolve() == self._model.project.path.resolve():  # it is open, so locked
                self.own.setChecked(self.own.isEnabled())
            elif path.absolute() not in self.paths:
                self.paths.append(path.absolute())
        self._list()

    def _list(self) -> None:
        self._names.setStringList(list(map(str, self.paths)))
        self.files.go_to(len(self.paths))
        for widget in (self._remove_button, self.lines):
            widget.setEnabled(bool(self.paths))

    def accept(self) -> None:
        with reported(self):
            if not self.own.isChecked() and not self.paths:
                raise DeskError(tr("There is nothing to learn from. Add a file, or confirm some rows first."))
            if files.may_write(self, self.path):
                self._train()
                super().accept()

    def _train(self) -> None:
        book = self._book if self.own.isChecked() else None
        paths, target = self.paths, self.path
        word_pairs, profile = self.lines.currentData(), self.profile.currentData()

        def work(monitor: Monitor) -> None:
            own = project_lessons(book) if book else Lessons()
            in_process(
                errands.train_into,
                target,
                profile,
                own,
                paths,
                word_pairs,
                monitor=monitor,
                stage=tr("Training"),
            )

        wait_for(self, tr("Training"), work)
        if self._model:
            self._model.remember(lessons=list(map(str, paths)), word_pairs=word_pairs)

    def _choose(self) -> None:
        self.add(files.choose_files(self, tr("Files to Learn From"), _LESSONS))

    def _remove(self) -> None:
        chosen = self.files.chosen_rows
        self.paths = [path for row, path in enumerate(self.paths) if row not in chosen]
        self._list()

    def _relocate(self) -> None:
        if chosen := files.choose_target(self, tr("Model File"), self.path, MODELS, replaces=False):
            self.location.setText(str(chosen[0]))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self.add)
