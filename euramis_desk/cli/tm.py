"""`euramis tm`: its commands, by their jobs."""

from euramis_desk.cli import tm_assemble, tm_browse, tm_change, tm_lookup, tm_transfer
from euramis_desk.cli.arguments import Parser, add_commands


def configure(parser: Parser) -> None:
    commands = add_commands(parser)
    for module in (tm_transfer, tm_lookup, tm_assemble, tm_browse, tm_change):
        module.configure(commands)
    for name in ("info", "list", "inventory", "export", "split", "harvest", "extract"):
        commands.choices[name].set_defaults(only_reads_memory=True)  # so it may come through a pipe
