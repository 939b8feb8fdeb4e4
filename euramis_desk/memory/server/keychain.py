"""Passwords in the system's keyring."""

from contextlib import suppress

import keyring
from keyring.errors import KeyringError, PasswordDeleteError

from euramis_desk.errors import DeskError
from euramis_desk.folders import APPLICATION
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.words import tr


def exists() -> bool:
    return keyring.get_keyring().priority > 0


def saved(address: Address) -> str | None:
    with suppress(KeyringError):
        return keyring.get_password(APPLICATION, address.account)
    return None


def save(address: Address, password: str) -> None:
    if not exists():
        raise DeskError(tr("This computer has no keyring in which to keep the password."))
    try:
        keyring.set_password(APPLICATION, address.account, password)
    except KeyringError as error:
        raise DeskError(tr("The keyring is locked or did not take the password.")) from error


def forget(address: Address) -> None:
    passwords.drop(address)
    try:
        with suppress(PasswordDeleteError):
            if exists():
                keyring.delete_password(APPLICATION, address.account)
    except KeyringError as error:
        raise DeskError(tr("The keyring is locked, and still has the password.")) from error
