"""Which words of a concordance's hits translate the words that were searched for."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import exp, log
from typing import NamedTuple

from euramis_desk.phrases.grammar import Grammar
from euramis_desk.phrases.subsumption import LONGEST, dice
from euramis_desk.phrases.term_words import key_of, phrases, tidy, words

Span = tuple[int, int]
Keys = tuple[str, ...]
Count = Callable[[str, int], int]

_LEAST_SCORE, _LEAST_FURTHER_SCORE = 0.15, 0.25
_SHORTEST_PART = 5  # of a compound
_LENGTH_WEIGHT, _DISTANCE_WEIGHT, _FADING = 0.7, 2.0, 0.15
_FEW_HITS = 2
_MOST_COUNTED = 150  # groups, since each costs a pass over the memory
_HOPELESS = 12  # times as common in the memory as in the hits


class Sighting(NamedTuple):
    """A hit: the text with the searched words, where they are in it, and the other side."""

    text: str
    span: Span
    translation: str


class Rendering(NamedTuple):
    text: str  # its commonest form
    spans: dict[int, Span]  # in the translations, by the number of the hit


class _Place(NamedTuple):
    span: Span
    fit: float  # of its position and its length, up to 1


def renderings(hits: Sequence[Sighting], grammar: Grammar, count: Count, total: int = 0) -> list[Rendering]:
    """The translations, the commonest first. Each hit has one at most, and inflections count as one.

    `count(query, limit)` says how many translations of the memory hold some words, where `*` is any letters.
    `total` is the number of all hits, if these are only some.
    """
    contest, found = _Contest(hits, grammar, count, total), list[Rendering]()
    while keys := contest.compound() or contest.winner(_LEAST_FURTHER_SCORE if found else _LEAST_SCORE):
        found.append(contest.take(keys))
    return sorted(found, key=lambda rendering: -len(rendering.spans))


class _Contest:
    """The word groups of the hits that have no translation yet, rated by Dice's coefficient."""

    def __init__(self, hits: Sequence[Sighting], grammar: Grammar, count: Count, total: int) -> None:
        self._hits, self._grammar, self._count = hits, grammar, count
        self._waiting, self._scale = len(hits), max(total / max(len(hits), 1), 1)
        self._counts: dict[Keys, int] = {}
        self._found: list[str] = []
        self._groups: dict[Keys, dict[int, _Place]] = defaultdict(dict)
        for number, hit in enumerate(hits):
            for keys, place in sorted(_places(hit, grammar), key=lambda found: found[1].fit):
                self._groups[keys][number] = place

    def winner(self, least: float) -> Keys:
        """Until a group is counted in the whole memory its score is too high, so only leaders are counted."""
        best: Keys = ()
        for score, keys in sorted(((self._score(keys), keys) for keys in self._groups), reverse=True):
            if score <= least:
                break
            if keys not in self._counts and len(self._counts) < _MOST_COUNTED:
                limit = round(_HOPELESS * len(self._groups[keys]) * self._scale)
                self._counts[keys] = max(self._count(self._query(keys), limit), len(self._groups[keys]))
            if keys in self._counts and self._score(keys) > least:
                best, least = keys, self._score(keys)
        return best

    def compound(self) -> Keys:
        """A word that holds a translation already found."""
        single = (keys for keys in self._groups if len(keys) == 1)
        return next((keys for keys in single if any(part in keys[0] for part in self._found)), ())

    def take(self, keys: Keys) -> Rendering:
        taken = Rendering(self._written(keys), {at: place.span for at, place in self._groups[keys].items()})
        self._waiting -= len(taken.spans)
        parts = (keys[0], key_of(taken.text)) if len(keys) == 1 else ()
        self._found += [part for part in parts if len(part) >= _SHORTEST_PART]
        for other, places in list(self._groups.items()):
            for number in places.keys() & taken.spans.keys():
                del places[number]
            if not places:
                del self._groups[other]
        return taken

    def _score(self, keys: Keys) -> float:
        places = self._groups[keys]
        count = self._counts[keys] / self._scale if keys in self._counts else len(places)
        strength = dice(min(len(places), count), self._waiting, count)
        if len(places) == 1 and len(self._hits) > _FEW_HITS:
            return 0  # any rare word of the hit would do
        if self._waiting < len(self._hits) and not self._grammar.may_begin(keys[0]):
            return 0  # a stop word is in some of the hits by chance
        # The more hits have a group, the less it matters where it stands and how long it is.
        fit = sum(place.fit for place in places.values()) / (len(places) + 1)
        return float(strength * fit ** (len(places) ** -_FADING))

    def _written(self, keys: Keys) -> str:
        places = self._groups[keys].items()
        forms = Counter(tidy(self._hits[at].translation[slice(*place.span)]) for at, place in places)
        usual = (form for form, count in forms.items() if 3 * count >= max(forms.values()))
        return min(usual, key=lambda form: (len(form), -forms[form]))

    def _query(self, keys: Keys) -> str:
        """A group in any inflection."""
        text = self._written(keys)
        for start, end, key in reversed(words(text)):
            if self._grammar.may_begin(key):
                text = f"{text[:start]}{self._grammar.root(key)}*{text[end:]}"
        return f'"{text}"'


def _places(hit: Sighting, grammar: Grammar) -> Iterator[tuple[Keys, _Place]]:
    ours, theirs = _letters(hit.text), _letters(hit.translation)
    length = _letters(hit.text[slice(*hit.span)])
    middle = (_letters(hit.text[: hit.span[0]]) + length / 2) / ours
    before = 0
    for run in phrases(hit.translation):
        roots = [None if word.key in grammar.articles else grammar.root(word.key) for word in run]
        may_end = [grammar.may_end(word.key) for word in run]
        for first, word in enumerate(run):
            letters = 0
            for last in range(first, min(len(run), first + (LONGEST if grammar.may_begin(word.key) else 1))):
                letters += len(run[last].key)
                if may_end[last] or (last == first and roots[first]):
                    distance = abs((before + letters / 2) / theirs - middle)
                    misfit = abs(log(letters / theirs * ours / length))
                    fit = exp(-_DISTANCE_WEIGHT * distance - _LENGTH_WEIGHT * misfit)
                    keys = tuple(filter(None, roots[first : last + 1]))
                    yield keys, _Place((word.start, run[last].end), fit)
            before += len(word.key)


def _letters(text: str) -> float:
    return sum(len(word.key) for word in words(text)) or 0.5
