"""The translation unit, which every bitext format and the memory exchange."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from euramis_desk.text.languages import closest, normalize

MACHINE = "MT!"  # as the creator of a unit, it tells translation tools that no person made it


@dataclass(frozen=True, slots=True)
class Variant:
    """A unit's text in one language, with what is true of that language only, such as its translator."""

    text: str  # with inline tags
    attributes: Mapping[str, str] = field(default_factory=dict)
    breaks: tuple[int, ...] = ()  # where the second and later sentences begin, if known


@dataclass(frozen=True, slots=True)
class Unit:
    """Shared attributes above, and one variant for each language below.

    Attribute keys are ours (`project.cells.ATTRIBUTES`), the record-keeping ones (`created`, `created_by`,
    `changed`, `changed_by`, `note`; dates in ISO 8601), or another tool's, kept as they came.
    """

    variants: Mapping[str, Variant]  # by normalized language code
    source_language: str = ""  # empty where the direction is unknown
    attributes: Mapping[str, str] = field(default_factory=dict)

    def variant(self, language: str) -> Variant | None:
        code = closest(language, self.variants)
        return self.variants[code] if code else None


def directed(variants: Mapping[str, Variant], source: str, attributes: Mapping[str, str]) -> Unit:
    """A unit without text in `source` has no direction."""
    return Unit(variants, source if source in variants else "", attributes)


def unused_code(code: str, taken: Container[str]) -> str:
    """`code`, or for a second text in that language a private-use code that `de` still matches: `de-x-2`."""
    number, free = 1, code
    while free in taken:
        number += 1
        free = f"{code}-x-{number}"
    return free


def unnumbered(code: str) -> str:
    return re.sub(r"-x-\d+$", "", code)


def distinct(languages: Iterable[str]) -> tuple[str, ...]:
    codes: list[str] = []
    for language in languages:
        codes.append(unused_code(normalize(language), codes))
    return tuple(codes)


def completed(named: Sequence[str], given: Sequence[str]) -> list[str]:
    """The languages that a file names, its gaps filled with those of `given` that it does not."""
    taken = matched(tuple(given), tuple(normalize(code) for code in named if code))
    spare = (language for language, code in zip(given, taken, strict=True) if not code)
    return [code or next(spare, "") for code in named]


@lru_cache(maxsize=4096)
def matched(wanted: tuple[str, ...], offered: tuple[str, ...]) -> tuple[str | None, ...]:
    """For each wanted language the offered code that serves it. No code serves twice."""
    free = [code for code in offered if code not in wanted]
    found = []
    for language in wanted:
        code = language if language in offered else closest(language, free)
        found.append(code)
        if code in free:
            free.remove(code)
    return tuple(found)


def with_attributes(units: Iterable[Unit], attributes: Mapping[str, str]) -> Iterator[Unit]:
    """The attributes given take the place of the file's, at either level."""
    for unit in units:
        if attributes:
            variants = {
                code: replace(
                    one, attributes={k: v for k, v in one.attributes.items() if k not in attributes}
                )
                for code, one in unit.variants.items()
            }
            unit = Unit(variants, unit.source_language, {**unit.attributes, **attributes})
        yield unit
