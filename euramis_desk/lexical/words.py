"""Sentences as arrays of numbered word stems, which look alike across spellings and alphabets."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, count

import numpy as np
import regex

from euramis_desk import folders
from euramis_desk.errors import InputError
from euramis_desk.lexical.arrays import Flags, Ints, lengths_of, members, offsets, spread
from euramis_desk.text.rules import read_list
from euramis_desk.text.tags import RESERVED, plain

_STEM_LETTERS = 5
_END = RESERVED[0]  # plain text never holds it
_BATCH = 1000
_LONG_SENTENCE = 120  # tokens
_CROWD = 5
_TOKEN = regex.compile(
    r"[\p{L}--\p{Han}--\p{Hiragana}][\p{L}\p{M}--\p{Han}--\p{Hiragana}]*"
    r"|\d{1,3}(?:[.,'’]\d{3})+(?!\d)|\d+|\.{2,}|…+|[-–—]+|\P{Cf}",
    regex.V1,
)
_ACCENT = regex.compile(r"\p{Mn}")
_DOUBLED = re.compile(r"([^\d\n.])(?=\1)")
_NUMBER = re.compile(r"^\d[\d.,']*$", re.MULTILINE)
_GROUPING_SPACES = "\u00a0\u2009\u202f"
_GROUPING = re.compile(rf"[{_GROUPING_SPACES}](?<=\d.)(?=\d{{3}}(?!\d))")


def folded(words: Sequence[str]) -> list[str]:
    """Each token without case, accents and doubled letters, respelled by rules/alignment/letters.txt."""
    text = _ACCENT.sub("", unicodedata.normalize("NFKD", "\n".join(words).casefold()))
    for written, common in _respellings():
        text = text.replace(written, common)
    return _NUMBER.sub(_bare_number, _DOUBLED.sub("", text)).split("\n")[: len(words)]


def _bare_number(match: re.Match[str]) -> str:
    return "".join(str(int(char)) for char in match[0] if char.isdecimal()).lstrip("0") or "0"


def stem(form: str) -> str:
    return form if form.isdecimal() else form[:_STEM_LETTERS]


def _respellings() -> Iterator[tuple[str, str]]:
    for path in reversed(folders.rule_files("alignment/letters.txt")):
        for entry in " ".join(read_list(path)).split():
            written, equals, common = entry.partition("=")
            if not (written and equals):
                raise InputError(path, f"“{entry}” is not of the form written=common")
            yield written.casefold(), common.casefold()


def numbered(items: Iterable[str]) -> tuple[list[str], Ints]:
    """The distinct items in order of appearance, and each item's number among them."""
    numbers: dict[str, int] = defaultdict(count().__next__)
    found = np.fromiter(map(numbers.__getitem__, items), np.intp)
    return list(numbers), found


def _tokenized(sentences: Sequence[str]) -> tuple[list[str], Ints, Ints]:
    """The distinct spellings, each token's number among them, and each sentence's first token."""
    texts = (_ungrouped(f" {_END} ".join((*map(plain, batch), ""))) for batch in _batches(sentences))
    # What stands between spaces recurs, so each such chunk is taken apart only once.
    chunks, chunk, first_chunks = _split_up(map(str.split, texts))
    tokens = (_TOKEN.findall(_END.join((*batch, "")), concurrent=False) for batch in _batches(chunks))
    spellings, part, first_parts = _split_up(tokens)
    sizes = np.diff(first_parts)[chunk]
    return spellings, part[members(first_parts[chunk], sizes)], offsets(sizes)[first_chunks]


def _batches(items: Sequence[str]) -> Iterator[Sequence[str]]:
    """One call for many items is fast, and one for all would halt the other threads."""
    return (items[start : start + _BATCH] for start in range(0, len(items), _BATCH))


def _ungrouped(text: str) -> str:
    """`text` without the spaces that group a number's digits."""
    return _GROUPING.sub("", text) if any(space in text for space in _GROUPING_SPACES) else text


def _split_up(batches: Iterable[Iterable[str]]) -> tuple[list[str], Ints, Ints]:
    """For groups of items that each close with `_END`: as `numbered`, and where each group begins."""
    distinct, found = numbered(chain([_END], chain.from_iterable(batches)))
    ends = np.flatnonzero(found == 0)
    return distinct[1:], found[found > 0] - 1, ends - np.arange(len(ends))


class Words:
    """The tokens of a list of sentences. A token has a spelling, and a word: the number of its stem."""

    def __init__(self, sentences: Sequence[str]) -> None:
        self.sentences = sentences
        self.spellings, self.spelling, self.starts = _tokenized(sentences)
        self.sentence = np.repeat(np.arange(len(sentences)), np.diff(self.starts))
        self.forms = folded(self.spellings)
        self.stems, self.word_of_spelling = numbered(map(stem, self.forms))
        self.word = self.word_of_spelling[self.spelling]
        self.counts = np.bincount(self.word, minlength=len(self.stems))
        widths = lengths_of(self.spellings)[self.spelling] + 1
        edges = offsets(widths)
        self.place = edges[:-1] + widths / 2  # in characters, with one between tokens
        self.bounds = edges[self.starts].astype(np.float64)  # the place where each sentence begins

    def __len__(self) -> int:
        return len(self.starts) - 1

    @property
    def mean_length(self) -> float:
        return max(float(self.bounds[-1]), 1) / len(self)

    @cached_property
    def number_of(self) -> dict[str, int]:
        return {stem: number for number, stem in enumerate(self.stems)}

    @cached_property
    def is_mark(self) -> Flags:
        """Which words are punctuation."""
        return np.array([not stem[:1].isalnum() for stem in self.stems], np.bool_)

    @cached_property
    def is_crowded(self) -> Flags:
        """Which tokens recur too often in one long sentence to say anything of it."""
        long = np.flatnonzero(np.diff(self.starts) > _LONG_SENTENCE)
        sentence, tokens = self.tokens_of(long, np.ones_like(long))
        _, kind, times = np.unique(
            sentence * len(self.stems) + self.word[tokens], return_inverse=True, return_counts=True
        )
        crowded = np.zeros(len(self.word), np.bool_)
        crowded[tokens] = times[kind] > _CROWD
        return crowded

    def tokens_of(self, first: Ints, size: Ints) -> tuple[Ints, Ints]:
        """The tokens in runs of sentences: for each, the number of its run and its own."""
        return spread(self.starts[first], self.starts[first + size] - self.starts[first])
