"""Reading what to train on: token files, sentence pairs, and the confirmed rows of projects."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.table import table_of
from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.book import Book
from euramis_desk.modernize.candidates import Source
from euramis_desk.modernize.dictionary import NOT_A_PAIR, fields
from euramis_desk.modernize.direction import old_side_first
from euramis_desk.modernize.experience import Couple
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, load_profile
from euramis_desk.modernize.rewording import text_of
from euramis_desk.modernize.tokens import cleaned, correction_key, letters, tokens
from euramis_desk.modernize.training import Lessons
from euramis_desk.modernize.word_list import WordList, modern_words
from euramis_desk.monitor import SILENT, Monitor, Relay
from euramis_desk.project import file
from euramis_desk.project.cells import Cell, Role, Status
from euramis_desk.project.project import Project
from euramis_desk.text.encoding import read_text


def read_lessons(
    paths: Sequence[Path],
    profile: str = DEFAULT_PROFILE,
    *,
    word_pairs: bool = False,
    encoding: str | None = None,
    monitor: Monitor = SILENT,
) -> Lessons:
    """From projects and bitexts whose first language is the old one, or from files of a word pair a line."""
    words = modern_words(load_profile(profile), monitor)
    return combined([_read(path, words, word_pairs, encoding, monitor) for path in paths])


def combined(parts: Sequence[Lessons]) -> Lessons:
    return Lessons(
        [sentence for part in parts for sentence in part.coupled],
        [pair for part in parts for pair in part.parallel],
        [pair for part in parts for pair in part.decided],
    )


class _AnyLanguages(Relay):
    """The profile gives the languages, so a table need not name them."""

    def warn(self, message: str) -> None:
        if "names no languages" not in message:
            super().warn(message)


def _read(path: Path, words: WordList, word_pairs: bool, encoding: str | None, monitor: Monitor) -> Lessons:
    is_project = path.suffix.lower() == file.SUFFIX
    if is_project:
        with Project(path, read_only=True) as project:
            if project.header.column_of(Role.MODERNIZATION) is not None:
                if not any(lessons := project_lessons(Book(project))):
                    raise InputError(path, "has no confirmed row or corrected word to learn from")
                return lessons
    if word_pairs and not is_project:
        lessons = Lessons(coupled=read_word_pairs(path, encoding, monitor))
    else:
        _, rows = table_of(read_units(path, encoding=encoding, monitor=_AnyLanguages(monitor)))
        lessons = Lessons(parallel=[(old.text, new.text) for old, new, *_ in rows if old.text and new.text])
    if not any(lessons):
        raise InputError(path, "has no old text beside a modern one to learn from")
    return old_side_first(path, lessons, words, monitor)


def read_word_pairs(path: Path, encoding: str | None = None, monitor: Monitor = SILENT) -> list[list[Couple]]:
    """Sentences of `old<TAB>modern` lines, with a blank line after each."""
    sentences: list[list[Couple]] = [[]]
    for number, line in enumerate(read_text(path, encoding, monitor).split("\n"), 1):
        if not line.strip():
            sentences.append([])
        elif "\t" not in line:
            raise InputError(path, NOT_A_PAIR, number)
        else:
            old, modern, *_ = fields(line)
            sentences[-1].append(Couple(cleaned(old), modern.partition("|")[0].strip()))
    return [sentence for sentence in sentences if any(couple.modern for couple in sentence)]


def project_lessons(book: Book) -> Lessons:
    """The confirmed rows, the words corrected in other rows, and the corrections for all places."""
    moderns = book.moderns()
    sure = _sure_readings(moderns)
    coupled: list[list[Couple]] = []
    parallel = []
    for old, modern in zip(book.olds(), moderns, strict=True):
        if modern.status is not Status.CONFIRMED:
            corrected = (
                Couple(letters(word.old), text_of(modern, word))
                for word in modern.words
                if word.origin == Source.HERE
            )
            # A word that is sure to read otherwise elsewhere was corrected for these neighbours only.
            coupled += [
                [couple] for couple in corrected if sure[couple.old.lower()] <= {couple.modern.lower()}
            ]
        elif _is_covered(old, modern):
            coupled.append(list(_couples(modern)))
        else:
            parallel.append((old.text, modern.text))
    return Lessons(coupled, parallel, list(book.project.header.corrections.items()))


def _sure_readings(cells: Sequence[Cell]) -> defaultdict[str, set[str]]:
    readings = defaultdict(set)
    for cell in cells:
        for word in cell.words:
            if word.precision >= SURE and word.origin != Source.HERE:
                readings[correction_key(word.old)].add(text_of(cell, word).lower())
    return readings


def _is_covered(old: Cell, modern: Cell) -> bool:
    """Whether the cell's words still stand for the whole transcription."""
    words = [token.text for token in tokens(old.text) if token.is_word]
    return words == [part for word in modern.words for part in letters(word.old).split()]


def _couples(cell: Cell) -> Iterator[Couple]:
    done = 0
    for word in cell.words:
        yield from (
            Couple(sign.text, sign.text) for sign in tokens(cell.text[done : word.start]) if not sign.is_word
        )
        yield Couple(letters(word.old), text_of(cell, word))
        done = word.end
