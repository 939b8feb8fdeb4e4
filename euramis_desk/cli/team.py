"""`euramis team`: setting up a server, its users and memories, and this computer's dealings with it."""

import argparse
import getpass
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, cast

from euramis_desk.cli.arguments import (
    Commands,
    Options,
    Parser,
    Run,
    add_command,
    add_commands,
    add_json,
    whole_number,
    wrong_usage,
)
from euramis_desk.cli.terminal import Terminal
from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import EXAMPLE, Address, is_url
from euramis_desk.memory.server.levels import Level
from euramis_desk.memory.server.status import Choice, State
from euramis_desk.memory.server.trouble import needing_extra
from euramis_desk.text.tags import plain

if TYPE_CHECKING:
    from euramis_desk.memory.server.catalog import Catalog
    from euramis_desk.memory.server.store import SharedStore


def configure(parser: Parser) -> None:
    commands = add_commands(parser)
    _add(commands, "setup", "create the database, or take a restored one, and close it to strangers", _setup)

    command = _add(commands, "add-user", "let a user in, with a personal memory", _add_user)
    command.add_argument("user", metavar="USER")
    command.add_argument("--manager", action="store_true", help="the user may create memories")
    command.add_argument("--ask-password", action="store_true", help="set a password, which is asked for")

    command = _add(commands, "remove-user", "shut a user out, and keep their memory", _remove_user)
    command.add_argument("user", metavar="USER")

    command = _add(commands, "create", "create the memory that follows the # of the URL", _create)
    levels = [level.value for level in Level if level is not Level.PERSONAL]
    command.add_argument("--level", choices=levels, help="group, or virtual if it has members")
    command.add_argument("--manager", default="", metavar="USER", help="its manager, if not you")
    command.add_argument(
        "--members", nargs="+", default=[], metavar="MEMORY", help="those of a virtual memory"
    )

    command = _add(commands, "members", "show or change the members of a virtual memory", _members)
    for name, summary in (("--add", "new members"), ("--remove", "members to take out")):
        command.add_argument(name, nargs="+", default=[], metavar="MEMORY", help=summary)

    for name, summary in (("grant", "let users write to a memory"), ("revoke", "take that right back")):
        command = _add(commands, name, summary, _allow)
        command.add_argument("users", nargs="+", metavar="USER", help="a user, or a role that has several")
        command.set_defaults(writing=name == "grant")

    add_json(_add(commands, "list", "list the server's memories", _list))
    command = _add(commands, "drop", "delete a memory from the server, for everybody and for good", _drop)
    command.add_argument("--yes", action="store_true", required=True, help="you are sure")

    _add(commands, "login", "ask for your password, and keep it in the system's keyring", _login)
    _add(commands, "logout", "take your password out of the keyring", _logout)
    add_json(_add(commands, "status", "send what waits, and show the connection and any conflicts", _status))
    command = _add(commands, "settle", "decide between your translation and a colleague's change", _settle)
    command.add_argument("units", nargs="+", type=whole_number(1), metavar="ID")
    command.add_argument(
        "--keep", choices=[choice.value for choice in Choice], required=True, help="whose to keep"
    )
    for name, summary, run in (
        ("retry", "send translations that are set aside again", _retry),
        ("discard", "delete translations that are set aside, for good", _discard),
    ):
        command = _add(commands, name, summary, run)
        command.add_argument("units", nargs="*", type=whole_number(1), metavar="ID")
        command.add_argument("--all", action="store_true", help="all that are set aside")


def _add(commands: Commands, name: str, summary: str, run: Run) -> Parser:
    command = add_command(commands, name, summary, run)
    command.add_argument("address", type=_address, metavar="URL", help=EXAMPLE)
    return command


def _address(text: str) -> Address:
    if not is_url(text):
        raise argparse.ArgumentTypeError(f"that is not an address like {EXAMPLE}")
    return passwords.take_address(text)


def _named(address: Address) -> str:
    if not address.fragment:
        raise wrong_usage("name the memory at the end of the URL: #name")
    return address.fragment


