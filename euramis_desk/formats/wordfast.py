"""Wordfast memories: a unit a line, in tab-separated fields."""

import re
from collections.abc import Iterator

from euramis_desk.formats.attributes import Names, iso_date
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, directed, distinct
from euramis_desk.text.languages import is_code
from euramis_desk.text.tags import Kind, Tag

_FIELDS = 7  # date, user, uses, and language and text twice; attributes follow
_ESCAPE = re.compile(r"&'([0-9A-Fa-f]{1,2});|&t([^\s;&]{1,3});")
# Wordfast escapes only punctuation, so these, which are letters on Windows, come from a Mac.
_MAC_BYTES = bytes.fromhex("A8 AA C7 C8 C9 CA D0 D1 D2 D3 D4 D5 E2 E3")


def read(source: Source) -> Iterator[Unit]:
    names = Names()
    titles: list[str] = []
    for number, line in enumerate(source.lines(), 1):
        fields = line.split("\t")
        if line.startswith("%"):
            titles = titles or [re.split(r" *[(,]", field)[0].strip("%. ") for field in fields[_FIELDS:]]
        elif line.startswith("x"):
            source.skipped["marked as deleted"] += 1
        elif len(fields) >= _FIELDS - 1 and is_code(fields[3].strip()) and is_code(fields[5].strip()):
            yield _unit([*fields, ""], titles, names)
        elif line.strip():
            source.broken("has a line that lacks a unit's seven fields", number)


def _unit(fields: list[str], titles: list[str], names: Names) -> Unit:
    record = {
        "created": iso_date(fields[0].replace("~", "T")),
        "created_by": fields[1],
        "usagecount": fields[2],
    }
    attributes = {key: value for key, value in record.items() if value.strip()}
    for position, value in enumerate(fields[_FIELDS:]):
        if value.strip():
            names.add(
                attributes, "".join(titles[position : position + 1]) or f"Attribute {position + 2}", value
            )
    numbers: dict[str, int] = {}

    def resolved(escape: re.Match[str]) -> str:
        if escape[2]:
            return str(Tag(Kind.EMPTY, numbers.setdefault(escape[2], len(numbers) + 1), escape[0]))
        byte = bytes([int(escape[1], 16)])
        return byte.decode("mac_roman" if byte in _MAC_BYTES else "cp1252", "replace").replace("\v", "\n")

    codes = distinct((fields[3], fields[5]))
    texts = (_ESCAPE.sub(resolved, text.strip()) for text in (fields[4], fields[6]))
    variants = {code: Variant(text) for code, text in zip(codes, texts, strict=True) if text.strip()}
    return directed(variants, codes[0], attributes)
