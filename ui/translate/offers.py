"""What the memories offer for the current segment: matches first, and then an assembled suggestion."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.memory.lookup import Match
from euramis_desk.phrases.suggestion import Suggestion
from euramis_desk.translate.pretranslation import worthwhile

from ..memory.shelf import Shelf
from .assembling import ASSEMBLE, Assembling

_PATIENCE_MILLISECONDS = 250


class Question(NamedTuple):
    row: int
    column: int
    pair: tuple[str, ...]
    text: str
    previous: str
    following: str


class Offers(QObject):
    changed = Signal()

    def __init__(self, shelf: Shelf, parent: QWidget) -> None:
        super().__init__(parent)
        self.matches: Sequence[Match] | None = None  # None while they are looked up
        self.suggestion: Suggestion | None = None
        self.is_assembling = False
        self.assembling = Assembling(shelf, parent)
        self._shelf = shelf
        self._asked: Question | None = None
        # The pane keeps its text through a quick look-up, so that it does not flicker.
        self._patience = QTimer(self, interval=_PATIENCE_MILLISECONDS)
        self._patience.timeout.connect(self.changed)
        self.assembling.progressed.connect(self.changed)
        self.assembling.built.connect(self._on_built)

    def ask(self, question: Question) -> None:
        if question != self._asked:
            self._asked, self.matches, self.suggestion, self.is_assembling = question, None, None, False
            self._patience.start()
            _, column, _, text, previous, following = question
            self._shelf.ask(
                column,
                lambda lookup, _: lookup.matches(text, previous=previous, following=following),
                self._on_matches,
                "matches",
            )

    def forget(self) -> None:
        """The same question may now have another answer."""
        self._asked = None

    def _on_matches(self, matches: Sequence[Match]) -> None:
        self._patience.stop()
        self.matches = matches
        self._assemble()
        self.changed.emit()

    def _on_built(self) -> None:
        self._assemble(may_renew=False)
        self.changed.emit()

    def _assemble(self, *, may_renew: bool = True) -> None:
        question, matches = self._asked, self.matches
        if question is None or matches is None or not ASSEMBLE.get():
            return
        self.assembling.begin(question.column)
        if not (assembler := self.assembling.ready):
            return

        def finish(outcome: tuple[Suggestion | None, bool]) -> None:
            if self.matches is matches:
                self.suggestion, self.is_assembling = worthwhile(outcome[0]), False
                self.changed.emit()
            if outcome[1] and may_renew:
                self.assembling.renew()

        self.is_assembling = True
        self._shelf.worker.submit(
            lambda _: (assembler.suggest(question.text, matches), assembler.is_due), finish, "assembly"
        )
