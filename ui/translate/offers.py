"""What the memories offer for the current segment: matches first, and then an assembled suggestion."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from euramis_desk.memory.match import Match
from euramis_desk.phrases.suggestion import Suggestion
from euramis_desk.translate import segments
from euramis_desk.translate.job import Sides
from euramis_desk.translate.pretranslation import basis_of_suggestion, worthwhile
from euramis_desk.words import tr

from ..kit.messages import tell, warn
from .assembling import OFFER_SUGGESTIONS, Assembling

if TYPE_CHECKING:
    from .view import TranslateView

# Python on another thread slows the drawing of a page. So matches are sought once it is drawn, and a
# suggestion only if the user stays.
_DRAWING_MILLISECONDS, _STAYING_MILLISECONDS = 5, 150
_PATIENCE_MILLISECONDS = 250  # the pane keeps its text through a quick look-up, so that it does not flicker


class _Question(NamedTuple):
    row: int
    column: int
    pair: tuple[str, ...]
    text: str
    previous: str
    following: str


class _Wish(NamedTuple):
    """For an offer that has not come yet. It lapses if the user goes on or types meanwhile."""

    row: int
    target: str
    number: int | None


class Offers(QObject):
    changed = Signal()

    def __init__(self, view: "TranslateView") -> None:
        super().__init__(view)
        self.matches: Sequence[Match] | None = None  # None while they are looked up
        self.suggestion: Suggestion | None = None
        self.assembling = Assembling(view.shelf, view)
        self._view = view
        self._asked: _Question | None = None
        self._is_assembling = False
        self._wanted: _Wish | None = None
        self._drawing = QTimer(self, interval=_DRAWING_MILLISECONDS, singleShot=True)
        self._staying = QTimer(self, interval=_STAYING_MILLISECONDS, singleShot=True)
        self._patience = QTimer(self, interval=_PATIENCE_MILLISECONDS)
        self._drawing.timeout.connect(self._seek_matches)
        self._staying.timeout.connect(self._assemble)
        self._patience.timeout.connect(self.changed)
        self.assembling.progressed.connect(self.changed)
        self.assembling.built.connect(self._on_built)
        view.changed.connect(self._look_up)
        view.shelf.changed.connect(self.look_up_again)

    def take(self, number: int | None) -> None:
        """Put a match into the translation. Without a number, or after the last, the assembled suggestion."""
        view, matches, suggestion = self._view, self.matches, self.suggestion
        if matches and number is not None and number < len(matches):
            view.model.apply(segments.take(view.project, view.place, view.sides, matches[number]))
        elif matches is None or (self._is_assembling and not suggestion):
            self._wanted = _Wish(view.place.row, view.target_cell.text, number)
        elif suggestion and number in (None, len(matches)):
            view.fill(tr("taking a suggestion"), suggestion.target, basis=basis_of_suggestion(suggestion))
        elif number is None:
            tell(view, tr("There is no assembled suggestion."))
        else:
            tell(view, tr("There is no match {number}.", number=number + 1))

    def forget(self) -> None:
        self._asked = self._wanted = None
        self._patience.stop()

    def look_up_again(self) -> None:
        """The same question may now have another answer."""
        self._asked = None
        if not self._view.isHidden():
            self._look_up()

    def close(self) -> None:
        for timer in (self._drawing, self._staying, self._patience):
            timer.stop()
        self.assembling.close()

    def _look_up(self) -> None:
        view, row, column = self._view, self._view.place.row, self._view.target
        source = view.project.cell(row, view.shelf.source_column)
        following = segments.following(view.project, row, Sides(view.shelf.source_column, column))
        question = _Question(
            row, column, view.shelf.pair(column), source.text, view.text_before(row), following
        )
        if question != self._asked:
            self._asked, self.matches, self.suggestion, self._is_assembling = question, None, None, False
            self._staying.stop()
            self._drawing.start()
            self._patience.start()

    def _seek_matches(self) -> None:
        if question := self._asked:
            self._view.shelf.ask(
                question.column,
                lambda lookup, _: lookup.matches(
                    question.text, previous=question.previous, following=question.following
                ),
                partial(self._on_matches, question),
                "matches",
                partial(self._on_failure, question),
            )

    def _on_matches(self, question: _Question, matches: Sequence[Match]) -> None:
        if question is self._asked:
            self._patience.stop()
            self.matches = matches
            if OFFER_SUGGESTIONS.get():
                self.assembling.begin(question.column)
                self._is_assembling = self.assembling.ready is not None
                self._staying.start()
            self._announce()

    def _on_failure(self, question: _Question, cause: str) -> None:
        warn(self._view, cause)
        if question is self._asked:
            self._patience.stop()
            self.matches = ()
            self._announce()

    def _on_built(self) -> None:
        self._assemble(may_renew=False)
        self._announce()

    def _assemble(self, *, may_renew: bool = True) -> None:
        self._staying.stop()
        question, matches, assembler = self._asked, self.matches, self.assembling.ready
        if not (question and matches is not None and assembler and OFFER_SUGGESTIONS.get()):
            self._is_assembling = False
            return

        def finish(outcome: tuple[Suggestion | None, bool]) -> None:
            suggestion, is_due = outcome
            if question is self._asked:
                self.suggestion, self._is_assembling = worthwhile(suggestion), False
                self._announce()
            if is_due and may_renew:
                self.assembling.renew()

        self._is_assembling = True
        self._view.shelf.worker.submit(
            lambda _: (assembler.suggest(question.text, matches), assembler.is_due), finish, "assembly"
        )

    def _announce(self) -> None:
        self.changed.emit()
        wanted, self._wanted = self._wanted, None
        if wanted and (wanted.row, wanted.target) == (self._view.place.row, self._view.target_cell.text):
            self.take(wanted.number)
