"""From document files to an alignment file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat
from pathlib import Path

from euramis_desk.align.documents import align_documents, header_for
from euramis_desk.align.knowledge import NO_KNOWLEDGE, Knowledge
from euramis_desk.atomic import refuse_overwriting
from euramis_desk.formats.documents import load_document
from euramis_desk.formats.registry import output_format, write_table
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.languages import UNDETERMINED

_WITHOUT_LANGUAGES = ("beads", "tsv")


@dataclass(frozen=True)
class Settings:
    languages: Sequence[str] = ()  # source first; the others are detected
    segmented: bool = False
    encoding: str | None = None
    attributes: Mapping[str, str] = field(default_factory=dict)
    format: str | None = None
    knowledge: Knowledge = NO_KNOWLEDGE


def align_files(paths: Sequence[Path], output: Path, settings: Settings, monitor: Monitor = SILENT) -> int:
    """Write the alignment of a document with its translations, and return the number of rows."""
    refuse_overwriting(output, *paths)
    format = output_format(output, settings.format)
    # Detection takes longer than aligning a short text, so it is skipped where nothing needs it.
    needless = settings.segmented and format.name in _WITHOUT_LANGUAGES and not settings.knowledge
    languages = chain(settings.languages, repeat(UNDETERMINED if needless else ""))
    documents = [
        load_document(
            path, language, segmented=settings.segmented, encoding=settings.encoding, monitor=monitor
        )
        for path, language in zip(paths, languages, strict=False)
    ]
    source, *targets = (document.language for document in documents)
    for target in targets:
        if settings.knowledge and not settings.knowledge.between(source, target):
            monitor.warn(f"the memories and glossaries hold nothing in {source} and {target}")
    rows = align_documents(
        documents, knowledge=settings.knowledge, cut=not settings.segmented, monitor=monitor
    )
    write_table(output, header_for(documents, settings.attributes), rows, format=format.name, monitor=monitor)
    return len(rows)
