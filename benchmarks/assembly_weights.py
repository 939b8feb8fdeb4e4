"""Fit the weights in phrases/fragments.py, and the score's in phrases/presentation.py.

Usage: python -m benchmarks.assembly_weights DATA [--rounds N]

The segments are the last of each memory in benchmarks/assembly.py, so none that is measured there is seen.
Each round adds the drafts of a new search to a pool, and raises the pool's expected chrF. Precision counts
as much as recall there, so that padding does not pay.
"""

from pathlib import Path

import numpy as np
from rapidfuzz import fuzz, process
from sacrebleu import CHRF
from scipy.optimize import minimize

from benchmarks.assembly import SETS, read_pairs
from benchmarks.common import parser
from euramis_desk.phrases.assembly import Assembly, Recipe
from euramis_desk.phrases.fragments import WEIGHTS, Features
from euramis_desk.phrases.presentation import signs_of
from euramis_desk.phrases.sentence import forms_of
from euramis_desk.phrases.tables import Tables, build_tables
from euramis_desk.phrases.wording import spaces_of, tokens_of

# Set, direction, lines to learn from, lines held out, and how many of those are translated.
TASKS = (
    ("lo_help.en-cs", 1, 31_000, 2000, 300),
    ("dgt.en-de", 1, 1300, 800, 130),
    ("dgt.en-de", -1, 1300, 800, 70),
    ("l10n_all.en-de", -1, 8000, 1000, 150),
    ("europarl2009.en-fr", 1, 4000, 200, 50),
)
LONGEST, CAUTION = 45, 0.002
METRIC = CHRF(beta=1)

Task = tuple[Tables, list[tuple[str, str]]]
Pool = dict[Features, float]


def task_of(data: Path, name: str, direction: int, known: int, held: int, wanted: int) -> Task:
    pairs = list(dict.fromkeys(pair[::direction] for pair in read_pairs(data, name)[: -SETS.get(name, 1)]))
    memory = pairs[-held - known : -held]
    sources = [source for source, _ in memory]
    fitting = [pair for pair in pairs[-held:] if 2 < len(forms_of(pair[0])) <= LONGEST]
    order = np.random.default_rng(0).permutation(len(fitting))[: 2 * wanted]
    new = [
        fitting[n]
        for n in order
        if not process.extractOne(fitting[n][0], sources, scorer=fuzz.ratio, score_cutoff=88)
    ]
    return Tables(build_tables(memory)), new[:wanted]


def search(task: Task, weights: Features, pools: list[Pool]) -> list[tuple[float, list[float]]]:
    """Add each segment's drafts to its pool. Return the best one's chrF and signs of quality."""
    tables, pairs = task
    results = []
    for (source, reference), pool in zip(pairs, pools, strict=True):
        assembly = Assembly(tables, forms_of(source), (), (), Recipe(weights=weights))
        forms = assembly.forms
        drafts = [(assembly.features(draft), draft) for draft in assembly.drafts()]
        for features, draft in drafts:
            if features not in pool:
                tokens = tokens_of(draft.fragments(), forms, assembly.example, tables.target)
                text = "".join(map(str.__add__, spaces_of(tokens, forms), (token.text for token in tokens)))
                pool[features] = METRIC.sentence_score(text, [reference]).score
        results.append((pool[drafts[0][0]], signs_of(drafts[0][0], forms)))
    return results


def improved(weights: Features, pools: list[Pool]) -> Features:
    features = np.array([one for pool in pools for one in pool])
    gains = np.array([gain for pool in pools for gain in pool.values()])
    group = np.repeat(np.arange(len(pools)), [len(pool) for pool in pools])
    edges = np.flatnonzero(np.diff(group, prepend=-1))
    sizes = np.sqrt([next(iter(pool)).tokens + 1 for pool in pools])
    shares, start = (sizes / sizes.sum())[group], np.array(weights)

    def loss(trial: np.ndarray) -> tuple[float, np.ndarray]:
        scores = features @ trial
        chances = np.exp(scores - np.maximum.reduceat(scores, edges)[group])
        chances /= np.add.reduceat(chances, edges)[group]
        expected = np.add.reduceat(chances * gains, edges)[group]
        pull = 100 * CAUTION * (2 * trial - start - np.array(WEIGHTS))
        value = 50 * CAUTION * (np.sum((trial - start) ** 2) + np.sum((trial - WEIGHTS) ** 2))
        return value - shares @ (chances * gains), pull - (shares * chances * (gains - expected)) @ features

    return Features._make(minimize(loss, start, jac=True, method="L-BFGS-B").x.round(2).tolist())


def fit(tasks: list[Task], rounds: int) -> None:
    pools: list[list[Pool]] = [[{} for _ in pairs] for _, pairs in tasks]
    weights = WEIGHTS
    for _ in range(rounds):
        results = [search(task, weights, own) for task, own in zip(tasks, pools, strict=True)]
        gains, signs = zip(*(one for result in results for one in result), strict=True)
        print(weights)
        print(
            f"chrF {np.mean(gains):.2f}:", *(f"{np.mean([gain for gain, _ in one]):.1f}" for one in results)
        )
        print("score:", np.linalg.lstsq(np.array(signs), gains)[0].round(1).tolist(), flush=True)
        weights = improved(weights, [pool for own in pools for pool in own])


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--rounds", type=int, default=6)
    options = arguments.parse_args()
    fit([task_of(options.data, *task) for task in TASKS], options.rounds)


if __name__ == "__main__":
    main()
