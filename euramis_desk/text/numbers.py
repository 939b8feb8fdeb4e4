"""The numbers in a text, in a form that does not depend on its language."""

import re
import unicodedata

from euramis_desk.text.tags import plain

_NUMBER = re.compile(r"\d{1,3}(?:[.,'’ \u00a0\u2009\u202f]\d{3})+(?!\d)|\d+")


def numbers(text: str) -> list[str]:
    """Digit groups, sorted: `1,500.25` and `1 500,25` both give 1500 and 25, and `05` gives 5."""
    found = _NUMBER.findall(plain(text))
    digits = (
        "".join(str(unicodedata.digit(char)) for char in number if char.isdecimal()) for number in found
    )
    return sorted(number.lstrip("0") or "0" for number in digits)
