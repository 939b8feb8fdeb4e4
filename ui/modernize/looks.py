"""How precision looks: a wash of colour, and an underline that says the same without colour."""

from collections.abc import Mapping
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QTextCharFormat, QTextCursor, QTextDocument
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from euramis_desk.modernize.bands import BANDS, DIGITS, NEGLIGIBLE, Band, band_of, percent
from euramis_desk.words import tr

from ..kit import theme

RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_UNDERLINES = QTextCharFormat.UnderlineStyle


def look_of(precision: float) -> QTextCharFormat:
    return QTextCharFormat(band_looks(theme.colours())[band_of(precision)])


@cache
def band_looks(colours: theme.Colours) -> Mapping[Band, QTextCharFormat]:
    looks = [QTextCharFormat()]
    for wash, line, underline in (
        (colours.selected, colours.accent, _UNDERLINES.DotLine),
        (colours.caution_wash, colours.caution, _UNDERLINES.DashUnderline),
        (colours.trouble_wash, colours.trouble, _UNDERLINES.WaveUnderline),
    ):
        looks.append(look := QTextCharFormat())
        look.setBackground(QColor(wash))
        look.setUnderlineColor(QColor(line))
        look.setUnderlineStyle(underline)
    return dict(zip(BANDS, looks, strict=True))


def show_precision(item: QTreeWidgetItem, column: int, precision: float) -> None:
    precision = round(precision, DIGITS)  # as the sheet will show it
    item.setText(column, percent(precision))
    item.setTextAlignment(column, RIGHT)
    if precision >= NEGLIGIBLE:
        item.setBackground(column, look_of(precision).background())


class Legend(QWidget):
    """Painted from a text document, so that each band looks exactly as it does on the sheet."""

    def __init__(self) -> None:
        super().__init__()
        self._document = QTextDocument(self)
        self.setAccessibleName(tr("Legend"))
        self.setToolTip(tr("Estimated precision: the chance that the modern word is right"))

    def restyle(self) -> None:
        self._document.clear()
        self._document.setDefaultFont(self.font())
        cursor, tops = QTextCursor(self._document), (1.0, *(band.least for band in BANDS))
        for band, top in zip(BANDS, tops, strict=False):
            look = look_of(band.least)
            look.setForeground(QColor(theme.colours().text))
            cursor.insertText("   ", QTextCharFormat())
            cursor.insertText(f" {band.title} {100 * band.least:.0f}–{top:.0%} ", look)
        self.setAccessibleDescription(self._document.toPlainText())
        self.setFixedSize(self._document.size().toSize())
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._document.drawContents(painter)
