"""Writing XLIFF 1.2 and 2.0."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import quote

from euramis_desk.errors import Advised, StorageError
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.inline import partners, well_nested
from euramis_desk.formats.output import Output
from euramis_desk.formats.units import Unit, matched
from euramis_desk.formats.xliff import LEVELS, NO_ORIGINAL
from euramis_desk.formats.xliff_tags import SUBTYPES
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.text.tags import Kind, Tag, pieces

_START = '<?xml version="1.0" encoding="UTF-8"?>\n<xliff xmlns="urn:oasis:names:tc:xliff:document:'
_SPAN_TYPES = ("bold", "italic", "underlined", "link")
_PLACEHOLDER_TYPES = ("image", "pb", "lb")
_SUBTYPE_OF = {meaning: subtype for subtype, meaning in SUBTYPES.items()}


class _Placed(NamedTuple):
    tag: Tag
    id: str  # unique in its segment, and shared by the halves of a pair
    paired: bool
    enclosing: bool  # can be written as one element around its text


def _placed(text: str) -> Iterator[str | _Placed]:
    parts = list(pieces(text))
    pairs = partners(parts)
    nested = well_nested(pairs)
    uses, ids = Counter[int](), {}
    for position, piece in enumerate(parts):
        if isinstance(piece, str):
            yield piece
            continue
        other = pairs.get(position, position)
        if other >= position:
            uses[piece.number] += 1
            ids[position] = f"{piece.number}_{uses[piece.number]}".removesuffix("_1")
        partner = parts[other]
        bare = not piece.code and isinstance(partner, Tag) and not partner.code
        yield _Placed(
            piece, ids[min(position, other)], other != position, other != position and nested and bare
        )


def _languages(output: Output, names: tuple[str, str]) -> str:
    if len(output.languages) > 2:
        cause = f"can hold two languages only, not {', '.join(output.languages)}"
        raise StorageError(output.path, Advised(cause, "choose two with --langs"))
    return "".join(map(output.xml_attribute, names, (*output.languages, UNDETERMINED, UNDETERMINED)))


def _texts(output: Output, unit: Unit) -> tuple[str, str]:
    source, target, *_ = *output.texts(unit), ""
    return source, target


def _groups(output: Output, unit: Unit) -> Iterator[tuple[str, dict[str, str]]]:
    codes = matched(tuple(output.languages), tuple(unit.variants))
    shared = {key: value for key, value in unit.attributes.items() if key != "note"}
    own = (dict(unit.variants[code].attributes) if code else {} for code in codes)
    return ((level, group) for level, group in zip(LEVELS, (shared, *own), strict=False) if group)


def _notes(output: Output, unit: Unit) -> str:
    notes = unit.attributes["note"].split(SEPARATOR) if "note" in unit.attributes else []
    return "".join(f"<note>{output.xml(note)}</note>" for note in notes)


def write_1(output: Output, units: Iterable[Unit]) -> None:
    languages = _languages(output, ("source-language", "target-language"))
    with output.open() as file:
        file.write(f'{_START}1.2" version="1.2">\n')
        file.write(f'<file original="{NO_ORIGINAL}" datatype="plaintext"{languages}>\n<body>\n')
        for number, unit in enumerate(units, 1):
            source, target = ("".join(_inline_1(output, text)) for text in _texts(output, unit))
            file.write(f'<trans-unit id="{number}" xml:space="preserve">\n  <source>{source}</source>\n')
            file.write(f'  <target state="translated">{target}</target>\n' if target else "")
            for level, group in _groups(output, unit):
                entries = (
                    f'<context context-type="x-{quote(key)}">{output.xml(value)}</context>'
                    for key, value in group.items()
                )
                name = f"{level}:{number}"  # the schema wants each name once in a file
                file.write(f'  <context-group name="{name}">{"".join(entries)}</context-group>\n')
            file.write(f"{_notes(output, unit)}</trans-unit>\n")
        file.write("</body>\n</file>\n</xliff>\n")


def _inline_1(output: Output, text: str) -> Iterator[str]:
    for piece in _placed(text):
        if isinstance(piece, str):
            yield output.xml(piece)
            continue
        tag, code = piece.tag, output.xml(piece.tag.code)
        standard = _PLACEHOLDER_TYPES if tag.kind is Kind.EMPTY else _SPAN_TYPES
        ctype = tag.meaning if tag.meaning in ("", *standard) else "x-" + "_".join(tag.meaning.split())
        identity = f' id="{piece.id}"{output.xml_attribute("ctype", ctype)}'
        if tag.kind is Kind.EMPTY:
            yield f"<ph{identity}>{code}</ph>" if code else f"<x{identity}/>"
        elif not piece.paired:
            yield f'<it{identity} pos="{"open" if tag.kind is Kind.OPEN else "close"}">{code}</it>'
        elif tag.kind is Kind.OPEN:
            yield f"<g{identity}>" if piece.enclosing else f"<bpt{identity}>{code}</bpt>"
        else:
            yield "</g>" if piece.enclosing else f'<ept id="{piece.id}">{code}</ept>'


def write_2(output: Output, units: Iterable[Unit]) -> None:
    languages = _languages(output, ("srcLang", "trgLang"))
    with output.open() as file:
        file.write(
            f'{_START}2.0" xmlns:mda="urn:oasis:names:tc:xliff:metadata:2.0" version="2.0"{languages}>\n'
        )
        file.write('<file id="f1" xml:space="preserve">\n')
        written = (_unit_2(output, unit, number) for number, unit in enumerate(units, 1))
        file.write(next(written, '<group id="g1"/>\n'))  # the schema allows no empty file
        file.writelines(written)
        file.write("</file>\n</xliff>\n")


def _unit_2(output: Output, unit: Unit, number: int) -> str:
    data: dict[str, str] = {}
    source, target = ("".join(_inline_2(output, text, data)) for text in _texts(output, unit))
    groups = "".join(
        f'<mda:metaGroup category="{level}">{"".join(_meta(output, *entry) for entry in group.items())}'
        "</mda:metaGroup>"
        for level, group in _groups(output, unit)
    )
    codes = "".join(f'<data id="{id}">{output.xml(code)}</data>' for code, id in data.items())
    parts = {"mda:metadata": groups, "notes": _notes(output, unit), "originalData": codes}
    head = "".join(f"  <{name}>{content}</{name}>\n" for name, content in parts.items() if content)
    state, target = ("translated", f"<target>{target}</target>") if target else ("initial", "")
    segment = f'<segment state="{state}"><source>{source}</source>{target}</segment>'
    return f'<unit id="u{number}">\n{head}  {segment}\n</unit>\n'


def _meta(output: Output, key: str, value: str) -> str:
    return f"<mda:meta{output.xml_attribute('type', key)}>{output.xml(value)}</mda:meta>"


def _inline_2(output: Output, text: str, data: dict[str, str]) -> Iterator[str]:
    for piece in _placed(text):
        if isinstance(piece, str):
            yield output.xml(piece)
            continue
        tag = piece.tag
        details = f' dataRef="{data.setdefault(tag.code, f"d{len(data) + 1}")}"' if tag.code else ""
        if tag.meaning in _SUBTYPE_OF:
            details += f' type="fmt" subType="{_SUBTYPE_OF[tag.meaning]}"'
        elif tag.meaning:
            details += ' type="other"' + output.xml_attribute("subType", "x:" + "_".join(tag.meaning.split()))
        isolated = "" if piece.paired else ' isolated="yes"'
        if tag.kind is Kind.EMPTY:
            yield f'<ph id="{piece.id}"{details}/>'
        elif piece.enclosing:
            yield f'<pc id="{piece.id}"{details}>' if tag.kind is Kind.OPEN else "</pc>"
        elif tag.kind is Kind.OPEN:
            yield f'<sc id="{piece.id}"{isolated}{details}/>'
        else:
            yield f'<ec {"startRef" if piece.paired else "id"}="{piece.id}"{isolated}{details}/>'
