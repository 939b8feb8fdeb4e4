"""`euramis team`: setting up a server, its users and memories, and this computer's dealings with it."""

import argparse
import getpass
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, cast

from euramis_desk.cli.common import Terminal, wrong_usage
from euramis_desk.cli.tm_options import Commands, Run, add_command, add_json, print_json, whole_number
from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import EXAMPLE, Address, is_url
from euramis_desk.memory.server.levels import Choice, Level, State
from euramis_desk.memory.server.trouble import needing_extra
from euramis_desk.text.tags import plain

if TYPE_CHECKING:
    from euramis_desk.memory.server.catalog import Catalog
    from euramis_desk.memory.server.store import SharedStore


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    _add(commands, "setup", _setup, "create the database, and close it to all but the users who are added")

    command = _add(commands, "add-user", _add_user, "let a user in, with a personal memory")
    command.add_argument("user", metavar="USER")
    command.add_argument("--manager", action="store_true", help="the user may create memories")
    command.add_argument("--ask-password", action="store_true", help="set a password, which is asked for")

    command = _add(commands, "create", _create, "create the memory that follows the # of the URL")
    levels = [level.value for level in Level if level is not Level.PERSONAL]
    command.add_argument("--level", choices=levels, help="group, or virtual if it has members")
    command.add_argument("--manager", default="", metavar="USER", help="its manager, if not you")
    command.add_argument("--members", nargs="+", default=[], metavar="MEMORY")

    command = _add(commands, "members", _members, "show or change the members of a virtual memory")
    for name in ("--add", "--remove"):
        command.add_argument(name, nargs="+", default=[], metavar="MEMORY")

    for name, summary in (("grant", "let users write to a memory"), ("revoke", "take that right back")):
        command = _add(commands, name, _allow, summary)
        command.add_argument("users", nargs="+", metavar="USER", help="a user, or a role that has several")
        command.set_defaults(writing=name == "grant")

    add_json(_add(commands, "list", _list, "list the server's memories"))
    command = _add(commands, "drop", _drop, "delete a memory from the server, for everybody and for good")
    command.add_argument("--yes", action="store_true", required=True, help="you are sure")

    _add(commands, "login", _login, "ask for your password, and keep it in the system's keyring")
    _add(commands, "logout", _logout, "take your password out of the keyring")
    add_json(_add(commands, "status", _status, "send what waits, and show the connection and any conflicts"))
    command = _add(commands, "settle", _settle, "decide between your translation and a colleague's change")
    command.add_argument("units", nargs="+", type=whole_number(1, 2**32), metavar="UNIT")
    command.add_argument("--keep", choices=[choice.value for choice in Choice], required=True)


def _add(commands: Commands, name: str, run: Run, summary: str) -> argparse.ArgumentParser:
    command = add_command(commands, name, run, summary, memory=False)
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
def _store(address: Address) -> Iterator["SharedStore"]:
    with needing_extra():
        from euramis_desk.memory.server.open import open_shared
    with Terminal() as terminal, open_shared(str(address), patient=True, monitor=terminal) as memory:
        yield cast("SharedStore", memory.store)


def _password(whose: str) -> str:
    """A script can pipe it in, which keeps it off the command line."""
    password = getpass.getpass(f"Password for {whose}: ") if sys.stdin.isatty() else sys.stdin.readline()
    if not (password := password.rstrip("\r\n")):
        raise DeskError("no password was given")
    return password


def _setup(options: argparse.Namespace) -> None:
    with _catalog(options.address, create=True) as catalog:
        catalog.close_to_strangers()
    print(f"{options.address.server} is ready for `euramis team add-user`")


def _add_user(options: argparse.Namespace) -> None:
    password = _password(options.user) if options.ask_password else ""
    with _catalog(options.address) as catalog:
        catalog.add_user(options.user, password, manager=options.manager)
    print(f"{options.user} can connect, and has the personal memory #{options.user}")


