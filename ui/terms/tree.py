"""The tree of repeated terms. Under each term hang the longer ones that include it."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QTreeWidgetItemIterator

from euramis_desk.phrases.repeats import Term
from euramis_desk.phrases.term_finder import TermFinder

from .. import markup

TERM, COUNT, TRANSLATION = range(3)

_BATCH = 200
_TRANSLATION_SHARE = 0.33


class TermItem(QTreeWidgetItem):
    def __init__(self, term: Term) -> None:
        super().__init__([term.text, f"{term.count:,}"])
        self.term = term
        self.setToolTip(TERM, f"<qt>{markup.text(term.text)}")
        self.setTextAlignment(COUNT, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if term.included_in:
            self.setChildIndicatorPolicy(self.ChildIndicatorPolicy.ShowIndicator)


class TermTree(QTreeWidget):
    """Items are made when they come into sight, as a long text has tens of thousands of terms."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Repeated terms")
        self.setHeaderLabels(["Term", "Count", "Translation"])
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(TERM, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(COUNT, QHeaderView.ResizeMode.ResizeToContents)
        self._terms: Sequence[Term] = ()
        self._finder: TermFinder | None = None
        self.itemExpanded.connect(self._add_children)
        self.verticalScrollBar().valueChanged.connect(self._on_scroll)

    @property
    def term(self) -> Term | None:
        item = self.currentItem()
        return item.term if isinstance(item, TermItem) else None

    def show_terms(self, terms: Sequence[Term]) -> None:
        """The current term stays so, if it is still there."""
        former, self._terms = self.term, ()
        self.clear()
        self._terms = terms
        at = next((at for at, term in enumerate(terms) if former and term.keys == former.keys), 0)
        self._add_more(at + _BATCH)
        if item := self.topLevelItem(at):
            self.setCurrentItem(item)

    def show_translations(self, finder: TermFinder) -> None:
        self._finder = finder
        for item in self._items():
            self._translate(item)

    def go_on(self) -> None:
        if (item := self.currentItem()) and (below := self.itemBelow(item)):
            self.setCurrentItem(below)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.header().resizeSection(TRANSLATION, round(_TRANSLATION_SHARE * event.size().width()))

    def _items(self) -> Iterator[TermItem]:
        walk = QTreeWidgetItemIterator(self)
        while isinstance(item := walk.value(), TermItem):
            yield item
            walk += 1

    def _translate(self, item: TermItem) -> TermItem:
        item.setText(
            TRANSLATION, "; ".join(self._finder.translations_of(item.term.text)) if self._finder else ""
        )
        item.setToolTip(TRANSLATION, item.text(TRANSLATION) and f"<qt>{markup.text(item.text(TRANSLATION))}")
        return item

    def _add_more(self, most: int) -> None:
        first = self.topLevelItemCount()
        self.addTopLevelItems([self._translate(TermItem(term)) for term in self._terms[first : first + most]])

    def _add_children(self, item: TermItem) -> None:
        if not item.childCount():
            item.addChildren([self._translate(TermItem(term)) for term in item.term.included_in])

    def _on_scroll(self, value: int) -> None:
        if value >= self.verticalScrollBar().maximum() - self.verticalScrollBar().pageStep():
            self._add_more(_BATCH)
