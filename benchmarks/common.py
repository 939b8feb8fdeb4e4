"""What the benchmarks share. Each is run from the top folder, as `python -m benchmarks.NAME DATA`."""

import argparse
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

EURAMIS = ("-m", "euramis_desk.cli")

# A child's peak includes its parent's size at the start, so a small process stands in between.
_MEASURED = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
used, unit = resource.getrusage(resource.RUSAGE_CHILDREN), 2**20 if sys.platform == "darwin" else 2**10
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / unit)
"""


def parser(description: str) -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    made.add_argument("data", type=lambda name: Path(name).resolve(), metavar="DATA", help="the data folder")
    return made


def run_parts(description: str, *parts: Callable[[Path], None]) -> None:
    """Run the parts that the command line names, or all of them."""
    by_name, arguments = {part.__name__: part for part in parts}, parser(description)
    arguments.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(by_name)}")
    options = arguments.parse_args()
    if unknown := [name for name in options.parts if name not in by_name]:
        arguments.error(f"there is no part {', '.join(unknown)}")
    for name in options.parts or by_name:
        by_name[name](options.data)
        print(flush=True)


class Cost(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return (
            f"{self.seconds:.2f} s, {self.processor_seconds:.2f} s of processor time, {self.megabytes:.0f} MB"
        )


def cost_of(*arguments: object) -> Cost:
    """What a Python process with these arguments takes. Not on Windows."""
    command = [sys.executable, "-c", _MEASURED, sys.executable, *map(str, arguments)]
    return Cost(*map(float, subprocess.check_output(command).split()))
