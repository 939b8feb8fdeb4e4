"""The little that term search knows of a language, from rules/terms/."""

from dataclasses import dataclass, fields

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files
from euramis_desk.phrases.term_words import key_of
from euramis_desk.text.folding import fold
from euramis_desk.text.languages import base
from euramis_desk.text.rules import read_toml

_SHORTEST_STEM, _SHORTEST_ROOT, _LONGEST_WORD = 3, 4, 100
_SHORTEST_GUESSED_STEM, _LONGEST_GUESSED_ENDING = 4, 2


@dataclass(frozen=True, eq=False)
class Grammar:
    articles: frozenset[str] = frozenset()  # passed over inside a term
    stop_words: frozenset[str] = frozenset()  # neither begin nor end one
    openers: frozenset[str] = frozenset()  # may begin one, but not end it
    endings: frozenset[str] = frozenset()  # of inflected forms

    def may_begin(self, key: str) -> bool:
        is_number_or_letter = not any(map(str.isalpha, key)) or (len(key) == 1 and key != key.upper())
        return not (is_number_or_letter or key in self.stop_words or key in self.articles)

    def may_end(self, key: str) -> bool:
        return self.may_begin(key) and key not in self.openers

    def stems(self, key: str) -> set[str]:
        """Two words count as forms of one if they share a stem."""
        if not self.may_begin(key) or not key[-1].isalpha():
            return {key}
        if self.endings:
            cuts = [cut for cut in range(_SHORTEST_STEM, len(key)) if key[cut:] in self.endings]
        else:
            cuts = list(range(max(_SHORTEST_GUESSED_STEM, len(key) - _LONGEST_GUESSED_ENDING), len(key)))
        return {fold(key[:cut]) for cut in (*cuts, len(key))}

    def root(self, key: str) -> str:
        """One form that most inflections of a word share."""
        cuts = (cut for cut in range(_SHORTEST_ROOT, len(key)) if key[cut:] in self.endings)
        cut = next(cuts, 0) if self.may_begin(key) else 0
        return self.root(key[:cut]) if cut and len(key) <= _LONGEST_WORD else key


def grammar_of(language: str) -> Grammar:
    """The shipped lists together with the user's. They are empty for a language that has none."""
    lists: dict[str, set[str]] = {field.name: set() for field in fields(Grammar)}
    for path in rule_files(f"terms/{base(language)}.toml"):
        try:
            for name, words in read_toml(path).items():
                lists[name].update(map(key_of, words.split() if isinstance(words, str) else words))
        except (KeyError, TypeError, AttributeError) as error:
            raise InputError(path, f"should hold only words, under {', '.join(lists)}") from error
    return Grammar(**{name: frozenset(words) for name, words in lists.items()})
