"""A look into the command line's parser."""

import argparse

from euramis_desk.cli.main import COMMANDS, build_parser


def all_commands(parser=None):
    """The parser of each command that does something, by a name such as `tm lookup`."""
    parser = parser or build_parser(list(COMMANDS))
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            return {
                name: one for child in action.choices.values() for name, one in all_commands(child).items()
            }
    return {parser.prog.removeprefix("euramis "): parser}


def arguments_of(parser):
    return [action for action in parser._actions if not isinstance(action, argparse._HelpAction)]
