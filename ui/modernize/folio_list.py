"""The list of folios beside the sheet."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidget, QTreeWidgetItem

from euramis_desk.words import grouped, tr

from .folios import Folio
from .looks import RIGHT

_WIDEST = 160  # pixels, for a name


class FolioList(QTreeWidget):
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Folios"))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self._pages: Sequence[Folio] = ()
        self.setHeaderLabels([tr("Folio"), tr("To check")])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Fixed)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Page Up and Page Down turn the folios
        self.itemClicked.connect(lambda item: self.chosen.emit(self.indexOfTopLevelItem(item)))

    def show_pages(self, pages: Sequence[Folio]) -> None:
        if len(pages) != len(self._pages):
            self.clear()
            self._pages = ()
            self._fit(pages)
            self.addTopLevelItems([QTreeWidgetItem() for _ in pages])
        for number, page in enumerate(pages):
            if (not self._pages or page != self._pages[number]) and (item := self.topLevelItem(number)):
                item.setText(0, page.name)
                item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 8))
                item.setText(1, grouped(page.doubtful) if page.doubtful else "✓")
                item.setTextAlignment(1, RIGHT)
        self._pages = pages

    def mark(self, page: int) -> None:
        self.setCurrentIndex(self.model().index(page, 0))

    def _fit(self, pages: Sequence[Folio]) -> None:
        longest, header = max((page.name for page in pages), key=len, default=""), self.header()
        names = max(
            header.sectionSizeHint(0), min(self.fontMetrics().horizontalAdvance(longest) + 12, _WIDEST)
        )
        header.resizeSection(1, header.sectionSizeHint(1))
        self.setFixedWidth(names + header.sectionSize(1) + self.verticalScrollBar().sizeHint().width() + 8)
