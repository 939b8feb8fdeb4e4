"""Telling a file's encoding. A guess is always reported, with the other readings."""

import codecs
import re
from collections.abc import Sequence
from pathlib import Path

from euramis_desk.errors import Advised, InputError
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.choices import AmbiguousInput, Choice, Guess, Question
from euramis_desk.text.codepages import CodePages
from euramis_desk.text.decoding import (
    HEAD_BYTES,
    NAME_IT,
    STRAYS,
    byte_blocks,
    codec_of,
    head_of,
    is_binary,
    is_utf8,
    unicode_form,
    whole_text,
)

_HIGH_BYTE = re.compile(rb"[\x80-\xff]")


def read_text(
    path: Path, encoding: str | None = None, monitor: Monitor = SILENT, languages: Sequence[str] = ()
) -> str:
    """A whole text file. `languages` help to tell its code page."""
    chosen = encoding or encoding_of(path, monitor, languages)
    try:
        return whole_text(path, chosen, monitor)
    except InputError as error:
        if not encoding and chosen.startswith("utf-8") and error.line:
            raise _mixed(path, error.line) from error
        raise


def _mixed(path: Path, line: int) -> AmbiguousInput:
    """UTF-8 into which some bytes of a code page have strayed, as when two files were joined."""
    content = path.read_bytes().splitlines()[line - 1]
    choices = [Choice(f"utf-8+{name}", _preview(content, f"utf-8+{name}")) for name in STRAYS]
    advice = f"to read such bytes as {STRAYS[0]}, give --encoding {choices[0].value}"
    cause = Advised("is not utf-8 text here", advice)
    return AmbiguousInput(cause, Question(path, "encoding", choices), line)


def encoding_of(
    path: Path, monitor: Monitor = SILENT, languages: Sequence[str] = (), declared: str = ""
) -> str:
    """Go by the bytes first, since programs that save a file anew leave its `declared` encoding standing."""
    head = head_of(path)
    if marked := unicode_form(head):
        return marked
    if is_binary(head):
        raise InputError(path, "is not text, nor in a format that can be read")
    sample = _beyond_ascii(path)
    if is_utf8(sample):
        return "utf-8"
    if named := _code_page_named(declared):
        return named
    candidates = CodePages().ranked(sample[:HEAD_BYTES], languages)
    if not candidates:
        raise InputError(path, Advised("is in no known encoding", NAME_IT))
    choices = [Choice(name, _preview(sample, name)) for name in candidates]
    message = f"is not Unicode and was read as {candidates[0]} (“{choices[0].preview}”)"
    monitor.warn(Guess(f"{path}: {message}", Question(path, "encoding", choices)))
    return candidates[0]


def _beyond_ascii(path: Path) -> bytes:
    """A sample from where the encoding first matters, which in an English text may be far down."""
    blocks = byte_blocks(path)
    for block in blocks:
        if not block.isascii() and (first := _HIGH_BYTE.search(block)):
            return (block + next(blocks))[max(0, first.start() - 500) :]
    return b""


def _code_page_named(declared: str) -> str | None:
    try:
        "".encode(declared)
    except (LookupError, ValueError):
        return None
    name = codecs.lookup(declared).name
    if name.startswith(("utf", "ascii")):
        return None
    # Files that claim Latin-1 hold Windows' quotation marks and dashes.
    return "cp1252" if name == "iso8859-1" else name


def _preview(sample: bytes, encoding: str) -> str:
    words = re.findall(r"[^\s<>]+", sample[:HEAD_BYTES].decode(*codec_of(encoding, "replace")))
    return " ".join(dict.fromkeys(word for word in words if not word.isascii()))[:60]
