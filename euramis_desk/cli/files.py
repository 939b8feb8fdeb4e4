"""What all commands do with their file arguments: wildcards, pipes, and an early check of the output.

An argument names files if its type is `Path` or `location`, or if it is shown as TM. The one that is stored
as `output` is written, and the others are read.
"""

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk import limits
from euramis_desk.atomic import check_folder, check_output, refuse_overwriting
from euramis_desk.cli.arguments import Options, Parser, location
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import InputError, cause_of
from euramis_desk.file_kinds import FileKind, kind_of
from euramis_desk.file_names import matching_files, readable
from euramis_desk.memory.server.address import is_url
from euramis_desk.streams import STANDARD_INPUT, descriptor_of, is_pipe, open_stream


def _names_files(action: argparse.Action) -> bool:
    return action.type in (Path, location) or action.metavar == "TM"


def _is_input(action: argparse.Action) -> bool:
    return _names_files(action) and action.dest != "output"


def _takes_many(action: argparse.Action) -> bool:
    return action.nargs in ("*", "+")


def interpreted(parser: Parser, arguments: Sequence[str], platform: str = sys.platform) -> list[str]:
    """The arguments with an input such as `*.tsv` expanded, and all but file names in valid Unicode."""
    expanded = []
    for argument, takers in _assigned(parser, arguments):
        names = [argument]
        if takers and not _names_files(takers[0]):
            names = [readable(argument)]
        elif takers and _is_input(takers[0]) and not is_url(argument):
            names = matching_files(argument, platform)
        if len(names) > 1 and not any(_takes_many(action) and _is_input(action) for action in takers[:2]):
            parser.error(f"{argument} matches {len(names)} files, but only one can be given there")
        expanded += names
    return expanded


def _assigned(parser: Parser, arguments: Sequence[str]) -> Iterator[tuple[str, list[argparse.Action]]]:
    """Each argument with the action that will take it, followed by any later positional ones."""
    positionals = [action for action in parser._actions if not action.option_strings]
    option = None
    for at, argument in enumerate(arguments):
        if argument.startswith("-") and argument != "-":
            option = parser._option_string_actions.get(argument)
            yield argument, []
        elif option and option.nargs != 0:
            yield argument, [option]
            option = option if _takes_many(option) else None
        else:
            yield argument, positionals
            if positionals and isinstance(commands := positionals[0].choices, dict) and argument in commands:
                yield from _assigned(commands[argument], arguments[at + 1 :])
                return
            positionals = positionals if positionals and _takes_many(positionals[0]) else positionals[1:]


@contextmanager
def prepared_files(options: Options, terminal: Terminal) -> Iterator[None]:
    """Refuse an output that cannot be written, and put a temporary copy in the place of each piped input."""
    if isinstance(getattr(options, "output", None), Path):
        _prepare_output(options, terminal)
    with ExitStack() as stack:
        copies = _Copies(stack, options, terminal)
        for action in options.parser._actions:
            value = getattr(options, action.dest, None)
            # Changes to the copy of a piped memory would be lost.
            is_changed = action.dest == "memory" and not options.only_reads_memory
            if value and _is_input(action) and not is_changed:
                value = list(map(copies.of, value)) if isinstance(value, list) else copies.of(value)
                setattr(options, action.dest, value)
        yield


def _prepare_output(options: Options, terminal: Terminal) -> None:
    if descriptor_of(options.output) == 1:
        terminal.leave_standard_output()
    if not os.path.isdir(options.output) and (kind := options.output_kind(options)):  # noqa: PTH112
        check_output(options.output, kind)
        check_folder(options.output)


def _is_dash(path: Path) -> bool:
    return str(path) == "-" and not path.exists()


class _Copies:
    """Temporary copies of pipes. Readers go through a file more than once, and a pipe allows only once."""

    def __init__(self, stack: ExitStack, options: Options, terminal: Terminal) -> None:
        self._stack, self._terminal = stack, terminal
        self._output = Path(getattr(options, "output", None) or "")
        self._made: dict[Path, Path] = {}

    def of(self, name: str | Path) -> str | Path:
        """The name of the copy, or `name` itself if it is no pipe's."""
        path = STANDARD_INPUT if _is_dash(Path(name)) else Path(name)
        if not is_pipe(path):
            return name
        if path not in self._made:
            try:
                self._made[path] = self._copy(path)
            except OSError as error:
                raise InputError(path, f"cannot be read into a temporary file: {cause_of(error)}") from error
        return str(self._made[path]) if isinstance(name, str) else self._made[path]

    def _copy(self, path: Path) -> Path:
        refuse_overwriting(self._output, path)
        copy = Path(self._stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)), path.name)
        with open_stream(path, "rb") as pipe, copy.open("wb") as file:
            while block := pipe.read(limits.MEGABYTE):
                file.write(block)
                limits.check_size(path, file.tell(), limits.BITEXT_BYTES)
        if kind_of(copy) is FileKind.PROJECT:  # some commands tell a project by its suffix
            copy = copy.rename(copy.with_suffix(".edesk"))
        self._terminal.show_as(str(copy), str(path))
        return copy
