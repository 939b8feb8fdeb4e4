"""Writing a project to a file, in a format that the user picks."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Protocol

from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import tell
from .view import View


class Writable(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def suffixes(self) -> Sequence[str]: ...


def export_project(
    view: View, title: str, formats: Sequence[Writable], write: Callable[[Path, str, Monitor], object]
) -> None:
    """The first format is proposed. `write` gets the name of the chosen one."""
    names = {form.title: form.name for form in formats}
    proposal = view.project.path.with_suffix(formats[0].suffixes[0])
    if chosen := files.choose_target(view, title, proposal, {form.title: form.suffixes for form in formats}):
        path, kind = chosen
        view.model.refuse_overwriting(path)
        wait_for(
            view, tr("Writing {name}", name=path.name), lambda monitor: write(path, names[kind], monitor)
        )
        tell(view, tr("Exported to {path}.", path=path))
