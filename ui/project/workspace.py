"""An open project: its views, of which one is in front, and what they share."""

from collections.abc import Mapping

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from euramis_desk.project.cells import Role
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.project import Project
from euramis_desk.storage.notices import Notice
from euramis_desk.words import tr

from ..align.view import AlignView
from ..kit.messages import tell
from ..kit.widgets import down
from ..memory.shelf import Shelf
from ..modernize.view import ModernizeView
from ..translate.view import TranslateView
from .find_bar import FindBar
from .model import ProjectModel
from .view import View

VIEWS: Mapping[str, type[View]] = {"align": AlignView, "modernize": ModernizeView, "translate": TranslateView}
_NEEDS = {"modernize": Role.MODERNIZATION, "translate": Role.TRANSLATION}


class Workspace(QWidget):
    changed = Signal()
    view_changed = Signal()
    menu_requested = Signal(QPoint)
    project_chosen = Signal(object)  # with the path of one that is to be opened instead

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.project = project
        self.model = ProjectModel(project, self)
        self.shelf = Shelf(self.model, self)
        self.find_bar = FindBar(lambda: self.view)
        self.view_name = ""
        self._views: dict[str, View] = {}
        self._stack = QStackedWidget()
        layout = down(self._stack, self.find_bar)
        layout.setSpacing(0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.model.edited.connect(self._follow)

    @property
    def view(self) -> View:
        return self._views[self.view_name]

    def offers(self, name: str) -> bool:
        """Whether the project has the columns that a view needs."""
        return name in VIEWS and (
            name not in _NEEDS or self.project.header.column_of(_NEEDS[name]) is not None
        )

    def resume(self) -> None:
        """Go to where the user left off."""
        name = self.model.recall("view")
        self.show_view(name if self.offers(name) else "align")

    def show_view(self, name: str) -> None:
        if self.view_name:
            self.view.leave()
        if name not in self._views:
            view = self._views[name] = VIEWS[name](self.model, self.shelf)
            view.changed.connect(self.changed)
            view.menu_requested.connect(self.menu_requested)
            self._stack.addWidget(view)
        self.view_name = name
        self.model.remember(view=name)
        self._stack.setCurrentWidget(self.view)
        self.view_changed.emit()
        self.view.enter(Place(*self.model.recall("place", (0, 0))))

    def undo(self) -> None:
        tell(self, tr("Undone: {edit}.", edit=self.project.undoable[-1].label))
        self.model.undo()

    def redo(self) -> None:
        tell(self, tr("Redone: {edit}.", edit=self.project.redoable[-1].label))
        self.model.redo()

    def follow_file(self, notice: Notice) -> None:
        self.shelf.follow_file(notice)
        self.changed.emit()

    def finish(self) -> None:
        for view in self._views.values():
            view.finish()
        self.shelf.close()
        self.model.close()

    def _follow(self, edit: Edit) -> None:
        if self.offers(self.view_name):
            self.view.follow(edit)
        else:  # adding its column was undone
            self.show_view("modernize" if self.offers("modernize") else "align")
        self.changed.emit()
