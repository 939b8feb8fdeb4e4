"""Zip archives, as office files are. Nothing is unpacked to disk, and sizes are checked first."""

import codecs
import lzma
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from zipfile import BadZipFile, ZipFile, ZipInfo

from lxml import etree

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats import xmlstream
from euramis_desk.formats.source import Source
from euramis_desk.text.decoding import head_of, unicode_form

_DAMAGE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, NotImplementedError)


@contextmanager
def opened(path: Path) -> Iterator[ZipFile]:
    try:
        with ZipFile(path) as archive:
            if any(part.flag_bits & 1 for part in archive.infolist()):
                raise InputError(path, "is protected by a password; save a copy without it")
            yield archive
    except _DAMAGE as error:
        raise InputError(path, "is damaged or cut off") from error


def is_archive(path: Path) -> bool:
    return head_of(path).startswith(b"PK")


def names(path: Path) -> list[str]:
    with opened(path) as archive:
        return archive.namelist()


def check(path: Path, part: ZipInfo, limit: int = limits.TEXT_BYTES) -> None:
    """The declared size can be trusted, since `zipfile` unpacks no more than that."""
    if part.file_size > limit:
        raise InputError(path, f"unpacks to more than the limit of {limit // limits.MEGABYTE:,} MB")
    if part.file_size > max(10 * limits.MEGABYTE, part.compress_size * limits.PACKING_RATIO):
        raise InputError(path, f"unpacks to more than the limit of {limits.PACKING_RATIO} times its size")


def blocks(source: Source, name: str) -> Iterator[str]:
    """The text of one XML part."""
    with opened(source.path) as archive:
        if name not in archive.namelist():
            raise InputError(source.path, f"is damaged: it lacks {name}")
        part = archive.getinfo(name)
        check(source.path, part)
        with archive.open(part) as file:
            encoding = unicode_form(file.read(200)) or "utf-8"
            file.seek(0)
            for block in codecs.iterdecode(iter(partial(file.read, 2**18), b""), encoding):
                source.progress(file.tell() / part.file_size)
                yield block


def rewrite(source: Source, path: Path, parts: Mapping[str, xmlstream.Element]) -> None:
    """Copy the archive with other trees for some parts. Order and packing stay, which OpenDocument needs."""
    with ZipFile(path, "w") as copy:
        for part, content in _contents(source):
            tree = parts.get(part.filename)
            copy.writestr(part, content if tree is None else serialized(tree))


def _contents(source: Source) -> Iterator[tuple[ZipInfo, bytes]]:
    with opened(source.path) as archive:
        for part in {part.filename: part for part in archive.infolist()}.values():
            check(source.path, part, limits.DOCUMENT_BYTES)
            source.progress(None)
            fresh = ZipInfo(part.filename, part.date_time)
            fresh.compress_type = part.compress_type
            yield fresh, archive.read(part)


def serialized(root: xmlstream.Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True)


def tree(source: Source, name: str) -> xmlstream.Element:
    return xmlstream.tree(source, blocks(source, name))
