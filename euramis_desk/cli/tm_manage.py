"""The `euramis tm` commands that browse and change a memory."""

import argparse
import re
from collections.abc import Iterable
from itertools import islice

from euramis_desk.cli.common import Terminal, wrong_usage
from euramis_desk.cli.tm_options import (
    Commands,
    Run,
    add_command,
    add_json,
    add_scope,
    counted,
    language,
    print_json,
    scope_of,
    whole_number,
)
from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory import management
from euramis_desk.memory.inventory import Tally, inventory
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.records import Change
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.project.search import Query
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Tag, labelled, pieces

_NUMBER = whole_number(1, 2**32)
_NONE = "<none>"


def configure(commands: Commands) -> None:
    _configure_reading(commands)
    _configure_changes(commands)


def _configure_reading(commands: Commands) -> None:
    command = add_command(commands, "list", _list, "print units with their ids")
    command.add_argument("--max", type=_NUMBER, help="stop after so many")
    add_scope(command)
    add_json(command)

    command = add_command(commands, "inventory", _inventory, "count documents and attribute values")
    command.add_argument("--by-language", action="store_true", help="count each language version by itself")
    add_scope(command)
    add_json(command)


def _add_change(commands: Commands, name: str, run: Run, summary: str) -> argparse.ArgumentParser:
    command = add_command(commands, name, run, summary)
    command.add_argument("--preview", action="store_true", help="show what would change, and change nothing")
    add_scope(command)
    return command


def _configure_changes(commands: Commands) -> None:
    command = add_command(commands, "edit", _edit, "give one unit a new text in one language")
    command.add_argument("unit", type=_NUMBER, metavar="ID")
    command.add_argument("language", type=language, metavar="LANGUAGE")
    command.add_argument("text", metavar="TEXT", help="with tags as `tm list` shows them")

    command = _add_change(commands, "delete", _delete, "delete units by id, or all that pass a filter")
    command.add_argument("units", nargs="*", type=_NUMBER, metavar="ID")

    command = _add_change(commands, "replace", _replace, "replace text across a memory")
    command.add_argument("old", metavar="OLD")
    command.add_argument("new", metavar="NEW")
    command.add_argument("--ignore-case", action="store_true")
    command.add_argument("--whole-words", action="store_true")
    command.add_argument("--regex", action="store_true", help=r"OLD is a regular expression; NEW may hold \1")

    command = _add_change(commands, "map", _map, "turn another tool's attribute into one of ours")
    command.add_argument("foreign", metavar="FOREIGN")
    command.add_argument("key", choices=ATTRIBUTES)

    command = _add_change(commands, "harmonize", _harmonize, "give an attribute one value in place of others")
    command.add_argument("key", metavar="KEY")
    command.add_argument("old", nargs="+", metavar="OLD", help=f"{_NONE} stands for no value")
    command.add_argument("--to", required=True, metavar="NEW")

    command = add_command(commands, "remove-import", _remove_import, "take one import out again")
    command.add_argument("origin", metavar="IMPORT", help="its number or name, as `tm info` shows them")

    add_command(commands, "compact", _compact, "forget what can be undone, and shrink the file")
    add_command(commands, "undo", _undo, "take back the latest edit, deletion or other change")

    command = add_command(
        commands, "direction", _direction, "say whether the direction of translation matters"
    )
    command.add_argument("mode", choices=("directional", "adirectional"))


def _texts(unit: Unit) -> dict[str, str]:
    return {code: labelled(variant.text) for code, variant in unit.variants.items()}


