"""A translation memory: its units, and the indexes that find them."""

import os
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Self

from euramis_desk.errors import DeskError, StorageError
from euramis_desk.file_names import readable
from euramis_desk.folders import cache_folder
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.entries import Analyzer
from euramis_desk.memory.index import Index
from euramis_desk.memory.pair import Pair
from euramis_desk.memory.records import Change, ImportReport, Origin, Record, fingerprint, flat
from euramis_desk.memory.store import Conflict, Store, Undone
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.languages import base, closest, normalize
from euramis_desk.words import tr

CONFIRMED = "confirmed translations"  # the name of their origin, as it is stored

_UNCONFIRMED = "replacement"  # as the user who changed a unit, it says that no person has seen the result
_BATCH = 250


class Memory:
    """Safe to use from several threads. Get one from `open_memory`.

    Sent to another process, it arrives open for look-up, and with the same indexes.
    """

    def __init__(
        self, store: Store, location: str, name: str, is_read_only: bool = False, is_ad_hoc: bool = False
    ) -> None:
        self.store, self.location, self.name = store, location, readable(name)
        self.is_read_only = is_read_only
        self.is_ad_hoc = is_ad_hoc  # it is gone after closing, and so is its index
        self.indexes_apart = False  # in another process, which only the window may ask for
        self.resources = ExitStack()  # released on closing
        self._indexes: dict[str, Index] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[object, ...]:
        return Memory, (self.store, self.location, self.name, True, self.is_ad_hoc)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.store.close()
        self._indexes.clear()
        self.resources.close()

    def __len__(self) -> int:
        return self.store.head().units

    def __bool__(self) -> bool:
        return True  # though it be empty

    def is_named(self, name: str) -> bool:
        """Whether `name` is the memory's name, its file's name or a path to it."""
        return (
            name in (self.name, self.location, Path(self.location).name)
            or str(Path(name).absolute()) == self.location
        )

    @property
    def writable(self) -> bool:
        return not (self.is_read_only or self.store.refusal())

    @property
    def directional(self) -> bool:
        """In an adirectional memory it does not matter which language was the source."""
        return self.store.head().directional

    def set_directional(self, directional: bool) -> None:
        self._writable_store().set_directional(directional)

    def languages(self) -> dict[str, int]:
        return self.store.languages()

    def origins(self) -> list[Origin]:
        return self.store.origins()

    def units(self) -> Iterator[Unit]:
        return (record.unit for record in self.store.records())

    def get(self, unit_id: int) -> Record | None:
        return self.store.get(unit_id)

    def add(self, units: Iterable[Unit], *, origin: str, monitor: Monitor = SILENT) -> ImportReport:
        """Import `units`, in document order, whole or not at all. `remove_origin` takes them out again."""
        skipped = 0

        def usable() -> Iterator[Record]:
            nonlocal skipped
            for number, record in enumerate(in_context(units)):
                if number % _BATCH == 0:
                    monitor.progress(tr("Importing {name}", name=origin))
                if _is_translation(record.unit):
                    yield record
                else:
                    skipped += 1

        added, present = self._writable_store().add(usable(), readable(origin))
        return ImportReport(added, present, skipped)

    def confirm(self, unit: Unit, *, previous: str = "", key: str | None = None) -> int:
        """Store one translation and return its id. `previous` is the source segment before it.

        `key` names the place that it comes from, such as a row of a project. Confirming under the same key
        again corrects the unit, and leaves no rival behind.
        """
        contexts = (fingerprint(previous),) if flat(previous) else ()
        return self._writable_store().put(Record(_dated(_checked(unit), "created"), contexts), CONFIRMED, key)

    def withdraw(self, record: Record) -> None:
        """Take a confirmed unit out again, or raise `Conflict`. Like confirming, it is no step for `undo`."""
        self._writable_store().revise([Change(record, None)], "")

    def update(self, unit_id: int, unit: Unit, *, revision: int | None = None) -> None:
        """With the `revision` of the record as it was read, an edit made meanwhile raises `Conflict`."""
        before = self.existing(unit_id)
        before = before._replace(revision=revision or before.revision)
        self.revise([Change(before, _dated(_checked(unit), "changed", again=True))], f"edit unit {unit_id}")

    def set_text(self, unit_id: int, language: str, text: str) -> None:
        """Mend one variant, such as the `target_language` of a match."""
        record = self.existing(unit_id)
        variants = dict(record.unit.variants)
        code = closest(language, variants) or normalize(language)
        old = variants.get(code, Variant(""))
        variants[code] = old if old.text == text else Variant(text, old.attributes)
        self.update(unit_id, replace(record.unit, variants=variants), revision=record.revision)

    def delete(self, *unit_ids: int) -> None:
        changes = [Change(self.existing(unit_id), None) for unit_id in dict.fromkeys(unit_ids)]
        label = f"delete unit {unit_ids[0]}" if len(changes) == 1 else f"delete {len(changes)} units"
        self.revise(changes, label)

    def revise(self, changes: Iterable[Change], label: str) -> int:
        """Make `changes` as one step that `undo` takes back. A unit left with one language is deleted."""
        return self._writable_store().revise(map(_tidied, changes), label)

    def remove_origin(self, origin: int, monitor: Monitor = SILENT) -> int:
        """Take one import out again, except for the units that a later import held too."""
        name = next((one.name for one in self.origins() if one.id == origin), None)
        if name is None:
            raise DeskError(f"{self.location}: has no import number {origin}")
        stage = tr("Removing {name}", name=name)
        doomed = watched(self.store.records(origin=origin), stage, len(self), monitor)
        return self._writable_store().remove_origin(origin, f"remove {name}", doomed)

    def undoable(self) -> list[str]:
        return self.store.undoable()

    def undo(self) -> Undone | None:
        return self._writable_store().undo()

    def compact(self) -> None:
        """Until this is called, deleted text stays in the file, for `undo`."""
        self._writable_store().compact()

    def index(self, source_language: str, target_language: str, keys: Iterable[str] = ()) -> Index:
        """The index for a language pair. `en` and `en-GB` share one, unless the memory has both."""
        stored = self.languages()
        analyzer = Analyzer(Pair(_spelled(source_language, stored), _spelled(target_language, stored)), keys)
        with self._lock:
            if analyzer.name not in self._indexes:
                self._indexes[analyzer.name] = Index(
                    self.store, analyzer, self._index_root(), apart=self.indexes_apart
                )
            return self._indexes[analyzer.name]

    def _index_root(self) -> Path:
        if self.is_ad_hoc:
            return self.store.path.with_name("indexes")
        root = cache_folder() / "indexes"
        with suppress(OSError):
            root.mkdir(parents=True, exist_ok=True)
            if os.access(root, os.W_OK):
                return root
        return Path(self.resources.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))

    def existing(self, unit_id: int) -> Record:
        record = self.get(unit_id)
        if record is None:
            raise Conflict(f"{self.location}: has no unit {unit_id}; it may have been deleted")
        return record

    def _writable_store(self) -> Store:
        if self.is_ad_hoc:
            raise StorageError(
                self.location, "is open for look-up only; import it into a memory to change it"
            )
        if self.is_read_only:
            raise StorageError(self.location, "cannot be written: it or its folder is read-only")
        return self.store


