"""What the checks found, in a list below the grid."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from euramis_desk.translate.checks import Check, Finding

from ..widgets import STRETCH, across, button, counted, down, label, named

_DATA = Qt.ItemDataRole.UserRole
_HEIGHT = 190
_OF_ONE_SEGMENT = (Check.EMPTY, Check.TAGS, Check.NUMBERS, Check.GLOSSARY)


class FindingsPanel(QWidget):
    """Rows are known by their links, which outlast a merge or split above them."""

    chosen = Signal(int, bool)  # with the link, and whether the keyboard goes there too
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.summary = label()
        self.tree = named("Findings", QTreeWidget())
        self.tree.setHeaderHidden(True)
        self.tree.setUniformRowHeights(True)
        self._items: dict[int, list[tuple[Check, QTreeWidgetItem]]] = defaultdict(list)
        self.setLayout(down(across(self.summary, STRETCH, button("Close", self._close)), self.tree, margin=4))
        self.setFixedHeight(_HEIGHT)
        self.tree.currentItemChanged.connect(lambda item, _: self._choose(item, focus=False))
        self.tree.itemDoubleClicked.connect(lambda item, _: self._choose(item, focus=True))
        self.hide()

    def show_findings(self, findings: Sequence[Finding], links: Sequence[int]) -> None:
        self.tree.clear()
        self._items.clear()
        for check in sorted(Check, key=lambda check: check is Check.EMPTY):
            if own := [finding for finding in findings if finding.check is check]:
                group = QTreeWidgetItem(self.tree, [f"{check} ({len(own):,})"])
                for row, _, message in own:
                    item = QTreeWidgetItem(group, [f"Segment {row + 1}: {message}"])
                    item.setData(0, _DATA, links[row])
                    self._items[links[row]].append((check, item))
                group.setExpanded(check is not Check.EMPTY or len(own) == len(findings))
        self.summary.setText(f"{counted(len(findings), 'finding')}. Enter goes to one; F7 checks again.")
        self.show()
        self.tree.setFocus()
        self.tree.setCurrentIndex(self.tree.model().index(0, 0, self.tree.model().index(0, 0)))

    def strike_off(self, link: int, failing: Collection[Check]) -> None:
        """Show which of a segment's faults have been mended."""
        for check, item in self._items.get(link, ()):
            font = item.font(0)
            font.setStrikeOut(check in _OF_ONE_SEGMENT and check not in failing)
            item.setFont(0, font)

    def _choose(self, item: QTreeWidgetItem | None, *, focus: bool) -> None:
        if item is not None and item.data(0, _DATA) is not None:
            self.chosen.emit(item.data(0, _DATA), focus)

    def _close(self) -> None:
        self.hide()
        self.left.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key goes on to the grid."""
        if event.key() == Qt.Key.Key_Escape:
            self._close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.tree.currentItem(), focus=True)
