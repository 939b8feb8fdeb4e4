"""Finding translations in several memories at once."""

from collections.abc import Iterable, Iterator, Sequence

from euramis_desk.memory import concordance
from euramis_desk.memory.classes import classes_for
from euramis_desk.memory.entries import Analyzer
from euramis_desk.memory.match import Hit, Match, MatchKind, Side
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Pair
from euramis_desk.memory.profile import Direction, Filter, Profile
from euramis_desk.memory.request import Request, Rules
from euramis_desk.memory.searcher import Searcher
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.languages import normalize
from euramis_desk.words import tr

__all__ = ["Direction", "Filter", "Hit", "Lookup", "Match", "MatchKind", "Profile", "Side"]

_USUAL = Profile()


class Lookup:
    """Cheap to make, safe to share between threads, and always in step with its memories."""

    def __init__(
        self,
        memories: Iterable[Memory],
        source_language: str,
        target_language: str,
        profile: Profile = _USUAL,
        *,
        copies: bool = False,
    ) -> None:
        """With `copies`, a translation is listed for each unit that holds it, not only once."""
        pair = Pair(normalize(source_language), normalize(target_language))
        analyzer = Analyzer(pair, (*profile.filter.only, *profile.filter.exclude))
        self.profile = profile
        self._rules = Rules(profile, analyzer, classes_for(pair.target), copies)
        self._searchers = [Searcher(memory, analyzer, profile) for memory in memories]

    def prepare(self, monitor: Monitor = SILENT) -> None:
        """Build what the indexes lack now, with progress and Cancel, rather than in the next look-up."""
        for searcher in self._searchers:
            searcher.prepare(monitor)

    def matches(self, text: str, *, previous: str = "", following: str = "") -> list[Match]:
        """The best matches for a segment, best first. Each distinct translation is offered once."""
        return Request(self._rules, text, previous, following).answer(self._searchers)

    def in_document(self, segments: Sequence[str], monitor: Monitor = SILENT) -> Iterator[list[Match]]:
        """The matches of each segment, with its neighbours as context."""
        self.prepare(monitor)
        previous = ""
        for number, text in enumerate(segments):
            monitor.progress(tr("Looking up"), number / len(segments))
            ahead = (segments[place] for place in range(number + 1, len(segments)))
            following = next(filter(str.strip, ahead), "") if text.strip() else ""
            yield self.matches(text, previous=previous, following=following)
            previous = text if text.strip() else previous

    def concordance(
        self, query: str, *, side: str = Side.SOURCE, limit: int = 100, monitor: Monitor = SILENT
    ) -> list[Hit]:
        """Units that hold the words, those that have them as a phrase first. Quotes ask for the phrase only.

        `*` stands for any letters and `?` for one. Case and accents do not count. Where there are more
        than `limit` hits, they are taken from all parts of all memories.
        """
        self.prepare(monitor)
        return concordance.search(self._searchers, query, Side(side), limit, monitor)

    def count(self, query: str, side: Side, limit: int, monitor: Monitor = SILENT) -> int:
        """About how many hits the concordance has, up to `limit`. It is quick, since it reads no unit.

        So it still counts one that was lately edited or deleted.
        """
        self.prepare(monitor)
        return concordance.count(self._searchers, query, side, limit, monitor)
