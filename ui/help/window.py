"""The help window, which stays open beside the work."""

from pathlib import PurePosixPath

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QPixmap, QTextCursor
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QTextBrowser, QWidget

from euramis_desk.words import tr

from ..kit import icons, theme
from ..kit.actions import Menus
from ..kit.widgets import Dialog, across, down, named
from . import keys, manual

KEYS = "keys"
_PICTURE_WIDTH = 640


class HelpWindow(Dialog):
    def __init__(self, parent: QWidget, menus: Menus) -> None:
        super().__init__(parent, tr("Help"))
        self._menus = menus
        self.search = named(tr("Search the manual"), QLineEdit(placeholderText=tr("Search the manual")))
        self.topics, self.text = named(tr("Topics"), QListWidget()), named(tr("Help"), _Browser())
        self.topics.setSpacing(2)
        self._titles = {KEYS: keys.TITLE, **{name: manual.title(name) for name in manual.CONTENTS}}
        for title in self._titles.values():
            QListWidgetItem(title, self.topics)
        for part in (self.search, self.topics):
            part.setFixedWidth(self.topics.sizeHintForColumn(0) + 24)
        self.fill(across(down(self.search, self.topics), self.text))
        self.resize(960, 620)
        self.topics.currentRowChanged.connect(self._on_topic)
        self.text.anchorClicked.connect(self._follow)
        self.search.textChanged.connect(self._narrow)
        self.search.returnPressed.connect(self._find_next)

    def show_page(self, name: str, anchor: str = "") -> None:
        self.topics.blockSignals(True)
        self.topics.setCurrentRow(list(self._titles).index(name) if name in self._titles else -1)
        self.topics.blockSignals(False)
        self.text.show_html(self._html(name))
        self.text.scrollToAnchor(anchor)

    def _html(self, name: str) -> str:
        return keys.page(self._menus) if name == KEYS else manual.page(name)

    def _on_topic(self, row: int) -> None:
        if row >= 0:
            self.show_page(list(self._titles)[row])
            self._find_next()

    def _follow(self, url: QUrl) -> None:
        name = PurePosixPath(url.path()).stem
        if not url.isRelative():
            QDesktopServices.openUrl(url)
        elif not name:
            self.text.scrollToAnchor(url.fragment())
        elif manual.exists(name):
            self.show_page(name, url.fragment())

    def _narrow(self, words: str) -> None:
        """List the pages that have the words, and show their first place."""
        texts = (keys.page(self._menus) if name == KEYS else manual.text(name) for name in self._titles)
        found = [words.lower() in text.lower() for text in texts]
        for row, is_found in enumerate(found):
            self.topics.item(row).setHidden(not is_found)
        if any(found) and not (self.topics.currentRow() >= 0 and found[self.topics.currentRow()]):
            self.topics.setCurrentRow(found.index(True))
        self.text.moveCursor(QTextCursor.MoveOperation.Start)
        self._find_next()

    def _find_next(self) -> None:
        if (words := self.search.text()) and not self.text.find(words):
            self.text.moveCursor(QTextCursor.MoveOperation.Start)
            self.text.find(words)


class _Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setFont(theme.scaled(self.font(), 1.1))
        self.document().setDocumentMargin(16)

    def show_html(self, html: str) -> None:
        colours = theme.colours()
        self.document().setDefaultStyleSheet(
            "h2 { margin-top: 20px; } p { margin-bottom: 10px; } li { margin-bottom: 4px; }"
            "table { border-collapse: collapse; }"
            f"td, th {{ padding: 4px 10px 4px 0; border-bottom: 1px solid {colours.line}; }}"
            "th { text-align: left; } pre { white-space: pre-wrap; }"
        )
        self.setHtml(html)

    def loadResource(self, kind: int, url: QUrl | str) -> QPixmap | QImage:
        url, ratio = QUrl(url), self.devicePixelRatio()
        if url.scheme() == "icon":
            return icons.pixmap(url.path(), f"#{url.fragment()}", 16, ratio)
        picture = QImage(manual.FOLDER / url.path())
        picture = picture.scaledToWidth(
            round(_PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation
        )
        picture.setDevicePixelRatio(ratio)
        return picture


def show_help(parent: QWidget, menus: Menus, page: str) -> None:
    window = parent.findChild(HelpWindow) or HelpWindow(parent, menus)
    window.show_page(page)
    window.show()
    window.activateWindow()
