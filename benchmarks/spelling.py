"""How often the spelling check flags published translations, and how many made-up slips it finds.

Usage: python -m benchmarks.spelling DATA [--hunspell de_DE.dic]
"""

import random
import time
from pathlib import Path

from benchmarks.common import parser
from euramis_desk.translate.corrections import Corrector
from euramis_desk.translate.dictionaries import Source, read_dictionary
from euramis_desk.translate.proofreading import words_to_check

SETS = {"de": ("dgt.en-de", 1), "en": ("europarl2009.en-fr", 0), "fr": ("europarl2009.en-fr", 1)}
LINES, SLIPS, CORRECTED = 1000, 1000, 100


def words_of(data: Path, language: str) -> list[str]:
    name, side = SETS[language]
    lines = (data / "memories" / f"{name}.tsv").read_text("utf-8").strip("\n").split("\n")[-LINES:]
    pairs = (line.split("\t") for line in lines)
    return [word.form for pair in pairs for word in words_to_check(pair[side], pair[1 - side])]


def slip(word: str, chance: random.Random) -> str:
    """A letter is left out, doubled, or swapped with the next."""
    at = chance.randrange(1, len(word) - 1)
    head, letter, tail = word[:at], word[at], word[at + 1 :]
    return head + chance.choice([tail, letter * 2 + tail, tail[0] + letter + tail[1:]])


def measure(source: Source, words: list[str]) -> None:
    dictionary, chance = read_dictionary(source), random.Random(1)
    known = {word for word in set(words) if dictionary.knows(word)}
    sample = chance.sample(sorted(word for word in known if len(word) > 3), SLIPS)
    slips = [(word, wrong) for word in sample if (wrong := slip(word, chance)) != word]
    found = [(word, wrong) for word, wrong in slips if not dictionary.knows(wrong)]
    corrector, start = Corrector(dictionary), time.process_time()
    mended = sum(word in corrector.corrections(wrong) for word, wrong in found[:CORRECTED])
    flagged = sum(word not in known for word in words) / len(words)
    print(
        f"{source}: {flagged:.2%} of {len(words):,} words flagged;",
        f"{len(found) / len(slips):.0%} of slips found; the right word offered for {mended / CORRECTED:.0%},",
        f"in {(time.process_time() - start) / CORRECTED * 1000:.0f} ms",
    )


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--hunspell", type=Path, help="a German .dic file, to measure too")
    options = arguments.parse_args()
    for language in SETS:
        measure(language, words_of(options.data, language))
    if options.hunspell:
        measure(options.hunspell, words_of(options.data, "de"))


if __name__ == "__main__":
    main()
