"""Which modern words begin with a capital. Scribes' capitals say little about it."""

from collections.abc import Sequence

from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.word_sources import Case

SENTENCE_ENDS = frozenset(".!?:¶\n")
_LONGEST_PHRASE = 3  # words between a determiner and its noun


def capitalized(text: str) -> str:
    return text[:1].title() + text[1:]


def like(model: str, text: str) -> str:
    """`text` with a capital if `model` has one, and all in capitals if `model` is."""
    if len(model) > 1 and model.isupper():
        return text.upper()
    return capitalized(text) if model[:1].isupper() else text


class Capitals:
    def __init__(self, knowledge: Knowledge, experience: Experience) -> None:
        self._knowledge, self._profile = knowledge, knowledge.profile
        self._written = experience.counts.capitals

    def write(self, modern: str, at: int, olds: Sequence[str], moderns: Sequence[str]) -> str:
        """`modern` as it is written in place `at` of a text whose likeliest readings are `moderns`."""
        old = olds[at]
        if modern == old.lower() and not self._profile.word_list:
            return old
        if " " in modern and modern not in self._knowledge.written:
            first, *rest = modern.split(" ")
            others = (capitalized(word) if self.case_of(word) == Case.CAPITAL else word for word in rest)
            return " ".join((self.write(first, at, olds, moderns), *others))
        neighbours = [*olds[max(at - 1, 0) : at], *olds[at + 1 : at + 2]]
        if len(old) > 1 and old.isupper() and (len(old) > 3 or any(map(str.isupper, neighbours))):
            return modern.upper()
        case = self.case_of(modern)
        opens = at == 0 or olds[at - 1] in SENTENCE_ENDS or self._profile.is_in("opener", modern)
        if old[:1].isupper() and (opens or case is None):
            return capitalized(modern)
        if case == Case.CAPITAL or (case != Case.SMALL and self._is_noun(modern, at, olds, moderns)):
            return self._knowledge.written.get(modern) or capitalized(modern)
        return modern

    def case_of(self, word: str) -> Case | None:
        """None if nothing is known, so that the transcription's capital stays."""
        knowledge = self._knowledge
        if word in knowledge.function_words:
            return Case.SMALL
        if word in knowledge.words and self._profile.word_list:
            return Case(knowledge.words[word].case)
        if word in knowledge.written or self._written[word, capitalized(word)] > self._written[word, word]:
            return Case.CAPITAL
        if self._profile.capitalizes_nouns:
            heads = (word[at:] for at in range(3, len(word) - 2) if word[:at] in knowledge.words)
            head = next((head for head in heads if knowledge.words[head].frequency > 3), None)
            return self.case_of(head) if head else None
        return None

    def _is_noun(self, word: str, at: int, olds: Sequence[str], moderns: Sequence[str]) -> bool:
        """Whether a word that may be a noun ends a phrase that a determiner or preposition began."""
        if not self._profile.capitalizes_nouns:
            return olds[at][:1].isupper()
        following = moderns[at + 1] if at + 1 < len(moderns) else ""
        if self._may_be_adjective(word) and self._may_be_noun(following):
            return False
        for before in reversed(moderns[max(0, at - _LONGEST_PHRASE) : at]):
            if self._profile.is_in("determiner", before) or self._profile.is_in("governor", before):
                return True
            is_inflected = (
                before.endswith(self._profile.endings) and before not in self._knowledge.function_words
            )
            if not self._may_be_adjective(before) and not (
                is_inflected and self.case_of(before) == Case.SMALL
            ):
                return False
        return False

    def _may_be_noun(self, word: str) -> bool:
        return self.case_of(word) in (Case.CAPITAL, Case.EITHER)

    def _may_be_adjective(self, word: str) -> bool:
        """It is a stem that takes all the endings of an adjective, with or without one of them."""
        endings, words = self._profile.endings, self._knowledge.words
        if word not in words:
            return word.endswith(endings)
        stems = (word.removesuffix(ending) for ending in ("", *endings) if word.endswith(ending))
        return word not in self._knowledge.function_words and any(
            all(stem + ending in words for ending in endings) for stem in stems
        )
