"""The docks beside the views: where they are, and which of them is in front."""

from PySide6.QtCore import QByteArray, QObject, Qt
from PySide6.QtWidgets import QAbstractButton, QDockWidget, QMainWindow, QStyle, QWidget

from euramis_desk.words import tr

from ..kit import theme
from ..kit.settings import Setting
from ..memory.concordance import ConcordancePane
from ..memory.matches import MatchesPane
from ..terms.repeats_pane import RepeatsPane
from ..terms.segment_terms import SegmentTerms
from ..translate.view import TranslateView
from .view import View

# Qt's own record, under "translate" and under "other" for the views that have no matches.
ARRANGEMENTS = Setting[dict[str, str]]("window/docks", {})

_FORMAT = 1  # of an arrangement; one of another is passed over
_LEAST_WIDTH, _MOST_FIRST_WIDTH = 280, 560
_ACROSS, _DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical


class Panes(QObject):
    """At first all share one column, so that the text keeps two thirds of a small screen."""

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self.matches, self.concordance = MatchesPane(), ConcordancePane()
        self.terms, self.repeats = SegmentTerms(), RepeatsPane()
        self._window = window
        self._view: View | None = None
        self._searched_in: int | None = None  # the concordance covers the terms until that row is left
        self._repeats_cover_terms = False
        self._heights: dict[QDockWidget, int] = {}  # their own, while the matches lend some to another pane
        self.matches_dock = self._dock("matches", tr("Memory Matches"), self.matches)
        self.terms_dock = self._dock("terms", tr("Terms"), self.terms)
        self.concordance_dock = self._dock("concordance", tr("Concordance"), self.concordance)
        self.repeats_dock = self._dock("repeats", tr("Repeated Terms"), self.repeats)
        window.tabifyDockWidget(self.terms_dock, self.concordance_dock)
        window.tabifyDockWidget(self.concordance_dock, self.repeats_dock)
        self.matches_dock.setFeatures(
            self.matches_dock.features() & ~QDockWidget.DockWidgetFeature.DockWidgetClosable
        )
        self.terms.all_wanted.connect(self.show_repeats)
        self.repeats_dock.visibilityChanged.connect(self._on_repeats)
        for pane in (self.concordance, self.repeats):
            pane.left.connect(self._return_keyboard)

    @property
    def is_translating(self) -> bool:
        return isinstance(self._view, TranslateView)

    def follow(self, view: View | None) -> None:
        """Show the panes as the user left them in this kind of view."""
        if self._view:
            self._leave(self._view)
        for dock in (self.matches_dock, self.terms_dock, self.concordance_dock, self.repeats_dock):
            dock.hide()
        self.matches.follow(view if isinstance(view, TranslateView) else None)
        self.concordance.follow(view)
        if view:
            self._arrange(view)
            self._draw_buttons()
            self._view = view
            view.changed.connect(self._follow_cursor)
            view.shelf.terminology.changed.connect(self._on_terms)
            self._fill_repeats()

    def restyle(self) -> None:
        self._follow_cursor()
        self.matches.draw()
        self.concordance.draw()
        self._draw_buttons()

    def show_terms(self) -> None:
        self._enter(self.terms_dock)

    def show_repeats(self) -> None:
        """Open the pane and go there; from there, close it."""
        if self.repeats.isVisible() and self.repeats.isAncestorOf(self.repeats.window().focusWidget()):
            self.repeats_dock.hide()
            self.terms_dock.raise_()
            self._return_keyboard()
        else:
            self._raise_with_room(self.repeats_dock)
            self._enter(self.repeats_dock)

    def show_concordance(self) -> None:
        """Search for the selected words, or wait for some to be typed."""
        if view := self._view:
            self._searched_in = view.place.row
            self._raise_with_room(self.concordance_dock)
            if not self.concordance.search_selection():
                self._enter(self.concordance_dock)
                self.concordance.words.selectAll()

    def _dock(self, name: str, title: str, pane: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)  # under which its place is stored
        dock.setWidget(pane)
        dock.setFocusProxy(pane)
        dock.topLevelChanged.connect(self._draw_buttons, Qt.ConnectionType.QueuedConnection)
        dock.setMinimumWidth(_LEAST_WIDTH)
        self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.hide()
        return dock

    def _draw_buttons(self) -> None:
        """Qt's own pictures cannot be seen in the dark, and come back whenever a dock moves."""
        for name, icon in (("close", "close"), ("float", "dock-window")):
            for button in self._window.findChildren(QAbstractButton, f"qt_dockwidget_{name}button"):
                button.setIcon(theme.icon(icon))

    def _arrange(self, view: View) -> None:
        is_translating = isinstance(view, TranslateView)
        for dock in (self.matches_dock, self.terms_dock):
            dock.toggleViewAction().setVisible(is_translating)
        stored = QByteArray.fromBase64(str(ARRANGEMENTS.get().get(_kind_of(view), "")).encode())
        if self._window.restoreState(stored, _FORMAT):
            return
        if is_translating:
            for dock in (self.matches_dock, self.terms_dock, self.concordance_dock):
                dock.show()
            self.terms_dock.raise_()
            self._window.resizeDocks([self.matches_dock, self.terms_dock], [2, 1], _DOWN)
        self._window.resizeDocks(
            [self.terms_dock], [min(self._window.width() // 3, _MOST_FIRST_WIDTH)], _ACROSS
        )

    def _leave(self, view: View) -> None:
        view.changed.disconnect(self._follow_cursor)
        view.shelf.terminology.changed.disconnect(self._on_terms)
        self._view = self._searched_in = None
        self._return_room()
        state = self._window.saveState(_FORMAT).toBase64().toStdString()
        ARRANGEMENTS.set({**ARRANGEMENTS.get(), _kind_of(view): state})
        self.repeats.clear()

    def _enter(self, dock: QDockWidget) -> None:
        dock.show()
        dock.raise_()
        dock.activateWindow()  # it may float
        dock.setFocus()

    def _return_keyboard(self) -> None:
        if self._view:
            self._window.activateWindow()
            self._view.take_keyboard()

    def _raise_with_room(self, dock: QDockWidget) -> None:
        """A pane that is called below the matches changes heights with them."""
        window, matches = self._window, self.matches_dock
        gap = window.style().pixelMetric(QStyle.PixelMetric.PM_DockWidgetSeparatorExtent)
        own = matches.height()
        rest = (window.centralWidget() or window).height() - gap - own
        dock.show()
        dock.raise_()
        is_below = window.dockWidgetArea(dock) == window.dockWidgetArea(matches) and not (
            matches.isFloating() or dock.isFloating()
        )
        if self.is_translating and is_below and not self._heights and own > rest > 0:
            self._heights = {matches: own, dock: rest}
            window.resizeDocks([matches, dock], [rest, own], _DOWN)

    def _return_room(self) -> None:
        heights, self._heights = self._heights, {}
        if heights:
            self._window.resizeDocks(list(heights), list(heights.values()), _DOWN)

    def _on_repeats(self, is_in_front: bool) -> None:
        self._repeats_cover_terms = is_in_front and self.terms_dock in self._window.tabifiedDockWidgets(
            self.repeats_dock
        )
        self._fill_repeats()
        if not is_in_front and self._searched_in is None:
            self._return_room()

    def _on_terms(self) -> None:
        self._follow_cursor()
        self._fill_repeats()

    def _follow_cursor(self) -> None:
        if isinstance(view := self._view, TranslateView):
            self.terms.show_terms(view)
            if self._searched_in not in (None, view.place.row):
                self._searched_in = None
                if not self._repeats_cover_terms:
                    self._return_room()
                    self.terms_dock.raise_()

    def _fill_repeats(self) -> None:
        if self._view and not self.repeats_dock.isHidden():
            self.repeats.show_terms(self._view)


def _kind_of(view: View) -> str:
    return "translate" if isinstance(view, TranslateView) else "other"
