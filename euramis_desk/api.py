"""The public Python API. Each function imports its engine when it is called, so importing is cheap."""

import os
import warnings
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor

Location = str | os.PathLike[str]


@dataclass(frozen=True)
class Link:
    """Sentences that translate each other, by their numbers from 0. One side may be empty."""

    source: range
    target: range
    confidence: float


@dataclass(frozen=True)
class Match:
    """`source` is as stored, and `target` the translation on offer, after any replacement."""

    score: int
    source: str
    target: str
    kind: str


class _Warner(Monitor):
    def warn(self, message: str) -> None:
        warnings.warn(str(message), stacklevel=2)


def _cleaned(texts: Iterable[str]) -> list[str]:
    from euramis_desk.text.decoding import clean

    if isinstance(texts, str):
        raise TypeError("expected a list of sentences, not one string; see split_sentences")
    return list(map(clean, texts))


def split_sentences(text: str, language: str) -> list[str]:
    """The sentences of `text`. A line end always ends one."""
    from euramis_desk.text.decoding import clean
    from euramis_desk.text.segmentation import Segmenter

    segmenter = Segmenter(language)
    return [sentence for line in clean(text).splitlines() for sentence in segmenter.split(line)]


def align_sentences(source: Sequence[str], target: Sequence[str]) -> list[Link]:
    """Links that hold every sentence once, in order."""
    from euramis_desk.align import rows, sentences
    from euramis_desk.project.cells import Cell

    cells = [list(map(Cell, _cleaned(side))) for side in (source, target)]
    if not any(cells):
        return []
    groups = rows.groups([sentences.align_sentences(*cells, monitor=_Warner())])
    return [
        Link(range(len(source))[g.spans[0]], range(len(target))[g.spans[1]], g.confidence) for g in groups
    ]


def modernize_text(text: str, *, profile: str | None = None, model: Location | None = None) -> str:
    """`text` in modern spelling, line for line. The profile is the model's, or else de-enhg."""
    from euramis_desk.modernize.modernizer import Modernizer
    from euramis_desk.modernize.pages import modernize_cells
    from euramis_desk.modernize.profiles import DEFAULT_PROFILE
    from euramis_desk.project.cells import Cell
    from euramis_desk.text.decoding import clean

    modernizer = Modernizer(profile or DEFAULT_PROFILE, Path(model) if model else None, monitor=_Warner())
    if profile not in (None, modernizer.profile.name):
        raise DeskError(f"{model}: was trained for {modernizer.profile.name}, not for {profile}")
    return modernize_cells(modernizer, [Cell(clean(text))])[0].text


def find_matches(
    memories: Location | Iterable[Location],
    segments: Sequence[str],
    source_language: str,
    target_language: str,
    *,
    threshold: int = 70,
    limit: int = 5,
) -> list[list[Match]]:
    """The matches of each segment, best first, as `euramis tm lookup` finds them."""
    from euramis_desk.align.references import align_references
    from euramis_desk.memory.lookup import Lookup, Profile
    from euramis_desk.memory.open import open_memory
    from euramis_desk.text.tags import plain

    languages, monitor = (source_language, target_language), _Warner()
    texts, profile = _cleaned(segments), Profile(threshold, limit)
    locations = [memories] if isinstance(memories, str | os.PathLike) else memories
    with ExitStack() as stack:
        opened = [
            stack.enter_context(
                open_memory(os.fspath(location), languages=languages, align=align_references, monitor=monitor)
            )
            for location in locations
        ]
        found = Lookup(opened, *languages, profile).in_document(texts)
        return [
            [Match(m.score, plain(m.source), plain(m.target), m.kind.value) for m in each] for each in found
        ]
