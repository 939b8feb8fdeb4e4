"""`euramis launcher`: the window's entry in the system's menu."""

import argparse

from euramis_desk.cli.common import Terminal
from euramis_desk.launcher import add_launcher, remove_launcher


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--remove", action="store_true", help="take it out again")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    if options.remove:
        print("launcher removed" if remove_launcher() else "there was no launcher")
    else:
        with Terminal() as terminal:
            print(f"{add_launcher(terminal)}: written")
