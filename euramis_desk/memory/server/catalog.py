"""A database's memories and users: listing them, creating them, and saying who may write."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import product

from psycopg import errors, sql

from euramis_desk.errors import InputError, StorageError
from euramis_desk.memory.server.address import Address, is_name
from euramis_desk.memory.server.connection import connect, explained
from euramis_desk.memory.server.levels import Description, Level
from euramis_desk.memory.server.tables import (
    CREATION,
    FORMAT,
    PREFIX,
    WRITING_RIGHTS,
    check_format,
    statement,
)
from euramis_desk.memory.server.trouble import Missing, Refused
from euramis_desk.memory.server.watchful import Connection
from euramis_desk.monitor import Monitor

_NAMES = """
SELECT nspname FROM pg_namespace JOIN pg_class ON relnamespace = pg_namespace.oid
WHERE starts_with(nspname, %s) AND relname = 'log'
AND has_schema_privilege(pg_namespace.oid, 'USAGE') AND has_table_privilege(pg_class.oid, 'SELECT')
ORDER BY nspname
"""
_DESCRIPTION = """
SELECT level, pg_get_userbyid(relowner), members, directional, current_user,
    has_table_privilege(pg_class.oid, 'INSERT'), pg_has_role(relowner, 'USAGE')
FROM {tm}.memory, pg_class JOIN pg_namespace ON relnamespace = pg_namespace.oid
WHERE nspname = %s AND relname = 'units'
"""
_WRITERS = """
SELECT DISTINCT CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee) END
FROM pg_class JOIN pg_namespace ON relnamespace = pg_namespace.oid, aclexplode(relacl)
WHERE nspname = %s AND relname = 'units' AND privilege_type = 'INSERT' AND grantee != relowner ORDER BY 1
"""


@contextmanager
def open_catalog(address: Address, *, create: bool = False) -> Iterator["Catalog"]:
    with explained(address), connect(address, create=create) as connection:
        yield Catalog(connection, address)


class Catalog:
    """PostgreSQL decides what is allowed. The checks here only give clearer reasons."""

    def __init__(self, connection: Connection, address: Address) -> None:
        self._connection, self._execute, self._address = connection, connection.execute, address

    def names(self) -> list[str]:
        """Of the memories that the user may read."""
        names = (schema.removeprefix(PREFIX) for (schema,) in self._execute(_NAMES, [PREFIX]))
        return list(filter(is_name, names))

    def describe(self, name: str) -> Description:
        try:
            check_format(self._connection, name)
            found = self._execute(statement(_DESCRIPTION, name), [PREFIX + name]).fetchone()
        except errors.UndefinedTable:
            found = None
        if found is None:
            others = ", ".join(self.names()) or "none yet"
            raise Missing(self._place(name), f"the server has no memory '{name}'; it has {others}")
        return Description(name, Level(found[0]), *found[1:])

    def memories(self, monitor: Monitor) -> Iterator[Description]:
        """One that cannot be used does not hide the others."""
        for name in self.names():
            try:
                yield self.describe(name)
            except (InputError, Missing) as error:
                monitor.warn(str(error))

    def writers(self, name: str) -> list[str]:
        """The users and roles that were granted the right to write."""
        return [role for (role,) in self._execute(_WRITERS, [PREFIX + name])]

    def provide(self, name: str) -> None:
        """Create a memory if it is missing: the personal one of the user of that name, or else a group's."""
        if name not in self.names():
            personal = self._is_user(name)
            with suppress(errors.DuplicateSchema, errors.UniqueViolation):  # a colleague was quicker
                self._create(name, Level.PERSONAL if personal else Level.GROUP, name if personal else "")

    def create(self, name: str, level: Level, manager: str = "", members: Sequence[str] = ()) -> None:
        if self._is_user(name):
            raise Refused(self._place(name), f"this name is kept for the personal memory of the user {name}")
        try:
            with self._connection.transaction():
                self._check_members(name, members)
                self._create(name, level, manager, members)
        except errors.DuplicateSchema as error:
            raise StorageError(self._place(name), "exists already") from error

    def drop(self, name: str) -> None:
        with self._managing(name):
            self._execute(statement("DROP SCHEMA {tm} CASCADE", name))

    def set_members(self, name: str, members: Sequence[str]) -> None:
        with self._managing(name) as memory:
            if memory.level is not Level.VIRTUAL:
                raise Refused(self._place(name), "has no members, since it is not a virtual memory")
            self._check_members(name, [member for member in members if member not in memory.members])
            self._execute(statement("UPDATE {tm}.memory SET members = %s", name), [sorted(set(members))])

    def allow(self, name: str, *roles: str, writing: bool) -> None:
        with self._managing(name) as memory:
            if writing and memory.level in (Level.PERSONAL, Level.VIRTUAL):
                raise Refused(self._place(name), f"is a {memory.level} memory, which takes no other writers")
            if memory.manager in roles:
                raise Refused(self._place(name), f"{memory.manager} is its manager, who can always write")
            for role, rights in product(roles, WRITING_RIGHTS):
                text = f"GRANT {rights} TO {{role}}" if writing else f"REVOKE {rights} FROM {{role}}"
                self._execute(statement(text, name, role=role))

    def close_to_strangers(self) -> None:
        """PostgreSQL lets each of a server's users into a new database."""
        with self._connection.transaction():
            self._on_database("REVOKE ALL ON DATABASE {database} FROM PUBLIC")

    def add_user(self, name: str, password: str = "", *, manager: bool = False) -> None:
        """Let a user in, with a personal memory. A `manager` may create other memories."""
        self._address.named(name)
        with self._connection.transaction():
            if not self._is_user(name):
                self._execute(sql.SQL("CREATE ROLE {} LOGIN").format(sql.Identifier(name)))
            if password:  # hashed here, so that the server's log cannot show it
                hashed = self._connection.pgconn.encrypt_password(password.encode(), name.encode()).decode()
                self._execute(sql.SQL("ALTER ROLE {} PASSWORD {}").format(sql.Identifier(name), hashed))
            rights = "CONNECT, CREATE" if manager else "CONNECT"
            self._on_database(f"GRANT {rights} ON DATABASE {{database}} TO {{role}}", role=name)
            if name not in self.names():
                self._create(name, Level.PERSONAL, name)

    def _create(self, name: str, level: Level, owner: str, members: Sequence[str] = ()) -> None:
        ((user, may_create),) = self._execute(
            "SELECT current_user, has_database_privilege(current_database(), 'CREATE')"
        )
        if not may_create:
            cause = f"does not exist, and {user} may not create memories; ask the server's administrator"
            raise Refused(self._place(name), cause)
        with self._connection.transaction(), self._member_of(owner := owner or user):
            self._execute(statement("CREATE SCHEMA {tm} AUTHORIZATION {role}", name, role=owner))
            self._execute(statement("SET LOCAL ROLE {role};" + CREATION, name, role=owner))
            first = "INSERT INTO {tm}.memory (format, level, members) VALUES (%s, %s, %s)"
            self._execute(statement(first, name), [FORMAT, level.value, sorted(set(members))])
            if level is Level.VIRTUAL:
                self._execute(statement("REVOKE INSERT ON {tm}.units FROM {role}", name, role=owner))
            self._execute("RESET ROLE")

    @contextmanager
    def _member_of(self, role: str) -> Iterator[None]:
        """An administrator who is no superuser must join a role to make something in its name."""
        ((is_member,),) = self._execute("SELECT pg_has_role(%s, 'USAGE')", [role])
        if not is_member:
            self._execute(sql.SQL("GRANT {} TO current_user").format(sql.Identifier(role)))
        yield
        if not is_member:
            self._execute(sql.SQL("REVOKE {} FROM current_user").format(sql.Identifier(role)))

    @contextmanager
    def _managing(self, name: str) -> Iterator[Description]:
        memory = self.describe(name)
        if not memory.may_manage:
            raise Refused(self._place(name), f"only its manager, {memory.manager}, can do this")
        with self._connection.transaction():
            yield memory

    def _on_database(self, text: str, **names: str) -> None:
        """A grant by someone who may not give it is no error to PostgreSQL, and does nothing."""
        owned = (
            "SELECT datname, pg_has_role(datdba, 'USAGE') FROM pg_database WHERE datname = current_database()"
        )
        ((database, is_owner),) = self._execute(owned)
        if not is_owner:
            raise Refused(self._address.server, "only the owner of the database can do this")
        self._execute(statement(text, "", database=database, **names))

    def _check_members(self, name: str, members: Sequence[str]) -> None:
        names = self.names()
        for member in members:
            if member not in names or self.describe(member).level is Level.VIRTUAL:
                cause = f"'{member}' cannot be a member: it is no memory with units of its own"
                raise InputError(self._place(name), cause)

    def _is_user(self, name: str) -> bool:
        return bool(
            self._execute("SELECT 1 FROM pg_roles WHERE rolname = %s AND rolcanlogin", [name]).fetchone()
        )

    def _place(self, name: str) -> str:
        return str(self._address if name == self._address.name else self._address.named(name))
