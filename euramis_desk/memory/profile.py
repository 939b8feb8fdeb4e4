"""What a look-up accepts: threshold, directions, penalties and filters. Profiles can be saved by name."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any

from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import InputError
from euramis_desk.folders import data_folder
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.text.encoding import read_text

FORMAT = 1  # of the file of saved profiles

Values = Mapping[str, tuple[str, ...]]


class Direction(StrEnum):
    SAME = "same"  # this language pair in this direction
    EITHER = "either"  # this language pair in either direction
    ANY = "any"  # these languages in any entry


@dataclass(frozen=True)
class Filter:
    """A unit passes if it has one of the `only` values of each key, and none of the `exclude` values.

    Case does not count, and the empty value stands for a missing attribute.
    """

    only: Values = field(default_factory=dict)
    exclude: Values = field(default_factory=dict)
    from_year: int | None = None
    until_year: int | None = None

    def __bool__(self) -> bool:
        return any((*self.only.values(), *self.exclude.values(), self.from_year, self.until_year))

    def accepts(self, attributes: Mapping[str, str]) -> bool:
        return (
            all(_has(attributes, key, values) for key, values in self.only.items() if values)
            and not any(_has(attributes, key, values) for key, values in self.exclude.items())
            and self._in_years(attributes.get("year", ""))
        )

    def _in_years(self, value: str) -> bool:
        if self.from_year is None and self.until_year is None:
            return True
        year = re.search(r"\d{4}", value)
        return bool(year and (self.from_year or 0) <= int(year[0]) <= (self.until_year or 9999))


def _has(attributes: Mapping[str, str], key: str, values: Iterable[str]) -> bool:
    held = attributes.get(key, "").casefold().split(SEPARATOR)
    return any(value.casefold() in held for value in values)


def grouped(pairs: Iterable[tuple[str, str]]) -> Values:
    """Pairs of key and value, as a filter takes them."""
    values: dict[str, tuple[str, ...]] = {}
    for key, value in pairs:
        values[key] = (*values.get(key, ()), value)
    return values


@dataclass(frozen=True)
class Profile:
    threshold: int = 70
    limit: int = 5
    direction: Direction = Direction.SAME
    replace: bool = True
    filter: Filter = field(default_factory=Filter)
    penalties: Mapping[str, int] = field(default_factory=dict)  # points off, by name of memory or origin
    memories: tuple[str, ...] = ()  # the locations to search, for the caller to open

    def __post_init__(self) -> None:
        if not all(0 <= points <= 100 for points in (self.threshold, *self.penalties.values())):
            raise ValueError("the threshold and penalties must be from 0 to 100")
        if self.limit < 1:
            raise ValueError("the number of matches must be at least 1")


def dump_profile(profile: Profile) -> dict[str, Any]:
    """The profile as plain JSON values."""
    fields: dict[str, Any] = json.loads(json.dumps(asdict(profile)))
    return fields


def load_profile(fields: Mapping[str, Any]) -> Profile:
    """The reverse of `dump_profile`. What is missing keeps its default; what is wrong is a `ValueError`."""
    try:
        wanted = fields.get("filter", {})
        values = [
            {key: _texts(one) for key, one in wanted.get(side, {}).items()} for side in ("only", "exclude")
        ]
        years = [int(wanted.get(limit) or 0) or None for limit in ("from_year", "until_year")]
        return Profile(
            int(fields.get("threshold", Profile.threshold)),
            int(fields.get("limit", Profile.limit)),
            Direction(fields.get("direction", Profile.direction)),
            bool(fields.get("replace", Profile.replace)),
            Filter(values[0], values[1], *years),
            {name: int(points) for name, points in fields.get("penalties", {}).items()},
            _texts(fields.get("memories", ())),
        )
    except (TypeError, AttributeError, OverflowError) as error:
        raise ValueError(f"a setting has the wrong type ({error})") from error


def _texts(values: Any) -> tuple[str, ...]:
    return (values,) if isinstance(values, str) else tuple(map(str, values))


def saved_profiles() -> dict[str, Profile]:
    path = _file()
    if not path.exists():
        return {}
    try:
        saved = json.loads(read_text(path))
        if saved["version"] > FORMAT:
            raise InputError(path, "was saved by a newer Euramis Desk; update to use these profiles")
        return {name: load_profile(fields) for name, fields in saved["profiles"].items()}
    except (ValueError, AttributeError, LookupError, TypeError, RecursionError) as error:
        raise InputError(path, f"does not hold look-up profiles: {error}") from error


def save_profile(name: str, profile: Profile) -> None:
    _write({**saved_profiles(), name: profile})


def delete_profile(name: str) -> None:
    _write({other: profile for other, profile in saved_profiles().items() if other != name})


def _file() -> Path:
    return data_folder() / "lookup-profiles.json"


def _write(profiles: Mapping[str, Profile]) -> None:
    path = _file()
    make_folder(path.parent)
    saved = {"version": FORMAT, "profiles": {name: dump_profile(one) for name, one in profiles.items()}}
    with replacing(path) as draft:
        # The bytes of a path that are not UTF-8 become JSON's escapes, and so read back as they were.
        draft.write_text(json.dumps(saved, ensure_ascii=False, indent=2), "utf-8", "backslashreplace")
