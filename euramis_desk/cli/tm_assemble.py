"""Assembled suggestions in `euramis tm lookup`, and `euramis tm expand`."""

from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import Commands, Options, add_command, add_languages, wrong_usage
from euramis_desk.cli.request import add_input, add_memories, add_settings, input_segments, requested
from euramis_desk.cli.terminal import Terminal
from euramis_desk.phrases.suggestion import Piece, Suggestion
from euramis_desk.text.tags import labelled, plain


def configure(commands: Commands) -> None:
    command = add_command(commands, "expand", "write a memory's subsegments as machine-made TMX", _expand)
    add_memories(command)
    add_languages(command)
    command.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help="a .tmx file")
    add_input(command, "only for this document, with its assembled segments", required=False)
    add_settings(command, "--penalty")


def fields(text: str, suggestion: Suggestion) -> dict[str, object]:
    target = suggestion.target
    return {
        "score": suggestion.score,
        "source": plain(text),
        "target": plain(target),
        "kind": "assembled",
        "coverage": round(suggestion.coverage, 3),
        "pieces": list(map(_piece_fields, suggestion.pieces)),
        **({"tagged_target": labelled(target)} if plain(target) != target else {}),
    }


def _piece_fields(piece: Piece) -> dict[str, object]:
    origin = {"memory": piece.origin.memory, "unit": piece.origin.unit_id} if piece.origin else {}
    return {"source": piece.source, "target": piece.target, "method": piece.method, **origin}


def described(suggestion: Suggestion) -> str:
    heading = f"  {suggestion.score}% assembled by machine, from {suggestion.coverage:.0%} of the words"
    return "\n    ".join((heading, labelled(suggestion.target), *map(_described_piece, suggestion.pieces)))


def _described_piece(piece: Piece) -> str:
    origin = f"; {piece.origin.memory}, unit {piece.origin.unit_id}" if piece.origin else ""
    return f"  {piece.source} → {piece.target} ({piece.method}{origin})"


def _expand(options: Options, terminal: Terminal) -> None:
    from euramis_desk.translate.expansion import export_expanded

    if options.output.suffix.lower() != ".tmx":
        raise wrong_usage("the output's name must end in .tmx, where units can be marked as machine-made")
    with requested(options, options.langs, terminal) as request:
        refuse_overwriting(
            options.output, *map(Path, request.profile.memories), *filter(None, [options.input])
        )
        segments = input_segments(options, request.source, terminal) if options.input else None
        count = export_expanded(options.output, request.assembler(terminal), segments, monitor=terminal)
    terminal.say_written(options.output, count)
