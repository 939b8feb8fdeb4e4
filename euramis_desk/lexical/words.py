"""Sentences as arrays of numbered word stems, which look alike across spellings and alphabets."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import count

import numpy as np
import regex

from euramis_desk import folders
from euramis_desk.lexical.arrays import Flags, Ints, offsets, spread
from euramis_desk.text.decoding import read_text
from euramis_desk.text.tags import plain

STEM_LETTERS = 5

_TOKEN = regex.compile(
    r"[\p{L}--\p{Han}--\p{Hiragana}][\p{L}\p{M}--\p{Han}--\p{Hiragana}]*"
    r"|\d{1,3}(?:[.,'’\u00a0\u2009\u202f]\d{3})+(?!\d)|\d+|\.{2,}|…+|[-–—]+|[^\p{Z}\t\r\p{Cf}]",
    regex.V1,
)
_IGNORED = regex.compile(r"\p{Mn}|(?<=\d)[^\d\n](?=\d)|(?<=^0*)0(?=\d)", regex.MULTILINE)
_DOUBLED = re.compile(r"([^\d\n.])\1+")


def tokens(text: str) -> list[str]:
    return _TOKEN.findall(text)


def folded(words: Sequence[str]) -> list[str]:
    """Each token without case, accents and doubled letters, respelled by rules/alignment/letters.txt."""
    text = _IGNORED.sub("", unicodedata.normalize("NFKD", "\n".join(words).casefold()))
    for written, common in _respellings():
        text = text.replace(written, common)
    return _DOUBLED.sub(r"\1", text).split("\n")[: len(words)]


def stem(form: str) -> str:
    return form if form.isdecimal() else form[:STEM_LETTERS]


@cache
def _respellings() -> list[tuple[str, str]]:
    files = reversed(folders.rule_files("alignment/letters.txt"))
    lines = (line for path in files for line in read_text(path).splitlines() if not line.startswith("#"))
    entries = (entry.partition("=") for line in lines for entry in line.split())
    return [(written, common) for written, _, common in entries if written]


def _numbered(items: Iterable[str], *first: str) -> tuple[list[str], Ints]:
    numbers: dict[str, int] = defaultdict(count(len(first)).__next__, zip(first, count()))
    found = np.fromiter(map(numbers.__getitem__, items), np.intp)
    return list(numbers)[len(first) :], found - len(first)


class Words:
    """The tokens of a list of sentences. A token has a spelling, and a word: the number of its stem."""

    def __init__(self, sentences: Sequence[str]) -> None:
        self.sentences = sentences
        lines = (plain(sentence).replace("\n", " ") + "\n" for sentence in sentences)
        self.spellings, found = _numbered((token for line in lines for token in tokens(line)), "\n")
        ends = np.flatnonzero(found < 0)
        self.spelling = found[found >= 0]
        self.starts = offsets(np.diff(ends, prepend=-1) - 1)  # each sentence's first token
        self.sentence = np.repeat(np.arange(len(sentences)), np.diff(self.starts))
        self.forms = folded(self.spellings)
        self.stems, self.word_of_spelling = _numbered(map(stem, self.forms))
        self.word = self.word_of_spelling[self.spelling]
        self.counts = np.bincount(self.word, minlength=len(self.stems))
        widths = np.fromiter(map(len, self.spellings), np.intp)[self.spelling] + 1
        edges = offsets(widths)
        self.place = edges[:-1] + widths / 2  # in characters, with one between tokens
        self.bounds = edges[self.starts].astype(np.float64)  # the place where each sentence begins

    def __len__(self) -> int:
        return len(self.starts) - 1

    @cached_property
    def number_of(self) -> dict[str, int]:
        return {stem: number for number, stem in enumerate(self.stems)}

    @cached_property
    def is_mark(self) -> Flags:
        """Which words are punctuation."""
        return np.array([not stem[:1].isalnum() for stem in self.stems], np.bool_)

    def tokens_of(self, first: Ints, size: Ints) -> tuple[Ints, Ints]:
        """The tokens in runs of sentences: for each, the number of its run and its own."""
        return spread(self.starts[first], self.starts[first + size] - self.starts[first])
