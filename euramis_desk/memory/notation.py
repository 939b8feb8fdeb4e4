"""Numbers in each language's notation."""

import re
from typing import NamedTuple

_SPACES = " \u00a0\u2009\u202f"
# Dates and section numbers, such as 21.11.2017, are one number too. A comma before a space ends it.
NUMBER = rf"\d(?:\d{{0,2}}(?:[{_SPACES}'’]\d{{3}}(?!\d))+|\d*)(?:[.,]\d+)*"


class Number(NamedTuple):
    whole: str
    fraction: str
    separator: str  # between thousands, if they are separated


class Notation:
    def __init__(self, decimal: str = ".", group: str = ",") -> None:
        self.decimal, self.group = decimal, group
        separators = re.escape(f"{_SPACES}'’{group}")
        self._pattern = re.compile(
            rf"(\d+|[1-9]\d{{0,2}}([{separators}])\d{{3}}(?:\2\d{{3}})*)(?:{re.escape(decimal)}(\d+))?"
        )

    def read(self, text: str) -> Number | None:
        """None for what is no quantity in this notation, such as a date."""
        found = self._pattern.fullmatch(text)
        if found is None:
            return None
        whole, separator, fraction = found.groups("")
        return Number(whole.replace(separator, ""), fraction, separator)

    def write(self, number: Number, source: Number, target: Number) -> str:
        """Write `number` as the translator did, who made `target` of `source`."""
        if target.separator:
            separator = target.separator if number.separator or not source.separator else ""
        elif source.separator or not number.separator:
            separator = ""
        else:
            separator = number.separator if number.separator in _SPACES else self.group
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", separator, number.whole)
        return whole + (self.decimal + number.fraction if number.fraction else "")
