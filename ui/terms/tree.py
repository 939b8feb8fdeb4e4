"""The tree of repeated terms. Under each term hang the longer ones that include it."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from euramis_desk.phrases.repeats import Repeats, Term
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.words import grouped, tr

from ..kit import theme
from .translation_field import SEPARATOR, term_font

TERM, COUNT, TRANSLATION = range(3)

_BATCH = 100
_FARTHEST_KEPT = 1000  # a current term further down is not sought again
_TRANSLATION_SHARE = 0.33


class _Item(QTreeWidgetItem):
    def __init__(self, term: Term, is_last: bool) -> None:
        super().__init__([term.text, grouped(term.count)])
        self.term, self.is_last_made = term, is_last
        self.finder: TermFinder | None = None  # that its translation came from
        self.setToolTip(TERM, f"<qt>{escape(term.text)}")
        self.setTextAlignment(COUNT, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if term.included_in:
            self.setChildIndicatorPolicy(self.ChildIndicatorPolicy.ShowIndicator)


class TermTree(QTreeWidget):
    """Items are made and translated when they come into sight, as a long text has very many terms."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Repeated terms"))
        self.setHeaderLabels([tr("Term"), tr("Count"), tr("Translation")])
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        header = self.header()
        header.setFont(theme.scaled(self.font(), 1))
        self.setFont(term_font())
        header.setStretchLastSection(False)
        header.setSectionResizeMode(TERM, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(
            COUNT, max(header.sectionSizeHint(COUNT), self.fontMetrics().horizontalAdvance("00,000 "))
        )
        self.repeats: Repeats | None = None
        self._roots: Sequence[Term] = ()
        self._finder: TermFinder | None = None
        self.itemExpanded.connect(self._on_expanded)
        self.itemCollapsed.connect(self._fill_sight)
        self.verticalScrollBar().valueChanged.connect(self._fill_sight)

    @property
    def term(self) -> Term | None:
        item = self.currentItem()
        return item.term if isinstance(item, _Item) else None

    @property
    def translation(self) -> str:
        """That of the current term."""
        item = self.currentItem()
        return self._translated(item).text(TRANSLATION) if isinstance(item, _Item) else ""

    def show_terms(self, terms: Sequence[Term]) -> None:
        """The current term stays so, if it is still there."""
        former, self._roots = self.term, ()
        self.clear()
        self._roots = terms
        near = enumerate(terms[:_FARTHEST_KEPT])
        at = next((at for at, term in near if former and term.text == former.text), 0)
        self._add_below(self.invisibleRootItem(), at + _BATCH)
        if item := self.topLevelItem(at):
            self.setCurrentItem(item)
        self._fill_sight()

    def show_translations(self, finder: TermFinder) -> None:
        self._finder = finder
        self._fill_sight()

    def go_on(self) -> None:
        if (item := self.currentItem()) and (below := self.itemBelow(item)):
            self.setCurrentItem(below)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.header().resizeSection(TRANSLATION, round(_TRANSLATION_SHARE * event.size().width()))
        self._fill_sight()

    def _on_expanded(self, item: _Item) -> None:
        if not item.childCount():
            self._add_below(item, _BATCH)
        self._fill_sight()

    def _fill_sight(self) -> None:
        item = self.itemAt(0, 0) or self.topLevelItem(0)
        for _ in range(self.height() // self.fontMetrics().height() + 2):
            if not isinstance(item, _Item):
                break
            if self._translated(item).is_last_made:
                item.is_last_made = False
                self._add_below(item.parent() or self.invisibleRootItem(), _BATCH)
            item = self.itemBelow(item)

    def _add_below(self, parent: QTreeWidgetItem, most: int) -> None:
        terms = (
            self.repeats.wholes_of(parent.term) if self.repeats and isinstance(parent, _Item) else self._roots
        )
        more = terms[parent.childCount() :][:most]
        parent.addChildren([_Item(term, term is more[-1]) for term in more])

    def _translated(self, item: _Item) -> _Item:
        if self._finder and item.finder is not self._finder:
            item.finder, text = self._finder, SEPARATOR.join(self._finder.translations_of(item.term.text))
            item.setText(TRANSLATION, text)
            item.setToolTip(TRANSLATION, text and f"<qt>{escape(text)}")
        return item
