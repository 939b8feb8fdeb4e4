"""Speed and recall of look-up on real sentences, against peers in the same run.

Usage: python -m benchmarks.memory DATA [--queries N]

Times are CPU time. The memory and its index are built in a temporary folder.
"""

import os
import random
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from benchmarks.common import parser
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.classes import classes_for
from euramis_desk.memory.lookup import Lookup, Profile
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.query import Query
from euramis_desk.memory.replacing import shape
from euramis_desk.text.folding import fold

SEED = 4
MARGIN = 10  # the exhaustive search scores every sentence that a plain distance puts this near the best

Pairs = Sequence[tuple[str, str]]


def read_pairs(data: Path) -> list[tuple[str, str]]:
    """Each distinct source with its first translation, shuffled. All translations pass for German."""
    pairs = {}
    for path in sorted((data / "memories").glob("*.tsv")):
        for line in path.read_text(encoding="utf-8").split("\n"):
            source, _, target = (part.strip() for part in line.partition("\t"))
            if source and target:
                pairs.setdefault(source, target)
    shuffled = list(pairs.items())
    random.Random(SEED).shuffle(shuffled)
    return shuffled


def unit(source: str, target: str, **attributes: str) -> Unit:
    return Unit({"en": Variant(source), "de": Variant(target)}, "en", attributes)


def timed(search: Callable[[str], object], queries: Sequence[str]) -> tuple[float, list]:
    """Milliseconds a query, and the answers."""
    start = time.process_time()
    answers = [search(query) for query in queries]
    return 1000 * (time.process_time() - start) / len(queries), answers


def in_turns(
    ours: Callable[[str], object], peer: Callable[[str], object], queries: Sequence[str]
) -> tuple[float, float, list]:
    """Both costs, and our answers. The peer takes every tenth query, in turns, to share any noise."""
    batches = [queries[start : start + 100] for start in range(0, len(queries), 100)]
    turns = [(*timed(ours, batch), timed(peer, batch[::10])[0]) for batch in batches]
    costs, answers, peers = zip(*turns, strict=True)
    return float(np.mean(costs)), float(np.mean(peers)), [answer for batch in answers for answer in batch]


class Scorer:
    def __init__(self, pairs: Pairs) -> None:
        self._pairs = pairs
        self.classes = classes_for("en"), classes_for("de")

    def best(self, text: str, numbers: Sequence[int], threshold: int, replace: bool = True) -> int:
        query, best = Query(text, *self.classes, replace), 0
        for number in numbers:
            if offer := query.offer(*self._pairs[number], max(threshold, best + 1)):
                best = offer.score
        return best


def exhaustive(pairs: Pairs, queries: Sequence[str], threshold: int) -> dict[bool, list[int]]:
    """Each query's best score without any index, with and without replacement.

    Every sentence is compared both folded, which bounds the score without replacement, and with its numbers
    and names masked. Those within MARGIN of the threshold, or of the best match found, get the full score.
    """
    scorer = Scorer(pairs)

    def masked(text: str) -> str:
        return shape(text, scorer.classes[0].elements(text))

    forms = [(form, [form(source) for source, _ in pairs]) for form in (fold, masked)]
    best: dict[bool, list[int]] = {True: [], False: []}
    for start in range(0, len(queries), 50):
        batch = queries[start : start + 50]
        options = {"scorer": Levenshtein.normalized_similarity, "score_cutoff": (threshold - MARGIN) / 100}
        ceilings = np.maximum(
            *(process.cdist(list(map(form, batch)), texts, **options) for form, texts in forms)
        )
        for query, row in zip(batch, ceilings, strict=True):
            near = row.nonzero()[0]
            for replace, scores in best.items():
                first = scorer.best(query, near[np.argsort(-row[near])[:5]], threshold, replace)
                scores.append(scorer.best(query, near[100 * row[near] >= first - MARGIN], threshold, replace))
    return best


class SlotKeys:
    """The paper's fuzzy key: counts of trigrams in 47 slots. The 200 nearest keys are scored."""

    def __init__(self, pairs: Pairs) -> None:
        self._keys = np.array([self._key(source) for source, _ in pairs], np.int8)
        self._scorer = Scorer(pairs)

    @staticmethod
    def _key(text: str) -> np.ndarray:
        letters = np.array([ord(char) % 32 for char in fold(text) if char.isalpha()], np.int64)
        slots = (letters[:-2] * 1681 + letters[1:-1] * 41 + letters[2:]) % 47
        return np.bincount(slots, minlength=47).clip(max=127).astype(np.int8)

    def best(self, text: str) -> int:
        distances = np.abs(self._keys - self._key(text)).sum(axis=1, dtype=np.int16)
        return self._scorer.best(text, distances.argpartition(200)[:200], 70)


def toolkit_matcher(pairs: Pairs) -> Callable[[str], object]:
    from translate.search.match import matcher
    from translate.storage.base import TranslationStore

    store = TranslationStore()
    for source, target in pairs:
        store.addsourceunit(source).target = target
    # It fails on equal scores when it is asked for more than one match.
    return matcher(store, max_candidates=1, min_similarity=70, max_length=1000).matches


def recall(found: Sequence[int], best: Sequence[int]) -> str:
    hits = [ours >= theirs for ours, theirs in zip(found, best, strict=True) if theirs]
    return f"{sum(hits)} of {len(hits)} ({sum(hits) / len(hits):.2%})"


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--queries", type=int, default=3000)
    options = arguments.parse_args()
    pairs = read_pairs(options.data)
    queries, pairs = [source for source, _ in pairs[: options.queries]], pairs[options.queries :]
    sources, few = [source for source, _ in pairs], queries[: max(100, len(queries) // 6)]
    print(f"{len(pairs):,} sentences, {len(queries):,} unseen queries", flush=True)
    best, best_at_50 = exhaustive(pairs, queries, 70), exhaustive(pairs, few, 50)

    def scan(query: str) -> object:
        """The peer, always at threshold 70."""
        return process.extract(query, sources, scorer=Levenshtein.normalized_similarity, score_cutoff=0.7)

    with tempfile.TemporaryDirectory() as folder:
        os.environ[CACHE_VARIABLE] = folder
        with open_memory(Path(folder, "all.edtm"), create=True) as memory:
            memory.add((unit(*pair) for pair in pairs), origin="benchmark")
            for profile, asked, right in (
                (Profile(), queries, best[True]),
                (Profile(replace=False), queries, best[False]),
                (Profile(threshold=50), few, best_at_50[True]),
            ):
                lookup = Lookup([memory], "en", "de", profile)
                lookup.prepare()
                cost, peer, answers = in_turns(lookup.matches, scan, asked)
                found = [matches[0].score if matches else 0 for matches in answers]
                title = f"Euramis Desk, threshold {profile.threshold}, replace={profile.replace}"
                speed = f"{cost:.2f} ms, {peer / cost:.0f} times as fast as {peer:.1f} ms"
                print(f"{title}: {speed}, {recall(found, right)}", flush=True)
    cost, found = timed(SlotKeys(pairs).best, few)
    print(f"47-slot key: {cost:.1f} ms, {recall(found, best[True][: len(few)])}", flush=True)
    cost, peer = (timed(search, queries[:50])[0] for search in (toolkit_matcher(pairs), scan))
    print(f"translate-toolkit: {cost:.1f} ms, against {peer:.1f} ms")


if __name__ == "__main__":
    main()
