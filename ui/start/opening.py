"""From a job, or from files alone, to an open project. None means that the user gave up."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtWidgets import QCommandLinkButton, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import Kind, format_of
from euramis_desk.memory.open import SUFFIX as MEMORY_SUFFIX
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.project import Project
from euramis_desk.words import tr

from ..kit import files, theme
from ..kit.jobs import wait_for
from ..kit.reading import read_table_asking
from ..kit.widgets import Dialog, label
from ..memory.chooser import BITEXTS
from .align_dialog import AlignDialog
from .columns import narrowed, wanted_columns
from .document_field import DOCUMENT_SUFFIXES, DOCUMENTS
from .job_dialog import PROJECTS, JobDialog, create_project
from .modernize_dialog import ModernizeDialog
from .page import JOBS
from .translate_dialog import TranslateDialog

_WIDTH = 460

DIALOGS: Mapping[str, type[JobDialog]] = {
    "align": AlignDialog,
    "modernize": ModernizeDialog,
    "translate": TranslateDialog,
}
KINDS = {
    tr("All that can be opened"): list(dict.fromkeys([*BITEXTS, MEMORY_SUFFIX, *DOCUMENT_SUFFIXES])),
    **PROJECTS,
    **DOCUMENTS,
    tr("Alignments"): BITEXTS,
    tr("Memories"): [MEMORY_SUFFIX],
}


def begin(parent: QWidget, job: str, paths: Sequence[Path]) -> Project | None:
    dialog = DIALOGS[job](parent)
    dialog.take(paths)
    dialog.ask()
    return dialog.project


def fitting(parent: QWidget, paths: Sequence[Path]) -> Project | None:
    if paths[0].suffix.lower() == SUFFIX and len(paths) == 1:
        return wait_for(parent, tr("Opening"), lambda _: Project(paths[0]), cancellable=False)
    if len(paths) > 1 and all(map(Path.is_dir, paths)):
        from ..align.batch import BatchDialog  # brings the aligner with it

        result = BatchDialog(parent, paths).result_to_open()
        return fitting(parent, [result]) if result else None
    formats = [format_of(path) for path in paths]
    kinds = [form.kind for form in formats]
    documents = kinds.count(Kind.DOCUMENT)
    if documents == len(paths):
        job = "align" if documents > 1 else _ask_job(parent, paths[0])
        return begin(parent, job, paths) if job else None
    if documents <= 1 and (documents or Kind.MEMORY in kinds or sum(form.is_xliff for form in formats) == 1):
        return begin(parent, "translate", paths)
    if documents:
        raise DeskError(tr("Open either documents or alignments, not both at once."))
    return _from_alignments(parent, paths)


def _from_alignments(parent: QWidget, paths: Sequence[Path]) -> Project:
    """Several alignments of one source are merged into one table."""
    tables = []
    for path in paths:
        header, rows = read_table_asking(parent, path)
        tables.append((header, rows, wanted_columns(parent, path.name, header)))

    def build(monitor: Monitor) -> tuple[Header, list[Row]]:
        from euramis_desk.align.merge import merge_tables

        return merge_tables([narrowed(*table) for table in tables], monitor)

    return create_project(parent, files.new_document(paths[0].stem + SUFFIX), build, {"view": "align"}, paths)


def _ask_job(parent: QWidget, path: Path) -> str:
    dialog, chosen = Dialog(parent, tr("Choose a Job")), []
    choices = []
    for job in JOBS:
        choice = QCommandLinkButton(job.title, job.summary)
        choice.setIcon(theme.icon(job.icon, theme.colours().accent))
        choice.clicked.connect(lambda _=False, name=job.name: chosen.append(name))
        choice.clicked.connect(dialog.accept)
        choices.append(choice)
    dialog.fill(label(tr("What would you like to do with {name}?", name=path.name)), *choices)
    dialog.resize(_WIDTH, dialog.heightForWidth(_WIDTH))
    return chosen[0] if dialog.ask() else ""
