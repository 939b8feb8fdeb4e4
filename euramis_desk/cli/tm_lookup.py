"""`euramis tm lookup`, `concordance`, `rank` and `profiles`."""

import argparse

from euramis_desk.cli import tm_assemble
from euramis_desk.cli.common import Terminal
from euramis_desk.cli.tm_options import (
    Commands,
    add_command,
    print_json,
)
from euramis_desk.cli.tm_request import (
    add_input,
    add_request,
    add_settings,
    input_segments,
    opened,
    profile_of,
    saved_profile,
)
from euramis_desk.memory.lookup import Lookup, Match, Side
from euramis_desk.memory.profile import delete_profile, dump_profile, save_profile, saved_profiles
from euramis_desk.memory.ranking import rank_documents
from euramis_desk.memory.records import Span
from euramis_desk.text.tags import labelled, plain


def configure(commands: Commands) -> None:
    command = add_command(
        commands, "lookup", _lookup, "find matches for each segment of a document", memory=False
    )
    add_request(command)
    add_input(command)
    command.add_argument("--assemble", action="store_true", help="add a suggestion made from parts of units")

    command = add_command(commands, "concordance", _concordance, "find words in memories", memory=False)
    add_request(command)
    command.add_argument(
        "--find", required=True, metavar="WORDS", help="* stands for any letters and ? for one"
    )
    command.add_argument("--side", choices=[side.value for side in Side], default=Side.SOURCE)

    command = add_command(
        commands, "rank", _rank, "rank reference documents by their use for a text", memory=False
    )
    add_request(command)
    add_input(command)

    command = add_command(
        commands, "profiles", _profiles, "list, save or delete look-up profiles", memory=False
    )
    add_settings(command)
    action = command.add_mutually_exclusive_group()
    action.add_argument("--save", metavar="NAME", help="save the memories and settings given under this name")
    action.add_argument("--delete", metavar="NAME")


def _lookup(options: argparse.Namespace) -> None:
    with Terminal() as terminal, opened(options, terminal) as (memories, (source, target), profile):
        segments = input_segments(options, source, terminal)
        results = Lookup(memories, source, target, profile).in_document(segments, terminal)
        assembler = options.assemble and tm_assemble.prepared(memories, source, target, profile, terminal)
        for text, matches in zip(segments, results, strict=True):
            offers: list[object] = list(map(_fields if options.json else _described, matches))
            if assembler and (made := assembler.suggest(text, matches)):
                shown = tm_assemble.fields(text, made) if options.json else tm_assemble.described(made)
                offers.insert(sum(match.score >= made.score for match in matches), shown)
            if options.json:
                print_json(query=plain(text), matches=offers)
            else:
                print(labelled(text), *offers, sep="\n")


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
    with Terminal() as terminal, opened(options, terminal) as (memories, (source, target), profile):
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
    with Terminal() as terminal, opened(options, terminal) as (memories, languages, profile):
        segments = input_segments(options, languages[0], terminal)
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
        save_profile(options.save, profile_of(options))
    elif options.delete:
        saved_profile(options.delete)
        delete_profile(options.delete)
    else:
        for name, profile in saved_profiles().items():
            print_json(name=name, **dump_profile(profile))
