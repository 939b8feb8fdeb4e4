"""A sample project for each job. Each is made anew, by the same code as the user's own."""

from PySide6.QtWidgets import QWidget

from euramis_desk.folders import documents_folder, resource
from euramis_desk.formats.documents import load_document, read_paragraphs
from euramis_desk.formats.registry import read_table
from euramis_desk.formats.table import units_of
from euramis_desk.memory.open import SUFFIX as MEMORY_SUFFIX
from euramis_desk.memory.open import open_memory
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.project import Project
from euramis_desk.translate.job import Job, read_job
from euramis_desk.words import tr

from ..kit import files
from ..modernize.method import Method
from .job_dialog import Builder, create_project
from .modernize_dialog import modernization_table

_ATTRIBUTES = {"document": "14/2024", "year": "2024", "type": "regulation", "domain": "tourism"}


def open_sample(parent: QWidget, job: str) -> Project:
    # The samples have their own memory, so that playing with them leaves the user's untouched.
    folder = documents_folder() / tr("Samples")
    memory = str(folder / (tr("Sample memory") + MEMORY_SUFFIX))
    jobs: dict[str, tuple[str, Builder]] = {
        "align": (tr("Sample alignment"), _alignment),
        "modernize": (tr("Sample fencing book"), _fencing_book),
        "translate": (tr("Sample translation"), _translation),
    }
    name, build = jobs[job]

    def with_memory(monitor: Monitor) -> tuple[Header, list[Row]] | Job:
        _fill(memory)
        return build(monitor)

    path = files.unused(folder / (name + SUFFIX))
    return create_project(parent, path, with_memory, {"view": job, "memories": [memory]})


def _fill(location: str) -> None:
    path = resource("samples/huts-2024.en-de.tsv")
    header, rows = read_table(path, ["en", "de"])
    with open_memory(location, create=True) as memory:
        if not len(memory):
            memory.add(units_of(Header(header.columns, _ATTRIBUTES), rows), origin=path.name)


def _alignment(monitor: Monitor) -> tuple[Header, list[Row]]:
    from euramis_desk.align.documents import align_documents, header_for

    documents = [load_document(resource(f"samples/huts-2024.{code}.txt"), code) for code in ("en", "de")]
    return header_for(documents, _ATTRIBUTES), align_documents(documents, monitor=monitor)


def _fencing_book(monitor: Monitor) -> tuple[Header, list[Row]]:
    path = resource("samples/fechtbuch.txt")
    return modernization_table(read_paragraphs(path, unwrap=False), path.name, Method(), monitor)


def _translation(monitor: Monitor) -> Job:
    attributes = {**_ATTRIBUTES, "document": "9/2026", "year": "2026"}
    return read_job(resource("samples/huts-2026.en.txt"), ["en", "de"], attributes, monitor=monitor)
