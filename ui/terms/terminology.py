"""A project's repeated terms and its glossary, kept up to date off the GUI thread."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.memory import Memory
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.glossary import Change, Entry
from euramis_desk.phrases.grammar import Grammar
from euramis_desk.phrases.repeats import LEAST_COUNT, Repeats
from euramis_desk.phrases.term_finder import TermFinder, glossary_finder
from euramis_desk.processes import in_process
from euramis_desk.project.cells import Header, Role
from euramis_desk.project.edit import Edit
from euramis_desk.storage.notices import Notice
from euramis_desk.translate.old_spelling import Speller
from euramis_desk.translate.project_glossary import GlossaryFile, WatchedGlossaries, personal_glossary
from euramis_desk.translate.respelling import Respelling
from euramis_desk.translate.term_survey import Survey
from euramis_desk.words import tr

from ..kit.jobs import Worker, wait_for
from ..project.model import ProjectModel
from .source_text import SourceText, Text

if TYPE_CHECKING:
    from ..memory.shelf import Shelf

_NO_TERMS = TermFinder(Grammar(), Grammar())
# From these sizes the work would make keys lag, and so goes to a process of its own.
_LONG_TEXT_CHARACTERS, _LARGE_GLOSSARY_ENTRIES = 50_000, 2000


class _Known(NamedTuple):
    counted: tuple[Text, int]  # with the fewest words of a term
    survey: Survey
    finders: dict[int, TermFinder]


class Terminology(QObject):
    """Nothing is counted until terms are first asked for."""

    changed = Signal()

    def __init__(self, model: ProjectModel, shelf: "Shelf", parent: QWidget) -> None:
        super().__init__(parent)
        self.worker = Worker(parent)
        self.history: list[tuple[GlossaryFile, Change]] = []
        self._model, self._shelf, self._widget = model, shelf, parent
        self._source = SourceText(model, shelf, self)
        self._known: _Known | None = None
        self._respellings: list[Respelling] = []
        self._watched = WatchedGlossaries()
        self._source.read.connect(self._refresh)
        self._follow_header(model.project.header)
        model.edited.connect(self._follow)

    @property
    def survey(self) -> Survey | None:
        self._source.begin()
        return self._known.survey if self._known else None

    @property
    def respelling(self) -> Respelling | None:
        """For a project with a transcription."""
        return self._respellings[-1] if self._respellings else None

    @property
    def single_words(self) -> bool:
        return bool(self._model.recall("single_words"))

    def count_single_words(self, wanted: bool) -> None:
        self._model.remember(single_words=wanted)
        self._refresh()

    def finder(self, target_column: int | None) -> TermFinder:
        """The terms as they are known now: none, until `changed` says that they have been counted."""
        self._source.begin()
        return self._known.finders.get(target_column or 0, _NO_TERMS) if self._known else _NO_TERMS

    def finding(self, target_column: int) -> Callable[[Monitor], TermFinder]:
        """A job to wait for, whose finder knows all terms even if they have not been counted yet."""
        work, text = self._job(), self._source.job()
        return lambda monitor: work(text(), monitor).finders[target_column]

    def respelled(self, memories: Sequence[Memory], monitor: Monitor) -> Sequence[Memory]:
        """For an old text, the memories with copies in modern spelling of their old units. On any thread."""
        return self.respelling.with_copies(memories, monitor) if self.respelling else memories

    def glossary(self, target_column: int) -> GlossaryFile:
        languages = self._model.project.header.languages
        path = self._watched.followed(self._remembered_glossary)
        return GlossaryFile(path, (languages[self._shelf.source_column], languages[target_column]))

    def use_glossary(self, path: Path) -> None:
        self._model.remember(glossary=str(path))
        self._refresh()

    def follow_file(self, notice: Notice) -> None:
        if notice.former == self._remembered_glossary:
            self.use_glossary(notice.path)

    def change(
        self, target_column: int, removed: Iterable[Entry] = (), added: Iterable[Entry] = ()
    ) -> Change:
        """Write to the glossary at once."""
        glossary = self.glossary(target_column)
        return self.record(glossary, self._written(glossary, removed, added))

    def record(self, glossary: GlossaryFile, change: Change) -> Change:
        """Follow a change that has been written."""
        if any(change):
            self.history.append((glossary, change))
            self._refresh()
        return change

    def undo(self) -> None:
        glossary, (removed, added) = self.history[-1]
        self._written(glossary, added, removed)
        self.history.pop()
        self._refresh()

    def close(self) -> None:
        """After the last look-up has ended."""
        self._source.stop()
        self.worker.close()
        self._watched.close()
        for respelling in self._respellings:
            respelling.close()

    def _written(self, glossary: GlossaryFile, removed: Iterable[Entry], added: Iterable[Entry]) -> Change:
        def work(_: Monitor) -> Change:
            return glossary._replace(path=self._watched.followed(glossary.path)).change(removed, added)

        return wait_for(self._widget, tr("Saving the glossary"), work, cancellable=False)

    @property
    def _remembered_glossary(self) -> Path:
        return Path(self._model.recall("glossary") or personal_glossary())

    def _follow(self, edit: Edit) -> None:
        if edit.header:
            self._follow_header(edit.header)

    def _follow_header(self, header: Header) -> None:
        if modern := header.column_of(Role.MODERNIZATION):
            if not self.respelling or self.respelling.speller.profile != header.profile:
                self._respellings.append(
                    Respelling(Speller(header.profile, apart=True), header.languages[modern])
                )
            self._respellings[-1].speller.corrections = header.corrections

    def _refresh(self) -> None:
        if text := self._source.latest:
            self.worker.submit(partial(self._job(), text), self._on_known, "terms")

    def _job(self) -> Callable[[Text, Monitor], _Known]:
        columns = enumerate(self._model.project.header.columns)
        glossaries = {at: self.glossary(at) for at, column in columns if column.role is Role.TRANSLATION}
        shortest, known, respelling = 1 if self.single_words else 2, self._known, self.respelling

        def work(text: Text, monitor: Monitor) -> _Known:
            for glossary in glossaries.values():
                self._watched.watch(glossary.path)
            is_counted = known and known.counted == (text, shortest)
            survey = known.survey if known and is_counted else _survey(text, shortest, monitor)
            finders = {at: _finder(glossary, respelling, monitor) for at, glossary in glossaries.items()}
            finders = finders or {0: TermFinder(survey.repeats.grammar, Grammar())}
            finders = {at: finder.with_repeats(survey.repeats) for at, finder in finders.items()}
            return _Known((text, shortest), survey, finders)

        return work

    def _on_known(self, known: _Known) -> None:
        self._known = known
        self.changed.emit()


def _finder(glossary: GlossaryFile, respelling: Respelling | None, monitor: Monitor) -> TermFinder:
    try:
        entries = glossary.entries()
    except DeskError as error:  # the repeated terms serve all the same
        monitor.warn(str(error))
        entries = []
    sources = [entry.source for entry in entries] if respelling else []
    modern = [cell.text for cell in respelling.speller.cells(sources, monitor)] if respelling else []
    arguments = (glossary.languages, entries, dict(zip(sources, modern, strict=True)))
    if len(entries) < _LARGE_GLOSSARY_ENTRIES:
        return glossary_finder(*arguments)
    return in_process(glossary_finder, *arguments, monitor=monitor)


def _survey(text: Text, shortest: int, monitor: Monitor) -> Survey:
    texts = [cell.text for cell in text.cells]
    arguments = (texts, text.language, LEAST_COUNT, shortest)
    is_long = sum(map(len, texts)) >= _LONG_TEXT_CHARACTERS
    repeats = in_process(Repeats, *arguments, monitor=monitor) if is_long else Repeats(*arguments, monitor)
    return Survey(repeats, text.cells, text.transcription)
