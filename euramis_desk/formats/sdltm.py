"""Trados Studio memories: SQLite, with each segment as XML."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby

from lxml import etree

from euramis_desk.errors import InputError
from euramis_desk.formats import xmlstream
from euramis_desk.formats.attributes import Names, iso_date
from euramis_desk.formats.inline import Piece, spelled
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, directed, distinct
from euramis_desk.formats.xmlstream import Element
from euramis_desk.storage.connections import explained
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Kind, Tag

_TABLES = {"translation_units", "translation_memories", "attributes", "picklist_values"} | {
    f"{kind}_attributes" for kind in ("string", "numeric", "date", "picklist")
}
_UNITS = """
    SELECT unit.id, source_language, target_language, source_segment, target_segment,
           unit.creation_date, unit.creation_user, change_date, change_user, usage_counter
    FROM translation_units unit LEFT JOIN translation_memories memory ON memory.id = translation_memory_id
    ORDER BY unit.id
"""
_FIELDS = """
    SELECT translation_unit_id, name, value FROM (
        SELECT translation_unit_id, attribute_id, value FROM string_attributes
        UNION ALL SELECT translation_unit_id, attribute_id, value FROM numeric_attributes
        UNION ALL SELECT translation_unit_id, attribute_id, value FROM date_attributes
        UNION ALL SELECT translation_unit_id, attribute_id, value
            FROM picklist_attributes JOIN picklist_values ON id = picklist_value_id
    ) JOIN attributes ON id = attribute_id
    WHERE translation_unit_id IN (SELECT id FROM translation_units)
    ORDER BY translation_unit_id
"""
_CONTROL_REFERENCE = re.compile(r"&#x(?![9AD];)1?[0-9A-F];")


def read(source: Source) -> Iterator[Unit]:
    with explained(source.path), closing(sqlite3.connect(source.path, check_same_thread=False)) as file:
        file.execute("PRAGMA query_only = ON")
        file.execute("PRAGMA trusted_schema = OFF")
        file.text_factory = lambda data: data.decode(errors="replace")
        try:
            tables = {name for (name,) in file.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
            if not tables >= _TABLES:
                raise InputError(source.path, "is a database, but not a Trados Studio memory")
            yield from _units(source, file)
        except UnicodeDecodeError as error:  # SQLite's message quotes the damaged bytes
            raise InputError(source.path, "is damaged") from error
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_ERROR:
                raise
            raise InputError(
                source.path, f"is a Trados memory of an unknown kind ({error}); export TMX"
            ) from error


def _units(source: Source, file: sqlite3.Connection) -> Iterator[Unit]:
    names = Names()
    (total,) = file.execute("SELECT count(*) FROM translation_units").fetchone()
    fields = groupby(file.execute(_FIELDS), key=lambda field: field[0])
    owner, values = next(fields, (None, ()))
    for done, (id, *row) in enumerate(file.execute(_UNITS)):
        if done % 500 == 0:
            source.progress(done / total)
        *_, created, creator, changed, changer, uses = record = [str(value or "") for value in row]
        known = {"created": iso_date(created), "created_by": creator, "changed": iso_date(changed)}
        known |= {"changed_by": changer, "usagecount": uses}
        attributes = {key: clean(value) for key, value in known.items() if value}
        if owner == id:
            for _, name, value in values:
                names.add(attributes, str(name), str(value))
            owner, values = next(fields, (None, ()))
        codes = distinct(record[:2])
        try:
            texts = [_text(segment) for segment in record[2:4]]
        except (etree.XMLSyntaxError, ValueError):
            source.broken(f"has a unit (number {id}) that is not stored as XML; export TMX from Trados")
            continue
        variants = {code: Variant(text) for code, text in zip(codes, texts, strict=True) if text.strip()}
        yield directed(variants, codes[0], attributes)


def _text(segment: str) -> str:
    root = xmlstream.fragment(_CONTROL_REFERENCE.sub(" ", re.sub(r"^<\?xml[^>]*>", "", segment)))
    if segment and root.find("{*}Segment") is None:
        raise ValueError(segment)
    return spelled(_pieces(root.findall("{*}Segment/{*}Elements/*")))


def _pieces(elements: list[Element]) -> Iterator[Piece]:
    """`Anchor` pairs the halves of a tag, and `AlignmentAnchor` a tag with its counterpart."""
    opened: dict[int, Tag] = {}
    for element in elements:
        if xmlstream.local(element) != "Tag":
            yield clean(element.findtext("{*}Value") or "")
            continue
        anchor, kind = int(element.findtext("{*}Anchor") or 0), element.findtext("{*}Type")
        number = int(element.findtext("{*}AlignmentAnchor") or 0) or anchor
        tag = Tag(Kind.EMPTY, number, "", clean(element.findtext("{*}TagID") or ""))
        if kind == "Start":
            tag = opened[anchor] = tag._replace(kind=Kind.OPEN)
        elif kind == "End":
            tag = opened.pop(anchor, tag)._replace(kind=Kind.CLOSE)
        elif kind in ("LockedContent", "TextPlaceholder") and (text := element.findtext("{*}TextEquivalent")):
            yield clean(text)
            continue
        yield tag
