"""A project's repeated terms and its glossary, kept up to date off the GUI thread."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.folders import documents_folder
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.glossary import SUFFIX, Glossary
from euramis_desk.phrases.grammar import Grammar, grammar_of
from euramis_desk.phrases.repeats import Repeats
from euramis_desk.phrases.term_finder import Occurrence, TermFinder

from ..jobs import Worker
from ..model import ProjectModel

if TYPE_CHECKING:
    from ..memory.shelf import Shelf


class Terminology(QObject):
    changed = Signal()

    def __init__(self, model: ProjectModel, shelf: "Shelf", parent: QWidget) -> None:
        super().__init__(parent)
        self._model, self._shelf = model, shelf
        self.worker = Worker(parent)
        self._finders: dict[int, TermFinder] = {}

    def terms_in(self, text: str, target_column: int) -> list[Occurrence]:
        """The terms of a source text. Until `changed` says that they have been counted, there are none."""
        return self.finder(target_column).terms_in(text)

    def finder(self, target_column: int) -> TermFinder:
        """The terms as they are known now. It never changes, so any thread may use it."""
        if target_column not in self._finders:
            self._finders[target_column] = TermFinder(Grammar(), Grammar())
            self.worker.submit(self.finding(target_column), partial(self._on_finder, target_column), "count")
        return self._finders[target_column]

    def finding(self, target_column: int) -> Callable[[Monitor], TermFinder]:
        """A job for any thread, whose finder knows all terms even if they have not been counted yet."""
        project, source = self._model.project, self._shelf.source_column
        pair = (project.header.languages[source], project.header.languages[target_column])
        texts, path = (
            [cell.text for cell in project.cells(source)],
            documents_folder() / f"My glossary{SUFFIX}",
        )

        def work(monitor: Monitor) -> TermFinder:
            entries = []
            if path.exists():
                with Glossary(path, *pair) as glossary:
                    entries = glossary.entries()
            finder = TermFinder(grammar_of(pair[0]), grammar_of(pair[1]), entries)
            return finder.with_repeats(Repeats(texts, pair[0], monitor=monitor).terms)

        return work

    def close(self) -> None:
        self.worker.close()

    def _on_finder(self, target_column: int, finder: TermFinder) -> None:
        self._finders[target_column] = finder
        self.changed.emit()
