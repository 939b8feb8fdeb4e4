"""Kill the program, or copy, rename and replace its open file, and see that nothing it acknowledged is lost.

Usage: python -m benchmarks.kills [TIMES] [--only ACCIDENT] [--at-once N]

Each accident strikes at a random moment, while a process edits a project, confirms translations, imports,
indexes or adds terms. This tests the death of a process, not the loss of power.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from benchmarks.kills.accidents import ACCIDENTS, trial
from euramis_desk.processes import SPAWN


def main(times: int, only: str | None, at_once: int) -> int:
    lost = 0
    with ProcessPoolExecutor(at_once, SPAWN) as pool:
        for accident in (each for each in ACCIDENTS if only in (None, each.__name__)):
            losses = list(filter(None, pool.map(partial(trial, accident), range(times))))
            print(
                *losses,
                f"{accident.__name__}: {times - len(losses)} of {times} lost nothing",
                sep="\n",
                flush=True,
            )
            lost += len(losses)
    return bool(lost)


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("times", type=int, nargs="?", default=200, metavar="TIMES")
    arguments.add_argument("--only", choices=[accident.__name__ for accident in ACCIDENTS])
    arguments.add_argument("--at-once", type=int, default=3, metavar="N")
    sys.exit(main(**vars(arguments.parse_args())))
