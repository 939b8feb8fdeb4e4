"""Finding known terms in a segment, and their translations in its target. Safe on any thread."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from functools import lru_cache
from typing import NamedTuple, Self

from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.grammar import Grammar, grammar_of
from euramis_desk.phrases.phrase_index import PhraseIndex
from euramis_desk.phrases.repeats import Repeats, Term
from euramis_desk.phrases.term_words import Word, phrases, words
from euramis_desk.words import tr

_SHORTEST_PART = 4  # of a compound


class Occurrence(NamedTuple):
    start: int  # in the tagged text
    end: int
    term: str
    translations: tuple[str, ...] = ()  # the preferred one first
    repeats: int = 0  # how often the document has it; 0 unless it is a repeated term

    @property
    def in_glossary(self) -> bool:
        return bool(self.translations)


class TermFinder:
    """Glossary terms are found in any inflection, and repeated terms as they are. Articles do not count."""

    def __init__(
        self,
        source: Grammar,
        target: Grammar,
        entries: Iterable[Entry] = (),
        respelled: Mapping[str, str] | None = None,
    ) -> None:
        """`respelled` gives the modern spelling of those terms that are in an old one."""
        self._source, self._target = source, target
        self._respelled = respelled or {}
        self._latest: tuple[str, list[Occurrence]] = ("", [])  # each keystroke asks about the same source
        listed: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            for keys in self._spellings(entry.source):
                listed[" ".join(keys)].append(entry)
        self._glossary, self._repeated = PhraseIndex(dict(listed)), PhraseIndex[Term]({})
        self._known_forms: dict[str, list[str]] = {}
        self._with_stem: dict[str, list[str]] = defaultdict(list)
        for key in dict.fromkeys(key for phrase in listed for key in phrase.split()):
            for stem in source.stems(key):
                self._with_stem[stem].append(key)

    def with_repeats(self, repeats: Repeats) -> Self:
        finder = copy(self)
        finder._repeated, finder._latest = repeats.index, ("", [])
        return finder

    def _keys_of(self, term: str) -> tuple[str, ...]:
        return tuple(word.key for word in self._without_articles(words(term)))

    def terms_in(self, text: str) -> list[Occurrence]:
        """In reading order. Of each kind only the outermost are given, but the two kinds may overlap."""
        known, found = self._latest
        if text != known:
            found = self._occurrences(text)
            self._latest = (text, found)
        return list(found)

    def _occurrences(self, text: str) -> list[Occurrence]:
        runs = [self._without_articles(run) for run in phrases(text)]
        found: dict[tuple[int, int], Occurrence] = {}
        for run in runs:
            for first, end, term in self._repeated.outermost([(word.key,) for word in run]):
                span = (run[first].start, run[end - 1].end)
                found[span] = Occurrence(*span, term.text, (), term.count)
        run = [word for run in runs for word in run] if self._with_stem else []
        for first, end, entries in self._glossary.outermost([self._forms(word.key) for word in run]):
            span = (run[first].start, run[end - 1].end)
            if end - first == 1 or _marks(text[slice(*span)]) <= _marks(entries[0].source):
                repeats = found[span].repeats if span in found else 0
                found[span] = Occurrence(*span, entries[0].source, _targets(entries), repeats)
        return sorted(found.values(), key=lambda each: (each.start, -each.end))

    def listed_in(self, texts: Iterable[str]) -> set[str]:
        """All the glossary's terms that occur in the texts, those inside others too."""
        found = set()
        for text in texts:
            forms = [self._forms(key) for key in self._keys_of(text)]
            paths = (
                path for first in range(len(forms)) for path in self._glossary.beginning_at(forms, first)
            )
            found |= {entry.source for _, entries in paths for entry in entries}
        return found

    def entries_of(self, term: str) -> list[Entry]:
        """The entries for these very words, or else for another inflection of them."""
        forms = [self._forms(key) for key in self._keys_of(term)]
        end, entries = self._glossary.longest_at(forms, 0) or (0, [])
        return list(entries) if end == len(forms) else []

    def is_same_term(self, listed: str, term: str) -> bool:
        """Whether a term of the glossary has these very words, in whatever spelling."""
        return self._keys_of(term) in self._spellings(listed)

    def translations_of(self, term: str) -> tuple[str, ...]:
        return _targets(self.entries_of(term))

    def is_translated(self, occurrence: Occurrence, target_text: str) -> bool:
        """Whether the target has every main word of a translation: inflected, or in a compound."""
        return any(self.holds(target_text, translation) for translation in occurrence.translations)

    def holds(self, target_text: str, translation: str) -> bool:
        present, keys = _stems_in(target_text, self._target), _parts(translation)
        wanted = [key for key in keys if self._target.may_begin(key) or key.isdecimal()] or keys
        return all(any(_is_among(stem, present) for stem in _stems_of(self._target, key)) for key in wanted)

    def _spellings(self, listed: str) -> set[tuple[str, ...]]:
        return {self._keys_of(spelling) for spelling in {listed, self._respelled.get(listed, listed)}}

    def _forms(self, key: str) -> list[str]:
        """The glossary's words that `key` may be a form of: itself first, then the most alike."""
        if key not in self._known_forms:
            stems = sorted(self._source.stems(key), key=len, reverse=True)
            forms = (form for stem in stems for form in self._with_stem.get(stem, ()))
            self._known_forms[key] = list(dict.fromkeys([key, *forms]))
        return self._known_forms[key]

    def _without_articles(self, run: Sequence[Word]) -> list[Word]:
        return [word for word in run if word.key not in self._source.articles]


def glossary_finder(
    languages: tuple[str, str],
    entries: Iterable[Entry],
    respelled: Mapping[str, str] | None = None,
    monitor: Monitor = SILENT,
) -> TermFinder:
    monitor.progress(tr("Reading the glossary"))
    return TermFinder(grammar_of(languages[0]), grammar_of(languages[1]), entries, respelled)


def _targets(entries: Iterable[Entry]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(entry.target for entry in entries))


def _marks(text: str) -> int:
    """A term runs across punctuation only if it has some itself, as `Regulation (EC)` has."""
    return sum(1 for _ in phrases(text)) - 1


def _parts(text: str) -> list[str]:
    return [part for word in words(text) for part in word.key.split("-")]


@lru_cache(32)
def _stems_in(text: str, grammar: Grammar) -> set[str]:
    """A target is asked about each term of its source."""
    return {stem for key in _parts(text) for stem in _stems_of(grammar, key)}


_stems_of = lru_cache(1 << 14)(Grammar.stems)


def _is_among(stem: str, stems: set[str]) -> bool:
    return stem in stems or (len(stem) >= _SHORTEST_PART and any(stem in other for other in stems))
