"""Reading the inline elements of XLIFF 1.2 and 2."""

import re
from collections.abc import Iterator
from itertools import count

from euramis_desk.formats.inline import Piece, spelled
from euramis_desk.formats.output import FORBIDDEN, stand_in
from euramis_desk.formats.xmlstream import Element, local, text_of
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Kind, Tag

SUBTYPES = {"xlf:b": "bold", "xlf:i": "italic", "xlf:u": "underlined", "xlf:lb": "lb", "xlf:pb": "pb"}

_OPENING, _CLOSING, ENCLOSING = ("bpt", "bx", "sc"), ("ept", "ex", "ec"), ("g", "pc")
_NUMBERED = re.compile(r"(\d{1,9})(_\d+)?")


class InlineReader:
    """For one unit, in which an `id` gives a tag the same number in both languages."""

    def __init__(self, unit: Element) -> None:
        self._data = {data.get("id"): self._code(data) for data in unit.iterfind("{*}originalData/{*}data")}
        inline = unit.iter(*(f"{{*}}{name}" for name in (*_OPENING, *ENCLOSING, "ph", "x", "it")))
        taken = {int(found[1]) for each in inline if (found := _NUMBERED.fullmatch(each.get("id", "")))}
        self._free = (number for number in count(1) if number not in taken)
        self._numbers: dict[str, int] = {}
        self._open: list[tuple[Element, Tag]] = []
        self.elements: dict[tuple[Kind, int], Element] = {}  # where each tag was first met
        self.characters: dict[int, str] = {}  # the tabs and line breaks for which memoQ has tags

    def text(self, element: Element | None) -> str:
        self._open = []
        return "" if element is None else spelled(self._pieces(element))

    def _pieces(self, parent: Element) -> Iterator[Piece]:
        yield clean(parent.text or "")
        for element in parent:
            name = local(element)
            if name in ENCLOSING:
                start = self._met(element, self._tag(element, Kind.OPEN, "dataRefStart"))
                yield start
                yield from self._pieces(element)
                yield start._replace(kind=Kind.CLOSE, code=self._data.get(element.get("dataRefEnd"), ""))
            elif name in _OPENING:
                self._open.append((element, self._tag(element, Kind.OPEN)))
                yield self._met(element, self._open[-1][1])
            elif name in _CLOSING:
                yield self._met(element, self._closing(element))
            elif name in ("ph", "x", "it"):
                yield self._placeholder(element)
            elif name == "cp":
                yield _code_point(element)
            elif not _is_deleted(element):
                yield from self._pieces(element)
            yield clean(element.tail or "")

    def _placeholder(self, element: Element) -> Piece:
        kind = {"open": Kind.OPEN, "close": Kind.CLOSE}.get(element.get("pos", ""), Kind.EMPTY)
        tag = self._tag(element, kind)
        self._met(element, tag)
        if character := re.fullmatch(r'<mq:ch val="(.)" ?/>', tag.code, re.DOTALL):
            self.characters.setdefault(tag.number, character[1])
            return character[1]
        return tag

    def _met(self, element: Element, tag: Tag) -> Tag:
        self.elements.setdefault(tag[:2], element)
        return tag

    def _closing(self, element: Element) -> Tag:
        """memoQ's `rid`s do not always agree, so in the end the last tag opened is taken."""
        tag = self._tag(element, Kind.CLOSE)
        rid, id = element.get("rid"), element.get("startRef") or element.get("id")
        ranked = [
            (bool(rid) and start.get("rid") == rid, start.get("id") == id, position)
            for position, (start, _) in enumerate(self._open)
        ]
        if not ranked or element.get("isolated") == "yes":
            return tag
        return self._open.pop(max(ranked)[2])[1]._replace(kind=Kind.CLOSE, code=tag.code)

    def _tag(self, element: Element, kind: Kind, reference: str = "dataRef") -> Tag:
        own = "" if local(element) in ENCLOSING else clean(text_of(element))
        subtype = element.get("subType", "")
        meaning = SUBTYPES.get(subtype) or subtype.partition(":")[2] or element.get("ctype", "")
        code = self._data.get(element.get(reference), own)
        return Tag(kind, self._number(element), code, clean(meaning.removeprefix("x-")))

    def _number(self, element: Element) -> int:
        id = element.get("id") or element.get("startRef", "")
        if found := _NUMBERED.fullmatch(id):
            return int(found[1])
        if id not in self._numbers:
            self._numbers[id] = next(self._free)
        return self._numbers[id]

    @staticmethod
    def _code(data: Element) -> str:
        return clean((data.text or "") + "".join(_code_point(each) + (each.tail or "") for each in data))


def _is_deleted(mark: Element) -> bool:
    return mark.get("mtype") == "x-sdl-deleted" or mark.get("{MQXliff}tctype") == "del"


def _code_point(element: Element) -> str:
    try:
        return re.sub(
            f"[{FORBIDDEN}]", lambda found: stand_in(found[0]), clean(chr(int(element.get("hex", ""), 16)))
        )
    except (ValueError, OverflowError):
        return ""
