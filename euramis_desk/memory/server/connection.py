"""Connecting to PostgreSQL, and putting its errors into the user's words."""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from typing import Any

import psycopg
from psycopg import errors, sql
from psycopg.conninfo import conninfo_to_dict

from euramis_desk.errors import Advised, InputError, StorageError
from euramis_desk.folders import APPLICATION
from euramis_desk.memory.server import keychain, passwords
from euramis_desk.memory.server.address import EXAMPLE, Address
from euramis_desk.memory.server.trouble import Busy, Missing, PasswordNeeded, Refused, Silent, Unreachable
from euramis_desk.memory.server.watchful import Connection

# The server's usual locale may be tied to another encoding, while C goes with any.
CREATE_DATABASE = "CREATE DATABASE {} ENCODING 'UTF8' LC_COLLATE 'C' LC_CTYPE 'C' TEMPLATE template0"

_OLDEST_SERVER = 13
# With these, a cable that is pulled is noticed in seconds, and not in hours.
_DEFAULTS = {
    "fallback_application_name": APPLICATION,
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "keepalives_count": 3,
    "tcp_user_timeout": 15_000,
}
# A colleague's schema may hold anything, so reading it must not be able to write. The server's own
# keepalives free the locks of a computer that has vanished.
_SESSION = """
SET search_path = pg_catalog; SET default_transaction_read_only = on; SET lock_timeout = '30s';
SET default_transaction_isolation = 'read committed'; SET jit = off;
SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3
"""
_ACTIVITY = "SELECT FROM pg_catalog.pg_stat_activity WHERE pid = %s AND NOT starts_with(state, 'idle')"


def connect(address: Address, *, create: bool = False) -> Connection:
    """In autocommit mode; only a `transaction()` can write. `create` makes the database if it is missing."""
    try:
        return _connect(address)
    except Unreachable as error:
        if not create or isinstance(error, PasswordNeeded | Silent) or not _create_database(address):
            raise
    return _connect(address)


@contextmanager
def explained(address: Address) -> Iterator[None]:
    place = str(address)
    try:
        yield
    except errors.InsufficientPrivilege as error:
        raise Refused(place, f"{address.login} lacks the right for this ({_said(error)})") from error
    except (errors.LockNotAvailable, errors.DeadlockDetected) as error:
        raise Busy(place, "is busy with a colleague's import or change; try again in a moment") from error
    except (errors.UndefinedTable, errors.InvalidSchemaName) as error:
        raise Missing(place, f"the server has no memory '{address.name}'") from error
    except psycopg.Error as error:
        is_lost = error.diag.severity_nonlocalized in ("FATAL", "PANIC") or (
            error.sqlstate is None and isinstance(error, psycopg.OperationalError)
        )
        if is_lost:
            raise Unreachable(place, "the connection to the server was lost") from error
        raise StorageError(place, objection(error)) from error


def objection(error: psycopg.Error) -> str:
    """Why the server did not take a statement."""
    if isinstance(error, errors.UntranslatableCharacter):  # its message has the character's bytes in UTF-8
        spelled = "".join(re.findall(r"0x([0-9a-f]{2})", _said(error)))
        with suppress(UnicodeDecodeError):
            if character := bytes.fromhex(spelled).decode():
                what = f"“{character}”" if character.isprintable() else "a tag or a special character"
                return f"the database cannot hold {what}, since its encoding is not UTF8"
    return f"the server says: {_said(error)}"


def _connect(address: Address, **overrides: str) -> Connection:
    settings = {**_settings(address), **passwords.held(address), **overrides}
    try:
        connection = _attempt(address, settings)
    except PasswordNeeded:
        password = keychain.saved(address)
        if password is None or "password" in settings:
            raise
        settings["password"] = password
        connection = _attempt(address, settings)
    try:
        if connection.info.server_version < _OLDEST_SERVER * 10_000:
            raise StorageError(str(address), f"needs PostgreSQL {_OLDEST_SERVER} or newer")
        with explained(address):
            connection.execute(_SESSION)
            connection.read_only = False
            ((process,),) = connection.execute("SELECT pg_backend_pid()")
    except BaseException:
        connection.close()
        raise
    connection.is_busy = partial(_is_busy, address, settings, process)
    return connection


def _is_busy(address: Address, settings: dict[str, Any], process: int) -> bool:
    try:
        with closing(_attempt(address, settings)) as second:
            return second.execute(_ACTIVITY, [process]).fetchone() is not None
    except (Silent, psycopg.Error):
        return False
    except Unreachable:  # it takes no more connections, but it does answer
        return True


def _settings(address: Address) -> dict[str, Any]:
    try:
        given = conninfo_to_dict(address.server)
    except psycopg.ProgrammingError as error:
        raise InputError(str(address), f"is not an address like {EXAMPLE} ({_said(error)})") from error
    timeout = os.environ.get("PGCONNECT_TIMEOUT", "4")
    return {**_DEFAULTS, "connect_timeout": timeout, **given, "client_encoding": "UTF8"}


def _attempt(address: Address, settings: dict[str, Any]) -> Connection:
    try:
        return Connection.connect(autocommit=True, **settings)
    except errors.ConnectionTimeout as error:
        raise Silent(str(address), "cannot be reached: the server does not answer") from error
    except psycopg.Error as error:
        if error.pgconn and error.pgconn.needs_password:
            cause = Advised(
                f"the server asks for {address.login}'s password", "`euramis team login` can keep it"
            )
            raise PasswordNeeded(str(address), cause) from error
        # A failure to connect comes without an error code.
        if (
            error.pgconn
            and error.pgconn.used_password
            and re.search(r"(?i)auth?entifi|authentica", str(error))
        ):
            raise PasswordNeeded(str(address), f"the server refused {address.login}'s password") from error
        raise Unreachable(str(address), f"cannot be reached: {_said(error)}") from error


def _create_database(address: Address) -> bool:
    """Whether it was missing, and is there now."""
    name = _settings(address).get("dbname")
    with suppress(Unreachable), _connect(address, dbname="postgres") as connection, explained(address):
        if name and not connection.execute("SELECT 1 FROM pg_database WHERE datname = %s", [name]).fetchone():
            connection.execute("SET default_transaction_read_only = off")
            statement = sql.SQL(CREATE_DATABASE)
            with suppress(errors.DuplicateDatabase, errors.UniqueViolation):  # a colleague was quicker
                connection.execute(statement.format(sql.Identifier(name)))
        return bool(name)
    return False


def _said(error: psycopg.Error) -> str:
    """The cause alone, without libpq's introduction and advice."""
    line = (error.diag.message_primary or str(error)).strip().partition("\n")[0]
    cause = re.sub(r"^connection (failed|is bad): (connection to .*? failed: )?(FATAL: +)?", "", line)
    # libpq quotes the system in the user's language; only on Windows has it English words of its own.
    nobody_listens = (os.strerror(errno.ENOENT), os.strerror(errno.ECONNREFUSED), "Connection refused")
    return "the server is not running there" if cause.startswith(nobody_listens) else cause
