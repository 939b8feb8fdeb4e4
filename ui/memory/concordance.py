"""The pane that shows every earlier translation of some words."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtCore import Qt, QTimer, QUrl, Signal
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QWidget

from euramis_desk.memory.lookup import Side
from euramis_desk.translate.term_search import search
from euramis_desk.words import tr

from ..kit import markup
from ..kit.messages import keys_of, reported
from ..kit.widgets import across, choice_box, down, search_field
from ..project.view import View
from ..terms.entry_dialog import EntryDialog
from .hits import HitList

FIRST_HITS = 100
_MORE = 4  # times as many
_ROWS_AT_ONCE = 12  # Qt lays out a table whole, and hundreds of rows would take seconds
_PATIENCE_MILLISECONDS = 250


class ConcordancePane(QWidget):
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.words = search_field(tr("Words to look for"))
        sides = [(Side.SOURCE, tr("In sources")), (Side.TARGET, tr("In translations"))]
        self.side = choice_box(tr("Side to search"), sides)
        self.results = markup.Reader(tr("Concordance"))
        self.results.document().setUndoRedoEnabled(False)
        self._view: View | None = None
        self._asked = ""
        self._hits: HitList | None = None
        self._undrawn: Iterator[str] = iter(())
        self._waiting = QTimer(self, interval=_PATIENCE_MILLISECONDS)  # a quick search is not worth a word
        self._drawing = QTimer(self, singleShot=True)
        layout = down(across(self.words, self.side, margin=4), self.results)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.setFocusProxy(self.words)

        self.words.returnPressed.connect(self.search)
        self.words.textChanged.connect(lambda text: None if text else self.search())
        self.side.activated.connect(lambda: self.search())
        self.results.anchorClicked.connect(self._on_link)
        self._waiting.timeout.connect(self._say_activity)
        self._drawing.timeout.connect(self._draw_more)
        bar = self.results.verticalScrollBar()
        for signal in (bar.valueChanged, bar.rangeChanged):
            signal.connect(lambda *_: self._drawing.start())

    def follow(self, view: View | None) -> None:
        """The hits stay from one view of a project to the next."""
        self._view = view
        if view is None:
            self.words.clear()
        self.draw()

    def search_selection(self) -> bool:
        """False if no words are selected."""
        if not ((view := self._view) and (words := view.selected_text().strip())):
            return False
        is_target = view.place.column == view.shelf.target_column(view.place.column)
        self.words.setText(words)
        self.side.setCurrentIndex(self.side.findData(Side.TARGET if is_target else Side.SOURCE))
        self.search()
        return True

    def search(self, limit: int = FIRST_HITS) -> None:
        self._asked = words = self.words.text().strip()
        if not (words and (view := self._view)):
            self._show(None)
            return
        shelf, column, side = view.shelf, view.place.column, Side(self.side.currentData())
        pair, respelling = shelf.pair(column), shelf.terminology.respelling
        self._waiting.start()
        shelf.ask(
            column,
            lambda lookup, job: search(
                lookup, pair, words, side=side, limit=limit, respelling=respelling, monitor=job
            ),
            lambda found: self._on_found(HitList(words, found, pair)),
            "concordance",
            failed=self._on_failure,
        )

    def draw(self) -> None:
        if self._hits and self._hits.found.hits:
            self._undrawn = self._hits.rows()
            self.results.setHtml(self._hits.heading())
            self._draw_more()
        elif self._hits:
            self._say(tr("No unit has “{words}”.", words=self._hits.words))
        elif self._view:
            keys = keys_of(self, "memory.search_concordance")
            self._say(
                tr(
                    "Select words and press {keys}, or type them above, to see how they were translated. "
                    "* stands for any letters, and quotation marks ask for the exact phrase.",
                    keys=keys,
                )
            )

    def _on_found(self, hits: HitList) -> None:
        if hits.words == self._asked:
            self._show(hits)

    def _on_failure(self, cause: str) -> None:
        self._show(None)
        self._say(cause)

    def _show(self, hits: HitList | None) -> None:
        self._waiting.stop()
        self._hits = hits
        self.draw()

    def _say(self, hint: str) -> None:
        self._undrawn = iter(())
        self.results.say(hint)

    def _say_activity(self) -> None:
        self._say((self._view and self._view.shelf.worker.activity) or tr("Searching…"))

    def _draw_more(self) -> None:
        """Keep two screens ready below what is in sight."""
        bar = self.results.verticalScrollBar()
        is_near_end = bar.maximum() - bar.value() <= 2 * bar.pageStep()
        if is_near_end and (rows := "".join(islice(self._undrawn, _ROWS_AT_ONCE))):
            end = QTextCursor(self.results.document())
            end.movePosition(QTextCursor.MoveOperation.End)
            end.insertHtml(f'<table width="100%" cellspacing="0" cellpadding="4">{rows}</table>')
            self._drawing.start()

    def _on_link(self, url: QUrl) -> None:
        action, number = markup.action_of(url)
        if not ((hits := self._hits) and (view := self._view)):
            return
        if action == "more":
            self.words.setText(hits.words)
            self.search(_MORE * len(hits.found.hits))
        elif action == "keep":
            if column := view.shelf.target_column(view.place.column):
                term, translation = hits.entry(number)
                with reported(view):
                    EntryDialog(view, column, [term], translation).ask()
        else:
            self._show(hits._replace(chosen=number if action == "group" else None))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)
