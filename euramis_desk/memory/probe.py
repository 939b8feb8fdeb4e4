"""A query as the index sees it, and the best score that a stored shape leaves possible."""

from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

_LEAST_SHARE = 0.2  # a threshold under this does not widen the lengths that are searched

Near = tuple[float, int]  # a ceiling on the score, and the shape's number


class Probe:
    """Folding and marks only hide differences, so the distance of two shapes bounds the score.

    The exception is an element that stands opposite plain letters, as I against i. `slack` allows for it.
    """

    def __init__(self, shape: str, length: int, threshold: int, limit: int, slack: int) -> None:
        self.shape, self.threshold, self.limit = shape, threshold, limit
        self._length, self._slack = length, slack
        self._edits = length * (100 - threshold) / 100 + slack + 1e-6
        growth = self._edits / max(threshold / 100, _LEAST_SHARE)
        self.lengths = range(max(1, len(shape) - int(self._edits)), len(shape) + int(growth) + 1)

    def near(self, shapes: Sequence[str], numbers: Sequence[int]) -> list[Near]:
        size, found = len(self.shape), []
        for shape, share, place in process.extract(
            self.shape,
            shapes,
            scorer=Levenshtein.normalized_distance,
            score_cutoff=min(1, self._edits / size + 1e-6),
            limit=None,
        ):
            longer = max(size, len(shape))
            edits = max(0, round(share * longer) - self._slack)
            whole = self._length + longer - size
            if (ceiling := 100 * (whole - edits) / whole) >= self.threshold:
                found.append((ceiling, numbers[place]))
        return found
