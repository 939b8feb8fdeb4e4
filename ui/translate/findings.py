"""What the checks found, in a list below the grid."""

from collections import Counter
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QObject, QSignalBlocker, Qt
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from euramis_desk.monitor import Monitor
from euramis_desk.project.edit import Place
from euramis_desk.translate.checks import Check, Finding, check_all
from euramis_desk.words import grouped, tr

from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.messages import keys_of, tell
from ..kit.table import FlatModel, Index, PlainTable, Role
from ..kit.widgets import across, button, down, label, named

if TYPE_CHECKING:
    from .view import TranslateView

_LINES = 11  # of text, which the panel is high
_OF_ONE_SEGMENT = {Check.EMPTY, Check.TAGS, Check.NUMBERS, Check.GLOSSARY}
_TITLES = {
    Check.TAGS: tr("Tags"),
    Check.NUMBERS: tr("Numbers"),
    Check.GLOSSARY: tr("Glossary"),
    Check.SAME_SOURCE: tr("Same source"),
    Check.REPEATED_TERM: tr("Repeated term"),
    Check.EMPTY: tr("Not translated"),
}


class _Findings(FlatModel):
    titles = (tr("Segment"), tr("Kind"), tr("Finding"))

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.shown: Sequence[Finding] = ()
        self.links: Sequence[int] = ()  # of the rows as they were checked; these outlast a merge or split
        self.mended: dict[int, set[Check]] = {}  # by link

    def row_count(self) -> int:
        return len(self.shown)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        row, check, message = self.shown[index.row()]
        if role == Role.DisplayRole:
            return (str(row + 1), _TITLES[check], message)[index.column()]
        if role == Role.FontRole and check in self.mended.get(self.links[row], ()):
            font = QFont()
            font.setStrikeOut(True)
            return font
        return f"<qt>{escape(message)}" if role == Role.ToolTipRole else None


class FindingsPanel(QWidget):
    def __init__(self, view: "TranslateView") -> None:
        super().__init__()
        self._view, self._model = view, _Findings(self)
        self._all: Sequence[Finding] = ()
        self.kind, self.table = named(tr("Findings to show"), QComboBox()), PlainTable(tr("Findings"))
        self._advice = label(muted=True)
        self._lay_out()
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.table.selectionModel().currentRowChanged.connect(lambda: self._go_there(focus=False))
        self.table.doubleClicked.connect(lambda: self._go_there(focus=True))
        view.changed.connect(self._strike_off)
        self.hide()

    def _lay_out(self) -> None:
        self.kind.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._advice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.table.setModel(self._model)
        self.table.setSelectionMode(PlainTable.SelectionMode.SingleSelection)
        self.table.setWordWrap(False)
        self.table.horizontalHeader().setStretchLastSection(True)
        metrics = self.fontMetrics()
        self.table.verticalHeader().setDefaultSectionSize(metrics.height() + 6)
        self.table.setColumnWidth(1, max(map(metrics.horizontalAdvance, _TITLES.values())) + 24)
        bar = across(self.kind, self._advice, button(tr("Close"), self._close))
        bar.setStretch(1, 1)
        self.setLayout(down(bar, self.table, margin=4))
        self.setFixedHeight(_LINES * metrics.lineSpacing() + 24)

    def check(self) -> None:
        view = self._view
        project, sides, finder = view.project, view.sides, view.shelf.terminology.finding(view.target)

        def work(monitor: Monitor) -> list[Finding]:
            findings = check_all(sides.of(project.rows()), finder(monitor), monitor)
            return [finding for check in Check for finding in findings if finding.check is check]

        self._all = wait_for(view, tr("Checking"), work)
        if not self._all:
            self._close()
            tell(view, tr("The checks found nothing."))
            return
        self._model.links, self._model.mended = project.overview.links(0).tolist(), {}
        self._advice.setText(
            tr("Enter goes to a finding; {keys} checks again.", keys=keys_of(view, "translate.check"))
        )
        self._offer_kinds()
        self.show()
        self._show_kind()
        self.table.setFocus()

    def _offer_kinds(self) -> None:
        with QSignalBlocker(self.kind):
            self.kind.clear()
            self.kind.addItem(f"{tr('All findings')} ({grouped(len(self._all))})", "")
            for check, count in Counter(finding.check for finding in self._all).items():
                self.kind.addItem(f"{_TITLES[check]} ({grouped(count)})", check.name)

    def _show_kind(self) -> None:
        wanted = Check.__members__.get(self.kind.currentData())
        self._model.beginResetModel()
        self._model.shown = [finding for finding in self._all if wanted in (None, finding.check)]
        self._model.endResetModel()
        self.table.go_to(0)

    def _strike_off(self) -> None:
        """Show which of the current segment's faults have been mended."""
        if not self.isHidden():
            view = self._view
            row = view.project.row(view.place.row)
            failing = (
                [Check.EMPTY] if row[view.target].is_empty else [one for one, _ in view.review(row).faults]
            )
            if (mended := _OF_ONE_SEGMENT.difference(failing)) != self._model.mended.get(row[0].link):
                self._model.mended[row[0].link] = mended
                self.table.viewport().update()

    def _go_there(self, *, focus: bool) -> None:
        if (index := self.table.currentIndex()).isValid():
            view, link = self._view, self._model.links[self._model.shown[index.row()].row]
            for row in np.flatnonzero(view.project.overview.links(0) == link)[:1].tolist():
                view.jump_to(row, focus=False)
                view.go_to(Place(row, view.target), focus=focus)

    def _close(self) -> None:
        self.hide()
        self._view.take_keyboard()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        (self.table if self.kind.hasFocus() else self.kind).setFocus()
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key goes on to the grid."""
        if event.key() == Qt.Key.Key_Escape:
            self._close()
        elif is_enter(event):
            self._go_there(focus=True)
