"""From document files to an alignment file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat
from pathlib import Path

from euramis_desk.align.documents import align_documents, header_for
from euramis_desk.atomic import refuse_overwriting
from euramis_desk.formats.documents import load_document
from euramis_desk.formats.registry import output_format, write_table
from euramis_desk.formats.units import Unit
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
    known_units: Sequence[Unit] = ()  # from the user's memories and glossaries


def align_files(paths: Sequence[Path], output: Path, settings: Settings, monitor: Monitor = SILENT) -> int:
    """Write the alignment of a document with its translations, and return the number of rows."""
    refuse_overwriting(output, *paths)
    format = output_format(output, settings.format)
    # Detection takes longer than aligning a short text, so it is skipped where nothing needs it.
    needless = settings.segmented and format.name in _WITHOUT_LANGUAGES and not settings.known_units
    languages = chain(settings.languages, repeat(UNDETERMINED if needless else ""))
    documents = [
        load_document(
            path, language, segmented=settings.segmented, encoding=settings.encoding, monitor=monitor
        )
        for path, language in zip(paths, languages, strict=False)
    ]
    known_pairs = pairs_in(settings.known_units, [document.language for document in documents])
    if settings.known_units and not known_pairs:
        monitor.warn(
            f"the memories and glossaries hold nothing in {' and '.join(d.language for d in documents)}"
        )
    rows = align_documents(documents, known_pairs=known_pairs, cut=not settings.segmented, monitor=monitor)
    write_table(output, header_for(documents, settings.attributes), rows, format=format.name, monitor=monitor)
    return len(rows)


def pairs_in(units: Sequence[Unit], languages: Sequence[str]) -> list[tuple[str, str]]:
    """The units' texts in the first language, each with its translation into any of the others."""
    return [
        (source.text, target.text)
        for unit in units
        if (source := unit.variant(languages[0]))
        for target in map(unit.variant, languages[1:])
        if target and target is not source
    ]