def _create(options: argparse.Namespace) -> None:
    level = Level(options.level or (Level.VIRTUAL if options.members else Level.GROUP))
    if options.members and level is not Level.VIRTUAL:
        raise wrong_usage("only a virtual memory has members")
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.create(name, level, options.manager, options.members)
        print(_summary(catalog, name))


def _members(options: argparse.Namespace) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        members = catalog.describe(name).members
        if strangers := [one for one in options.remove if one not in members]:
            raise DeskError(f"{options.address}: has no member {', '.join(strangers)}")
        if options.add or options.remove:
            catalog.set_members(name, [one for one in (*members, *options.add) if one not in options.remove])
        print(_summary(catalog, name))


def _allow(options: argparse.Namespace) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.allow(name, *options.users, writing=options.writing)
        print(_summary(catalog, name))


def _list(options: argparse.Namespace) -> None:
    with _catalog(options.address) as catalog:
        for name in catalog.names():
            if options.json:
                facts = catalog.describe(name)._asdict()
                keys = ("name", "level", "manager", "members", "may_write")
                print_json(**{key: facts[key] for key in keys}, writers=catalog.writers(name))
            else:
                print(_summary(catalog, name))


def _summary(catalog: "Catalog", name: str) -> str:
    memory = catalog.describe(name)
    if memory.level is Level.VIRTUAL:
        people = f"members: {', '.join(memory.members) or 'none'}"
    else:
        people = f"written by {', '.join([memory.manager, *catalog.writers(name)])}"
    manager = "" if memory.level is Level.PERSONAL else f", managed by {memory.manager}"
    return f"{name}: {memory.level}{manager}; {people}"


def _drop(options: argparse.Namespace) -> None:
    name = _named(options.address)
    with _catalog(options.address) as catalog:
        catalog.drop(name)
    print(f"{name} is deleted")


def _login(options: argparse.Namespace) -> None:
    with needing_extra():
        from euramis_desk.memory.server import keychain
    password = _password(options.address.account)
    passwords.hold(options.address, password=password)
    with _catalog(options.address):  # so that a wrong one is not kept
        keychain.save(options.address, password)
    print(f"The keyring has the password for {options.address.account}")


def _logout(options: argparse.Namespace) -> None:
    with needing_extra():
        from euramis_desk.memory.server import keychain
    keychain.forget(options.address)
    print(f"The keyring has no password for {options.address.account}")


def _status(options: argparse.Namespace) -> None:
    with _store(options.address) as store:
        status, clashes = store.status(), store.copy.clashes()
    if options.json:
        conflicts = [
            {"unit": one.number, "mine": _texts(one.mine), "theirs": _texts(one.theirs), "by": one.author}
            for one in clashes
        ]
        print_json(state=status.state, cause=status.cause, waiting=status.waiting, conflicts=conflicts)
        return
    print(status.state if status.state is State.CONNECTED else f"{status.state}: {status.cause}")
    print(f"waiting to be sent: {status.waiting}")
    for clash in clashes:
        print(f"conflict in unit {clash.number}")
        for whose, unit in (
            ("mine", clash.mine),
            (f"theirs ({clash.author or 'a colleague'})", clash.theirs),
        ):
            print(f"  {whose}: {' | '.join(_texts(unit).values()) or '(deleted)'}")


def _texts(unit: Unit | None) -> dict[str, str]:
    return {code: plain(variant.text) for code, variant in unit.variants.items()} if unit else {}


def _settle(options: argparse.Namespace) -> None:
    with _store(options.address) as store:
        clashes = {clash.number: clash for clash in store.copy.clashes()}
        if missing := [str(number) for number in options.units if number not in clashes]:
            raise DeskError(f"{options.address}: has no conflict in unit {', '.join(missing)}")
        for number in dict.fromkeys(options.units):
            store.settle(clashes[number], Choice(options.keep))
            print(f"unit {number}: kept {options.keep}")
