"""The right end of the status bar: progress, and the two settings that people change with every text."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QSpinBox, QWidget

from euramis_desk.words import tr

from ..grid.view import GridView
from ..kit import settings
from ..kit.widgets import across, label, named
from .view import View

_BAR_WIDTH = 120


class StatusPanel(QWidget):
    adjusted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = label()
        self.bar = named(tr("Progress"), QProgressBar(textVisible=False, maximum=_BAR_WIDTH))
        self.bar.setFixedSize(_BAR_WIDTH, 10)
        self.rows = self._spinner(settings.ROWS, tr("rows"), tr("Rows on the screen"))
        self.font_size = self._spinner(settings.FONT_SIZE, tr("pt"), tr("Text size"))
        self.setLayout(across(self.text, self.bar, self.rows, self.font_size))
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.restyle()

    def show_view(self, view: View | None) -> None:
        self.setVisible(view is not None)
        if view:
            done, total, text = view.progress
            self.text.setText(text)
            self._show_share(_BAR_WIDTH * done // max(total, 1))
            self.rows.setVisible(isinstance(view, GridView))

    def restyle(self) -> None:
        for box, setting in ((self.rows, settings.ROWS), (self.font_size, settings.FONT_SIZE)):
            with QSignalBlocker(box):
                box.setValue(setting.get())

    def _show_share(self, pixels: int) -> None:
        if pixels != self.bar.value():
            self.bar.setUpdatesEnabled(False)  # or it would have the half-finished window painted at once
            self.bar.setValue(pixels)
            self.bar.setUpdatesEnabled(True)

    def _spinner(self, setting: settings.Number, unit: str, name: str) -> QSpinBox:
        box = named(name, QSpinBox(suffix=f" {unit}", minimum=setting.least, maximum=setting.most))
        box.setToolTip(name)
        box.setFixedWidth(box.sizeHint().width())
        box.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keyboard stays in the text; the View menu has keys
        box.valueChanged.connect(partial(self._adjust, setting))
        return box

    def _adjust(self, setting: settings.Number, value: int) -> None:
        setting.set(value)
        self.adjusted.emit()
