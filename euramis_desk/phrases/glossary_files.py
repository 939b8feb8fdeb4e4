"""Glossary entries from and to other tools' files: TBX, MultiTerm XML, CSV, XLSX and any other bitext."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from euramis_desk.formats.registry import output_format, write_units
from euramis_desk.formats.units import Unit, Variant, distinct, matched, unnumbered, unused_code
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.term_words import tidy

FORMATS = ("tbx", "multiterm", "xlsx", "csv")

_HEADED = ("xlsx", "csv")
_NOTE = "note"
_TERM_FIELDS = (_NOTE, "definition")
_STATUS = re.compile("status|authorization", re.IGNORECASE)
_NOT_TO_BE_USED = re.compile("deprecated|superseded|forbidden|obsolete|not ?recommended", re.IGNORECASE)


def entries_of(units: Iterable[Unit], languages: Sequence[str]) -> Iterator[Entry]:
    """An entry for each pair of synonyms, but none that offers a translation marked as not to be used."""
    wanted = distinct(languages)
    for unit in units:
        sources, targets = (_synonyms(unit, code) for code in matched(wanted, tuple(unit.variants)))
        for source in sources:
            for target in filter(_is_allowed, targets):
                if source is not target:
                    yield Entry(tidy(source.text), tidy(target.text), _note(unit, source, target))


def write_entries(
    path: Path,
    entries: Sequence[Entry],
    languages: Sequence[str],
    *,
    format: str | None = None,
    monitor: Monitor = SILENT,
) -> None:
    """A table gets a row for each entry. In the other formats a term's translations are synonyms."""
    chosen, (source, target) = output_format(path, format), distinct(languages)
    # A table's writer makes a column of each language, and its reader takes one headed "note" for notes.
    has_notes = chosen.name in _HEADED and any(entry.note for entry in entries)
    concepts: dict[object, Unit] = {}
    for entry in entries:
        key = entry if chosen.columnar else (entry.source, entry.note)
        variants = dict(concepts[key].variants) if key in concepts else {source: Variant(entry.source)}
        variants[unused_code(target, variants)] = Variant(entry.target)
        if has_notes:
            variants[_NOTE] = Variant(entry.note)
        concepts[key] = Unit(variants, source, {_NOTE: entry.note} if entry.note else {})
    columns = [source, target, _NOTE] if has_notes else [source, target]
    write_units(path, concepts.values(), columns, format=chosen.name, monitor=monitor)


def _synonyms(unit: Unit, code: str | None) -> list[Variant]:
    return [
        variant for each, variant in unit.variants.items() if code and unnumbered(each) == unnumbered(code)
    ]


def _is_allowed(term: Variant) -> bool:
    return not any(
        _STATUS.search(key) and _NOT_TO_BE_USED.search(value) for key, value in term.attributes.items()
    )


def _note(unit: Unit, *terms: Variant) -> str:
    fields = [*unit.attributes.items()]
    fields += [
        (key, value) for term in terms for key, value in term.attributes.items() if key in _TERM_FIELDS
    ]
    notes = (value if key.lower() == _NOTE else f"{key}: {value}" for key, value in fields)
    return tidy("; ".join(dict.fromkeys(notes)))