@contextmanager
def _catalog(address: Address, *, create: bool = False) -> Iterator["Catalog"]:
    with needing_extra():
        from euramis_desk.memory.server.catalog import open_catalog
    with open_catalog(address, create=create) as catalog:
        yield catalog


@contextmanager
def _store(address: Address, terminal: Terminal) -> Iterator["SharedStore"]:
    with needing_extra():
        from euramis_desk.memory.server.open import open_shared
    with open_shared(str(address), patient=True, monitor=terminal) as memory:
        yield cast("SharedStore", memory.store)


def _password(whose: str) -> str:
    """A script can pipe it in, which keeps it off the command line."""
    password = getpass.getpass(f"Password for {whose}: ") if sys.stdin.isatty() else sys.stdin.readline()
    if not (password := password.rstrip("\r\n")):
        raise DeskError("no password was given")
    return password


def _setup(options: Options, terminal: Terminal) -> None:
    with _catalog(options.address, create=True) as catalog:
        catalog.close_to_strangers(terminal)
        users = [f"{name} (manager)" if is_manager else name for name, is_manager in catalog.users().items()]
        for title, names in (
            ("users", users),
            ("have a memory, but may not connect", catalog.former_users()),
            ("memories that not all users may read", catalog.confidential()),
        ):
            if names:
                terminal.say(f"{title}: {', '.join(sorted(names))}")
    terminal.say(f"{options.address.server} is ready for `euramis team add-user`")


def _add_user(options: Options, terminal: Terminal) -> None:
    password = _password(options.user) if options.ask_password else ""
    with _catalog(options.address) as catalog:
        catalog.add_user(options.user, password, manager=options.manager, monitor=terminal)
    terminal.say(f"{options.user} can connect, and has the personal memory #{options.user}")


def _remove_user(options: Options, terminal: Terminal) -> None:
    with _catalog(options.address) as catalog:
        catalog.remove_user(options.user, terminal)
    terminal.say(f"{options.user} is no longer a user")


def _create(options: Options, terminal: Terminal) -> None:
    level = Level(options.level or (Level.VIRTUAL if options.members else Level.GROUP))
    if options.members and level is not Level.VIRTUAL:
        raise wrong_usage("only a virtual memory has members")
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.create(name, level, options.manager, options.members)
        terminal.say(_summary(catalog, name))


def _members(options: Options, terminal: Terminal) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        members = catalog.describe(name).members
        if strangers := [one for one in options.remove if one not in members]:
            raise DeskError(f"{options.address}: has no member {', '.join(strangers)}")
        if options.add or options.remove:
            catalog.set_members(name, [one for one in (*members, *options.add) if one not in options.remove])
        terminal.say(_summary(catalog, name))


def _allow(options: Options, terminal: Terminal) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.allow(name, *options.users, writing=options.writing)
        terminal.say(_summary(catalog, name))


def _list(options: Options, terminal: Terminal) -> None:
    with _catalog(options.address) as catalog:
        if exposure := catalog.exposure():
            terminal.warn(f"{exposure}; its administrator should run `euramis team setup`")
        for memory in catalog.memories(terminal):
            if options.json:
                facts = memory._asdict()
                keys = ("name", "level", "manager", "members", "may_write")
                terminal.say_json(**{key: facts[key] for key in keys}, writers=catalog.writers(memory.name))
            else:
                terminal.say(_summary(catalog, memory.name))


def _summary(catalog: "Catalog", name: str) -> str:
    memory = catalog.describe(name)
    if memory.level is Level.VIRTUAL:
        people = f"members: {', '.join(memory.members) or 'none'}"
    else:
        people = f"written by {', '.join([memory.manager, *catalog.writers(name)])}"
    manager = "" if memory.level is Level.PERSONAL else f", managed by {memory.manager}"
    return f"{name}: {memory.level}{manager}; {people}"


def _drop(options: Options, terminal: Terminal) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.drop(name)
    terminal.say(f"{name} is deleted")


