"""Reviewing the doubtful words, the most frequent first."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialogButtonBox, QSizePolicy, QWidget

from euramis_desk.modernize.book import At, Tally
from euramis_desk.modernize.candidates import Candidate
from euramis_desk.modernize.doubts import Doubt, doubts_in, other_readings
from euramis_desk.words import grouped, tr

from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter, native
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, button, down, label
from .alternatives import Alternatives
from .correcting import Corrector
from .engine import Engine
from .pieces import SpellingField
from .review_lists import DoubtList, PlaceList

_STEPS: dict[int, int] = {
    Qt.Key.Key_Up: -1,
    Qt.Key.Key_Down: 1,
    Qt.Key.Key_PageUp: -15,
    Qt.Key.Key_PageDown: 15,
}


class _Field(SpellingField):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Undo) and not self.isUndoAvailable():
            event.ignore()  # with no typing to take back, it is for the last decision
        else:
            super().keyPressEvent(event)


class ReviewDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine) -> None:
        super().__init__(parent, tr("Review Doubtful Words"))
        self._engine, self._corrector = engine, Corrector(self, engine)
        self._decided: list[Doubt] = []
        self._tallies: Sequence[Tally] = ()
        self._others: Counter[str] = Counter()  # how the current word reads in its other places
        self.wanted: At | None = None  # the place that the user wants to see in the text
        self.words, self.places, self.alternatives = DoubtList(), PlaceList(engine.book), Alternatives()
        self.field = _Field(tr("Modern spelling"))
        self.old, self.left, self.others, self.news = label(), label(), label(muted=True), label()
        self._take = button(tr("Take (Enter)"), self._decide)
        self._undo = button(tr("&Undo"), self._take_back)
        self._visit = button(tr("&Show in the Text"), self._show_in_text)
        self._lay_out()
        self.words.selectionModel().currentRowChanged.connect(self._show_doubt)
        self.alternatives.picked.connect(self.field.propose)
        self.alternatives.itemDoubleClicked.connect(self._decide)
        self.places.doubleClicked.connect(self._on_double_click)
        self._renew(None)

    def _lay_out(self) -> None:
        self.old.setFont(self.field.font())
        self.alternatives.show_lines(5)
        for line in (self.news, self.others):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._take.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for each in (self._undo, self._visit):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        word = down(across(self.old, self.field, self._take), self.alternatives, self.places, self.others)
        body = across(down(self.left, self.words), word)
        body.setStretch(0, 1)
        body.setStretch(1, 2)
        keys = tr(
            "Enter takes the spelling for the ticked places. ↑ and ↓ pass over a word. "
            "{first} to {last} take an alternative. Tab goes to the places, where Space unticks one.",
            first=native("Ctrl+1"),
            last=native("Ctrl+9"),
        )
        self.fill(body, self.news, label(keys, muted=True, wrap=True))
        self.setTabOrder(self.field, self.places)
        self.resize(1200, 640)

    def _renew(self, wanted: Doubt | None) -> None:
        """Read the doubts again, and go to `wanted`, or to the word that has moved into the cursor's row."""
        self._tallies = self._engine.book.tallies()
        doubts = wait_for(self, tr("Looking for doubtful words"), lambda _: doubts_in(self._tallies))
        rows = (row for row, doubt in enumerate(doubts) if wanted and doubt.key == wanted.key)
        self.words.show_doubts(doubts, next(rows, self.words.currentIndex().row()))
        places = sum(len(doubt.places) for doubt in doubts)
        self.left.setText(
            tr("Words to check: {words}  ·  Places: {places}", words=len(doubts), places=places)
        )
        for widget in (self.field, self._take, self._visit):
            widget.setEnabled(bool(doubts))
        self._undo.setEnabled(bool(self._decided))
        if not doubts:
            self._show_doubt()

    def _show_doubt(self) -> None:
        doubt = self.words.current
        self.old.setText(f"{doubt.old}  →" if doubt else "")
        self.field.propose(doubt.modern if doubt else "")
        self.places.show_places(doubt.places if doubt else ())
        self.alternatives.offer(())
        self._others = other_readings(self._tallies, doubt) if doubt else Counter()
        others = ", ".join(f"{text} ({grouped(n)})" for text, n in self._others.most_common())
        self.others.setText(others and tr("Its other places stay as they are: {readings}.", readings=others))
        if doubt:
            self.field.setAccessibleName(tr("Modern spelling of {word}", word=doubt.old))
            self.field.setFocus()
            self._engine.ask(self, self._corrector.alternatives(doubt.places[0].at), self._offer)

    def _offer(self, candidates: Sequence[Candidate]) -> None:
        self.alternatives.offer(candidates if self.words.current else ())

    def _decide(self) -> None:
        doubt, text, ticked = self.words.current, self.field.spelling, self.places.ticked
        if not (doubt and text and ticked):
            self.news.setText(tr("Type a spelling, and tick at least one place.") if doubt else "")
            return
        with reported(self):
            overrules_unseen_places = not self._others.keys() <= {text.lower()}
            if ticked == doubt.places and not overrules_unseen_places:
                model = next(place for place in ticked if place.modern == doubt.modern)
                self.news.setText(self._corrector.everywhere(model.at, text))
            else:
                self.news.setText(self._corrector.in_places([place.at for place in ticked], text))
            self._decided.append(doubt)
            self._renew(doubt)

    def _take_back(self) -> None:
        if self._decided:
            doubt = self._decided.pop()
            self._engine.model.undo()
            self.news.setText(tr("Undone: the decision on {word}.", word=doubt.old))
            with reported(self):
                self._renew(doubt)

    def _on_double_click(self, index: QModelIndex) -> None:
        if index.column():  # the first has the ticks
            self._show_in_text()

    def _show_in_text(self) -> None:
        self.wanted = self.places.current.at
        self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event) or self.alternatives.take_key(event):
            self._decide()
        elif event.matches(QKeySequence.StandardKey.Undo):
            self._take_back()
        elif event.key() in _STEPS and self.focusWidget() is self.field:
            self.words.go_to(self.words.currentIndex().row() + _STEPS[event.key()])
        else:
            super().keyPressEvent(event)
