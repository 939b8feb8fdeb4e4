"""Parse the command line, run one command, and turn trouble into a message and an exit status."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from euramis_desk import __version__
from euramis_desk.cli.arguments import add_command, add_commands
from euramis_desk.cli.files import interpreted, prepared_files
from euramis_desk.cli.terminal import Terminal, visible
from euramis_desk.errors import DeskError
from euramis_desk.memory.server.passwords import put_aside
from euramis_desk.storage.notices import listening
from euramis_desk.text.choices import with_advice

# Each is a module with `configure(parser)`, which sets `run`. Only the chosen one is imported.
COMMANDS = {
    "segment": "split a document into sentences",
    "align": "align a document with its translations",
    "convert": "write a bitext, memory or project as any other",
    "history": "list a project's earlier states, and restore one",
    "tm": "import, export, manage and look up translation memories",
    "team": "set up and manage shared memories on a PostgreSQL server",
    "analyze": "count a document's segments and words in each match band",
    "translate": "pre-translate a document from memories",
    "terms": "list the terms that a document repeats",
    "glossary": "propose term pairs from a bitext",
    "train": "teach the modernizer from old and modern text",
    "modernize": "put an old text into modern spelling",
    "launcher": "add the window to the system's menu of programs",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(visible(message))  # it may quote a file's name


def build_parser(chosen: Sequence[str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="euramis", description="The batch side of Euramis Desk.", allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = add_commands(parser)
    for name, summary in COMMANDS.items():
        command = add_command(commands, name, summary)
        if name in chosen:
            import_module(f"euramis_desk.cli.{name}").configure(command)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    # No command gains from numpy's threads, and starting them costs time in every run and batch worker.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)  # the engines make many objects and few cycles
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    terminal = Terminal()
    try:
        parser = build_parser(arguments[:1])
        options = parser.parse_args(interpreted(parser, list(map(put_aside, arguments)), sys.platform))
        with (
            terminal,
            prepared_files(options, terminal),
            listening(lambda notice: terminal.warn(notice.message)),
        ):
            options.run(options, terminal)
    except argparse.ArgumentError as error:
        options.parser.error(str(error))
    except DeskError as error:
        terminal.remark(f"euramis: {with_advice(error)}")
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
