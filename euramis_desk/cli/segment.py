"""`euramis segment`: one sentence a line."""

import argparse
from pathlib import Path

from euramis_desk.cli.common import Terminal, add_languages
from euramis_desk.formats.documents import load_document
from euramis_desk.text.tags import plain


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    add_languages(parser)
    parser.add_argument("--encoding", help="the text file's encoding, if it is not recognized")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    language = options.langs[0] if options.langs else ""
    with Terminal() as monitor:
        document = load_document(options.file, language, encoding=options.encoding, monitor=monitor)
    for cell in document.segments:
        print(" ".join(plain(cell.text).splitlines()))
