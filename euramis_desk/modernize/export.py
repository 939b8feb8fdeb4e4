"""Writing a modernized text in any of its formats, whole or not at all."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError
from euramis_desk.file_kinds import kind_for
from euramis_desk.file_names import readable
from euramis_desk.formats.output import Output
from euramis_desk.modernize import edition_docx, edition_html, edition_tei
from euramis_desk.modernize.book import Book
from euramis_desk.modernize.edition import Edition
from euramis_desk.modernize.rewording import text_of
from euramis_desk.modernize.tokens import letters
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Role
from euramis_desk.project.project import Project
from euramis_desk.text.tags import plain
from euramis_desk.words import tr


class Export(NamedTuple):
    name: str
    title: str
    suffixes: Sequence[str]
    write: Callable[[Output, Edition], None]


def _write_text(output: Output, edition: Edition) -> None:
    with output.open() as file:
        file.writelines(f"{plain(modern.text)}\n" for _, modern, *_ in edition.rows)


def _write_pairs(output: Output, edition: Edition) -> None:
    """A word a line and a blank line after each row, which `euramis train --tokens` reads."""
    with output.open() as file:
        for line in edition.lines():
            for word in line.modern.words:
                old, modern = map(output.one_line, (letters(word.old), plain(text_of(line.modern, word))))
                file.write(f"{old}\t{modern}\t{line.precision(word):.3f}\n")
            file.write("\n" if line.modern.words else "")


EXPORTS = (
    Export("text", tr("Modern text"), (".txt",), _write_text),
    Export("html", tr("Side-by-side web page"), (".html", ".htm"), edition_html.write),
    Export("docx", tr("Side-by-side Word document"), (".docx",), edition_docx.write),
    Export("tei", tr("TEI with both spellings"), (".xml", ".tei"), edition_tei.write),
    Export("pairs", tr("Word pairs"), (".tsv",), _write_pairs),
)


def export_format(path: Path, name: str | None = None) -> Export:
    for found in EXPORTS:
        if found.name == name or (name is None and path.suffix.lower() in found.suffixes):
            return found
    suffixes = ", ".join(found.suffixes[0] for found in EXPORTS)
    raise StorageError(path, f"has no extension that names a format; use one of {suffixes}")


def edition_of(project: Project) -> Edition:
    """With each translation that has been begun."""
    book, header = Book(project), project.header
    translations = (n for n, column in enumerate(header.columns) if column.role is Role.TRANSLATION)
    columns = [
        book.old_column,
        book.column,
        *(n for n in translations if not project.overview.empty(n).all()),
    ]
    rows = list(zip(*map(project.cells, columns), strict=True))
    title = readable(header.attributes.get("document") or project.path.stem)
    return Edition(title, [header.languages[n] for n in columns], rows)


def export(path: Path, edition: Edition, *, format: str | None = None, monitor: Monitor = SILENT) -> None:
    """`format` is the name of one of `EXPORTS`; without it, the extension decides."""
    chosen = export_format(path, format)
    output = Output(path, edition.languages)
    monitor.progress(tr("Writing {name}", name=path.name))
    with replacing(path, kind_for(path, chosen.name)) as draft:
        chosen.write(replace(output, path=draft), edition)
    for change, times in output.changed.items():
        monitor.warn(f"{path}: {change}: {times:,}")
