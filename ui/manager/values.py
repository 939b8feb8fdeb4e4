"""Asking for an attribute's new value."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox

from ..widgets import named

_OFFERED = 500


def value_box() -> QComboBox:
    box = named("Value", QComboBox(editable=True, minimumContentsLength=30))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    # Completion would turn a typed "Legal" back into the "legal" that is being corrected.
    box.setCompleter(None)  # type: ignore[arg-type]
    if editor := box.lineEdit():
        editor.setPlaceholderText("Empty removes the attribute")
    return box


def offer(box: QComboBox, values: Iterable[str]) -> None:
    box.clear()
    box.addItems([value for value in dict.fromkeys(values) if value][:_OFFERED])
    if editor := box.lineEdit():
        editor.selectAll()
