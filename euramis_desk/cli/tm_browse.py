"""The `euramis tm` commands that show what a memory holds."""

from itertools import islice

from euramis_desk.cli.arguments import Commands, Options, add_json, whole_number
from euramis_desk.cli.filters import add_scope, scope_of
from euramis_desk.cli.memories import add_memory_command
from euramis_desk.cli.terminal import Terminal, amount
from euramis_desk.formats.units import Unit
from euramis_desk.memory.browsing import browse
from euramis_desk.memory.inventory import Tally, inventory
from euramis_desk.memory.memory import Memory
from euramis_desk.text.tags import labelled

NONE = "<none>"


def configure(commands: Commands) -> None:
    add_json(add_memory_command(commands, "info", "count units and languages, and list the imports", _info))

    command = add_memory_command(commands, "list", "print units with their ids", _list)
    command.add_argument("--max", type=whole_number(1), metavar="N", help="stop after so many")
    add_scope(command)
    add_json(command)

    command = add_memory_command(commands, "inventory", "count documents and attribute values", _inventory)
    command.add_argument("--by-language", action="store_true", help="count each language version by itself")
    add_scope(command)
    add_json(command)


def _info(memory: Memory, options: Options, terminal: Terminal) -> None:
    units, languages, origins, steps = len(memory), memory.languages(), memory.origins(), memory.undoable()
    if options.json:
        imports = [origin._asdict() for origin in origins]
        terminal.say_json(
            units=units, languages=languages, directional=memory.directional, imports=imports, undoable=steps
        )
        return
    terminal.say(f"{amount(units)}, {'directional' if memory.directional else 'adirectional'}")
    for code, count in languages.items():
        terminal.say(f"{code}: {count:,}")
    for origin in origins:
        terminal.say(f"import {origin.id}: {origin.name}, {origin.date}, {amount(origin.units)}")
    if steps:
        terminal.say(f"undo would take back: {steps[0]}")


def texts_of(unit: Unit) -> dict[str, str]:
    return {code: labelled(variant.text) for code, variant in unit.variants.items()}


def _list(memory: Memory, options: Options, terminal: Terminal) -> None:
    for record in islice(browse(memory, scope_of(options), monitor=terminal), options.max):
        unit = record.unit
        if options.json:
            own = {code: one.attributes for code, one in unit.variants.items() if one.attributes}
            facts = {
                "attributes": unit.attributes,
                "attributes_by_language": own,
                "import": record.origin,
            }
            terminal.say_json(
                unit=record.id, source_language=unit.source_language, texts=texts_of(unit), **facts
            )
        else:
            terminal.say(record.id, *(f"{code}: {text}" for code, text in texts_of(unit).items()), sep="\t")


def _inventory(memory: Memory, options: Options, terminal: Terminal) -> None:
    found = inventory(memory, scope_of(options), by_language=options.by_language, monitor=terminal)
    if options.json:
        listed = [{"document": name, **vars(tally)} for (name, _), tally in found.documents.items()]
        terminal.say_json(**vars(found.total), documents=listed)
        return
    _say_tally("All", found.total, terminal)
    for (name, _), tally in found.documents.items():
        _say_tally(name or NONE, tally, terminal)


def _say_tally(title: str, tally: Tally, terminal: Terminal) -> None:
    terminal.say(f"{title}: {tally.units} in {', '.join(tally.languages)}")
    for key, values in tally.values.items():
        if key != "document":
            terminal.say(
                f"  {key}:", "; ".join(f"{value or NONE} ({count})" for value, count in values.most_common())
            )
