"""Writing direction in Word, which is set on each paragraph and again on each run."""

import re
from collections.abc import Iterator
from copy import deepcopy

import regex

from euramis_desk.formats.xmlstream import Element, local, namespace

# By the direction of the paragraph: from the first to the last letter that runs the other way.
_AGAINST = {
    True: regex.compile(r"(\p{bc=L}(?:[^\p{bc=R}\p{bc=AL}]*\p{bc=L})?\p{M}*)"),
    False: regex.compile(r"([\p{bc=R}\p{bc=AL}](?:\P{bc=L}*[\p{bc=R}\p{bc=AL}])?\p{M}*)"),
}
# Word's schema fixes the order of a paragraph's properties.
_AFTER_DIRECTION = re.compile(
    "adjustRightInd|snapToGrid|spacing|ind|contextualSpacing|mirrorIndents|suppressOverlap|jc|textDirection"
    "|textAlignment|textboxTightWrap|outlineLvl|divId|cnfStyle|rPr|sectPr"
)


def stretches(text: str, right_to_left: bool) -> Iterator[tuple[str, bool]]:
    """The parts of a text in a paragraph of this direction, each with its own."""
    for position, part in enumerate(_AGAINST[right_to_left].split(text)):
        if part:
            yield part, right_to_left != bool(position % 2)


def direct_run(run: Element, right_to_left: bool, properties: dict[str, Element]) -> dict[str, Element]:
    """A run's properties by their local names, for text of this direction."""
    directed = {name: each for name, each in properties.items() if name != "rtl"}
    if right_to_left:
        directed["rtl"] = run.makeelement(namespace(run) + "rtl")
    # Such text has its own switches for bold, italics and size.
    for usual in ("b", "i", "sz"):
        shown, other = (f"{usual}Cs", usual) if right_to_left else (usual, f"{usual}Cs")
        if other in directed and shown not in directed:
            directed[shown] = deepcopy(directed[other])
            directed[shown].tag = namespace(run) + shown
    return directed


def direct_paragraph(paragraph: Element, right_to_left: bool) -> None:
    """Word then mirrors its alignment and indents."""
    if (properties := paragraph.find("{*}pPr")) is None:
        paragraph.insert(0, properties := paragraph.makeelement(namespace(paragraph) + "pPr"))
    kept = [each for each in properties if local(each) != "bidi"]
    switch = paragraph.makeelement(namespace(paragraph) + "bidi")
    if not right_to_left:
        switch.set(namespace(paragraph) + "val", "0")
    place = next((at for at, each in enumerate(kept) if _AFTER_DIRECTION.fullmatch(local(each))), len(kept))
    properties[:] = [*kept[:place], switch, *kept[place:]]
