"""The interface's words in the user's language. The command line has no catalogue, and speaks English.

`scripts/translations.py` collects the literals that are passed to `tr` and `counted`, so pass whole
sentences with `{fields}`, never f-strings. A field that is an `int` gets its digits grouped.
"""


class Catalogue:
    """This one is English."""

    language = "en"
    thousands = ","

    def translate(self, text: str, number: int = -1) -> str:
        return text


_catalogue = Catalogue()


def use(catalogue: Catalogue) -> None:
    """Call this before other modules are imported, since their constants are translated then."""
    global _catalogue
    _catalogue = catalogue


def catalogue() -> Catalogue:
    return _catalogue


def grouped(number: int) -> str:
    return f"{number:,}".replace(",", _catalogue.thousands)


def tr(text: str, /, **fields: object) -> str:
    return _filled(_catalogue.translate(text), fields)


def counted(number: int, singular: str, plural: str, /, **fields: object) -> str:
    """The form that fits `number`, with `{n}` standing for it."""
    translated = _catalogue.translate(plural, int(number))
    return _filled(
        singular if number == 1 and translated == plural else translated, {"n": int(number), **fields}
    )


def _filled(text: str, fields: dict[str, object]) -> str:
    shown = {name: _Grouped(value) if type(value) is int else value for name, value in fields.items()}
    return text.format_map(shown) if fields else text


class _Grouped(int):
    def __format__(self, _: str) -> str:
        return grouped(int(self))
