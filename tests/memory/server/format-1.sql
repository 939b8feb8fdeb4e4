-- A group memory in format 1, from pg_dump. format-1.copy is ann's copy of it.
CREATE SCHEMA tm_legal;
ALTER SCHEMA tm_legal OWNER TO mia;
CREATE FUNCTION tm_legal.delete_all() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    DELETE FROM "tm_legal".units;
    RETURN NULL;
END $$;
ALTER FUNCTION tm_legal.delete_all() OWNER TO mia;
CREATE FUNCTION tm_legal.note_change() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN
    INSERT INTO "tm_legal".log (units)
    SELECT array_agg(id ORDER BY id)
    FROM (SELECT id, row_number() OVER (ORDER BY id) / 1000 AS page FROM changed) AS paged
    GROUP BY page ORDER BY page;
    RETURN NULL;
END $$;
ALTER FUNCTION tm_legal.note_change() OWNER TO mia;
CREATE FUNCTION tm_legal.sign() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    NEW.id := OLD.id;
    NEW.author := CASE WHEN NEW.body::text = OLD.body::text THEN OLD.author ELSE current_user END;
    RETURN NEW;
END $$;
ALTER FUNCTION tm_legal.sign() OWNER TO mia;
CREATE FUNCTION tm_legal.take_place() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$ BEGIN
    PERFORM FROM "tm_legal".memory FOR UPDATE;
    UPDATE "tm_legal".log SET place = nextval(format('%I.places', TG_TABLE_SCHEMA)) WHERE token = NEW.token;
    RETURN NULL;
END $$;
ALTER FUNCTION tm_legal.take_place() OWNER TO mia;
CREATE TABLE tm_legal.log (
    token uuid DEFAULT gen_random_uuid() NOT NULL,
    place bigint,
    units uuid[] NOT NULL
);
ALTER TABLE tm_legal.log OWNER TO mia;
CREATE TABLE tm_legal.memory (
    format integer NOT NULL,
    level text NOT NULL,
    members text[] DEFAULT ARRAY[]::text[] NOT NULL,
    directional boolean DEFAULT true NOT NULL,
    CONSTRAINT memory_level_check CHECK ((level = ANY (ARRAY['personal'::text, 'virtual'::text, 'group'::text, 'reference'::text])))
);
ALTER TABLE tm_legal.memory OWNER TO mia;
CREATE TABLE tm_legal.origins (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    imported boolean NOT NULL,
    date timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE tm_legal.origins OWNER TO mia;
CREATE SEQUENCE tm_legal.places
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE tm_legal.places OWNER TO mia;
CREATE TABLE tm_legal.turn (
);
ALTER TABLE tm_legal.turn OWNER TO mia;
CREATE TABLE tm_legal.units (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    origin uuid,
    key text,
    body json NOT NULL,
    claims uuid[],
    author text DEFAULT CURRENT_USER NOT NULL
);
ALTER TABLE tm_legal.units OWNER TO mia;
INSERT INTO tm_legal.log VALUES ('1795e034-ba3d-4298-a757-be1afa56185e', 1, '{00000001-b750-44eb-9e34-6469b9c3fb93}');
INSERT INTO tm_legal.log VALUES ('719d2f4e-f83b-41cc-b5e2-f6940be7746a', 2, '{00000002-b2ac-492a-9098-480e9448123e}');
INSERT INTO tm_legal.log VALUES ('cdb8b4aa-dfff-4ec1-887f-96bc3b597487', 3, '{00000002-b2ac-492a-9098-480e9448123e}');
INSERT INTO tm_legal.memory VALUES (1, 'group', '{}', true);
INSERT INTO tm_legal.origins VALUES ('c0231ea5-a9ed-44b4-b539-cb41e48aa44c', 'huts.tmx', true, '2026-12-20 04:18:53+00');
INSERT INTO tm_legal.origins VALUES ('fb773225-c54e-4c6f-8ead-be62af8e845a', 'confirmed translations', false, '2026-12-20 04:18:54+00');
INSERT INTO tm_legal.units VALUES ('00000001-b750-44eb-9e34-6469b9c3fb93', 'c0231ea5-a9ed-44b4-b539-cb41e48aa44c', NULL, '["en",{"document":"huts"},{"en":["The hut is open.",{},[]],"de":["Die Hütte ist offen.",{},[]]},[]]', NULL, 'ann');
INSERT INTO tm_legal.units VALUES ('00000002-b2ac-492a-9098-480e9448123e', 'fb773225-c54e-4c6f-8ead-be62af8e845a', 'row 1', '["en",{"created":"2026-12-20T04:18:54Z","document":"huts","changed":"2026-12-20T04:18:54Z"},{"en":["It is full.",{},[]],"de":["Sie ist voll.",{},[]]},[]]', NULL, 'bob');
SELECT pg_catalog.setval('tm_legal.places', 3, true);
ALTER TABLE ONLY tm_legal.log
    ADD CONSTRAINT log_pkey PRIMARY KEY (token);
ALTER TABLE ONLY tm_legal.log
    ADD CONSTRAINT log_place_key UNIQUE (place);
ALTER TABLE ONLY tm_legal.origins
    ADD CONSTRAINT origins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY tm_legal.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (id);
CREATE CONSTRAINT TRIGGER committed AFTER INSERT ON tm_legal.log DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION tm_legal.take_place();
CREATE TRIGGER deleted AFTER DELETE ON tm_legal.units REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION tm_legal.note_change();
CREATE TRIGGER inserted AFTER INSERT ON tm_legal.units REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION tm_legal.note_change();
CREATE TRIGGER signed BEFORE UPDATE ON tm_legal.units FOR EACH ROW EXECUTE FUNCTION tm_legal.sign();
CREATE TRIGGER truncated BEFORE TRUNCATE ON tm_legal.units FOR EACH STATEMENT EXECUTE FUNCTION tm_legal.delete_all();
CREATE TRIGGER updated AFTER UPDATE ON tm_legal.units REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION tm_legal.note_change();
GRANT USAGE ON SCHEMA tm_legal TO PUBLIC;
REVOKE ALL ON FUNCTION tm_legal.delete_all() FROM PUBLIC;
REVOKE ALL ON FUNCTION tm_legal.note_change() FROM PUBLIC;
REVOKE ALL ON FUNCTION tm_legal.sign() FROM PUBLIC;
REVOKE ALL ON FUNCTION tm_legal.take_place() FROM PUBLIC;
GRANT SELECT ON TABLE tm_legal.log TO PUBLIC;
GRANT SELECT ON TABLE tm_legal.memory TO PUBLIC;
GRANT UPDATE(directional) ON TABLE tm_legal.memory TO ann;
GRANT UPDATE(directional) ON TABLE tm_legal.memory TO bob;
GRANT SELECT ON TABLE tm_legal.origins TO PUBLIC;
GRANT INSERT ON TABLE tm_legal.origins TO ann;
GRANT INSERT ON TABLE tm_legal.origins TO bob;
GRANT SELECT ON TABLE tm_legal.turn TO PUBLIC;
GRANT INSERT,DELETE,UPDATE ON TABLE tm_legal.turn TO ann;
GRANT INSERT,DELETE,UPDATE ON TABLE tm_legal.turn TO bob;
GRANT SELECT ON TABLE tm_legal.units TO PUBLIC;
GRANT INSERT,DELETE,UPDATE ON TABLE tm_legal.units TO ann;
GRANT INSERT,DELETE,UPDATE ON TABLE tm_legal.units TO bob;
