"""XML from outside. The document type is cut out unread, so no entity is expanded and nothing is fetched."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.output import FORBIDDEN, stand_in
from euramis_desk.formats.source import Source
from euramis_desk.text.decoding import head_of

Element = etree._Element
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"

_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_COMMENT = r"<!--.*?-->"
_QUOTED = r""""[^"]*"|'[^']*'"""
_SUBSET = rf"""\[(?:{_COMMENT}|<\?.*?\?>|{_QUOTED}|[^\]"'])*+\]"""
_DOCTYPE = rf"""<!DOCTYPE(?:{_QUOTED}|{_SUBSET}|[^>\["'])*+>"""
_PROLOG = re.compile(rf"(?:[\s\ufeff]|<\?.*?\?>|{_COMMENT}|{_DOCTYPE})*+", re.DOTALL)
_FORBIDDEN = re.compile(f"[{FORBIDDEN}]")
_REFERENCE = re.compile(r"&#(?:x0*([0-9A-Fa-f]{1,4})|0*([0-9]{1,5}));")
# A reference, or the first of a pair of them, may go on in the next block.
_OPEN_END = re.compile(
    r"(?:&#(?:x0*d[89ab]..|55[2-9]..|56[0-2]..|563[01].);)?(?:&#?\w{0,9})?\Z", re.IGNORECASE
)


def local(element: Element) -> str:
    """An element's name without its namespace."""
    return str(element.tag).rpartition("}")[2]


def namespace(element: Element) -> str:
    """What stands before an element's local name, and before those of its kin."""
    return str(element.tag).removesuffix(local(element))


def attribute(element: Element | None, name: str) -> str:
    """An attribute's value, whatever its namespace."""
    attributes = [] if element is None else element.items()
    return next((value for key, value in attributes if key.rpartition("}")[2] == name), "")


def text_of(element: Element | None) -> str:
    if element is None:
        return ""
    return "".join(element.itertext()) if len(element) else element.text or ""


def blocks_of(source: Source) -> Iterator[str]:
    """The file's text without its prolog and without the control characters that many tools let in."""
    declared = _DECLARED.match(head_of(source.path))
    held = ""
    for block in without_prolog(source, source.blocks(declared[1].decode() if declared else "")):
        block = held + block
        end = _OPEN_END.search(block, max(0, len(block) - 30))
        cut = end.start() if end else len(block)
        block, held = block[:cut], block[cut:]
        yield _allowed(source, block)
    yield _allowed(source, held)


def without_prolog(source: Source, blocks: Iterable[str]) -> Iterator[str]:
    blocks = iter(blocks)
    first = next(blocks, "")
    prolog = _PROLOG.match(first)
    rest = first[prolog.end() if prolog else 0 :]
    if not re.match(r"<[^\W\d]", rest):
        next(blocks, "")  # raises if it was a stray byte that ended the block within the prolog
        raise InputError(source.path, "does not begin as XML does" if first.strip() else "is empty")
    yield "\n" * first.count("\n", 0, len(first) - len(rest)) + rest
    yield from blocks


def tree(source: Source, blocks: Iterable[str] | None = None) -> Element:
    """A whole file, or the text in `blocks`."""
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, huge_tree=True, collect_ids=False)
    if blocks is None:
        limits.checked_size(source.path, limits.TEXT_BYTES)
    try:
        for block in blocks_of(source) if blocks is None else without_prolog(source, blocks):
            parser.feed(block.encode())
        return parser.close()
    except etree.XMLSyntaxError as error:
        raise InputError(source.path, cause_of(error), error.lineno) from error


def fragment(text: str) -> Element:
    """One element, which cannot bring a document type. Raises `etree.XMLSyntaxError`."""
    parser = etree.XMLParser(remove_comments=True, remove_pis=True)
    return etree.fromstring(f"<fragment>{text}</fragment>".encode(), parser)


def cause_of(error: etree.XMLSyntaxError) -> str:
    detail = re.sub(r",? line \d+(, column \d+)?", "", error.msg or "").strip()
    if entity := re.match("Entity '(.*)' not defined", detail):
        return f"uses the entity &{entity[1]};, and custom entities are not expanded"
    if "Excessive depth" in detail:
        return f"is nested beyond the limit of {limits.NESTING} levels"
    if "EntityRef" in detail:
        return "is not well-formed XML: a bare & should be written &amp;"
    return f"is not well-formed XML: {detail}"


def _allowed(source: Source, block: str) -> str:
    def replaced(character: str) -> str:
        source.mended["control characters cleaned away"] += 1
        return stand_in(character)

    def resolved(reference: re.Match[str]) -> str:
        character = chr(int(reference[1], 16) if reference[1] else int(reference[2]))
        return character if _FORBIDDEN.match(character) else reference[0]

    text = _REFERENCE.sub(resolved, block)
    if text != block:
        # Java and .NET tools write a character beyond U+FFFF as two references, one for each half.
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
    return _FORBIDDEN.sub(lambda found: replaced(found[0]), text)
