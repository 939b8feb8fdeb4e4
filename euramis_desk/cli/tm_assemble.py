"""Assembled suggestions in `euramis tm lookup`, and `euramis tm expand`."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal, add_languages, add_segmented, wrong_usage
from euramis_desk.cli.tm_options import Commands, add_command, counted
from euramis_desk.cli.tm_request import add_settings, input_segments, opened
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.profile import Profile
from euramis_desk.phrases.suggestion import Piece, Suggestion
from euramis_desk.text.tags import labelled, plain

if TYPE_CHECKING:
    from euramis_desk.translate.assembling import Assembler


def configure(commands: Commands) -> None:
    command = add_command(
        commands, "expand", _expand, "write a memory's subsegments as machine-made TMX", memory=False
    )
    add_settings(command)
    add_languages(command)
    command.add_argument("-o", "--output", required=True, type=Path, metavar="OUT.tmx")
    command.add_argument(
        "--input", type=Path, metavar="FILE", help="only for this document, with its assembled segments"
    )
    command.add_argument("--encoding", help="its encoding, such as cp1250")
    add_segmented(command)


def prepared(
    memories: Sequence[Memory], source: str, target: str, profile: Profile, terminal: Terminal
) -> "Assembler":
    from euramis_desk.translate.assembling import Assembler  # slow to import

    assembler = Assembler(memories, source, target, profile)
    assembler.prepare(terminal)
    return assembler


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


def _expand(options: argparse.Namespace) -> None:
    from euramis_desk.translate.expansion import export_expanded

    if options.output.suffix.lower() != ".tmx":
        raise wrong_usage("the output's name must end in .tmx, where units can be marked as machine-made")
    with Terminal() as terminal, opened(options, terminal) as (memories, (source, target), profile):
        refuse_overwriting(options.output, *map(Path, profile.memories), *filter(None, [options.input]))
        segments = input_segments(options, source, terminal) if options.input else None
        assembler = prepared(memories, source, target, profile, terminal)
        count = export_expanded(options.output, assembler, segments, monitor=terminal)
    print(f"{options.output}: {counted(count)}")
