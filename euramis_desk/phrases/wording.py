"""From fragments to written tokens: the sentence's own numbers, fitting capitals, and spaces."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

import regex

from euramis_desk.phrases.aligned_side import NUMBER, Side
from euramis_desk.phrases.fragments import Excerpt, Fragment
from euramis_desk.phrases.sentence import is_number, is_unspaced, is_word, word_of
from euramis_desk.phrases.tables import Example

_ENDS_SENTENCE = regex.compile(r"\s?[\p{Sentence_Terminal}:]").match
_CLOSES = regex.compile(r"[\p{Pe}\p{Terminal_Punctuation}]").match


class Token(NamedTuple):
    text: str
    fragment: int
    sources: list[int]  # the tokens of the sentence that it translates
    home: Sequence[str]  # the forms of the text that it was taken from
    place: int  # among those


def tokens_of(
    fragments: Sequence[Fragment], forms: list[str], example_of: Callable[[int], Example], side: Side
) -> list[Token]:
    tokens: list[Token] = []
    for number, fragment in enumerate(fragments):
        if fragment.excerpt:
            example = example_of(fragment.excerpt.example)
            quoted = list(_quoted(number, fragment.excerpt, example, forms, side))
            if tokens and quoted and _stutters(tokens[-1], quoted[0], forms, side):
                tokens[-1].sources.extend(quoted.pop(0).sources)
            tokens += quoted
        else:
            tokens.append(
                Token(forms[fragment.start].lstrip(), number, [fragment.start], forms, fragment.start)
            )
    return _with_first_capital(tokens, forms)


def _quoted(number: int, excerpt: Excerpt, example: Example, forms: list[str], side: Side) -> Iterator[Token]:
    ours = dict(zip(excerpt.theirs, excerpt.ours, strict=True))
    for place in excerpt.target:
        linked = [left for left, right in example.links if right == place and left in ours]
        text = example.target[place].lstrip()
        if example.target_words[place] == NUMBER:
            alike = [left for left in linked if example.source[left].lstrip() == text]
            text = forms[ours[alike[0]]].lstrip()
        elif is_word(text):
            usual = side.forms[side.usual_form[example.target_words[place]]].lstrip()
            models = [
                (example.source[left].lstrip(), ours[left])
                for left in linked
                if is_word(example.source[left])
            ]
            text = _cased(text, usual, _opens(example.target, place), models[0] if models else None, forms)
        yield Token(text, number, [ours[left] for left in linked], example.target, place)


def _stutters(last: Token, first: Token, forms: Sequence[str], side: Side) -> bool:
    """Whether a word stands twice at a seam. Some rightly do: `die die`, or `very very` after the source."""
    if not is_word(first.text) or word_of(last.text) != word_of(first.text):
        return False
    is_repeated = any(
        abs(one - other) == 1 and word_of(forms[one]) == word_of(forms[other])
        for one in last.sources
        for other in first.sources
    )
    return not (is_repeated or side.has(side.words_of([last.text, first.text])))


def _opens(forms: Sequence[str], place: int) -> bool:
    """Whether a word is the first of its sentence."""
    marks = list(takewhile(lambda form: not is_word(form), reversed(forms[:place])))
    return len(marks) == place or any(map(_ENDS_SENTENCE, marks))


def _cased(text: str, usual: str, opens: bool, model: tuple[str, int] | None, forms: list[str]) -> str:
    """`model` is the stored source word that `text` translates, and that word's place in `forms`."""
    if model is None:
        return usual or text
    stored, asked = model[0], forms[model[1]].lstrip()
    if text == stored and word_of(text) == word_of(asked):
        return asked
    if _is_shouted(asked):
        return text if _is_shouted(stored) else text.upper()
    if _is_shouted(stored) or (stored[0].isupper() and asked[0].islower()):
        return usual or text.lower()
    is_name = asked[0].isupper() and not _opens(forms, model[1]) and not _is_title(forms)
    return text if (is_name and stored[0].isupper()) or not opens else usual or text


def _is_shouted(word: str) -> bool:
    return len(word) > 1 and word.isupper()


def _is_title(forms: Sequence[str]) -> bool:
    """Whether every longer word has a capital, so that capitals say nothing."""
    return all(form.lstrip()[0].isupper() for form in forms if is_word(form) and len(form) > 5)


def _with_first_capital(tokens: list[Token], forms: list[str]) -> list[Token]:
    first = next((number for number, token in enumerate(tokens) if is_word(token.text)), None)
    if first is not None and next(filter(is_word, forms), "").lstrip()[:1].isupper():
        text = tokens[first].text
        tokens[first] = tokens[first]._replace(text=text.capitalize() if text.islower() else text)
    return tokens


def spaces_of(tokens: Sequence[Token], forms: Sequence[str]) -> list[str]:
    """The space before each token."""
    return ["", *(_space(left, right, forms) for left, right in pairwise(tokens))][: len(tokens)]


def _space(left: Token, right: Token, forms: Sequence[str]) -> str:
    if left.home is right.home and left.place + 1 == right.place and left.home is not forms:
        return _space_before(right.home[right.place])
    # A mark is spaced as it was at home, if it had the same kind of neighbour there.
    seen = [
        _space_before(token.home[max(token.place, token.place + step)])
        for token, step, neighbour in ((right, -1, left), (left, 1, right))
        if _kind(token.text) == "mark"
        and 0 <= token.place + step < len(token.home)
        and _kind(token.home[token.place + step]) == _kind(neighbour.text)
    ]
    if seen:
        return min(seen)
    for place in right.sources:
        if place - 1 in left.sources and [left.text, right.text] == [
            one.lstrip() for one in forms[place - 1 : place + 1]
        ]:
            return _space_before(forms[place])
    opens = unicodedata.category(left.text[0]) == "Ps"
    return "" if opens or _CLOSES(right.text) or is_unspaced(left.text) or is_unspaced(right.text) else " "


def _space_before(form: str) -> str:
    return form[0] if form[0].isspace() else ""


def _kind(form: str) -> str:
    return "word" if is_word(form) else "number" if is_number(form) else "mark"
