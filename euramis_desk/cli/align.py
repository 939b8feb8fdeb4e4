"""`euramis align`: documents, folders of documents, or alignments to merge."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from euramis_desk.align.files import Settings, align_files
from euramis_desk.align.knowledge import Knowledge
from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import (
    Options,
    Parser,
    add_attributes,
    add_encoding,
    add_format,
    add_languages,
    add_segmented,
    location,
    output_kind,
    wrong_usage,
)
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import DeskError
from euramis_desk.file_kinds import FileKind
from euramis_desk.formats.registry import Kind, format_of, read_table, read_units, write_table
from euramis_desk.formats.units import Unit
from euramis_desk.monitor import Monitor


def configure(parser: Parser) -> None:
    parser.add_argument("source", type=Path, metavar="SRC", help="a document, or a folder of documents")
    parser.add_argument(
        "targets", type=Path, nargs="+", metavar="TGT", help="its translations, or their folders"
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="OUT",
        help="a file; for folders, a folder (of TMX files)",
    )
    add_format(parser)
    add_languages(parser)
    add_segmented(parser)
    add_attributes(parser)
    add_encoding(parser)
    for option, metavar, what in (("--tm", "TM", "memories"), ("--glossary", "FILE", "glossaries")):
        summary = f"{what} to use as evidence"
        parser.add_argument(
            option, type=location, nargs="+", action="extend", default=[], metavar=metavar, help=summary
        )
    parser.add_argument(
        "--merge", action="store_true", help="the inputs are alignments of one source: merge them"
    )
    parser.set_defaults(run=_run, output_kind=_output_kind)


def _output_kind(options: Options) -> FileKind | None:
    """None for a folder of alignments, each of which is checked when its turn comes."""
    return None if options.source.is_dir() else output_kind(options)


def _run(options: Options, terminal: Terminal) -> None:
    inputs, evidence = [options.source, *options.targets], [*options.tm, *options.glossary]
    if len(options.langs) > len(inputs) + options.merge:
        raise wrong_usage(f"--langs names {len(options.langs)} languages for {len(inputs)} inputs")
    refuse_overwriting(options.output, *map(Path, evidence))
    known = Knowledge(_units(evidence, options.langs, terminal))
    settings = Settings(
        options.langs, options.segmented, options.encoding, dict(options.attr), options.format, known
    )
    if options.merge:
        _merge(inputs, options.output, settings, terminal)
    elif options.source.is_dir():
        _align_folders(inputs, options.output, settings, terminal)
    else:
        align_files(inputs, options.output, settings, terminal)


def _units(paths: Sequence[str | Path], languages: Sequence[str], monitor: Monitor) -> Iterator[Unit]:
    for path in paths:
        if isinstance(path, str) or format_of(path).kind is Kind.MEMORY:
            from euramis_desk.memory.open import open_memory

            with open_memory(path, monitor=monitor) as memory:
                yield from memory.units()
        else:
            yield from read_units(path, languages, monitor=monitor)


def _align_folders(folders: Sequence[Path], output: Path, settings: Settings, terminal: Terminal) -> None:
    from euramis_desk.align.batch import align_folders

    outcomes = align_folders(folders, output, settings, terminal)
    for outcome in outcomes:
        for warning in outcome.warnings:
            terminal.warn(warning)
        if not outcome.error:
            terminal.say_written(outcome.output, outcome.rows, "row")
    if errors := [outcome.error for outcome in outcomes if outcome.error]:
        raise DeskError(
            "\n  ".join((f"{len(errors)} of {len(outcomes)} documents could not be aligned:", *errors))
        )


def _merge(paths: Sequence[Path], output: Path, settings: Settings, monitor: Monitor) -> None:
    from euramis_desk.align.merge import merge_tables

    refuse_overwriting(output, *paths)
    source = settings.languages[:1]
    tables = [
        read_table(
            path,
            [*source, *settings.languages[number : number + 1]],
            encoding=settings.encoding,
            monitor=monitor,
        )
        for number, path in enumerate(paths, 1)
    ]
    header, rows = merge_tables(tables, monitor)
    header = replace(header, attributes={**header.attributes, **settings.attributes})
    write_table(output, header, rows, format=settings.format, monitor=monitor)
