"""How a text is modernized: by which profile and model, and whether obsolete words are replaced."""

from pathlib import Path
from typing import NamedTuple, Self

from euramis_desk.errors import DeskError
from euramis_desk.modernize import errands
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, load_profile
from euramis_desk.modernize.word_list import needs_building
from euramis_desk.monitor import Monitor
from euramis_desk.processes import in_process
from euramis_desk.project.paths import located
from euramis_desk.project.project import Project
from euramis_desk.words import tr


class Method(NamedTuple):
    profile: str = DEFAULT_PROFILE
    model: Path | None = None
    replace_words: bool = False

    @classmethod
    def of(cls, project: Project) -> Self:
        header = project.header
        return cls(header.profile or DEFAULT_PROFILE, located(header.model, project), header.replace_words)

    def load(self, monitor: Monitor) -> Modernizer:
        if self.model and not self.model.exists():
            raise DeskError(
                tr(
                    "The model {path} is missing. Put it back or beside the project, "
                    "or choose another or none with Spelling ▸ Language and Model.",
                    path=self.model,
                )
            )
        if self.model or needs_building(load_profile(self.profile)):
            return in_process(errands.load, *self, monitor=monitor, stage=tr("Loading the word list"))
        return errands.load(*self, monitor)
