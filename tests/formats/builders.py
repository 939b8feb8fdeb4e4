"""Documents and translations for tests, from as little text as possible."""

import re

from euramis_desk.formats.inline import tags_of
from euramis_desk.project.cells import Cell

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:mc="urn:mc"'
OPEN = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name or prefix}:1.0"'
    for prefix, name in {"office": "", "text": "", "style": "", "fo": "xsl-fo-compatible"}.items()
)


def run(text, formatting=""):
    return f"<w:r>{formatting and f'<w:rPr>{formatting}</w:rPr>'}<w:t>{text}</w:t></w:r>"


def p(*content):
    return f"<w:p>{''.join(content)}</w:p>"


def docx(*body, **parts):
    parts["document"] = f"<w:body>{''.join(body)}</w:body>"
    return {f"word/{name}.xml": f"<w:{name} {WORD}>{content}</w:{name}>" for name, content in parts.items()}


def field_mark(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field(code, text):
    begin, separate, end = map(field_mark, ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{run(text)}{end}"


def pdf(*pages):
    """Each page is a list of (height, size, text), set in Courier. Bold text begins with a star."""
    objects = ["<</Type/Catalog/Pages 2 0 R>>", "", "<</Type/Font/Subtype/Type1/BaseFont/Courier>>"]
    for lines in pages:
        stream = "\n".join(
            f"BT /{'B' if text[0] == '*' else 'F'} {size} Tf 50 {y} Td ({text.lstrip('*')}) Tj ET"
            for y, size, text in lines
        )
        objects.append(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
        resources = "/Resources<</Font<</F 3 0 R/B<</Type/Font/Subtype/Type1/BaseFont/Courier-Bold>>>>>>"
        objects.append(
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]{resources}/Contents {len(objects)} 0 R>>"
        )
    kids = " ".join(f"{number} 0 R" for number in range(5, len(objects) + 1, 2))
    objects[1] = f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>"
    body = "".join(f"{number} 0 obj\n{content}\nendobj\n" for number, content in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R>>\n%%EOF"


def target(text, source, **details):
    """A cell with the tags of `source` for labels such as `<1>`."""
    tags = {tag.label: str(tag) for tag in tags_of(source.text)}
    return Cell(re.sub(r"</?\d+/?>", lambda label: tags[label[0]], text), **details)
