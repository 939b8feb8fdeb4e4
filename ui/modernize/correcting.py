"""Correcting words, and telling the user what came of it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QRect
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.modernize import corrections, edits
from euramis_desk.modernize.modernizer import Candidate, Modernizer
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Header
from euramis_desk.project.edit import Edit, Place

from ..jobs import wait_for
from ..messages import reported, tell
from ..widgets import counted
from .choices import Choices
from .engine import Engine
from .method import Method

At = tuple[int, int]  # a row, and the number of a word in it

_SIMILAR_SHOWN = 3


class Corrector:
    """Works for `parent`, which is the view or a dialog over it."""

    def __init__(self, parent: QWidget, engine: Engine) -> None:
        self._parent, self._engine = parent, engine
        self._project = engine.project
        self._old_column, self._column = corrections.columns(self._project)

    def alternatives(self, at: At) -> Callable[[Monitor], list[Candidate]]:
        text = self._project.cell(at[0], self._old_column).text
        word = self._project.cell(at[0], self._column).words[at[1]]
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
        found = wait_for(self._parent, "Looking for alternatives", self.alternatives(at))
        return (
            self.here(at, found[number].text) if found[number:] else f"There is no alternative {number + 1}."
        )

    def here(self, at: At, text: str) -> str:
        return self._apply(corrections.correct_here(self._project, *at, text), at, text)

    def in_places(self, places: Sequence[At], text: str) -> str:
        return self._apply(edits.correct_places(self._project, places, text), places[0], text)

    def everywhere(self, at: At, text: str) -> str:
        old = self._project.cell(at[0], self._column).words[at[1]].old

        def correct(modernizer: Modernizer | None) -> Edit:
            return corrections.correct_everywhere(self._project, old, text, modernizer=modernizer, at=at)

        with_similar = self._engine.job(lambda modernizer, _: correct(modernizer))

        def work(monitor: Monitor) -> Edit:
            try:
                return with_similar(monitor)
            except DeskError as error:  # a missing model or a broken rule need not stop the correction itself
                monitor.warn(str(error))
                return correct(None)

        return self._apply(wait_for(self._parent, "Correcting", work), at, text)

    def _apply(self, edit: Edit, at: At, text: str) -> str:
        word = self._project.cell(at[0], self._column).words[at[1]]
        effect, place = edits.effect_of(self._project, edit, word.old), Place(at[0], self._column, word.start)
        self._engine.model.apply(replace(edit, before=place, after=place))
        return f"{' '.join(word.old.split())} → {text}: {_account(effect)}."

    def modernize_again(self, method: Method | None = None, header: Header | None = None) -> None:
        """With the rules as they are now. The project keeps a new `method` only if it has worked."""
        project, method = self._project, method or self._engine.method

        def work(modernizer: Modernizer, monitor: Monitor) -> tuple[Edit, int]:
            edit = edits.modernize_again(project, header or project.header, modernizer, monitor)
            return edit, edits.changed_words(project, edit)

        job = self._engine.job(work, reload=True, method=method)
        edit, changed = wait_for(self._parent, "Modernizing", job)
        self._engine.model.remember(**method.remembered)
        self._engine.model.apply(edit)
        tell(
            self._parent, f"{counted(changed, 'word')} changed. Your corrections and confirmed rows are kept."
        )


def _account(effect: edits.Effect) -> str:
    parts = []
    if effect.changed or not effect.settled:
        parts.append(f"{counted(effect.changed, 'place')} changed")
    if effect.settled:
        parts.append(f"{counted(effect.settled, 'place')} accepted")
    if effect.similar:
        shown = [f"{old} → {new}" for (old, new), _ in effect.similar.most_common(_SIMILAR_SHOWN)]
        more = ", …" if len(effect.similar) > _SIMILAR_SHOWN else ""
        parts.append(f"{counted(effect.similar.total(), 'similar word')} changed ({', '.join(shown)}{more})")
    return ", ".join(parts)
