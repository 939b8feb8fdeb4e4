"""Asking for an attribute's new value."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QLineEdit

from euramis_desk.words import tr

_OFFERED = 500


class ValueBox(QComboBox):
    def __init__(self) -> None:
        super().__init__(minimumContentsLength=30)
        self._field = QLineEdit(placeholderText=tr("Empty removes the attribute"))
        self.setLineEdit(self._field)
        self.setAccessibleName(tr("Value"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # Completion would turn a typed "Legal" back into the "legal" that is being corrected.
        self.setCompleter(None)  # type: ignore[arg-type]

    @property
    def value(self) -> str:
        return self.currentText().strip()

    def offer(self, values: Iterable[str]) -> None:
        self.clear()
        self.addItems([value for value in dict.fromkeys(values) if value][:_OFFERED])
        self._field.selectAll()
