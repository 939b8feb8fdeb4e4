"""Generated projects of the three kinds, with tags, several scripts, empty cells and repetitions."""

from dataclasses import replace
from functools import cache
from itertools import accumulate

from hypothesis import strategies as st

from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernized_table, transcription_rows
from euramis_desk.monitor import SILENT
from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.text.tags import Kind, Tag

PROFILE = "de-enhg"
WORDS = {  # the same words in each language
    "en": ["guard", "the", "sword", "is", "long", "Anna", "strikes"],
    "de": ["Hut", "das", "Schwert", "ist", "lang", "Anna", "schlägt"],
    "zh": ["守势", "这", "剑", "是", "很长", "𠮷田", "击打"],
    "ar": ["حراسة", "هذا", "السيف", "هو", "طويل", "آنا", "يضرب"],
}
OLD_WORDS = ["vnd", "ſwert", "daz", "haubt", "kruck", "zu", "hant", "her[r]", "ver¬ setzen", "/", "[12r]"]
_BOLD = Tag(Kind.OPEN, 1, "<b>", "bold"), Tag(Kind.CLOSE, 1, "</b>", "bold")
_PICTURE = Tag(Kind.EMPTY, 2, '<img alt="the sword">')

_new_modernizer = cache(Modernizer)


def _sentence(words, bold, gap=" "):
    """`bold` is None, or two numbers that choose the first and the last bold word."""
    if bold:
        first, last = sorted(number % len(words) for number in bold)
        words = [f"{_BOLD[0]}{word}" if at == first else word for at, word in enumerate(words)]
        words[last] += f"{_BOLD[1]}{_PICTURE if bold[0] % 2 else ''}"
    return gap.join(words) + ("." if gap else "。")


_bold = st.sampled_from([None] * 6 + [(0, 0), (1, 3), (0, -1), (-1, -1)])


def _sentences(words):
    return st.builds(_sentence, st.lists(st.sampled_from(words), min_size=1, max_size=6), _bold)


@st.composite
def _statements(draw, languages):
    """One sentence in each of the languages, short or long, with a number that helps the aligner."""
    size, start, step = draw(st.sampled_from([6, 1, 3, 40])), draw(st.integers(0, 6)), draw(st.integers(1, 6))
    number, bold = str(draw(st.integers(1, 99))), draw(_bold)
    return [
        _sentence(
            [*(WORDS[language][(start + step * at) % 7] for at in range(size)), *[number] * (size > 1)],
            bold,
            "" if language == "zh" else " ",
        )
        for language in languages
    ]


@st.composite
def _passages(draw, languages):
    """Rows of translations, or rows that some of the documents lack."""
    sides = range(len(languages))
    lacking, statements = draw(st.sampled_from([(), (), (0,), sides[1:], sides[-1:]])), _statements(languages)
    sizes = draw(_some(st.sampled_from([1, 1, 1, 1, 1, 1, 2, 0]), 5))
    rows = [[draw(statements) for _ in range(size)] for size in sizes]
    return [
        tuple(_cell([] if side in lacking else [each[side] for each in row]) for side in sides)
        for row in rows
    ]


def _cell(sentences):
    starts = list(accumulate(len(sentence) + 1 for sentence in sentences))
    return Cell(" ".join(sentences), breaks=tuple(starts[:-1]))


def _some(things, most=12):
    """Plain `lists` would mostly be short."""
    return st.integers(1, most).flatmap(lambda size: st.lists(things, min_size=size, max_size=size))


def _linked(rows):
    return [tuple(replace(cell, link=link) for cell in row) for link, row in enumerate(rows, 1)]


@st.composite
def alignments(draw):
    languages = draw(st.permutations(["en", "de", "zh", "ar"]))[: draw(st.integers(2, 3))]
    rows = [row for passage in draw(_some(_passages(languages), 8)) for row in passage]
    for number in draw(st.sets(st.integers(0, len(rows) - 1), max_size=2)):
        source, *others = rows[number]
        rows[number] = (source, *(replace(cell, status=Status.CONFIRMED) for cell in others))
    roles = Role.SOURCE, Role.TRANSLATION, Role.TRANSLATION
    return Header(tuple(map(Column, languages, roles))), _linked(rows)


@st.composite
def translations(draw):
    """An HTML document has paragraphs that must stay apart, and a text file has not."""
    sources = st.sampled_from(draw(st.lists(_sentences([*WORDS["en"], "12"]), min_size=2, max_size=8)))
    targets = st.builds(
        Cell, st.just("") | _sentences(WORDS["de"]), note=st.sampled_from(["", "", "ask", "why"])
    )
    rows = [
        (Cell(source, paragraph=number // 3), target)
        for number, (source, target) in enumerate(draw(_some(st.tuples(sources, targets))))
    ]
    source = Column("en", Role.SOURCE, draw(st.sampled_from(["text.txt", "page.html"])))
    return Header((source, Column("de", Role.TRANSLATION))), _linked(rows)


@st.composite
def books(draw):
    lines = draw(_some(st.lists(_sentences(OLD_WORDS), min_size=1, max_size=2).map(" ".join)))
    olds = transcription_rows([Cell(line, number) for number, line in enumerate(lines)])
    return modernized_table(_new_modernizer(PROFILE), olds, "", SILENT)
