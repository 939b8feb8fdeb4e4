"""Correcting words, and telling the user what came of it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import QRect
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.modernize import corrections, reruns
from euramis_desk.modernize.book import At
from euramis_desk.modernize.candidates import Candidate
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.monitor import Monitor
from euramis_desk.project.edit import Edit, Place
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import reported, tell
from .choices import Choices
from .engine import Engine
from .method import Method

_SIMILAR_SHOWN = 3


class Corrector:
    """Works for `parent`, which is the view or a dialog over it. Each correction returns an account of it."""

    def __init__(self, parent: QWidget, engine: Engine) -> None:
        self._parent, self._engine, self._book = parent, engine, engine.book

    def alternatives(self, at: At) -> Callable[[Monitor], list[Candidate]]:
        text, word = self._book.old(at[0]).text, self._book.modern(at[0]).words[at[1]]
        before, after = text[: word.old_start], text[word.old_start + len(word.old) :]
        return self._engine.job(lambda modernizer, _: modernizer.alternatives(word.old, before, after))

    def offer(self, choices: Choices, at: At, area: QRect) -> None:
        """Show the pop-up at once, and its alternatives when they are found."""

        def correct(text: str, everywhere: bool) -> None:
            with reported(self._parent):
                tell(self._parent, self.everywhere(at, text) if everywhere else self.here(at, text))

        choices.chosen.connect(correct)
        choices.pop_up(area)
        self._engine.ask(choices, self.alternatives(at), choices.list.offer)

    def take(self, at: At, number: int) -> str:
        found = wait_for(self._parent, tr("Looking for alternatives"), self.alternatives(at))
        if number >= len(found):
            return tr("There is no alternative {number}.", number=number + 1)
        return self.here(at, found[number].text)

    def here(self, at: At, text: str) -> str:
        return self._correct(at, text, lambda _: corrections.correct_here(self._book, at, text))

    def in_places(self, places: Sequence[At], text: str) -> str:
        return self._correct(places[0], text, lambda _: corrections.correct_places(self._book, places, text))

    def everywhere(self, at: At, text: str) -> str:
        def correct(modernizer: Modernizer | None, monitor: Monitor) -> Edit:
            return corrections.correct_everywhere(self._book, at, text, modernizer, monitor)

        with_similar = self._engine.job(correct)

        def work(monitor: Monitor) -> Edit:
            try:
                return with_similar(monitor)
            except DeskError as error:  # a missing model or a broken rule need not stop the correction itself
                monitor.warn(str(error))
                return correct(None, monitor)

        return self._correct(at, text, work)

    def _correct(self, at: At, text: str, make: Callable[[Monitor], Edit]) -> str:
        word = self._book.modern(at[0]).words[at[1]]

        def work(monitor: Monitor) -> tuple[Edit, corrections.Effect]:
            edit = make(monitor)
            return edit, corrections.effect_of(self._book, edit, word.old)

        edit, effect = wait_for(self._parent, tr("Correcting"), work)
        place = Place(at[0], self._book.column, word.start)
        self._engine.model.apply(replace(edit, before=place, after=place))
        return f"{' '.join(word.old.split())} → {text}: {' '.join(_account(effect))}"

    def modernize_again(
        self, method: Method | None = None, corrected: Mapping[str, str] | None = None
    ) -> None:
        """With the rules as they are now. The project keeps a new `method` only if it has worked."""
        book, method = self._book, method or self._engine.method
        everywhere = book.project.header.corrections if corrected is None else corrected

        def work(modernizer: Modernizer, monitor: Monitor) -> tuple[Edit, int]:
            edit = reruns.modernize_again(book, modernizer, everywhere, monitor)
            return edit, reruns.changed_words(book, edit)

        job = self._engine.job(work, reload=True, method=method)
        edit, changed = wait_for(self._parent, tr("Modernizing"), job)
        self._engine.model.apply(edit)
        news = counted(changed, "{n} word changed.", "{n} words changed.")
        tell(self._parent, f"{news} {tr('Your corrections and confirmed rows are kept.')}")


def _account(effect: corrections.Effect) -> Iterator[str]:
    if effect.changed or not effect.settled:
        yield counted(effect.changed, "{n} place changed.", "{n} places changed.")
    if effect.settled:
        yield counted(effect.settled, "{n} place accepted.", "{n} places accepted.")
    if effect.similar:
        shown = [f"{old} → {new}" for (old, new), _ in effect.similar.most_common(_SIMILAR_SHOWN)]
        yield counted(
            effect.similar.total(),
            "{n} similar word changed ({words}).",
            "{n} similar words changed ({words}).",
            words=", ".join(shown + ["…"] * (len(effect.similar) > _SIMILAR_SHOWN)),
        )
