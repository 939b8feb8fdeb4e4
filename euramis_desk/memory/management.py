"""Browsing a memory, and changing many units at once.

The functions that plan a change only read. Show their result as a preview, then hand it to
`Memory.revise`, which makes it one step that `Memory.undo` takes back.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.memory import Memory, watched
from euramis_desk.memory.profile import Filter
from euramis_desk.memory.records import Change, Record, attributes_of
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.search import Query
from euramis_desk.text.languages import base, normalize

_Rewrite = Callable[[Mapping[str, str]], Mapping[str, str]]


@dataclass(frozen=True)
class Scope:
    """A part of a memory. The default is all of it."""

    filter: Filter = field(default_factory=Filter)
    text: Query | None = None
    language: str = ""  # the units that have it; text is then sought and replaced in it only
    document: str | None = None  # "" for the units of no document
    origin: int | None = None

    def variants(self, unit: Unit) -> dict[str, Variant]:
        wanted = normalize(self.language)
        return {
            code: one
            for code, one in unit.variants.items()
            if not self.language or wanted in (code, base(code))
        }

    def holds(self, unit: Unit) -> bool:
        variants = self.variants(unit).values()
        if not variants or (self.filter and not self.filter.accepts(_all_values(unit, variants))):
            return False
        return self.text is None or any(self.text.matches(variant.text) for variant in variants)


ALL = Scope()


def browse(
    memory: Memory, scope: Scope = ALL, *, after: int = 0, monitor: Monitor = SILENT
) -> Iterator[Record]:
    """The records in `scope` in the order of their ids, read as they are needed. Page on with `after`."""
    records = memory.store.records(after=after, document=scope.document, origin=scope.origin)
    return (one for one in watched(records, "Reading", len(memory), monitor) if scope.holds(one.unit))


def plan_deletion(memory: Memory, scope: Scope, monitor: Monitor = SILENT) -> Iterator[Change]:
    return (Change(record, None) for record in browse(memory, scope, monitor=monitor))


def plan_replacement(
    memory: Memory, query: Query, replacement: str, scope: Scope = ALL, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Replace text, leaving tags alone. A unit that loses all its text in a language loses that language."""

    def replaced(variant: Variant) -> Variant:
        cell = Cell(variant.text, breaks=variant.breaks)
        for match in reversed(query.matches(variant.text)):
            cell = query.replaced(cell, match, replacement)
        return Variant(cell.text, variant.attributes, cell.breaks)

    def rewritten(unit: Unit) -> Unit:
        chosen = {code: replaced(variant) for code, variant in scope.variants(unit).items()}
        return replace(unit, variants={**unit.variants, **chosen})

    return _plan(memory, scope, rewritten, monitor)


def plan_mapping(
    memory: Memory, foreign: str, ours: str, scope: Scope = ALL, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Rename an attribute. Where a unit has both, it keeps both values."""

    def renamed(attributes: Mapping[str, str]) -> Mapping[str, str]:
        if foreign not in attributes or foreign == ours:
            return attributes
        others = {key: value for key, value in attributes.items() if key != foreign}
        return _with(others, ours, [*_values(attributes, ours), *_values(attributes, foreign)])

    return _plan(memory, scope, lambda unit: _rewritten(unit, renamed, scope), monitor)


def plan_harmonizing(
    memory: Memory, key: str, old: Collection[str], new: str, scope: Scope = ALL, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Give an attribute the value `new` in place of any of `old`. The empty value stands for none."""

    def harmonized(attributes: Mapping[str, str]) -> Mapping[str, str]:
        values = _values(attributes, key)
        return (
            _with(attributes, key, [new if value in old else value for value in values])
            if values
            else attributes
        )

    def rewritten(unit: Unit) -> Unit:
        if "" in old and not attributes_of(unit, *scope.variants(unit).values()).get(key):
            return _supplied(unit, key, new, scope)
        return _rewritten(unit, harmonized, scope)

    return _plan(memory, scope, rewritten, monitor)


def _plan(
    memory: Memory, scope: Scope, rewrite: Callable[[Unit], Unit], monitor: Monitor
) -> Iterator[Change]:
    changes = (Change(record, rewrite(record.unit)) for record in browse(memory, scope, monitor=monitor))
    return (change for change in changes if change.before and change.after != change.before.unit)


def _rewritten(unit: Unit, rewrite: _Rewrite, scope: Scope) -> Unit:
    chosen = {
        code: replace(one, attributes=rewrite(one.attributes)) for code, one in scope.variants(unit).items()
    }
    return Unit({**unit.variants, **chosen}, unit.source_language, rewrite(unit.attributes))


def _supplied(unit: Unit, key: str, value: str, scope: Scope) -> Unit:
    """A translator belongs to one language, if the scope names one. All else belongs to the whole unit."""
    if key != "translator" or not scope.language:
        return replace(unit, attributes=_with(unit.attributes, key, [value]))
    named = _rewritten(unit, lambda attributes: _with(attributes, key, [value]), scope)
    return replace(named, attributes=unit.attributes)


def _values(attributes: Mapping[str, str], key: str) -> list[str]:
    return attributes[key].split(SEPARATOR) if attributes.get(key) else []


def _with(attributes: Mapping[str, str], key: str, values: list[str]) -> dict[str, str]:
    changed = {**attributes, key: SEPARATOR.join(filter(None, dict.fromkeys(values)))}
    return {name: value for name, value in changed.items() if value or name != key}


def _all_values(unit: Unit, variants: Collection[Variant]) -> dict[str, str]:
    """Several languages may each have their translator."""
    merged = dict(unit.attributes)
    for variant in variants:
        for key in variant.attributes:
            merged = _with(merged, key, [*_values(merged, key), *_values(variant.attributes, key)])
    return merged
