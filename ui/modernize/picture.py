"""An image to zoom and pan, by mouse or by keys."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QImage, QKeyEvent, QMouseEvent, QPixmap, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView

from euramis_desk.words import tr

ZOOM_STEP = 1.25
_MOST_ZOOM = 8.0
_WHEEL_NOTCH = 120


class Picture(QGraphicsView):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Facsimile"))
        self.setScene(QGraphicsScene(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # dragging leaves the keyboard in the text
        self._item = self.scene().addPixmap(QPixmap())
        self._item.setTransformationMode(Qt.TransformationMode.SmoothTransformation)
        self._sizes: list[QPixmap] = []
        self._fitted = True

    @property
    def zoom(self) -> float:
        return self.transform().m11()

    def show_image(self, sizes: Sequence[QImage]) -> None:
        """The zoom stays as it is from page to page, and reading begins at the top."""
        self._sizes = [QPixmap.fromImage(image) for image in sizes]
        self.setSceneRect(QRectF(sizes[0].rect()))
        self._zoom_to(0 if self._fitted else self.zoom)
        self.verticalScrollBar().setValue(0)

    def fit(self) -> None:
        self._zoom_to(0)

    def zoom_by(self, factor: float, around: QPoint | None = None) -> None:
        point = self.viewport().rect().center() if around is None else around
        target = self.mapToScene(point)
        self._zoom_to(self.zoom * factor)
        drift = self.mapFromScene(target) - point
        for bar, by in ((self.horizontalScrollBar(), drift.x()), (self.verticalScrollBar(), drift.y())):
            bar.setValue(bar.value() + by)

    def _zoom_to(self, zoom: float) -> None:
        """No smaller than the whole page."""
        if not self._sizes:
            return
        whole, room = self._sizes[0], self.maximumViewportSize()
        least = min(max(room.width() - 2, 1) / whole.width(), max(room.height() - 2, 1) / whole.height())
        zoom = max(least, min(zoom, _MOST_ZOOM))
        self._fitted = zoom == least
        needed = whole.width() * zoom * self.devicePixelRatioF()
        shown = next((size for size in reversed(self._sizes) if size.width() >= needed), whole)
        self._item.setPixmap(shown)
        self._item.setScale(whole.width() / shown.width())
        self.setTransform(QTransform.fromScale(zoom, zoom))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._fitted:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / _WHEEL_NOTCH), event.position().toPoint())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._fitted:
            self.zoom_by(3, event.position().toPoint())
        else:
            self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() in ("+", "=", "-"):
            self.zoom_by(1 / ZOOM_STEP if event.text() == "-" else ZOOM_STEP)
        elif event.text() == "0":
            self.fit()
        else:
            super().keyPressEvent(event)
