"""The pane that shows every earlier translation of some words."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.memory.lookup import Hit, Side

from .. import markup, theme
from ..widgets import across, choice_box, counted, down, named
from .matches import provenance

FIRST_HITS = 50
_HINT = (
    "Select words and press Ctrl+K, or type them above, to see how they were translated. "
    "* stands for any letters."
)


class ConcordancePane(QWidget):
    asked = Signal(str, Side, int)  # with the most hits wanted
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.words = named("Words to look for", QLineEdit(placeholderText="Words to look for"))
        self.side = choice_box(
            "Side to search", [(Side.SOURCE, "in sources"), (Side.TARGET, "in translations")]
        )
        self.results = markup.Reader("Concordance")
        self.setLayout(down(across(self.words, self.side, margin=4), self.results))
        self.words.returnPressed.connect(self.search)
        self.side.activated.connect(lambda: self.search())
        self.results.anchorClicked.connect(self._show_more)
        self.clear()

    def clear(self) -> None:
        self.words.clear()
        self.results.say(_HINT)

    def look_for(self, words: str, side: Side) -> None:
        self.words.setText(words)
        self.side.setCurrentIndex(self.side.findData(side))
        self.search()

    def search(self, limit: int = FIRST_HITS) -> None:
        if self.words.text().strip():
            self.asked.emit(self.words.text(), Side(self.side.currentData()), limit)
        else:
            self.clear()

    def show_hits(self, hits: Sequence[Hit], limit: int) -> None:
        """`hits` holds one more than `limit` where there are more."""
        if not hits:
            self.results.say(f"No unit has “{self.words.text()}”.")
            return
        bar = self.results.verticalScrollBar()
        position = bar.value() if limit > FIRST_HITS else 0
        more = markup.link("Show more", "more", 4 * limit) if len(hits) > limit else ""
        count = markup.muted(f"The first {limit:,} hits" if more else counted(len(hits), "hit"))
        entries = "".join(self._entry(*numbered) for numbered in enumerate(hits[:limit]))
        table = f'<table width="100%" cellspacing="0" cellpadding="4">{entries}</table>'
        self.results.setHtml(f"<p>{count} &nbsp;{more}</p>{table}<p>{more}</p>")
        bar.setValue(position)

    def _show_more(self, url: QUrl) -> None:
        self.search(markup.action_of(url)[1])

    def _entry(self, number: int, hit: Hit) -> str:
        found = f"background-color: {theme.colours().caution_wash}; font-weight: bold"
        source = markup.marked(hit.source, hit.spans if hit.side is Side.SOURCE else (), found)
        target = markup.marked(hit.target, hit.spans if hit.side is Side.TARGET else (), found)
        shade = f' bgcolor="{theme.colours().window}"' if number % 2 == 0 else ""
        sides = "".join(f'<td width="50%">{self.results.passage(side)}</td>' for side in (source, target))
        about = f'<td colspan="2">{provenance(hit.memory.name, hit.attributes)}</td>'
        return f"<tr{shade}>{sides}</tr><tr{shade}>{about}</tr>"

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)
