"""Passwords that were typed, or came in a URL. They are held until the program ends, and written nowhere."""

import re

from euramis_desk.memory.server.address import Address, is_url, split

_held: dict[str, dict[str, str]] = {}  # by account


def hold(address: Address, **secrets: str) -> None:
    _held.setdefault(address.account, {}).update(secrets)


def held(address: Address) -> dict[str, str]:
    return _held.get(address.account, {})


def drop(address: Address) -> None:
    _held.pop(address.account, None)


def take_address(url: str) -> Address:
    """The address, whose password is held from now on."""
    address, secrets = split(url)
    hold(address, **secrets)
    return address


def put_aside(argument: str) -> str:
    """A command's argument without the password that it may have, so that nothing can repeat that."""
    option = found[0] if (found := re.match(r"--[\w-]+=", argument)) else ""
    value = argument.removeprefix(option)
    return f"{option}{take_address(value)}" if is_url(value) and split(value)[1] else argument
