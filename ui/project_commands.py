"""What can be done to an open project as a whole."""

from PySide6.QtWidgets import QFormLayout, QSpinBox

from euramis_desk.formats.registry import FORMATS, write_table
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Column, Role
from euramis_desk.project.file import SUFFIX
from euramis_desk.text import languages

from . import files, settings
from .exporting import export_project
from .fields import AttributeForm, LanguageBox
from .messages import reported, tell
from .modernize.exporting import export_edition
from .modernize.view import ModernizeView
from .start.job_dialog import PROJECTS
from .view import column_title
from .widgets import Dialog
from .workspace import Workspace

_EXPORTS = [form for form in FORMATS if form.writable and SUFFIX not in form.suffixes]


def save_as(workspace: Workspace) -> None:
    if chosen := files.choose_target(workspace, "Save As", files.unused(workspace.project.path), PROJECTS):
        workspace.model.save_as(chosen[0])
        workspace.changed.emit()
        tell(workspace, f"Your work now goes to {chosen[0]}.")


def confirm_saved(workspace: Workspace) -> None:
    """For the habit of Ctrl+S."""
    if workspace.model.is_saved:
        tell(workspace, f"Every edit is saved at once, in {workspace.project.path}.")
    else:
        save_as(workspace)


def export(workspace: Workspace) -> None:
    if isinstance(workspace.view, ModernizeView):
        export_edition(workspace.view)
    else:
        _export_table(workspace)


def _export_table(workspace: Workspace) -> None:
    project = workspace.project
    export_project(
        workspace.view,
        "Export",
        _EXPORTS,
        lambda path, name, monitor: write_table(
            path, project.header, project.rows(), format=name, monitor=monitor
        ),
    )


def show_translate_view(workspace: Workspace) -> None:
    """A modernized text gets its third column here."""
    if workspace.offers("translate") or _AddTranslationDialog(workspace).ask():
        workspace.show_view("translate")


def go_to_row(workspace: Workspace) -> None:
    number = QSpinBox(minimum=1, maximum=len(workspace.project), value=workspace.view.place.row + 1)
    number.selectAll()
    form = QFormLayout()
    form.addRow("&Row", number)
    dialog = Dialog(workspace, "Go to Row", "Go")
    dialog.fill(form)
    if dialog.ask():
        workspace.view.jump_to(number.value() - 1)


class AttributesDialog(Dialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "Document Attributes", "OK")
        self._model, header = workspace.model, workspace.project.header
        self.form = AttributeForm(header.attributes, columns=1)
        self.languages, form = [], QFormLayout()
        for number, column in enumerate(header.columns, 1):
            self.languages.append(LanguageBox(f"Language of column {number}", column.language))
            form.addRow(f"Column {number}: {column.file or column_title(column)}", self.languages[-1])
        self.fill(self.form, form)
        self.setMinimumWidth(480)

    def accept(self) -> None:
        with reported(self):
            codes = [box.language() for box in self.languages]
            self._model.apply(row_edits.describe(self._model.project, codes, self.form.attributes()))
            super().accept()


class _AddTranslationDialog(Dialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "Add a Translation", "Add Column")
        self._model = workspace.model
        usual = settings.TARGET_LANGUAGE.get()
        is_source = languages.base(usual) == languages.base(workspace.project.header.languages[-1])
        self.language = LanguageBox("Language of the translation", "" if is_source else usual)
        form = QFormLayout()
        form.addRow("&Translate into", self.language)
        self.fill(form)

    def accept(self) -> None:
        with reported(self):
            column = Column(self.language.language(), Role.TRANSLATION)
            self._model.apply(row_edits.add_column(self._model.project, column))
            settings.TARGET_LANGUAGE.set(column.language)
            super().accept()
