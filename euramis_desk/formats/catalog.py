"""The formats, and how to tell them apart. Each one's module is imported only when it is needed."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto
from importlib import import_module
from pathlib import Path
from typing import Any

from euramis_desk.errors import Advised, InputError, StorageError
from euramis_desk.text.decoding import head_of, is_binary, unicode_form
from euramis_desk.words import tr


class Kind(Enum):
    DOCUMENT = auto()
    BITEXT = auto()
    MEMORY = auto()


@dataclass(frozen=True)
class Format:
    name: str
    title: str  # in the user's language
    suffixes: tuple[str, ...]
    kind: Kind
    reader: str = ""  # module.function
    writer: str = ""
    columnar: bool = False  # its languages are fixed beforehand, and a row may have an empty side

    @property
    def readable(self) -> bool:
        return bool(self.reader)

    @property
    def writable(self) -> bool:
        return bool(self.writer)

    @property
    def is_xliff(self) -> bool:
        return self.reader == "xliff.read"


def _bitext(name: str, title: str, suffixes: str, reader: str, writer: str = "") -> Format:
    return Format(name, title, tuple(suffixes.split()), Kind.BITEXT, reader, writer)


def _columnar(name: str, title: str, suffixes: str, reader: str, writer: str) -> Format:
    return replace(_bitext(name, title, suffixes, reader, writer), columnar=True)


def _document(name: str, title: str, suffixes: str, reader: str) -> Format:
    return Format(name, title, tuple(suffixes.split()), Kind.DOCUMENT, reader)


# Of two formats with one suffix, the first is written.
FORMATS = (
    _bitext("tmx", "TMX", ".tmx", "tmx.read", "tmx.write"),
    _columnar("xliff", "XLIFF 1.2", ".xlf .xliff", "xliff.read", "xliff_writer.write_1"),
    _columnar("xliff2", "XLIFF 2.0", ".xlf .xliff", "xliff.read", "xliff_writer.write_2"),
    _bitext("sdlxliff", tr("Trados Studio document"), ".sdlxliff", "xliff.read"),
    _bitext("mqxliff", tr("memoQ document"), ".mqxliff .mqxlz", "xliff.read"),
    _bitext("sdltm", tr("Trados Studio memory"), ".sdltm", "sdltm.read"),
    _bitext("twb", tr("Translator's Workbench text"), ".txt .twb", "twb.read", "twb.write"),
    _bitext("wordfast", tr("Wordfast memory"), ".txt", "wordfast.read"),
    _columnar("tsv", tr("Tab-separated text"), ".tsv .tab", "delimited.read_tsv", "delimited.write_tsv"),
    _columnar("csv", "CSV", ".csv", "delimited.read_csv", "delimited.write_csv"),
    _columnar("xlsx", tr("Excel workbook"), ".xlsx .xlsm", "xlsx.read", "xlsx.write"),
    _bitext("tbx", tr("TBX termbase"), ".tbx", "tbx.read", "tbx.write"),
    _bitext("multiterm", "MultiTerm XML", ".xml", "multiterm.read", "multiterm.write"),
    _columnar("beads", tr("Sentence links"), ".beads", "", "beads.write"),
    _columnar("edesk", tr("Euramis Desk project"), ".edesk", "edesk.read", "edesk.write"),
    Format("edtm", tr("Euramis Desk memory"), (".edtm",), Kind.MEMORY),
    _document("text", tr("Plain text"), ".txt .text", "plain.paragraphs"),
    _document("markdown", "Markdown", ".md .markdown", "markdown.paragraphs"),
    _document("docx", tr("Word document"), ".docx .docm .dotx", "docx.paragraphs"),
    _document("odt", tr("OpenDocument text"), ".odt .ott .fodt", "odt.paragraphs"),
    _document("rtf", tr("Rich text"), ".rtf", "rtf.paragraphs"),
    _document("html", tr("Web page"), ".html .htm .xhtml", "html.paragraphs"),
    _document("pdf", "PDF", ".pdf", "pdf.paragraphs"),
    _document("tei", "TEI", ".xml .tei", "tei.paragraphs"),
)
BY_NAME = {format.name: format for format in FORMATS}

_PROLOG = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*(?:\[.*?\]\s*)?>)*+", re.DOTALL | re.IGNORECASE
)
_OPENINGS = {
    r"<tmx[\s>]": "tmx",
    r"<(\w+:)?xliff[\s>]": "xliff",
    r"<(martif|tbx)[\s>]": "tbx",
    r"<mtf[\s>/]": "multiterm",
    r"<(\w+:)?(TEI|TEI\.2|teiCorpus)[\s>]": "tei",
    r"<office:document[\s>]": "odt",
    r"<(html|head|body)[\s>]": "html",
    r"<(TWBExportFile|RTF Preamble>|TrU>)": "twb",
    r"%\d{8}~\d{6}\t": "wordfast",
    r"\{\\rtf": "rtf",
}
_WEB_ARCHIVE = re.compile(r"(?:[\w-]+:.*\n(?:[ \t].*\n)*){1,9}Content-Type: multipart/related")
_PARTS = {"word/": "docx", "xl/": "xlsx", "content.xml": "odt", "document.mqxliff": "mqxliff"}
_UNMARKED = ("tsv", "csv", "markdown", "html", "beads")


def function(name: str) -> Any:
    module, _, attribute = name.partition(".")
    return getattr(import_module(f"{__package__}.{module}"), attribute)


def format_of(path: Path) -> Format:
    """What an existing file is. Its content counts for more than its suffix."""
    head = head_of(path)
    claimed = [format for format in FORMATS if path.suffix.lower() in format.suffixes]
    name = _binary_format(path, head)
    return BY_NAME[name or _text_format(path, head.decode(unicode_form(head) or "utf-8", "replace"), claimed)]


def is_bitext(path: Path) -> bool:
    """Whether `read_units` is the reader for a file, as for a project, rather than `read_paragraphs`."""
    return format_of(path).kind is Kind.BITEXT


def output_format(path: Path, name: str | None = None) -> Format:
    """The format in which to write `path`: the one named, else its suffix's."""
    writable = [format for format in FORMATS if format.writable]
    for format in writable:
        if format.name == name if name else path.suffix.lower() in format.suffixes:
            return format
    if name:
        raise StorageError(
            path, f"cannot be written as '{name}'; choose from {', '.join(f.name for f in writable)}"
        )
    suffixes = ", ".join(dict.fromkeys(format.suffixes[0] for format in writable))
    cause = Advised(f"does not end in a suffix that can be written ({suffixes})", "see --format")
    raise StorageError(path, cause)


