"""The units of an XML file as a stream, and for `salvage` those after a fault as well."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from lxml import etree

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats import archive, xmlstream
from euramis_desk.formats.source import BrokenInput, Source
from euramis_desk.formats.xmlstream import Element, local

_HELD_CHARACTERS = 100 * limits.SEGMENT_CHARACTERS
_INERT = r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
_ATTRIBUTE = re.compile(
    r"""([^\W\d][\w:.-]*)\s*=\s*(["'])((?:(?!\2)[^<&]|&(?:amp|lt|gt|apos|quot|#\w+);)*+)\2"""
)

Frame = tuple[str, str]  # its name and its attributes


class Layout(NamedTuple):
    title: str
    units: Sequence[str]
    frames: Sequence[str]  # the elements whose attributes bear on the units, the root among them
    packed_part: str = ""  # where it lies if the file is an archive


def units(source: Source, layout: Layout) -> Iterator[Element]:
    return (element for element in frames_and_units(source, layout) if local(element) in layout.units)


def frames_and_units(source: Source, layout: Layout) -> Iterator[Element]:
    """A frame comes as it begins. A unit is whole, has its ancestors, and is emptied after use."""
    done, is_known = 0, False
    try:
        for element, is_unit in _streamed(source, layout):
            done, is_known = done + is_unit, True
            yield element
    except BrokenInput as error:
        if not source.salvage:
            raise
        yield from _salvaged(source, layout, done, error)
    else:
        if not is_known:
            raise InputError(source.path, f"is XML, but not {layout.title}")


def _blocks(source: Source, layout: Layout) -> Iterator[str]:
    if layout.packed_part and archive.is_archive(source.path):
        return xmlstream.without_prolog(source, archive.blocks(source, layout.packed_part))
    return xmlstream.blocks_of(source)


def _streamed(source: Source, layout: Layout) -> Iterator[tuple[Element, bool]]:
    unit = None
    for event, element in _events(source, (*layout.units, *layout.frames), _blocks(source, layout)):
        if element is unit:
            yield element, True
            _forget(element)
            unit = None
        elif unit is not None:
            if element.tag == unit.tag:
                raise BrokenInput(source.path, f"has a unit without its </{local(unit)}>", unit.sourceline)
        elif element.tag in layout.units or local(element) in layout.units:
            unit = element
        elif event == "start":
            yield element, False


def _events(source: Source, names: Sequence[str], blocks: Iterable[str]) -> Iterator[tuple[str, Element]]:
    parser = etree.XMLPullParser(
        ("start", "end"),
        tag=[f"{{*}}{name}" for name in names],
        remove_comments=True,
        remove_pis=True,
        huge_tree=True,  # Trados embeds whole documents; `held` below is the limit instead
        collect_ids=False,
    )
    held = 0
    for block in chain(blocks, [None]):
        failure = None
        try:
            parser.close() if block is None else parser.feed(block.encode())
        except etree.XMLSyntaxError as error:
            failure = error
        held += len(block or "")
        # At a premature end libxml2 closes what is open, and half a unit would look whole.
        for event in () if failure and block is None else parser.read_events():
            held = 0
            yield event
        if failure:
            is_cut = block is None and not re.search("Entity|Namespace", failure.msg)
            cause = "is cut off before its end" if is_cut else xmlstream.cause_of(failure)
            raise BrokenInput(source.path, cause, failure.lineno) from failure
        if held > _HELD_CHARACTERS:
            raise limits.too_long(source.path)


def _forget(element: Element) -> None:
    element.clear()
    parent = element.getparent()
    while parent is not None and element.getprevious() is not None:
        del parent[0]


def _salvaged(source: Source, layout: Layout, done: int, failure: BrokenInput) -> Iterator[Element]:
    """The sound units after the first `done`, each parsed by itself within the frames that are open."""
    source.mended.clear()
    unit_end = re.compile(rf"\A<[^<>]*/>|</{_any(layout.units)}\s*>")
    frame_tag = re.compile(rf"{_INERT}|<(/?)({_any(layout.frames)})(?=[\s/>])([^<]*)", re.DOTALL)
    frames: list[Frame] = []
    explained = False
    for number, (line, text) in enumerate(_cut_before_units(source, layout)):
        end = unit_end.search(text) if number else None
        if number > done:
            try:
                yield _within(frames, text[: end.end()] if end else text)
            except etree.XMLSyntaxError as error:
                explained = True
                cause = xmlstream.cause_of(error) if end else "has a unit that is cut off"
                source.broken(cause, line + ((error.lineno or 1) - 1 if end else 0))
        yield from _followed(frames, frame_tag.findall(text, end.end() if end else 0))
    if not explained:
        source.monitor.warn(str(failure))


def _any(names: Sequence[str]) -> str:
    return rf"(?:[\w.-]+:)?(?:{'|'.join(names)})"


def _cut_before_units(source: Source, layout: Layout) -> Iterator[tuple[int, str]]:
    """The text before the first unit, then from each unit to the next, with the line where it begins."""
    unit_start = re.compile(rf"{_INERT}|(<{_any(layout.units)}[\s/>])", re.DOTALL)
    text, line, begun = "", 1, False
    for block in _blocks(source, layout):
        text += block
        start = 0
        for found in unit_start.finditer(text, int(begun)):
            if found[1]:
                yield line, text[start : found.start()]
                line += text.count("\n", start, found.start())
                start, begun = found.start(), True
        text = text[start:]
        if len(text) > _HELD_CHARACTERS:
            raise limits.too_long(source.path, line)
    yield line, text


def _followed(frames: list[Frame], tags: Iterable[tuple[str, str, str]]) -> Iterator[Element]:
    """Keep `frames` in step with their tags, and yield those that begin. Faulty attributes are dropped."""
    for closing, name, rest in tags:
        if closing:
            places = [at for at, frame in enumerate(frames) if frame[0] == name]
            del frames[places[-1] if places else len(frames) :]
        elif name:
            sound = {found[1]: found[0].replace("\n", " ") for found in _ATTRIBUTE.finditer(rest)}
            attributes = " ".join(sound.values())
            with suppress(etree.XMLSyntaxError):
                yield _within(frames, f"<{name} {attributes}/>")
            if not rest.rstrip().endswith("/>"):
                frames.append((name, attributes))


def _within(frames: Sequence[Frame], text: str) -> Element:
    for name, attributes in reversed(frames):
        text = f"<{name} {attributes}>{text}</{name}>"
    element = xmlstream.fragment(text)[0]
    for _ in frames:
        element = element[0]
    return element
