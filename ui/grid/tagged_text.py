"""Tagged text in a Qt document, where a tag is one small picture and positions count UTF-16 units."""

import re
from collections.abc import Iterator
from html import escape
from math import ceil

from PySide6.QtCore import QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QImage,
    QPainter,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextImageFormat,
)

from euramis_desk.text.tags import TAG, Tag, pieces
from euramis_desk.words import tr

from ..kit import theme

_TAG_PROPERTY = QTextFormat.Property.UserProperty.value
_PICTURE = "\ufffc"
_PARAGRAPH = "\u2029"
_UNEVEN = re.compile(f"{TAG.pattern}|[\\U00010000-\\U0010ffff]")  # not one position for each character
_MEANINGS = {"fnote": tr("footnote"), "lb": tr("line break"), "pb": tr("page break")}


def insert(cursor: QTextCursor, text: str, look: QTextCharFormat | None = None) -> None:
    for piece in pieces(text):
        if isinstance(piece, Tag):
            cursor.insertImage(_picture(cursor.document(), piece))
        else:
            cursor.insertText(piece, look or QTextCharFormat())


def text_of(document: QTextDocument) -> str:
    # toPlainText would turn no-break spaces into ordinary ones.
    raw = document.toRawText()
    return "".join(_pieces_of(document)) if _PICTURE in raw else raw.replace(_PARAGRAPH, "\n")


def position_of(text: str, offset: int) -> int:
    """Where an offset into tagged text lies in its document."""
    return len(TAG.sub(_PICTURE, text[:offset]).encode("utf-16-le", "surrogatepass")) // 2


def offset_of(text: str, position: int) -> int:
    offset = position
    for found in _UNEVEN.finditer(text):
        if found.start() >= offset:
            break
        offset = max(found.end(), offset + len(found[0]) - (2 if len(found[0]) == 1 else 1))
    return min(offset, len(text))


def _pieces_of(document: QTextDocument) -> Iterator[str]:
    block = document.begin()
    while block.isValid():
        if block.position():
            yield "\n"
        runs = block.begin()
        while not runs.atEnd():
            text, look = runs.fragment().text(), runs.fragment().charFormat()
            runs += 1
            yield text.replace(_PICTURE, look.stringProperty(_TAG_PROPERTY)) if look.isImageFormat() else text
        block = block.next()


def _picture(document: QTextDocument, tag: Tag) -> QTextImageFormat:
    image = _chip(tag.label, theme.scaled(document.defaultFont(), 0.72))
    name = f"tag:{tag.kind.name}{tag.number}"
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
    picture = QTextImageFormat()
    picture.setName(name)
    picture.setWidth(image.deviceIndependentSize().width())
    picture.setHeight(image.deviceIndependentSize().height())
    picture.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignMiddle)
    picture.setToolTip(
        f"<qt>{escape(_MEANINGS.get(tag.meaning, tag.meaning) or tag.code[:200] or tr('tag'))}</qt>"
    )
    picture.setProperty(_TAG_PROPERTY, str(tag))
    return picture


def _chip(text: str, font: QFont) -> QImage:
    metrics = QFontMetricsF(font)
    size = QSizeF(ceil(metrics.horizontalAdvance(text)) + 6, ceil(metrics.height()))
    # Qt scales a picture in a text without smoothing it, so it is drawn for the screen's own pixels.
    sharpness = max((screen.devicePixelRatio() for screen in QGuiApplication.screens()), default=1)
    image = QImage((size * sharpness).toSize(), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(sharpness)
    image.fill(Qt.GlobalColor.transparent)
    area = QRectF(1, 0, size.width() - 2, size.height())
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.colours().line))
        painter.drawRoundedRect(area, 3, 3)
        painter.setFont(font)
        painter.setPen(QColor(theme.colours().text))
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
    return image
