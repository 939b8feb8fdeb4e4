"""Quality, speed and room of assembled suggestions.

Usage: python -m benchmarks.assembly DATA [--sets NAME...] [--methods]

The end of each set is translated with all that comes before it as the memory. Segments with a match of 75
or more count apart. The peer is the best fuzzy match from 50, or else the copied source. Times are CPU time.
"""

import os
import resource
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np
from sacrebleu import CHRF

from benchmarks.common import parser
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup, Match, Profile
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.assembly import Recipe
from euramis_desk.phrases.sentence import forms_of, is_word
from euramis_desk.phrases.suggestion import COMBINATIONS, Suggestion
from euramis_desk.translate.assembling import Assembler

# How many lines at the end are translated. For dgt they are its last four documents.
SETS = {"lo_help.en-cs": 1000, "dgt.en-de": 559, "l10n_all.en-de": 1000}
GOOD_MATCH, LEAST_MATCH = 75, 50

Pairs = Sequence[tuple[str, str]]


class Case(NamedTuple):
    source: str
    reference: str
    matches: list[Match]

    @property
    def score(self) -> int:
        return self.matches[0].score if self.matches else 0

    @property
    def peer(self) -> str:
        return self.matches[0].target if self.matches else self.source


def read_pairs(data: Path, name: str) -> list[tuple[str, str]]:
    lines = (data / "memories" / f"{name}.tsv").read_text(encoding="utf-8").rstrip("\n").split("\n")
    return [(source, target) for source, _, target in (line.partition("\t") for line in lines)]


@contextmanager
def memory_of(pairs: Pairs, languages: Sequence[str]) -> Iterator[Memory]:
    with tempfile.TemporaryDirectory() as folder:
        os.environ[CACHE_VARIABLE] = folder
        with open_memory(Path(folder, "memory.edtm"), create=True) as memory:
            units = (
                Unit(dict(zip(languages, map(Variant, pair), strict=True)), languages[0]) for pair in pairs
            )
            memory.add(units, origin="benchmark")
            yield memory


def cases_of(lookup: Lookup, pairs: Pairs) -> tuple[list[Case], list[Case]]:
    """The segments without a good match, and those with a good one that is not exact."""
    cases = [Case(source, target, lookup.matches(source)) for source, target in pairs]
    return [one for one in cases if one.score < GOOD_MATCH], [
        one for one in cases if GOOD_MATCH <= one.score < 100
    ]


def chrf(texts: Sequence[str], cases: Sequence[Case]) -> float:
    return CHRF().corpus_score(texts, [[case.reference for case in cases]]).score


def count_words(text: str) -> int:
    return sum(map(is_word, forms_of(text)))


def measure(
    label: str, assembler: Assembler, cases: Sequence[Case], recipe: Recipe
) -> list[Suggestion | None]:
    """Where there is no suggestion, the peer's text counts, and no word is covered."""
    suggestions, times = [], []
    for case in cases:
        start = time.process_time()
        suggestions.append(assembler.suggest(case.source, case.matches, recipe=recipe))
        times.append(1000 * (time.process_time() - start))
    score = chrf(
        [one.target if one else case.peer for one, case in zip(suggestions, cases, strict=True)], cases
    )
    pieces = [piece for one in suggestions if one for piece in one.pieces if piece.is_translated]
    sizes = np.array([count_words(piece.source) for piece in pieces]) / sum(
        count_words(one.source) for one in cases
    )
    longer = sum(size for size, piece in zip(sizes, pieces, strict=True) if count_words(piece.source) > 1)
    print(
        f"  {label:30} chrF {score:5.1f} ({score - chrf([case.peer for case in cases], cases):+5.1f})"
        f"  covered {sizes.sum():4.0%}, by pieces of several words {longer:4.0%}"
        f"  ms: mean {np.mean(times):3.0f}, 95th percentile {np.percentile(times, 95):3.0f}"
    )
    return suggestions


def report_details(suggestions: Sequence[Suggestion | None], cases: Sequence[Case]) -> None:
    made = [(one, case) for one, case in zip(suggestions, cases, strict=True) if one]
    words = Counter[str]()
    for piece in (piece for one, _ in made for piece in one.pieces):
        words[piece.method] += count_words(piece.source)
    shares = (f"{method} {count / words.total():.1%}" for method, count in (+words).most_common())
    print("  words:", ", ".join(shares))
    texts, matched = zip(*((one.target, case) for one, case in made if case.matches), strict=True)
    peer = chrf([case.peer for case in matched], matched)
    print(f"  {len(matched)} with a match: chrF {chrf(texts, matched):.1f}, the match {peer:.1f}")
    real = [CHRF().sentence_score(one.target, [case.reference]).score for one, case in made]
    scores = [one.score for one, _ in made]
    correlation = np.corrcoef(scores, real)[0, 1]
    print(f"  mean score {np.mean(scores):.0f}, mean chrF {np.mean(real):.0f}, r = {correlation:.2f}")


def prepare(assembler: Assembler) -> None:
    """The peak is the highest so far, and is right on Linux only."""
    start = sum(os.times()[:4])
    assembler.prepare()
    seconds, size = sum(os.times()[:4]) - start, assembler.stored.path.stat().st_size / 2**20
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"  built in {seconds:.0f} s; peak {peak:.0f} MB; {size:.0f} MB on disk")


def run(data: Path, name: str, each_method: bool) -> None:
    pairs, languages = read_pairs(data, name), name.partition(".")[2].split("-")
    print(f"{name}: {len(pairs) - SETS[name]:,} pairs in the memory")
    with memory_of(pairs[: -SETS[name]], languages) as memory:
        assembler = Assembler([memory], *languages)
        prepare(assembler)
        cases, close = cases_of(
            Lookup([memory], *languages, Profile(threshold=LEAST_MATCH)), pairs[-SETS[name] :]
        )
        peer = chrf([case.peer for case in cases], cases)
        print(f"  {len(cases)} of {SETS[name]} segments; the peer has chrF {peer:.1f}")
        report_details(measure("all methods", assembler, cases, Recipe()), cases)
        measure(f"{len(close)} with a match of 75 to 99", assembler, close, Recipe())
        if each_method:
            measure("single subsegments", assembler, cases, Recipe(()))
            for method in sorted(COMBINATIONS):
                measure(f"only {method}", assembler, cases, Recipe([method]))


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--sets", nargs="+", choices=SETS, default=list(SETS))
    arguments.add_argument("--methods", action="store_true", help="measure each method alone too")
    options = arguments.parse_args()
    for name in options.sets:
        run(options.data, name, options.methods)


if __name__ == "__main__":
    main()
