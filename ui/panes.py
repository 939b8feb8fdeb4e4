"""The docks beside the views, and their link to the view in front."""

from PySide6.QtCore import QByteArray, QObject, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from euramis_desk.memory.lookup import Side
from euramis_desk.translate.term_search import search

from . import settings
from .memory import mending
from .memory.concordance import ConcordancePane
from .memory.matches import MatchesPane
from .messages import reported
from .terms.entry_dialog import EntryDialog
from .terms.repeats_pane import RepeatsPane
from .terms.segment_terms import SegmentTerms
from .translate.view import TranslateView
from .view import View

_WIDTH, _REPEATS_WIDTH, _LEAST_MIDDLE = 460, 380, 400
_LEAST_WIDTH, _COLUMN_WIDTH = 280, 360


class Panes(QObject):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self.matches, self.concordance = MatchesPane(), ConcordancePane()
        self.terms, self.repeats = SegmentTerms(), RepeatsPane()
        self._window = window
        self._view: View | None = None
        self._searched_in: int | None = None  # the concordance covers the terms until that row is left
        self.matches_dock = self._dock("Memory Matches", self.matches)
        self.concordance_dock = self._dock("Concordance", self.concordance)
        self.terms_dock = self._dock("Terms", self.terms)
        self.repeats_dock = self._dock("Repeated Terms", self.repeats, Qt.DockWidgetArea.LeftDockWidgetArea)
        self._docks = [self.matches_dock, self.concordance_dock, self.terms_dock]
        self._column = self._docks[:2]
        self._heights: list[int] = []  # the column's own, while the concordance has more
        window.tabifyDockWidget(self.concordance_dock, self.terms_dock)
        self.matches_dock.setFeatures(
            self.matches_dock.features() & ~QDockWidget.DockWidgetFeature.DockWidgetClosable
        )
        self.matches.chosen.connect(self._on_match)
        self.concordance.asked.connect(self._ask_concordance)
        self.concordance.kept.connect(self._keep_term)
        self.terms.all_wanted.connect(self.show_repeats)
        self.repeats_dock.visibilityChanged.connect(self._show_repeats)
        self.repeats_dock.visibilityChanged.connect(self._on_repeats_closed)
        for pane in (self.concordance, self.repeats):
            pane.left.connect(lambda: self._view and self._view.take_keyboard())

    @property
    def is_translating(self) -> bool:
        return isinstance(self._view, TranslateView)

    def follow(self, view: View | None) -> None:
        """The Translate view has its panes as the user left them; in the others they come when called."""
        if former := self._view:
            former.changed.disconnect(self._show_terms)
            former.shelf.terminology.changed.disconnect(self._on_terms)
        self._return_room()
        if isinstance(former, TranslateView):
            former.matches_changed.disconnect(self.restyle)
            settings.DOCKS.set(self._window.saveState().toBase64().toStdString())
        self.repeats.clear()
        self._view = None
        self.repeats_dock.hide()
        for dock in self._docks:
            dock.setVisible(isinstance(view, TranslateView))
        # The hidden start page would keep the middle so wide that two panes push the window off the screen.
        if middle := self._window.centralWidget():
            middle.setMinimumWidth(_LEAST_MIDDLE if view else 0)
        if view is None:
            self.concordance.clear()
            return
        if isinstance(view, TranslateView):
            view.matches_changed.connect(self.restyle)
            self._arrange()
        self._view = view
        view.changed.connect(self._show_terms)
        view.shelf.terminology.changed.connect(self._on_terms)
        self._show_repeats()

    def _arrange(self) -> None:
        if not self._window.restoreState(QByteArray.fromBase64(settings.DOCKS.get().encode())):
            self.terms_dock.raise_()
            self._window.resizeDocks([self.matches_dock], [_WIDTH], Qt.Orientation.Horizontal)
            self._window.resizeDocks(self._column, [2, 1], Qt.Orientation.Vertical)

    def restyle(self) -> None:
        self._show_terms()
        if isinstance(view := self._view, TranslateView):
            self.matches.show_view(view)

    def show_terms(self) -> None:
        self.terms_dock.show()
        self.terms_dock.raise_()
        self.terms.setFocus()

    def show_repeats(self) -> None:
        """Open the pane and go there; from there, close it."""
        if self.repeats.isAncestorOf(self._window.focusWidget()) and self.repeats.isVisible() and self._view:
            self.repeats_dock.hide()
            self._view.take_keyboard()
            return
        if self.repeats_dock.isHidden():
            self.repeats_dock.show()
            self._share_width()
        self.repeats_dock.raise_()
        self.repeats.setFocus()

    def show_concordance(self) -> None:
        """Search for the selected words, or wait for some to be typed."""
        if view := self._view:
            self.concordance_dock.show()
            self.concordance_dock.raise_()
            self._make_room()
            self._searched_in = view.place.row
            is_target = view.place.column == view.shelf.target_column(view.place.column)
            if words := view.selected_text().strip():
                self.concordance.look_for(words, Side.TARGET if is_target else Side.SOURCE)
            else:
                self.concordance.words.setFocus()
                self.concordance.words.selectAll()

    def _on_repeats_closed(self) -> None:
        if self.repeats_dock.isHidden():
            self._share_width()

    def _share_width(self) -> None:
        """On a small screen the matches give way to the repeated terms, so that the text stays legible."""
        right = self.matches_dock.width()
        if self.repeats_dock.isHidden():
            widths = {self.matches_dock: _WIDTH if right == _LEAST_WIDTH else right}
        else:
            text = _COLUMN_WIDTH * len(self._view.columns if self._view else ())
            right = max(_LEAST_WIDTH, min(right, self._window.width() - _REPEATS_WIDTH - text))
            widths = {self.repeats_dock: _REPEATS_WIDTH, self.matches_dock: right}
        shown = {dock: width for dock, width in widths.items() if not dock.isHidden()}
        self._window.resizeDocks(list(shown), list(shown.values()), Qt.Orientation.Horizontal)

    def _make_room(self) -> None:
        """The concordance borrows height from the matches, until the row is left."""
        heights = [dock.height() for dock in self._column]
        if self.is_translating and self._searched_in is None and heights[0] > heights[1]:
            self._heights = heights
            self._window.resizeDocks(self._column, heights[::-1], Qt.Orientation.Vertical)

    def _return_room(self) -> None:
        if self._heights:
            self._window.resizeDocks(self._column, self._heights, Qt.Orientation.Vertical)
        self._searched_in, self._heights = None, []

    def _dock(
        self, title: str, pane: QWidget, area: Qt.DockWidgetArea = Qt.DockWidgetArea.RightDockWidgetArea
    ) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(title)
        dock.setWidget(pane)
        dock.setMinimumWidth(_LEAST_WIDTH)
        self._window.addDockWidget(area, dock)
        dock.hide()
        return dock

    def _on_terms(self) -> None:
        self._show_terms()
        self._show_repeats()

    def _show_terms(self) -> None:
        if isinstance(view := self._view, TranslateView):
            self.terms.show_terms(view)
            if self._searched_in not in (None, view.place.row):
                self._return_room()
                self.terms_dock.raise_()

    def _show_repeats(self) -> None:
        if self._view and not self.repeats_dock.isHidden():
            self.repeats.show_terms(self._view)

    def _ask_concordance(self, words: str, side: Side, limit: int) -> None:
        if view := self._view:
            pair, respelling = view.shelf.pair(view.place.column), view.shelf.terminology.respelling
            view.shelf.ask(
                view.place.column,
                lambda lookup, job: search(
                    lookup, pair, words, side=side, limit=limit, respelling=respelling, monitor=job
                ),
                lambda found: self.concordance.show_findings(words, found),
                "concordance",
            )

    def _keep_term(self, term: str, translation: str) -> None:
        if (view := self._view) and (column := view.shelf.target_column(view.place.column)):
            EntryDialog(view, column, [term], translation).ask()

    def _on_match(self, action: str, number: int) -> None:
        if isinstance(view := self._view, TranslateView):
            with reported(view):
                if action == "take":
                    view.take(number)
                else:
                    (mending.edit if action == "edit" else mending.delete)(view, (view.matches or [])[number])
            view.take_keyboard()
