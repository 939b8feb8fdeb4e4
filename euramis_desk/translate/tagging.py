"""Carrying a source's tags into its translation."""

from collections import Counter
from collections.abc import Mapping
from itertools import takewhile

from euramis_desk.formats.inline import partners, spelled, tags_of
from euramis_desk.text.tags import Kind, Tag, pieces


def missing(source: str, target: str) -> list[Tag]:
    """The tags of `source` that `target` lacks, in order."""
    placed = Counter(tag[:2] for tag in tags_of(target))
    lacking = []
    for tag in tags_of(source):
        placed[tag[:2]] -= 1
        if placed[tag[:2]] < 0:
            lacking.append(tag)
    return lacking


def misplaced(target: str) -> list[Tag]:
    """Closing tags that come before their other half."""
    tags = tags_of(target)
    pairs, opening = partners(tags), {tag.number for tag in tags if tag.kind is Kind.OPEN}
    return [
        tag
        for at, tag in enumerate(tags)
        if tag.kind is Kind.CLOSE and at not in pairs and tag.number in opening
    ]


def with_next_tag(source: str, target: str, start: int, end: int) -> tuple[str, int] | None:
    """The target and its cursor after the next missing tag is placed. A pair goes around selected text."""
    lacking = missing(source, target)
    opened = [tag.number for tag in tags_of(target[:start]) if tag.kind is Kind.OPEN]
    for tag in lacking if start < end else ():
        ends = (each for each in lacking if each[:2] == (Kind.CLOSE, tag.number))
        if tag.kind is Kind.OPEN and (closing := next(ends, None)):
            words = target[start:end].rstrip()  # a double click takes the space too
            head = f"{target[:start]}{tag}{words}{closing}"
            return head + target[start + len(words) :], len(head)
    for tag in lacking:
        if tag.kind is not Kind.CLOSE or tag.number in opened or tag is lacking[-1]:
            return f"{target[:end]}{tag}{target[end:]}", end + len(str(tag))
    return None


def missing_edges(source: str, target: str) -> tuple[str, str]:
    """The tags before and after all words of `source` that `target` lacks, whose place is certain."""
    parts, lacking = list(pieces(source)), missing(source, target)
    head, tail = (list(takewhile(lambda piece: piece in lacking, side)) for side in (parts, parts[::-1]))
    if len(head) == len(parts):
        return "", ""
    edges = [*head, *tail[::-1]]
    pairs = partners(edges)
    kept = [
        tag if isinstance(tag, Tag) and (tag.kind is Kind.EMPTY or at in pairs) else ""
        for at, tag in enumerate(edges)
    ]
    return spelled(kept[: len(head)]), spelled(kept[len(head) :])


def retagged(target: str, old_source: str, new_source: str) -> str | None:
    """The translation of one source with the tags of another, if both have tags of the same kinds."""
    olds, news = tags_of(old_source), tags_of(new_source)
    if [tag.kind for tag in olds] != [tag.kind for tag in news]:
        return None
    counterparts = dict(zip(olds, news, strict=True))
    return spelled(
        counterparts.get(piece, piece) if isinstance(piece, Tag) else piece for piece in pieces(target)
    )


def renumbered(text: str, numbers: Mapping[int, int]) -> str:
    return spelled(
        piece._replace(number=numbers.get(piece.number, piece.number)) if isinstance(piece, Tag) else piece
        for piece in pieces(text)
    )
