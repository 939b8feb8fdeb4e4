"""A new Word document, for texts whose own format cannot be written."""

import re
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from euramis_desk.formats.output import Output
from euramis_desk.formats.runs import LINE_BREAK
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Kind, Tag, pieces

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_SWITCHES = {
    "bold": "<w:b/>",
    "italic": "<w:i/>",
    "underlined": '<w:u w:val="single"/>',
    "superscript": '<w:vertAlign w:val="superscript"/>',
}


def save(path: Path, styles: str, body: str) -> None:
    """`styles` and `body` are the content of those elements."""

    def link(kind: str, target: str) -> str:
        type = f"http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}"
        one = f'<Relationship Id="rId1" Type="{type}" Target="{target}"/>'
        return f'<Relationships xmlns="{_PACKAGE}/relationships">{one}</Relationships>'

    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{_TYPE}.document.main+xml"/>'
        f'<Override PartName="/word/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
        "_rels/.rels": link("officeDocument", "word/document.xml"),
        "word/_rels/document.xml.rels": link("styles", "styles.xml"),
        "word/styles.xml": f"<w:styles {WORD}>{styles}</w:styles>",
        "word/document.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>",
    }
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}')


def save_paragraphs(output: Output, paragraphs: Iterable[Cell]) -> None:
    """With headings, and with the formatting that tags name."""
    headings = "".join(
        f'<w:style w:type="paragraph" w:styleId="Heading{level}"><w:name w:val="heading {level}"/>'
        f'<w:pPr><w:keepNext/></w:pPr><w:rPr><w:b/><w:sz w:val="{max(22, 36 - 4 * level)}"/></w:rPr>'
        "</w:style>"
        for level in range(1, 10)
    )
    defaults = (
        '<w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="22"/>'
        f"<w:lang{output.xml_attribute('w:val', output.languages[0])}/></w:rPr></w:rPrDefault>"
        '<w:pPrDefault><w:pPr><w:spacing w:after="120"/></w:pPr></w:pPrDefault></w:docDefaults>'
    )
    save(output.path, defaults + headings, "".join(_paragraph(output, cell) for cell in paragraphs))


def _paragraph(output: Output, cell: Cell) -> str:
    level = re.fullmatch("heading ([1-9])", cell.style)
    parts = [f'<w:pPr><w:pStyle w:val="Heading{level[1]}"/></w:pPr>'] if level else []
    opened: dict[int, str] = {}
    for piece in pieces(cell.text):
        if not isinstance(piece, Tag):
            look = "".join(code for name, code in _SWITCHES.items() if name in " ".join(opened.values()))
            text = output.xml(piece).replace("\t", '</w:t><w:tab/><w:t xml:space="preserve">')
            parts.append(f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>')
        elif piece.kind is Kind.OPEN:
            opened[piece.number] = piece.meaning
        elif piece.kind is Kind.CLOSE:
            opened.pop(piece.number, None)
        elif piece.meaning == LINE_BREAK:
            parts.append("<w:r><w:br/></w:r>")
    return f"<w:p>{''.join(parts)}</w:p>"
