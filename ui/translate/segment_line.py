"""The line about the current segment, below the grid."""

from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from euramis_desk.formats.inline import tags_of
from euramis_desk.words import tr

from ..kit.messages import keys_of
from .looks import looks_of

if TYPE_CHECKING:
    from .view import TranslateView


class SegmentLine(QLabel):
    """Always one line high, so that the rows above it stay still."""

    def __init__(self, view: "TranslateView") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.news, self._view = "", view
        self.setAccessibleName(tr("About this segment"))
        self.setContentsMargins(8, 3, 8, 3)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        view.changed.connect(self._follow)

    def _follow(self) -> None:
        view = self._view
        row = view.project.row(view.place.row)
        source, target = (row[column] for column in view.sides)
        looks = looks_of(target, int(view.status()[view.place.row]), view.review(row).faults)
        parts = [look.name for look in looks]
        if target.is_empty and tags_of(source.text):
            keys = keys_of(view, "translate.place_tag")
            parts.append(tr("{keys} places the next tag, or a pair around the selected words.", keys=keys))
        if (news := " ".join(" · ".join(parts).split())) != self.news:
            self.news = news
            self._fit()

    def _fit(self) -> None:
        room = self.contentsRect().width()
        self.setText(self.fontMetrics().elidedText(self.news, Qt.TextElideMode.ElideRight, room))
        self.setToolTip("" if self.text() == self.news else f"<qt>{escape(self.news)}</qt>")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
