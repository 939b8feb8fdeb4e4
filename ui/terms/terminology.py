"""A project's repeated terms and its glossary, kept up to date off the GUI thread."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.memory import Memory
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.glossary import Change, Entry
from euramis_desk.phrases.grammar import Grammar, grammar_of
from euramis_desk.phrases.term_finder import Occurrence, TermFinder
from euramis_desk.project.cells import Header, Role
from euramis_desk.project.edit import Edit
from euramis_desk.translate.old_spelling import Speller
from euramis_desk.translate.respelling import Respelling
from euramis_desk.translate.term_survey import Survey

from ..jobs import Worker
from ..model import ProjectModel
from .glossary_file import GlossaryFile, personal_glossary
from .source_text import SourceText, Text

if TYPE_CHECKING:
    from ..memory.shelf import Shelf

_NO_TERMS = TermFinder(Grammar(), Grammar())


class _Findings(NamedTuple):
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
        self._model, self._shelf = model, shelf
        self._source = SourceText(model, shelf, self)
        self._findings: _Findings | None = None
        self._respellings: list[Respelling] = []
        self._source.read.connect(self._refresh)
        self._follow_header(model.project.header)
        model.edited.connect(self._follow)

    @property
    def survey(self) -> Survey | None:
        self._source.begin()
        return self._findings.survey if self._findings else None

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

    def terms_in(self, text: str, target_column: int | None) -> list[Occurrence]:
        """The terms of a source text. Until `changed` says that they have been counted, there are none."""
        return self.finder(target_column).terms_in(text)

    def finder(self, target_column: int | None) -> TermFinder:
        """The terms as they are known now. It never changes, so any thread may use it."""
        self._source.begin()
        return self._findings.finders.get(target_column or 0, _NO_TERMS) if self._findings else _NO_TERMS

    def finding(self, target_column: int) -> Callable[[Monitor], TermFinder]:
        """A job for any thread, whose finder knows all terms even if they have not been counted yet."""
        work = self._job(self._source.now())
        return lambda monitor: work(monitor).finders[target_column]

    def respelled(self, memories: Sequence[Memory], monitor: Monitor) -> Sequence[Memory]:
        """For an old text, the memories with copies in modern spelling of their old units. On any thread."""
        return self.respelling.with_copies(memories, monitor) if self.respelling else memories

    def glossary(self, target_column: int) -> GlossaryFile:
        languages = self._model.project.header.languages
        path = Path(self._model.recall("glossary") or personal_glossary())
        return GlossaryFile(path, (languages[self._shelf.source_column], languages[target_column]))

    def use_glossary(self, path: Path) -> None:
        self._model.remember(glossary=str(path))
        self._refresh()

    def change(
        self, target_column: int, removed: Iterable[Entry] = (), added: Iterable[Entry] = ()
    ) -> Change:
        """Write to the glossary at once."""
        glossary = self.glossary(target_column)
        return self.record(glossary, glossary.change(removed, added))

    def record(self, glossary: GlossaryFile, change: Change) -> Change:
        """Follow a change that has been written."""
        if any(change):
            self.history.append((glossary, change))
            self._refresh()
        return change

    def undo(self) -> None:
        glossary, (removed, added) = self.history[-1]
        glossary.change(added, removed)
        self.history.pop()
        self._refresh()

    def close(self) -> None:
        """After the last look-up has ended."""
        self._source.stop()
        self.worker.close()
        for respelling in self._respellings:
            respelling.close()

    def _follow(self, edit: Edit) -> None:
        if edit.header:
            self._follow_header(edit.header)

    def _follow_header(self, header: Header) -> None:
        if modern := header.column_of(Role.MODERNIZATION):
            if not self.respelling or self.respelling.speller.profile != header.profile:
                self._respellings.append(Respelling(Speller(header.profile), header.languages[modern]))
            self._respellings[-1].speller.corrections = header.corrections

    def _refresh(self) -> None:
        if text := self._source.latest:
            self.worker.submit(self._job(text), self._on_findings, "terms")

    def _job(self, text: Text) -> Callable[[Monitor], _Findings]:
        columns = enumerate(self._model.project.header.columns)
        glossaries = {at: self.glossary(at) for at, column in columns if column.role is Role.TRANSLATION}
        counted, known, respelling = (text, 1 if self.single_words else 2), self._findings, self.respelling

        def work(monitor: Monitor) -> _Findings:
            is_known = known and known.counted == counted
            survey = (
                known.survey if known and is_known else Survey(*text, shortest=counted[1], monitor=monitor)
            )
            finders = {at: _finder(glossary, respelling, monitor) for at, glossary in glossaries.items()}
            finders = finders or {0: TermFinder(survey.grammar, Grammar())}
            return _Findings(
                counted, survey, {at: each.with_repeats(survey.terms) for at, each in finders.items()}
            )

        return work

    def _on_findings(self, findings: _Findings) -> None:
        self._findings = findings
        self.changed.emit()


def _finder(glossary: GlossaryFile, respelling: Respelling | None, monitor: Monitor) -> TermFinder:
    try:
        entries = glossary.entries()
    except DeskError as error:  # the repeated terms serve all the same
        monitor.warn(str(error))
        entries = []
    sources = [entry.source for entry in entries] if respelling else []
    modern = [cell.text for cell in respelling.speller.cells(sources, monitor)] if respelling else []
    source, target = map(grammar_of, glossary.languages)
    return TermFinder(source, target, entries, dict(zip(sources, modern, strict=True)))
