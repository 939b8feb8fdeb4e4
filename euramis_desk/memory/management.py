"""Changing many units at once.

The functions that plan a change only read. Show their result as a preview, then hand it to
`Memory.revise`, which makes it one step that `Memory.undo` takes back.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.browsing import ALL, Scope, browse
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Change, Record, attributes_of
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.search import Query

_Rewrite = Callable[[Mapping[str, str]], Mapping[str, str]]


def plan_deletion(memory: Memory, scope: Scope, monitor: Monitor = SILENT) -> Iterator[Change]:
    return (Change(record, None) for record in browse(memory, scope, monitor=monitor))


def plan_replacement(
    memory: Memory,
    query: Query,
    replacement: str,
    scope: Scope = ALL,
    monitor: Monitor = SILENT,
    *,
    language: str | None = None,
) -> Iterator[Change]:
    """Replace text, leaving tags alone. A unit that loses all its text in a language loses that language.

    `language`, or "" for all, is the one to replace in, if not that by which the scope finds its units.
    """
    sides = scope if language is None else Scope(language=language)

    def replaced(variant: Variant) -> Variant:
        cell = Cell(variant.text, breaks=variant.breaks)
        for match in reversed(query.matches(variant.text)):
            cell = query.replaced(cell, match, replacement)
        return Variant(cell.text, variant.attributes, cell.breaks)

    def rewritten(unit: Unit) -> Unit:
        chosen = {code: replaced(variant) for code, variant in sides.variants(unit).items()}
        return replace(unit, variants={**unit.variants, **chosen})

    return _plan(browse(memory, scope, clues=Scope(text=query).clues, monitor=monitor), rewritten)


def plan_mapping(
    memory: Memory, foreign: str, ours: str, scope: Scope = ALL, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Rename an attribute. Where a unit has both, it keeps both values."""

    def renamed(attributes: Mapping[str, str]) -> Mapping[str, str]:
        if foreign not in attributes or foreign == ours:
            return attributes
        others = {key: value for key, value in attributes.items() if key != foreign}
        return _with(others, ours, [*_values(attributes, ours), *_values(attributes, foreign)])

    return _plan(
        browse(memory, scope, clues=[foreign], monitor=monitor), lambda unit: _rewritten(unit, renamed, scope)
    )


def plan_setting(
    memory: Memory, key: str, value: str, scope: Scope, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Give every unit this value of an attribute, whatever it had. The empty value removes the attribute."""

    def rewritten(unit: Unit) -> Unit:
        held = _values(scope.attributes(unit), key)
        return _harmonized(unit, key, ["", *held], value, scope)

    return _plan(browse(memory, scope, monitor=monitor), rewritten)


def plan_harmonizing(
    memory: Memory, key: str, old: Collection[str], new: str, scope: Scope = ALL, monitor: Monitor = SILENT
) -> Iterator[Change]:
    """Give an attribute the value `new` in place of any of `old`. The empty value stands for none."""
    records = browse(memory, scope, clues=old, monitor=monitor)
    return _plan(records, lambda unit: _harmonized(unit, key, old, new, scope))


def _plan(records: Iterable[Record], rewrite: Callable[[Unit], Unit]) -> Iterator[Change]:
    return (Change(record, new) for record in records if (new := rewrite(record.unit)) != record.unit)


def _harmonized(unit: Unit, key: str, old: Collection[str], new: str, scope: Scope) -> Unit:
    def rewrite(attributes: Mapping[str, str]) -> Mapping[str, str]:
        values = [new if value in old else value for value in _values(attributes, key)]
        return _with(attributes, key, values) if values else attributes

    if "" in old and not attributes_of(unit, *scope.variants(unit).values()).get(key):
        return _supplied(unit, key, new, scope)
    return _rewritten(unit, rewrite, scope)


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
