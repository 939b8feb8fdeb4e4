"""The main window: the start page or one project, with the panes and the status bar around it.

So that it appears at once, whatever the start page does not need is imported when it is first used.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QPaintEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from euramis_desk.folders import APPLICATION
from euramis_desk.words import tr

from .kit import files, settings, theme
from .kit.messages import Banner, agree, reported
from .kit.widgets import down
from .notices import Notices
from .start.page import StartPage

if TYPE_CHECKING:
    from euramis_desk.project.project import Project

    from .kit.actions import Actions
    from .project.panes import Panes
    from .project.status import StatusPanel
    from .project.workspace import Workspace

_RECENT_PROJECTS = 12
_RESCUE = tr("Your work is still here: keep it with File ▸ Save As.")
_FIRST_SIZE = QSize(1366, 820)


class Window(QMainWindow):
    appeared = Signal()

    def __init__(self) -> None:
        super().__init__()
        theme.apply()
        self.workspace: Workspace | None = None
        self.start_page, self.banner = StartPage(), Banner()
        self._stack = QStackedWidget()
        self._stack.addWidget(self.start_page)
        self._has_appeared = False
        self._lay_out()
        self._notices = Notices(self)
        self._notices.came.connect(lambda notice: self.workspace and self.workspace.follow_file(notice))

        self.start_page.job_chosen.connect(self.begin)
        self.start_page.sample_chosen.connect(self.open_sample)
        self.start_page.project_chosen.connect(lambda path: self.open_files([path]))
        self.start_page.files_wanted.connect(self.choose_files)
        self.start_page.manager_chosen.connect(self.manage_memories)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self.restyle)
        self.start_page.refresh()

    def _lay_out(self) -> None:
        layout = down(self.banner, self._stack)
        layout.setSpacing(0)
        layout.setStretch(1, 1)
        centre = QWidget()
        centre.setLayout(layout)
        self.setCentralWidget(centre)
        self.setWindowTitle(APPLICATION)
        self.setAcceptDrops(True)
        self.statusBar()
        for title in (tr("&File"), tr("&View"), tr("&Memory"), tr("&Help")):
            self.menuBar().addAction(title)  # until the commands are loaded
        if not self.restoreGeometry(QByteArray.fromBase64(settings.GEOMETRY.get().encode())):
            self.resize((self.screen().availableSize() * 0.9).boundedTo(_FIRST_SIZE))
            if self.height() < _FIRST_SIZE.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)

    @cached_property
    def commands(self) -> "Actions":
        from .kit.actions import Actions
        from .menus import LAYOUT

        self.menuBar().clear()
        actions = Actions(self, LAYOUT, self._scopes)
        actions.restyle()
        return actions

    @cached_property
    def panes(self) -> "Panes":
        from .project.panes import Panes

        return Panes(self)

    @cached_property
    def status(self) -> "StatusPanel":
        from .project.status import StatusPanel

        panel = StatusPanel()
        panel.adjusted.connect(self.restyle)
        self.statusBar().addPermanentWidget(panel)
        return panel

    def equip(self) -> None:
        """Make the menus and panes, before a project needs them."""
        self.panes.restyle()
        self._refresh()

    def begin(self, job: str, paths: Sequence[Path] = ()) -> None:
        from .start import opening

        self._open(lambda: opening.begin(self, job, paths))

    def open_sample(self, job: str) -> None:
        from .start.samples import open_sample

        self._open(lambda: open_sample(self, job))

    def open_files(self, paths: Sequence[Path]) -> None:
        """Open a project, or start the job that fits the files."""
        from .manager.opening import is_for_manager
        from .start import opening

        if is_for_manager(paths):
            self.manage_memories(str(paths[0]))
        elif not (self.workspace and list(paths) == [self.workspace.project.path]):
            self._open(lambda: opening.fitting(self, paths))

    def choose_files(self) -> None:
        from .start import opening

        if paths := files.choose_files(self, tr("Open"), opening.KINDS):
            self.open_files(paths)

    def manage_memories(self, location: str = "") -> None:
        from .manager.opening import open_manager

        with reported(self):
            open_manager(self, location)

    def show_project(self, project: "Project") -> None:
        from .project.workspace import Workspace

        if not self._leave_project():
            project.close()
            return
        self.equip()
        self.workspace = workspace = Workspace(project, self)
        workspace.changed.connect(self._refresh)
        workspace.view_changed.connect(lambda: self.panes.follow(workspace.view))
        workspace.project_chosen.connect(
            lambda path: self.open_files([path]), Qt.ConnectionType.QueuedConnection
        )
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
            self.start_page.refresh()
            self._stack.setCurrentWidget(self.start_page)
            self._refresh()

    def restyle(self) -> None:
        """Follow a change of the preferences."""
        theme.apply()
        self.start_page.refresh()
        for part in (self.banner, self.commands, self.status, self.panes):
            part.restyle()
        if self.workspace:
            self.workspace.view.restyle()

    def _open(self, make: Callable[[], "Project | None"]) -> None:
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
        path = self.workspace and self.workspace.project.path.absolute()
        if str(path or "") != self.windowFilePath():
            self.setWindowFilePath(str(path or ""))
            self.setWindowTitle(f"{path.stem} – {APPLICATION}" if path else APPLICATION)
            if path:
                others = [other for other in settings.RECENT_PROJECTS.get() if other != str(path)]
                settings.RECENT_PROJECTS.set([str(path), *others][:_RECENT_PROJECTS])

    def _leave_project(self) -> bool:
        if workspace := self.workspace:
            if not workspace.model.save() and not self._rescue(workspace):
                return False
            self.workspace = None
            self.statusBar().clearMessage()
            self.panes.follow(None)
            workspace.finish()
            self._stack.removeWidget(workspace)
            workspace.deleteLater()
        return True

    def _rescue(self, workspace: "Workspace") -> bool:
        from .project.commands import save_as

        with reported(self):
            save_as(workspace)
        return workspace.model.is_saved or agree(
            self, tr("Your latest edits are not saved."), tr("Discard Them")
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._has_appeared:
            self._has_appeared = True
            QTimer.singleShot(0, self, self.appeared.emit)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files.dropped_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        files.take_drop(event, self, self.open_files)

    def closeEvent(self, event: QCloseEvent) -> None:
        settings.GEOMETRY.set(self.saveGeometry().toBase64().toStdString())
        event.setAccepted(self._leave_project())
        if event.isAccepted():
            self._notices.close()
