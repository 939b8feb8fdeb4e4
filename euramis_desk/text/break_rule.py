"""One segmentation rule, in the sense of SRX."""

from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.text import patterns


class BreakRule:
    """Whether a sentence ends at a place with `before` to its left and `after` to its right."""

    def __init__(self, breaks: bool, before: str, after: str, path: Path, line: int | None = None) -> None:
        self.breaks = breaks
        self._name, self._path, self._line = f"the rule '{before}' | '{after}'", path, line
        # Watching the clock doubles the time, and the shipped rules are known to end.
        self._seconds = patterns.SECONDS if path.is_relative_to(user_rules_folder()) else None
        if breaks and not (before or after):
            raise self._fault("would cut after every letter; give it a pattern")
        try:
            self._here = patterns.compiled(f"(?<={before})(?={after})")
            self._search = patterns.compiled(f"(?:{before})(?={after})")
        except ValueError as error:
            raise self._fault(f"has a faulty pattern: {error}") from error

    def fits(self, text: str, at: int) -> bool:
        try:
            return self._here.match(text, at, timeout=self._seconds) is not None
        except TimeoutError as error:
            raise self._too_slow() from error

    def places(self, text: str) -> list[int]:
        try:
            return [match.end() for match in self._search.finditer(text, timeout=self._seconds)]
        except TimeoutError as error:
            raise self._too_slow() from error

    def _too_slow(self) -> InputError:
        return self._fault("takes too long; simplify it")

    def _fault(self, cause: str) -> InputError:
        return InputError(self._path, f"{self._name} {cause}", self._line)
