"""The two lists of the review: the doubtful words, and the places of one of them."""

from collections.abc import Sequence

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from euramis_desk.modernize.bands import percent
from euramis_desk.modernize.book import At, Book
from euramis_desk.modernize.doubts import Doubt, Occurrence, Passage, passage_of
from euramis_desk.words import grouped, tr

from ..kit import theme
from ..kit.keyboard import is_enter
from ..kit.table import LEFT, FlatModel, Index, Role
from .looks import RIGHT, look_of
from .pieces import WordTable

_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


class _Doubts(FlatModel):
    titles = tr("Places"), tr("Old word"), tr("Proposal"), tr("Precision")
    doubts: Sequence[Doubt] = ()

    def row_count(self) -> int:
        return len(self.doubts)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        doubt, column = self.doubts[index.row()], index.column()
        if role == Role.DisplayRole:
            return (grouped(len(doubt.places)), doubt.old, doubt.modern, percent(doubt.precision))[column]
        if column in (1, 2):
            return theme.text_font() if role == Role.FontRole else None
        if role == Role.BackgroundRole and column:
            return look_of(doubt.precision).background()
        return Qt.AlignmentFlag.AlignCenter if role == Role.TextAlignmentRole else None


class DoubtList(WordTable):
    def __init__(self) -> None:
        self._model = _Doubts()
        super().__init__(tr("Doubtful words"), self._model, stretched=(1, 2))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the arrow keys reach it from the field
        self.say(tr("No word is left to check."))
        for column in (0, 3):
            self.setColumnWidth(column, self.horizontalHeader().sectionSizeHint(column))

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


class _Places(FlatModel):
    """A common word has thousands, so only those that come into sight are read."""

    titles = tr("Folio"), tr("Before"), tr("Old word"), tr("After")

    def __init__(self, book: Book) -> None:
        super().__init__()
        self.places: Sequence[Occurrence] = ()
        self.unticked: set[int] = set()
        self.font = theme.scaled(theme.text_font(), 0.92)
        self.bold = theme.scaled(self.font, 1, bold=True)
        self._book = book
        self._passages: dict[At, Passage] = {}

    def row_count(self) -> int:
        return len(self.places)

    def text(self, row: int, column: int) -> str:
        if (at := self.places[row].at) not in self._passages:
            self._passages[at] = passage_of(self._book, at)
        return self._passages[at][column] or ("" if column else tr("Row {row}", row=at[0] + 1))

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        row, column = index.row(), index.column()
        if role == Role.DisplayRole:
            return self.text(row, column)
        if not column:
            return _TICKS[row not in self.unticked] if role == Role.CheckStateRole else None
        if role == Role.FontRole:
            return self.bold if column == 2 else self.font
        return (
            (RIGHT, Qt.AlignmentFlag.AlignCenter, LEFT)[column - 1]
            if role == Role.TextAlignmentRole
            else None
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        """The tick is all that can change."""
        self.unticked ^= {index.row()}
        self.dataChanged.emit(index, index)
        return True


class _EndKeeper(QStyledItemDelegate):
    """What is nearest to the word matters most."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideLeft


class PlaceList(WordTable):
    """Each place in its line of the transcription, with the word in the middle."""

    def __init__(self, book: Book) -> None:
        self._model = _Places(book)
        super().__init__(tr("Places of the word"), self._model, stretched=(1, 3))
        self.setItemDelegateForColumn(1, _EndKeeper(self))
        self.horizontalHeader().hide()

    @property
    def current(self) -> Occurrence:
        return self._model.places[max(self.currentIndex().row(), 0)]

    @property
    def ticked(self) -> list[Occurrence]:
        return [place for row, place in enumerate(self._model.places) if row not in self._model.unticked]

    def show_places(self, places: Sequence[Occurrence]) -> None:
        model = self._model
        model.beginResetModel()
        model.places, model.unticked = places, set()
        model.endResetModel()
        self.selectionModel().setCurrentIndex(model.index(0, 0), QItemSelectionModel.SelectionFlag.NoUpdate)
        if places:
            for column, font, room in ((0, self.font(), 48), (2, model.bold, 24)):
                texts = (model.text(row, column) for row in (0, len(places) - 1))
                self.setColumnWidth(column, max(map(QFontMetrics(font).horizontalAdvance, texts)) + room)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._model.setData(self.currentIndex().siblingAtColumn(0), None)
        elif event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):  # a table would stay in its row
            self.go_to(0 if event.key() == Qt.Key.Key_Home else len(self._model.places))
        elif is_enter(event) or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        else:
            super().keyPressEvent(event)
