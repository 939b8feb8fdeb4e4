"""The docks beside the views, and their link to the view in front."""

from PySide6.QtCore import QByteArray, QObject, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from euramis_desk.memory.lookup import Side

from .. import settings
from ..messages import reported
from ..translate.view import TranslateView
from ..view import View
from . import mending
from .concordance import ConcordancePane
from .matches import MatchesPane

_WIDTH = 460


class Panes(QObject):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self.matches, self.concordance = MatchesPane(), ConcordancePane()
        self._window = window
        self._view: View | None = None
        self.matches_dock = self._dock("Memory Matches", self.matches)
        self.concordance_dock = self._dock("Concordance", self.concordance)
        self._docks = [self.matches_dock, self.concordance_dock]
        self.matches_dock.setFeatures(
            self.matches_dock.features() & ~QDockWidget.DockWidgetFeature.DockWidgetClosable
        )
        self.matches.chosen.connect(self._on_match)
        self.concordance.asked.connect(self._ask_concordance)
        self.concordance.left.connect(lambda: self._view and self._view.take_keyboard())

    def follow(self, view: View | None) -> None:
        """The Translate view has its panes as the user left them; in the others they come when called."""
        if isinstance(self._view, TranslateView):
            self._view.matches_changed.disconnect(self.restyle)
            settings.DOCKS.set(self._window.saveState().toBase64().toStdString())
        self._view = view
        if view is None:
            self.concordance.clear()
        for dock in self._docks:
            dock.setVisible(isinstance(view, TranslateView))
        if isinstance(view, TranslateView):
            view.matches_changed.connect(self.restyle)
            if not self._window.restoreState(QByteArray.fromBase64(settings.DOCKS.get().encode())):
                self._window.resizeDocks(self._docks, [_WIDTH] * len(self._docks), Qt.Orientation.Horizontal)
                self._window.resizeDocks(self._docks, [3, 2], Qt.Orientation.Vertical)

    def restyle(self) -> None:
        if isinstance(view := self._view, TranslateView):
            if view.matches is None:
                self.matches.say(view.shelf.worker.activity or "Looking up…")
            else:
                self.matches.show_matches(view.source_text, view.matches, view.shelf.profile.threshold)

    def show_concordance(self) -> None:
        """Search for the selected words, or wait for some to be typed."""
        if view := self._view:
            self.concordance_dock.show()
            self.concordance_dock.raise_()
            is_target = view.place.column == view.shelf.target_column(view.place.column)
            if words := view.selected_text().strip():
                self.concordance.look_for(words, Side.TARGET if is_target else Side.SOURCE)
            else:
                self.concordance.words.setFocus()
                self.concordance.words.selectAll()

    def _dock(self, title: str, pane: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(title)
        dock.setWidget(pane)
        dock.setMinimumWidth(280)
        self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.hide()
        return dock

    def _ask_concordance(self, words: str, side: Side, limit: int) -> None:
        if view := self._view:
            view.shelf.ask(
                view.place.column,
                lambda lookup, monitor: lookup.concordance(
                    words, side=side, limit=limit + 1, monitor=monitor
                ),
                lambda hits: self.concordance.show_hits(hits, limit),
                "concordance",
            )

    def _on_match(self, action: str, number: int) -> None:
        if isinstance(view := self._view, TranslateView) and view.matches:
            with reported(view):
                if action == "take":
                    view.take(number)
                else:
                    (mending.edit if action == "edit" else mending.delete)(view, view.matches[number])
            view.take_keyboard()
