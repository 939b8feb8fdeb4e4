"""Telling the user what has happened to an open file, such as that a sync program has replaced it."""

from collections import deque
from contextlib import ExitStack

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from euramis_desk.storage.notices import Notice, listening

from .kit import settings
from .kit.messages import show_error, tell, warn


class Notices(QObject):
    """Brings the storage's notices to the GUI thread, between events."""

    came = Signal(object)  # with the Notice
    _waiting = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window, self._queue, self._listening = window, deque[Notice](), ExitStack()
        self._waiting.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._listening.enter_context(listening(self._take))
        self.destroyed.connect(lambda *_, listening=self._listening: listening.close())

    def close(self) -> None:
        """Say in a dialog what the banner of a window that is closing cannot."""
        self._listening.close()
        while self._queue:
            _follow_in_settings(notice := self._queue.popleft())
            if not notice.is_routine:
                show_error(self._window, notice.message)

    def _take(self, notice: Notice) -> None:
        self._queue.append(notice)
        self._waiting.emit()

    def _deliver(self) -> None:
        while self._queue:
            _follow_in_settings(notice := self._queue.popleft())
            for window in {self._window, QApplication.activeWindow() or self._window}:  # such as the manager
                (tell if notice.is_routine else warn)(window, notice.message)
            self.came.emit(notice)


def _follow_in_settings(notice: Notice) -> None:
    for setting in (settings.RECENT_PROJECTS, settings.MEMORIES):
        if (followed := list(map(notice.followed, setting.get()))) != setting.get():
            setting.set(list(dict.fromkeys(followed)))
