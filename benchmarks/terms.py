"""How the time for repeated terms grows, and how many proposals for German compounds are right.

Usage: python -m benchmarks.terms DATA [--large]
"""

import time
import zlib
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import accumulate, takewhile
from pathlib import Path

from benchmarks.common import parser
from euramis_desk.phrases.compounds import propose
from euramis_desk.phrases.repeats import Repeats

LABELS = Path(__file__).with_name("terms_labels.txt")
SIZES = (40_000, 125_000, 400_000)
PEER_WORDS = 12


def pairs_of(path: Path) -> list[tuple[str, str]]:
    lines = (line.partition("\t") for line in path.read_text(encoding="utf-8").split("\n") if line)
    return [(source, target) for source, _, target in lines]


def seconds(work: Callable[[], object], runs: int = 3) -> float:
    def once() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return min(once() for _ in range(runs))


def count_all(texts: list[str]) -> Counter[tuple[str, ...]]:
    """The peer: every n-gram in a Counter, with no stop words, tree or places."""
    rows = [text.lower().split() for text in texts]
    sizes = range(2, PEER_WORDS + 1)
    return Counter(
        tuple(row[at : at + size]) for row in rows for size in sizes for at in range(len(row) - size + 1)
    )


def growth(data: Path) -> None:
    texts = [source for source, _ in pairs_of(data / "memories" / "europarl2009.en-fr.tsv")]
    print("words\tterms\tsaved\tCPU s\tµs a word\tagainst a Counter")
    for size in SIZES:
        totals = accumulate(len(text.split()) for text in texts)
        part = texts[: sum(1 for _ in takewhile(size.__ge__, totals))]
        ours, peer = seconds(partial(Repeats, part, "en")), seconds(partial(count_all, part))
        repeats = Repeats(part, "en")
        figures = f"{repeats.saved_share:.0%}\t{ours:.2f}\t{1e6 * ours / size:.1f}\t{ours / peer:.2f}"
        print(f"{size:,}\t{len(repeats.terms):,}\t{figures}")


def checksum(source: str, target: str) -> str:
    """Labels are kept by checksum, because the words belong to the data."""
    return f"{zlib.crc32(f'{source}={target}'.casefold().encode()):08x}"


def compounds(data: Path, name: str) -> None:
    lines = (
        line.split() for line in LABELS.read_text(encoding="utf-8").splitlines() if not line.startswith("#")
    )
    labels = {code: label for label, *codes in lines for code in codes}
    pairs = [(german, english) for english, german in pairs_of(data / "memories" / f"{name}.tsv")]
    start = time.process_time()
    proposals = propose(pairs, ["de", "en"])
    spent = time.process_time() - start
    first = [each[:2] for each in proposals if each.is_compound and " " not in each.source][:100]
    verdicts = [labels.get(checksum(*pair), "unlabelled") for pair in first]
    print(f"\n{name}: {len(proposals):,} proposals from {len(pairs):,} pairs in {spent:.1f} CPU s")
    print(f"first {len(first)} compounds, model-labelled: {dict(Counter(verdicts).most_common())}")
    for pair, verdict in zip(first, verdicts, strict=True):
        if verdict != "right":
            print(verdict, checksum(*pair), *pair, sep="\t")


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--large", action="store_true", help="also propose from l10n_all.en-de")
    options = arguments.parse_args()
    growth(options.data)
    for name in ("dgt.en-de", "l10n_all.en-de")[: 1 + options.large]:
        compounds(options.data, name)


if __name__ == "__main__":
    main()
