"""An XLIFF file as a job: its segments with their targets, and the same file with new ones."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import deepcopy
from functools import reduce

from lxml import etree

from euramis_desk.errors import InputError
from euramis_desk.formats import archive, xliff, xmlstream
from euramis_desk.formats.inline import partners, rejoined
from euramis_desk.formats.rewriting import Content, Pair, Translation, put
from euramis_desk.formats.source import Source
from euramis_desk.formats.xliff import Segment
from euramis_desk.formats.xliff_tags import ENCLOSING
from euramis_desk.formats.xmlstream import Element, local, namespace
from euramis_desk.project.cells import Cell, Row, Status, joined
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Kind, Tag, pieces, plain

_MEMOQ_STATUS = "{MQXliff}status"
_DONE = {
    *("translated", "reviewed", "signed-off", "final"),
    *("Translated", "ApprovedTranslation", "ApprovedSignOff"),
    *("ManuallyConfirmed", "Reviewer1Confirmed", "Proofread"),
}


def read(source: Source) -> tuple[tuple[str, ...], list[Row]]:
    """The two languages, and a row for each segment with text. Its paragraph is the segment's number."""
    languages: tuple[str, ...] = ()
    rows: list[Row] = []
    for number, segment in enumerate(xliff.walk(source), 1):
        if plain(segment.texts[0]).strip():
            languages = languages or xliff.languages_of(source, segment)
            rows.append((Cell(segment.texts[0].strip(), number), _target(segment)))
    source.report()
    if not rows:
        raise InputError(source.path, "holds no text")
    return languages, rows


def _target(segment: Segment) -> Cell:
    text = xliff.translation_of(segment).strip()
    is_done = segment.unit.get("approved") == "yes" or any(
        holder.get(name) in _DONE for holder, name, _ in _states(segment)
    )
    status = Status.CONFIRMED if text and is_done else Status.OPEN
    return Cell(text, status=status, note=clean(" ".join(" ".join(xliff.notes_of(segment.unit)).split())))


def _states(segment: Segment) -> Iterator[tuple[Element, str, tuple[str, str]]]:
    """The elements and attributes that hold a segment's status, with the values for a draft and for done."""
    if (record := xliff.trados_record(segment)) is not None:
        yield record, "conf", ("Draft", "Translated")
    elif segment.unit.get(_MEMOQ_STATUS):
        yield segment.unit, _MEMOQ_STATUS, ("PartiallyEdited", "ManuallyConfirmed")
    elif local(segment.unit) == "unit":
        for holder in () if segment.source is None else segment.source.iterancestors("{*}segment"):
            yield holder, "state", ("initial", "translated")
    else:
        for holder in segment.unit.iterfind("{*}target"):
            yield holder, "state", ("needs-review-translation", "translated")


def write(translation: Translation) -> None:
    """Only the segments that were changed are touched."""
    source = translation.original
    is_packed, part = archive.is_archive(source.path), xliff.LAYOUT.packed_part
    root = archive.tree(source, part) if is_packed else xmlstream.tree(source)
    units = list(root.iter(*(f"{{*}}{name}" for name in xliff.LAYOUT.units)))
    parts: dict[int, list[Pair]] = defaultdict(list)
    for pair in translation.pairs:
        parts[pair.source.paragraph].append(pair)
    segments = [segment for unit in units for segment in xliff.segments_of(unit, source)]
    changes = [(each, _target(each), _whole(parts[n])) for n, each in enumerate(segments, 1) if n in parts]
    undone = {segment.unit for segment, _, new in changes if new.status is not Status.CONFIRMED}
    for segment, old, new in changes:
        if new.text != old.text:
            _retarget(segment, new.text, translation)
        if new.text != old.text or new.status != old.status:
            _set_status(segment, new, segment.unit not in undone)
        if note := new.note.removeprefix(old.note).strip():
            _add_note(segment.unit, translation.output.allowed(note))
    _name_language(root, translation.output.languages[1])
    if is_packed:
        archive.rewrite(source, translation.path, {part: root})
    else:
        translation.path.write_bytes(archive.serialized(root))


def _whole(parts: Sequence[Pair]) -> Cell:
    """A segment that was split is put together again, with its source where a part is not translated."""

    def join(left: str, right: str) -> str:
        return joined([Cell(text) for text in rejoined(left, right)]).text

    texts = [part.source.text if part.target.is_empty else part.target.text for part in parts]
    text = "" if all(part.target.is_empty for part in parts) else reduce(join, texts)
    is_done = all(part.target.status is Status.CONFIRMED for part in parts)
    note = joined([part.target for part in parts]).note
    return Cell(text, status=Status.CONFIRMED if is_done else Status.OPEN, note=note)