def _list(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        for record in islice(management.browse(memory, scope_of(options), monitor=terminal), options.max):
            unit = record.unit
            if options.json:
                own = {code: one.attributes for code, one in unit.variants.items() if one.attributes}
                facts = {
                    "attributes": unit.attributes,
                    "attributes_by_language": own,
                    "origin": record.origin,
                }
                print_json(unit=record.id, source_language=unit.source_language, texts=_texts(unit), **facts)
            else:
                print(record.id, *(f"{code}: {text}" for code, text in _texts(unit).items()), sep="\t")


def _inventory(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        found = inventory(memory, scope_of(options), by_language=options.by_language, monitor=terminal)
    if options.json:
        listed = [{"document": name, **vars(tally)} for (name, _), tally in found.documents.items()]
        print_json(**vars(found.total), documents=listed)
        return
    _print_tally("All", found.total)
    for (name, _), tally in found.documents.items():
        _print_tally(name or _NONE, tally)


def _print_tally(title: str, tally: Tally) -> None:
    print(f"{title}: {tally.units} in {', '.join(tally.languages)}")
    for key, values in tally.values.items():
        if key != "document":
            print(
                f"  {key}:", "; ".join(f"{value or _NONE} ({count})" for value, count in values.most_common())
            )


def _edit(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        unit = memory.existing(options.unit).unit
        variants = filter(None, (*unit.variants.values(), unit.variant(options.language)))
        tags = {tag.label: str(tag) for one in variants for tag in pieces(one.text) if isinstance(tag, Tag)}
        text = re.sub(r"</?\d+/?>", lambda label: tags.get(label[0], label[0]), clean(options.text))
        memory.set_text(options.unit, options.language, text)


def _carry_out(memory: Memory, changes: Iterable[Change], label: str, preview: bool) -> None:
    if not preview:
        print(f"{counted(memory.revise(changes, label))} changed")
        return
    count = 0
    for change in changes:
        before, after = _facts(change.before.unit if change.before else None), _facts(change.after)
        print(f"unit {change.before.id if change.before else 'new'}")
        print(
            *(f"- {line}" for line in before if line not in after),
            *(f"+ {line}" for line in after if line not in before),
            sep="\n",
        )
        count += 1
    print(f"{counted(count)} would change")


def _facts(unit: Unit | None) -> list[str]:
    if unit is None:
        return []
    own = {
        f"{key} ({code})": value
        for code, one in unit.variants.items()
        for key, value in one.attributes.items()
    }
    return [f"{key}: {value}" for key, value in {**_texts(unit), **unit.attributes, **own}.items()]


def _delete(options: argparse.Namespace) -> None:
    scope = scope_of(options)
    if bool(options.units) == (scope != management.ALL):
        raise wrong_usage("say which units to delete, either by their ids or by filters")
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        chosen = [Change(memory.existing(unit), None) for unit in dict.fromkeys(options.units)]
        _carry_out(
            memory, chosen or management.plan_deletion(memory, scope, terminal), "delete", options.preview
        )


def _replace(options: argparse.Namespace) -> None:
    query = Query(clean(options.old), not options.ignore_case, options.whole_words, options.regex)
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        changes = management.plan_replacement(memory, query, clean(options.new), scope_of(options), terminal)
        _carry_out(memory, changes, f"replace {options.old} by {options.new}", options.preview)


def _map(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        changes = management.plan_mapping(memory, options.foreign, options.key, scope_of(options), terminal)
        _carry_out(memory, changes, f"map {options.foreign} to {options.key}", options.preview)


def _harmonize(options: argparse.Namespace) -> None:
    new, *old = ("" if value == _NONE else value for value in (options.to, *options.old))
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        changes = management.plan_harmonizing(memory, options.key, old, new, scope_of(options), terminal)
        _carry_out(memory, changes, f"harmonize {options.key}", options.preview)


def _remove_import(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        found = [one.id for one in memory.origins() if options.origin in (str(one.id), one.name)]
        if len(found) != 1:
            raise DeskError(f"{options.memory}: has {len(found)} imports '{options.origin}'; see `tm info`")
        print(f"{counted(memory.remove_origin(found[0], terminal))} removed")


def _undo(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        undone = memory.undo()
    if undone is None:
        raise DeskError(
            f"{options.memory}: has nothing to undo; an import is taken out with `tm remove-import`"
        )
    kept = f", except for {counted(undone.kept)} changed again since" if undone.kept else ""
    print(f"undone: {undone.label}{kept}")


def _compact(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        memory.compact()


def _direction(options: argparse.Namespace) -> None:
    with Terminal() as terminal, open_memory(options.memory, monitor=terminal) as memory:
        memory.set_directional(options.mode == "directional")
