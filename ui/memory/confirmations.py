"""When the memory is brought into agreement with the project, and what the user hears if it cannot be."""

from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from euramis_desk.errors import DeskError, StorageError
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.edit import Edit
from euramis_desk.translate.agreement import Agreement
from euramis_desk.words import counted, tr

from ..kit.settings import USER_NAME
from ..project.model import ProjectModel
from .locations import is_stored, name_of

if TYPE_CHECKING:
    from .shelf import Shelf

RETRY_MILLISECONDS = 5000
_PAUSE_MILLISECONDS = 1000  # in typing, after which a segment that stays confirmed is stored


class Confirmations(QObject):
    """Settles the project's `Agreement` on the shelf's worker, and so before any later look-up."""

    def __init__(self, model: ProjectModel, shelf: "Shelf") -> None:
        super().__init__(shelf)
        self._model, self._shelf, self._agreement = model, shelf, Agreement(model.project)
        self._edits = 0
        self._retrying = QTimer(self, singleShot=True, interval=RETRY_MILLISECONDS)
        self._typing = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._retrying.timeout.connect(self.retry)
        self._typing.timeout.connect(self.send)
        model.edited.connect(self._follow)

    def send(self, *, warns: bool = True) -> None:
        """The memory never gets ahead of the project's file, which holds the key of its units."""
        self._typing.stop()
        if self._agreement.is_settled:
            return
        if not self._model.is_saved:
            self._retrying.start()
            return
        locations, translator = self._shelf.locations, USER_NAME.get()
        self._shelf.worker.submit(
            lambda job: self._settle(locations, translator, job if warns else SILENT), self._on_settled
        )

    def check_memory(self) -> None:
        """Store the confirmed segments again if an older version of the memory has taken its place."""
        location = self._shelf.locations[0]

        def is_older(_: Monitor) -> bool:
            memories = self._shelf.available([location], (), SILENT)
            return any(map(self._agreement.is_missed_by, memories))

        def store_again(is_needed: bool) -> None:
            if is_needed:
                self._agreement.note_all()
                self.send()

        if self._agreement.has_met_memory and is_stored(location):
            self._shelf.worker.submit(is_older, store_again)

    def retry(self) -> None:
        """Try again what waits, without a second warning."""
        self.send(warns=False)

    def catch_up(self) -> None:
        """Do not wait for a pause in typing, since the memory is about to be asked."""
        if self._typing.isActive():
            self.send()

    def close(self) -> None:
        """Call it when the worker has finished."""
        self._retrying.stop()
        self._save()

    @property
    def loss(self) -> str:
        """What to say when the project closes."""
        if not (self._agreement.unstored and self._model.is_saved):
            return ""
        return counted(
            self._agreement.unstored,
            "{n} confirmed translation could not be stored in the memory. "
            "The project has it, and tries again when you next open it.",
            "{n} confirmed translations could not be stored in the memory. "
            "The project has them all, and tries again when you next open it.",
        )

    def _follow(self, edit: Edit) -> None:
        if self._agreement.edits == self._edits:
            return
        self._edits = self._agreement.edits
        if edit.run is None:
            self.send()
        else:
            self._typing.start()

    def _settle(self, locations: list[str], translator: str, monitor: Monitor) -> bool:
        """Return whether the memory could be written."""
        first, *rest = locations
        others = self._shelf.available(list(filter(is_stored, rest)), (), SILENT)
        try:
            self._agreement.settle(self._shelf.memory(first, monitor), translator, others)
        except DeskError as error:
            monitor.warn(
                tr(
                    "Your translation is safe in the project, and goes into {memory} as soon as it can. "
                    "{cause}",
                    memory=name_of(first),
                    cause=str(error),
                )
            )
            return False
        return True

    def _on_settled(self, was_written: bool) -> None:
        self._save()
        if not self._agreement.is_settled:
            self._retrying.start()
        if was_written:
            self._shelf.changed.emit()

    def _save(self) -> None:
        with suppress(StorageError):  # settling the same notes again does no harm
            self._agreement.save()
