"""Reading any bitext as a stream of units in the wanted languages."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.catalog import BY_NAME, Format, Kind, format_of, function
from euramis_desk.formats.source import Source
from euramis_desk.formats.table import table_of
from euramis_desk.formats.units import Unit, distinct, matched, unnumbered
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Header, Row


class Reading(Iterator[Unit]):
    """The units of one file. The counts are final when it has been read to its end."""

    def __init__(self, source: Source, units: Iterable[Unit], partial: bool) -> None:
        self._source, self._all, self._partial = source, units, partial
        self._units = self._usable()

    def __next__(self) -> Unit:
        return next(self._units)

    @property
    def skipped(self) -> int:
        return self._source.skipped.total()

    def _usable(self) -> Iterator[Unit]:
        source, wanted = self._source, tuple(self._source.languages)
        found: dict[tuple[str, ...], None] = {}
        count = paired = 0
        for whole in self._all:
            found[tuple(whole.variants)] = None
            unit = narrowed(whole, wanted)
            paired += len(unit.variants) > 1
            if len(unit.variants) < (1 if self._partial else 2):
                source.skipped[_lack(whole)] += 1
            elif any(len(each.text) > limits.SEGMENT_CHARACTERS for each in unit.variants.values()):
                source.broken(f"{limits.too_long(source.path).cause}, after {count:,} units")
            elif source.salvage and any("\ufffd" in each.text for each in unit.variants.values()):
                source.broken(f"has a unit with bytes that are no text, after {count:,} units")
            else:
                count += 1
                yield unit
        if not paired and any(len(codes) > 1 for codes in found):
            raise _other_languages(source, (code for codes in found for code in codes))
        if not count and not source.skipped:
            source.warn("is empty: it holds no units")
        source.report()


def _parsed(source: Source, format: Format) -> Iterator[Unit]:
    try:
        yield from function(format.reader)(source)
    except RecursionError as error:
        raise limits.too_deep(source.path) from error


def read_units(
    path: Path,
    languages: Sequence[str] = (),
    *,
    format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[int] = (),
    salvage: bool = False,
    partial: bool = False,
    monitor: Monitor = SILENT,
) -> Reading:
    """The units that have text in two of `languages`, or in any two if fewer are named.

    `encoding` and `columns` (from 1) answer a `choices.Question`. With `salvage`, what is broken is skipped
    and raises no `BrokenInput`. With `partial`, units with text in one language are kept.
    """
    source = Source(path, distinct(languages), encoding, monitor, columns, salvage)
    return Reading(source, _parsed(source, _input_format(path, format)), partial)


def read_table(
    path: Path,
    languages: Sequence[str] = (),
    *,
    encoding: str | None = None,
    columns: Sequence[int] = (),
    salvage: bool = False,
    monitor: Monitor = SILENT,
) -> tuple[Header, list[Row]]:
    """Any bitext as rows, those with an empty side included. A project's cells come with all they know."""
    source = Source(path, distinct(languages), encoding, monitor, columns, salvage)
    chosen = _input_format(path)
    if chosen.name == "edesk":
        return _project_table(source)
    header, rows = table_of(Reading(source, _parsed(source, chosen), partial=True), languages)
    if not rows:
        raise InputError(path, "is empty: it holds no units")
    return header, rows


def in_languages(
    units: Iterable[Unit], path: Path, languages: Sequence[str], monitor: Monitor = SILENT
) -> Reading:
    """The choice and the account that `read_units` makes, for units that came from `path` another way."""
    return Reading(Source(path, distinct(languages), monitor=monitor), units, partial=False)


def _project_table(source: Source) -> tuple[Header, list[Row]]:
    from euramis_desk.formats.edesk import table

    header, rows = table(source)
    if len(source.languages) < 2:
        return header, rows
    codes = distinct(header.languages)
    places = [codes.index(code) for code in matched(tuple(source.languages), codes) if code]
    if len(places) < 2:
        raise _other_languages(source, codes)
    columns = tuple(header.columns[at] for at in places)
    return replace(header, columns=columns), [tuple(row[at] for at in places) for row in rows]


def _other_languages(source: Source, found: Iterable[str]) -> InputError:
    asked, present = (
        " and ".join(map(unnumbered, source.languages)),
        ", ".join(dict.fromkeys(map(unnumbered, found))),
    )
    return InputError(source.path, f"has no unit in {asked}; its languages are {present}")


def narrowed(unit: Unit, languages: tuple[str, ...]) -> Unit:
    """The unit in `languages` only and in their order. One language alone only says which comes first."""
    if not languages:
        return unit
    codes = tuple(unit.variants)
    kept, first = _kept(languages, codes)
    if kept == codes and unit.source_language:
        return unit
    source = unit.source_language if unit.source_language in kept else first
    return Unit({code: unit.variants[code] for code in kept}, source, unit.attributes)


@lru_cache(maxsize=4096)
def _kept(languages: tuple[str, ...], codes: tuple[str, ...]) -> tuple[tuple[str, ...], str]:
    found = matched(languages, codes)
    others = (code for code in codes if code not in found and (len(found) == 1 or unnumbered(code) in found))
    return (*filter(None, found), *others), found[0] or ""


def _lack(unit: Unit) -> str:
    return ("no text", "no translation", "other languages")[min(2, len(unit.variants))]


def _input_format(path: Path, name: str | None = None) -> Format:
    limits.checked_size(path, limits.BITEXT_BYTES)
    if name and name not in BY_NAME:
        raise InputError(path, f"cannot be read as '{name}': no such format is known")
    format = BY_NAME[name] if name else format_of(path)
    if format.name == "text":
        return BY_NAME["tsv"]
    if format.kind is Kind.DOCUMENT:
        raise InputError(path, f"is a document ({format.title}), not a bitext; align it with its translation")
    if not format.readable:
        raise InputError(path, f"cannot be read as a bitext ({format.title})")
    return format
