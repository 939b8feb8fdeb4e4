"""`euramis tm`: filling, exporting and describing a memory. Look-up and management have their own modules."""

import argparse
from contextlib import ExitStack
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli import tm_assemble, tm_documents, tm_lookup, tm_manage
from euramis_desk.cli.common import Terminal, add_attributes, add_languages
from euramis_desk.cli.locations import location, name_of
from euramis_desk.cli.tm_options import (
    add_command,
    add_json,
    add_scope,
    counted,
    lacking_languages,
    print_json,
    scope_of,
    whole_number,
)
from euramis_desk.errors import DeskError, InputError
from euramis_desk.formats.registry import BrokenInput, read_units
from euramis_desk.formats.units import with_attributes
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.management import browse
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import is_memory, memory_units, open_memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.transfer import export


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    command = add_command(commands, "import", _import, "add bitext files to a memory, creating it if need be")
    command.add_argument("files", nargs="+", type=location, metavar="FILE")
    add_languages(command)
    add_attributes(command)
    command.add_argument("--format", help="the files' format, where it is not recognized")
    command.add_argument("--encoding", help="the files' encoding, such as cp1250")
    command.add_argument("--columns", type=_columns, default=[], help="a table's columns, source first: 2,3")
    command.add_argument("--salvage", action="store_true", help="keep what is readable of a broken file")

    command = add_command(
        commands, "export", _export, "write a memory, or a part of it, in any bitext format"
    )
    command.add_argument("output", type=location, metavar="OUT")
    add_languages(command)
    command.add_argument("--format", help="the format, where OUT's suffix does not tell it")
    add_scope(command)

    add_json(
        add_command(commands, "info", _info, "count a memory's units and languages, and list its imports")
    )
    tm_lookup.configure(commands)
    tm_assemble.configure(commands)
    tm_manage.configure(commands)
    tm_documents.configure(commands)


def _columns(text: str) -> list[int]:
    return [whole_number(1, 2**14)(part.strip()) for part in text.split(",")]


def _import(options: argparse.Namespace) -> None:
    path = Path(options.memory)
    refuse_overwriting(path, *map(Path, options.files))
    for file in options.files:
        is_memory(file)  # so that a mistyped name stops the command before anything is written
    is_new = not (is_url(options.memory) or path.exists())
    with Terminal() as terminal, open_memory(options.memory, create=True, monitor=terminal) as memory:
        try:
            for file in options.files:
                print(f"{name_of(file)}: {_import_file(memory, file, options, terminal)}")
        except (DeskError, KeyboardInterrupt):
            if is_new and not len(memory):
                memory.close()
                path.unlink()
            raise
        languages = options.langs if len(options.langs) > 1 else list(memory.languages())
        if len(languages) > 1:
            Lookup([memory], languages[0], languages[1]).prepare(terminal)


def _import_file(
    memory: Memory, file: str | Path, options: argparse.Namespace, terminal: Terminal
) -> ImportReport:
    with ExitStack() as stack:
        if is_memory(file):
            reading = stack.enter_context(memory_units(file, options.langs, terminal))
        else:
            choices = {name: getattr(options, name) for name in ("format", "encoding", "columns", "salvage")}
            reading = read_units(Path(file), options.langs, monitor=terminal, **choices)
        try:
            report = memory.add(
                with_attributes(reading, dict(options.attr)), origin=name_of(file), monitor=terminal
            )
        except BrokenInput as error:
            cause = f"{error.cause} (--salvage keeps what can be read)"
            raise InputError(error.path, cause, error.line) from error
    return report._replace(skipped=report.skipped + reading.skipped)


def _export(options: argparse.Namespace) -> None:
    refuse_overwriting(Path(options.output), Path(options.memory))
    with (
        Terminal() as terminal,
        open_memory(options.memory, languages=options.langs, monitor=terminal) as memory,
    ):
        if lack := lacking_languages(memory, options.langs):
            raise DeskError(lack)
        units = (record.unit for record in browse(memory, scope_of(options), monitor=terminal))
        count = export(
            units, options.output, options.langs, origin=memory.name, format=options.format, monitor=terminal
        )
    print(f"{counted(count)} written to {options.output}")


def _info(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        units, languages, origins = len(memory), memory.languages(), memory.origins()
        directional, steps = memory.directional, memory.undoable()
    if options.json:
        imports = [origin._asdict() for origin in origins]
        print_json(units=units, languages=languages, directional=directional, imports=imports, undoable=steps)
        return
    print(f"{counted(units)}, {'directional' if directional else 'adirectional'}")
    for code, count in languages.items():
        print(f"{code}: {count}")
    for origin in origins:
        print(f"import {origin.id}: {origin.name}, {origin.date}, {counted(origin.units)}")
    if steps:
        print(f"undo would take back: {steps[0]}")
