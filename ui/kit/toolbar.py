"""The toolbar, whose buttons give up their titles where there is no room for them."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QToolBar

from euramis_desk.words import tr

_ICON = QSize(20, 20)


class ToolBar(QToolBar):
    def __init__(self) -> None:
        super().__init__(tr("Tools"), movable=False, iconSize=_ICON)
        self.titled: set[QAction] = set()
        self.setObjectName("tools")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)

    def fit(self) -> None:
        """Drop titles from the right until all buttons are in sight."""
        for action in self.actions():
            _show_title(action, action in self.titled)
        for action in reversed(self.actions()):
            if self.sizeHint().width() <= self.window().width():
                break
            _show_title(action, False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.fit()


def _show_title(action: QAction, shown: bool) -> None:
    action.setPriority(QAction.Priority.NormalPriority if shown else QAction.Priority.LowPriority)
