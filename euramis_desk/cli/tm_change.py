"""The `euramis tm` commands that change a memory."""

import re
from collections.abc import Iterable

from euramis_desk.cli.arguments import Commands, Options, Parser, language, whole_number, wrong_usage
from euramis_desk.cli.filters import add_scope, scope_of
from euramis_desk.cli.memories import OnMemory, add_memory_command
from euramis_desk.cli.terminal import Terminal, amount
from euramis_desk.cli.tm_browse import NONE, texts_of
from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory import management
from euramis_desk.memory.browsing import ALL
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Change
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.project.search import Query
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Tag, pieces


def configure(commands: Commands) -> None:
    command = add_memory_command(commands, "edit", "give one unit a new text in one language", _edit)
    command.add_argument("unit", type=whole_number(1), metavar="ID")
    command.add_argument("language", type=language, metavar="LANGUAGE")
    command.add_argument("text", metavar="TEXT", help="with tags as `tm list` shows them")

    command = _add_change(commands, "delete", "delete units by id, or all that pass a filter", _delete)
    command.add_argument("units", nargs="*", type=whole_number(1), metavar="ID")

    command = _add_change(commands, "replace", "replace text across a memory", _replace)
    command.add_argument("old", metavar="OLD")
    command.add_argument("new", metavar="NEW")
    command.add_argument("--ignore-case", action="store_true", help="find OLD in any case")
    command.add_argument("--whole-words", action="store_true", help="do not find OLD inside a word")
    command.add_argument("--regex", action="store_true", help=r"OLD is a regular expression; NEW may hold \1")

    command = _add_change(commands, "map", "turn another tool's attribute into one of ours", _map)
    command.add_argument("foreign", metavar="FOREIGN")
    command.add_argument("key", choices=ATTRIBUTES)

    command = _add_change(commands, "harmonize", "give an attribute one value in place of others", _harmonize)
    command.add_argument("key", metavar="KEY")
    command.add_argument("old", nargs="+", metavar="OLD", help=f"{NONE} stands for no value")
    command.add_argument("--to", required=True, metavar="NEW", help="the value that they get")

    command = add_memory_command(commands, "remove-import", "take one import out again", _remove_import)
    command.add_argument("origin", metavar="IMPORT", help="its number or name, as `tm info` shows them")

    add_memory_command(commands, "compact", "forget what can be undone, and shrink the file", _compact)
    add_memory_command(commands, "undo", "take back the latest edit, deletion or other change", _undo)

    command = add_memory_command(
        commands, "direction", "say whether the direction of translation matters", _direction
    )
    command.add_argument("mode", choices=("directional", "adirectional"))


def _add_change(commands: Commands, name: str, summary: str, work: OnMemory) -> Parser:
    command = add_memory_command(commands, name, summary, work)
    command.add_argument("--preview", action="store_true", help="show what would change, and change nothing")
    add_scope(command)
    return command


def _edit(memory: Memory, options: Options, _: Terminal) -> None:
    unit = memory.existing(options.unit).unit
    variants = filter(None, (*unit.variants.values(), unit.variant(options.language)))
    tags = {tag.label: str(tag) for one in variants for tag in pieces(one.text) if isinstance(tag, Tag)}
    text = re.sub(r"</?\d+/?>", lambda label: tags.get(label[0], label[0]), clean(options.text))
    memory.set_text(options.unit, options.language, text)


def _carry_out(
    memory: Memory, changes: Iterable[Change], label: str, options: Options, terminal: Terminal
) -> None:
    if not options.preview:
        terminal.say(f"{amount(memory.revise(changes, label))} changed")
        return
    count = 0
    for change in changes:
        before, after = _facts(change.before.unit if change.before else None), _facts(change.after)
        terminal.say(f"unit {change.before.id if change.before else 'new'}")
        terminal.say(
            *(f"- {line}" for line in before if line not in after),
            *(f"+ {line}" for line in after if line not in before),
            sep="\n",
        )
        count += 1
    terminal.say(f"{amount(count)} would change")


def _facts(unit: Unit | None) -> list[str]:
    if unit is None:
        return []
    own = {
        f"{key} ({code})": value
        for code, one in unit.variants.items()
        for key, value in one.attributes.items()
    }
    return [f"{key}: {value}" for key, value in {**texts_of(unit), **unit.attributes, **own}.items()]


def _delete(memory: Memory, options: Options, terminal: Terminal) -> None:
    scope = scope_of(options)
    if bool(options.units) == (scope != ALL):
        raise wrong_usage("say which units to delete, either by their ids or by filters")
    chosen = [Change(memory.existing(unit), None) for unit in dict.fromkeys(options.units)]
    _carry_out(
        memory, chosen or management.plan_deletion(memory, scope, terminal), "delete", options, terminal
    )


def _replace(memory: Memory, options: Options, terminal: Terminal) -> None:
    query = Query(clean(options.old), not options.ignore_case, options.whole_words, options.regex)
    changes = management.plan_replacement(memory, query, clean(options.new), scope_of(options), terminal)
    _carry_out(memory, changes, f"replace {options.old} by {options.new}", options, terminal)


def _map(memory: Memory, options: Options, terminal: Terminal) -> None:
    changes = management.plan_mapping(memory, options.foreign, options.key, scope_of(options), terminal)
    _carry_out(memory, changes, f"map {options.foreign} to {options.key}", options, terminal)


def _harmonize(memory: Memory, options: Options, terminal: Terminal) -> None:
    new, *old = ("" if value == NONE else value for value in (options.to, *options.old))
    changes = management.plan_harmonizing(memory, options.key, old, new, scope_of(options), terminal)
    _carry_out(memory, changes, f"harmonize {options.key}", options, terminal)


def _remove_import(memory: Memory, options: Options, terminal: Terminal) -> None:
    found = [one.id for one in memory.origins() if options.origin in (str(one.id), one.name)]
    if len(found) != 1:
        raise DeskError(f"{options.memory}: has {len(found)} imports '{options.origin}'; see `tm info`")
    terminal.say(f"{amount(memory.remove_origin(found[0], terminal))} removed")


def _undo(memory: Memory, options: Options, terminal: Terminal) -> None:
    undone = memory.undo()
    if undone is None:
        raise DeskError(
            f"{options.memory}: has nothing to undo; an import is taken out with `tm remove-import`"
        )
    kept = f", except for {amount(undone.kept)} changed again since" if undone.kept else ""
    terminal.say(f"undone: {undone.label}{kept}")


def _compact(memory: Memory, *_: object) -> None:
    memory.compact()


def _direction(memory: Memory, options: Options, _: Terminal) -> None:
    memory.set_directional(options.mode == "directional")
