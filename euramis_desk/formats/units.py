"""The translation unit, which every bitext format and the memory exchange."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from euramis_desk.text.languages import closest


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
