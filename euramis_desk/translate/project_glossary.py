"""The glossary that a project uses. It is open only while it is read or written, so windows can share it."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from euramis_desk.atomic import make_folder
from euramis_desk.folders import documents_folder
from euramis_desk.phrases.glossary import SUFFIX, Change, Entry, Glossary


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
