"""The pane that shows the folio's image from the user's folder."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QToolButton, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.project.paths import located
from euramis_desk.words import tr

from ..kit import files, theme
from ..kit.jobs import Worker
from ..kit.messages import keys_of, tell
from ..kit.widgets import across, down, label, named
from ..project.model import ProjectModel
from .images import image_of, read_sizes
from .picture import ZOOM_STEP, Picture


class Facsimile(QWidget):
    left = Signal()  # the keyboard belongs in the text again

    def __init__(self, model: ProjectModel, parent: QWidget) -> None:
        super().__init__(parent)
        self._model, self._folio = model, ""
        self.worker = Worker(self)
        self.picture, self.caption, self.notice = Picture(), label(muted=True), label(muted=True, wrap=True)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.notice.setMargin(16)
        self._icons: dict[QToolButton, str] = {}
        self._stack = QStackedWidget()
        self._lay_out()
        self.setVisible(bool(model.recall("facsimile")))

    def _lay_out(self) -> None:
        for widget in (self.caption, self.notice):
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._stack.addWidget(self.notice)
        self._stack.addWidget(self.picture)
        bar = across(
            self.caption,
            self._tool(
                tr("Zoom out (-)"), "magnify-minus-outline", partial(self.picture.zoom_by, 1 / ZOOM_STEP)
            ),
            self._tool(tr("Zoom in (+)"), "magnify-plus-outline", partial(self.picture.zoom_by, ZOOM_STEP)),
            self._tool(tr("Whole page (0)"), "fit-to-page-outline", self.picture.fit),
            self._tool(tr("Choose the folder of images"), "folder-image", self.choose_folder),
        )
        bar.setStretch(0, 1)
        bar.setContentsMargins(8, 0, 0, 0)
        layout = down(bar, self._stack)
        layout.setSpacing(2)
        self.setLayout(layout)

    def _tool(self, name: str, icon: str, action: Callable[[], object]) -> QToolButton:
        tool = named(name, QToolButton(autoRaise=True))
        tool.setToolTip(name)
        tool.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        tool.clicked.connect(lambda: action())
        self._icons[tool] = icon
        return tool

    def restyle(self) -> None:
        for tool, icon in self._icons.items():
            tool.setIcon(theme.icon(icon))

    def toggle(self) -> None:
        if self._model.recall("images"):
            self._set_open(self.isHidden())
        else:
            self.choose_folder()

    def choose_folder(self) -> None:
        if folder := files.choose_folder(self.window(), tr("Folder of Facsimile Images")):
            self._model.remember(images=str(folder.absolute()))
            self._set_open(True)

    def toggle_keyboard(self) -> None:
        if self.picture.hasFocus():
            self.left.emit()
        elif self.picture.isVisible():
            self.picture.setFocus()
            tell(
                self,
                tr("The arrow keys move the image, + and - zoom, 0 shows the whole page. Esc goes back."),
            )

    def show_folio(self, folio: str) -> None:
        if folio != self._folio or not folio:
            self._folio = folio
            self._load()

    def _set_open(self, is_open: bool) -> None:
        self._model.remember(facsimile=is_open)
        self.setVisible(is_open)
        self._load()
        self.left.emit()

    def _load(self) -> None:
        if not self.isHidden() and (folder := located(self._model.recall("images"), self._model.project)):
            work = partial(_look_up, self._folio, folder)
            self.worker.submit(work, lambda found: self._show(*found), "image")

    def _show(self, text: str, sizes: list[QImage]) -> None:
        self.caption.setText(text if sizes else "")
        self.notice.setText("" if sizes else text or self._advice())
        if not sizes and self.picture.hasFocus():
            self.left.emit()
        self._stack.setCurrentWidget(self.picture if sizes else self.notice)
        if sizes:
            self.picture.show_image(sizes)

    def _advice(self) -> str:
        return tr(
            "These rows have no folio. Edit the first ({keys}) and begin it with a mark such as [12r].",
            keys=keys_of(self, "modernize.edit_row"),
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key that was meant for the image goes on to correct a word."""
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()


def _look_up(folio: str, folder: Path, _: Monitor) -> tuple[str, list[QImage]]:
    """The file's name and its image, or why a folio has none."""
    if not folio:
        return "", []
    try:
        path = image_of(folio, folder)
        return path.name, read_sizes(path)
    except DeskError as error:
        return str(error), []
