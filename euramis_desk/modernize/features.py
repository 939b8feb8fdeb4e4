"""Describing a word's candidates to the ranker, and to the user."""

import math
from collections import Counter
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from euramis_desk.modernize.candidates import Source
from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.proposals import Evidence, Proposals
from euramis_desk.modernize.ranker import Option, Ranker
from euramis_desk.modernize.word_sources import Case

# With these weights, which fitting starts from, the rule sets' own precisions decide.
_OF_WORD = {
    "length": 0,
    "best match": 0,
    "old frequency": 0,
    "in dictionary": 0,
    "times seen": 0,
    "trained": 0,
}
_OF_CANDIDATE = {
    "none of these": 3.5,
    "unchanged": 1,
    "respelled": 1.5,
    "distance": -1.5,
    "relative distance": -1,
    "growth": 0,
    "frequency": 4,
    "lemma frequency": 0.5,
    "checked": 0.5,
    "inflected": 0.5,
    "term": 0,
    "noun": 0,
    "function word": 0,
    "precision": 5,
    "rewrites": -0.5,
    "branches": -1,
    "dictionary": 5,
    "first in dictionary": 2,
    "alone in dictionary": 2,
    "variant in dictionary": 2,
    "parts": 1,
    "merit of parts": 2,
    "split by rule": 2,
    "affixed": -1,
    "near": 0,
    "share seen": 5,
    "count seen": 4,
    "share of variants": 2,
    "count of variants": 1,
    "count in training": 1,
    "transliterated": 2,
    "channel": 2,
    "joint": 1,
    "fluency": 0.5,
}
WORD_RANKER = Ranker.starting(_OF_WORD | _OF_CANDIDATE)
_NO_COUNTS: Counter[str] = Counter()


def letter_changes(old: str, modern: str) -> Iterator[tuple[str, str, str]]:
    """Each change, such as `ck>k`, between the letter before it and the letter after it."""
    source, target = f"^{old}$", f"^{modern}$"
    for kind, start, end, first, last in Levenshtein.opcodes(source, target).as_list():
        if kind != "equal":
            change = f"{source[start:end][:3]}>{target[first:last][:3]}"
            yield target[first - 1 : first], change, source[end : end + 1]


class Describer:
    def __init__(self, knowledge: Knowledge, experience: Experience) -> None:
        self.knowledge, self.experience = knowledge, experience

    def options(self, word: Proposals) -> list[Option]:
        """An option for each candidate, and a last one for none of them being right."""
        seen = self.experience.seen.get(word.old, _NO_COUNTS)
        shared = (
            min(len(word.plain), 20) / 10,
            word.merit / 8,
            self.knowledge.words[word.plain].frequency / 5,
            word.plain in self.knowledge.readings,
            math.log1p(seen.total()) / 3,
            math.log1p(self.experience.size) / 10,
        )
        options = [
            Option(
                (*shared, *self._known(word, modern, evidence), *learned), self._marks(word, modern, evidence)
            )
            for (modern, evidence), learned in zip(word.found.items(), self._learned(word), strict=True)
        ]
        return [*options, Option((*shared, 1, *[0] * (len(_OF_CANDIDATE) - 1)), ())]

    def _known(self, word: Proposals, modern: str, evidence: Evidence) -> tuple[float, ...]:
        entry, match, reading = self.knowledge.words[modern], evidence.match, evidence.reading
        distance = 0 if reading else Levenshtein.distance(word.respelled, modern)
        return (
            0,
            modern == word.plain,
            modern == word.respelled,
            min(distance, 6) / 3,
            distance / max(len(word.respelled), len(modern)),
            max(-4, min(4, len(modern) - len(word.respelled))) / 3,
            entry.frequency / 5,
            entry.lemma_frequency / 5,
            entry.checked,
            entry.inflected,
            entry.term,
            entry.case == Case.CAPITAL,
            modern in self.knowledge.function_words,
            *((match.rule_set.precision, match.rewrites / 8, match.branches / 2) if match else (0, 0, 0)),
            reading is not None,
            reading is not None and reading.rank == 0,
            reading is not None and len(self.knowledge.readings[word.plain]) == 1,
            evidence.variant_reading is not None,
            bool(evidence.parts),
            min(part.merit for part in evidence.parts) / 6 if evidence.parts else 0,
            evidence.split_by_rule,
            evidence.split_by_rule and " " not in modern,
            evidence.near,
        )

    def _learned(self, word: Proposals) -> list[tuple[float, ...]]:
        experience = self.experience
        if not experience.size:
            return [(0,) * 9] * len(word.found)
        seen, variants = (
            experience.seen.get(word.old, _NO_COUNTS),
            experience.variants.get(word.key, _NO_COUNTS),
        )
        all_seen, all_variants = seen.total() + 0.5, variants.total() + 0.5
        spellings = [evidence.transliteration for evidence in word.found.values()]
        joint = max((spelling.joint for spelling in spellings if spelling), default=0)
        fluencies = [experience.characters.fluency(modern) for modern in word.found]
        smoothest = max(fluencies)
        return [
            (
                seen[modern] / all_seen,
                math.log1p(seen[modern]) / 3,
                variants[modern] / all_variants,
                math.log1p(variants[modern]) / 3,
                math.log(1 + 4 * experience.frequency[modern]) / 5,
                spelling is not None,
                max(0, 2 + spelling.channel / 6) if spelling else 0,
                max(0, 2 + (spelling.joint - joint) / 8) if spelling else 0,
                max(0, 2 + (fluency - smoothest) / 12),
            )
            for modern, spelling, fluency in zip(word.found, spellings, fluencies, strict=True)
        ]

    def _marks(self, word: Proposals, modern: str, evidence: Evidence) -> list[str]:
        # An exception is no worse for changing letters in a way that is rare elsewhere.
        if evidence.reading:
            return [f"{word.plain} as {modern}"]
        if modern in self.experience.seen.get(word.old, ()):
            return []
        marks: list[str] = []
        for before, change, after in letter_changes(word.plain, modern):
            marks += (change, f"{before}|{change}", f"{change}|{after}", f"{before}|{change}|{after}")
        if word.plain[-2:] != modern[-2:]:
            marks.append(f"ends {word.plain[-2:]}>{modern[-2:]}")
        if evidence.match:
            marks.append(f"set {evidence.match.rule_set.name}")
        return marks

    def origin(self, word: Proposals, modern: str) -> str:
        evidence = word.found[modern]
        if modern in self.experience.seen.get(word.old, ()):
            return Source.TRAINING
        if modern == word.old and (modern in self.knowledge.words or modern in self.experience.words):
            return Source.MODERN
        if (
            titled := evidence.reading
            or (evidence.match and evidence.match.rule_set)
            or evidence.variant_reading
        ):
            return Source.PROFILE.of(titled.title)
        sources = (
            (modern in self.experience.variants.get(word.key, ()), Source.TRAINED_VARIANT),
            (evidence.parts, Source.SPLIT if " " in modern else Source.COMPOUND),
            (evidence.near, Source.NEAR),
            (evidence.transliteration, Source.TRAINED_LETTERS),
        )
        return next((source for found, source in sources if found), Source.UNKNOWN)
