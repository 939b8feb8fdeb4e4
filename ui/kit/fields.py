"""Form fields that several dialogs share."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from PySide6.QtCore import QRegularExpression, Qt
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QComboBox, QCompleter, QGridLayout, QGroupBox, QLineEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.file_names import readable
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages
from euramis_desk.words import tr

from . import files
from .widgets import across, button, label, named

ATTRIBUTE_TITLES = {
    "document": tr("Document number"),
    "service": tr("Service"),
    "year": tr("Year"),
    "type": tr("Type"),
    "domain": tr("Domain"),
    "translator": tr("Translator"),
}


@cache
def language_titles() -> dict[str, str]:
    return {_title(code): code for code in sorted(languages.well_known(), key=languages.name)}


def _title(code: str) -> str:
    return f"{languages.name(code)} – {code}"


class LanguageBox(QComboBox):
    """Takes a language from the list, or any code that is typed."""

    def __init__(self, name: str, language: str = "") -> None:
        super().__init__(editable=True, minimumContentsLength=16)
        self.setAccessibleName(name)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.addItems(list(language_titles()))
        completer = QCompleter(self.model(), self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(completer)
        self.set_hint(tr("Language"))
        self.show_language(language)

    def set_hint(self, hint: str) -> None:
        if editor := self.lineEdit():
            editor.setPlaceholderText(hint)

    def show_language(self, code: str) -> None:
        self.setCurrentIndex(self.findText(_title(code)))
        self.setEditText(code and _title(code))

    def language(self) -> str:
        typed = self.currentText().rpartition(" – ")[2].strip()
        named = (code for code in language_titles().values() if languages.name(code).lower() == typed.lower())
        code = next(named, typed)
        if not languages.is_code(code):
            raise DeskError(
                tr(
                    "{field}: choose one from the list, or type a code such as pt-BR.",
                    field=self.accessibleName(),
                )
            )
        return languages.normalize(code)


class FolderField(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.line = named(name, QLineEdit())
        self.setLayout(across(self.line, button(tr("Choose…"), self._choose)))
        self.setFocusProxy(self.line)

    def path(self) -> Path:
        if not self.line.text().strip():
            raise DeskError(tr("{field}: choose a folder.", field=self.line.accessibleName()))
        return files.typed_path(self.line.text())

    def _choose(self) -> None:
        if folder := files.choose_folder(self, self.line.accessibleName()):
            self.line.setText(str(folder))


class AttributeForm(QGroupBox):
    def __init__(self, attributes: Mapping[str, str], columns: int = 3) -> None:
        super().__init__(tr("Document attributes, stored with every sentence pair"))
        self.fields = {key: QLineEdit(attributes.get(key, "")) for key in ATTRIBUTES}
        self.fields["year"].setValidator(QRegularExpressionValidator(QRegularExpression(r"\d{0,4}"), self))
        grid = QGridLayout(self)
        for number, (key, field) in enumerate(self.fields.items()):
            row, column = divmod(number, columns)
            field.setAccessibleName(ATTRIBUTE_TITLES[key])
            grid.addWidget(label(ATTRIBUTE_TITLES[key]), row, 2 * column, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(field, row, 2 * column + 1)

    def propose_number(self, document: Path) -> None:
        if not self.fields["document"].isModified():
            self.fields["document"].setText(readable(document.stem))

    def attributes(self) -> dict[str, str]:
        return {key: field.text().strip() for key, field in self.fields.items() if field.text().strip()}
