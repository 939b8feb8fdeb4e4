"""The tables of one memory on the server. Each memory is a schema, which belongs to its owner or manager.

Triggers write every change to `log`, so one made with psql is followed too. An entry gets its `place` only
as its transaction commits, under a lock that is held to the end. Places therefore become visible in their
order, however long a transaction was open, and a reader needs to remember only the last that it saw.
"""

from psycopg import sql

from euramis_desk.errors import InputError
from euramis_desk.memory.server.watchful import Connection

PREFIX = "tm_"
FORMAT = 1
TABLES = ("memory", "origins", "units", "turn", "log")

CREATION = """
CREATE TABLE {tm}.memory (
    format integer NOT NULL,
    level text NOT NULL CHECK (level IN ('personal', 'virtual', 'group', 'reference')),
    members text[] NOT NULL DEFAULT ARRAY[]::text[],
    directional boolean NOT NULL DEFAULT true
);
CREATE TABLE {tm}.origins (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name text NOT NULL,
    imported boolean NOT NULL,
    date timestamptz NOT NULL DEFAULT now()
);
CREATE TABLE {tm}.units (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    origin uuid,
    key text,
    body json NOT NULL,
    claims uuid[],
    author text NOT NULL DEFAULT current_user
);
CREATE TABLE {tm}.turn ();
CREATE TABLE {tm}.log (
    token uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    place bigint UNIQUE,
    units uuid[] NOT NULL
);
CREATE SEQUENCE {tm}.places;

CREATE FUNCTION {tm}.note_change() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$ BEGIN
    INSERT INTO {tm}.log (units)
    SELECT array_agg(id ORDER BY id)
    FROM (SELECT id, row_number() OVER (ORDER BY id) / 1000 AS page FROM changed) AS paged
    GROUP BY page ORDER BY page;
    RETURN NULL;
END $$;
CREATE TRIGGER inserted AFTER INSERT ON {tm}.units
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION {tm}.note_change();
CREATE TRIGGER updated AFTER UPDATE ON {tm}.units
    REFERENCING NEW TABLE AS changed EXECUTE FUNCTION {tm}.note_change();
CREATE TRIGGER deleted AFTER DELETE ON {tm}.units
    REFERENCING OLD TABLE AS changed EXECUTE FUNCTION {tm}.note_change();

CREATE FUNCTION {tm}.delete_all() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    DELETE FROM {tm}.units;
    RETURN NULL;
END $$;
CREATE TRIGGER truncated BEFORE TRUNCATE ON {tm}.units EXECUTE FUNCTION {tm}.delete_all();

CREATE FUNCTION {tm}.sign() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    NEW.id := OLD.id;
    NEW.author := CASE WHEN NEW.body::text = OLD.body::text THEN OLD.author ELSE current_user END;
    RETURN NEW;
END $$;
CREATE TRIGGER signed BEFORE UPDATE ON {tm}.units FOR EACH ROW EXECUTE FUNCTION {tm}.sign();

CREATE FUNCTION {tm}.take_place() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$ BEGIN
    PERFORM FROM {tm}.memory FOR UPDATE;
    UPDATE {tm}.log SET place = nextval(format('%I.places', TG_TABLE_SCHEMA)) WHERE token = NEW.token;
    RETURN NULL;
END $$;
CREATE CONSTRAINT TRIGGER committed AFTER INSERT ON {tm}.log
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION {tm}.take_place();

REVOKE EXECUTE ON ALL FUNCTIONS IN SCHEMA {tm} FROM PUBLIC;
GRANT USAGE ON SCHEMA {tm} TO PUBLIC;
GRANT SELECT ON ALL TABLES IN SCHEMA {tm} TO PUBLIC;
"""

# The schema comes first, since the owner of a table needs the right to create in it.
OBJECTS = (
    "SCHEMA {tm}",
    *(f"TABLE {{tm}}.{table}" for table in TABLES),
    "SEQUENCE {tm}.places",
    *(f"FUNCTION {{tm}}.{function}" for function in ("note_change", "delete_all", "sign", "take_place")),
)

WRITING_RIGHTS = (
    "INSERT, UPDATE, DELETE ON {tm}.units, {tm}.turn",
    "INSERT ON {tm}.origins",
    "UPDATE (directional) ON {tm}.memory",
)


def check_format(connection: Connection, memory: str) -> None:
    for (found,) in connection.execute(statement("SELECT format FROM {tm}.memory", memory)):
        if found > FORMAT:
            raise InputError(memory, f"was made by a newer Euramis Desk (format {found}); update to open it")


def statement(text: str, memory: str, **names: str) -> sql.Composed:
    """`text` with the memory's schema for {tm}, and other names, all quoted."""
    quoted = {key: sql.Identifier(name) for key, name in {"tm": PREFIX + memory, **names}.items()}
    return sql.SQL(text).format(**quoted)
