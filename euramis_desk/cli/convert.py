"""`euramis convert`: any bitext, memory or project as any other."""

import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal, add_languages
from euramis_desk.cli.locations import location, name_of
from euramis_desk.errors import InputError
from euramis_desk.formats import registry
from euramis_desk.formats.units import Unit
from euramis_desk.formats.writing import TABLE_FORMATS, convert_project
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor

_MEMORY = "edtm"


def configure(parser: argparse.ArgumentParser) -> None:
    writable = [format.name for format in registry.FORMATS if format.writable]
    readable = [f.name for f in registry.FORMATS if f.readable and f.kind is registry.Kind.BITEXT]
    parser.add_argument("input", type=location, metavar="IN")
    parser.add_argument("output", type=location, metavar="OUT")
    add_languages(parser)
    parser.add_argument("--format", choices=[*writable, _MEMORY], help="OUT's format, if not its suffix's")
    parser.add_argument("--input-format", choices=readable, help="IN's format, if it is not recognized")
    parser.add_argument("--encoding", help="IN's encoding, such as cp1250, if it is not Unicode")
    parser.add_argument("--columns", type=_numbers, default=[], help="the columns to read, source first: 2,3")
    parser.add_argument("--salvage", action="store_true", help="skip what is broken and keep the rest")
    parser.set_defaults(run=run)


def _numbers(text: str) -> list[int]:
    try:
        return [int(number) for number in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a list of column numbers such as 2,3") from None


def run(options: argparse.Namespace) -> None:
    refuse_overwriting(Path(options.output), Path(options.input))
    to_memory = is_url(options.output) or (options.format or options.output.suffix.lower()[1:]) == _MEMORY
    target = _MEMORY if to_memory else registry.output_format(options.output, options.format).name
    origin = (
        _MEMORY if is_url(options.input) else options.input_format or registry.format_of(options.input).name
    )
    with Terminal() as monitor:
        if origin == "edesk" and target in TABLE_FORMATS:
            count = convert_project(
                options.input, options.output, options.langs, format=target, monitor=monitor
            )
        else:
            with _units(options, origin, not to_memory, monitor) as units:
                count = _write(options, target, units, monitor)
    print(f"{options.output}: {count:,} {'unit' if count == 1 else 'units'} written")


@contextmanager
def _units(
    options: argparse.Namespace, format: str, partial: bool, monitor: Monitor
) -> Iterator[Iterable[Unit]]:
    if format == _MEMORY:
        from euramis_desk.memory.open import memory_units

        with memory_units(options.input, options.langs, monitor) as units:
            yield units
        return
    choices: dict[str, Any] = {name: getattr(options, name) for name in ("encoding", "columns", "salvage")}
    try:
        yield registry.read_units(
            options.input, options.langs, format=format, partial=partial, monitor=monitor, **choices
        )
    except registry.BrokenInput as error:
        raise InputError(
            error.path, f"{error.cause} (--salvage keeps what can be read)", error.line
        ) from error


def _write(options: argparse.Namespace, format: str, units: Iterable[Unit], monitor: Monitor) -> int:
    if format != _MEMORY:
        return registry.write_units(options.output, units, options.langs, format=format, monitor=monitor)
    from euramis_desk.memory.open import open_memory

    # A memory is years of work: unlike an export, it is added to and never replaced.
    is_new = not (is_url(options.output) or options.output.exists())
    try:
        with open_memory(options.output, create=True, monitor=monitor) as memory:
            return memory.add(units, origin=name_of(options.input), monitor=monitor).added
    except BaseException:
        if is_new:
            options.output.unlink(missing_ok=True)
        raise
