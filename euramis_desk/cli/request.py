"""From the options of a look-up to its memories, languages and profile."""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from euramis_desk.align.references import align_references
from euramis_desk.cli.arguments import (
    Options,
    Parser,
    add_encoding,
    add_segmented,
    refuse_third_language,
    whole_number,
    wrong_usage,
)
from euramis_desk.cli.filters import add_filter, filter_of
from euramis_desk.cli.memories import lacking_languages
from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import load_document
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import Direction, Profile, saved_profiles
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor
from euramis_desk.text.languages import base

if TYPE_CHECKING:
    from euramis_desk.translate.assembling import Assembler

ANY_MEMORY = "a memory, bitext, project or folder of document pairs"


class Request(NamedTuple):
    memories: list[Memory]
    source: str
    target: str
    profile: Profile

    def lookup(self, profile: Profile | None = None) -> Lookup:
        return Lookup(self.memories, self.source, self.target, profile or self.profile)

    def assembler(self, monitor: Monitor) -> "Assembler":
        from euramis_desk.translate.assembling import Assembler  # slow to import

        assembler = Assembler(*self)
        assembler.prepare(monitor)
        return assembler


def _penalty(text: str) -> tuple[str, int]:
    name, _, points = text.rpartition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=POINTS")
    return name, whole_number(0, 100)(points)


SCORING: dict[str, dict[str, Any]] = {
    "--min": {
        "type": whole_number(0, 100),
        "metavar": "SCORE",
        "help": f"the lowest score ({Profile.threshold})",
    },
    "--max": {"type": whole_number(1, 10**6), "metavar": "N", "help": f"the most matches ({Profile.limit})"},
    "--no-replace": {"action": "store_true", "help": "leave numbers, months and the like as stored"},
    "--penalty": {
        "type": _penalty,
        "action": "append",
        "metavar": "NAME=POINTS",
        "help": "points off for a memory, or for an imported file",
    },
}


def add_memories(parser: Parser) -> None:
    parser.add_argument("memories", nargs="*", metavar="TM", help=ANY_MEMORY)


def add_settings(parser: Parser, *scoring: str) -> None:
    """`scoring` names the options of `SCORING` that bear on the command."""
    parser.set_defaults(min=None, max=None, no_replace=False, penalty=[])
    parser.add_argument("--lookup-profile", metavar="NAME", help="start from settings saved by `tm profiles`")
    for name in scoring:
        parser.add_argument(name, **SCORING[name])
    directions = [direction.value for direction in Direction]
    parser.add_argument("--direction", choices=directions, help="of the units' translation (same)")
    add_filter(parser)


def saved_profile(name: str) -> Profile:
    profiles = saved_profiles()
    if name not in profiles:
        raise DeskError(f"there is no profile '{name}'; the saved ones are: {', '.join(profiles) or 'none'}")
    return profiles[name]


def profile_of(options: Options) -> Profile:
    saved = saved_profile(options.lookup_profile) if options.lookup_profile else Profile()
    return Profile(
        threshold=saved.threshold if options.min is None else options.min,
        limit=options.max or saved.limit,
        direction=Direction(options.direction or saved.direction),
        replace=saved.replace and not options.no_replace,
        filter=filter_of(options, saved.filter),
        penalties={**saved.penalties, **dict(options.penalty)},
        memories=tuple(map(_located, options.memories)) or saved.memories,
    )


def _located(name: str) -> str:
    return name if is_url(name) else str(Path(name).absolute())


@contextmanager
def requested(options: Options, languages: Sequence[str], monitor: Monitor) -> Iterator[Request]:
    """The languages that are not given come from the memories."""
    refuse_third_language(options)
    profile = profile_of(options)
    if not profile.memories:
        raise wrong_usage("name at least one TM, or a profile that has one")
    with ExitStack() as stack:
        memories = [
            stack.enter_context(
                open_memory(location, languages=languages, align=align_references, monitor=monitor)
            )
            for location in dict.fromkeys(profile.memories)
        ]
        request = Request(memories, *_completed(languages, memories), profile)
        for misfit in filter(None, _misfits(request)):
            monitor.warn(misfit)
        yield request


def _completed(given: Sequence[str], memories: list[Memory]) -> tuple[str, str]:
    languages = list(given)
    if len(languages) < 2:
        held = dict.fromkeys(base(code) for memory in memories for code in memory.languages())
        languages += [code for code in held if code not in map(base, given)]
        if len(languages) != 2:
            raise wrong_usage(
                f"give --langs SOURCE,TARGET; the languages found are: {', '.join(held) or 'none'}"
            )
    return languages[0], languages[1]


def _misfits(request: Request) -> Iterator[str]:
    for memory in request.memories:
        yield lacking_languages(memory, (request.source, request.target))
    for name in request.profile.penalties:
        if not any(
            memory.is_named(name) or name in (one.name for one in memory.origins())
            for memory in request.memories
        ):
            yield f"the penalty for '{name}' fits no memory and no import"


def add_input(parser: Parser, summary: str = "the document to translate", *, required: bool = True) -> None:
    parser.add_argument("--input", required=required, type=Path, metavar="FILE", help=summary)
    add_encoding(parser)
    add_segmented(parser)


def input_segments(options: Options, language: str, monitor: Monitor) -> list[str]:
    document = load_document(
        options.input, language, segmented=options.segmented, encoding=options.encoding, monitor=monitor
    )
    return [cell.text if cell.text != " " else "" for cell in document.segments]
