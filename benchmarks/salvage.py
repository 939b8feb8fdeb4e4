"""How much `convert --salvage` rescues of a memory and a project.

Only units and cells that are exactly as in the sound file count.
"""

import random
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from benchmarks.common import run_parts
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.open import open_memory
from euramis_desk.salvage import salvage

PAGE, ZEROED_PAGES = 4096, 40


def memory(data: Path) -> None:
    """5,000 units."""

    def make(path: Path) -> None:
        with open_memory(path, create=True) as made:
            made.add(_units(data, 5000), origin="europarl")

    _compare(".edtm", make, "SELECT body FROM units")


def project(data: Path) -> None:
    """3,000 rows."""
    _compare(
        ".edesk", lambda path: write_units(path, _units(data, 3000)), "SELECT json_lines FROM chunk_text"
    )


def _units(data: Path, count: int) -> list[Unit]:
    units = read_units(data / "memories" / "europarl2009.en-fr.tsv", ["en", "fr"])
    distinct = {unit.variants["en"].text: unit for unit in islice(units, 2 * count)}
    return list(distinct.values())[:count]


def _compare(suffix: str, make: Callable[[Path], object], query: str) -> None:
    with TemporaryDirectory() as folder:
        sound, damaged, rescued = (Path(folder, name + suffix) for name in ("sound", "damaged", "rescued"))
        make(sound)
        held = _lines(sound, query)
        print(f"{suffix}: {len(held):,} different units or cells in {sound.stat().st_size // 1024:,} kB")
        print(f"{'Damage':24}{'false':>6}{'mean':>8}{'least':>8}")
        for name, contents in _damages(sound.read_bytes()):
            shares, false = [], 0
            for content in contents:
                damaged.write_bytes(content)
                salvage(damaged, rescued)
                found = _lines(rescued, query)
                shares.append(len(found & held) / len(held))
                false += len(found - held)
                rescued.unlink()
            print(f"{name:24}{false:6}{mean(shares):8.1%}{min(shares):8.1%}")


def _damages(content: bytes) -> Iterator[tuple[str, list[bytes]]]:
    def zeroed(page: int) -> bytes:
        return content[: page * PAGE] + bytes(PAGE) + content[(page + 1) * PAGE :]

    yield "8 kB cut off", [content[:-8192]]
    yield "10% cut off", [content[: len(content) * 9 // 10]]
    yield "50% cut off", [content[: len(content) // 2]]
    yield "first page zeroed", [zeroed(0)]
    pages = random.Random(1).sample(range(1, len(content) // PAGE), ZEROED_PAGES)
    yield f"a page zeroed, {ZEROED_PAGES} times", list(map(zeroed, pages))


def _lines(path: Path, query: str) -> set[str]:
    """The stored units, or the stored cells that have text."""
    with closing(sqlite3.connect(path)) as connection:
        lines = (line for (text,) in connection.execute(query) for line in text.split("\n"))
        return {line for line in lines if line.startswith(("[", '{"text"'))}


if __name__ == "__main__":
    run_parts(__doc__, memory, project)
