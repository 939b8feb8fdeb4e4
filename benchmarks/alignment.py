"""The aligner's figures, beside those of the PyPI package galechurch.

Usage: python -m benchmarks.alignment DATA [speed] [scale] [accuracy] [memories] [short] [annex] [old]

`speed` and `scale` time whole processes, and need a Unix.
"""

import re
from itertools import accumulate, islice, pairwise
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import galechurch
import numpy as np

from benchmarks.alignment_gold import (
    SETS,
    Bead,
    Gold,
    beads_of,
    disturbed,
    excerpts,
    lines,
    read_beads,
    read_set,
    strict_f1,
    with_omission,
)
from benchmarks.common import EURAMIS, Cost, cost_of, run_parts
from euramis_desk.align.documents import align_documents
from euramis_desk.align.sentences import align_sentences
from euramis_desk.formats.documents import Document
from euramis_desk.project.cells import Cell
from euramis_desk.project.overview import DOUBTFUL_BELOW

ANNEX = 2000
EXCERPTS = 150
PEER_BLOCK = 2 * 10**8
PEER = f"""import galechurch, sys
texts = (open(name, encoding="utf-8").read().splitlines() for name in sys.argv[1:])
print(*galechurch.align(*texts, max_block_size={PEER_BLOCK}).to_pharaoh_lines(), sep="\\n")"""


