"""The lines under terms and misspelt words."""

from enum import IntEnum
from typing import NamedTuple

from PySide6.QtGui import QColor, QTextCharFormat

from ..kit import theme


class Stroke(IntEnum):
    """A later one is drawn over an earlier one."""

    DASHED = 0
    SOLID = 1
    WAVY = 2

    def look(self) -> QTextCharFormat:
        styles, colours, look = QTextCharFormat.UnderlineStyle, theme.colours(), QTextCharFormat()
        look.setUnderlineStyle((styles.DashUnderline, styles.SingleUnderline, styles.WaveUnderline)[self])
        look.setUnderlineColor(QColor((colours.muted, colours.accent, colours.trouble)[self]))
        return look


class Underline(NamedTuple):
    start: int
    end: int
    stroke: Stroke
