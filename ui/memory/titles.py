"""What the window calls a memory's attributes, their values, and a filter on them."""

from collections.abc import Iterable

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.memory.profile import Filter
from euramis_desk.words import tr

from ..kit.fields import ATTRIBUTE_TITLES

_TITLES = {
    **ATTRIBUTE_TITLES,
    "created": tr("Created"),
    "created_by": tr("Created by"),
    "changed": tr("Changed"),
    "changed_by": tr("Changed by"),
    "note": tr("Note"),
}


def key_title(key: str) -> str:
    return _TITLES.get(key, key)


def value_title(value: str) -> str:
    return value.replace(SEPARATOR, "; ") or tr("(none)")


def is_foreign(key: str) -> bool:
    return key not in _TITLES


def in_order(keys: Iterable[str]) -> list[str]:
    """Ours first."""
    present = set(keys)
    return [*(key for key in _TITLES if key in present), *sorted(present - _TITLES.keys(), key=str.casefold)]


def described(wanted: Filter) -> str:
    def listed(key: str, values: Iterable[str]) -> dict[str, str]:
        return {"attribute": key_title(key), "values": ", ".join(map(value_title, values))}

    parts = [tr("{attribute}: {values}", **listed(*one)) for one in wanted.only.items() if one[1]]
    parts += [tr("{attribute}: not {values}", **listed(*one)) for one in wanted.exclude.items() if one[1]]
    first, last = str(wanted.from_year), str(wanted.until_year)
    years = {
        "from": tr("Year: from {first}", first=first),
        "until": tr("Year: until {last}", last=last),
        "only": tr("Year: only {first}", first=first),
        "between": tr("Year: between {first} and {last}", first=first, last=last),
    }
    return " · ".join(filter(None, (*parts, years.get(year_mode(wanted)))))


def year_mode(wanted: Filter) -> str:
    if wanted.from_year and wanted.until_year:
        return "only" if wanted.from_year == wanted.until_year else "between"
    return "from" if wanted.from_year else "until" if wanted.until_year else ""
