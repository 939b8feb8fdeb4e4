"""Transliteration: how each letter of an old word is written today, judged by the letters around it."""

import heapq
import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from euramis_desk.modernize.ngrams import EDGE, NGrams
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

# Letters to the left and right: the letter alone, its bigram, and ever longer pieces.
_WINDOWS = ((0, 0), (0, 1), (1, 1), (1, 2), (2, 2), (2, 3), (3, 3))
_MARGIN = 3
_BEAM = 8
_BEAM_WIDTH = 6.0  # in log-probability
_RAREST_OPTION = 0.01
_LANGUAGE_WEIGHT = 0.35


# Score, log-probability of the replacements, text, the replacements' symbols, the text's last letters.
_Hypothesis = tuple[float, float, str, str, str]


class Transliteration(NamedTuple):
    text: str
    channel: float  # log-probability of the letters' replacements
    joint: float  # log-probability of the sequence of replacements


def _decomposed(word: str) -> str:
    return unicodedata.normalize("NFD", word)


def pieces(old: str, modern: str, likeness: Mapping[int, str]) -> list[str]:
    """What each letter of `old` becomes. Inserted letters go with the one before them."""
    result = list(old)
    head = ""
    blocks = Levenshtein.opcodes(old.translate(likeness), modern.translate(likeness))
    for kind, start, end, first, last in blocks.as_list():
        if kind != "insert":
            result[start:end] = [""] * (end - start) if kind == "delete" else modern[first:last]
        elif start:
            result[start - 1] += modern[first:last]
        else:
            head = modern[first:last]
    return [head + result[0], *result[1:]]


def _likeness(pairs: list[tuple[str, str]]) -> dict[int, str]:
    """The letters that mostly turn into one other letter, so that alignment may take the two as equal."""
    counts = Counter(
        link for old, new in pairs[:5000] for link in zip(old, pieces(old, new, {}), strict=True)
    )
    usual = {letter: piece for (letter, piece), _ in reversed(counts.most_common())}
    return {ord(letter): piece for letter, piece in usual.items() if len(piece) == 1}


def _windows(word: str) -> Iterator[list[str]]:
    padded = EDGE * _MARGIN + word + EDGE * _MARGIN
    for at in range(_MARGIN, _MARGIN + len(word)):
        # Windows differ in length, so their texts cannot be mistaken for one another.
        yield [padded[at - left : at + right + 1] for left, right in _WINDOWS]


class CharacterModel:
    def __init__(self, pairs: Iterable[tuple[str, str]], monitor: Monitor = SILENT) -> None:
        words = [(_decomposed(old), _decomposed(modern)) for old, modern in pairs]
        likeness = _likeness(words)
        self._table: defaultdict[str, dict[str, int]] = defaultdict(dict)
        self._symbols: dict[tuple[str, str], str] = {}
        sequences = []
        for number, (old, modern) in enumerate(words):
            if number % 2000 == 0:
                monitor.progress(tr("Learning letter patterns"), number / len(words))
            sequences.append(self._count(old, pieces(old, modern, likeness)))
        self._joint = NGrams(sequences, 5)
        self._language = NGrams(dict.fromkeys(modern for _, modern in words), 6)

    def _count(self, old: str, written: list[str]) -> str:
        """Note what each letter became, and spell the word with one symbol for each such link."""
        for windows, piece in zip(_windows(old), written, strict=True):
            for window in windows:
                counts = self._table[window]
                counts[piece] = counts.get(piece, 0) + 1
        links = zip(old, written, strict=True)
        return "".join(self._symbols.setdefault(link, chr(32 + len(self._symbols))) for link in links)

    def _options(self, windows: list[str]) -> list[tuple[str, float]]:
        """Witten-Bell interpolation, from the longest piece that was seen down to the letter itself."""
        chances: defaultdict[str, float] = defaultdict(float)
        rest = 1.0
        for window in reversed(windows):
            if rest > _RAREST_OPTION and (counts := self._table.get(window)):
                unit = rest / (sum(counts.values()) + 2 * len(counts))
                for piece, count in counts.items():
                    chances[piece] += unit * count
                rest = unit * 2 * len(counts)
        chances[windows[0]] += rest
        likeliest = sorted(chances.items(), key=lambda item: -item[1])
        return [(piece, math.log(chance)) for piece, chance in likeliest if chance > _RAREST_OPTION]

    def fluency(self, modern: str) -> float:
        return self._language.score(_decomposed(modern))

    def transliterate(self, word: str) -> list[Transliteration]:
        """The likeliest modern spellings, best first, by beam search."""
        old = _decomposed(word)
        beam = [(0.0, 0.0, "", "", self._language.start)]
        for windows in _windows(old):
            beam = self._grown(beam, windows)
        found: dict[str, Transliteration] = {}
        for _, channel, text, path, _ in beam:
            text = unicodedata.normalize("NFC", " ".join(text.split()))
            if text and text not in found:
                found[text] = Transliteration(text, channel, self._joint.score(path))
        return list(found.values())

    def _grown(self, beam: list[_Hypothesis], windows: list[str]) -> list[_Hypothesis]:
        """The best hypotheses after one more letter."""
        grown = []
        floor = -math.inf
        for piece, cost in self._options(windows) or [(windows[0], 0.0)]:
            symbol = self._symbols.get((windows[0], piece), "\0")
            for score, channel, text, path, history in beam:
                if score + cost < floor:
                    break
                history, fluency = self._language.extend(history, piece)
                score += cost + _LANGUAGE_WEIGHT * fluency
                floor = max(floor, score - _BEAM_WIDTH)
                grown.append((score, channel + cost, text + piece, path + symbol, history))
        return [hypothesis for hypothesis in heapq.nlargest(_BEAM, grown) if hypothesis[0] >= floor]
