"""Putting other words into a modern cell."""

from collections.abc import Mapping
from dataclasses import replace

from euramis_desk.modernize.bands import DIGITS
from euramis_desk.modernize.candidates import Candidate, Source
from euramis_desk.modernize.capitals import SENTENCE_ENDS, like
from euramis_desk.modernize.similar import Analogies
from euramis_desk.modernize.tokens import correction_key
from euramis_desk.project.cells import Cell, Word


def text_of(cell: Cell, word: Word) -> str:
    return cell.text[word.start : word.end]


def has_capital_by_place(cell: Cell, at: int) -> bool:
    """Whether word `at` has a capital and opens a sentence, or is written all in capitals."""
    word, text = cell.words[at], text_of(cell, cell.words[at])
    opens = at == 0 or not SENTENCE_ENDS.isdisjoint(cell.text[cell.words[at - 1].end : word.start])
    return (opens and text[:1].isupper() and not word.old.islower()) or (len(text) > 1 and text.isupper())


def reworded(cell: Cell, changes: Mapping[int, Candidate]) -> Cell:
    """The cell with new words in some of its words' places."""
    if not changes:
        return cell
    pieces, words = [], []
    done = shift = 0
    for at, word in enumerate(cell.words):
        text, precision, origin = changes.get(at, (text_of(cell, word), word.precision, word.origin))
        pieces += [cell.text[done : word.start], text]
        start = word.start + shift
        words.append(
            Word(start, start + len(text), word.old_start, word.old, round(precision, DIGITS), origin)
        )
        done, shift = word.end, start + len(text) - word.end
    return replace(cell, text="".join((*pieces, cell.text[done:])), words=tuple(words), breaks=())


def with_corrections(cell: Cell, corrections: Mapping[str, str], analogies: Analogies | None) -> Cell:
    """The cell with the corrections for all places, and with what they suggest for similar words."""
    changes = {}
    for at, word in enumerate(cell.words):
        key = correction_key(word.old)
        if word.origin == Source.HERE or not (key in corrections or (analogies and key in analogies.words)):
            continue
        text = text_of(cell, word)
        if analogies and key not in corrections:
            found = analogies.improve(key, Candidate(text, word.precision, word.origin))
        else:
            found = Candidate(corrections[key], 1.0, Source.EVERYWHERE)
        if found:
            changes[at] = (
                found._replace(text=like(text, found.text)) if has_capital_by_place(cell, at) else found
            )
    return reworded(cell, changes)
