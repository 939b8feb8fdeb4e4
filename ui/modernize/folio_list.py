"""The list of folios beside the sheet."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidget, QTreeWidgetItem

from .folios import Folio
from .looks import RIGHT


class FolioList(QTreeWidget):
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Folios")
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self._pages: Sequence[Folio] = ()
        self.setHeaderLabels(["Folio", "To check"])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Page Up and Page Down turn the folios
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("Rows 1001–1040   To check"))
        self.itemClicked.connect(lambda item: self.chosen.emit(self.indexOfTopLevelItem(item)))

    def show_pages(self, pages: Sequence[Folio], current: int) -> None:
        if len(pages) != len(self._pages):
            self.clear()
            self._pages = ()
            self.addTopLevelItems([QTreeWidgetItem() for _ in pages])
        for number, page in enumerate(pages):
            if (not self._pages or page != self._pages[number]) and (item := self.topLevelItem(number)):
                item.setText(0, page.name)
                item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 8))
                item.setText(1, str(page.doubtful) if page.doubtful else "✓")
                item.setTextAlignment(1, RIGHT)
        self._pages = pages
        self.setCurrentIndex(self.model().index(current, 0))
