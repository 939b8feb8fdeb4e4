"""A profile is all that is known of one language stage: a folder of rules, dictionaries and weights."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from euramis_desk.errors import DeskError
from euramis_desk.folders import rule_files
from euramis_desk.modernize.rule_file import Dictionary, read_rule_file, read_title
from euramis_desk.modernize.rules import Forms, Rule, RuleSet, Side, apply_rules, cascade

DEFAULT_PROFILE = "de-enhg"
FOLDER = "modernization"
RULE_FILE = "profile.xml"
_LETTER_SET = "case"
_IDENTITY = RuleSet("identity", "already modern", 1.0, 1.0, True, ())


@dataclass(frozen=True)
class Profile:
    name: str
    title: str
    old_language: str
    modern_language: str
    word_list: str  # the language of the modern word list, if there is one
    capitalizes_nouns: bool
    endings: tuple[str, ...]  # of adjectives, to tell them from nouns
    sets: tuple[RuleSet, ...]  # in falling order of reliability
    respelling: tuple[Rule, ...]  # the best guess for a word that is in no list
    splits: tuple[Rule, ...]  # part words that were written as one
    classes: Mapping[str, frozenset[str]]  # modern function words
    dictionaries: tuple[Dictionary, ...]

    def files(self, name: str) -> list[Path]:
        return rule_files(f"{FOLDER}/{self.name}/{name}")

    def is_in(self, word_class: str, word: str) -> bool:
        return word in self.classes.get(word_class, ())

    def plain(self, words: Sequence[str]) -> list[str]:
        """Old words in small, present-day letters."""
        return self.keys(words, Side.OLD, 0)

    def keys(self, words: Sequence[str], side: Side, depth: int = 1) -> list[str]:
        """One form for each word, which its variants share: `depth` rule sets beyond the letters."""
        letters = next((at for at, found in enumerate(self.sets) if found.name == _LETTER_SET), 0)
        *_, forms = cascade(self.sets[: letters + 1 + depth], [word.lower() for word in words], side, 0)
        return forms.plainest()

    def respelled(self, plain: Sequence[str]) -> list[str]:
        return apply_rules(self.respelling, Forms.of(plain), Side.OLD, 0).plainest()


def profile_names() -> list[str]:
    names = {path.parent.name for folder in rule_files(FOLDER) for path in folder.glob(f"*/{RULE_FILE}")}
    return sorted(names, key=lambda name: (name != DEFAULT_PROFILE, name == "generic", name))


def profile_title(name: str) -> str:
    """Without reading its rules, which is slow. Trouble with a file is reported when the profile is used."""
    titles = (read_title(path) for path in reversed(rule_files(f"{FOLDER}/{name}/{RULE_FILE}")))
    return next(filter(None, titles), name)


def profiles() -> list[Profile]:
    """The shipped profiles and the user's own, the default first."""
    return [load_profile(name) for name in profile_names()]


def load_profile(name: str) -> Profile:
    """The shipped profile, with the user's rules ahead of the shipped ones in each set."""
    if name not in profile_names():
        raise DeskError(f"there is no profile '{name}'; choose from {', '.join(profile_names())}")
    files = [read_rule_file(path) for path in rule_files(f"{FOLDER}/{name}/{RULE_FILE}")]
    settings = {key: value for file in files for key, value in file.settings.items()}
    sets: dict[str, RuleSet] = {_IDENTITY.name: _IDENTITY}
    classes: dict[str, frozenset[str]] = {}
    for file in files:
        for added in file.sets:
            known = sets.get(added.name)
            sets[added.name] = replace(known, rules=added.rules + known.rules) if known else added
        for word_class, words in file.classes.items():
            classes[word_class] = classes.get(word_class, frozenset()).union(words)
    return Profile(
        name,
        settings.get("title", name),
        settings.get("old", "und-x-old"),
        settings.get("modern", "und"),
        settings.get("word-list", ""),
        settings.get("nouns") == "capital",
        tuple(settings.get("adjective-endings", "").split()),
        tuple(sets.values()),
        tuple(rule for file in reversed(files) for rule in file.respelling),
        tuple(rule for file in reversed(files) for rule in file.splits),
        classes,
        tuple(dict.fromkeys(entry for file in files for entry in file.dictionaries)),
    )
