"""The tables of an .edtm file, and how a unit is spelled in them."""

import json
from hashlib import blake2b
from typing import Any

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.records import Record, checksum, flat
from euramis_desk.storage.schema import Schema
from euramis_desk.text.languages import base

_VERSION_1 = """
CREATE TABLE revisions (
    id INTEGER PRIMARY KEY,
    units INTEGER NOT NULL,
    retired INTEGER NOT NULL,
    directional INTEGER NOT NULL,
    token TEXT NOT NULL DEFAULT (lower(hex(randomblob(8))))
);
INSERT INTO revisions (id, units, retired, directional) VALUES (0, 0, 0, 1);

CREATE TABLE origins (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    imported INTEGER NOT NULL,
    date TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ'))
);
CREATE TABLE languages (code TEXT PRIMARY KEY, units INTEGER NOT NULL);

CREATE TABLE units (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL,
    origin INTEGER NOT NULL REFERENCES origins,
    key TEXT,
    document INTEGER NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX units_by_revision ON units (revision);
CREATE INDEX units_by_origin ON units (origin);
CREATE INDEX units_by_document ON units (document);
CREATE INDEX units_by_key ON units (key) WHERE key IS NOT NULL;

CREATE TABLE texts (digest INTEGER, document INTEGER, unit INTEGER, PRIMARY KEY (digest, document, unit))
    WITHOUT ROWID;
CREATE TABLE claims (unit INTEGER, origin INTEGER, PRIMARY KEY (unit, origin)) WITHOUT ROWID;

CREATE TABLE steps (revision INTEGER PRIMARY KEY, label TEXT NOT NULL);
CREATE TABLE former (
    step INTEGER, unit INTEGER, origin INTEGER, key TEXT, body TEXT, successor TEXT, PRIMARY KEY (step, unit)
);
"""

SCHEMA = Schema("memory", int.from_bytes(b"EDTM"), (_VERSION_1,))
RECORDS = "SELECT body, units.id, revision, name FROM units JOIN origins ON origins.id = units.origin"

_encode = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False, default=dict).encode
_decode = json.JSONDecoder().raw_decode


def dump(unit: Unit, contexts: tuple[int, ...]) -> str:
    variants = {code: (one.text, one.attributes, one.breaks) for code, one in unit.variants.items()}
    return _encode((unit.source_language, unit.attributes, variants, contexts))


def load(body: str, *rest: Any) -> Record:
    """The record for a row of `RECORDS`."""
    language, attributes, spelled, contexts = _decode(body)[0]
    variants = {code: Variant(text, own, tuple(breaks)) for code, (text, own, breaks) in spelled.items()}
    return Record(Unit(variants, language, attributes), tuple(contexts), *rest)


def document_of(unit: Unit) -> int:
    return checksum(unit.attributes.get("document", ""))


def digests(unit: Unit) -> list[int]:
    """A number for each variant, by which a unit that is imported again is found."""
    texts = (f"{base(code)} {flat(variant.text)}".encode() for code, variant in unit.variants.items())
    return [int.from_bytes(blake2b(text, digest_size=6).digest(), signed=True) for text in texts]
