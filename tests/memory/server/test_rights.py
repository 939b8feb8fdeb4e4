"""Rights are PostgreSQL's, so they hold in psql too."""

import pytest
from psycopg import errors

from euramis_desk.errors import InputError, StorageError
from euramis_desk.memory import transfer
from euramis_desk.memory.browsing import ALL
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import open_catalog
from euramis_desk.memory.server.levels import Level
from euramis_desk.memory.server.trouble import Missing, Refused, Unreachable

WRITES = (
    "INSERT INTO tm_{}.units (body) VALUES ('[]')",
    "UPDATE tm_{}.units SET body = '[]'",
    "DELETE FROM tm_{}.units",
    "TRUNCATE tm_{}.units",
    "INSERT INTO tm_{}.origins (name, imported) VALUES ('mine', true)",
    "UPDATE tm_{}.memory SET directional = false",
    "DELETE FROM tm_{}.log",
    "DROP SCHEMA tm_{} CASCADE",
)


@pytest.mark.parametrize(
    ("owner", "name", "reason"), [("ann", "ann", "personal"), ("mia", "legal", "mia, can grant")]
)
def test_a_user_without_the_right_cannot_write(team, unit, offers, owner, name, reason):
    team.share(writers=["ann"])
    team.open(owner, name).add([unit("One day", "Ein Tag")], origin="first")
    bob, psql = team.open("bob", name), team.psql("bob")
    for attempt in (
        lambda: bob.confirm(unit("Two", "Zwei")),
        lambda: bob.add([unit("Two", "Zwei")], origin="second"),
        lambda: bob.set_text(1, "de", "Eines Tages"),
        lambda: bob.delete(1),
        lambda: bob.set_directional(False),
    ):
        with pytest.raises(Refused, match=reason):
            attempt()
    for statement in WRITES:
        with pytest.raises(errors.InsufficientPrivilege):
            psql.execute(statement.format(name))
    assert psql.execute(f"SELECT count(*) FROM tm_{name}.units").fetchall() == [(1,)]
    assert (offers(bob, "One day"), bob.writable) == ([(100, "exact", "Ein Tag")], False)


def test_a_manager_harvests_and_grants(team, unit, synchronized):
    team.open("ann").add([unit("One", "Eins")], origin="first")
    with team.catalog() as catalog:
        catalog.create("law", Level.REFERENCE)
        assert transfer.harvest(team.open("mia", "ann"), team.open("mia", "law"), [ALL]) == (1, 0, 0)
        bob = team.open("bob", "law")
        catalog.allow("law", "bob", writing=True)
        bob.set_text(1, "de", "Eine")
        assert (synchronized(bob), bob.writable, catalog.writers("law")) == (["Eine"], True, ["bob"])
        catalog.allow("law", "bob", writing=False)
    with pytest.raises(Refused):
        bob.delete(1)


def test_a_grant_to_a_role_holds_for_its_members(team, unit):
    role = f"german_{team.database}"
    team.psql("admin").execute(f"CREATE ROLE {role} ROLE bob")
    team.share(writers=[role])
    assert team.open("bob", "legal").add([unit("One", "Eins")], origin="first").added == 1
    assert not team.open("ann", "legal").writable


def test_only_managers_manage(team, unit):
    team.share()
    with team.catalog() as catalog:
        catalog.create("german", Level.VIRTUAL, members=["ann"])
        with pytest.raises(Refused, match="kept for the personal memory"):
            catalog.create("admin", Level.GROUP)
        with pytest.raises(StorageError, match="exists already"):
            catalog.create("legal", Level.GROUP)
        for member in ("nobody", "german"):
            with pytest.raises(InputError, match="cannot be a member"):
                catalog.set_members("german", [member])
    with team.catalog("ann") as catalog:
        for attempt, reason in (
            (lambda: catalog.allow("legal", "bob", writing=False), "only its manager, mia"),
            (lambda: catalog.set_members("german", []), "only its manager, mia"),
            (lambda: catalog.drop("bob"), "only its manager, bob"),
            (lambda: catalog.allow("ann", "bob", writing=True), "personal memory"),
            (lambda: catalog.provide("mine"), "may not create memories"),
            (lambda: catalog.add_user("bob", manager=True), "owner of the database"),
        ):
            with pytest.raises(Refused, match=reason):
                attempt()
    with pytest.raises(Refused, match="virtual"):
        team.open("mia", "german").confirm(unit("One", "Eins"))


def test_a_user_who_was_not_added_cannot_read(team):
    team.psql("admin").execute(f"CREATE ROLE guest_{team.database} LOGIN")
    with pytest.raises(Unreachable, match="permission denied for database"):
        team.open(f"guest_{team.database}", "ann")


def test_an_administrator_need_not_be_a_superuser(team, unit):
    boss, newcomer, database = (f"{name}_{team.database}" for name in ("boss", "newcomer", "own"))
    team.psql("admin").execute(f"CREATE ROLE {boss} LOGIN CREATEDB CREATEROLE")
    with open_catalog(Address.parse(team.server.url(boss, database)), create=True) as catalog:
        catalog.close_to_strangers()
        catalog.add_user(newcomer)
        catalog.create("legal", Level.GROUP, manager=newcomer)
        catalog.add_user(f"second_{team.database}")
        facts = [(one.level, one.manager, one.may_write) for one in map(catalog.describe, catalog.names())]
    assert facts[:2] == [("group", newcomer, False), ("personal", newcomer, False)]
    with open_catalog(Address.parse(team.server.url(f"second_{team.database}", database))) as catalog:
        assert catalog.names()[:2] == ["legal", newcomer]


def test_an_administrator_is_told_of_a_memory_that_is_out_of_reach(team, euramis):
    boss, newcomer = f"boss_{team.database}", f"newcomer_{team.database}"
    team.psql("admin").execute(f"CREATE ROLE {boss} LOGIN CREATEROLE; GRANT ann, bob, mia TO {boss}")
    team.psql("admin").execute(f"ALTER DATABASE {team.database} OWNER TO {boss}")
    team.psql("admin").execute(f"ALTER SCHEMA euramis_desk_users OWNER TO {boss}")
    with team.catalog("admin") as catalog:
        catalog.create("law", Level.REFERENCE)
    status, _, warnings = euramis("team", "add-user", team.url(boss), newcomer)
    assert (status, warnings.count("\n"), "the readers of law are not up to date" in warnings) == (0, 1, True)
    for extra_names in ([], ["law"]):
        with team.catalog(newcomer) as catalog:
            assert catalog.names() == ["ann", "bob", *extra_names, "mia", newcomer]
        assert euramis("team", "setup", team.url("admin")).status == 0


def test_a_user_who_is_removed_is_cut_off_at_once(team, ann, euramis):
    psql = team.psql("ann")
    assert euramis("team", "remove-user", team.url("admin"), "ann")[::2] == (0, "")
    for statement in ("TABLE tm_legal.units", "DELETE FROM tm_legal.units"):
        with pytest.raises(errors.InsufficientPrivilege):
            psql.execute(statement)
    assert "has no user ann" in euramis("team", "remove-user", team.url("admin"), "ann").err
    assert len(team.open("bob", "ann")) == 0


def test_a_missing_memory_is_named(team):
    with pytest.raises(Missing, match="no memory 'lgeal'; it has ann, bob, mia"):
        team.open("ann", "lgeal")
