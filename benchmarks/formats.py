"""Reading speed and memory against peers, and how often a code page is told right.

Usage: python -m benchmarks.formats DATA [--units 200000]
"""

import csv
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from charset_normalizer import from_bytes

from benchmarks.common import parser
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.formats.units import Unit
from euramis_desk.text.decoding import clean
from euramis_desk.text.encoding import read_text

OURS = "from euramis_desk.formats.registry import read_units; units = read_units(path, ['en', 'fr'])"
READERS = {
    ("tmx", "Euramis Desk"): OURS,
    ("tmx", "translate-toolkit"): "from translate.storage.tmx import tmxfile;"
    " units = ((unit.source, unit.target) for unit in tmxfile.parsefile(str(path)).units)",
    ("tsv", "Euramis Desk"): OURS,
    ("tsv", "bare csv.reader"): "import csv;"
    f" units = csv.reader(path.open(encoding='utf-8'), delimiter='\\t', quoting={csv.QUOTE_NONE})",
}
REPORT = (
    "print(sum(1 for _ in units), time.process_time(),"
    " pathlib.Path('/proc/self/status').read_text().split('VmHWM:')[1].split()[0])"
)
PAGES = {
    "cp1252": "en de fr es it nl pt sv da fi",
    "cp850": "de fr es it pt sv da",
    "mac_roman": "de fr es",
    "cp1250": "pl cs sk hu sl hr",
    "cp852": "pl cs hu",
    "iso8859_2": "pl cs hu",
    "cp1251": "bg",
    "cp866": "bg",
    "cp1253": "el",
    "cp1257": "lt lv et",
}


def cost(code: str, path: Path) -> tuple[int, float, float]:
    """The units read, and the CPU seconds and peak megabytes of a process of its own. Needs Linux."""
    script = f"import sys, pathlib, time; path = pathlib.Path(sys.argv[1]); {code}; {REPORT}"
    output = subprocess.check_output([sys.executable, "-c", script, path]).split()
    return int(output[0]), float(output[1]), int(output[2]) / 1024


def speed(data: Path, folder: Path, size: int) -> None:
    def repeated() -> Iterator[Unit]:
        while True:
            yield from read_units(data / "memories" / "europarl2009.en-fr.tsv", ["en", "fr"])

    for suffix in ("tmx", "tsv"):
        write_units(folder / f"units.{suffix}", islice(repeated(), size), ["en", "fr"])
    for (suffix, reader), code in READERS.items():
        count, seconds, megabytes = cost(code, folder / f"units.{suffix}")
        print(f"{suffix} {reader:18} {count:>9,} units {seconds:6.1f} s {megabytes:6.0f} MB")


def samples(data: Path, sentences: int) -> Iterator[tuple[bytes, str]]:
    texts = defaultdict(list)
    for unit in read_units(data / "formats" / "tmx" / "euramis_22019D0391.tmx"):
        for code, variant in unit.variants.items():
            texts[code[:2]].append(variant.text)
    for page, languages in PAGES.items():
        for lines in map(texts.__getitem__, languages.split()):
            for start in range(0, len(lines), sentences):
                sample = "\n".join(lines[start : start + sentences]).encode(page, "ignore")
                if not sample.isascii():
                    yield sample, sample.decode(page)


def code_pages(data: Path, folder: Path) -> None:
    for sentences in (1, 25):
        ours = theirs = total = 0
        for sample, text in samples(data, sentences):
            (folder / "sample.txt").write_bytes(sample)
            ours += read_text(folder / "sample.txt") == clean(text)
            theirs += str(from_bytes(sample).best()) == text
            total += 1
        print(f"code pages, {sentences} to a file: {ours} of {total} right; charset-normalizer {theirs}")


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--units", type=int, default=200_000)
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        speed(options.data, Path(folder), options.units)
        code_pages(options.data, Path(folder))


if __name__ == "__main__":
    main()
