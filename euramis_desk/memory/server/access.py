"""Who may use a team's database, recorded so that it holds in a restored backup too.

A user is a role that may connect, and a manager one that may also create. A dump leaves out these rights
on the database itself, and PostgreSQL lets everybody into the new database that it is restored into. So
they are repeated inside, where a dump has them: each user is granted the right to read each memory by name,
and an empty schema is granted to the users as the database is.

A memory's schema stays granted to PUBLIC. Taking that back makes it confidential, and is never undone here.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import NamedTuple

from psycopg import errors, sql

from euramis_desk.memory.server.tables import PREFIX, TABLES, statement
from euramis_desk.memory.server.watchful import Connection

_RECORD = "euramis_desk_users"  # the empty schema
_PUBLIC = "public"
# The comment on a table that was granted to PUBLIC. One that a manager has restricted by hand gets none.
_FOR_ALL = "Every user of the team may read this."

_GRANTEE = "CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee)::text END"
_DATABASE = """
SELECT datname, pg_get_userbyid(datdba), pg_has_role(datdba, 'USAGE'),
    has_database_privilege('public', oid, 'CONNECT')
FROM pg_database WHERE datname = current_database()
"""
_ADMITTED = f"""
SELECT {_GRANTEE}, bool_or(privilege_type = 'CREATE') FROM pg_database, aclexplode(datacl)
WHERE datname = current_database() AND grantee NOT IN (0, datdba)
GROUP BY grantee HAVING bool_or(privilege_type = 'CONNECT')
"""
_RECORDED = f"""
SELECT {_GRANTEE}, bool_or(privilege_type = 'CREATE') FROM pg_namespace, aclexplode(nspacl)
WHERE nspname = '{_RECORD}' AND grantee NOT IN (0, nspowner) GROUP BY grantee
"""
_OWNER_AS_READER = """
SELECT rolname FROM pg_database JOIN pg_roles ON pg_roles.oid = datdba
WHERE datname = current_database() AND NOT rolsuper
"""
_TABLES = f"""
SELECT substr(nspname, {len(PREFIX) + 1}), pg_get_userbyid(relowner), relname,
    obj_description(pg_class.oid, 'pg_class') IS NOT DISTINCT FROM '{_FOR_ALL}',
    ARRAY(SELECT {_GRANTEE} FROM aclexplode(relacl) WHERE privilege_type = 'SELECT' AND grantee != relowner),
    has_schema_privilege('public', relnamespace, 'USAGE')
