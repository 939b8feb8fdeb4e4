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
from euramis_desk.words import tr

from ..project.model import ProjectModel


def recalled_path(model: ProjectModel, name: str) -> Path | None:
    """A file or folder that the project remembers. One that was moved along with it is found beside it."""
    if not (kept := model.recall(name)):
        return None
    beside = model.project.path.parent / kept.replace("\\", "/").rpartition("/")[2]
    return beside if beside.exists() and not Path(kept).exists() else Path(kept)


class Method(NamedTuple):
    profile: str = DEFAULT_PROFILE
    model: Path | None = None
    replace_words: bool = False

    @classmethod
    def of(cls, model: ProjectModel) -> Self:
        profile = model.project.header.profile or DEFAULT_PROFILE
        return cls(profile, recalled_path(model, "model"), bool(model.recall("replace_words")))

    @property
    def remembered(self) -> dict[str, object]:
        """What a project keeps beside its header, which has the profile."""
        return {
            "model": str(self.model.absolute()) if self.model else "",
            "replace_words": self.replace_words,
        }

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