def accuracy(data: Path) -> None:
    print(
        "set           strict F1  galechurch  errors in lowest 20%  marked  errors marked  confidence  right"
    )
    for name in SETS:
        documents = read_set(data, name)
        paths = [align_sentences(*gold.cells) for gold in documents]
        found = [(gold.beads, beads_of(path)) for gold, path in zip(documents, paths, strict=True)]
        peer = strict_f1((gold.beads, _peer_beads(gold)) for gold in documents)
        confidence = np.concatenate([path.confidence for path in paths])
        wrong = np.array(
            [bead not in right for gold, beads in found for right in [set(gold)] for bead in beads]
        )
        least = wrong[np.argsort(confidence, kind="stable")][: len(wrong) // 5].sum() / wrong.sum()
        marked = confidence < DOUBTFUL_BELOW
        print(
            f"{name:14}{strict_f1(found):9.3f}{peer:12.3f}{least:22.0%}{marked.mean():8.0%}"
            f"{marked[wrong].mean():15.0%}{confidence.mean():12.3f}{1 - wrong.mean():7.3f}"
        )


def _peer_beads(gold: Gold) -> list[Bead]:
    return read_beads(
        galechurch.align(gold.source, gold.target, max_block_size=PEER_BLOCK).to_pharaoh_lines()
    )


def memories(data: Path) -> None:
    print("strict F1 on three runs of 500 units from a memory, some of them joined or dropped")
    for name in ("dgt.en-de", "lo_help.en-cs", "europarl2009.en-fr"):
        units = (line.split("\t")[:2] for line in lines(data / "memories" / f"{name}.tsv"))
        pairs = [unit for unit in units if len(unit) == 2 and all(map(str.strip, unit))]
        documents = [disturbed(pairs[start : start + 500], Random(start)) for start in (0, 500, 1000)]
        score = strict_f1((gold.beads, beads_of(align_sentences(*gold.cells))) for gold in documents)
        print(f"{name:20}{score:.3f}")


def short(data: Path) -> None:
    print("excerpts of 3 to 9 links: strict F1 as they are, and with one sentence dropped")
    print("set             whole  dropped  omissions found  missed ones marked")
    for name in SETS:
        dice = Random(name)
        whole = list(islice(excerpts(read_set(data, name), dice), EXCERPTS))
        intact = strict_f1((gold.beads, beads_of(align_sentences(*gold.cells))) for gold in whole)
        results, missed = [], []
        for gold, omission in (with_omission(gold, dice) for gold in whole):
            path = align_sentences(*gold.cells)
            results.append((gold.beads, beads := beads_of(path)))
            if omission not in beads:
                side = bool(omission[1])
                link = next(number for number, bead in enumerate(beads) if omission[side][0] in bead[side])
                missed.append(path.confidence[link] < DOUBTFUL_BELOW)
        found = 1 - len(missed) / len(whole)
        print(f"{name:14}{intact:7.3f}{strict_f1(results):9.3f}{found:17.0%}{np.mean(missed or [1]):20.0%}")


def annex(data: Path) -> None:
    print(
        f"strict F1 on the rest with {ANNEX:,} foreign sentences in the target: none, at start, middle, end"
    )
    extra = {
        "en": lines(data / "alignment/baf/verne.tgt")[:ANNEX],
        "fr": lines(data / "alignment/baf/verne.src")[:ANNEX],
    }
    for name, language in (
        ("1984-hu", "en"),
        ("textberg-dev", "fr"),
        ("transread-fr", "fr"),
        ("mac-dev", "en"),
    ):
        documents = read_set(data, name)
        cases = ((0, []), (0, extra[language]), (0.5, extra[language]), (1, extra[language]))
        scores = (strict_f1((gold.beads, _beside_annex(gold, *case)) for gold in documents) for case in cases)
        print(f"{name:14}", *(f"{score:7.3f}" for score in scores))


def _beside_annex(gold: Gold, share: float, extra: list[str]) -> list[Bead]:
    """The beads in the numbers of `gold`. One that pairs a sentence of the annex cannot be right."""
    starts = [*(target[0] for _, target in gold.beads if target), len(gold.target)]
    at = starts[round(share * (len(starts) - 1))]
    numbers = [*range(at), *[-1] * len(extra), *range(at, len(gold.target))]
    path = align_sentences(*gold._replace(target=[*gold.target[:at], *extra, *gold.target[at:]]).cells)
    beads = ((source, tuple(numbers[number] for number in target)) for source, target in beads_of(path))
    return [bead for bead in beads if bead != ((), (-1,))]


def old(data: Path) -> None:
    print("old text as one unpunctuated paragraph: share of the verses or sentences with both ends right")
    for name in ("de-luther-sent", "nl-clin27-sent"):
        pairs = [
            line.split("\t") for line in lines(data / "modernization" / name / "dev.tsv") if "\t" in line
        ]
        pairs = [(words, modern) for spelled, modern in pairs if (words := re.findall(r"\w+", spelled))]
        texts = (
            [Cell(" ".join(word for words, _ in pairs for word in words))],
            [Cell(modern) for _, modern in pairs],
        )
        rows = align_documents([Document(Path(name), "und", cells) for cells in texts])
        wanted = set(pairwise(accumulate((len(words) for words, _ in pairs), initial=0)))
        found = set(pairwise(accumulate((len(row[0].text.split()) for row in rows), initial=0)))
        print(f"{name:16}{len(wanted & found) / len(wanted):.3f} of {len(wanted):,}")


def _aligning(source: Path, target: Path, output: Path) -> Cost:
    return cost_of(*EURAMIS, "align", source, target, "--segmented", "-o", output)


def speed(data: Path) -> None:
    files = data / "alignment/1984-hu/1984-hu.src", data / "alignment/1984-hu/1984-hu.tgt"
    with TemporaryDirectory() as folder:
        runs = [(_aligning(*files, Path(folder, "out.beads")), cost_of("-c", PEER, *files)) for _ in range(3)]
    ours, peer = (min(costs, key=lambda cost: cost.processor_seconds) for costs in zip(*runs, strict=True))
    print(f"1984-hu, best of three: {ours}\ngalechurch: {peer}")
    print(f"{peer.processor_seconds / ours.processor_seconds:.1f} times less processor time")


def scale(data: Path) -> None:
    pairs = [line.split("\t") for line in lines(next((data / "memories").glob("europarl2009.en-fr*")))]
    costs = []
    for size in (10_000, 100_000):
        with TemporaryDirectory() as folder:
            source, target, output = (Path(folder, name) for name in ("en.txt", "fr.txt", "out.beads"))
            for side, path in enumerate((source, target)):
                path.write_text("".join(f"{pair[side]}\n" for pair in pairs[:size]), encoding="utf-8")
            costs.append(_aligning(source, target, output))
            level = sum(len(left) == 1 and left == right for left, right in read_beads(lines(output))) / size
        print(f"{size:,} Europarl sentences: {costs[-1]}; {level:.1%} paired as in the corpus")
    print(f"{costs[1].processor_seconds / costs[0].processor_seconds:.1f} times the processor time")


if __name__ == "__main__":
    run_parts(__doc__, speed, scale, accuracy, memories, short, annex, old)