FROM pg_class JOIN pg_namespace ON relnamespace = pg_namespace.oid
WHERE starts_with(nspname, '{PREFIX}') AND relname = ANY (%s)
AND relnamespace IN (SELECT relnamespace FROM pg_class WHERE relname = 'turn') ORDER BY 1, 2
"""


class Database(NamedTuple):
    name: str
    owner: str
    is_own: bool  # whether the user has the owner's rights
    is_open: bool  # to all of the server's roles


class Table(NamedTuple):
    memory: str
    owner: str
    name: str
    is_marked: bool  # as one that all users read
    readers: list[str]  # besides the owner
    is_reachable: bool  # false in a confidential memory

    @property
    def is_public(self) -> bool:
        return _PUBLIC in self.readers


class Access:
    """Whatever changes rights must be called within a transaction."""

    def __init__(self, connection: Connection) -> None:
        self._connection, self._execute = connection, connection.execute

    def database(self) -> Database:
        (found,) = self._execute(_DATABASE)
        return Database(*found)

    def tables(self) -> list[Table]:
        """Those of all memories, whether the user may read them or not."""
        return [Table(*row) for row in self._execute(_TABLES, [list(TABLES)])]

    def users(self) -> dict[str, bool]:
        """Whether each is a manager. A database that names none may have been restored, and has a record."""
        return dict(self._execute(_ADMITTED)) or dict(self._execute(_RECORDED))

    def may_connect(self, role: str) -> bool:
        ((may,),) = self._execute("SELECT has_database_privilege(%s, current_database(), 'CONNECT')", [role])
        return bool(may)

    def is_set_up(self) -> bool:
        """False for the open database of a trial."""
        return not self.database().is_open or self._has_record()

    def close(self) -> None:
        """Shut out strangers, and let the users of a restored database in again."""
        for user, is_manager in self.users().items() - set(self._execute(_ADMITTED)):
            self.admit(user, manager=is_manager)
        self._on_database("REVOKE ALL ON DATABASE {database} FROM {role}", _PUBLIC)

    def admit(self, user: str, *, manager: bool) -> None:
        rights = "CONNECT, CREATE" if manager else "CONNECT"
        self._on_database(f"GRANT {rights} ON DATABASE {{database}} TO {{role}}", user)

    def dismiss(self, user: str) -> None:
        self._on_database("REVOKE ALL ON DATABASE {database} FROM {role}", user)

    def record_users(self) -> None:
        admitted, recorded = dict(self._execute(_ADMITTED)), dict(self._execute(_RECORDED))
        if admitted and not self._has_record():  # not sooner, so that a backup can be restored into it
            creation = f"CREATE SCHEMA {_RECORD} AUTHORIZATION {{role}}"
            self._execute(statement(creation, "", role=self.database().owner))
        for user, _ in recorded.items() - admitted.items():
            self._execute(statement(f"REVOKE ALL ON SCHEMA {_RECORD} FROM {{role}}", "", role=user))
        for user, is_manager in admitted.items() - recorded.items():
            rights = "USAGE, CREATE" if is_manager else "USAGE"
            self._execute(statement(f"GRANT {rights} ON SCHEMA {_RECORD} TO {{role}}", "", role=user))

    def update_readers(self, *, only: str = "", leaving: str = "") -> list[str]:
        """Let exactly the users read the memories, or `only` one. Return those that may not be changed.

        A user who is `leaving` also loses the right to write.
        """
        readers, refused = {*self.users(), *(name for (name,) in self._execute(_OWNER_AS_READER))}, []
        for (memory, owner), tables in groupby(self.tables(), key=lambda table: (table.memory, table.owner)):
            if only not in ("", memory):
                continue
            if changes := [change for one in tables for change in _changes(one, readers - {owner}, leaving)]:
                # A restore without rights lets everybody call the functions, which run as their owner.
                changes.append(statement("REVOKE ALL ON ALL FUNCTIONS IN SCHEMA {tm} FROM PUBLIC", memory))
                try:
                    with self._connection.transaction(), self.member_of(owner):
                        self._execute(sql.SQL(";").join(changes))
                except errors.InsufficientPrivilege:
                    refused.append(memory)
        return refused

    @contextmanager
    def member_of(self, role: str) -> Iterator[None]:
        """An administrator who is no superuser must join a role to act in its name."""
        ((is_member,),) = self._execute("SELECT pg_has_role(%s, 'USAGE')", [role])
        if not is_member:
            self._execute(sql.SQL("GRANT {} TO current_user").format(sql.Identifier(role)))
        yield
        if not is_member:
            self._execute(sql.SQL("REVOKE {} FROM current_user").format(sql.Identifier(role)))

    def _has_record(self) -> bool:
        return self._execute("SELECT FROM pg_namespace WHERE nspname = %s", [_RECORD]).fetchone() is not None

    def _on_database(self, text: str, role: str) -> None:
        self._execute(statement(text, "", database=self.database().name, role=role))


def _changes(table: Table, readers: Collection[str], leaving: str) -> Iterator[sql.Composed]:
    """The statements that give a table those `readers`."""

    def change(text: str, role: str = _PUBLIC) -> sql.Composed:
        return statement(text, table.memory, table=table.name, role=role)

    if table.is_public:
        yield change(f"COMMENT ON TABLE {{tm}}.{{table}} IS '{_FOR_ALL}'")
    if table.is_public or table.is_marked:
        for role in {*readers} - {*table.readers}:
            yield change("GRANT SELECT ON {tm}.{table} TO {role}", role)
        for role in {*table.readers} - {*readers}:
            yield change("REVOKE SELECT ON {tm}.{table} FROM {role}", role)
    if leaving and leaving != table.owner:
        yield change("REVOKE ALL ON {tm}.{table} FROM {role}", leaving)
