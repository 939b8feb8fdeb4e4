import pytest

from euramis_desk.errors import DeskError
from euramis_desk.memory.server.address import Address, is_url, split


@pytest.mark.parametrize(
    ("url", "clean", "password"),
    [
        ("postgres://ann@db/tm#legal", "postgresql://ann@db/tm#legal", None),
        ("postgresql://ann:s%40x@db:5433/tm", "postgresql://ann@db:5433/tm", "s@x"),
        ("postgresql://ann:p@s/s#w?d@db/tm#ann@corp", "postgresql://ann@db/tm#ann@corp", "p@s/s#w?d"),
        ("postgresql://ann:12/34@db/tm", "postgresql://ann@db/tm", "12/34"),
        ("postgresql://db:5433/tm#ann@corp", "postgresql://db:5433/tm#ann@corp", None),
        ("postgresql://ann@db:5433/tm#ann@corp", "postgresql://ann@db:5433/tm#ann@corp", None),
        ("postgresql://ann@[::1]:5433/tm", "postgresql://ann@[::1]:5433/tm", None),
        ("postgresql://ann:@/tm?host=/run/pg", "postgresql://ann@/tm?host=/run/pg", None),
        (
            "postgresql://db/tm?password=a%20b&sslmode=require#Recht%20DE",
            "postgresql://db/tm?sslmode=require#Recht DE",
            "a b",
        ),
    ],
)
def test_the_password_is_no_part_of_an_address(url, clean, password):
    address, secrets = split(url)
    assert (str(address), secrets.get("password")) == (clean, password)
    assert Address.parse(clean) == address


def test_addresses_of_one_memory_share_a_copy(monkeypatch):
    monkeypatch.setenv("PGUSER", "ann")
    same = ("postgresql://ann@db/tm", "postgresql://db/tm?sslmode=require#ann", "postgres:///tm?host=db")
    others = ("postgresql://bob@db/tm#ann", "postgresql://db/tm#bob", "postgresql://db:5433/tm")
    assert len({Address.parse(url).identity for url in same}) == 1
    assert len({Address.parse(url).identity for url in (*same, *others)}) == 4


@pytest.mark.parametrize("name", ["a/b", 'say "no"', "100%25", "x" * 61, "ü" * 31, ".."])
def test_unfit_names_are_refused(name):
    with pytest.raises(DeskError, match="cannot hold a memory"):
        Address.parse(f"postgresql://ann@db/tm#{name}")


def test_only_postgresql_urls_are_addresses():
    assert [is_url(one) for one in ("PostgreSQL://db", "postgresql.edtm", "https://db")] == [
        True,
        False,
        False,
    ]
