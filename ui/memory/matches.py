"""The pane with the current segment's matches."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import pairwise

from PySide6.QtCore import QUrl

from euramis_desk.memory.differences import Run, tracked
from euramis_desk.memory.lookup import Match, MatchKind
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.languages import is_right_to_left
from euramis_desk.words import tr

from ..kit import markup, theme
from ..kit.fields import ATTRIBUTE_TITLES
from ..kit.messages import keys_of, reported
from ..translate.suggestion import suggestion_card
from ..translate.view import TranslateView
from . import mending
from .titles import described

_KINDS = {
    MatchKind.EXACT: tr("exact"),
    MatchKind.FUZZY: tr("fuzzy"),
    MatchKind.REPLACEMENT: tr("with replacements"),
    MatchKind.REVERSE: tr("reverse translation"),
    MatchKind.INDIRECT: tr("indirect translation"),
}
_MATCHES_WITH_KEYS = 9
# Else a match would fall short of 100 for no reason that can be seen.
_VISIBLE = str.maketrans({"\xa0": "°", "\u202f": "°", "\t": "→", "\xad": "¬"})


def provenance(memory: str, attributes: Mapping[str, str]) -> str:
    ours = [f"{ATTRIBUTE_TITLES[key]}: {attributes[key]}" for key in ATTRIBUTES if attributes.get(key)]
    date = (attributes.get("changed") or attributes.get("created", ""))[:10]
    return markup.muted(" · ".join(filter(None, (memory, *ours, date))))


def directions_of(pair: Sequence[str]) -> list[str]:
    """An HTML attribute for each side. Qt would go by the first letter, which may be of a Latin name."""
    known = ['dir="rtl"' if is_right_to_left(code) else 'dir="ltr"' for code in pair]
    return [*known, ""][:2]


class MatchesPane(markup.Reader):
    def __init__(self) -> None:
        super().__init__(tr("Memory matches"))
        self._view: TranslateView | None = None
        self._shown: object = None
        self.anchorClicked.connect(self._on_link)

    def follow(self, view: TranslateView | None) -> None:
        if self._view:
            self._view.matches_changed.disconnect(self.draw)
        self._view, self._shown = view, None
        self.clear()
        if view:
            view.matches_changed.connect(self.draw)

    def draw(self) -> None:
        """The offers for the view's segment, or what it is waiting for."""
        if (view := self._view) is None:
            return
        if view.matches is None:
            self.say(view.shelf.worker.activity or tr("Looking up…"))
            return
        is_same = self._shown == (shown := (view.place.row, view.source_text))
        position, self._shown = self.verticalScrollBar().value() if is_same else 0, shown
        self.setHtml("".join([*self._cards(view, view.matches), *map(_note, _notes(view))]))
        self.verticalScrollBar().setValue(position)

    def _on_link(self, url: QUrl) -> None:
        action, number = markup.action_of(url)
        if (view := self._view) and view.matches is not None:  # or the link is of the segment before
            with reported(view):
                if action == "take":
                    view.take(number)
                elif number < len(view.matches):
                    (mending.edit if action == "edit" else mending.delete)(view, view.matches[number])
            view.take_keyboard()

    def _cards(self, view: TranslateView, matches: Sequence[Match]) -> list[str]:
        directions = directions_of(view.shelf.pair(view.target))
        cards = [self._card(view, number, match, directions) for number, match in enumerate(matches)]
        if not matches:
            cards.append(_note(tr("No match of {score}% or more.", score=view.shelf.profile.threshold)))
        if suggestion := view.offers.suggestion:  # second, where it is still in sight
            keys = keys_of(view, "translate.take_suggestion")
            cards.insert(1, suggestion_card(len(matches), suggestion, directions[1], keys))
        return cards

    def _card(self, view: TranslateView, number: int, match: Match, directions: Sequence[str]) -> str:
        colours, query = theme.colours(), view.source_text
        wash = colours.good_wash if match.score == 100 else colours.caution_wash
        notes = [tr("context match") if match.in_context else _KINDS[match.kind]]
        notes += [tr("with the next sentence")] if match.segments > 1 else []
        notes += [tr("penalty {points}", points=match.penalty)] if match.penalty else []
        score = markup.styled(f"&nbsp;{match.score}%&nbsp;", f"background-color: {wash}; font-weight: bold")
        actions = {"take": tr("Take")}
        if number < _MATCHES_WITH_KEYS:
            actions["take"] = tr("Take ({keys})", keys=keys_of(view, f"translate.take_match_{number + 1}"))
        if match.memory.writable:
            actions |= {"edit": tr("Edit…"), "delete": tr("Delete…")}
        links = " &nbsp;".join(markup.link(title, action, number) for action, title in actions.items())
        target = markup.marked(
            match.target, match.replaced, f"background-color: {colours.selected}; font-weight: bold"
        )
        return (
            f'<table width="100%" cellpadding="3" bgcolor="{colours.window}" '
            f'style="margin-top: {10 if number else 0}px"><tr>'
            f"<td><b>{number + 1}</b> &nbsp;{score} &nbsp;{escape(', '.join(notes))}</td>"
            f'<td align="right" style="white-space: nowrap">{links}</td></tr></table>'
            f'<p {directions[0]} style="margin: 4px 3px">{self.passage(_differences(query, match))}</p>'
            f'<p {directions[1]} style="margin: 4px 3px">{self.passage(target)}</p>'
            f'<p dir="ltr" style="margin: 0 3px">{provenance(match.memory.name, match.attributes)}</p>'
        )


def _notes(view: TranslateView) -> Iterator[str]:
    if not (view.matches or view.offers.suggestion):
        yield tr(
            "Translations that you confirm are found here at once. Memory ▸ Choose Memories adds others."
        )
    if activity := view.offers.assembling.activity:
        yield activity
    if narrowing := described(view.shelf.profile.filter):
        yield tr("Only some units are searched ({filters}); see Memory ▸ Look-up Options.", filters=narrowing)


def _note(text: str) -> str:
    return f'<p dir="ltr" style="margin: 8px 3px 0; color: {theme.colours().muted}">{escape(text)}</p>'


def _differences(query: str, match: Match) -> str:
    """The stored source as tracked changes towards the sentence at hand."""
    colours = theme.colours()
    styles = {
        "kept": f"color: {colours.muted}",
        "gone": f"background-color: {colours.trouble_wash}; text-decoration: line-through",
        "new": f"background-color: {colours.good_wash}; text-decoration: underline",
    }
    runs = tracked(query, match.source) if match.segments == 1 else [Run("kept", match.source)]
    parts = []
    for (before, _), (change, text) in pairwise([Run("kept", ""), *runs]):
        if (before, change) == ("gone", "new"):
            parts.append("\N{THIN SPACE}")  # or two numbers would read as one, and Arabic letters join
        shown = text if change == "kept" else text.translate(_VISIBLE)
        parts.append(markup.styled(markup.text(shown), styles[change]))
    return "".join(parts)
