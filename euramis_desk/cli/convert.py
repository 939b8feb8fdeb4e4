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
from euramis_desk.cli.memories import filling, sound_input, units_in
from euramis_desk.cli.terminal import Terminal
from euramis_desk.formats import registry
from euramis_desk.formats.writing import TABLE_FORMATS, convert_project
from euramis_desk.memory.open import is_memory, open_memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor
from euramis_desk.project.project import Project
from euramis_desk.salvage import keep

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
    with sound_input(options.input, options, terminal) as (source, monitor):
        count = _add_to_memory(source, options, monitor) if to_memory else _write(source, options, monitor)
    terminal.say_written(options.output, count)


def _add_to_memory(source: str | Path, options: Options, monitor: Monitor) -> int:
    """A memory is years of work: unlike an export, it is never replaced."""
    output = options.output
    is_new_file = not is_url(output) and output.suffix.lower()[1:] == _MEMORY and not output.exists()
    if is_new_file and _stands_in(source, options) and is_memory(source):
        keep(Path(source), output)  # an import would lose its origins and keys
        with open_memory(output) as memory:
            return len(memory)
    with units_in(source, options, monitor) as units, filling(output, monitor) as memory:
        return memory.add(units, origin=name_of(options.input), monitor=monitor).added


def _write(source: str | Path, options: Options, monitor: Monitor) -> int:
    output = options.output
    format = registry.output_format(output, options.format).name
    is_project = (
        not is_url(source) and (options.input_format or registry.format_of(Path(source)).name) == "edesk"
    )
    if is_project and format == "edesk" and _stands_in(source, options):
        with Project(Path(source), read_only=True) as rescued:
            rescued.save_as(output)
            return len(rescued)
    if is_project and format in TABLE_FORMATS:
        return convert_project(Path(source), output, options.langs, format=format, monitor=monitor)
    with units_in(source, options, monitor, partial=True) as units:
        return registry.write_units(output, units, options.langs, format=format, monitor=monitor)


def _stands_in(source: str | Path, options: Options) -> bool:
    """Whether the result is to take the place of a damaged input, and so keeps all that was rescued."""
    return source != options.input and not options.langs
