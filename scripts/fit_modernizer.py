"""Fit a profile's weights.json to word-pair files, so that its precisions are true chances.

Usage: python scripts/fit_modernizer.py PROFILE FILE... [--examples scripts/fencing-examples.tsv]

Each file is tried untrained, and after training on a little and on much of it, so the weights suit a user
at any stage. They name letters, endings and the profile's own words, and no word of the files.
"""

import argparse
import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from euramis_desk.cli.terminal import Terminal
from euramis_desk.modernize.context import LEARNED
from euramis_desk.modernize.engine import Engine, Weights
from euramis_desk.modernize.experience import Counts, Couple, Experience
from euramis_desk.modernize.fitting import Stiffness
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.lessons import read_word_pairs
from euramis_desk.modernize.model import WEIGHTS_FILE, weights_record
from euramis_desk.modernize.profiles import FOLDER, load_profile
from euramis_desk.modernize.training import Trial, calibrated, held_out, running_text

RULES = Path(__file__).parent.parent / "rules" / FOLDER
# Tokens to train on, and tokens to try that on.
STAGES = ((0, 30_000), (100, 3000), (1000, 8000), (15_000, 6000))
STIFFNESS = Stiffness(measures=2.0, marks=3.0, rarest=12, steps=120)
EXAMPLE_WEIGHT = 5.0
BLOCK = 100


def sample(text: list[Couple], size: int) -> list[Couple]:
    """Passages from all over the text."""
    step = max(BLOCK, BLOCK * len(text) // size)
    return held_out([text[at : at + BLOCK] for at in range(0, len(text), step)])


def trials(knowledge: Knowledge, path: Path) -> Iterator[Trial]:
    text = running_text(read_word_pairs(path))
    for learned, tried in STAGES:
        learned = min(learned, len(text) * 2 // 3)
        experience = Experience(knowledge.profile, Counts.of([text[:learned]] if learned else []), False)
        has_knowledge = learned or knowledge.profile.word_list
        yield Trial(
            Engine(knowledge, experience, Weights()), sample(text[learned:], tried if has_knowledge else 2000)
        )


def untrained(knowledge: Knowledge, text: list[Couple], weight: float) -> Trial:
    return Trial(Engine(knowledge, Experience(knowledge.profile, Counts(), False), Weights()), text, weight)


def general(weights: Weights) -> Weights:
    """Without what is true of the files' own words only."""
    marks = {mark: weight for mark, weight in weights.context.marks.items() if LEARNED not in mark}
    return weights._replace(context=replace(weights.context, marks=marks))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("profile")
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("-o", "--output", type=Path, help="in place of the profile's own file")
    parser.add_argument(
        "--examples", type=Path, help="a few word pairs of the kind of text that matters most"
    )
    options = parser.parse_args()
    with Terminal() as monitor:
        knowledge = Knowledge(load_profile(options.profile), monitor)
        found = [trial for path in options.files for trial in trials(knowledge, path)]
        if options.examples:
            found.append(
                untrained(knowledge, running_text(read_word_pairs(options.examples)), EXAMPLE_WEIGHT)
            )
        # A profile for any language must learn nothing about the letters of these ones.
        stiffness = STIFFNESS if knowledge.profile.word_list else STIFFNESS._replace(rarest=10**9)
        weights = general(calibrated(Weights(), found, stiffness, monitor))
    text = json.dumps(weights_record(weights), ensure_ascii=False, separators=(",", ":"))
    (options.output or RULES / options.profile / WEIGHTS_FILE).write_text(f"{text}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
