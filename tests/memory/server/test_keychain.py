"""A keyring may fail with any exception, as that of Windows does with `pywintypes.error`."""

import io
import sys

import keyring
import pytest
from keyring.backends import fail, null
from keyring.errors import KeyringLocked, PasswordDeleteError

from euramis_desk.memory.server import passwords
from tests.local_server import ADMIN


class BackendError(Exception):
    """Like `pywintypes.error`, it is no OSError."""


@pytest.fixture
def pat(team, monkeypatch):
    """The URL of a user whom the server asks for a password, which is ready to be typed."""
    with team.catalog(ADMIN) as catalog:
        catalog.add_user("pat", "s3cret")
    monkeypatch.setattr(sys, "stdin", io.StringIO("s3cret\n"))
    return team.url("pat")


def spoil(monkeypatch, error, *methods, owner=None):
    def broken(*_):
        raise error

    for method in methods:
        monkeypatch.setattr(owner or keyring.get_keyring(), method, broken)


@pytest.mark.parametrize("error", [BackendError(1312, "CredRead"), KeyringLocked(), UnicodeError()])
def test_a_faulty_keyring_gives_messages(euramis, pat, monkeypatch, error):
    spoil(monkeypatch, error, "get_password", "set_password", "delete_password")
    for command, message in (
        ("list", "asks for pat's password"),
        ("login", "did not take the password"),
        ("logout", "may still have the password"),
    ):
        outcome = euramis("team", command, pat)
        assert (outcome.status, message in outcome.err) == (1, True)
    assert euramis("team", "list", pat.replace("pat@", "pat:s3cret@")).status == 0


def test_a_keyring_that_cannot_be_loaded_counts_as_none(euramis, pat, monkeypatch):
    spoil(monkeypatch, BackendError(), "get_keyring", owner=keyring)
    assert "has no keyring" in euramis("team", "login", pat).err


def test_a_password_that_stays_is_not_said_to_be_forgotten(euramis, pat, saved_passwords, monkeypatch):
    assert euramis("team", "login", pat).status == 0
    spoil(monkeypatch, PasswordDeleteError(), "delete_password")
    assert (euramis("team", "logout", pat).status, passwords._held) == (1, {})
    saved_passwords.clear()
    assert euramis("team", "logout", pat).status == 0


@pytest.mark.parametrize("backend", [fail, null])
def test_without_a_keyring_there_is_nothing_to_forget(euramis, backend):
    keyring.set_keyring(backend.Keyring())
    assert euramis("team", "logout", "postgresql://ann@db.example.org/team").status == 0
