"""Options and output that the `tm` commands share."""

import argparse
import json
from collections.abc import Callable, Sequence
from typing import TypeAlias

from euramis_desk.cli.common import attribute, language_list
from euramis_desk.memory.management import Scope
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.profile import Filter, grouped
from euramis_desk.project.search import Query
from euramis_desk.text.languages import closest

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run = Callable[[argparse.Namespace], None]


def add_command(
    commands: Commands, name: str, run: Run, summary: str, *, memory: bool = True
) -> argparse.ArgumentParser:
    command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
    command.set_defaults(run=run)
    if memory:
        command.add_argument("memory", metavar="TM")
    return command


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"'{text}' is not a whole number from {least} to {most}")
        return int(text)

    return parse


def language(text: str) -> str:
    first, *others = language_list(text)
    if others:
        raise argparse.ArgumentTypeError(f"'{text}' is more than one language")
    return first


def counted(units: int) -> str:
    return "1 unit" if units == 1 else f"{units} units"


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON, an object a line")


def print_json(**fields: object) -> None:
    # Some readers take these three for line ends.
    print(
        json.dumps(fields, ensure_ascii=False).translate(
            {0x85: r"\u0085", 0x2028: r"\u2028", 0x2029: r"\u2029"}
        )
    )


def add_filter(parser: argparse.ArgumentParser) -> None:
    for name, summary in (
        ("--only", "accept only units with this value"),
        ("--exclude", "leave out units with it"),
    ):
        parser.add_argument(
            name, type=attribute, action="append", default=[], metavar="KEY=VALUE", help=summary
        )
    parser.add_argument(
        "--from-year", type=whole_number(1, 9999), metavar="YEAR", help="from this year onwards"
    )
    parser.add_argument(
        "--until-year", type=whole_number(1, 9999), metavar="YEAR", help="up to and including it"
    )


def filter_of(options: argparse.Namespace, saved: Filter | None = None) -> Filter:
    saved = saved or Filter()
    return Filter(
        {**saved.only, **grouped(options.only)},
        {**saved.exclude, **grouped(options.exclude)},
        options.from_year or saved.from_year,
        options.until_year or saved.until_year,
    )


def add_scope(parser: argparse.ArgumentParser) -> None:
    add_filter(parser)
    parser.add_argument("--containing", metavar="TEXT", help="only units that hold this text")
    parser.add_argument("--language", type=language, help="only this language's text and attributes")
    parser.add_argument(
        "--import",
        dest="origin",
        type=whole_number(1, 2**31),
        metavar="N",
        help="only this import, as `tm info` numbers it",
    )


def scope_of(options: argparse.Namespace) -> Scope:
    text = Query(options.containing) if options.containing else None
    return Scope(filter_of(options), text, options.language or "", origin=options.origin)


def lacking_languages(memory: Memory, languages: Sequence[str]) -> str:
    """A message, if the memory has units but fewer than two of the languages."""
    held = memory.languages()
    missing = [code for code in languages if closest(code, held) is None]
    if not held or not missing or len(languages) - len(missing) > 1:
        return ""
    return f"{memory.location}: has no unit in {' or '.join(missing)}; its languages are {', '.join(held)}"
