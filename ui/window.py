"""The main window: the start page or one project, with the panes and the status bar around it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from euramis_desk.project.project import Project

from . import files, project_commands, settings, theme
from .actions import Actions, Layout
from .manager.opening import is_for_manager, open_manager
from .messages import Banner, agree, reported
from .panes import Panes
from .start import opening
from .start.page import StartPage
from .start.samples import open_sample
from .status import StatusBar
from .widgets import down
from .workspace import Workspace

_RECENT_PROJECTS = 12
_RESCUE = "Your work is still here: keep it with File ▸ Save As."
_FIRST_SIZE = QSize(1366, 820)


class Window(QMainWindow):
    def __init__(self, layout: Layout) -> None:
        super().__init__()
        theme.apply()
        self.workspace: Workspace | None = None
        self.start_page, self.banner, self.status = StartPage(), Banner(), StatusBar()
        self.panes = Panes(self)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.start_page)
        self._lay_out()
        self.commands = Actions(self, layout, self._scopes)

        self.start_page.job_chosen.connect(self.begin)
        self.start_page.sample_chosen.connect(self.open_sample)
        self.start_page.project_chosen.connect(lambda path: self.open_files([path]))
        self.start_page.manager_chosen.connect(self.manage_memories)
        self.status.adjusted.connect(self.restyle)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self.restyle)
        self.commands.restyle()
        self._show_start_page()

    def _lay_out(self) -> None:
        layout = down(self.banner, self._stack)
        layout.setSpacing(0)
        layout.setStretch(1, 1)
        centre = QWidget()
        centre.setLayout(layout)
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)
        if not self.restoreGeometry(QByteArray.fromBase64(settings.GEOMETRY.get().encode())):
            self.resize((self.screen().availableSize() * 0.9).boundedTo(_FIRST_SIZE))
            if self.height() < _FIRST_SIZE.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def begin(self, job: str, paths: Sequence[Path] = ()) -> None:
        self._open(lambda: opening.begin(self, job, paths))

    def open_sample(self, job: str) -> None:
        self._open(lambda: open_sample(self, job))

    def open_files(self, paths: Sequence[Path]) -> None:
        """Open a project, or start the job that fits the files."""
        if is_for_manager(paths):
            self.manage_memories(str(paths[0]))
        elif not (self.workspace and list(paths) == [self.workspace.project.path]):
            self._open(lambda: opening.fitting(self, paths))

    def manage_memories(self, location: str = "") -> None:
        with reported(self):
            open_manager(self, location)

    def choose_files(self) -> None:
        if paths := files.choose_files(self, "Open", opening.KINDS):
            self.open_files(paths)

    def show_project(self, project: Project) -> None:
        if not self._leave_project():
            project.close()
            return
        self.workspace = workspace = Workspace(project, self)
        workspace.changed.connect(self._refresh)
        workspace.view_changed.connect(lambda: self.panes.follow(workspace.view))
        workspace.menu_requested.connect(self.commands.show_context_menu)
        workspace.model.unsaved.connect(lambda cause: self.banner.add(f"{cause}. {_RESCUE}"))
        workspace.model.rescued.connect(
            lambda: self.banner.dismiss([w for w in self.banner.warnings if _RESCUE in w])
        )
        self._stack.addWidget(workspace)
        self._stack.setCurrentWidget(workspace)
        try:
            workspace.resume()
        except BaseException:
            self.close_project()
            raise

    def close_project(self) -> None:
        if self._leave_project():
            self.banner.dismiss()
            self._show_start_page()

    def restyle(self) -> None:
        """Follow a change of the preferences."""
        theme.apply()
        self.commands.restyle()
        self.status.restyle()
        self.start_page.refresh()
        self.panes.restyle()
        if self.workspace:
            self.workspace.view.restyle()

    def _open(self, make: Callable[[], Project | None]) -> None:
        self.banner.dismiss([warning for warning in self.banner.warnings if _RESCUE not in warning])
        with reported(self):
            if project := make():
                self.show_project(project)

    def _scopes(self) -> Iterator[object]:
        if self.workspace and self.workspace.view_name:
            yield from (self.workspace.view, self.workspace, self.panes)
        yield self

    def _refresh(self) -> None:
        self.commands.refresh()
        self.status.show_view(self.workspace.view if self.workspace else None)
        title = f"{self.workspace.project.path.stem} – Euramis Desk" if self.workspace else "Euramis Desk"
        if title != self.windowTitle():
            self.setWindowTitle(title)
            if self.workspace:
                path = str(self.workspace.project.path.absolute())
                others = [other for other in settings.RECENT_PROJECTS.get() if other != path]
                settings.RECENT_PROJECTS.set([path, *others][:_RECENT_PROJECTS])

    def _show_start_page(self) -> None:
        self.start_page.refresh()
        self._stack.setCurrentWidget(self.start_page)
        self._refresh()

    def _leave_project(self) -> bool:
        if workspace := self.workspace:
            if not workspace.model.is_saved and not self._rescue(workspace):
                return False
            self.workspace = None
            self.panes.follow(None)
            workspace.finish()
            self._stack.removeWidget(workspace)
            workspace.deleteLater()
            self.setWindowTitle("")
        return True

    def _rescue(self, workspace: Workspace) -> bool:
        with reported(self):
            project_commands.save_as(workspace)
        return workspace.model.is_saved or agree(self, "Your latest edits are not saved.", "Discard Them")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self.open_files)

    def closeEvent(self, event: QCloseEvent) -> None:
        settings.GEOMETRY.set(self.saveGeometry().toBase64().toStdString())
        event.setAccepted(self._leave_project())
