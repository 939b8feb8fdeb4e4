"""From a file's bytes to clean text, once its encoding is known."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from euramis_desk import limits
from euramis_desk.errors import Advised, InputError, cause_of
from euramis_desk.held_files import held_head
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.tags import RESERVED
from euramis_desk.words import tr

_BLOCK_BYTES = 2**18
HEAD_BYTES = 2**15
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
STRAYS = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1257")
NAME_IT = "name its encoding with --encoding"
_NEVER_TEXT = (*RESERVED, "\ufeff")
_CONTROL_BYTE = re.compile(rb"[\x00-\x08\x0e-\x19]")


def clean(text: str) -> str:
    """Text from outside, with composed accents, Unix line ends and nothing that looks like a tag."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\0", "")  # padding, which ends the text for many programs
    if text.isascii():
        return text
    for character in _NEVER_TEXT:
        if character in text:
            text = text.replace(character, "")
    return unicodedata.normalize("NFC", text)


def whole_text(path: Path, encoding: str, monitor: Monitor = SILENT) -> str:
    limits.checked_size(path, limits.TEXT_BYTES)
    text = "".join(text_blocks(path, encoding, monitor))
    return clean(text).removesuffix("\x1a")  # DOS marks the end of a file


def read_unicode(path: Path) -> str:
    """A file of rules. Nobody would hear of it if its code page were guessed wrongly."""
    try:
        return whole_text(path, unicode_form(head_of(path)) or "utf-8")
    except InputError as error:
        if error.line:
            raise InputError(path, "is not Unicode; save it as UTF-8", error.line) from error
        raise


def text_blocks(
    path: Path, encoding: str, monitor: Monitor = SILENT, errors: str = "strict"
) -> Iterator[str]:
    """A file's text in pieces, with Unix line ends but not yet clean."""
    base, errors = codec_of(encoding, errors)
    decoder = _decoder(path, base)
    decoder.errors = errors
    size, line, held = limits.checked_size(path, limits.BITEXT_BYTES), 1, ""
    for number, block in enumerate(byte_blocks(path)):
        monitor.progress(tr("Reading {name}", name=path.name), min(1.0, number * _BLOCK_BYTES / max(size, 1)))
        state, failure = decoder.getstate(), None
        try:
            text = held + decoder.decode(block, final=not block)
        except UnicodeError as error:
            decoder.setstate(state)
            text, failure = held + _until_error(decoder, block), error
        held = "\r" if block and text.endswith("\r") else ""
        text = text.removesuffix(held).replace("\r\n", "\n").replace("\r", "\n")
        line += text.count("\n")
        if text:
            yield text
        if failure:
            cause = Advised(f"is not {encoding.removesuffix('-sig')} text here", NAME_IT)
            raise InputError(path, cause if block else "is cut off within a character", line) from failure


def head_of(path: Path) -> bytes:
    """A file's first bytes. Whatever tells the kind or format of a file reads them here."""
    if head := held_head(path):
        return head
    with opened(path) as file:
        return file.read(HEAD_BYTES)


def unicode_form(head: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero bytes of spaces and Latin letters."""
    for mark, name in _MARKS.items():
        if head.startswith(mark):
            return name
    if b"\0" not in head or (head.count(0) * 10 < len(head) and _is_plain_utf8(head.replace(b"\0", b""))):
        return None
    found, most = None, 0
    for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        with suppress(UnicodeError):
            text = codecs.getincrementaldecoder(name)().decode(head)
            strange = sum(unicodedata.category(each)[0] == "C" and not each.isspace() for each in text)
            familiar = sum(map(str.isascii, text))
            if strange * 50 <= len(text) and familiar > most:
                found, most = name, familiar
    return found


def _is_plain_utf8(data: bytes) -> bool:
    return is_utf8(data) and not _CONTROL_BYTE.search(data)


def is_binary(head: bytes) -> bool:
    return not unicode_form(head) and len(_CONTROL_BYTE.findall(head)) > max(1, len(head) // 100)


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    limits.checked_size(path, limits.BITEXT_BYTES)
    try:
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error


def byte_blocks(path: Path) -> Iterator[bytes]:
    """The last block is empty."""
    with opened(path) as file:
        yield from iter(partial(file.read, _BLOCK_BYTES), b"")
    yield b""


def _decoder(path: Path, encoding: str) -> codecs.IncrementalDecoder:
    try:
        "".encode(encoding)  # also refuses codecs that are not for text, such as zlib
    except (LookupError, ValueError) as error:
        raise InputError(path, f"cannot be read as '{encoding}': no such encoding is known") from error
    return codecs.getincrementaldecoder(encoding)()


def codec_of(encoding: str, errors: str) -> tuple[str, str]:
    """A codec and its error handler. `utf-8+cp1252` reads in the second what the first cannot."""
    base, _, stray = encoding.partition("+")
    if stray not in STRAYS:
        return encoding, errors

    def read_stray(error: UnicodeError) -> tuple[str, int]:
        assert isinstance(error, UnicodeDecodeError)
        return error.object[error.start : error.end].decode(stray, "replace"), error.end

    codecs.register_error(encoding, read_stray)
    return base, encoding


def _until_error(decoder: codecs.IncrementalDecoder, block: bytes) -> str:
    characters = []
    for position in range(len(block)):
        try:
            characters.append(decoder.decode(block[position : position + 1]))
        except UnicodeError:
            break
    return "".join(characters)


def is_utf8(sample: bytes) -> bool:
    """True as well of UTF-8 with some damage, which a code page would garble throughout."""
    text = codecs.getincrementaldecoder("utf-8")("ignore").decode(sample)
    sound = len(text) - len(text.encode("ascii", "ignore"))
    return len(sample) - len(text.encode()) <= sound
