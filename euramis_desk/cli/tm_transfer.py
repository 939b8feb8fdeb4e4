"""The `euramis tm` commands that move units into and out of a memory."""

from dataclasses import replace
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import (
    Commands,
    Options,
    add_attributes,
    add_command,
    add_format,
    add_languages,
    add_reading,
    location,
    name_of,
)
from euramis_desk.cli.filters import add_scope, scope_of
from euramis_desk.cli.memories import add_memory_command, filling, lacking_languages, units_of
from euramis_desk.cli.terminal import Terminal, amount
from euramis_desk.errors import DeskError
from euramis_desk.file_kinds import FileKind
from euramis_desk.formats.catalog import BY_NAME
from euramis_desk.formats.registry import read_table, write_table
from euramis_desk.formats.units import with_attributes
from euramis_desk.memory import documents, transfer
from euramis_desk.memory.browsing import browse
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import is_memory


def configure(commands: Commands) -> None:
    command = add_command(commands, "import", "add bitext files to a memory, creating it if need be", _import)
    command.add_argument("memory", metavar="TM", help="an .edtm file or a postgresql:// URL")
    command.add_argument(
        "files", nargs="+", type=location, metavar="FILE", help="bitexts, projects or memories"
    )
    add_languages(command)
    add_attributes(command)
    add_reading(command)

    command = add_memory_command(
        commands, "export", "write a memory, or a part of it, in any format", _export
    )
    command.add_argument("output", type=location, metavar="OUT", help="a bitext, or a new memory")
    add_languages(command)
    add_format(command)
    add_scope(command)

    command = add_memory_command(commands, "split", "write each document to a file of its own", _split)
    command.add_argument("folder", type=Path, metavar="FOLDER")
    add_format(command, default="tmx")
    add_scope(command)

    command = add_memory_command(commands, "harvest", "copy chosen documents into a higher memory", _harvest)
    command.add_argument("output", type=location, metavar="INTO")
    command.set_defaults(output_kind=lambda _: FileKind.MEMORY)
    command.add_argument("documents", nargs="*", metavar="DOCUMENT", help="all, unless some are named")
    add_scope(command)

    for name, summary, work, file in (
        ("extract", "write one document as a project, to correct its alignment", _extract, "output"),
        ("write-back", "put a corrected alignment in the place of one document", _write_back, "file"),
    ):
        command = add_memory_command(commands, name, summary, work)
        command.add_argument("document", metavar="DOCUMENT")
        command.add_argument(file, type=Path, metavar="FILE")


def _import(options: Options, terminal: Terminal) -> None:
    refuse_overwriting(Path(options.memory), *map(Path, options.files))
    for file in options.files:
        is_memory(file)  # so that a mistyped name stops the command before anything is written
    with filling(options.memory, terminal) as memory:
        for file in options.files:
            with units_of(file, options, terminal) as reading:
                units = with_attributes(reading, dict(options.attr))
                report = memory.add(units, origin=name_of(file), monitor=terminal)
            terminal.say(f"{name_of(file)}: {report._replace(skipped=report.skipped + reading.skipped)}")
        languages = options.langs if len(options.langs) > 1 else list(memory.languages())
        if len(languages) > 1:
            Lookup([memory], languages[0], languages[1]).prepare(terminal)


def _export(memory: Memory, options: Options, terminal: Terminal) -> None:
    refuse_overwriting(Path(options.output), Path(options.memory))
    if lack := lacking_languages(memory, options.langs):
        raise DeskError(lack)
    units = (record.unit for record in browse(memory, scope_of(options), monitor=terminal))
    count = transfer.export(
        units, options.output, options.langs, origin=memory.name, format=options.format, monitor=terminal
    )
    terminal.say_written(options.output, count)


def _split(memory: Memory, options: Options, terminal: Terminal) -> None:
    suffix, scopes = BY_NAME[options.format].suffixes[0], [scope_of(options)]
    written = transfer.split(memory, options.folder, suffix, scopes, terminal, format=options.format)
    for path, count in written.items():
        terminal.say_written(path, count)


def _harvest(memory: Memory, options: Options, terminal: Terminal) -> None:
    for name in options.documents:
        if not any(memory.store.records(document=name)):
            raise DeskError(f"{options.memory}: has no document '{name}'")
    scope = scope_of(options)
    scopes = [replace(scope, document=name) for name in options.documents] or [scope]
    with filling(options.output, terminal) as higher:
        terminal.say(transfer.harvest(memory, higher, scopes, terminal))


def _extract(memory: Memory, options: Options, terminal: Terminal) -> None:
    refuse_overwriting(options.output, Path(options.memory))
    header, rows, _ = documents.extract(memory, options.document)
    write_table(options.output, header, rows, monitor=terminal)


def _write_back(memory: Memory, options: Options, terminal: Terminal) -> None:
    former = documents.extract(memory, options.document).header
    header, rows = read_table(options.file, former.languages, monitor=terminal)
    header = replace(header, attributes={**former.attributes, **header.attributes})
    terminal.say(f"{amount(documents.write_back(memory, options.document, header, rows))} changed")
