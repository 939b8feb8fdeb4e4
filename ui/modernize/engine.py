"""A project's words and its modernizer, which is loaded when first needed and serves one thread at a time."""

import threading
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from euramis_desk.modernize.book import Book
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.monitor import Monitor, in_turn
from euramis_desk.words import tr

from ..kit.jobs import Worker
from ..project.model import ProjectModel
from .method import Method

T = TypeVar("T")
Work = Callable[[Modernizer, Monitor], T]


class Engine:
    def __init__(self, model: ProjectModel, parent: QWidget) -> None:
        self.model, self.book = model, Book(model.project)
        self.worker = Worker(parent)
        self._loaded: tuple[Method, Modernizer] | None = None
        self._lock = threading.Lock()

    @property
    def method(self) -> Method:
        return Method.of(self.model.project)

    def job(
        self, work: Work[T], *, reload: bool = False, method: Method | None = None
    ) -> Callable[[Monitor], T]:
        """`work` as a job. With `reload`, the rules, the dictionaries and the model are read again first."""
        wanted = method or self.method

        def run(monitor: Monitor) -> T:
            with in_turn(self._lock, tr("Loading the word list"), monitor):
                if reload or self._loaded is None or self._loaded[0] != wanted:
                    self._loaded = None  # so that two are never in memory, and a broken rule stays reported
                    self._loaded = wanted, wanted.load(monitor)
                return work(self._loaded[1], monitor)

        return run

    def ask(self, asker: QWidget, job: Callable[[Monitor], T], then: Callable[[T], object]) -> None:
        """Run `job` while the user goes on. The answer is dropped if `asker` has closed, or asks again."""
        self.worker.submit(job, lambda answer: isValid(asker) and then(answer), type(asker).__name__)
