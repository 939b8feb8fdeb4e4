"""`euramis train`: a model for the modernizer."""

from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.arguments import Options, Parser, add_encoding
from euramis_desk.cli.terminal import Terminal, amount
from euramis_desk.file_kinds import FileKind
from euramis_desk.modernize.lessons import read_lessons
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, profile_names
from euramis_desk.modernize.training import train


def configure(parser: Parser) -> None:
    parser.add_argument(
        "files", type=Path, nargs="+", metavar="FILE", help="old and modern sentence pairs, or a project"
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="MODEL", help="the file to write")
    parser.add_argument(
        "--profile",
        choices=profile_names(),
        default=DEFAULT_PROFILE,
        help="the language (default: %(default)s)",
    )
    parser.add_argument("--tokens", action="store_true", help="the files have one word pair a line")
    add_encoding(parser)
    parser.set_defaults(run=_run, output_kind=lambda _: FileKind.MODEL)


def _run(options: Options, terminal: Terminal) -> None:
    refuse_overwriting(options.output, *options.files)
    lessons = read_lessons(
        options.files, options.profile, word_pairs=options.tokens, encoding=options.encoding, monitor=terminal
    )
    model = train(lessons, options.profile, monitor=terminal)
    model.save(options.output)
    pairs = model.counts.pairs + model.counts.replacements
    learned = f"{amount(len(pairs), 'different pair')} learned from {amount(pairs.total(), 'token')}"
    terminal.say(f"{options.output}: {learned}")
