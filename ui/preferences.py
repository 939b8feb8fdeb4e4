"""The preferences dialog."""

from PySide6.QtWidgets import QFontComboBox, QLineEdit, QSpinBox, QWidget

from euramis_desk.words import tr

from . import language
from .kit import settings, theme
from .kit.messages import warn
from .kit.widgets import Dialog, check_box, choice_box, form


def _number_box(setting: settings.Number) -> QSpinBox:
    return QSpinBox(minimum=setting.least, maximum=setting.most, value=setting.get())


class PreferencesDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Preferences"), tr("OK"))
        self.family = QFontComboBox(currentFont=theme.text_font())
        self.font_size, self.rows = _number_box(settings.FONT_SIZE), _number_box(settings.ROWS)
        self.review = check_box(
            tr("&Paging down marks the rows passed as reviewed"), settings.REVIEW_WHEN_PAGING.get()
        )
        self.theme = choice_box(tr("Colours"), theme.CHOICES.items(), settings.THEME.get())
        self.language = choice_box(tr("Language"), language.choices().items(), settings.LANGUAGE.get())
        self.name = QLineEdit(settings.USER_NAME.get(), placeholderText=tr("Stored with your translations"))
        self.fill(
            form(
                (tr("Your &name"), self.name),
                (tr("&Language"), self.language),
                (tr("&Colours"), self.theme),
                (tr("&Font of the texts"), self.family),
                (tr("Text &size"), self.font_size),
                (tr("&Rows on the screen"), self.rows),
                ("", self.review),
            )
        )

    def accept(self) -> None:
        if self.language.currentData() != settings.LANGUAGE.get():
            warn(self, tr("The language changes when you next start Euramis Desk."))
        settings.USER_NAME.set(self.name.text().strip())
        settings.LANGUAGE.set(self.language.currentData())
        settings.THEME.set(self.theme.currentData())
        settings.FONT_FAMILY.set(self.family.currentFont().family())
        settings.FONT_SIZE.set(self.font_size.value())
        settings.ROWS.set(self.rows.value())
        settings.REVIEW_WHEN_PAGING.set(self.review.isChecked())
        super().accept()
