"""Other tools' attributes and dates, in our terms."""

import re
from datetime import UTC, datetime
from typing import Any

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.decoding import clean
from euramis_desk.text.rules import read_toml

SEPARATOR = "\u2029"  # between the values of an attribute that is given several times

_DECORATION = re.compile(r"^(x-)?((txt|att)::)?|:(single|multiple)\w+$|:integer$|[\W_]")


def bare(name: str) -> str:
    return _DECORATION.sub("", name.casefold())


class Names:
    """The content of rules/formats/names.toml, the user's included."""

    def __init__(self) -> None:
        self.heading_languages: list[str] = []
        self.attributes = {key: key for key in ATTRIBUTES}
        self.headings: dict[str, str] = {}
        self.loose_headings: dict[str, str] = {}
        self._keys: dict[str, str] = {}
        for path in rule_files("formats/names.toml"):
            try:
                self._extend(read_toml(path))
            except (AttributeError, TypeError) as error:
                raise InputError(path, f"is not a table of lists of names: {error}") from error

    def _extend(self, rules: dict[str, Any]) -> None:
        self.heading_languages += _texts(rules.get("heading_languages", []))
        tables = {
            "attributes": self.attributes,
            "headings": self.headings,
            "loose_headings": self.loose_headings,
        }
        for table, known in tables.items():
            for key, names in rules.get(table, {}).items():
                known.update((bare(name), key) for name in _texts(names))

    def add(self, attributes: dict[str, str], name: str, value: str) -> None:
        """Record a value under our key for `name`, or else under `name` itself."""
        if name not in self._keys:
            self._keys[name] = self.attributes.get(bare(name), name)
        key, value = self._keys[name], clean(value)
        attributes[key] = attributes[key] + SEPARATOR + value if key in attributes else value


def _texts(names: object) -> list[str]:
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise TypeError(f"{names!r} is no list of names")
    return names


def moment(date: str) -> datetime | None:
    """An ISO 8601 date in UTC, which is also assumed where it names no zone."""
    try:
        parsed = datetime.fromisoformat(date)
        return parsed.astimezone(UTC).replace(tzinfo=None) if parsed.tzinfo else parsed
    except (ValueError, OverflowError):
        return None


def iso_date(date: str) -> str:
    """`20020101T163812Z` gives `2002-01-01T16:38:12Z`. What is no date stays as it is."""
    parsed = moment(date)
    return parsed.isoformat(timespec="seconds") + "Z" if parsed else date
