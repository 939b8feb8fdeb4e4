"""The ways into this folder. Its dialogs need the `postgres` extra, so they are imported late."""

from collections.abc import Callable
from importlib import import_module
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from euramis_desk.errors import Cancelled
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.trouble import PasswordNeeded, needing_extra
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit.jobs import wait_for

T = TypeVar("T")


def choose_shared(parent: QWidget, verb: str, *, several: bool = False, writing: bool = False) -> list[str]:
    """Locations, with no password in them. Those that the user can write come first."""
    wait_for(parent, tr("Opening"), _load_driver, cancellable=False)
    from .server_dialog import ServerDialog

    dialog = ServerDialog(parent, verb, several=several, writing=writing)
    return dialog.locations if dialog.ask() else []


def wait_for_server(parent: QWidget, stage: str, work: Callable[[Monitor], T]) -> T:
    """As `wait_for`, but if a server wants a password, ask for it and begin again."""
    try:
        return wait_for(parent, stage, work)
    except PasswordNeeded as error:
        from .password import PasswordDialog

        if not PasswordDialog(parent, Address.parse(str(error.path))).ask():
            raise Cancelled from error
    return wait_for(parent, stage, work)


def _load_driver(_: Monitor) -> None:
    with needing_extra():
        import_module("euramis_desk.memory.server.catalog")
