"""One segmentation rule, in the sense of SRX."""

from collections.abc import Iterator

import regex


class BreakRule:
    """Whether a sentence ends at a place with `before` to its left and `after` to its right."""

    def __init__(self, breaks: bool, before: str, after: str) -> None:
        self.breaks = breaks
        try:
            self._here = regex.compile(f"(?<={before})(?={after})")
            self._search = regex.compile(f"(?:{before})(?={after})")
        except regex.error as error:
            cause = str(error).partition(" at position")[0]  # a position in our own wrapping
            raise ValueError(f"the rule '{before}' | '{after}' has a faulty pattern: {cause}") from error

    def fits(self, text: str, at: int) -> bool:
        return self._here.match(text, at) is not None

    def places(self, text: str) -> Iterator[int]:
        return (match.end() for match in self._search.finditer(text))
