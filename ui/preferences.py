"""The preferences dialog."""

from PySide6.QtWidgets import QFontComboBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from . import settings, theme
from .widgets import Dialog, check_box, choice_box


def _number_box(setting: settings.Number) -> QSpinBox:
    return QSpinBox(minimum=setting.least, maximum=setting.most, value=setting.get())


class PreferencesDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, "Preferences", "OK")
        self.family = QFontComboBox(currentFont=theme.text_font())
        self.font_size, self.rows = _number_box(settings.FONT_SIZE), _number_box(settings.ROWS)
        self.review = check_box(
            "Page Down marks the rows &passed as reviewed", settings.REVIEW_WHEN_PAGING.get()
        )
        self.theme = choice_box("Colours", theme.CHOICES.items(), settings.THEME.get())
        self.name = QLineEdit(settings.USER_NAME.get(), placeholderText="Stored with your translations")
        form = QFormLayout()
        form.addRow("&Font", self.family)
        form.addRow("&Size", self.font_size)
        form.addRow("&Rows on the screen", self.rows)
        form.addRow("", self.review)
        form.addRow("&Colours", self.theme)
        form.addRow("Your &name", self.name)
        self.fill(form)

    def accept(self) -> None:
        settings.FONT_FAMILY.set(self.family.currentFont().family())
        settings.FONT_SIZE.set(self.font_size.value())
        settings.ROWS.set(self.rows.value())
        settings.REVIEW_WHEN_PAGING.set(self.review.isChecked())
        settings.THEME.set(self.theme.currentData())
        settings.USER_NAME.set(self.name.text().strip())
        super().accept()
