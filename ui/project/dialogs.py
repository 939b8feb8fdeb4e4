"""The small dialogs about an open project as a whole."""

from PySide6.QtWidgets import QSpinBox

from euramis_desk.project import row_edits
from euramis_desk.project.cells import Column, Role
from euramis_desk.text import languages
from euramis_desk.words import tr

from ..kit import settings
from ..kit.fields import AttributeForm, LanguageBox
from ..kit.messages import reported
from ..kit.widgets import Dialog, form
from .view import column_title
from .workspace import Workspace


class RowDialog(Dialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Go to Row"), tr("Go"))
        self._view = workspace.view
        self.number = QSpinBox(minimum=1, maximum=len(workspace.project), value=workspace.view.place.row + 1)
        self.number.selectAll()
        self.fill(form((tr("&Row"), self.number)))

    def accept(self) -> None:
        super().accept()
        self._view.jump_to(self.number.value() - 1)


class AttributesDialog(Dialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Document Attributes"), tr("OK"))
        self._model, header = workspace.model, workspace.project.header
        self.form = AttributeForm(header.attributes, columns=1)
        self.languages, columns = [], form()
        for number, column in enumerate(header.columns, 1):
            box = LanguageBox(tr("Language of column {number}", number=number), column.language)
            columns.addRow(
                tr("Column {number}: {name}", number=number, name=column.file or column_title(column)), box
            )
            self.languages.append(box)
        self.fill(self.form, columns)
        self.setMinimumWidth(480)

    def accept(self) -> None:
        with reported(self):
            codes = [box.language() for box in self.languages]
            self._model.apply(row_edits.describe(self._model.project, codes, self.form.attributes()))
            super().accept()


class AddTranslationDialog(Dialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Add a Translation"), tr("Add Column"))
        self._model = workspace.model
        usual = settings.TARGET_LANGUAGE.get()
        is_source = languages.base(usual) == languages.base(workspace.project.header.languages[-1])
        self.language = LanguageBox(tr("Language of the translation"), "" if is_source else usual)
        self.fill(form((tr("&Translate into"), self.language)))

    def accept(self) -> None:
        with reported(self):
            column = Column(self.language.language(), Role.TRANSLATION)
            self._model.make(lambda: row_edits.add_column(self._model.project, column))
            settings.TARGET_LANGUAGE.set(column.language)
            super().accept()
