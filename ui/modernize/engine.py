"""The project's modernizer, which is loaded when it is first needed and used by one thread at a time."""

import threading
from collections.abc import Callable
from typing import TypeVar

from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.monitor import Monitor
from euramis_desk.project.project import Project

T = TypeVar("T")


class Engine:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._modernizer: Modernizer | None = None
        self._lock = threading.Lock()

    def job(
        self, work: Callable[[Modernizer, Monitor], T], *, reload: bool = False
    ) -> Callable[[Monitor], T]:
        """`work` as a job. With `reload`, the rules and dictionaries are read again first."""
        profile = self._project.header.profile

        def run(monitor: Monitor) -> T:
            with self._lock:
                if reload or self._modernizer is None:
                    self._modernizer = Modernizer(profile, monitor=monitor)
                return work(self._modernizer, monitor)

        return run
