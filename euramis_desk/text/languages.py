"""Language codes as tools really write them. There is no closed list."""

import re
from collections.abc import Iterable
from functools import cache

from euramis_desk.words import catalogue

UNDETERMINED = "und"
_SAMPLE_CHARACTERS = 20_000
_RIGHT_TO_LEFT = {"Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"}


@cache
def normalize(code: str) -> str:
    """`eN_uS` gives `en-US`, and `CS-01` gives `cs`: Trados's `01` names no region."""
    language, *subtags = re.split("[-_]", code.strip().lower())
    cased = {2: str.upper, 4: str.title}
    kept = (cased.get(len(tag), str)(tag) for tag in subtags if tag not in ("", "01"))
    return "-".join((language or UNDETERMINED, *kept))


def is_code(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*", text))


def base(code: str) -> str:
    return normalize(code).partition("-")[0]


def closest(wanted: str, offered: Iterable[str]) -> str | None:
    """The offered code that serves best for `wanted`: itself, else one of the same language."""
    related = [code for code in offered if base(code) == base(wanted)]
    return min(related, key=lambda code: normalize(code) != normalize(wanted), default=None)


def name(code: str) -> str:
    """The language's name in that of the interface, or the code where none is known."""
    return _name(code, catalogue().language)


def english_name(code: str) -> str:
    return _name(code, "en")


@cache
def _name(code: str, spoken: str) -> str:
    from babel import Locale

    names = Locale(base(spoken))
    language, *subtags = normalize(code).split("-")
    if language not in names.languages:
        return code
    details = ", ".join(names.territories.get(tag) or names.scripts.get(tag, tag) for tag in subtags)
    return f"{names.languages[language]} ({details})" if details else str(names.languages[language])


def is_right_to_left(code: str) -> bool:
    """By the script that the code names, or else the likely one. A language's own data is slow to load."""
    from babel.core import get_global

    likely, tags = get_global("likely_subtags"), normalize(code).split("-")
    usual = likely.get("_".join(tags[:2])) or likely.get(tags[0], "")
    script = next((tag for tag in (*tags[1:], *usual.split("_")) if len(tag) == 4 and tag.isalpha()), "")
    return script in _RIGHT_TO_LEFT


def detect(text: str) -> str:
    """The language that `text` is most likely in, judged from its middle."""
    import py3langid

    start = max(0, (len(text) - _SAMPLE_CHARACTERS) // 2)
    sample = text[start : start + _SAMPLE_CHARACTERS]
    return str(py3langid.classify(sample)[0]) if any(map(str.isalpha, sample)) else UNDETERMINED


def well_known() -> list[str]:
    """The languages to offer in a list: those with a two-letter code and a locale."""
    from babel.localedata import locale_identifiers

    return [code for code in locale_identifiers() if len(code) == 2]
