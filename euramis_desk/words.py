"""The interface's words in the user's language. The command line has no catalogue, and speaks English.

`scripts/translations.py` collects the literals that are passed to `tr` and `counted`, so pass whole
sentences with `{fields}`, never f-strings.
"""

from collections.abc import Callable

Catalogue = Callable[[str, int], str]  # from a text and its number, or -1, to its translation


def _english(text: str, _: int) -> str:
    return text


_catalogue: Catalogue = _english


def use(catalogue: Catalogue | None) -> None:
    """Call this before other modules are imported, since their constants are translated then."""
    global _catalogue
    _catalogue = catalogue or _english


def tr(text: str, /, **fields: object) -> str:
    translated = _catalogue(text, -1)
    return translated.format(**fields) if fields else translated


def counted(number: int, singular: str, plural: str, /, **fields: object) -> str:
    """The form that fits `number`, with `{n}` standing for it."""
    translated = _catalogue(plural, number)
    form = singular if number == 1 and translated == plural else translated
    return form.format(n=f"{number:,}", **fields)
