"""Units as a memory holds them, and when two of them are the same."""

import zlib
from collections.abc import Container, Mapping
from typing import NamedTuple

from euramis_desk.formats.units import Unit, Variant, matched
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.languages import base
from euramis_desk.text.tags import labelled, plain

RECORD_KEEPING = frozenset({"created", "created_by", "changed", "changed_by", "note"})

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


def covers(stored: Unit, new: Unit, directional: bool) -> bool:
    """Whether `new` adds nothing to `stored`. An export that lost tags, attributes or languages does not."""
    directions = {base(unit.source_language) for unit in (stored, new) if unit.source_language}
    if directional and len(directions) > 1:
        return False
    codes = matched(tuple(new.variants), tuple(stored.variants))
    if None in codes:
        return False
    kept, variants = [stored.variants[code] for code in codes if code], list(new.variants.values())
    return all(
        _covers_text(old.text, variant.text) and _covers_attributes(old.attributes, variant.attributes, ())
        for old, variant in zip(kept, variants, strict=True)
    ) and _covers_attributes(attributes_of(stored, *kept), attributes_of(new, *variants), ATTRIBUTES)


def _covers_text(stored: str, new: str) -> bool:
    one_line = " ".join(plain(stored).replace("\t", " ").splitlines())
    return labelled(new).strip() in (
        labelled(stored).strip(),
        plain(stored).strip(),
        one_line.strip(),
        flat(stored),
    )


def _covers_attributes(stored: Mapping[str, str], new: Mapping[str, str], required: Container[str]) -> bool:
    # Formats add attributes of their own, so a foreign one counts only where it contradicts.
    return all(
        stored.get(key, "" if key in required else value) == value
        for key, value in new.items()
        if key not in RECORD_KEEPING
    )
