"""Keys that are no command's, and so cannot be changed."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence


def is_enter(event: QKeyEvent) -> bool:
    return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def native(keys: str) -> str:
    """As this system writes them. Several are separated by "; "."""
    chords = QKeySequence.listFromString(keys)
    return ", ".join(each.toString(QKeySequence.SequenceFormat.NativeText) for each in chords)
