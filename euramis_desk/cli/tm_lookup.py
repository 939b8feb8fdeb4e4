"""`euramis tm lookup`, `concordance`, `rank` and `profiles`."""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from euramis_desk.cli.common import Terminal, add_languages, add_segmented, wrong_usage
from euramis_desk.cli.tm_options import (
    Commands,
    add_command,
    add_filter,
    add_json,
    filter_of,
    lacking_languages,
    print_json,
    whole_number,
)
from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import Document, load_document
from euramis_desk.memory.lookup import Direction, Lookup, Match, Profile, Side
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import delete_profile, dump_profile, save_profile, saved_profiles
from euramis_desk.memory.ranking import rank_documents
from euramis_desk.memory.records import Span
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Row
from euramis_desk.text.languages import base
from euramis_desk.text.tags import labelled, plain


def configure(commands: Commands) -> None:
    command = add_command(
        commands, "lookup", _lookup, "find matches for each segment of a document", memory=False
    )
    _add_request(command)
    _add_input(command)

    command = add_command(commands, "concordance", _concordance, "find words in memories", memory=False)
    _add_request(command)
    command.add_argument(
        "--find", required=True, metavar="WORDS", help="* stands for any letters and ? for one"
    )
    command.add_argument("--side", choices=[side.value for side in Side], default=Side.SOURCE)

    command = add_command(
        commands, "rank", _rank, "rank reference documents by their use for a text", memory=False
    )
    _add_request(command)
    _add_input(command)

    command = add_command(
        commands, "profiles", _profiles, "list, save or delete look-up profiles", memory=False
    )
    _add_settings(command)
    action = command.add_mutually_exclusive_group()
    action.add_argument("--save", metavar="NAME", help="save the memories and settings given under this name")
    action.add_argument("--delete", metavar="NAME")


def _penalty(text: str) -> tuple[str, int]:
    name, _, points = text.rpartition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=POINTS")
    return name, whole_number(0, 100)(points)


def _add_settings(parser: argparse.ArgumentParser) -> None:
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


def _add_request(parser: argparse.ArgumentParser) -> None:
    _add_settings(parser)
    add_languages(parser)
    add_json(parser)


def _add_input(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--input", required=True, type=Path, metavar="FILE", help="the document to translate")
    parser.add_argument("--encoding", help="its encoding, such as cp1250")
    add_segmented(parser)


def _saved(name: str) -> Profile:
    profiles = saved_profiles()
    if name not in profiles:
        raise DeskError(f"there is no profile '{name}'; the saved ones are: {', '.join(profiles) or 'none'}")
    return profiles[name]


def _profile(options: argparse.Namespace) -> Profile:
    saved = _saved(options.profile) if options.profile else Profile()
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
def _opened(
    options: argparse.Namespace, terminal: Terminal
) -> Iterator[tuple[list[Memory], list[str], Profile]]:
    """The request's memories, its two languages and its profile."""
    profile = _profile(options)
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


def _segments(options: argparse.Namespace, language: str, terminal: Terminal) -> list[str]:
    document = load_document(
        options.input, language, segmented=options.segmented, encoding=options.encoding, monitor=terminal
    )
    return [cell.text if cell.text != " " else "" for cell in document.segments]


def _lookup(options: argparse.Namespace) -> None:
    with Terminal() as terminal, _opened(options, terminal) as (memories, (source, target), profile):
        segments = _segments(options, source, terminal)
        results = Lookup(memories, source, target, profile).in_document(segments, terminal)
        for text, matches in zip(segments, results, strict=True):
            if options.json:
                print_json(query=plain(text), matches=[_fields(match) for match in matches])
            else:
                print(labelled(text), *map(_described, matches), sep="\n")


def _fields(match: Match) -> dict[str, object]:
    tagged = {"tagged_target": labelled(match.target)} if plain(match.target) != match.target else {}
    return {
        "score": match.score,
        "source": plain(match.source),
        "target": plain(match.target),
        "kind": match.kind,
        "context": match.in_context,
        "replaced": _in_plain_text(match.target, match.replaced),
        "segments": match.segments,
        "penalty": match.penalty,
        "attributes": match.attributes,
        "memory": match.memory.name,
        "unit": match.unit_id,
        **tagged,
    }


def _described(match: Match) -> str:
    notes = [
        match.kind.value,
        *["in context"] * match.in_context,
        *["with the next segment"] * (match.segments > 1),
    ]
    heading = f"  {match.score}% {', '.join(notes)} ({match.memory.name}, unit {match.unit_id})"
    return f"{heading}\n    {labelled(match.source)}\n    {_bracketed(match.target, match.replaced)}"


def _in_plain_text(text: str, spans: tuple[Span, ...]) -> list[list[int]]:
    return [[len(plain(text[:offset])) for offset in span] for span in spans]


def _bracketed(text: str, spans: tuple[Span, ...]) -> str:
    for start, end in reversed(spans):
        text = f"{text[:start]}[{text[start:end]}]{text[end:]}"
    return labelled(text)


def _concordance(options: argparse.Namespace) -> None:
    with Terminal() as terminal, _opened(options, terminal) as (memories, (source, target), profile):
        lookup = Lookup(memories, source, target, profile)
        hits = lookup.concordance(
            options.find, side=options.side, limit=options.limit or 100, monitor=terminal
        )
    for hit in hits:
        texts = {Side.SOURCE: hit.source, Side.TARGET: hit.target}
        if options.json:
            spans = _in_plain_text(texts[hit.side], hit.spans)
            sides = {side.value: plain(text) for side, text in texts.items()}
            print_json(
                **sides, spans=spans, attributes=hit.attributes, memory=hit.memory.name, unit=hit.unit_id
            )
        else:
            print(
                *(_bracketed(text, hit.spans if side is hit.side else ()) for side, text in texts.items()),
                sep="\t",
            )


def _rank(options: argparse.Namespace) -> None:
    with Terminal() as terminal, _opened(options, terminal) as (memories, languages, profile):
        segments = _segments(options, languages[0], terminal)
        ranked = [
            one
            for memory in memories
            for one in rank_documents(memory, segments, languages, profile, terminal)
        ]
    for one in sorted(ranked, key=lambda one: -one.points):
        if options.json:
            print_json(**one._asdict())
        else:
            print(f"{one.document}: {one.segments} segments, {one.words} words, {one.citations} citations")


def _profiles(options: argparse.Namespace) -> None:
    if options.save:
        save_profile(options.save, _profile(options))
    elif options.delete:
        _saved(options.delete)
        delete_profile(options.delete)
    else:
        for name, profile in saved_profiles().items():
            print_json(name=name, **dump_profile(profile))
