"""A memory's document as a project for the alignment editor, and its way back."""

import re
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from euramis_desk.atomic import make_folder
from euramis_desk.errors import DeskError
from euramis_desk.memory import documents
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.store import Conflict
from euramis_desk.monitor import Monitor
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.paths import remember_new
from euramis_desk.project.project import Project
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import agree, tell
from ..project.view import View
from .locations import name_of

_NAME_LETTERS = 60


class Origin(NamedTuple):
    """It is stored in the project under these names."""

    location: str
    document: str
    revision: int  # of the memory, when the project last agreed with it
    token: str  # of that revision, since another computer's copy of the memory counts in its own way


def origin_of(view: View) -> Origin | None:
    remembered = view.model.recall("extract")
    return Origin(**remembered) if remembered else None


def extract(parent: QWidget, memory: Memory, document: str) -> Project:
    name = tr("{document} from {memory}", document=document or tr("No document"), memory=memory.name)
    path = files.new_document(re.sub(r"[^\w ()-]+", "-", name)[:_NAME_LETTERS] + SUFFIX)

    def work(monitor: Monitor) -> Project:
        header, rows, revision = documents.extract(memory, document)
        monitor.progress(tr("Saving the project"))
        make_folder(path.parent)
        project = Project.create(path, header, rows)
        origin = Origin(memory.location, document, revision, memory.store.token(revision))
        remember_new(project, view="align", memories=[memory.location], extract=origin._asdict())
        return project

    return wait_for(parent, tr("Reading the document"), work)


def write_back(view: View) -> None:
    if (origin := origin_of(view)) is None:
        return
    project, name = view.project, name_of(origin.location)
    document = project.header.attributes.get("document", "")

    def work(monitor: Monitor, revision: int | None = origin.revision) -> tuple[int, Origin]:
        memory = view.shelf.memory(origin.location, monitor)
        if document != origin.document and any(memory.store.records(document=document)):
            # Writing back a second time would take that document's units for deleted rows.
            raise DeskError(
                tr(
                    "{memory} has other units under this document number. "
                    "Give these rows their own under File ▸ Document Attributes.",
                    memory=name,
                )
            )
        if revision is not None and origin.token != memory.store.token(revision):
            raise Conflict  # nobody can tell whether the document has changed
        changed = documents.write_back(memory, origin.document, project.header, project.rows(), revision)
        revision = memory.store.head().revision
        return changed, Origin(origin.location, document, revision, memory.store.token(revision))

    try:
        changed, agreed = wait_for(view, tr("Writing back"), work)
    except Conflict:
        question = tr(
            "This document was changed in {memory} after you opened it, or the memory is another copy. "
            "Put your version in its place?",
            memory=name,
        )
        if not agree(view, question, tr("Overwrite")):
            return
        changed, agreed = wait_for(view, tr("Writing back"), lambda monitor: work(monitor, None))
    view.model.remember(extract=agreed._asdict())
    view.shelf.changed.emit()
    tell(
        view,
        counted(
            changed,
            "Written back to {memory}: {n} unit changed.",
            "Written back to {memory}: {n} units changed.",
            memory=name,
        ),
    )
