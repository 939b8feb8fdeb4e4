"""The `euramis tm` commands that move whole documents."""

import argparse
from dataclasses import replace
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal
from euramis_desk.cli.tm_options import (
    Commands,
    add_command,
    add_scope,
    counted,
    scope_of,
)
from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import read_table, write_table
from euramis_desk.memory import documents, transfer
from euramis_desk.memory.open import open_memory


def configure(commands: Commands) -> None:
    command = add_command(commands, "split", _split, "write each document to a file of its own")
    command.add_argument("folder", type=Path, metavar="FOLDER")
    command.add_argument("--suffix", default="tmx", help="of the files, which tells their format (tmx)")
    add_scope(command)

    command = add_command(commands, "harvest", _harvest, "copy chosen documents into a higher memory")
    command.add_argument("higher", metavar="INTO")
    command.add_argument("documents", nargs="*", metavar="DOCUMENT")
    add_scope(command)

    for name, run, summary in (
        ("extract", _extract, "write one document as a project, to correct its alignment"),
        ("write-back", _write_back, "put a corrected alignment in the place of one document"),
    ):
        command = add_command(commands, name, run, summary)
        command.add_argument("document", metavar="DOCUMENT")
        command.add_argument("file", type=Path, metavar="FILE")


def _split(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        written = transfer.split(
            memory, options.folder, f".{options.suffix.lstrip('.')}", scope_of(options), terminal
        )
    for path, count in written.items():
        print(f"{path}: {counted(count)}")


def _harvest(options: argparse.Namespace) -> None:
    scope = scope_of(options)
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        for name in options.documents:
            if not any(memory.store.records(document=name)):
                raise DeskError(f"{options.memory}: has no document '{name}'")
        scopes = [replace(scope, document=name) for name in options.documents] or [scope]
        with open_memory(options.higher, create=True, monitor=terminal) as higher:
            print(transfer.harvest(memory, higher, scopes, terminal))


def _extract(options: argparse.Namespace) -> None:
    refuse_overwriting(options.file, Path(options.memory))
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        header, rows, _ = documents.extract(memory, options.document)
        write_table(options.file, header, rows, monitor=terminal)


def _write_back(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        former = documents.extract(memory, options.document).header
        header, rows = read_table(options.file, former.languages, monitor=terminal)
        header = replace(header, attributes={**former.attributes, **header.attributes})
        print(f"{counted(documents.write_back(memory, options.document, header, rows))} changed")
