"""A multilingual unit, seen from one language into another."""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from euramis_desk.formats.units import Unit, Variant, matched, unnumbered
from euramis_desk.memory.records import attributes_of, checksum
from euramis_desk.text.tags import labelled

_NAMES = ("translator", "created_by", "changed_by")


class Route(IntEnum):
    DIRECT = 0
    REVERSE = 1  # translated from the target language
    INDIRECT = 2  # both sides were translated from a third language


class View(NamedTuple):
    source: Variant
    targets: list[Variant]  # a unit may hold several translations into one language
    route: Route
    target_codes: list[str]

    @property
    def checksum(self) -> int:
        """Shared by copies of a translation in one direction."""
        texts = [labelled(side.text) for side in (self.source, *self.targets)]
        return checksum("\0".join(texts)) ^ self.route


class Pair(NamedTuple):
    source: str
    target: str

    def view(self, unit: Unit) -> View | None:
        found = _codes(self, unit.source_language, tuple(unit.variants))
        if found is None:
            return None
        source, targets, route = found
        return View(unit.variants[source], [unit.variants[code] for code in targets], route, targets)


@lru_cache(maxsize=4096)
def _codes(pair: Pair, original: str, codes: tuple[str, ...]) -> tuple[str, list[str], Route] | None:
    source, target = matched(tuple(pair), codes)
    if source is None or target is None:
        return None
    targets = [code for code in codes if unnumbered(code) == unnumbered(target) and code != source]
    if original:
        original = matched((original,), codes)[0] or original
    routes = {**dict.fromkeys(targets, Route.REVERSE), source: Route.DIRECT, "": Route.DIRECT}
    return source, targets, routes.get(original, Route.INDIRECT)


def shown_attributes(unit: Unit, source: Variant, target: Variant, route: Route) -> dict[str, str]:
    """Nobody translated a reverse or indirect pair, so it carries no name."""
    attributes = attributes_of(unit, source, target)
    if route is Route.DIRECT:
        return attributes
    return {key: value for key, value in attributes.items() if key not in _NAMES}
