"""An edition as a Word document. Each band is a character style, so one change restyles all its words."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from euramis_desk.formats import docx_package
from euramis_desk.formats.output import Output
from euramis_desk.modernize.bands import BANDS, Band
from euramis_desk.modernize.edition import Edition, Line, Run
from euramis_desk.text.languages import is_right_to_left

_TABLE = (
    '<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/>'
    '<w:tblBorders><w:insideV w:val="single" w:sz="4" w:color="BBBBBB"/></w:tblBorders>'
    '<w:tblLayout w:type="fixed"/>'
    '<w:tblCellMar><w:left w:w="120" w:type="dxa"/><w:right w:w="120" w:type="dxa"/></w:tblCellMar></w:tblPr>'
)
_WIDTH = 9360  # of the table, in twentieths of a point
_UNDERLINES = {"dotted": "dotted", "dashed": "dash", "wavy": "wave"}


def write(output: Output, edition: Edition) -> None:
    docx_package.save(output.path, _styles(), _body(output, edition))


def _styles() -> str:
    headings = (
        f'<w:style w:type="paragraph" w:styleId="{style}"><w:name w:val="{name}"/>'
        f'<w:pPr><w:keepNext/></w:pPr><w:rPr><w:b/><w:sz w:val="{size}"/></w:rPr></w:style>'
        for style, name, size in (("Title", "Title", 36), ("Heading1", "heading 1", 24))
    )
    return (
        "<w:docDefaults><w:rPrDefault><w:rPr>"
        '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/>'
        '<w:sz w:val="22"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="120"/></w:pPr>'
        f"</w:pPrDefault></w:docDefaults>{''.join(headings)}{''.join(map(_band_style, BANDS[1:]))}"
    )


def _band_style(band: Band) -> str:
    return (
        f'<w:style w:type="character" w:customStyle="1" w:styleId="{band.name}"><w:name w:val="{band.name}"/>'
        f'<w:rPr><w:u w:val="{_UNDERLINES[band.underline]}"/>'
        f'<w:shd w:val="clear" w:color="auto" w:fill="{band.colour.removeprefix("#")}"/></w:rPr></w:style>'
    )


def _body(output: Output, edition: Edition) -> str:
    legend = [run for band in edition.legend for run in (Run(band.title, band), Run(f": {band.meaning}. "))]
    head = _paragraph(output, [Run(edition.title)], style="Title") + _paragraph(output, legend)
    headings = [_paragraph(output, [Run(heading)], style="Heading1") for heading in edition.headings]
    grid = f'<w:gridCol w:w="{_WIDTH // len(headings)}"/>' * len(headings)
    rows = _row(headings, "<w:trPr><w:tblHeader/></w:trPr>")
    rows += "".join(_rows(output, edition, line) for line in edition.lines())
    return f"{head}{_TABLE}<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl><w:p/>"


def _rows(output: Output, edition: Edition, line: Line) -> str:
    cells = [_paragraph(output, *side) for side in zip(line.sides(), edition.languages, strict=True)]
    if not line.new_folio:
        return _row(cells)
    folio = _paragraph(output, [Run(line.new_folio)], style="Heading1")
    return _row([folio, *["<w:p/>"] * (len(cells) - 1)]) + _row(cells)


def _row(cells: Sequence[str], properties: str = "") -> str:
    width = f'<w:tcPr><w:tcW w:w="{5000 // len(cells)}" w:type="pct"/></w:tcPr>'
    return f"<w:tr>{properties}{''.join(f'<w:tc>{width}{cell}</w:tc>' for cell in cells)}</w:tr>"


def _paragraph(output: Output, runs: Iterable[Run], language: str = "", *, style: str = "") -> str:
    layout = f'<w:pStyle w:val="{style}"/>' if style else ""
    bidi, rtl = ("<w:bidi/>", "<w:rtl/>") if language and is_right_to_left(language) else ("", "")
    parts = [f"<w:pPr>{layout}{bidi}</w:pPr>"]
    spoken = f"<w:lang{output.xml_attribute('w:val', language)}/>" if language else ""
    for band, group in groupby(runs, lambda run: run.band):
        look = f'<w:rStyle w:val="{band.name}"/>' if band.colour else ""
        lines = output.xml("".join(run.text for run in group)).split("\n")
        text = "<w:br/>".join(f'<w:t xml:space="preserve">{line}</w:t>' for line in lines)
        parts.append(f"<w:r><w:rPr>{look}{rtl}{spoken}</w:rPr>{text}</w:r>")
    return f"<w:p>{''.join(parts)}</w:p>"
