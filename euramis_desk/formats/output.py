"""What every writer is given."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TextIO

from euramis_desk.formats.units import Unit, matched
from euramis_desk.monitor import Monitor
from euramis_desk.text.tags import plain

FORBIDDEN = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"  # by XML

_FORBIDDEN = re.compile(f"[{FORBIDDEN}]")
_LINE_BREAKING = re.compile("[\t\n\r\x0b\x0c\x1c-\x1e\x85\u2028\u2029]+")


def stand_in(character: str) -> str:
    """What takes a forbidden character's place. Word's line break and hyphen are among them."""
    return "-" if character == "\x1e" else " " if character in "\x0b\x0c" else ""


@dataclass
class Output:
    """A file being written, and an account of what its format could not hold."""

    path: Path
    languages: Sequence[str]
    changed: Counter[str] = field(default_factory=Counter)

    def open(self, encoding: str = "utf-8", newline: str = "\n") -> TextIO:
        return self.path.open("w", encoding=encoding, errors="replace", newline=newline)

    def report(self, monitor: Monitor) -> None:
        for change, count in self.changed.items():
            monitor.warn(f"{self.path}: {change}: {count:,}")

    def texts(self, unit: Unit) -> list[str]:
        """The unit's text in each language."""
        codes = matched(tuple(self.languages), tuple(unit.variants))
        return [unit.variants[code].text if code else "" for code in codes]

    def untagged(self, text: str) -> str:
        bare = plain(text)
        if bare != text:
            self.changed["segments written without their inline tags"] += 1
        return bare

    def one_line(self, text: str) -> str:
        if text.isprintable():
            return text
        text, count = _LINE_BREAKING.subn(" ", text)
        if count:
            self.changed["tabs and line breaks written as spaces"] += count
        return self.allowed(text)

    def allowed(self, text: str) -> str:
        if text.isprintable():
            return text
        text, count = _FORBIDDEN.subn(lambda found: stand_in(found[0]), text)
        if count:
            self.changed["control characters cleaned away"] += count
        return text

    def xml(self, text: str) -> str:
        escaped = self.allowed(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        return escaped.replace("\r", "&#13;")

    def xml_attribute(self, name: str, value: object) -> str:
        """An attribute with the space before it, or nothing if the value is empty."""
        escaped = self.xml(str(value)).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
        return f' {name}="{escaped}"' if escaped else ""
