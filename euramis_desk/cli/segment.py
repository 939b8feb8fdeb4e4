"""`euramis segment`: one sentence a line."""

from pathlib import Path

from euramis_desk.cli.arguments import Options, Parser, add_encoding, add_languages
from euramis_desk.cli.terminal import Terminal
from euramis_desk.formats.documents import load_document
from euramis_desk.text.tags import plain


def configure(parser: Parser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a document")
    add_languages(parser)
    add_encoding(parser)
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    language = options.langs[0] if options.langs else ""
    for cell in load_document(options.file, language, encoding=options.encoding, monitor=terminal).segments:
        terminal.say_text(" ".join(plain(cell.text).splitlines()) + "\n")
