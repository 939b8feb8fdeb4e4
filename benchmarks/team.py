"""Shared memories on a private PostgreSQL: many clients across a crash, delay, and costs against a file.

Usage: python -m benchmarks.team DATA [--units N] [--clients N]

Times are wall time, since the server's work counts too. The server writes through to the disk.
"""

import multiprocessing
import os
import statistics
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from multiprocessing.queues import Queue
from multiprocessing.synchronize import Barrier
from pathlib import Path

from benchmarks.common import parser
from benchmarks.memory import Pairs, read_pairs, unit
from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import open_catalog
from tests.local_server import ADMIN, LocalServer

DATABASE = "team"
ROUNDS, QUERIES, DELAYS = 3, 1000, 30
CONFIRMATIONS, PAUSE = 100, 0.25  # of each client
PATIENCE = 300  # seconds


def seconds(work: Callable[..., object], *arguments: object, **options: object) -> float:
    start = time.perf_counter()
    work(*arguments, **options)
    return time.perf_counter() - start


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.05)


def on_computer(home: Path, url: str, *, create: bool = False) -> Memory:
    os.environ[HOME_VARIABLE] = str(home)
    return open_memory(url, create=create)


def costs(server: LocalServer, folder: Path, pairs: Pairs, queries: list[str]) -> None:
    """The file and the server take turns, so that they share any noise."""
    units, times = [unit(*pair) for pair in pairs], []
    for number in range(ROUNDS):
        locations = str(folder / f"{number}.edtm"), server.url(ADMIN, DATABASE, f"bulk{number}")
        turn = []
        for location in locations:
            with on_computer(folder / "importer", location, create=True) as memory:
                turn.append(seconds(memory.add, units, origin="benchmark"))
        times.append(turn)
    file, shared = map(statistics.median, zip(*times, strict=True))
    ratios = ", ".join(f"{ours / peer:.2f}" for peer, ours in times)
    print(f"import of {len(units):,} units: file {file:.1f} s, shared {shared:.1f} s; ratios {ratios}")
    first = seconds(lambda: on_computer(folder / "reader", locations[1]).close())
    again = seconds(lambda: on_computer(folder / "reader", locations[1]).close())
    print(f"a colleague's first copy: {first:.1f} s; opening it again: {1000 * again:.0f} ms", flush=True)
    with open_memory(locations[0]) as alone, open_memory(locations[1]) as together:
        look_up_costs([Lookup([memory], "en", "de") for memory in (alone, together)], queries)


def look_up_costs(lookups: list[Lookup], queries: list[str]) -> None:
    answers = [
        [[(m.score, m.target) for m in lookup.matches(text)] for text in queries] for lookup in lookups
    ]
    totals = [0.0, 0.0]
    for start in list(range(0, len(queries), 50)) * ROUNDS:
        for side, lookup in enumerate(lookups):
            totals[side] += seconds(list, map(lookup.matches, queries[start : start + 50]))
    file, shared = (1000 * total / ROUNDS / len(queries) for total in totals)
    agreement = "the same" if answers[0] == answers[1] else "DIFFERENT"
    print(
        f"look-up: file {file:.2f} ms, shared {shared:.2f} ms; ratio {shared / file:.2f}; {agreement} answers"
    )


def delay(server: LocalServer, folder: Path, pairs: Pairs) -> None:
    """From one user's confirming to a colleague's finding it, in the large memory."""
    url = server.url(ADMIN, DATABASE, f"bulk{ROUNDS - 1}")
    with on_computer(folder / "importer", url) as writer, on_computer(folder / "reader", url) as reader:
        lookup, delays = Lookup([reader], "en", "de"), []
        lookup.prepare()

        def send(source: str, target: str) -> None:
            writer.confirm(unit(source, target), key=source)
            wait_until(lambda: target in [match.stored_target for match in lookup.matches(source)])

        for number, pair in enumerate(pairs):
            time.sleep(number / len(pairs))  # at all phases of the colleague's polling
            delays.append(seconds(send, *pair))
    print(f"a colleague's unit is found after {statistics.median(delays):.2f} s, at most {max(delays):.2f} s")


def client(home: Path, url: str, pairs: Pairs, together: Barrier, results: Queue) -> None:
    """Confirm each pair, some of them twice to correct them, and look each up."""
    with on_computer(home, url) as memory:
        lookup, unfound, offline = Lookup([memory], "en", "de"), 0, 0
        together.wait(PATIENCE)
        for number, (source, target) in enumerate(pairs):
            if number % 5 == 0:
                memory.confirm(unit(source, "a first draft"), key=source)
            time.sleep(PAUSE)
            memory.confirm(unit(source, target), key=source)
            unfound += target not in [match.stored_target for match in lookup.matches(source)]
            offline += memory.store.status().state != "connected"
        wait_until(lambda: not memory.store.status().waiting)
        together.wait(PATIENCE)
        memory.store.line.synchronize()
        results.put((unfound, offline, memory.store.status().clashes, contents(memory)))


def contents(memory: Memory) -> Counter[tuple[str, ...]]:
    return Counter(tuple(variant.text for variant in one.variants.values()) for one in memory.units())


def crowd(server: LocalServer, folder: Path, pairs: Pairs, clients: int) -> bool:
    users = [f"user{number}" for number in range(clients)]
    with open_catalog(Address.parse(server.url(ADMIN, DATABASE))) as catalog:
        catalog.provide("crowd")
        for user in users:
            catalog.add_user(user)
        catalog.allow("crowd", *users, writing=True)
    context = multiprocessing.get_context("spawn")
    together, results = context.Barrier(clients + 1), context.Queue()
    for number, user in enumerate(users):
        task = (folder / user, server.url(user, DATABASE, "crowd"), pairs[number::clients], together, results)
        context.Process(target=client, args=task, daemon=True).start()
    together.wait(PATIENCE)
    for mode in ("immediate", "fast"):  # a crash, and then an orderly restart
        time.sleep(CONFIRMATIONS * PAUSE / 4)
        server.stop(mode)
        time.sleep(2)
        server.start()
    together.wait(PATIENCE)
    unfound, offline, clashes, copies = zip(*(results.get(timeout=PATIENCE) for _ in users), strict=True)
    with on_computer(folder / "auditor", server.url(ADMIN, DATABASE, "crowd")) as memory:
        stored, wanted = contents(memory), Counter(pairs)
    faults = {
        "lost": (wanted - stored).total(),
        "duplicated or stale": (stored - wanted).total(),
        "copies that differ": sum(copy != stored for copy in copies),
        "own units not found": sum(unfound),
        "conflicts": sum(clashes),
    }
    print(f"{clients} clients confirmed {len(pairs):,} units, {sum(offline)} while the server was away")
    print(", ".join(f"{fault}: {count}" for fault, count in faults.items()))
    return not any(faults.values())


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("--units", type=int, default=100_000)
    arguments.add_argument("--clients", type=int, default=20)
    options = arguments.parse_args()
    pairs = read_pairs(options.data)
    stock, unseen = pairs[: options.units], [pair for pair in pairs[options.units :] if len(pair[0]) > 30]
    with tempfile.TemporaryDirectory() as name, LocalServer(durable=True) as server:
        costs(server, Path(name), stock, [source for source, _ in pairs[-QUERIES:]])
        delay(server, Path(name), unseen[:DELAYS])
        return not crowd(server, Path(name), unseen[: options.clients * CONFIRMATIONS], options.clients)


if __name__ == "__main__":
    sys.exit(main())
