"""`euramis convert`: any bitext, memory or project as any other."""

from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import (
    WRITABLE,
    Options,
    Parser,
    add_format,
    add_languages,
    add_reading,
    location,
    name_of,
)
from euramis_desk.cli.memories import filling, units_of
from euramis_desk.cli.terminal import Terminal
from euramis_desk.formats import registry
from euramis_desk.formats.writing import TABLE_FORMATS, convert_project
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor

_MEMORY = "edtm"


def configure(parser: Parser) -> None:
    parser.add_argument("input", type=location, metavar="IN", help="a bitext, memory or project")
    parser.add_argument("output", type=location, metavar="OUT", help="the same; a memory is added to")
    add_languages(parser)
    add_format(parser, [*WRITABLE, _MEMORY])
    add_reading(parser)
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    refuse_overwriting(Path(options.output), Path(options.input))
    to_memory = is_url(options.output) or (options.format or options.output.suffix.lower()[1:]) == _MEMORY
    count = _add_to_memory(options, terminal) if to_memory else _write(options, terminal)
    terminal.say_written(options.output, count)


def _add_to_memory(options: Options, monitor: Monitor) -> int:
    """A memory is years of work: unlike an export, it is never replaced."""
    with units_of(options.input, options, monitor) as units, filling(options.output, monitor) as memory:
        return memory.add(units, origin=name_of(options.input), monitor=monitor).added


def _write(options: Options, monitor: Monitor) -> int:
    source, output = options.input, options.output
    format = registry.output_format(output, options.format).name
    is_project = not is_url(source) and (options.input_format or registry.format_of(source).name) == "edesk"
    if is_project and format in TABLE_FORMATS:
        return convert_project(source, output, options.langs, format=format, monitor=monitor)
    with units_of(source, options, monitor, partial=True) as units:
        return registry.write_units(output, units, options.langs, format=format, monitor=monitor)