def watched(records: Iterable[Record], stage: str, total: int, monitor: Monitor) -> Iterator[Record]:
    for done, record in enumerate(records):
        if done % _BATCH == 0:
            monitor.progress(stage, min(1, done / max(total, 1)))
        yield record


def in_context(units: Iterable[Unit]) -> Iterator[Record]:
    """Each unit with its predecessor in the same document, in every language, as its context."""
    contexts: tuple[int, ...] = ()
    document = None
    for unit in map(_without_blanks, units):
        yield Record(unit, contexts if unit.attributes.get("document") == document else ())
        contexts = tuple(dict.fromkeys([fingerprint(variant.text) for variant in unit.variants.values()]))
        document = unit.attributes.get("document")


def _spelled(language: str, stored: Iterable[str]) -> str:
    related = [code for code in stored if base(code) == base(language)]
    return normalize(language) if len(related) > 1 and normalize(language) in related else base(language)


def _without_blanks(unit: Unit) -> Unit:
    variants = {code: variant for code, variant in unit.variants.items() if variant.text.strip()}
    return unit if len(variants) == len(unit.variants) else replace(unit, variants=variants)


def _is_translation(unit: Unit) -> bool:
    return len(unit.variants) > 1 and unit.attributes.get("changed_by", "").lower() != _UNCONFIRMED


def _checked(unit: Unit) -> Unit:
    unit = _without_blanks(unit)
    if len(unit.variants) < 2:
        raise DeskError(tr("A unit needs text in two languages."))
    return unit


def _tidied(change: Change) -> Change:
    unit = change.after and _without_blanks(change.after)
    return change._replace(after=unit if unit and len(unit.variants) > 1 else None)


def _dated(unit: Unit, event: str, *, again: bool = False) -> Unit:
    now = {event: datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")}
    return replace(unit, attributes={**unit.attributes, **now} if again else {**now, **unit.attributes})
