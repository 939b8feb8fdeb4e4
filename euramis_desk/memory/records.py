"""Units as a memory holds them, and when two of them are the same."""

import re
import zlib
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import MACHINE, Unit, Variant, matched
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.languages import base
from euramis_desk.text.tags import TAG, plain

_BREAK = re.compile(r"[\t-\r\x85\u2028\u2029]")
# Ours and TMX's. They change as a memory is used and exported, and make no other unit of it.
_BOOKKEEPING = {
    *("created", "created_by", "changed", "changed_by", "note", "tuid", "usagecount", "lastusagedate"),
    *("creationtool", "creationtoolversion", "datatype", "segtype", "o-encoding", "o-tmf"),
}

Span = tuple[int, int]


class Record(NamedTuple):
    unit: Unit
    contexts: tuple[int, ...] = ()  # `fingerprint`s of the segments that it has been seen to follow
    id: int = 0  # never used again for another unit
    revision: int = 0  # of the memory, when this unit last changed
    origin: str = ""


class Change(NamedTuple):
    """An edit. `before` is the record as it was read, so that a colleague's edit meanwhile is noticed."""

    before: Record | None  # None adds a unit
    after: Unit | None  # None deletes it
    contexts: tuple[int, ...] | None = None  # None keeps them
    to_end: bool = False  # gives it a new id, which puts it last


class Origin(NamedTuple):
    """One import, or all that was confirmed under one name."""

    id: int
    name: str
    date: str
    units: int


class ImportReport(NamedTuple):
    added: int
    present: int
    skipped: int

    def __str__(self) -> str:
        return f"{self.added} added, {self.present} already present, {self.skipped} skipped"


def flat(text: str) -> str:
    """What is left of `text` in the poorest format: no tags, and single spaces."""
    return " ".join(plain(text).split())


def checksum(text: str) -> int:
    return zlib.crc32(text.encode(errors="replace"))


def fingerprint(text: str) -> int:
    return checksum(flat(text))


def attributes_of(unit: Unit, *variants: Variant) -> dict[str, str]:
    """The unit's attributes together with those of some variants, of which the last prevails."""
    attributes = dict(unit.attributes)
    for variant in variants:
        attributes.update(variant.attributes)
    return attributes


def is_machine_made(attributes: Mapping[str, str]) -> bool:
    """Until someone has edited it."""
    return attributes.get("created_by") == MACHINE and "changed" not in attributes


def covers(stored: Unit, new: Unit, *, directional: bool, foreign: bool = True) -> bool:
    """Whether `new` adds nothing to `stored`. An export that lost tags, attributes or languages does not.

    Formats add attributes of their own, so one that is not ours counts only where it contradicts, and
    without `foreign` not at all.
    """
    codes = matched(tuple(new.variants), tuple(stored.variants))
    if None in codes or (directional and _are_opposed(stored, new)):
        return False
    kept = [stored.variants[code] for code in codes if code]
    if not all(map(_covers_text, kept, new.variants.values())):
        return False
    held = _values(stored, kept)
    keys = {*ATTRIBUTES, *(key for key, _ in held if foreign)} - _BOOKKEEPING
    return all(pair in held for pair in _values(new, new.variants.values()) if pair[0] in keys)


def _are_opposed(stored: Unit, new: Unit) -> bool:
    """Two translations of a third language have no direction between them that `new` could contradict."""
    original = stored.source_language and base(stored.source_language)
    is_other = bool(new.source_language) and base(new.source_language) != original
    return is_other and original in map(base, new.variants)


def _covers_text(stored: Variant, new: Variant) -> bool:
    """Formats number tags in their own ways, and some have no room for tags, tabs or line breaks."""
    tag = "\0" if TAG.search(new.text) else ""
    old_text, new_text = (TAG.sub(tag, side.text).strip() for side in (stored, new))
    return new_text == old_text or (bool(_BREAK.search(old_text)) and new_text.split() == old_text.split())


def _values(unit: Unit, variants: Iterable[Variant]) -> set[tuple[str, str]]:
    return {
        (key, " ".join(value.split()))
        for attributes in (unit.attributes, *(variant.attributes for variant in variants))
        for key, values in attributes.items()
        for value in values.split(SEPARATOR)
        if value
    }
