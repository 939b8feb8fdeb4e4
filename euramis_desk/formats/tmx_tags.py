"""TMX's inline elements."""

from collections.abc import Iterator
from itertools import count

from euramis_desk.formats.inline import Piece, partners, spelled, well_nested
from euramis_desk.formats.output import Output
from euramis_desk.formats.xmlstream import Element, local, text_of
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import TAG, Kind, Tag, pieces

# `hi` marks text and holds no code of its own, so these stand for it.
_HIGHLIGHT = ("<hi>", "</hi>")
_CODES = ("bpt", "ept", "it", "ph", "ut")


def read_segment(segment: Element) -> str:
    return spelled(_Segment(segment).pieces(segment)) if len(segment) else clean(segment.text or "")


class _Segment:
    """Numbers tags by `x`, which pairs them across languages, and else by `i` or by their order."""

    def __init__(self, segment: Element) -> None:
        self._taken = {_whole(element.get("x")) for element in segment.iter()}
        self._free = (number for number in count(1) if number not in self._taken)
        self._open: dict[str | None, Tag] = {}

    def pieces(self, parent: Element) -> Iterator[Piece]:
        yield clean(parent.text or "")
        for element in parent:
            if local(element) in _CODES:
                yield self._tag(element)
            else:
                number, meaning = self._number(element), clean(element.get("type", ""))
                yield Tag(Kind.OPEN, number, _HIGHLIGHT[0], meaning)
                yield from self.pieces(element)
                yield Tag(Kind.CLOSE, number, _HIGHLIGHT[1], meaning)
            yield clean(element.tail or "")

    def _tag(self, element: Element) -> Tag:
        name, code = local(element), clean(text_of(element))
        if name == "ept" and element.get("i") in self._open:
            return self._open.pop(element.get("i"))._replace(kind=Kind.CLOSE, code=code)
        position = {"bpt": "begin", "ept": "end"}.get(name) or element.get("pos", "")
        kind = {"begin": Kind.OPEN, "end": Kind.CLOSE}.get(position, Kind.EMPTY)
        tag = Tag(kind, self._number(element), code, clean(element.get("type", "")))
        if name == "bpt":
            self._open[element.get("i")] = tag
        return tag

    def _number(self, element: Element) -> int:
        number = _whole(element.get("x"))
        if number is None:
            number = _whole(element.get("i"))
            number = next(self._free) if number is None or number in self._taken else number
            self._taken.add(number)
        return number


def _whole(text: str | None) -> int | None:
    return int(text) if text and text.isdecimal() and len(text) < 10 else None


def write_segment(output: Output, text: str) -> str:
    if not TAG.search(text):
        return output.xml(text)
    parts = list(pieces(text))
    pairs = partners(parts)
    nested = well_nested(pairs)
    ranks = {start: rank for rank, start in enumerate(sorted(at for at in pairs if at < pairs[at]), 1)}
    written = []
    for position, piece in enumerate(parts):
        if isinstance(piece, str):
            written.append(output.xml(piece))
        elif position in pairs:
            start, end = sorted((position, pairs[position]))
            codes = tuple(half.code for half in (parts[start], parts[end]) if isinstance(half, Tag))
            written.append(_paired(output, piece, ranks[start], nested and codes == _HIGHLIGHT))
        elif piece.kind is Kind.EMPTY:
            written.append(f"<ph{_identity(output, piece)}>{output.xml(piece.code)}</ph>")
        else:
            side = "begin" if piece.kind is Kind.OPEN else "end"
            written.append(f'<it pos="{side}"{_identity(output, piece)}>{output.xml(piece.code)}</it>')
    return "".join(written)


def _paired(output: Output, tag: Tag, rank: int, highlight: bool) -> str:
    if tag.kind is Kind.CLOSE:
        return "</hi>" if highlight else f'<ept i="{rank}">{output.xml(tag.code)}</ept>'
    identity = _identity(output, tag)
    return f"<hi{identity}>" if highlight else f'<bpt i="{rank}"{identity}>{output.xml(tag.code)}</bpt>'


def _identity(output: Output, tag: Tag) -> str:
    return f' x="{tag.number}"' + output.xml_attribute("type", tag.meaning)
