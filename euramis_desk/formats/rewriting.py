"""Putting translations in the place of their sources, in any tree of paragraphs."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import accumulate, groupby, takewhile
from pathlib import Path
from typing import NamedTuple

from euramis_desk.formats.dressing import Atom, Wardrobe
from euramis_desk.formats.hyphens import UNSPACED
from euramis_desk.formats.output import Output
from euramis_desk.formats.placing import OBJECT, UNSEEN, Place, flat, locate
from euramis_desk.formats.runs import Nest, Paragraph, Run
from euramis_desk.formats.source import Source
from euramis_desk.formats.xmlstream import Element
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.words import tr


class Pair(NamedTuple):
    source: Cell
    target: Cell
    shades: Sequence[str] = ()  # a name for the colour of each character of the target, if it is coloured


@dataclass
class Translation:
    """What every writer of a translated document is given."""

    original: Source
    output: Output
    pairs: Sequence[Pair]
    monitor: Monitor

    @property
    def path(self) -> Path:
        return self.output.path

    def placed(self, text: str) -> Iterator[tuple[Pair, Place]]:
        """The segments that change, in order, each with its place in the original's `text`."""
        places = locate(text, [flat(pair.source.text) for pair in self.pairs])
        for number, (pair, place) in enumerate(zip(self.pairs, places, strict=True)):
            if number % 200 == 0:
                self.monitor.progress(tr("Writing the translation"), number / len(self.pairs))
            if pair.target.is_empty or (pair.target.text == pair.source.text and not pair.shades):
                continue
            if place:
                yield pair, place
            else:
                self.monitor.warn(f"Segment {number + 1} is left out: its source is not in the original.")


def rewritten(
    paragraphs: Sequence[Paragraph], translation: Translation
) -> Iterator[tuple[Paragraph, list[Atom]]]:
    """The paragraphs that change, with their new content. What is not translated stays as it is."""
    texts = ["".join(map(_flat, paragraph.runs)) for paragraph in paragraphs]
    starts = list(accumulate((len(text) + 1 for text in texts), initial=0))
    changes: dict[int, list[tuple[Pair, Place]]] = defaultdict(list)
    for pair, place in translation.placed("\n".join(texts)):
        first, last = (bisect_right(starts, at) - 1 for at in (place.start, place.end - 1))
        for number in range(first, last + 1):
            own = range(max(place.start, starts[number]), min(place.end, starts[number + 1] - 1))
            partners = {at - own.start: other for at, other in place.partners.items() if at in own}
            if number == first or partners:
                part = pair if number == first else Pair(pair.source, Cell())
                changes[number].append(
                    (part, Place(own.start - starts[number], own.stop - starts[number], partners))
                )
    for number, segments in changes.items():
        yield paragraphs[number], _translated(paragraphs[number].runs, segments, translation)


def on_one_line(paragraph: Paragraph) -> Paragraph:
    """In markup a line end is only a space, unlike one that the translator typed."""
    runs = [
        run._replace(content=re.sub("[ \n]+", " ", run.content)) if isinstance(run.content, str) else run
        for run in paragraph.runs
    ]
    return replace(paragraph, runs=runs)


def _flat(run: Run) -> str:
    if isinstance(run.content, str):
        return run.content or ("" if run.node is None else UNSEEN)
    return "\n" if run.is_line_break else OBJECT


def _translated(
    runs: Sequence[Run], segments: Iterable[tuple[Pair, Place]], translation: Translation
) -> list[Atom]:
    old = [Atom(letter, run.nest, run.node) for run in runs for letter in _flat(run)]
    worded = (run for run in runs if run.node is None and run.content)
    plain = min(worded, key=lambda run: (len(run.marks), -len(run.content)), default=Run("")).nest
    new: list[Atom] = []
    done = 0
    for pair, (start, end, partners) in segments:
        wardrobe = Wardrobe(old[start:end], pair.source.text, partners, plain)
        for part in (old[done:start], wardrobe.dress(pair.target.text, pair.shades)):
            _go_on(new, part, plain)
        translation.output.changed.update(wardrobe.flaws)
        done = end
    _go_on(new, old[done:], plain)
    return new


def _go_on(atoms: list[Atom], more: Sequence[Atom], plain: Nest) -> None:
    before = "".join(atom.text for atom in atoms[-20:])
    change = spacing(before, "".join(atom.text for atom in more[:20]))
    if change > 0:
        atoms.append(Atom(" ", atoms[-1].nest if atoms[-1].nest == more[0].nest else plain))
    elif change < 0:
        atoms.pop()
    atoms += more


def spacing(before: str, after: str) -> int:
    """1 where a space must part two segments and -1 where it must go: Chinese and Japanese have none."""
    left, right = (text.replace(UNSEEN, "").replace(OBJECT, "") for text in (before, after))
    if not left or not right or right[0].isspace():
        return 0
    if before.endswith(" "):
        return -bool(UNSPACED.match(left[-2:-1]) and UNSPACED.match(right[0]))
    return int(
        not (left[-1].isspace() or UNSPACED.match(left[-1])) and (right[0].isalnum() or left[-1] in ".!?")
    )


Content = str | Element
Speller = Callable[[str, Atom], Iterable[Content]]  # how a format holds text that is formatted as an atom is


def refill(
    paragraph: Paragraph, atoms: Sequence[Atom], spell: Speller, is_property: Callable[[Element], bool]
) -> None:
    """Give a paragraph new content. Properties belong to an element, and are not part of what it encloses."""
    parent, after = paragraph.element, paragraph.after
    assert parent is not None
    for child in list(
        takewhile(lambda each: each is not paragraph.until, parent if after is None else after.itersiblings())
    ):
        parent.remove(child)
    put(parent, after, _built(atoms, 0, spell, is_property))


def _built(
    atoms: Iterable[Atom], depth: int, spell: Speller, is_property: Callable[[Element], bool]
) -> Iterator[Content]:
    def wrapper_of(atom: Atom) -> Element | None:
        return next(iter([each for each in atom.nest if not is_property(each)][depth:]), None)

    for wrapper, inside in groupby(atoms, wrapper_of):
        if wrapper is not None:
            copy = deepcopy(wrapper)
            copy[:] = filter(is_property, list(copy))
            put(copy, copy[-1] if len(copy) else None, _built(inside, depth + 1, spell, is_property))
            yield copy
            continue
        for _, group in groupby(inside, lambda atom: atom[1:]):
            alike = list(group)
            node = alike[0].node
            yield from spell("".join(atom.text for atom in alike), alike[0]) if node is None else [node]


def put(parent: Element, last: Element | None, contents: Iterable[Content]) -> None:
    """Put `contents` after a child, or first, in the place of the text that stands there."""
    text = ""
    for content in (*contents, None):
        if isinstance(content, str):
            text += content
            continue
        if last is None:
            parent.text = text or None
        else:
            last.tail = text or None
        if content is not None:
            content.tail = None
            parent.insert(0 if last is None else parent.index(last) + 1, content)
        last, text = content, ""
