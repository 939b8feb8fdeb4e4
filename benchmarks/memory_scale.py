"""How the costs of a memory grow from ten thousand units to a million. Needs Linux or macOS.

Usage: python -m benchmarks.memory_scale DATA

The real pairs come first. Each further unit joins the first half of one real pair to the second half of
another, which keeps the vocabulary and gives every real sentence near neighbours. Times are CPU time.
"""

import os
import random
import statistics
import tempfile
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from benchmarks.common import EURAMIS, cost_of, parser
from benchmarks.memory import SEED, Pairs, read_pairs, timed, unit
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory

SIZES = (10_000, 100_000, 1_000_000)
QUERIES, ROUNDS = 1000, 5


def grown(pairs: Pairs) -> Iterator[tuple[str, str]]:
    yield from pairs
    chance, seen = random.Random(SEED), {source for source, _ in pairs}
    while True:
        first, second = ([side.split() for side in chance.choice(pairs)] for _ in range(2))
        halves = zip(first, second, strict=True)
        source, target = (" ".join(head[: len(head) // 2] + tail[len(tail) // 2 :]) for head, tail in halves)
        if source not in seen:
            seen.add(source)
            yield source, target


def run_command(*arguments: object) -> tuple[float, float]:
    """The seconds and the peak megabytes of `euramis tm` in a process of its own."""
    cost = cost_of(*EURAMIS, "tm", *arguments, "--langs", "en,de")
    return cost.processor_seconds, cost.megabytes


def costs(path: Path, queries: list[str], new_text: str) -> dict[str, float]:
    """Milliseconds for each thing that a user waits for."""

    def first_answer(query: str) -> None:
        with open_memory(path) as memory:
            Lookup([memory], "en", "de").matches(query)

    def store_and_find(text: str) -> None:
        unit_id = memory.confirm(unit(text, "Neu"))
        assert lookup.matches(text)[0].unit_id == unit_id

    found = {"open and first answer": timed(first_answer, queries[:20])[0]}
    with open_memory(path) as memory:
        lookup = Lookup([memory], "en", "de")
        found["look-up"] = timed(lookup.matches, queries)[0]
        words = [max(query.split(), key=len) for query in queries[:20]]
        found["concordance"] = timed(lookup.concordance, words)[0]
        found["store one and find it"] = timed(store_and_find, [f"{new_text} {word}" for word in words])[0]
    return found


def main() -> None:
    pairs = read_pairs(parser(__doc__).parse_args().data)
    queries, pairs = [source for source, _ in pairs[:QUERIES]], pairs[QUERIES:]
    with tempfile.TemporaryDirectory() as name:
        folder, query = Path(name), Path(name, "query.txt")
        query.write_text(queries[0], encoding="utf-8")
        for size in SIZES:
            os.environ[CACHE_VARIABLE] = str(folder / f"cache {size}")
            path, table = folder / f"{size}.edtm", folder / "pairs.tsv"
            with table.open("w", encoding="utf-8") as file:
                file.writelines(f"{source}\t{target}\n" for source, target in islice(grown(pairs), size))
            seconds, megabytes = run_command("import", path, table)
            index = sum(shard.stat().st_size for shard in folder.glob(f"cache {size}/**/*.shard"))
            with open_memory(path) as memory:
                sizes = f"file {path.stat().st_size / 2**20:.0f} MB, index {index / 2**20:.0f} MB"
                print(
                    f"{len(memory):,} units: import {seconds:.1f} s, peak {megabytes:.0f} MB, {sizes}",
                    flush=True,
                )
        # The sizes take turns, so that a busy spell of the machine does not fall on one of them.
        rounds = {size: [] for size in SIZES}
        for size in SIZES * ROUNDS:
            os.environ[CACHE_VARIABLE] = str(folder / f"cache {size}")
            path = folder / f"{size}.edtm"
            command = 1000 * run_command("lookup", path, "--input", query)[0]
            rounds[size].append(
                {"tm lookup, one segment": command, **costs(path, queries, f"Note {time.time()}")}
            )
        for size, found in rounds.items():
            medians = (f"{task} {statistics.median(one[task] for one in found):.2f} ms" for task in found[0])
            print(f"{size:,}: {', '.join(medians)}")


if __name__ == "__main__":
    main()