def _retarget(segment: Segment, text: str, translation: Translation) -> None:
    whole = segment.texts[0]
    spaced = text and whole[: len(whole) - len(whole.lstrip())] + text + whole[len(whole.rstrip()) :]
    elements = dict(segment.inline.elements)
    parts = list(_with_character_tags(translation.output.allowed(spaced), dict(segment.inline.characters)))
    contents = list(_contents(parts, elements))
    if text and any(isinstance(tag, Tag) and tag[:2] in elements for tag in pieces(whole)):
        translation.output.changed["segments with missing tags, which the file's own tool may refuse"] += 1
    target = _new_target(segment) if segment.target is None else segment.target
    del target[:]
    put(target, None, contents)


def _with_character_tags(text: str, unused: dict[int, str]) -> Iterator[str | Tag]:
    for piece in pieces(text):
        for part in piece if unused and isinstance(piece, str) else [piece]:
            number = next((number for number, character in unused.items() if character == part), None)
            if number is None:
                yield part
            else:
                del unused[number]
                yield Tag(Kind.EMPTY, number)


def _contents(parts: Sequence[str | Tag], elements: dict[tuple[Kind, int], Element]) -> Iterator[Content]:
    """Each of `elements` is taken once, since its id must be unique. Half a pair is of no use."""
    pairs, done = partners(parts), 0
    for position, piece in enumerate(parts):
        if position < done:
            continue
        if isinstance(piece, str):
            yield piece
        elif (element := elements.get(piece[:2])) is not None:
            encloses = local(element) in ENCLOSING
            if encloses and position not in pairs:
                continue
            copy = deepcopy(elements.pop(piece[:2]))
            if encloses:
                done = pairs[position]
                del copy[:]
                put(copy, None, _contents(parts[position + 1 : done], elements))
            yield copy


def _like(element: Element, name: str) -> Element:
    return element.makeelement(namespace(element) + name)


def _new_target(segment: Segment) -> Element:
    source = segment.source
    assert source is not None
    if local(source) == "source":
        target = _like(source, "target")
        anchor = next(source.itersiblings("{*}seg-source"), source)
        target.tail = anchor.tail
        anchor.addnext(target)
        return target
    frame = next(source.iterancestors("{*}seg-source"))
    holder = segment.unit.find("{*}target")
    if holder is None or holder.find(".//{*}mrk[@mtype='seg']") is None:
        if holder is not None:
            segment.unit.remove(holder)
        holder = deepcopy(frame)
        holder.tag = _like(frame, "target").tag
        for mark in holder.findall(".//{*}mrk[@mtype='seg']"):
            mark.text, mark[:] = None, []
        frame.addnext(holder)
    marks = holder.findall(".//{*}mrk[@mtype='seg']")
    if (found := next((mark for mark in marks if mark.get("mid") == source.get("mid")), None)) is None:
        found = deepcopy(source)
        order = [mark.get("mid") for mark in frame.iterfind(".//{*}mrk[@mtype='seg']")]
        later = [mark for mark in marks if order.index(mark.get("mid")) > order.index(source.get("mid"))]
        if later:
            later[0].addprevious(found)
        else:
            holder.append(found)
    return found


def _set_status(segment: Segment, target: Cell, is_unit_done: bool) -> None:
    for holder, name, values in _states(segment):
        is_own = local(holder) in ("seg", "segment")
        holder.set(name, values[target.status is Status.CONFIRMED if is_own else is_unit_done])
        for stale in ("subState", "state-qualifier", "percent", "origin", "origin-system", "text-match"):
            holder.attrib.pop(stale, "")
    if not is_unit_done:
        segment.unit.attrib.pop("approved", "")


def _add_note(unit: Element, text: str) -> None:
    holder: Element | None = unit
    if local(unit) == "unit" and (holder := unit.find("{*}notes")) is None:
        holder = _like(unit, "notes")
        next(unit.iterchildren("{*}originalData", "{*}segment", "{*}ignorable")).addprevious(holder)
    assert holder is not None
    etree.SubElement(holder, _like(unit, "note").tag).text = text


def _name_language(root: Element, language: str) -> None:
    is_new = root.get("version", "").startswith("2")
    for holder in [root] if is_new else root.findall("{*}file"):
        name = "trgLang" if is_new else "target-language"
        holder.set(name, holder.get(name) or language)
