"""What the dialogs that begin a job have in common: they end with a new project on disk."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.atomic import make_folder
from euramis_desk.folders import documents_folder
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.paths import remember_new
from euramis_desk.project.project import Project
from euramis_desk.translate.job import Job
from euramis_desk.words import tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, Part, across, button, label, named
from .document_field import DocumentField

Builder = Callable[[Monitor], tuple[Header, list[Row]] | Job]
PROJECTS = {tr("Euramis Desk projects"): [SUFFIX]}
_UNTITLED = tr("Untitled")


def create_project(
    parent: QWidget, path: Path, build: Builder, remembered: Mapping[str, object], inputs: Sequence[Path] = ()
) -> Project:
    """No export will replace one of `inputs`."""

    def work(monitor: Monitor) -> Project:
        make_folder(path.parent)
        table = build(monitor)
        monitor.progress(tr("Saving the project"))
        project = Project.create(path, *table)
        remember_new(project, **remembered, inputs=[str(each.absolute()) for each in inputs])
        while table[1]:  # freeing a book's rows all at once would halt the window
            table[1].pop()
        return project

    return wait_for(parent, tr("Preparing the project"), work)


class JobDialog(Dialog):
    title: str
    verb: str
    view: str  # the one in which the project opens

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, self.title, self.verb)
        self.project: Project | None = None
        self.remembered: dict[str, object] = {"view": self.view}
        self.location = named(tr("Project file"), QLineEdit())
        self.location.setToolTip(tr("Every edit is saved to this file at once."))
        self.propose_name(_UNTITLED)
        self.setAcceptDrops(True)
        self.resize(820, 560)

    def take(self, paths: Sequence[Path]) -> None:
        """Fill the fields with files that were dropped or named on the command line."""
        raise NotImplementedError

    def builder(self) -> Builder:
        """Read the fields, and return the work that makes the table. That runs on another thread."""
        raise NotImplementedError

    def fill(self, *parts: Part) -> None:
        change = button(tr("Change…"), self._relocate)
        super().fill(*parts, across(label(self.location.accessibleName()), self.location, change))

    def propose_name(self, name: str) -> None:
        if not self.location.isModified():
            self.location.setText(str(files.new_document(name + SUFFIX)))

    def accept(self) -> None:
        typed = self.location.text().strip().removesuffix(SUFFIX) or _UNTITLED
        path = documents_folder() / files.typed_path(typed + SUFFIX)
        with reported(self):
            build = self.builder()
            if files.may_write(self, path):
                inputs = [field.path for field in self.findChildren(DocumentField) if field.path]
                self.project = create_project(self, path, build, self.remembered, inputs)
                super().accept()

    def _relocate(self) -> None:
        proposal = Path(self.location.text())
        if chosen := files.choose_target(self, tr("Project File"), proposal, PROJECTS, replaces=False):
            self.location.setText(str(chosen[0]))
            self.location.setModified(True)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self.take)
