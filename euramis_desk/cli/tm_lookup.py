"""`euramis tm lookup`, `concordance`, `rank` and `profiles`."""

from euramis_desk.cli import tm_assemble
from euramis_desk.cli.arguments import (
    Commands,
    Options,
    Parser,
    Run,
    add_command,
    add_json,
    add_languages,
    whole_number,
)
from euramis_desk.cli.request import (
    SCORING,
    add_input,
    add_memories,
    add_settings,
    input_segments,
    profile_of,
    requested,
    saved_profile,
)
from euramis_desk.cli.terminal import Terminal
from euramis_desk.memory.lookup import Match, Side
from euramis_desk.memory.profile import delete_profile, dump_profile, save_profile, saved_profiles
from euramis_desk.memory.ranking import rank_documents
from euramis_desk.memory.records import Span
from euramis_desk.text.tags import labelled, plain

_HITS = 100


def configure(commands: Commands) -> None:
    command = _add_search(commands, "lookup", "find matches for each segment of a document", _lookup)
    add_input(command)
    command.add_argument("--assemble", action="store_true", help="add a suggestion made from parts of units")
    add_settings(command, *SCORING)

    command = _add_search(commands, "concordance", "find words in memories", _concordance)
    command.add_argument(
        "--find", required=True, metavar="WORDS", help="* stands for any letters and ? for one"
    )
    sides = [side.value for side in Side]
    command.add_argument("--side", choices=sides, default=Side.SOURCE, help="where to look (source)")
    command.add_argument("--max", type=whole_number(1, 10**6), metavar="N", help=f"the most hits ({_HITS})")
    add_settings(command)

    command = _add_search(commands, "rank", "rank reference documents by their use for a text", _rank)
    add_input(command)
    add_settings(command, "--min", "--no-replace", "--penalty")

    command = add_command(commands, "profiles", "list, save or delete look-up profiles", _profiles)
    add_memories(command)
    action = command.add_mutually_exclusive_group()
    add_json(action)
    action.add_argument("--save", metavar="NAME", help="save the memories and settings given under this name")
    action.add_argument("--delete", metavar="NAME", help="delete this one")
    add_settings(command, *SCORING)


def _add_search(commands: Commands, name: str, summary: str, run: Run) -> Parser:
    command = add_command(commands, name, summary, run)
    add_memories(command)
    add_languages(command)
    add_json(command)
    return command


def _lookup(options: Options, terminal: Terminal) -> None:
    with requested(options, options.langs, terminal) as request:
        segments = input_segments(options, request.source, terminal)
        results = request.lookup().in_document(segments, terminal)
        assembler = request.assembler(terminal) if options.assemble else None
        for text, matches in zip(segments, results, strict=True):
            offers: list[object] = list(map(_fields if options.json else _described, matches))
            if assembler and (made := assembler.suggest(text, matches)):
                shown = tm_assemble.fields(text, made) if options.json else tm_assemble.described(made)
                offers.insert(sum(match.score >= made.score for match in matches), shown)
            if options.json:
                terminal.say_json(query=plain(text), matches=offers)
            else:
                terminal.say(labelled(text), *offers, sep="\n")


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


def _concordance(options: Options, terminal: Terminal) -> None:
    with requested(options, options.langs, terminal) as request:
        limit = options.max or _HITS
        hits = request.lookup().concordance(options.find, side=options.side, limit=limit, monitor=terminal)
    for hit in hits:
        texts = {Side.SOURCE: hit.source, Side.TARGET: hit.target}
        if options.json:
            spans = _in_plain_text(texts[hit.side], hit.spans)
            sides = {side.value: plain(text) for side, text in texts.items()}
            terminal.say_json(
                **sides, spans=spans, attributes=hit.attributes, memory=hit.memory.name, unit=hit.unit_id
            )
        else:
            terminal.say(
                *(_bracketed(text, hit.spans if side is hit.side else ()) for side, text in texts.items()),
                sep="\t",
            )


def _rank(options: Options, terminal: Terminal) -> None:
    with requested(options, options.langs, terminal) as (memories, source, target, profile):
        segments = input_segments(options, source, terminal)
        ranked = [
            one
            for memory in memories
            for one in rank_documents(memory, segments, (source, target), profile, terminal)
        ]
    for one in sorted(ranked, key=lambda one: -one.points):
        if options.json:
            terminal.say_json(**one._asdict())
        else:
            terminal.say(
                f"{one.document}: {one.segments} segments, {one.words} words, {one.citations} citations"
            )


def _profiles(options: Options, terminal: Terminal) -> None:
    if options.save:
        save_profile(options.save, profile_of(options))
    elif options.delete:
        saved_profile(options.delete)
        delete_profile(options.delete)
    else:
        for name, profile in saved_profiles().items():
            if options.json:
                terminal.say_json(name=name, **dump_profile(profile))
            else:
                terminal.say(name, *profile.memories, sep="\t")
