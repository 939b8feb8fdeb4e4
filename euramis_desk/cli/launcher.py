"""`euramis launcher`: the window's entry in the system's menu."""

from euramis_desk.cli.arguments import Options, Parser
from euramis_desk.cli.terminal import Terminal
from euramis_desk.launcher import add_launcher, remove_launcher


def configure(parser: Parser) -> None:
    parser.add_argument("--remove", action="store_true", help="take it out again")
    parser.set_defaults(run=_run)


def _run(options: Options, terminal: Terminal) -> None:
    if options.remove:
        terminal.say("launcher removed" if remove_launcher() else "there was no launcher")
    else:
        terminal.say(f"{add_launcher(terminal)}: written")
