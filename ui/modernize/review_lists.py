"""The two lists of the review: the doubtful words, and the places of one of them."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeView, QTreeWidget, QTreeWidgetItem

from euramis_desk.modernize.doubts import Doubt
from euramis_desk.modernize.review import Occurrence

from .. import theme
from .alternatives import is_enter
from .looks import RIGHT, look_of, percent

Index = QModelIndex | QPersistentModelIndex
_ROLE = Qt.ItemDataRole
_TITLES = ("Places", "Old word", "Proposal", "Precision")


class _Doubts(QAbstractTableModel):
    """A book has thousands, and the list is renewed after every decision."""

    doubts: Sequence[Doubt] = ()

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.doubts)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(_TITLES)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        return _TITLES[section] if role == _ROLE.DisplayRole else None

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        doubt, column = self.doubts[index.row()], index.column()
        if role == _ROLE.DisplayRole:
            return (f"{len(doubt.places):,}  ", doubt.old, doubt.modern, percent(doubt.precision))[column]
        if column in (1, 2):
            return theme.text_font() if role == _ROLE.FontRole else None
        if role == _ROLE.BackgroundRole and column:
            return look_of(doubt.precision).background()
        return RIGHT if role == _ROLE.TextAlignmentRole else None


class DoubtList(QTreeView):
    def __init__(self) -> None:
        super().__init__(rootIsDecorated=False, uniformRowHeights=True)
        self.setAccessibleName("Doubtful words")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the arrow keys reach it from the field
        self._model = _Doubts(self)
        self.setModel(self._model)
        header = self.header()
        header.setStretchLastSection(False)
        for column in (1, 2):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        for column in (0, 3):
            header.resizeSection(column, header.sectionSizeHint(column))

    @property
    def doubts(self) -> Sequence[Doubt]:
        return self._model.doubts

    @property
    def current(self) -> Doubt | None:
        return self.doubts[self.currentIndex().row()] if self.currentIndex().isValid() else None

    def show_doubts(self, doubts: Sequence[Doubt], row: int) -> None:
        position = self.verticalScrollBar().value()
        self._model.beginResetModel()
        self._model.doubts = doubts
        self._model.endResetModel()
        self.verticalScrollBar().setValue(position)
        self.go_to(row)

    def go_to(self, row: int) -> None:
        self.setCurrentIndex(self._model.index(max(0, min(row, len(self.doubts) - 1)), 0))


class PlaceList(QTreeWidget):
    """Each place in its line of the transcription, with the word in the middle."""

    def __init__(self) -> None:
        super().__init__(columnCount=4)
        self.setRootIsDecorated(False)
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setAccessibleName("Places of the word")
        self.setAllColumnsShowFocus(True)
        self._places: Sequence[Occurrence] = ()
        self.header().setStretchLastSection(False)
        for column in (1, 3):
            self.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    @property
    def current(self) -> Occurrence:
        return self._places[max(self.currentIndex().row(), 0)]

    @property
    def ticked(self) -> list[Occurrence]:
        items = self.findItems("", Qt.MatchFlag.MatchContains)
        pairs = zip(self._places, items, strict=True)
        return [place for place, item in pairs if item.checkState(0) is Qt.CheckState.Checked]

    def show_places(self, places: Sequence[Occurrence]) -> None:
        self.clear()
        self._places = places
        font = theme.scaled(theme.text_font(), 0.92)
        bold, items = theme.scaled(font, 1, bold=True), []
        for place in places:
            where, old = place.folio or f"Row {place.row + 1}", " ".join(place.old.split())
            items.append(item := QTreeWidgetItem([where, place.before.rstrip(), old, place.after.lstrip()]))
            item.setCheckState(0, Qt.CheckState.Checked)
            item.setTextAlignment(1, RIGHT)
            item.setTextAlignment(2, Qt.AlignmentFlag.AlignCenter)
            for column in (1, 2, 3):
                item.setFont(column, bold if column == 2 else font)
        self.addTopLevelItems(items)
        self.selectionModel().setCurrentIndex(
            self.model().index(0, 0), QItemSelectionModel.SelectionFlag.NoUpdate
        )
        for column in (0, 2):
            self.resizeColumnToContents(column)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (item := self.currentItem()):
            is_ticked = item.checkState(0) is Qt.CheckState.Checked
            item.setCheckState(0, Qt.CheckState.Unchecked if is_ticked else Qt.CheckState.Checked)
        elif is_enter(event) or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        else:
            super().keyPressEvent(event)
