"""The URL of a shared memory: `postgresql://user@host/database#name`. This module needs no driver."""

import getpass
import os
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from urllib.parse import quote, unquote

from euramis_desk.errors import DeskError, InputError
from euramis_desk.words import tr

EXAMPLE = "postgresql://user@host/database#name"
_NAME_BYTES = 60  # PostgreSQL's names hold 63, and a memory's schema has a prefix

_SCHEME = r"postgres(?:ql)?"
# People paste passwords with @, / and # unescaped, so a password runs to the last @ before a database.
# Digits that lead on to a database and its options or memory are a port, though.
_PASSWORD = r"(?!\d+/[^@]*[?#])(?P<password>.*(?=@[^@/?#]*/)|.*?)"
_LOGIN = rf"(?P<user>[^:/?#\[]*)(?::{_PASSWORD})?@(?=[^@/?#]*(?:[/?#]|$))"
_URL = re.compile(
    rf"{_SCHEME}://(?:{_LOGIN})?(?P<hosts>[^/?#]*)(?:/(?P<database>[^?#]*))?"
    r"(?:\?(?P<query>[^#]*))?(?:#(?P<name>.*))?",
    re.IGNORECASE | re.DOTALL,
)
_SECRETS = ("password", "sslpassword")
_VARIABLES = {"host": "PGHOST", "port": "PGPORT", "dbname": "PGDATABASE", "user": "PGUSER"}


def is_url(location: object) -> bool:
    return isinstance(location, str) and re.match(f"{_SCHEME}://", location, re.IGNORECASE) is not None


@dataclass(frozen=True)
class Address:
    """It never has a password, so it is fit for settings, projects and messages."""

    user: str
    hosts: str  # with their ports, as in the URL
    database: str
    options: tuple[tuple[str, str], ...] = ()
    fragment: str = ""

    @classmethod
    def parse(cls, url: str) -> "Address":
        return split(url)[0]

    def __str__(self) -> str:
        return self.server + (f"#{self.fragment}" if self.fragment else "")

    def named(self, name: str) -> "Address":
        """The address of another memory in the same database."""
        if name and not is_name(name):
            cause = f"a memory's name has up to {_NAME_BYTES} letters, digits, spaces and . _ - @"
            raise InputError(self.server, f"cannot hold a memory '{name}': {cause}")
        return replace(self, fragment=name)

    @property
    def server(self) -> str:
        """The URL as libpq takes it."""
        user = f"{quote(self.user, safe='')}@" if self.user else ""
        query = "&".join(f"{quote(key)}={quote(value)}" for key, value in self.options)
        return f"postgresql://{user}{self.hosts}/{quote(self.database, safe='')}{'?' * bool(query)}{query}"

    @property
    def login(self) -> str:
        with suppress(KeyError, OSError):  # in a container, the system may know no name
            return self._setting("user", self.user) or getpass.getuser()
        return ""

    @property
    def name(self) -> str:
        """Without a fragment, the address means the user's personal memory."""
        return self.fragment or self.login

    @property
    def host(self) -> str:
        return self._setting("host", unquote(self.hosts)) or dict(self.options).get("service", "localhost")

    @property
    def title(self) -> str:
        """What a list calls it. A socket's folder says less than the database's name."""
        return tr("{name} on {host}", name=self.name, host=self.database if "/" in self.host else self.host)

    @property
    def account(self) -> str:
        """Whose password it needs."""
        port = self._setting("port", "")
        return f"{self.login}@{self.host}" + (f":{port}" if port else "")

    @property
    def identity(self) -> str:
        """The same for all addresses that differ only in how to connect."""
        return f"{self.account}/{self._setting('dbname', self.database)}#{self.name}"

    def _setting(self, key: str, written: str) -> str:
        return dict(self.options).get(key) or written or os.environ.get(_VARIABLES[key], "")


def split(url: str) -> tuple[Address, dict[str, str]]:
    """The address, and the passwords that the URL had in it."""
    found = _URL.fullmatch(url.strip())
    if not found:
        raise DeskError(tr("The address of a shared memory looks like {example}", example=EXAMPLE))
    parts = {key: unquote(value) for key, value in found.groupdict("").items()}
    pairs = (pair.partition("=") for pair in (found["query"] or "").split("&") if pair)
    options = {"password": parts["password"]} | {unquote(key): unquote(value) for key, _, value in pairs}
    secrets = {key: secret for key in _SECRETS if (secret := options.pop(key, ""))}
    address = Address(parts["user"], found["hosts"], parts["database"], tuple(options.items()))
    return address.named(parts["name"]), secrets


def is_name(name: str) -> bool:
    return re.fullmatch(r"\w[\w .@-]*", name) is not None and len(name.encode()) <= _NAME_BYTES
