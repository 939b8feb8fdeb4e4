"""An edition as a Word document. Each band is a character style, so one change restyles all its words."""

import zipfile
from collections.abc import Iterable
from itertools import groupby

from euramis_desk.formats.output import Output
from euramis_desk.modernize.bands import BANDS, Band
from euramis_desk.modernize.edition import Edition, Line, Run
from euramis_desk.text.tags import plain

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_WORD = f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"'
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_CONTENT_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/word/document.xml" ContentType="{_TYPE}.document.main+xml"/>'
    f'<Override PartName="/word/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>'
)
_TABLE = (
    '<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/>'
    '<w:tblBorders><w:insideV w:val="single" w:sz="4" w:color="BBBBBB"/></w:tblBorders>'
    '<w:tblLayout w:type="fixed"/>'
    '<w:tblCellMar><w:left w:w="120" w:type="dxa"/><w:right w:w="120" w:type="dxa"/></w:tblCellMar></w:tblPr>'
    '<w:tblGrid><w:gridCol w:w="4680"/><w:gridCol w:w="4680"/></w:tblGrid>'
)
_UNDERLINES = {"dotted": "dotted", "dashed": "dash", "wavy": "wave"}


def write(output: Output, edition: Edition) -> None:
    parts = {
        "[Content_Types].xml": _CONTENT_TYPES,
        "_rels/.rels": _relationship("officeDocument", "word/document.xml"),
        "word/_rels/document.xml.rels": _relationship("styles", "styles.xml"),
        "word/styles.xml": _styles(),
        "word/document.xml": _document(output, edition),
    }
    with zipfile.ZipFile(output.path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, _DECLARATION + text)


def _relationship(kind: str, target: str) -> str:
    return (
        f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" '
        f'Type="{_SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>'
    )


def _styles() -> str:
    headings = (
        f'<w:style w:type="paragraph" w:styleId="{style}"><w:name w:val="{name}"/>'
        f'<w:pPr><w:keepNext/></w:pPr><w:rPr><w:b/><w:sz w:val="{size}"/></w:rPr></w:style>'
        for style, name, size in (("Title", "Title", 36), ("Heading1", "heading 1", 24))
    )
    return (
        f"<w:styles {_WORD}><w:docDefaults><w:rPrDefault><w:rPr>"
        '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/>'
        '<w:sz w:val="22"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="120"/></w:pPr>'
        f"</w:pPrDefault></w:docDefaults>{''.join(headings)}{''.join(map(_band_style, BANDS[1:]))}</w:styles>"
    )


def _band_style(band: Band) -> str:
    return (
        f'<w:style w:type="character" w:customStyle="1" w:styleId="{band.name}"><w:name w:val="{band.name}"/>'
        f'<w:rPr><w:u w:val="{_UNDERLINES[band.underline]}"/>'
        f'<w:shd w:val="clear" w:color="auto" w:fill="{band.colour.removeprefix("#")}"/></w:rPr></w:style>'
    )


def _document(output: Output, edition: Edition) -> str:
    legend = [run for band in edition.legend for run in (Run(band.name, band), Run(f": {band.meaning}. "))]
    head = _paragraph(output, [Run(edition.title)], style="Title") + _paragraph(output, legend)
    titles = (
        _paragraph(output, [Run(title)], style="Heading1") for title in ("Transcription", "Modern spelling")
    )
    rows = _row(titles, "<w:trPr><w:tblHeader/></w:trPr>") + "".join(
        _rows(output, edition, line) for line in edition.lines()
    )
    return f"<w:document {_WORD}><w:body>{head}{_TABLE}{rows}</w:tbl><w:p/></w:body></w:document>"


def _rows(output: Output, edition: Edition, line: Line) -> str:
    heading = _row([_paragraph(output, [Run(line.new_folio)], style="Heading1"), "<w:p/>"])
    old = _paragraph(output, [Run(plain(line.old.text))], edition.old_language)
    modern = _paragraph(output, line.runs(), edition.modern_language)
    return (heading if line.new_folio else "") + _row([old, modern])


def _row(cells: Iterable[str], properties: str = "") -> str:
    width = '<w:tcPr><w:tcW w:w="2500" w:type="pct"/></w:tcPr>'
    return f"<w:tr>{properties}{''.join(f'<w:tc>{width}{cell}</w:tc>' for cell in cells)}</w:tr>"


def _paragraph(output: Output, runs: Iterable[Run], language: str = "", *, style: str = "") -> str:
    parts = [f'<w:pPr><w:pStyle w:val="{style}"/></w:pPr>'] if style else []
    spoken = f"<w:lang{output.xml_attribute('w:val', language)}/>" if language else ""
    for band, group in groupby(runs, lambda run: run.band):
        look = f'<w:rStyle w:val="{band.name}"/>' if band.colour else ""
        lines = output.xml("".join(run.text for run in group)).split("\n")
        text = "<w:br/>".join(f'<w:t xml:space="preserve">{line}</w:t>' for line in lines)
        parts.append(f"<w:r><w:rPr>{look}{spoken}</w:rPr>{text}</w:r>")
    return f"<w:p>{''.join(parts)}</w:p>"
