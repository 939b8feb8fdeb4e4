"""Which code page a text is in: the one in which its letters belong to one language and form words."""

import codecs
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files
from euramis_desk.text.languages import base, detect, normalize
from euramis_desk.text.rules import read_toml

# What one character costs. A letter of the language costs less than 2, by its rank.
_NEIGHBOURS_LETTER, _PUNCTUATION, _MISPLACED, _IMPROBABLE = 3.0, 1.2, 5.0, 7.0
_UNEXPECTED_LANGUAGE = 1.4  # a factor
_RARE_PAGE = 2.0  # added once for a page that is not Windows', so that a few characters cannot decide for it
_COMMON_SHARE = 0.08  # of a text in a wide page, the least that its language's commonest characters make up

_MARKS = "\xa0\xad‘’‚“”„«»‹›–—…•·§°€£©®™¿¡ºª²³½±×µ№¶،؛؟"
_WITHIN_WORDS = "\xa0\xad’–—…·"
_WORD_BYTES = re.compile(rb"[A-Za-z\x80-\xff]+")
_WORDS_JUDGED = 300


class CodePages:
    """The content of rules/formats/codepages.toml, the user's included."""

    def __init__(self) -> None:
        self._narrow: dict[str, list[str]] = {}
        self._wide: dict[str, list[str]] = {}
        self._letters: dict[str, str] = {}
        for path in rule_files("formats/codepages.toml"):
            rules = read_toml(path)
            try:
                for pages, table in ((self._narrow, "pages"), (self._wide, "wide_pages")):
                    for page, served in rules.get(table, {}).items():
                        b"a".decode(page, "ignore")
                        pages.setdefault(page, []).extend(served.split())
                self._letters |= {code: text.strip() for code, text in rules.get("letters", {}).items()}
            except (ValueError, LookupError, AttributeError) as error:
                raise InputError(path, f"is not a table of code pages: {error}") from error

    def windows_page(self, language: str) -> str:
        pages = self._narrow | self._wide
        codes = (normalize(language), base(language))
        return next((page for code in codes for page, served in pages.items() if code in served), "cp1252")

    def ranked(self, sample: bytes, languages: Sequence[str]) -> list[str]:
        """The pages that can read `sample`, likeliest first. Of those that read it alike, only one."""
        words = Counter(word for word in _WORD_BYTES.findall(sample) if not word.isascii())
        judged = b" ".join(word for word, _ in words.most_common(_WORDS_JUDGED))
        prose = re.sub(r"<[^<>]*>", " ", sample.decode("ascii", "ignore"))
        expected = {base(language) for language in languages} - {"und"} or {detect(prose)}
        costs = {page: self._cost(page, judged, expected) for page in self._narrow if _reading(sample, page)}
        costs |= {
            page: self._wide_cost(page, sample, expected) for page in self._wide if _reading(sample, page)
        }
        readings: dict[str, str] = {}
        for page in sorted(costs, key=costs.__getitem__):
            readings.setdefault(_reading(sample, page), page)
        return list(readings.values())

    def _cost(self, page: str, words: bytes, expected: set[str]) -> float:
        text, served = words.decode(page), self._narrow[page]
        counts = Counter(character.lower()[0] for character in text if not character.isascii())
        marks = _PUNCTUATION * sum(counts.pop(mark, 0) for mark in _MARKS)
        alphabets = {language: self._letters.get(language, "") for language in served}
        nearby = "".join(alphabets.values())
        own = min(
            _letter_costs(counts, letters, nearby) * (1 if language in expected else _UNEXPECTED_LANGUAGE)
            for language, letters in alphabets.items()
        )
        rarity = 0 if page.startswith("cp125") else _RARE_PAGE
        return (own + marks + rarity + _MISPLACED * _misplaced(text)) / (
            sum(byte > 127 for byte in words) or 1
        )

    def _wide_cost(self, page: str, sample: bytes, expected: set[str]) -> float:
        """Below any narrow page's if the text looks right, since chance hardly makes it so."""
        text = [character for character in _reading(sample, page) if not character.isascii()]
        served = set(map(base, self._wide[page]))
        common = "".join(self._letters.get(language, "") for language in served)
        hits = sum(character in common for character in text)
        share = hits / max(1, len(text))
        return -share if served & expected or (hits > 1 and share >= _COMMON_SHARE) else _IMPROBABLE


def encoding_name(codec: str) -> str:
    """As other programs list it: `Windows-1250` for `cp1250`."""
    name = re.sub(r"CP(?=125\d|9\d\d)", "Windows-", codec.upper().replace("_", "-"))
    return name.replace("CP", "DOS-").replace("ISO", "ISO-").replace("+", " + ")


def _letter_costs(counts: Mapping[str, int], letters: str, nearby: str) -> float:
    def cost(character: str) -> float:
        if character in letters:
            return 1 + letters.index(character) / len(letters)
        return _NEIGHBOURS_LETTER if character in nearby else _IMPROBABLE

    return sum(cost(character) * count for character, count in counts.items())


def _misplaced(text: str) -> int:
    """How many characters do not fit between their neighbours."""
    count = 0
    for before, character, after in zip(" " + text, text, text[1:] + " ", strict=False):
        if character.isascii():
            count += character.isupper() and before.islower() and not before.isascii() and after.islower()
        elif not character.isalpha():
            inside = before.isalpha() and after.isalpha() and character not in _WITHIN_WORDS
            count += inside or (character in "‚„¿¡" and before.isalpha())
        elif character.isupper() and before.islower():
            count += 1
        elif character < "\u0250":  # Latin letters with accents rarely come three in a row
            count += all(each.isalpha() and not each.isascii() for each in (before, after))
        else:
            count += any(each.isalpha() and each.isascii() for each in (before, after))
    return count


def _reading(sample: bytes, page: str) -> str:
    with suppress(UnicodeError):
        return codecs.getincrementaldecoder(page)().decode(sample)
    return ""
