"""The glossary that a project uses."""

import threading
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from euramis_desk.atomic import make_folder
from euramis_desk.errors import FileError
from euramis_desk.folders import documents_folder
from euramis_desk.phrases.glossary import SCHEMA, SUFFIX, Change, Entry, Glossary
from euramis_desk.storage.database import Database
from euramis_desk.storage.opening import open_database


def personal_glossary() -> Path:
    return documents_folder() / f"My glossary{SUFFIX}"


class GlossaryFile(NamedTuple):
    path: Path
    languages: tuple[str, str]

    @property
    def _is_unborn(self) -> bool:
        """The personal glossary is made for its first entry. Any other that is missing is an error."""
        return self.path == personal_glossary() and not self.path.exists()

    def entries(self) -> list[Entry]:
        if self._is_unborn:
            return []
        with Glossary(self.path, *self.languages) as glossary:
            return glossary.entries()

    def change(self, removed: Iterable[Entry] = (), added: Iterable[Entry] = ()) -> Change:
        if self._is_unborn:
            self.create()
        with Glossary(self.path, *self.languages) as glossary:
            return glossary.change(removed, added)

    def create(self) -> None:
        """Make the file if there is none, and see that it is a glossary."""
        make_folder(self.path.parent)
        Glossary(self.path, *self.languages, create=True).close()


class WatchedGlossaries:
    """Holds glossary files open between their uses, to follow them if they are moved or replaced."""

    def __init__(self) -> None:
        self._open: list[tuple[Path, Database]] = []  # each with the path at which it was opened
        self._lock = threading.Lock()

    def watch(self, path: Path) -> None:
        with self._lock, suppress(FileError):  # whoever uses the glossary reports that
            if all(database.path != path for _, database in self._open):
                self._open.append((path, open_database(path, SCHEMA)))
                self._open[-1][1].watch()

    def followed(self, path: Path) -> Path:
        """Where the glossary that was at `path` is now, unless another has that name."""
        for first, database in reversed(self._open):
            if path in (first, database.path) and not path.exists():
                with suppress(FileError):
                    database.check()
                return database.path
        return path

    def close(self) -> None:
        while self._open:
            self._open.pop()[1].close()
