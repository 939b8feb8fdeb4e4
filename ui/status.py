"""The status bar: progress, and the two settings that people change with every text."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QSpinBox, QStatusBar, QWidget

from . import settings
from .grid.view import GridView
from .view import View
from .widgets import across, label, named


class StatusBar(QStatusBar):
    adjusted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = label()
        self.bar = named("Progress", QProgressBar(textVisible=False))
        self.bar.setFixedSize(120, 10)
        self.rows = self._spinner(settings.ROWS, " rows", "Rows on the screen")
        self.font_size = self._spinner(settings.FONT_SIZE, " pt", "Text size")
        self._panel = QWidget()
        self._panel.setLayout(across(self.text, self.bar, self.rows, self.font_size))
        self._panel.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.addPermanentWidget(self._panel)
        self.restyle()

    def show_view(self, view: View | None) -> None:
        self._panel.setVisible(view is not None)
        if view:
            done, total, text = view.progress
            self.text.setText(text)
            self.bar.setMaximum(max(total, 1))
            self.bar.setValue(done)
            self.rows.setVisible(isinstance(view, GridView))

    def restyle(self) -> None:
        for box, setting in ((self.rows, settings.ROWS), (self.font_size, settings.FONT_SIZE)):
            with QSignalBlocker(box):
                box.setValue(setting.get())

    def _spinner(self, setting: settings.Number, unit: str, name: str) -> QSpinBox:
        box = QSpinBox(suffix=unit, minimum=setting.least, maximum=setting.most)
        box.setAccessibleName(name)
        box.setToolTip(name)
        box.setFixedWidth(box.sizeHint().width())
        box.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keyboard stays in the text; the View menu has keys
        box.valueChanged.connect(partial(self._adjust, setting))
        return box

    def _adjust(self, setting: settings.Number, value: int) -> None:
        setting.set(value)
        self.adjusted.emit()
