"""Opening, filling and reading one memory for a command."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from euramis_desk.cli.arguments import Commands, Options, Parser, add_command, reading_of
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import InputError
from euramis_desk.formats.reading import Reading
from euramis_desk.formats.registry import BrokenInput, read_units
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import is_memory, memory_units, open_memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor
from euramis_desk.salvage import salvaged
from euramis_desk.text.languages import closest

OnMemory = Callable[[Memory, Options, Terminal], None]


def add_memory_command(commands: Commands, name: str, summary: str, work: OnMemory) -> Parser:
    """A command whose first argument is a memory, which is opened for it."""

    def run(options: Options, terminal: Terminal) -> None:
        with open_memory(options.memory, languages=options.langs, monitor=terminal) as memory:
            work(memory, options, terminal)

    command = add_command(commands, name, summary, run)
    command.add_argument("memory", metavar="TM", help="an .edtm file or a postgresql:// URL")
    command.set_defaults(langs=[])
    return command


@contextmanager
def filling(location: str | Path, monitor: Monitor) -> Iterator[Memory]:
    """The memory, created if need be. A failure leaves no new, empty file behind."""
    is_new = not (is_url(location) or Path(location).exists())
    with open_memory(location, create=True, monitor=monitor) as memory:
        try:
            yield memory
        except BaseException:
            if is_new and not len(memory):
                memory.close()
                Path(location).unlink()
            raise


@contextmanager
def sound_input(
    location: str | Path, options: Options, monitor: Monitor
) -> Iterator[tuple[str | Path, Monitor]]:
    """Where to read an input, and with what monitor: with --salvage, a damaged file's rescued copy."""
    if options.salvage and not is_url(location):
        with salvaged(Path(location), monitor) as copy:
            yield copy
    else:
        yield location, monitor


@contextmanager
def units_of(location: str | Path, options: Options, monitor: Monitor) -> Iterator[Reading]:
    """Those of a memory, or of a bitext as the options of `add_reading` say."""
    with (
        sound_input(location, options, monitor) as (source, watcher),
        units_in(source, options, watcher) as units,
    ):
        yield units


@contextmanager
def units_in(
    location: str | Path, options: Options, monitor: Monitor, *, partial: bool = False
) -> Iterator[Reading]:
    """The same for what `sound_input` has yielded."""
    if is_url(location) or (not options.input_format and is_memory(location)):
        with memory_units(location, options.langs, monitor) as units:
            yield units
        return
    try:
        yield read_units(
            Path(location), options.langs, partial=partial, monitor=monitor, **reading_of(options)
        )
    except BrokenInput as error:
        raise InputError(
            error.path, f"{error.cause} (--salvage keeps what can be read)", error.line
        ) from error


def lacking_languages(memory: Memory, languages: Sequence[str]) -> str:
    """A message, if the memory has units but fewer than two of the languages."""
    held = memory.languages()
    missing = [code for code in languages if closest(code, held) is None]
    if not held or not missing or len(languages) - len(missing) > 1:
        return ""
    return f"{memory.location}: has no unit in {' or '.join(missing)}; its languages are {', '.join(held)}"
