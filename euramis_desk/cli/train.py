"""`euramis train`"""

import argparse
from pathlib import Path

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.cli.common import Terminal
from euramis_desk.modernize.lessons import read_lessons
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, profile_names
from euramis_desk.modernize.training import train


def configure(parser: argparse.ArgumentParser) -> None:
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
    parser.add_argument("--encoding", help="of the files, where it cannot be detected")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    refuse_overwriting(options.output, *options.files)
    with Terminal() as monitor:
        lessons = read_lessons(
            options.files, word_pairs=options.tokens, encoding=options.encoding, monitor=monitor
        )
        model = train(lessons, options.profile, monitor=monitor)
    model.save(options.output)
    pairs = model.counts.pairs + model.counts.replacements
    print(f"Learned {len(pairs):,} different pairs from {pairs.total():,} tokens.")
