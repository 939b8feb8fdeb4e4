"""Word and phrase pairs from the characters that two parallel lines share (Wubben and others)."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from rapidfuzz.distance import Indel

THRESHOLD = 0.5


def jaccard(first: str, second: str) -> float:
    left, right = set(first) - {" "}, set(second) - {" "}
    return len(left & right) / max(len(left | right), 1)


def overlapping(old: Sequence[str], modern: Sequence[str]) -> Iterator[tuple[range, range]]:
    """The runs of words between aligned spaces whose letters overlap enough.

    With +1 for a match, -2 for a mismatch and -1 for a gap, a mismatch costs as much as two gaps. So the
    best Needleman-Wunsch alignment is a longest common subsequence, which rapidfuzz finds much faster.
    """
    old_spaces, modern_spaces = _spaces(old), _spaces(modern)
    cuts = [
        (old_spaces[block.a + step], modern_spaces[block.b + step])
        for block in Indel.opcodes(" ".join(old), " ".join(modern)).as_matching_blocks()
        for step in range(block.size)
        if block.a + step in old_spaces and block.b + step in modern_spaces
    ]
    for (start, first), (end, last) in pairwise([(0, 0), *cuts, (len(old), len(modern))]):
        if jaccard("".join(old[start:end]), "".join(modern[first:last])) >= THRESHOLD:
            yield range(start, end), range(first, last)


def _spaces(words: Sequence[str]) -> dict[int, int]:
    """For the place of each space in the line, the number of words before it."""
    return {end - 1: count for count, end in enumerate(accumulate(len(word) + 1 for word in words), 1)}