def _binary_format(path: Path, head: bytes) -> str | None:
    if head.lstrip().startswith(b"%PDF-") or (path.suffix.lower() == ".pdf" and b"%PDF-" in head[:1024]):
        return "pdf"
    if head.startswith(b"SQLite format 3\0"):
        if head[68:72] == b"EDPR" or path.suffix.lower() == ".edesk":
            return "edesk"
        return "edtm" if head[68:70] == b"ED" or path.suffix.lower() == ".edtm" else "sdltm"
    if head.startswith(b"PK\3\4"):
        if b"opendocument.spreadsheet" in head[:100]:
            raise InputError(path, "is an OpenDocument spreadsheet; save it as .xlsx or .csv")
        names = function("archive.names")(path)
        for part, name in _PARTS.items():
            if any(each.startswith(part) for each in names):
                return name
        raise InputError(path, "is an archive; unpack it and open the files inside")
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(path, "is an old or password-protected Office file; save it as plain .docx or .xlsx")
    if is_binary(head):
        if path.suffix.lower() in (".edesk", ".edtm"):  # its header is destroyed
            return path.suffix.lower()[1:]
        raise InputError(path, "is not text, nor in a format that can be read")
    return None


def _text_format(path: Path, head: str, claimed: list[Format]) -> str:
    prolog = _PROLOG.match(head)
    opening = head[prolog.end() if prolog else 0 :]
    names = [format.name for format in claimed]
    if "markdown" not in names:
        for pattern, name in _OPENINGS.items():
            if re.match(pattern, opening, re.IGNORECASE):
                return name
    if names and names[0] in (*_UNMARKED, "tmx", "xliff", "sdlxliff", "tbx"):
        return names[0]
    if re.match(r"\s*<!DOCTYPE html", head, re.IGNORECASE):
        return "html"
    if _WEB_ARCHIVE.match(head):
        raise InputError(path, "is a web archive; open it in Word or a browser and save it as .docx or .html")
    if not head and claimed and "text" not in names:
        raise InputError(path, "is empty")
    if head.startswith("<?xml") or "tei" in names:
        raise InputError(path, "is XML, but not TMX, XLIFF, TBX, TEI or XHTML")
    if claimed and "text" not in names and "rtf" not in names:
        raise InputError(path, f"is not what its name says ({claimed[0].title})")
    lines = [line for line in head.splitlines()[:20] if line.strip()]
    worded = [sum(sum(map(str.isalpha, field)) > 2 for field in line.split("\t")) > 1 for line in lines]
    return "tsv" if sum(worded) > 0.7 * len(worded) else "text"
