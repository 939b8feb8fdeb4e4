"""A concordance as rich text, grouped by the translation of the words."""

import unicodedata
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from euramis_desk.memory.lookup import Hit, Side
from euramis_desk.memory.records import Span
from euramis_desk.translate.term_search import Concordance
from euramis_desk.words import counted, grouped, tr

from ..kit import markup, theme
from .matches import directions_of, provenance

_HITS_OF_A_GROUP, _NAMED_GROUPS = 3, 5

_Group = tuple[str, dict[int, list[Span]]]  # a translation, and where it stands in each of its hits


class HitList(NamedTuple):
    words: str
    found: Concordance
    pair: Sequence[str]  # of languages
    chosen: int | None = None  # the one group that is shown whole; otherwise each shows its first hits

    def heading(self) -> str:
        hits, renderings, is_complete = self.found
        if is_complete:
            count = counted(len(hits), "{n} hit", "{n} hits")
        else:
            count = tr("{count} hits, and there are more", count=len(hits))
        overview = " · ".join(
            f"{markup.link(_set_apart(text), 'group', number)}&nbsp;{_times(len(spans))}"
            for number, (text, spans) in enumerate(renderings[:_NAMED_GROUPS])
        )
        back = "" if self.chosen is None else markup.link(tr("All translations"), "all", 0)
        parts = " &nbsp;".join(filter(None, (markup.muted(count), overview, back, self._more)))
        return f'<p dir="ltr" style="margin: 0 0 6px">{parts}</p>'

    def rows(self) -> Iterator[str]:
        """The rarer translations are in sight too, since a group shows only its first few hits."""
        is_grouped = bool(self.found.renderings)
        for number, (title, spans) in enumerate(self._groups()):
            if self.chosen in (None, number):
                if is_grouped:
                    yield self._title(number, title, len(spans))
                shown = sorted(spans)[: _HITS_OF_A_GROUP if is_grouped and self.chosen is None else None]
                yield from (_hit(self.found.hits[at], spans[at], self.pair) for at in shown)
                if len(shown) < len(spans):
                    yield _wide(markup.link(tr("Show All {count}", count=len(spans)), "group", number))
        if self._more:
            yield _wide(self._more)

    def entry(self, number: int) -> tuple[str, str]:
        """A term and its translation, for the glossary."""
        words, rendering = self.words.strip('"“”„«» '), self.found.renderings[number].text
        return (words, rendering) if self.found.hits[0].side is Side.SOURCE else (rendering, words)

    @property
    def _more(self) -> str:
        return "" if self.found.is_complete else markup.link(tr("Show More"), "more", 0)

    def _groups(self) -> list[_Group]:
        hits, renderings, _ = self.found
        groups = [(text, {at: [span] for at, span in spans.items()}) for text, spans in renderings]
        if others := set(range(len(hits))).difference(*(spans for _, spans in groups)):
            groups.append((tr("Other translations"), {at: [] for at in others}))
        return groups

    def _title(self, number: int, title: str, count: int) -> str:
        keep = (
            markup.link(tr("Add to the Glossary…"), "keep", number)
            if number < len(self.found.renderings)
            else ""
        )
        heading = f"<b>{escape(_set_apart(title))}</b> {_times(count)} &nbsp;{keep}"
        return _wide(heading, theme.colours().window)


def _hit(hit: Hit, translated: Sequence[Span], pair: Sequence[str]) -> str:
    colours = theme.colours()
    styles = (
        (hit.spans, f"background-color: {colours.caution_wash}; font-weight: bold"),
        (translated, f"background-color: {colours.good_wash}; text-decoration: underline"),
    )
    source, target = styles if hit.side is Side.SOURCE else styles[::-1]
    sides = (markup.marked(hit.source, *source), markup.marked(hit.target, *target))
    cells = "".join(
        f'<td width="50%"><p {direction} style="margin: 0 2px">{markup.Reader.passage(side)}</p></td>'
        for side, direction in zip(sides, directions_of(pair), strict=True)
    )
    return f"<tr>{cells}</tr>{_wide(provenance(hit.memory.name, hit.attributes))}"


def _times(count: int) -> str:
    return markup.muted(f"{grouped(count)}×")


def _wide(html: str, colour: str = "transparent") -> str:
    return f'<tr><td colspan="2" bgcolor="{colour}"><p dir="ltr" style="margin: 0">{html}</p></td></tr>'


def _set_apart(words: str) -> str:
    """Left-to-right marks keep Arabic or Hebrew words from turning round the counts and links beside them."""
    is_reversed = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in words)
    return f"\u200e{words}\u200e" if is_reversed else words
