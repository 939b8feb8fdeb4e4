"""From a file's bytes to clean text."""

import codecs
import re
import unicodedata
from pathlib import Path

from euramis_desk.errors import InputError, cause_of
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.tags import RESERVED

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def clean(text: str) -> str:
    """Text from outside, with composed accents, Unix line ends and nothing that looks like a tag."""
    return unicodedata.normalize("NFC", re.sub(f"[{RESERVED}\ufeff]", "", re.sub("\r\n?", "\n", text)))


def read_text(path: Path, encoding: str | None = None, monitor: Monitor = SILENT) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    encoding = encoding or next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    try:
        return clean(data.decode(encoding))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(path, f"is not {encoding} text", line) from error
