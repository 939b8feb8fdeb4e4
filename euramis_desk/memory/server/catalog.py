"""A database's memories and users: listing them, creating them, and saying who may write."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import product

from psycopg import errors, sql

from euramis_desk.errors import InputError, StorageError
from euramis_desk.memory.server.access import Access
from euramis_desk.memory.server.address import Address, is_name
from euramis_desk.memory.server.connection import CREATE_DATABASE, connect, explained
from euramis_desk.memory.server.levels import Description, Level
from euramis_desk.memory.server.tables import (
    CREATION,
    FORMAT,
    OBJECTS,
    PREFIX,
    WRITING_RIGHTS,
    check_format,
    statement,
)
from euramis_desk.memory.server.trouble import Missing, Refused
from euramis_desk.memory.server.watchful import Connection
from euramis_desk.monitor import SILENT, Monitor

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
_WRONG_ENCODING = (
    "has the encoding {encoding}, but only UTF8 is safe for the letters of all languages. Set up a database "
    "that does not exist yet, which creates it as `{creation}` would. Memories move there by a backup and "
    "a restore"
)


@contextmanager
def open_catalog(address: Address, *, create: bool = False) -> Iterator["Catalog"]:
    with explained(address), connect(address, create=create) as connection:
        yield Catalog(connection, address)


class Catalog:
    """PostgreSQL decides what is allowed. The checks here only give clearer reasons."""

    def __init__(self, connection: Connection, address: Address) -> None:
        self._connection, self._execute, self._address = connection, connection.execute, address
        self._access = Access(connection)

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

    def users(self) -> dict[str, bool]:
        """Whether each is a manager."""
        return self._access.users()

    def close_to_strangers(self, monitor: Monitor = SILENT) -> None:
        """Set up a database that is new, restored, or was set up by an earlier version."""
        if (encoding := self._connection.info.parameter_status("server_encoding")) != "UTF8":
            cause = _WRONG_ENCODING.format(encoding=encoding, creation=CREATE_DATABASE.format("name"))
            raise StorageError(self._address.server, cause)
        with self._changing_users(monitor):
            self._access.close()
            self._return_personal_memories()

    def add_user(
        self, name: str, password: str = "", *, manager: bool = False, monitor: Monitor = SILENT
    ) -> None:
        """Let a user in, with a personal memory. A `manager` may create other memories."""
        self._address.named(name)
        with self._changing_users(monitor):
            if not self._is_user(name):
                self._execute(sql.SQL("CREATE ROLE {} LOGIN").format(sql.Identifier(name)))
            if password:  # hashed here, so that the server's log cannot show it
                hashed = self._connection.pgconn.encrypt_password(password.encode(), name.encode()).decode()
                self._execute(sql.SQL("ALTER ROLE {} PASSWORD {}").format(sql.Identifier(name), hashed))
            self._access.admit(name, manager=manager)
            if not any(table.memory == name for table in self._access.tables()):
                self._create(name, Level.PERSONAL, name)
            self._return_personal_memories()

    def remove_user(self, name: str, monitor: Monitor = SILENT) -> None:
        """Shut a user out. Their memories stay for the others."""
        if name not in self.users():
            raise InputError(self._address.server, f"has no user {name}")
        with self._changing_users(monitor, leaving=name):
            self._access.dismiss(name)
        if self._access.may_connect(name):
            monitor.warn(f"{name} can still connect, through another role or since the database is open")

    def exposure(self) -> str:
        """What strangers can do, now or after a restore, that setting up the database would prevent."""
        if self._access.database().is_open:
            return "every role of the server can connect to this database"
        if names := sorted({table.memory for table in self._access.tables() if table.is_public}):
            return f"in a restored backup, every role of the server could read {', '.join(names)}"
        return ""

    def confidential(self) -> list[str]:
        """The memories that are not open to all users."""
        return sorted({table.memory for table in self._access.tables() if not table.is_reachable})

    def former_users(self) -> list[str]:
        """Those after whom a memory is named, but who may not connect."""
        names = sorted({table.memory for table in self._access.tables()})
        return [one for one in names if self._is_user(one) and not self._access.may_connect(one)]

    def _create(self, name: str, level: Level, owner: str, members: Sequence[str] = ()) -> None:
        ((user, may_create),) = self._execute(
            "SELECT current_user, has_database_privilege(current_database(), 'CREATE')"
        )
        if not may_create:
            cause = f"does not exist, and {user} may not create memories; ask the server's administrator"
            raise Refused(self._place(name), cause)
        with self._connection.transaction(), self._access.member_of(owner := owner or user):
            self._execute(statement("CREATE SCHEMA {tm} AUTHORIZATION {role}", name, role=owner))
            self._execute(statement("SET LOCAL ROLE {role};" + CREATION, name, role=owner))
            first = "INSERT INTO {tm}.memory (format, level, members) VALUES (%s, %s, %s)"
            self._execute(statement(first, name), [FORMAT, level.value, sorted(set(members))])
            if level is Level.VIRTUAL:
                self._execute(statement("REVOKE INSERT ON {tm}.units FROM {role}", name, role=owner))
            self._execute("RESET ROLE")
            if self._access.is_set_up():
                self._access.update_readers(only=name)

    def _return_personal_memories(self) -> None:
        """Give users their memories, which a restore without owners has left with the administrator."""
        ((administrator,),) = self._execute("SELECT current_user")
        held = {table.memory for table in self._access.tables() if table.owner == administrator}
        for name in held.intersection(self.users()) - {administrator}:
            if self.describe(name).level is Level.PERSONAL:
                with self._access.member_of(name):
                    for one in OBJECTS:
                        self._execute(statement(f"ALTER {one} OWNER TO {{role}}", name, role=name))

    @contextmanager
    def _changing_users(self, monitor: Monitor, leaving: str = "") -> Iterator[None]:
        """A transaction, at whose end the rights on the memories follow those on the database."""
        access, refused = self._access, []
        if not access.database().is_own:  # a grant by anyone else is no error to PostgreSQL, and does nothing
            raise Refused(self._address.server, "only the owner of the database can do this")
        with self._connection.transaction():
            if access.is_set_up():
                access.close()
            yield
            if access.is_set_up():
                access.record_users()
                refused = access.update_readers(leaving=leaving)
        for name in refused:
            monitor.warn(
                f"the readers of {name} are not up to date; a superuser must run `euramis team setup`"
            )

    @contextmanager
    def _managing(self, name: str) -> Iterator[Description]:
        memory = self.describe(name)
        if not memory.may_manage:
            raise Refused(self._place(name), f"only its manager, {memory.manager}, can do this")
        with self._connection.transaction():
            yield memory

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
