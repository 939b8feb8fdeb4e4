"""Translator's Workbench text: reads every version, writes version 7, which is Unicode."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime

from euramis_desk.errors import InputError
from euramis_desk.formats.attributes import SEPARATOR, Names, iso_date, moment
from euramis_desk.formats.output import Output
from euramis_desk.formats.rtf_codes import Parser
from euramis_desk.formats.source import Source
from euramis_desk.formats.twb_text import read_segment, write_segment
from euramis_desk.formats.units import Unit, Variant, unused_code
from euramis_desk.text.codepages import CodePages
from euramis_desk.text.encoding import encoding_of
from euramis_desk.text.languages import normalize

Field = list[str]  # its name, its label and its value

_FIELD = re.compile(r"\s*<(Seg|Att|Txt|CrD|CrU|ChD|ChU|UsC|UsD)(?:\s+L\s*=([^>]*))?>(.*)", re.DOTALL)
_KEYS = {"CrD": "created", "CrU": "created_by", "ChD": "changed", "ChU": "changed_by", "UsC": "usagecount"}
_KEYS |= {"UsD": "lastusagedate"}
_FIELDS = {key: name for name, key in _KEYS.items()}
_LABELS = {"document": "Doc. No.", "note": "Note"} | {
    key: key.title() for key in ("service", "year", "type", "domain", "translator")
}
_PICKLISTS = ("service", "year", "type", "domain")
_PREAMBLE = r"""<TWBExportFile version="7.0" generator="Euramis Desk">
<RTF Preamble>
<FontTable>
{\fonttbl
{\f1 \fmodern\fprq1 \fcharset0 Courier New;}}
<StyleSheet>
{\stylesheet
{\St \s0 {\StN Normal}}
{\St \cs5 {\StB \f1\cf15\lang1024 }{\StN tw4winExternal}}
{\St \cs6 {\StB \f1\cf6\lang1024 }{\StN tw4winInternal}}}
</RTF Preamble>
"""


def read(source: Source) -> Iterator[Unit]:
    reader = _Reader(source)
    fields: list[Field] | None = None
    start, recognized = 0, False
    for number, line in enumerate(source.lines(), 1):
        bare, field = line.strip(), _FIELD.fullmatch(line)
        recognized = recognized or bare.startswith(("<TrU>", "<TWBExportFile", "<RTF Preamble>"))
        if bare == "<TrU>":
            if fields is not None:
                source.broken("has a unit without its </TrU>", start)
            fields, start = [], number
        elif fields is None:
            if field and field[1] == "Seg":
                source.broken("has a segment outside any unit", number)
            reader.learn_font(line)
        elif bare == "</TrU>":
            yield reader.unit(fields)
            fields = None
        elif field:
            fields.append([field[1], (field[2] or "").strip(' "'), field[3]])
        elif other := re.fullmatch(r"<(\w+)>(.*)", bare):
            fields.append([other[1], "", other[2]])
        elif fields and bare:
            fields[-1][2] += " " + line
    if fields is not None:
        source.broken("is cut off within a unit", start)
    if not recognized:
        raise InputError(source.path, "is not Translator's Workbench text")


class _Reader:
    def __init__(self, source: Source) -> None:
        self._names, self._pages = Names(), CodePages()
        self._parsers: dict[str, Parser] = {}
        self._preamble = Parser("cp1252")
        # Before version 7, each segment is in the Windows code page of its own language.
        self._by_language = not source.encoding and not encoding_of(
            source.path, declared="cp1252"
        ).startswith("utf")
        if self._by_language:
            source.encoding = "latin-1"
            source.warn("is not Unicode; each language was read in its Windows code page", "see --encoding")

    def learn_font(self, line: str) -> None:
        if "\\fcharset" in line:
            list(self._preamble.events(line))

    def unit(self, fields: list[Field]) -> Unit:
        attributes: dict[str, str] = {}
        variants: dict[str, Variant] = {}
        numbers: dict[tuple[str, int], int] = {}
        for name, label, closed in fields:
            value = re.sub(rf"</{name}>\s*$", "", closed) if f"</{name}>" in closed else closed.strip(" \t")
            if name == "Seg":
                parser = self._parser(normalize(label))
                text = read_segment(self._recoded(value, parser.code_page), parser, numbers)
                if text.strip():
                    variants[unused_code(normalize(label), variants)] = Variant(text)
            else:
                key = _KEYS.get(name) or (
                    "note" if label == "Note" else f"{name}::{label}" if label else name
                )
                value = _iso_date(value) if name in ("CrD", "ChD", "UsD") else value
                self._names.add(attributes, self._recoded(key), self._recoded(value))
        first, *translations = variants or [""]
        if translations and "translator" in attributes:
            credit = {"translator": attributes.pop("translator")}
            variants |= {code: Variant(variants[code].text, credit) for code in translations}
        return Unit(variants, first, attributes)

    def _parser(self, language: str) -> Parser:
        if language not in self._parsers:
            self._parsers[language] = Parser(self._pages.windows_page(language))
            self._parsers[language].fonts = self._preamble.fonts
        return self._parsers[language]

    def _recoded(self, text: str, page: str = "cp1252") -> str:
        return text.encode("latin-1", "replace").decode(page, "replace") if self._by_language else text


def _iso_date(date: str) -> str:
    with suppress(ValueError):
        return iso_date(datetime.strptime(date.strip(), "%d%m%Y, %H:%M:%S").isoformat())
    return date


def write(output: Output, units: Iterable[Unit]) -> None:
    with output.open("utf-8-sig", newline="\r\n") as file:
        file.write(_PREAMBLE)
        for unit in units:
            file.write("<TrU>\n")
            file.writelines(_attribute_lines(output, unit))
            for code in sorted(unit.variants, key=lambda code: code != unit.source_language):
                text = write_segment(output.allowed(unit.variants[code].text).replace("\r", "\n"))
                file.write(f"<Seg L={_label(output, code.upper())}>{text}</Seg>\n")
            file.write("</TrU>\n")
        file.write("</TWBExportFile>\n")


def _attribute_lines(output: Output, unit: Unit) -> Iterator[str]:
    """Workbench has attributes for whole units only."""
    own = {key: value for variant in unit.variants.values() for key, value in variant.attributes.items()}
    for key, values in {**own, **unit.attributes}.items():
        for value in map(output.one_line, values.split(SEPARATOR)):
            if name := _FIELDS.get(key):
                date = moment(value) if name.endswith("D") else None
                yield f"<{name}>{f'{date:%d%m%Y, %H:%M:%S}' if date else value}</{name}>\n"
            else:
                name = "Att" if key.startswith("Att::") or key in _PICKLISTS else "Txt"
                label = _LABELS.get(key) or key.removeprefix(f"{name}::")
                yield f"<{name} L={_label(output, label)}>{value}</{name}>\n"


def _label(output: Output, text: str) -> str:
    return output.one_line(text).replace(">", "")
