"""A page as a table in a text document: a row's number, its transcription and its modern spelling."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextLength,
    QTextTableCellFormat,
    QTextTableFormat,
)

from euramis_desk.modernize.bands import BANDS, SURE, band_of
from euramis_desk.modernize.book import At
from euramis_desk.modernize.rewording import text_of
from euramis_desk.project.cells import Cell, Status, Word
from euramis_desk.text.tags import plain

from ..grid import tagged_text
from ..kit import theme
from .looks import band_looks

NUMBER, OLD, MODERN = range(3)
Pair = tuple[Cell, Cell]

_PADDING = 8


class Spot(NamedTuple):
    """A word on the sheet, with the positions of its two forms in the document."""

    row: int
    number: int
    word: Word
    text: str
    old: range  # empty where the transcription has changed since
    modern: range

    @property
    def at(self) -> At:
        return self.row, self.number


class Table:
    """Fills an empty document."""

    def __init__(
        self, document: QTextDocument, rows: range, pairs: Sequence[Pair], number_font: QFont
    ) -> None:
        self.rows, self._pairs, self._number_font = rows, list(pairs), number_font
        self._spots: dict[int, list[Spot]] = {}
        self._cursor = cursor = QTextCursor(document)
        cursor.beginEditBlock()
        hairline = QTextCharFormat()  # Qt keeps an empty paragraph before a table
        hairline.setFontPointSize(1)
        widest = QFontMetrics(number_font).horizontalAdvance(f"{max(rows.stop, 99)} ✓") + 2
        self._table, ruled = cursor.insertTable(len(rows), 3, _table_format(widest)), _cell_format()
        QTextCursor(document).setBlockCharFormat(hairline)
        for line in range(len(rows)):
            for column in (NUMBER, OLD, MODERN):
                self._table.cellAt(line, column).setFormat(ruled)
            self._write(line)
        cursor.endEditBlock()

    def update(self, pairs: Sequence[Pair]) -> None:
        """Write again those rows that have changed."""
        former, self._pairs, self._spots = self._pairs, list(pairs), {}
        self._cursor.beginEditBlock()
        for line, (was, now) in enumerate(zip(former, pairs, strict=True)):
            if was != now:
                self._write(line)
        self._cursor.endEditBlock()

    def start_of(self, row: int, column: int) -> int:
        return self._table.cellAt(row - self.rows.start, column).firstPosition()

    def spots_in(self, row: int) -> list[Spot]:
        if row not in self._spots:
            old, modern = self._pairs[row - self.rows.start]
            olds = _Positions(old.text, self.start_of(row, OLD))
            moderns = _Positions(modern.text, self.start_of(row, MODERN))
            self._spots[row] = [
                Spot(
                    row,
                    number,
                    word,
                    text_of(modern, word),
                    olds.of_old(word),
                    moderns.of(word.start, word.end),
                )
                for number, word in enumerate(modern.words)
            ]
        return self._spots[row]

    def spot_at(self, position: int) -> Spot | None:
        cell = self._table.cellAt(position)
        spots = self.spots_in(self.rows.start + cell.row()) if cell.isValid() else ()
        return next((spot for spot in spots if position in spot.old or position in spot.modern), None)

    def _write(self, line: int) -> None:
        (old, modern), colours = self._pairs[line], theme.colours()
        is_confirmed, number = modern.status is Status.CONFIRMED, QTextCharFormat()
        number.setFont(self._number_font)
        number.setForeground(QColor(colours.good if is_confirmed else colours.muted))
        self._emptied(line, NUMBER).insertText(f"{self.rows[line] + 1}{' ✓' if is_confirmed else ''}", number)
        tagged_text.insert(self._emptied(line, OLD), old.text)
        cursor, done = self._emptied(line, MODERN), 0
        insert = (
            cursor.insertText if plain(modern.text) == modern.text else partial(tagged_text.insert, cursor)
        )
        looks = band_looks(colours)
        for word in () if is_confirmed else modern.words:
            if word.precision < SURE:
                insert(modern.text[done : word.start], looks[BANDS[0]])
                insert(text_of(modern, word), looks[band_of(word.precision)])
                done = word.end
        insert(modern.text[done:], looks[BANDS[0]])

    def _emptied(self, line: int, column: int) -> QTextCursor:
        cell = self._table.cellAt(line, column)
        self._cursor.setPosition(cell.firstPosition())
        self._cursor.setPosition(cell.lastPosition(), QTextCursor.MoveMode.KeepAnchor)
        self._cursor.removeSelectedText()
        return self._cursor


class _Positions:
    """Where the stretches of a cell's text lie in the document."""

    def __init__(self, text: str, first: int) -> None:
        self._text, self._first = text, first
        self._is_even = tagged_text.position_of(text, len(text)) == len(text) and plain(text) == text

    def of(self, start: int, end: int) -> range:
        if not self._is_even:
            start, end = (tagged_text.position_of(self._text, offset) for offset in (start, end))
        return range(self._first + start, self._first + end)

    def of_old(self, word: Word) -> range:
        is_there = self._text.startswith(word.old, word.old_start)
        return self.of(word.old_start, word.old_start + len(word.old)) if is_there else range(0)


def _table_format(number_width: int) -> QTextTableFormat:
    table = QTextTableFormat()
    table.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    half = QTextLength(QTextLength.Type.PercentageLength, 50)
    numbers = QTextLength(QTextLength.Type.FixedLength, number_width + 2 * _PADDING)
    table.setColumnWidthConstraints([numbers, half, half])
    table.setBorderCollapse(True)
    table.setBorder(0)
    table.setCellSpacing(0)
    table.setCellPadding(_PADDING)
    return table


def _cell_format() -> QTextTableCellFormat:
    cell = QTextTableCellFormat()
    cell.setBottomBorder(1)
    cell.setBottomBorderStyle(QTextTableFormat.BorderStyle.BorderStyle_Solid)
    cell.setBottomBorderBrush(QColor(theme.colours().line))
    return cell
