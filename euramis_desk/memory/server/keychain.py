"""Passwords in the system's keyring.

A backend may raise anything: Windows has `pywintypes.error` and Linux has D-Bus errors, and neither is an
OSError or a KeyringError. So every exception counts as a keyring that does not work.
"""

from contextlib import suppress

import keyring

from euramis_desk.errors import DeskError
from euramis_desk.folders import APPLICATION
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.words import tr


def exists() -> bool:
    with suppress(Exception):
        return keyring.get_keyring().priority > 0
    return False


def saved(address: Address) -> str | None:
    with suppress(Exception):
        return keyring.get_password(APPLICATION, address.account)
    return None


def save(address: Address, password: str) -> None:
    if not exists():
        raise DeskError(tr("This computer has no keyring in which to keep the password."))
    try:
        keyring.set_password(APPLICATION, address.account, password)
    except Exception as error:
        raise DeskError(tr("The keyring is locked or did not take the password.")) from error


def forget(address: Address) -> None:
    passwords.drop(address)
    try:
        keyring.delete_password(APPLICATION, address.account)
    except Exception as error:  # backends raise the same for a password that is absent and one that stays
        if not _lacks(address):
            raise DeskError(
                tr("The keyring is locked or faulty, and may still have the password.")
            ) from error


def _lacks(address: Address) -> bool:
    """Whether the keyring is known not to have the password."""
    with suppress(Exception):
        ring = keyring.get_keyring()
        return ring.priority <= 0 or ring.get_password(APPLICATION, address.account) is None
    return False
