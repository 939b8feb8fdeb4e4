"""Options and output that several commands share."""

import argparse
import sys

from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages


class Terminal(Monitor):
    """Warnings go to standard error, and progress too where a person is watching."""

    def __init__(self) -> None:
        self._shown = ""

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: object) -> None:
        self._show("")

    def progress(self, stage: str, done: float | None = None) -> None:
        if sys.stderr.isatty():
            self._show(f"{stage}…" if done is None else f"{stage}… {done:.0%}")

    def warn(self, message: str) -> None:
        self._show("")
        print(f"warning: {message}", file=sys.stderr)

    def _show(self, line: str) -> None:
        if line != self._shown:
            print(f"\r{line:{len(self._shown)}}\r", end="", file=sys.stderr, flush=True)
            self._shown = line


def wrong_usage(message: str) -> argparse.ArgumentError:
    """An error that ends the program with status 2."""
    return argparse.ArgumentError(None, message)


def language_list(text: str) -> list[str]:
    codes = [code.strip() for code in text.split(",")]
    for code in codes:
        if not languages.is_code(code):
            raise argparse.ArgumentTypeError(f"'{code}' is not a language code such as en or pt-BR")
    return [languages.normalize(code) for code in codes]


def attribute(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals or key not in ATTRIBUTES:
        raise argparse.ArgumentTypeError(f"'{text}' is not KEY=VALUE with a key from {', '.join(ATTRIBUTES)}")
    return key, value


def add_languages(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--langs", type=language_list, default=[], help="languages, source first: en,de")


def add_segmented(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--segmented", action="store_true", help="take each input line as one segment")


def add_attributes(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--attr",
        type=attribute,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help=f"a document attribute: {', '.join(ATTRIBUTES)}",
    )
