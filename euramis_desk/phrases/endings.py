"""Inflection and compounding as a vocabulary shows them, so that a word which it lacks can be traced."""

from collections import Counter
from collections.abc import Collection, Container, Iterator, Sequence

_LEAST_STEM, _LONGEST_ENDING = 4, 3
_LEAST_SHARE, _LEAST_TIMES = 0.004, 3
_LONG_WORD, _COMPOUND_SHARE = 10, 0.15
_LONGEST_WORD = 60


def endings_in(vocabulary: Collection[str]) -> list[str]:
    """The endings by which many words differ from another word, commonest first."""
    known = set(vocabulary)
    times = Counter(ending for word in vocabulary for stem, ending in _cuts(word) if stem in known)
    least = max(_LEAST_TIMES, _LEAST_SHARE * len(known))
    return [ending for ending, count in times.most_common() if count >= least]


def other_forms(word: str, endings: Sequence[str]) -> Iterator[str]:
    """What `word` may look like with another ending. The longest stem comes first."""
    stems = [word] * (len(word) > _LEAST_STEM) + [stem for stem, ending in _cuts(word) if ending in endings]
    return (stem + ending for stem in stems for ending in ("", *endings))


def joints(word: str, known: Container[str], endings: Sequence[str]) -> Iterator[int]:
    """Where `word` falls into two known words, of which the first may have an ending."""
    for joint in range(_LEAST_STEM, min(len(word), _LONGEST_WORD) - _LEAST_STEM + 1):
        first = word[:joint]
        if word[joint:] in known and (
            first in known or any(stem in known and ending in endings for stem, ending in _cuts(first))
        ):
            yield joint


def makes_compounds(vocabulary: Collection[str], endings: Sequence[str]) -> bool:
    """Whether many long words fall into two. Where few do, it is mostly by chance."""
    known = set(vocabulary)
    long = [word for word in vocabulary if len(word) >= _LONG_WORD and word.isalpha()]
    return sum(any(joints(word, known, endings)) for word in long) > _COMPOUND_SHARE * len(long)


def _cuts(word: str) -> Iterator[tuple[str, str]]:
    if word.isalpha():
        for size in range(1, min(_LONGEST_ENDING, len(word) - _LEAST_STEM) + 1):
            yield word[:-size], word[-size:]
