"""Finding which words stand for which in sentence pairs, by position, cognates and anchors (Törőcsvári)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from rapidfuzz.distance import Indel

from euramis_desk.modernize.bitext import Bitext, Shape, phrase
from euramis_desk.modernize.experience import Couple
from euramis_desk.modernize.key_index import KeyIndex
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.overlap import overlapping
from euramis_desk.modernize.rules import Side, cascade
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

_SINGLE = (1, 1)
_DOUBLES = ((2, 1), (1, 2), (2, 2))
_NEAR, _FAR = 2, 6  # words from the expected place
_SAFE = 0.8  # sets this precise couple single words before any double token is tried
_DICTIONARY, _OVERLAP, _POSITION = 0.9, 0.5, 0.4  # precisions
_ALIKE = 0.62
_BATCH = 1000

_Matches = dict[tuple[str, str], tuple[int, int]]  # the first rule set that couples two tokens, and rewrites


def couple_sentences(
    knowledge: Knowledge, pairs: Iterable[tuple[str, str]], *, overlap: bool = True, monitor: Monitor = SILENT
) -> list[list[Couple]]:
    """The couples of each old and modern sentence. `overlap` adds those that shared letters suggest."""
    coupler = _Coupler(knowledge, [Bitext(old, modern) for old, modern in pairs], monitor)
    levels = range(len(knowledge.profile.sets))
    safe = [level for level in levels if knowledge.profile.sets[level].paired_precision >= _SAFE]
    singles = coupler.matches([_SINGLE])
    coupler.by_rules(singles, safe, [_SINGLE])
    coupler.by_dictionary()
    coupler.by_rules(coupler.matches(_DOUBLES), safe, _DOUBLES)
    coupler.by_rules(singles, [level for level in levels if level not in safe], [_SINGLE])
    if overlap:
        coupler.by_overlap()
    coupler.by_position()
    return _without_rephrasings([text.couples() for text in coupler.texts])


def _without_rephrasings(sentences: list[list[Couple]]) -> list[list[Couple]]:
    """A word that is mostly respelled by safe rules was reworded where only a loose couple was found."""
    balance: Counter[str] = Counter()
    for old, modern, precision, _ in chain.from_iterable(sentences):
        if modern:
            balance[old.lower()] += 2 if precision >= _SAFE else -1
    return [
        [
            couple._replace(cognate=False)
            if couple.precision < _SAFE and balance[couple.old.lower()] > 0
            else couple
            for couple in sentence
        ]
        for sentence in sentences
    ]


class _Coupler:
    def __init__(self, knowledge: Knowledge, texts: list[Bitext], monitor: Monitor) -> None:
        self.knowledge, self.profile, self.texts, self.monitor = knowledge, knowledge.profile, texts, monitor
        olds = list({word for text in texts for word in text.old})
        self.plain = dict(zip(olds, self.profile.plain(olds), strict=True))
        self.old_keys = dict(zip(olds, self.profile.keys(olds, Side.OLD), strict=True))
        moderns = list({word for text in texts for word in text.modern})
        self.modern_keys = dict(zip(moderns, self.profile.keys(moderns, Side.MODERN), strict=True))

    def each(self) -> Iterator[Bitext]:
        for number, text in enumerate(self.texts):
            self.monitor.progress(tr("Pairing words"), number / len(self.texts))
            yield text

    def matches(self, shapes: Sequence[Shape]) -> _Matches:
        """Which free tokens the rules bring together. Double tokens are compared without their space."""
        olds, moderns = (
            self._free({size for size, _ in shapes}, False),
            self._free({n for _, n in shapes}, True),
        )
        index = KeyIndex.build(self.profile.sets, [token.replace(" ", "") for token in moderns])
        found = {}
        for start in range(0, len(olds), _BATCH):
            self.monitor.progress(tr("Comparing spellings"), start / len(olds))
            joined = [token.replace(" ", "") for token in olds[start : start + _BATCH]]
            hits = index.matches(list(cascade(self.profile.sets, joined, Side.OLD, 1 + (_SINGLE in shapes))))
            for old, modern, level, rewrites in zip(*(column.tolist() for column in hits[:4]), strict=True):
                found[olds[start + old], moderns[modern]] = (level, rewrites)
        return found

    def _free(self, sizes: set[int], modern: bool) -> list[str]:
        runs = (text.free_tokens(size, modern=modern) for text in self.texts for size in sorted(sizes))
        return [token for token, _ in Counter(token for run in runs for token in run.values()).most_common()]

    def by_rules(self, matches: _Matches, levels: Sequence[int], shapes: Sequence[Shape]) -> None:
        def likeness(level: int, old: str, modern: str) -> float:
            found = matches.get((old, modern))
            return 1 / (1 + found[1]) if found and found[0] <= level else 0

        for text in self.each():
            for reach in (_NEAR, _FAR):
                for level in levels:
                    for shape in shapes:
                        text.couple(
                            shape, reach, partial(likeness, level), self.profile.sets[level].paired_precision
                        )

    def by_dictionary(self) -> None:
        def likeness(old: str, modern: str) -> float:
            readings = self.knowledge.readings.get(self.plain[old], ())
            return any(reading.modern == modern.lower() for reading in readings)

        for text in self.each():
            for shape in ((1, 2), _SINGLE):
                text.couple(shape, _FAR, likeness, _DICTIONARY)

    def are_alike(self, old: str, modern: str) -> bool:
        """Whether two tokens that no rule couples are still spellings of one word."""
        old_key = "".join(self.old_keys[word] for word in old.split())
        modern_key = "".join(self.modern_keys[word] for word in modern.split())
        return Indel.normalized_similarity(old_key, modern_key) >= _ALIKE

    def by_overlap(self) -> None:
        for text in self.each():
            old, modern = [self.plain[word] for word in text.old], [word.lower() for word in text.modern]
            for olds, moderns in overlapping(old, modern):
                left, right = phrase(text.old, olds), phrase(text.modern, moderns)
                size = len(olds) + len(moderns)
                # A much longer side has swallowed a word that the other side lacks.
                is_even = abs(len(left) - len(olds) - len(right) + len(moderns)) <= 1
                if (size == 2 or (size == 3 and is_even)) and self.are_alike(left, right):
                    text.link(olds, moderns, _OVERLAP)

    def by_position(self) -> None:
        """Couple the words that keep turning up in each other's place, and lone words between anchors."""
        sums: defaultdict[tuple[str, str], float] = defaultdict(float)
        for text in self.each():
            for _, _, old, modern, proximity in text.neighbours(_SINGLE, _NEAR + 1):
                sums[old.lower(), modern.lower()] += proximity
        counts = Counter(word.lower() for text in self.texts for word in text.old)

        def likeness(cognate: bool, old: str, modern: str) -> float:
            total = sums.get((old.lower(), modern.lower()), 0)
            is_regular = total > max(0.99, counts[old.lower()] / 3)
            return total if is_regular and self.are_alike(old, modern) == cognate else 0

        for text in self.each():
            for cognate in (True, False):
                text.couple(_SINGLE, _NEAR + 1, partial(likeness, cognate), _POSITION, cognate)
