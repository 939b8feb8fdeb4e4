"""From the best draft to a suggestion that shows its pieces."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from euramis_desk.phrases.assembly import Assembly
from euramis_desk.phrases.fragments import Features, Fragment
from euramis_desk.phrases.joining import Draft
from euramis_desk.phrases.sentence import anchors_of, is_word
from euramis_desk.phrases.suggestion import SUBSEGMENTS, CitedUnit, Method, Piece, Suggestion
from euramis_desk.phrases.tag_placing import with_tags
from euramis_desk.phrases.wording import spaces_of, tokens_of
from euramis_desk.text.tags import plain

HIGHEST_SCORE = 94
_SIGN_WEIGHTS = (73.7, -3.8, 32.1, 4.9, 3.4)  # fitted by benchmarks/assembly_weights.py


def present(text: str, assembly: Assembly, draft: Draft, origins: Mapping[int, CitedUnit]) -> Suggestion:
    """`origins` has the unit of each example that the draft cites."""
    forms, fragments = assembly.forms, draft.fragments()
    tokens = tokens_of(fragments, forms, assembly.example, assembly.tables.target)
    joints = with_tags(
        spaces_of(tokens, forms), anchors_of(text, forms), [one.sources for one in tokens], len(forms)
    )
    target, pieces = "", []
    for method, numbers in _grouped(fragments):
        own = [(joints[place], token.text) for place, token in enumerate(tokens) if token.fragment in numbers]
        start = len(target) + (len(own[0][0]) if own else 0)
        target += "".join(joint + word for joint, word in own)
        source = _quoted(forms, sorted(token for number in numbers for token in _sources(fragments[number])))
        excerpt = fragments[numbers[0]].excerpt
        if source or own:
            origin = origins[excerpt.example] if excerpt else None
            pieces.append(Piece(source, plain(target[start:]), (start, len(target)), method, origin))
    features = assembly.features(draft)
    coverage = 1 - features.untranslated / max(sum(map(is_word, forms)), 1)
    penalty = max((origin.penalty for origin in origins.values()), default=0)
    score = max(_score(features, forms, coverage) - penalty, 1)
    return Suggestion(target + joints[-1], score, coverage, tuple(pieces))


def _sources(fragment: Fragment) -> Sequence[int]:
    return fragment.excerpt.ours if fragment.excerpt else [fragment.start]


def _grouped(fragments: Sequence[Fragment]) -> Iterator[tuple[Method, list[int]]]:
    """Each subsegment is a piece. What is kept or copied makes one together with its like."""
    last = None
    for method, run in groupby(range(len(fragments)), lambda number: fragments[number].method):
        for numbers in ([number] for number in run) if method in SUBSEGMENTS else [list(run)]:
            yield (
                Method.JOIN_NEIGHBOUR if method is Method.SUBSEGMENT and last in SUBSEGMENTS else method,
                numbers,
            )
            last = method


def _quoted(forms: Sequence[str], tokens: list[int]) -> str:
    steps = pairwise([*tokens[:1], *tokens])
    return "".join(
        forms[token] if token - last < 2 else f" … {forms[token].lstrip()}" for last, token in steps
    ).strip()


def signs_of(features: Features, forms: Sequence[str]) -> list[float]:
    """What foretells how close a suggestion is to a person's translation."""
    size = len(forms)
    return [
        1,
        features.untranslated / size,
        (features.likeness + features.kept_likeness) / size,
        features.fluency / (features.tokens + 1),
        features.direct_lexical / size,
    ]


def _score(features: Features, forms: Sequence[str], coverage: float) -> int:
    """The chrF that is to be expected, but never more than the share that is translated."""
    signs = zip(_SIGN_WEIGHTS, signs_of(features, forms), strict=True)
    return round(min(sum(weight * sign for weight, sign in signs), 100 * coverage, HIGHEST_SCORE))