def _login(options: Options, terminal: Terminal) -> None:
    with needing_extra():
        from euramis_desk.memory.server import keychain
    password = _password(options.address.account)
    passwords.hold(options.address, password=password)
    with _catalog(options.address):  # so that a wrong one is not kept
        keychain.save(options.address, password)
    terminal.say(f"The keyring has the password for {options.address.account}")


def _logout(options: Options, terminal: Terminal) -> None:
    with needing_extra():
        from euramis_desk.memory.server import keychain
    keychain.forget(options.address)
    terminal.say(f"The keyring has no password for {options.address.account}")


def _status(options: Options, terminal: Terminal) -> None:
    with _store(options.address, terminal) as store:
        status, clashes = store.status(), store.copy.clashes()
        set_aside = store.copy.set_aside()
    if options.json:
        conflicts = [
            {"unit": one.number, "mine": _texts(one.mine), "theirs": _texts(one.theirs), "by": one.author}
            for one in clashes
        ]
        kept = [
            {"unit": one.number, "texts": _texts(one.unit), "deletion": one.is_deletion, "cause": one.cause}
            for one in set_aside
        ]
        terminal.say_json(
            state=status.state,
            cause=status.cause,
            waiting=status.waiting,
            conflicts=conflicts,
            set_aside=kept,
        )
        return
    terminal.say(status.state if status.state is State.CONNECTED else f"{status.state}: {status.cause}")
    terminal.say(f"waiting to be sent: {status.waiting}")
    for clash in clashes:
        terminal.say(f"conflict in unit {clash.number}")
        for whose, unit in (
            ("mine", clash.mine),
            (f"theirs ({clash.author or 'a colleague'})", clash.theirs),
        ):
            terminal.say(f"  {whose}: {' | '.join(_texts(unit).values()) or '(deleted)'}")
    for one in set_aside:
        terminal.say(f"set aside: {'deleting ' * one.is_deletion}unit {one.number}, because {one.cause}")
        terminal.say(f"  {' | '.join(_texts(one.unit).values())}")
    if set_aside:
        terminal.say("`euramis team retry` sends these again, and `euramis team discard` deletes them")


def _texts(unit: Unit | None) -> dict[str, str]:
    return {code: plain(variant.text) for code, variant in unit.variants.items()} if unit else {}


def _settle(options: Options, terminal: Terminal) -> None:
    with _store(options.address, terminal) as store:
        clashes = {clash.number: clash for clash in store.copy.clashes()}
        if missing := [str(number) for number in options.units if number not in clashes]:
            raise DeskError(f"{options.address}: has no conflict in unit {', '.join(missing)}")
        for number in dict.fromkeys(options.units):
            store.settle(clashes[number], Choice(options.keep))
            terminal.say(f"unit {number}: kept {options.keep}")


def _retry(options: Options, terminal: Terminal) -> None:
    with _store(options.address, terminal) as store:
        numbers = _chosen(options, store)
        store.retry(numbers)
        status = store.status()
        rejected = [one for one in store.copy.set_aside() if one.number in numbers]
    terminal.say(
        f"tried again: {len(numbers)}; waiting to be sent: {status.waiting}; conflicts: {status.clashes}"
    )
    if rejected:
        first = rejected[0]
        raise DeskError(
            f"{options.address}: {len(rejected)} set aside again; unit {first.number}: {first.cause}"
        )


def _discard(options: Options, terminal: Terminal) -> None:
    with _store(options.address, terminal) as store:
        numbers = _chosen(options, store)
        store.copy.discard(numbers)
    terminal.say(f"discarded: {len(numbers)}")


def _chosen(options: Options, store: "SharedStore") -> set[int]:
    """The units that a command names among those that are set aside."""
    if bool(options.units) == options.all:
        raise wrong_usage("name some units, or give --all")
    numbers = {one.number for one in store.copy.set_aside()}
    if missing := [str(number) for number in options.units if number not in numbers]:
        raise DeskError(f"{options.address}: has not set aside unit {', '.join(missing)}")
    return set(options.units) or numbers
