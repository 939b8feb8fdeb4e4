"""Long runs of the state machines in tests/machines, with random seeds.

Usage: python -m benchmarks.machines [MACHINE ...] [--minutes N | --examples N] [--seed N] [--shrink]

A failure ends the run, and prints its steps. The last seed that was printed repeats it.
"""

import argparse
import os
import random
import sys
import tempfile
import time
from itertools import count

from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from euramis_desk.folders import HOME_VARIABLE
from tests.machines.editing import DRIVEN
from tests.machines.editor import BookMachine, EditorMachine
from tests.machines.machine import Machine, run
from tests.machines.memory import MemoryMachine

MACHINES = {"editor": EditorMachine, "book": BookMachine, "memory": MemoryMachine}
EXAMPLES_PER_SEED, STEPS = 50, 50


def run_long(name: str, options: argparse.Namespace) -> None:
    done, start = Machine.done, time.monotonic()
    done.clear()
    for seed in count(options.seed):
        print(f"{name}: seed {seed}", flush=True)
        run(MACHINES[name], seed, EXAMPLES_PER_SEED, STEPS, shrink=options.shrink)
        minutes = (time.monotonic() - start) / 60
        print(f"{name}: {done['examples']:,} examples, {done['steps']:,} steps, {minutes:.1f} minutes")
        if done["examples"] >= options.examples if options.examples else minutes >= options.minutes:
            break
    for command in sorted(filter(done.get, DRIVEN)):
        print(f"{done[command]:7,} edits by {command}")


def _print_qt_message(_kind: object, _context: object, message: str) -> None:
    if not message.startswith("This plugin does not support"):  # said of every window that is offscreen
        print(message, file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("machines", nargs="*", metavar="MACHINE", help=f"any of {', '.join(MACHINES)}")
    length = parser.add_mutually_exclusive_group()
    length.add_argument("--minutes", type=float, default=10, help="at least so many for each (default: 10)")
    length.add_argument("--examples", type=int, help="at least so many for each")
    parser.add_argument("--seed", type=int, default=random.randrange(10**9), help="the first one")
    parser.add_argument("--shrink", action="store_true", help="look for the fewest steps that fail")
    options = parser.parse_args()
    if unknown := [name for name in options.machines if name not in MACHINES]:
        parser.error(f"there is no machine {', '.join(unknown)}")
    Machine.is_thorough = True
    with tempfile.TemporaryDirectory() as home:
        os.environ[HOME_VARIABLE] = home
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        qInstallMessageHandler(_print_qt_message)
        _application = QApplication(sys.argv[:1])
        for name in options.machines or MACHINES:
            run_long(name, options)


if __name__ == "__main__":
    main()
