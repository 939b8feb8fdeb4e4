"""Arguments that several commands share, so that each means the same everywhere."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeAlias

from euramis_desk.cli.terminal import Terminal
from euramis_desk.file_kinds import FileKind, kind_for
from euramis_desk.file_names import readable
from euramis_desk.formats.catalog import FORMATS, Kind
from euramis_desk.memory.server.address import Address, is_url
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages

Parser = argparse.ArgumentParser
Options = argparse.Namespace
Commands: TypeAlias = "argparse._SubParsersAction[Parser]"
Run = Callable[[Options, Terminal], None]

WRITABLE = [format.name for format in FORMATS if format.writable]


def add_commands(parser: Parser) -> Commands:
    return parser.add_subparsers(title="commands", metavar="COMMAND", required=True)


def add_command(commands: Commands, name: str, summary: str, run: Run | None = None) -> Parser:
    # Without abbreviations, since a new option would break the scripts that used one.
    description = f"{summary[0].upper()}{summary[1:]}."
    command = commands.add_parser(name, help=summary, description=description, allow_abbrev=False)
    command.set_defaults(run=run, parser=command, output_kind=output_kind, only_reads_memory=False)
    return command


def output_kind(options: Options) -> FileKind | None:
    """What a command will write to `output`. One that does not go by format or suffix sets its own."""
    return kind_for(options.output, getattr(options, "format", None))


def wrong_usage(message: str) -> argparse.ArgumentError:
    """An error that ends the program with status 2."""
    return argparse.ArgumentError(None, message)


def whole_number(least: int, most: int = 2**32) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.strip().isdecimal() or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"'{text}' is not a whole number from {least} to {most}")
        return int(text)

    return parse


def language(text: str) -> str:
    if not languages.is_code(text.strip()):
        raise argparse.ArgumentTypeError(f"'{text}' is not a language code such as en or pt-BR")
    return languages.normalize(text.strip())


def attribute(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals or key not in ATTRIBUTES:
        raise argparse.ArgumentTypeError(f"'{text}' is not KEY=VALUE with a key from {', '.join(ATTRIBUTES)}")
    return key, value


def location(text: str) -> str | Path:
    """A file, or a server's URL, which would not survive as a path."""
    return text if is_url(text) else Path(text)


def name_of(location: str | Path) -> str:
    return readable(location.name) if isinstance(location, Path) else Address.parse(location).name


def _list_of(parse: Callable[[str], object]) -> Callable[[str], list[object]]:
    return lambda text: list(map(parse, text.split(",")))


def add_languages(parser: Parser) -> None:
    parser.add_argument("--langs", type=_list_of(language), default=[], help="languages, source first: en,de")


def refuse_third_language(options: Options) -> None:
    if len(options.langs) > 2:
        raise wrong_usage("--langs takes a source and one target language")


def add_segmented(parser: Parser) -> None:
    parser.add_argument("--segmented", action="store_true", help="take each input line as one segment")


def add_encoding(parser: Parser) -> None:
    parser.add_argument("--encoding", help="the input's encoding, such as cp1250, if it is not recognized")


def add_format(parser: Parser, names: list[str] = WRITABLE, default: str | None = None) -> None:
    summary = f"the output's format{f' ({default})' if default else ', if its suffix does not tell'}"
    parser.add_argument(
        "--format", choices=names, default=default, metavar="FORMAT", help=f"{summary}: %(choices)s"
    )


def add_json(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, an object a line")


def add_attributes(parser: Parser) -> None:
    summary = f"a document attribute: {', '.join(ATTRIBUTES)}"
    parser.add_argument(
        "--attr", type=attribute, action="append", default=[], metavar="KEY=VALUE", help=summary
    )


def add_reading(parser: Parser) -> None:
    """What helps to read a bitext."""
    parser.add_argument(
        "--input-format",
        choices=[format.name for format in FORMATS if format.readable and format.kind is Kind.BITEXT],
        metavar="FORMAT",
        help="the input's format, if it is not recognized: %(choices)s",
    )
    add_encoding(parser)
    columns = _list_of(whole_number(1, 2**14))
    parser.add_argument("--columns", type=columns, default=[], help="a table's columns, source first: 2,3")
    parser.add_argument("--salvage", action="store_true", help="keep what is readable of a broken file")


def reading_of(options: Options) -> dict[str, Any]:
    """Those options, as `read_units` takes them."""
    choices = {name: getattr(options, name) for name in ("encoding", "columns", "salvage")}
    return {"format": options.input_format, **choices}
