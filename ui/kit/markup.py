"""Users' text in Qt's rich text, where it must stay text."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QApplication, QFrame, QTextBrowser

from euramis_desk.text.tags import Tag, pieces

from . import theme


def text(tagged: str) -> str:
    parts = (muted(piece.label) if isinstance(piece, Tag) else escape(piece) for piece in pieces(tagged))
    return "".join(parts).replace("\n", "<br>")


def styled(html: str, style: str) -> str:
    return f'<span style="{style}">{html}</span>'


def _small() -> str:
    """Qt's own "small" is too small to read."""
    return f"font-size: {QApplication.font().pointSizeF() * 0.92:.1f}pt"


def muted(plain: str) -> str:
    return styled(escape(plain), f"color: {theme.colours().muted}; {_small()}")


def marked(tagged: str, spans: Iterable[tuple[int, int]], style: str) -> str:
    parts, done = [], 0
    for start, end in sorted(spans):
        parts += [text(tagged[done:start]), styled(text(tagged[max(start, done) : end]), style)]
        done = max(done, end)
    return "".join((*parts, text(tagged[done:])))


def link(title: str, action: str, number: int) -> str:
    return f'<a href="{action}:{number}" style="text-decoration: none; {_small()}">{escape(title)}</a>'


def action_of(url: QUrl) -> tuple[str, int]:
    return url.scheme(), int(url.path())


class Reader(QTextBrowser):
    """A pane of rich text whose links are actions."""

    def __init__(self, name: str) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(8)

    def say(self, hint: str) -> None:
        self.setHtml(styled(escape(hint), f"color: {theme.colours().muted}"))

    @staticmethod
    def passage(html: str) -> str:
        """In the font of the user's texts, a little smaller, as a pane is narrow."""
        font = theme.text_font()
        style = f"font-family: '{escape(font.family())}'; font-size: {font.pointSizeF() * 0.92:.1f}pt"
        return styled(html, f"{style}; white-space: pre-wrap")
