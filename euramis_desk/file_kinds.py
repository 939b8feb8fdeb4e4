"""The kinds of file that an output must not mix up, told by content or promised by a name."""

import zlib
from contextlib import suppress
from enum import Enum
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from euramis_desk.text.decoding import head_of, is_binary


class FileKind(Enum):
    """Each value names the kind in a message."""

    PROJECT = "a project"
    MEMORY = "a memory"
    GLOSSARY = "a glossary"
    MODEL = "a modernizer model"
    DATABASE = "a database"
    WORD = "a Word document"
    WORKBOOK = "an Excel workbook"
    OPEN_DOCUMENT = "an OpenDocument text"
    ARCHIVE = "an archive"
    PDF = "a PDF document"
    RICH_TEXT = "a rich text document"
    TEXT = "a text file"  # XML and HTML too
    OTHER = "a picture or another file that is not text"
    INTERNAL = "a file of the program's own"  # such as a cache, whose name the user does not choose


OWN_SUFFIXES = {
    ".edesk": FileKind.PROJECT,
    ".edtm": FileKind.MEMORY,
    ".edgl": FileKind.GLOSSARY,
    ".edmodel": FileKind.MODEL,
}
_SUFFIXES = {
    **OWN_SUFFIXES,
    **dict.fromkeys((".docx", ".docm", ".dotx"), FileKind.WORD),
    **dict.fromkeys((".xlsx", ".xlsm"), FileKind.WORKBOOK),
    **dict.fromkeys((".odt", ".ott"), FileKind.OPEN_DOCUMENT),
    ".mqxlz": FileKind.ARCHIVE,
}
_APPLICATION_IDS = {b"EDPR": FileKind.PROJECT, b"EDTM": FileKind.MEMORY, b"EDGL": FileKind.GLOSSARY}
_FOLDERS_IN_ARCHIVE = {"word/": FileKind.WORD, "xl/": FileKind.WORKBOOK}


def kind_for(path: Path, format: str | None = None) -> FileKind:
    """The kind of an output in the format of this name, or else in that of its suffix."""
    return _SUFFIXES.get(f".{format}" if format else path.suffix.lower(), FileKind.TEXT)


def kind_of(path: Path) -> FileKind | None:
    """The kind of an existing file, whatever its name. None if it holds nothing."""
    head = head_of(path)
    if head.startswith(b"SQLite format 3\0"):
        return _APPLICATION_IDS.get(head[68:72], FileKind.DATABASE)
    if head.startswith(b"PK\3\4"):
        return _archive_kind(path, head)
    if head.startswith(b"\x1f\x8b"):
        return _gzip_kind(head)
    if head.lstrip().startswith(b"%PDF-"):
        return FileKind.PDF
    if head.lstrip().startswith(b"{\\rtf"):
        return FileKind.RICH_TEXT
    if not head.strip():
        return None
    return FileKind.OTHER if is_binary(head) else FileKind.TEXT


def _archive_kind(path: Path, head: bytes) -> FileKind:
    if b"opendocument.text" in head[:100]:
        return FileKind.OPEN_DOCUMENT
    with suppress(BadZipFile, ValueError, NotImplementedError), ZipFile(path) as archive:
        names = archive.namelist()
        for folder, kind in _FOLDERS_IN_ARCHIVE.items():
            if any(name.startswith(folder) for name in names):
                return kind
        if "content.xml" in names and b"opendocument." not in head[:100]:
            return FileKind.OPEN_DOCUMENT
    return FileKind.ARCHIVE


def _gzip_kind(head: bytes) -> FileKind:
    with suppress(zlib.error):
        if b"Euramis Desk modernizer model" in zlib.decompressobj(wbits=31).decompress(head, 100):
            return FileKind.MODEL
    return FileKind.ARCHIVE
