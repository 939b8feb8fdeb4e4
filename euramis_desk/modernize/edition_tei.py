"""An edition as TEI P5, with each word's two spellings in a `choice`."""

from collections.abc import Iterator, Sequence

from euramis_desk.formats.output import Output
from euramis_desk.modernize.edition import Edition, Line
from euramis_desk.modernize.rewording import text_of
from euramis_desk.modernize.tokens import FOLIO, folio_name, marks_within
from euramis_desk.project.cells import Cell, Word
from euramis_desk.text.tags import plain

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>{title}</title></titleStmt>
<publicationStmt><p>Unpublished</p></publicationStmt>
<sourceDesc><p>A transcription, modernized with Euramis Desk</p></sourceDesc>
</fileDesc>
</teiHeader>
<text{language}>
<body>
"""


def write(output: Output, edition: Edition) -> None:
    language = output.xml_attribute("xml:lang", edition.languages[0])
    with output.open() as file:
        file.write(_HEAD.format(title=output.xml(edition.title), language=language))
        marked = ""
        for line in edition.lines():
            marks = [folio_name(mark) for mark in FOLIO.finditer(line.old.text)]
            if line.new_folio not in ("", marked, *marks):
                file.write(_page_break(output, line.new_folio) + "\n")
            marked = marks[-1] if marks else marked
            content = (*_choices(output, line), *_translations(output, line, edition.languages[2:]))
            file.write(f"<p>{''.join(content)}</p>\n")
        file.write("</body>\n</text>\n</TEI>\n")


def _choices(output: Output, line: Line) -> Iterator[str]:
    """All of both texts: what the user typed between words is a choice too."""
    old, modern = line.old.text, line.modern.text
    old_done = done = 0
    for word in _placed(line.old, line.modern):
        yield _choice(output, old[old_done : word.old_start], modern[done : word.start])
        yield _choice(output, word.old, text_of(line.modern, word), line.precision(word))
        old_done, done = word.old_start + len(word.old), word.end
        done += len(marks) if modern.startswith(marks := marks_within(word.old), done) else 0
    yield _choice(output, old[old_done:], modern[done:])


def _translations(output: Output, line: Line, languages: Sequence[str]) -> Iterator[str]:
    for code, cell in zip(languages, line.translations, strict=True):
        if text := output.xml(plain(cell.text)):
            yield f'<note type="translation"{output.xml_attribute("xml:lang", code)}>{text}</note>'


def _placed(old: Cell, modern: Cell) -> Iterator[Word]:
    """The words that still stand where they did in the transcription."""
    done = 0
    for word in modern.words:
        if word.old_start >= done and old.text.startswith(word.old, word.old_start):
            done = word.old_start + len(word.old)
            yield word


def _choice(output: Output, old: str, modern: str, precision: float = 1.0) -> str:
    if plain(old) == plain(modern) or (old.isspace() and not modern.strip()):
        return _transcribed(output, old)
    certainty = f' cert="{precision:.3f}"' if precision < 1 else ""
    regular = f"<reg{certainty}>{output.xml(plain(modern))}</reg>"
    return f"<choice><orig>{_transcribed(output, old)}</orig>{regular}</choice>"


def _transcribed(output: Output, text: str) -> str:
    text = FOLIO.sub(lambda mark: _page_break(output, folio_name(mark)), output.xml(plain(text)))
    return text.replace("\n", "<lb/>")


def _page_break(output: Output, folio: str) -> str:
    return f"<pb{output.xml_attribute('n', folio)}/>"
