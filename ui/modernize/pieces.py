"""What the pop-up and the dialogs of this view share."""

from collections.abc import Sequence

from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QHeaderView, QLineEdit

from euramis_desk.text.decoding import clean

from ..kit import theme
from ..kit.table import FlatModel, PlainTable


class SpellingField(QLineEdit):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setFont(theme.text_font())
        self.setAccessibleName(name)

    @property
    def spelling(self) -> str:
        return " ".join(clean(self.text()).split())

    def propose(self, text: str) -> None:
        """Typing replaces it."""
        self.setText(text)
        self.selectAll()


class WordTable(PlainTable):
    """Rows of one line in the font of the user's texts, one of which is chosen."""

    def __init__(self, name: str, model: FlatModel, stretched: Sequence[int]) -> None:
        super().__init__(name)
        self.setModel(model)
        self.setWordWrap(False)
        self.setSelectionMode(PlainTable.SelectionMode.SingleSelection)
        self.verticalHeader().setDefaultSectionSize(QFontMetrics(theme.text_font()).height() + 4)
        for column in stretched:
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
