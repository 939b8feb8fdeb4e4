"""Passwords that libpq does not find by itself: those typed since the program began, and the keyring's."""

from contextlib import suppress

from euramis_desk.errors import DeskError
from euramis_desk.folders import APPLICATION
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.trouble import needing_extra

with needing_extra():
    import keyring
    from keyring.errors import KeyringError, PasswordDeleteError

_typed: dict[str, dict[str, str]] = {}  # by account


def hold(address: Address, **secrets: str) -> None:
    """Use a password until the program ends."""
    _typed.setdefault(address.account, {}).update(secrets)


def held(address: Address) -> dict[str, str]:
    return {**_typed.get(address.account, {}), **address.secrets}


def has_keyring() -> bool:
    return keyring.get_keyring().priority > 0


def saved(address: Address) -> str | None:
    with suppress(KeyringError):
        return keyring.get_password(APPLICATION, address.account)
    return None


def save(address: Address, password: str) -> None:
    if not has_keyring():
        raise DeskError("This computer has no keyring in which to keep the password.")
    try:
        keyring.set_password(APPLICATION, address.account, password)
    except KeyringError as error:
        raise DeskError("The keyring is locked or did not take the password.") from error


def forget(address: Address) -> None:
    _typed.pop(address.account, None)
    try:
        with suppress(PasswordDeleteError):
            if has_keyring():
                keyring.delete_password(APPLICATION, address.account)
    except KeyringError as error:
        raise DeskError("The keyring is locked, and still has the password.") from error
