"""Reviewing the doubtful words, the most frequent first."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialogButtonBox, QSizePolicy, QWidget

from euramis_desk.modernize.doubts import Doubt, doubts_in
from euramis_desk.modernize.modernizer import Candidate

from ..jobs import wait_for
from ..messages import reported
from ..widgets import Dialog, across, button, counted, down, label
from .alternatives import Alternatives, is_enter
from .choices import SpellingField
from .correcting import At, Corrector
from .engine import Engine
from .review_lists import DoubtList, PlaceList

_KEYS = (
    "Enter takes the spelling for the ticked places.  ↑ ↓ pass over a word.  "
    "Ctrl+1 to 9 take an alternative.  Tab goes to the places, where Space unticks one."
)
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
        super().__init__(parent, "Review Doubtful Words")
        self._engine, self._corrector = engine, Corrector(self, engine)
        self._decided: list[Doubt] = []
        self.wanted: At | None = None  # the place that the user wants to see in the text
        self.words, self.places, self.alternatives = DoubtList(), PlaceList(), Alternatives()
        self.field = _Field("Modern spelling")
        self.old, self.left, self.others, self.news = label(), label(), label(muted=True), label()
        self._take = button("Take (Enter)", self._decide)
        self._undo = button("&Undo", self._take_back)
        self._visit = button("&Show in the Text", self._show_in_text)
        self._lay_out()
        self.words.selectionModel().currentRowChanged.connect(self._show_doubt)
        self.alternatives.picked.connect(self.field.propose)
        self.alternatives.itemDoubleClicked.connect(self._decide)
        self.places.itemDoubleClicked.connect(self._show_in_text)
        self._renew(None)

    def _lay_out(self) -> None:
        self.old.setFont(self.field.font())
        self.alternatives.setFixedHeight(6 * self.field.fontMetrics().height())
        for line in (self.news, self.others):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._take.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for each in (self._undo, self._visit):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        word = down(across(self.old, self.field, self._take), self.alternatives, self.places, self.others)
        body = across(down(self.left, self.words), word)
        body.setStretch(0, 1)
        body.setStretch(1, 2)
        self.fill(body, self.news, label(_KEYS, muted=True, wrap=True))
        self.setTabOrder(self.field, self.places)
        self.resize(1200, 640)

    def _renew(self, wanted: Doubt | None) -> None:
        """Read the doubts again, and go to `wanted`, or to the word that has moved into the cursor's row."""
        doubts = wait_for(self, "Looking for doubtful words", lambda _: doubts_in(self._engine.project))
        rows = (row for row, doubt in enumerate(doubts) if wanted and doubt.key == wanted.key)
        self.words.show_doubts(doubts, next(rows, self.words.currentIndex().row()))
        places = counted(sum(len(doubt.places) for doubt in doubts), "place")
        self.left.setText(
            f"{counted(len(doubts), 'word')} in {places}" if doubts else "No word is left to check."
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
        others = ", ".join(f"{text} ({n:,})" for text, n in doubt.others.most_common()) if doubt else ""
        self.others.setText(others and f"Its other places stay as they are: {others}.")
        if doubt:
            self.field.setAccessibleName(f"Modern spelling of {doubt.old}")
            self.field.setFocus()
            self._engine.ask(self, self._corrector.alternatives(doubt.places[0][:2]), self._offer)

    def _offer(self, candidates: Sequence[Candidate]) -> None:
        self.alternatives.offer(candidates if self.words.current else ())

    def _decide(self) -> None:
        doubt, text, ticked = self.words.current, self.field.spelling, self.places.ticked
        if not (doubt and text and ticked):
            self.news.setText("Type a spelling, and tick at least one place." if doubt else "")
            return
        with reported(self):
            if ticked == doubt.places and doubt.may_decide_for_all(text):
                model = next(place for place in ticked if place.modern == doubt.modern)
                self.news.setText(self._corrector.everywhere(model[:2], text))
            else:
                self.news.setText(self._corrector.in_places([place[:2] for place in ticked], text))
            self._decided.append(doubt)
            self._renew(doubt)

    def _take_back(self) -> None:
        if self._decided:
            doubt = self._decided.pop()
            self._engine.model.undo()
            self.news.setText(f"Undone: the decision on {doubt.old}.")
            with reported(self):
                self._renew(doubt)

    def _show_in_text(self) -> None:
        self.wanted = self.places.current[:2]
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
