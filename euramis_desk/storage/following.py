"""Going on with an open file that was renamed, deleted or replaced, so that no version of it is lost."""

import math
import time
from pathlib import Path

from euramis_desk.errors import StorageError, cause_of
from euramis_desk.storage import rescue
from euramis_desk.storage.connections import IN_USE
from euramis_desk.storage.handle import Fate, Handle
from euramis_desk.storage.notices import announce
from euramis_desk.storage.recovery import recover
from euramis_desk.storage.schema import Schema
from euramis_desk.storage.spare import Spare
from euramis_desk.storage.whereabouts import size_of

_MOVING_SECONDS = 60  # for which a move to another disk may have been copying before it deletes


class FollowedFile:
    """A file under the name that it has now. The caller sees to it that threads take turns.

    If an `exclusive` file (a project) is replaced, work goes on in this version, under a new name. Other
    files are looked for by their names, so work goes on in the new version, and this one is kept beside it.
    """

    def __init__(self, path: Path, real: Path, schema: Schema, *, exclusive: bool) -> None:
        """`real` is the file that is opened: `path` without symbolic links, or a copy of it."""
        self.path, self.real, self.schema, self.exclusive = path, real, schema, exclusive
        self.generation = 0  # grows whenever another file takes this one's place
        self.spare: Spare | None = None
        self._flushed_at = -math.inf
        self.opened: Handle | None = self._open(may_have_stray_log=True)

    @property
    def handle(self) -> Handle:
        """Opened when it is needed, since a version that has just come may still be half written."""
        if not (self.opened or size_of(self.real)):  # SQLite would make a new file
            raise StorageError(self.path, "has been moved or deleted")
        self.opened = self.opened or self._open(may_have_stray_log=True)
        return self.opened

    @property
    def is_unchanged(self) -> bool:
        return bool((handle := self.opened) and handle.is_unchanged)

    def follow(self) -> None:
        """Deal with whatever has happened to the file."""
        fate, place = self.handle.fate()
        match fate:
            case Fate.TOUCHED if self.exclusive:
                self.handle.note_state()
            case Fate.TOUCHED:
                if self.spare:
                    self.spare.freeze()  # it has not seen what the other program wrote
                self._go_on_in(place, fate)  # which drops the pages that SQLite has cached
                self.opened = self._open(may_have_stray_log=False)
            case Fate.MOVED:
                self._follow_move(place)
            # Otherwise it holds all our work wherever it is, and its drive may come back.
            case Fate.GONE if self.exclusive or self._has_recent_work:
                former, copy = self.path, rescue.save_again(place, self.handle.copy_to)
                self._go_on_in(copy, fate)
                announce(rescue.written_again(former, self.path))
            case Fate.REPLACED | Fate.OVERWRITTEN:
                self._keep_both(place, fate)

    def flush(self) -> None:
        self._update_spare()
        if self.handle.is_unchanged:
            self.handle.flush()
            self._flushed_at = time.monotonic()

    def use_spare(self, spare: Spare | None) -> None:
        if self.spare:
            self.spare.close()
        self.spare = spare

    def close(self) -> None:
        self.use_spare(None)
        if handle := self.opened:
            fate, self.opened = handle.fate()[0], None
            # If it could not be followed, its log may hold the only copy of the last edits.
            handle.close(fate if fate is Fate.OVERWRITTEN or not handle.needs_flush else Fate.UNCHANGED)

    @property
    def _has_recent_work(self) -> bool:
        """Whether a copy that was made just before the file went may lack a change."""
        return self.handle.needs_flush or time.monotonic() - self._flushed_at < _MOVING_SECONDS

    def _open(self, *, may_have_stray_log: bool) -> Handle:
        try:
            if may_have_stray_log:
                recover(self.real)
            return Handle(self.real, self.schema, self.path, exclusive=self.exclusive)
        except OSError as error:
            raise StorageError(self.path, f"cannot be opened: {cause_of(error)}") from error

    def _follow_move(self, place: Path) -> None:
        former = self.path
        self._update_spare()
        # While another program uses the old log, a new one would make two logs for one file.
        if self.handle.leads_on_from(place) and not self.handle.flush():
            raise StorageError(former, IN_USE)
        self._go_on_in(place, Fate.MOVED)
        if self.path != former:
            announce(rescue.moved(former, self.path))

    def _keep_both(self, place: Path, fate: Fate) -> None:
        former, is_held = self.path, self.handle.is_held_by(place)
        copy = None if is_held else self._saved_beside(place, fate)
        if not self.exclusive:
            self.use_spare(None)
            self._go_on_in(place, fate)
            announce(rescue.superseded(former, self.path, copy, is_lost=not (is_held or copy)))
        elif copy:
            self._go_on_in(copy, fate)
            announce(rescue.forked(former, self.path))
        elif is_held:
            self._go_on_in(place, fate)
        else:
            raise StorageError(former, "was overwritten with another file")

    def _saved_beside(self, place: Path, fate: Fate) -> Path | None:
        if fate is Fate.REPLACED:  # it has lost its name, but can still be read
            return rescue.save_again(place, self.handle.copy_to)
        self._update_spare(however_long=True)
        return rescue.save_again(place, self.spare.write) if self.spare else None

    def _update_spare(self, *, however_long: bool = False) -> None:
        if self.spare:
            with self.handle.log() as log:
                self.spare.follow(log, however_long=however_long)

    def _go_on_in(self, place: Path, fate: Fate) -> None:
        self.handle.close(fate)
        self.opened = None
        self.generation += fate is not Fate.TOUCHED
        if place != self.real:
            self.path, self.real = place, place.resolve()
