"""A fixture that a later version has remade or opened in place would no longer stand for the release."""

from hashlib import sha256
from pathlib import Path

HERE = Path(__file__).parent
TESTS = HERE.parent
LINES = (HERE / "checksums.txt").read_text("utf-8").splitlines()
PINNED = {name: digest for digest, name in map(str.split, LINES)}


def test_no_fixture_has_changed():
    assert {name: sha256((TESTS / name).read_bytes()).hexdigest() for name in PINNED} == PINNED


def test_every_fixture_has_a_checksum():
    paths = [*HERE.glob("[0-9]*/**/[!.]*"), *TESTS.rglob("format-[0-9]*")]
    assert {path.relative_to(TESTS).as_posix() for path in paths if path.is_file()} - set(PINNED) == set()
