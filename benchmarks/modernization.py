"""Accuracy, calibration and speed of the modernizer.

Usage: python -m benchmarks.modernization DATA [speed] [accuracy] [sentences]
"""

import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import exp, log, log2
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from benchmarks.common import EURAMIS, Cost, cost_of, run_parts
from euramis_desk.modernize.couples import couple_sentences
from euramis_desk.modernize.experience import Counts, Couple, Sentence
from euramis_desk.modernize.lessons import read_lessons, read_word_pairs
from euramis_desk.modernize.model import Model
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernize_cells, transcription_rows
from euramis_desk.modernize.training import Lessons, train
from euramis_desk.project.cells import Cell

PROFILES = {
    "de-anselm": "de-enhg",
    "de-ridges": "de-enhg",
    "nl-clin27": "nl-middle",
    "hu-hgds": "generic",
    "sl-bohoric": "generic",
}
BOOK = 40_000


def report(label: str, modernizer: str | Model, gold: Path) -> None:
    """Run the command with a profile or a model, and have the scorer that comes with the data judge it."""
    scorer = gold.parents[3] / "tools" / "score_modernization.py"
    with tempfile.TemporaryDirectory() as folder:
        model, guesses = Path(folder, "model.edmodel"), Path(folder, "guesses.tsv")
        if isinstance(modernizer, Model):
            modernizer.save(model)
        choice = ["--model", model] if model.exists() else ["--profile", modernizer]
        command = ["-m", "euramis_desk.cli", "modernize", gold, "--tokens", "-o", guesses, *choice]
        subprocess.check_call([sys.executable, *command])
        figures = subprocess.check_output([sys.executable, scorer, gold, guesses], text=True)
    print(f"{gold.parent.name:11} {label:14} {figures}", end="", flush=True)


def opening(sentences: Sequence[Sentence], size: int) -> Iterator[Sentence]:
    for sentence in sentences:
        if size > 0:
            yield sentence[:size]
        size -= len(sentence)


def accuracy(data: Path) -> None:
    folder = data / "modernization"
    report("untrained", "de-enhg", folder / "de-luther" / "dev.tsv")
    for name, profile in PROFILES.items():
        sentences, gold = read_word_pairs(folder / name / "train.tsv"), folder / name / "dev.tsv"
        if profile != "generic":
            report("untrained", profile, gold)
        if profile == "de-enhg":
            report("1,000 tokens", train(Lessons(list(opening(sentences, 1000)))), gold)
        report("all", model := train(Lessons(sentences), profile), gold)
        if name in ("de-ridges", "sl-bohoric"):
            report("counts alone", replace(model, weights=None), gold)


def by_words(sentences: Sequence[Sequence[Couple]]) -> Callable[[str], str]:
    """Each word's most frequent partner, and nothing else."""
    counts = Counts.of(sentences)
    table = {old: modern for (old, modern), _ in reversed((counts.pairs + counts.replacements).most_common())}
    return lambda line: " ".join(table.get(word, word) for word in line.lower().split())


def by_model(modernizer: Modernizer) -> Callable[[str], str]:
    return lambda line: modernize_cells(modernizer, [Cell(line)])[0].text


def grams(words: Sequence[str], size: int) -> Counter[tuple[str, ...]]:
    return Counter(tuple(words[at : at + size]) for at in range(len(words) - size + 1))


def nist(guesses: Sequence[str], references: Sequence[str]) -> float:
    """Doddington's score over the whole text, with n-grams of up to five words."""
    pairs = [(guess.split(), reference.split()) for guess, reference in zip(guesses, references, strict=True)]
    seen = Counter({(): sum(len(reference) for _, reference in pairs)})
    score = 0.0
    for size in range(1, 6):
        for _, reference in pairs:
            seen.update(grams(reference, size))
        shared = [
            gram for guess, right in pairs for gram in (grams(guess, size) & grams(right, size)).elements()
        ]
        information = sum(log2(seen[gram[:-1]] / seen[gram]) for gram in shared)
        score += information / sum(grams(guess, size).total() for guess, _ in pairs)
    ratio = min(1, sum(len(guess) for guess, _ in pairs) / seen[()])
    return score * exp(log(0.5) / log(1.5) ** 2 * log(ratio) ** 2)


def sentences(data: Path) -> None:
    from sacrebleu import corpus_chrf

    folder = data / "modernization"
    model = train(read_lessons([folder / "de-luther-sent" / "train.tsv"]))
    report("sentence pairs", model, folder / "de-luther" / "dev.tsv")
    lessons, dev = (
        read_lessons([folder / "nl-clin27-sent" / f"{part}.tsv"], "nl-middle") for part in ("train", "dev")
    )
    knowledge = Modernizer("generic").knowledge
    systems = {
        "unchanged": str,
        "words only": by_words(couple_sentences(knowledge, lessons.parallel, overlap=False)),
        "with overlap": by_words(couple_sentences(knowledge, lessons.parallel)),
        "with characters": by_model(Modernizer(model=train(lessons, "generic"), replace_words=True)),
        "with nl-middle": by_model(Modernizer(model=train(lessons, "nl-middle"))),
    }
    references = [modern.lower() for _, modern in dev.parallel]
    for label, system in systems.items():
        guesses = [system(old).lower() for old, _ in dev.parallel]
        chrf = corpus_chrf(guesses, [references]).score
        print(f"nl-clin27-sent {label:16} NIST {nist(guesses, references):.2f}  chrF {chrf:.1f}", flush=True)


def command(*arguments: object) -> Cost:
    return cost_of(*EURAMIS, *arguments)


def speed(data: Path) -> None:
    """The peer looks for each different word's nearest neighbour in the same word list."""
    folder = data / "modernization"
    verses = [
        line.partition("\t")[0]
        for line in (folder / "de-luther-sent" / "train.tsv").read_text("utf-8").splitlines()
    ]
    per_word = len(verses) / sum(len(re.findall(r"\w+", verse)) for verse in verses)
    # These come first, because a child's peak memory is never less than its parent's size.
    with tempfile.TemporaryDirectory() as scratch:
        text, model = Path(scratch, "book.txt"), Path(scratch, "model")
        text.write_text("\n".join(verses[: round(BOOK * per_word)]), encoding="utf-8")
        print("the book, from start to end:", command("modernize", text))
        print(
            "training on de-anselm:",
            command("train", "--tokens", folder / "de-anselm" / "train.tsv", "-o", model),
        )
        print("the book with that model:", command("modernize", text, "--model", model))
    for size in (BOOK // 4, BOOK, BOOK * 2):
        book, modernizer = verses[: round(size * per_word)], Modernizer()
        start = time.process_time()
        modernize_cells(modernizer, transcription_rows([Cell(verse) for verse in book]))
        ours, start = time.process_time() - start, time.process_time()
        kinds = sorted(set(re.findall(r"\w+", " ".join(book).lower())))
        for word in random.Random(0).sample(kinds, 100):
            process.extractOne(word, modernizer.knowledge.words.words, scorer=Levenshtein.distance)
        peer = (time.process_time() - start) * len(kinds) / 100
        print(f"{size:,} words, {len(kinds):,} different: {ours:.1f} s, {ours / peer:.2f} of the peer's time")


if __name__ == "__main__":
    run_parts(__doc__, speed, accuracy, sentences)
