"""`euramis align`: documents, folders of documents, or alignments to merge."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from euramis_desk.align.files import Settings, align_files
from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal, add_attributes, add_languages, add_segmented, wrong_usage
from euramis_desk.cli.locations import location
from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Kind, format_of, read_table, read_units, write_table
from euramis_desk.formats.units import Unit
from euramis_desk.monitor import Monitor


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="SRC", help="a document, or a folder of documents")
    parser.add_argument(
        "targets", type=Path, nargs="+", metavar="TGT", help="its translations, or their folders"
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a file, or a folder for folders"
    )
    parser.add_argument(
        "--format",
        choices=[format.name for format in FORMATS if format.writable],
        help="the output's format, if its extension does not tell; for folders, tmx unless given",
    )
    add_languages(parser)
    add_segmented(parser)
    add_attributes(parser)
    parser.add_argument("--encoding", help="the text files' encoding, if it is not recognized")
    for option, what in (("--tm", "a memory"), ("--glossary", "a glossary")):
        parser.add_argument(
            option,
            type=location,
            action="append",
            default=[],
            metavar="FILE",
            help=f"{what} to use as evidence",
        )
    parser.add_argument(
        "--merge", action="store_true", help="the inputs are alignments of one source: merge them"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    inputs, evidence = [options.source, *options.targets], [*options.tm, *options.glossary]
    if len(options.langs) > len(inputs) + options.merge:
        raise wrong_usage(f"--langs names {len(options.langs)} languages for {len(inputs)} inputs")
    refuse_overwriting(options.output, *map(Path, evidence))
    with Terminal() as monitor:
        known = list(_units(evidence, options.langs, monitor))
        settings = Settings(
            options.langs, options.segmented, options.encoding, dict(options.attr), options.format, known
        )
        if options.merge:
            _merge(inputs, options.output, settings, monitor)
        elif options.source.is_dir():
            _align_folders(inputs, options.output, settings, monitor)
        else:
            align_files(inputs, options.output, settings, monitor)


def _units(paths: Sequence[str | Path], languages: Sequence[str], monitor: Monitor) -> Iterator[Unit]:
    for path in paths:
        if isinstance(path, str) or format_of(path).kind is Kind.MEMORY:
            from euramis_desk.memory.open import open_memory

            with open_memory(path, monitor=monitor) as memory:
                yield from memory.units()
        else:
            yield from read_units(path, languages, monitor=monitor)


def _align_folders(folders: Sequence[Path], output: Path, settings: Settings, monitor: Monitor) -> None:
    from euramis_desk.align.batch import align_folders

    outcomes = align_folders(folders, output, settings, monitor)
    for outcome in outcomes:
        for warning in outcome.warnings:
            monitor.warn(warning)
        if not outcome.error:
            print(f"{outcome.output}\t{outcome.rows}")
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
