"""The pane that shows every earlier translation of some words."""

import unicodedata
from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.memory.lookup import Hit, Side
from euramis_desk.phrases.renderings import Span
from euramis_desk.translate.term_search import Concordance

from .. import markup, theme
from ..widgets import across, choice_box, counted, down, named
from .matches import provenance

FIRST_HITS = 100
_HITS_OF_A_GROUP, _NAMED_GROUPS = 3, 5
_HINT = (
    "Select words and press Ctrl+K, or type them above, to see how they were translated. "
    "* stands for any letters."
)


class ConcordancePane(QWidget):
    asked = Signal(str, Side, int)  # with the most hits wanted
    left = Signal()
    kept = Signal(str, str)  # a term and its translation, for the glossary

    def __init__(self) -> None:
        super().__init__()
        self.words = named("Words to look for", QLineEdit(placeholderText="Words to look for"))
        self.side = choice_box(
            "Side to search", [(Side.SOURCE, "in sources"), (Side.TARGET, "in translations")]
        )
        self.results = markup.Reader("Concordance")
        self._found, self._words = Concordance([], [], True), ""
        self._unfolded: set[int] = set()
        self.setLayout(down(across(self.words, self.side, margin=4), self.results))
        self.words.returnPressed.connect(self.search)
        self.side.activated.connect(lambda: self.search())
        self.results.anchorClicked.connect(self._on_link)
        self.clear()

    def clear(self) -> None:
        self.words.clear()
        self.results.say(_HINT)

    def look_for(self, words: str, side: Side) -> None:
        self.words.setText(words)
        self.side.setCurrentIndex(self.side.findData(side))
        self.search()

    def search(self, limit: int = FIRST_HITS) -> None:
        if self.words.text().strip():
            self.asked.emit(self.words.text(), Side(self.side.currentData()), limit)
        else:
            self.clear()

    def show_findings(self, words: str, found: Concordance) -> None:
        if (words, found.hits[:1]) != (self._words, self._found.hits[:1]):
            self._unfolded.clear()
            self.results.verticalScrollBar().setValue(0)
        self._found, self._words = found, words
        if found.hits:
            self._draw()
        else:
            self.results.say(f"No unit has “{words}”.")

    def _draw(self) -> None:
        hits, renderings, is_complete = self._found
        more = "" if is_complete else markup.link("Show more", "more", 4 * len(hits))
        count = markup.muted(f"The first {len(hits):,} hits" if more else counted(len(hits), "hit"))
        overview = " · ".join(
            f"{markup.link(_set_apart(text), 'group', number)}&nbsp;{markup.muted(f'{len(spans)}×')}"
            for number, (text, spans) in enumerate(renderings[:_NAMED_GROUPS])
        )
        groups = [(escape(text), {at: [span] for at, span in spans.items()}) for text, spans in renderings]
        if others := [at for at in range(len(hits)) if not any(at in spans for _, spans in renderings)]:
            groups.append(("Other translations", {at: [] for at in others}))
        rows = "".join(self._group(number, *group) for number, group in enumerate(groups))
        table = f'<table width="100%" cellspacing="0" cellpadding="4">{rows}</table>'
        bar = self.results.verticalScrollBar()
        position = bar.value()
        self.results.setHtml(f"<p>{count} &nbsp;{overview} &nbsp;{more}</p>{table}<p>{more}</p>")
        bar.setValue(position)

    def _group(self, number: int, title: str, spans: dict[int, list[Span]]) -> str:
        """The first few hits of one translation, so that the rarer translations are in sight too."""
        renderings = self._found.renderings
        shown = sorted(spans)[: _HITS_OF_A_GROUP if renderings and number not in self._unfolded else None]
        rows = [self._entry(self._found.hits[at], spans[at]) for at in shown]
        if len(shown) < len(spans):
            rows.append(_wide(markup.link(f"Show all {len(spans):,}", "unfold", number)))
        if renderings:
            keep = markup.link("To the glossary…", "keep", number) if number < len(renderings) else ""
            name = f'<a name="g{number}"></a><b>{_set_apart(title)}</b>'
            heading = f"{name} {markup.muted(f'{len(spans)}×')} &nbsp;{keep}"
            rows.insert(0, _wide(heading, f' bgcolor="{theme.colours().window}"'))
        return "".join(rows)

    def _entry(self, hit: Hit, translated: Sequence[Span]) -> str:
        colours = theme.colours()
        styles = (
            (hit.spans, f"background-color: {colours.caution_wash}; font-weight: bold"),
            (translated, f"background-color: {colours.good_wash}; text-decoration: underline"),
        )
        source, target = styles if hit.side is Side.SOURCE else styles[::-1]
        sides = (markup.marked(hit.source, *source), markup.marked(hit.target, *target))
        cells = "".join(f'<td width="50%">{self.results.passage(side)}</td>' for side in sides)
        return f"<tr>{cells}</tr>{_wide(provenance(hit.memory.name, hit.attributes))}"

    def _on_link(self, url: QUrl) -> None:
        action, number = markup.action_of(url)
        if action == "more":
            self.search(number)
        elif action == "group":
            self.results.scrollToAnchor(f"g{number}")
        elif action == "unfold":
            self._unfolded.add(number)
            self._draw()
        else:
            pair = (self._words.strip('"“”„«» '), self._found.renderings[number].text)
            self.kept.emit(*(pair if self._found.hits[0].side is Side.SOURCE else pair[::-1]))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        else:
            super().keyPressEvent(event)


def _wide(html: str, attributes: str = "") -> str:
    return f'<tr{attributes}><td colspan="2">{html}</td></tr>'


def _set_apart(words: str) -> str:
    """Left-to-right marks keep Arabic or Hebrew words from turning round the counts and links beside them."""
    is_reversed = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in words)
    return f"\u200e{words}\u200e" if is_reversed else words
