"""Suggestions that are assembled from parts of the units in some memories."""

import threading
from collections.abc import Callable, Iterable, Sequence

from euramis_desk.memory.match import Match
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Pair
from euramis_desk.memory.profile import Profile
from euramis_desk.memory.records import is_machine_made
from euramis_desk.monitor import SILENT, Monitor, in_turn
from euramis_desk.phrases.assembly import Assembly, Recipe
from euramis_desk.phrases.presentation import present
from euramis_desk.phrases.sentence import forms_of, is_word
from euramis_desk.phrases.suggestion import CitedUnit, Suggestion
from euramis_desk.phrases.tables import MOST_TOKENS, Example, Tables
from euramis_desk.processes import in_process
from euramis_desk.text.languages import normalize
from euramis_desk.translate import assembly_cache
from euramis_desk.translate.assembly_cache import Stored
from euramis_desk.translate.assembly_stock import Stock
from euramis_desk.words import tr

_MATCHES = 2  # that are considered for repair
_ATTEMPTS = 8  # at a suggestion that cites no changed unit
_OWN_PROCESS_FROM = 200  # units
_USUAL_PROFILE, _USUAL_RECIPE = Profile(), Recipe()


class Assembler:
    """Cheap to make, and safe to share between threads. The profile's filters and penalties apply."""

    def __init__(
        self,
        memories: Iterable[Memory],
        source_language: str,
        target_language: str,
        profile: Profile = _USUAL_PROFILE,
    ) -> None:
        self.stock = Stock(
            list(memories), Pair(normalize(source_language), normalize(target_language)), profile
        )
        self.stored: Stored | None = None
        self._preparing = threading.Lock()

    @property
    def is_due(self) -> bool:
        """Whether `prepare` has work to do."""
        return self.stored is None or self.stored.is_due(self.stock)

    def prepare(self, monitor: Monitor = SILENT, *, apart: bool = False) -> None:
        """Load the tables, and build them if they are missing or out of date. Older ones serve meanwhile.

        `apart` spares the window: all but small memories are then read in a process of their own.
        """

        def run(work: Callable[..., object], *arguments: object) -> object:
            if apart and sum(map(len, self.stock.memories)) >= _OWN_PROCESS_FROM:
                return in_process(work, *arguments, monitor=monitor)
            return work(*arguments, monitor)

        with in_turn(self._preparing, tr("Learning from the memories"), monitor):
            self.stock.note_contents(run)
            if self.is_due:
                self.stored = assembly_cache.load(self.stock)
            if self.is_due:
                self.stored = assembly_cache.build(self.stock, run)

    def suggest(
        self, text: str, matches: Sequence[Match] = (), *, recipe: Recipe = _USUAL_RECIPE
    ) -> Suggestion | None:
        """A translation of `text`, whose `matches` come best first. None if it would add nothing to them."""
        stored, forms = self.stored, forms_of(text)
        matches = [
            match for match in matches if match.segments == 1 and not is_machine_made(match.attributes)
        ]
        if not (stored and stored.tables) or stored.file.is_touched():
            return None
        if (
            len(forms) > MOST_TOKENS
            or not any(map(is_word, forms))
            or any(one.score == 100 for one in matches)
        ):
            return None
        repairable = _aligned(stored.tables, matches[:_MATCHES])
        for _ in range(_ATTEMPTS):
            assembly = Assembly(
                stored.tables, forms, [example for example, _ in repairable], stored.barred, recipe
            )
            draft = assembly.best()
            cited = {fragment.excerpt.example for fragment in draft.fragments() if fragment.excerpt}
            found = {
                one: repairable[-1 - one][1] if one < 0 else self.stock.origin(stored.address(one))
                for one in cited
            }
            origins = {number: origin for number, origin in found.items() if origin}
            if len(origins) == len(cited):
                suggestion = present(text, assembly, draft, origins)
                is_new = all(match.target != suggestion.target for match in matches)
                return suggestion if suggestion.coverage and is_new else None
            stored.barred |= cited - origins.keys()
        return None


def _aligned(tables: Tables, matches: Sequence[Match]) -> list[tuple[Example, CitedUnit]]:
    return [
        (
            example,
            CitedUnit(match.source, match.stored_target, match.memory.name, match.unit_id, match.penalty),
        )
        for match in matches
        if (example := tables.aligned(match.source, match.stored_target))
    ]
