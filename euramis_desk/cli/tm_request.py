"""From the options of a look-up to its memories, languages, profile and segments."""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from euramis_desk.cli.common import Terminal, add_languages, add_segmented, wrong_usage
from euramis_desk.cli.tm_options import (
    add_filter,
    add_json,
    filter_of,
    lacking_languages,
    whole_number,
)
from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import Document, load_document
from euramis_desk.memory.lookup import Direction, Profile
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import saved_profiles
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Row
from euramis_desk.text.languages import base


def _penalty(text: str) -> tuple[str, int]:
    name, _, points = text.rpartition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=POINTS")
    return name, whole_number(0, 100)(points)


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "memories", nargs="*", metavar="TM", help="a memory, bitext, project or folder of document pairs"
    )
    parser.add_argument("--profile", metavar="NAME", help="start from these saved settings")
    parser.add_argument("--min", dest="threshold", type=whole_number(0, 100), help="the lowest score (70)")
    parser.add_argument(
        "--max", dest="limit", type=whole_number(1, 10**6), help="the most matches (5) or hits (100)"
    )
    parser.add_argument("--direction", choices=[mode.value for mode in Direction], help="(same)")
    parser.add_argument(
        "--no-replace", action="store_true", help="leave numbers, months and the like as stored"
    )
    parser.add_argument(
        "--penalty",
        type=_penalty,
        action="append",
        default=[],
        metavar="NAME=POINTS",
        help="points off for a memory, or for an imported file",
    )
    add_filter(parser)


def add_request(parser: argparse.ArgumentParser) -> None:
    add_settings(parser)
    add_languages(parser)
    add_json(parser)


def add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--input", required=True, type=Path, metavar="FILE", help="the document to translate")
    parser.add_argument("--encoding", help="its encoding, such as cp1250")
    add_segmented(parser)


def saved_profile(name: str) -> Profile:
    profiles = saved_profiles()
    if name not in profiles:
        raise DeskError(f"there is no profile '{name}'; the saved ones are: {', '.join(profiles) or 'none'}")
    return profiles[name]


def profile_of(options: argparse.Namespace) -> Profile:
    saved = saved_profile(options.profile) if options.profile else Profile()
    return Profile(
        threshold=saved.threshold if options.threshold is None else options.threshold,
        limit=options.limit or saved.limit,
        direction=Direction(options.direction or saved.direction),
        replace=saved.replace and not options.no_replace,
        filter=filter_of(options, saved.filter),
        penalties={**saved.penalties, **dict(options.penalty)},
        memories=tuple(map(_located, options.memories)) or saved.memories,
    )


def _located(name: str) -> str:
    return name if "://" in name else str(Path(name).absolute())


def _align(documents: Sequence[Document], *, monitor: Monitor) -> list[Row]:
    from euramis_desk.align.documents import align_documents  # slow to import, and needed for folders only

    return align_documents(documents, monitor=monitor)


@contextmanager
def opened(
    options: argparse.Namespace, terminal: Terminal
) -> Iterator[tuple[list[Memory], list[str], Profile]]:
    """The request's memories, its two languages and its profile."""
    profile = profile_of(options)
    if not profile.memories:
        raise wrong_usage("name at least one TM, or a profile that has one")
    if len(options.langs) > 2:
        raise wrong_usage("--langs takes a source and one target language")
    with ExitStack() as stack:
        memories = [
            stack.enter_context(
                open_memory(location, languages=options.langs, align=_align, monitor=terminal)
            )
            for location in dict.fromkeys(profile.memories)
        ]
        languages = _completed(options.langs, memories)
        for lack in filter(None, (lacking_languages(memory, languages) for memory in memories)):
            terminal.warn(lack)
        for name in profile.penalties:
            if not any(
                memory.is_named(name) or name in (one.name for one in memory.origins()) for memory in memories
            ):
                terminal.warn(f"the penalty for '{name}' fits no memory and no import")
        yield memories, languages, profile


def _completed(given: list[str], memories: list[Memory]) -> list[str]:
    if len(given) == 2:
        return given
    held = dict.fromkeys(base(code) for memory in memories for code in memory.languages())
    languages = [*given, *(code for code in held if code not in map(base, given))]
    if len(languages) != 2:
        raise wrong_usage(f"give --langs SOURCE,TARGET; the languages found are: {', '.join(held) or 'none'}")
    return languages


def input_segments(options: argparse.Namespace, language: str, terminal: Terminal) -> list[str]:
    document = load_document(
        options.input, language, segmented=options.segmented, encoding=options.encoding, monitor=terminal
    )
    return [cell.text if cell.text != " " else "" for cell in document.segments]
