"""How much `convert --salvage` rescues of a memory and a project, beside the sqlite3 shell's `.recover`.

Only units and cells that are exactly as in the sound file count. For `.recover`, they count wherever they are
in its output, also in `lost_and_found`, though Euramis Desk could not open that file.
"""

import random
import shutil
import sqlite3
import subprocess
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
        can_recover = bool(shutil.which("sqlite3")) and held <= _recovered(sound)
        if not can_recover:
            print("There is no sqlite3 shell whose .recover works: it needs SQLITE_ENABLE_DBPAGE_VTAB.")
        print(f"{'Damage':24}{'false':>6}{'--salvage, least':>18}{'.recover, least':>18}")
        for name, contents in _damages(sound.read_bytes()):
            ours, theirs, false = [], [], 0
            for content in contents:
                damaged.write_bytes(content)
                salvage(damaged, rescued)
                found = _lines(rescued, query)
                ours.append(len(found & held) / len(held))
                false += len(found - held)
                if can_recover:
                    theirs.append(len(_recovered(damaged) & held) / len(held))
                rescued.unlink()
            print(f"{name:24}{false:6}{_shares(ours):>18}{_shares(theirs):>18}")


def _shares(shares: list[float]) -> str:
    return f"{mean(shares):.1%}, {min(shares):.1%}" if shares else "not measured"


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


def _recovered(path: Path) -> set[str]:
    """Every line of every text that `.recover` finds in a copy of the file."""
    with TemporaryDirectory() as folder:
        copy, result = shutil.copy(path, folder), Path(folder, "result")
        script = subprocess.run(["sqlite3", copy, ".recover"], capture_output=True).stdout
        subprocess.run(["sqlite3", result], input=script, capture_output=True)
        with closing(sqlite3.connect(result)) as connection:
            connection.text_factory = lambda text: text.decode(errors="replace")
            tables = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
            rows = (row for (name,) in tables for row in connection.execute(f'SELECT * FROM "{name}"'))
            return {
                line for row in rows for text in row if isinstance(text, str) for line in text.split("\n")
            }


if __name__ == "__main__":
    run_parts(__doc__, memory, project)
