"""A folder of reference documents and their translations, as units."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from euramis_desk.errors import InputError
from euramis_desk.file_names import readable
from euramis_desk.formats.documents import Document, load_document
from euramis_desk.formats.registry import FORMATS, Kind, is_bitext, read_units
from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Column, Header, Role, Row
from euramis_desk.text.languages import base
from euramis_desk.words import tr

_SUFFIXES = {suffix for format in FORMATS if format.kind is not Kind.MEMORY for suffix in format.suffixes}
_JOINERS = "._-/ ("
# Where a language code can stand, surest first, since de in code-de-travail is no code: as a folder, at the
# end, at the start, or anywhere between non-letters.
_PLACES = (
    r"(?<![^/]){}(?=/)",
    r"(?<![^\W\d_]){}\)?$",
    r"(?<![^/]){}(?![^\W\d_])",
    r"(?<![^\W\d_]){}(?![^\W\d_])",
)
_NAMING = "name them like report.en.docx and report.de.docx, or put them in folders named en and de"


class Aligner(Protocol):
    def __call__(self, documents: Sequence[Document], *, monitor: Monitor) -> list[Row]: ...


def folder_units(
    folder: Path, languages: Sequence[str], align: Aligner | None, monitor: Monitor
) -> Iterator[Unit]:
    """The units of the folder's bitexts and document pairs. A file that cannot be used gets a warning."""
    if len(languages) < 2:
        raise InputError(folder, "is a folder; to look up in it, name the source and the target language")
    pairs: dict[str, dict[str, Path]] = defaultdict(dict)
    found = False
    for path in _files(folder):
        name, language = _name_and_language(path.relative_to(folder), languages[:2])
        try:
            if language and (path.suffix.lower() in (".txt", f".{base(language)}") or not is_bitext(path)):
                if pairs[name].setdefault(language, path) != path:
                    monitor.warn(f"{path}: left out, since {pairs[name][language].name} is used")
            elif is_bitext(path):
                yield from _named(list(read_units(path, languages, monitor=monitor)), path.stem)
                found = True
            else:
                monitor.warn(f"{path}: left out, since its name shows neither of the two languages")
        except InputError as error:
            monitor.warn(f"{error}; left out")
    for number, (name, paths) in enumerate(pairs.items()):
        monitor.progress(tr("Aligning reference documents"), number / len(pairs))
        units = _aligned(paths, languages[:2], align, monitor)
        found = found or bool(units)
        yield from _named(units, name)
    if not found:
        raise InputError(folder, f"holds no pair of documents in {' and '.join(languages[:2])}; {_NAMING}")


def _files(folder: Path) -> list[Path]:
    """Hidden files and Word's lock files are no references."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return sorted(
        p for p in paths if not any(part.startswith((".", "~$")) for part in p.relative_to(folder).parts)
    )


def _name_and_language(path: Path, languages: Sequence[str]) -> tuple[str, str]:
    """`en/report.txt`, `report_EN.docx`, `report.en` and `951382EN.doc` all name their language."""
    stem = (path.with_suffix("") if path.suffix.lower() in _SUFFIXES else path).as_posix()
    tokens = {rf"(?i:{re.escape(base(language))})(?:[-_][A-Z]{{2}})?": language for language in languages}
    for place in _PLACES:
        for token, language in tokens.items():
            if mark := re.search(place.format(token), stem):
                name = stem[: mark.start()].rstrip(_JOINERS) + stem[mark.end() :].lstrip(")")
                return name.strip(_JOINERS) or path.parent.name, language
    return stem, ""


def _aligned(
    paths: dict[str, Path], languages: Sequence[str], align: Aligner | None, monitor: Monitor
) -> list[Unit]:
    if len(paths) < 2 or align is None:
        reason = "it has no partner in the other language" if align else "no aligner was given"
        monitor.warn(f"{next(iter(paths.values()))}: left out, since {reason}")
        return []
    try:
        documents = [load_document(paths[code], code, monitor=monitor) for code in languages]
    except InputError as error:
        monitor.warn(f"{error}; left out")
        return []
    header = Header(tuple(map(Column, languages, (Role.SOURCE, Role.TRANSLATION))))
    return list(units_of(header, align(documents, monitor=monitor)))


def _named(units: Iterable[Unit], document: str) -> Iterator[Unit]:
    return (replace(unit, attributes={"document": readable(document), **unit.attributes}) for unit in units)
