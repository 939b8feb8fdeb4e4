"""The pane with the current segment's matches."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl, Signal

from euramis_desk.memory.differences import tracked
from euramis_desk.memory.lookup import Match, MatchKind
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.languages import is_right_to_left

from .. import markup, theme
from ..fields import ATTRIBUTE_TITLES
from ..messages import keys_of
from ..translate.suggestion import suggestion_card
from .filters import described

if TYPE_CHECKING:
    from ..translate.view import TranslateView

_KINDS = {
    MatchKind.EXACT: "exact",
    MatchKind.FUZZY: "fuzzy",
    MatchKind.REPLACEMENT: "with automatic replacements",
    MatchKind.REVERSE: "reverse translation",
    MatchKind.INDIRECT: "indirect translation",
}
# Else a match would fall short of 100 for no reason that can be seen.
_VISIBLE = str.maketrans({"\xa0": "°", "\u202f": "°", "\t": "→", "\xad": "¬"})


def provenance(memory: str, attributes: Mapping[str, str]) -> str:
    ours = [f"{ATTRIBUTE_TITLES[key]}: {attributes[key]}" for key in ATTRIBUTES if attributes.get(key)]
    date = (attributes.get("changed") or attributes.get("created", ""))[:10]
    return markup.muted(" · ".join(filter(None, (memory, *ours, date))))


class MatchesPane(markup.Reader):
    chosen = Signal(str, int)  # with "take", "edit" or "delete", and the match's index

    def __init__(self) -> None:
        super().__init__("Memory matches")
        self._shown: object = None
        self.anchorClicked.connect(self._on_link)

    def show_view(self, view: "TranslateView") -> None:
        """The offers for a view's segment, or what it is waiting for."""
        offers, profile = view.offers, view.shelf.profile
        if offers.matches is None:
            self.say(view.shelf.worker.activity or "Looking up…")
            return
        directions = [
            'dir="rtl"' if is_right_to_left(code) else 'dir="ltr"' for code in view.shelf.pair(view.target)
        ]
        cards = [
            self._card(number, view.source_text, match, directions)
            for number, match in enumerate(offers.matches)
        ]
        notes = [offers.assembling.activity]
        if offers.suggestion:
            cards.insert(
                1,
                suggestion_card(
                    len(cards), offers.suggestion, directions[1], keys_of(view, "translate.take_suggestion")
                ),
            )  # where it is still in sight
        if not offers.matches:
            advice = (
                "Translations that you confirm are found here at once; Memory ▸ Choose Memories adds others."
            )
            cards.insert(0, _note(f"No match of {profile.threshold}% or more. {'' if cards else advice}"))
        if narrowing := described(profile.filter):
            notes.append(f"Only units with {narrowing} are searched; see Memory ▸ Look-up Options.")
        is_same = self._shown == (shown := (view.place.row, view.source_text))
        position, self._shown = self.verticalScrollBar().value() if is_same else 0, shown
        self.setHtml("".join([*cards, *map(_note, filter(None, notes))]))
        self.verticalScrollBar().setValue(position)

    def _on_link(self, url: QUrl) -> None:
        self.chosen.emit(*markup.action_of(url))

    def _card(self, number: int, query: str, match: Match, directions: Sequence[str]) -> str:
        colours = theme.colours()
        wash = colours.good_wash if match.score == 100 else colours.caution_wash
        notes = ["context match" if match.in_context else _KINDS[match.kind]]
        notes += ["with the next sentence"] if match.segments > 1 else []
        notes += [f"penalty {match.penalty}"] if match.penalty else []
        score = markup.styled(f"&nbsp;{match.score}%&nbsp;", f"background-color: {wash}; font-weight: bold")
        actions = ("take", "edit", "delete") if match.memory.writable else ("take",)
        links = " &nbsp;".join(markup.link(action.capitalize(), action, number) for action in actions)
        target = markup.marked(
            match.target, match.replaced, f"background-color: {colours.selected}; font-weight: bold"
        )
        return (
            f'<table width="100%" cellpadding="3" bgcolor="{colours.window}" '
            f'style="margin-top: {10 if number else 0}px"><tr>'
            f"<td><b>{number + 1}</b> &nbsp;{score} &nbsp;{escape(', '.join(notes))}</td>"
            f'<td align="right">{links}</td></tr></table>'
            f'<p {directions[0]} style="margin: 4px 3px">{self.passage(_differences(query, match))}</p>'
            f'<p {directions[1]} style="margin: 4px 3px">{self.passage(target)}</p>'
            f'<p dir="ltr" style="margin: 0 3px">{provenance(match.memory.name, match.attributes)}</p>'
        )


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
    runs = tracked(query, match.source) if match.segments == 1 else [("kept", match.source)]
    return "".join(
        markup.styled(markup.text(text if change == "kept" else text.translate(_VISIBLE)), styles[change])
        for change, text in runs
    )
