"""Writing a file whole or not at all, and never over one of another kind or a write-protected one."""

import errno
import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk.drafts import new_draft
from euramis_desk.errors import InputError, StorageError, cause_of
from euramis_desk.file_kinds import OWN_SUFFIXES, FileKind, kind_for, kind_of
from euramis_desk.file_names import is_same_file
from euramis_desk.folders import cache_folder
from euramis_desk.streams import is_stream, open_stream

_DATABASES = (FileKind.PROJECT, FileKind.MEMORY, FileKind.GLOSSARY, FileKind.DATABASE)
_ANOTHER_NAME = "choose another name for the result"
_IS_WINDOWS = sys.platform == "win32"
_PAUSES = (0.01, 0.05, 0.2, 0.7)  # seconds between attempts to rename a draft on Windows


@contextmanager
def replacing(path: Path, kind: FileKind | None = None) -> Iterator[Path]:
    """Yield a path to write to, which takes the place of `path` if the block ends without error.

    `kind` says what is written. Without it, that is a cache, the office file that the suffix names, or text.
    A symbolic link is followed, and a pipe or a device is given the finished content.
    """
    kind = kind or _usual_kind(path)
    check_output(path, kind)
    with _writing(path), _into_stream(path) if is_stream(path) else _into_file(path, kind) as draft:
        try:
            yield draft
        except StorageError as error:
            raise StorageError(path if error.path == draft else error.path, error.cause) from error


def _usual_kind(path: Path) -> FileKind:
    """A name alone never makes an output a project, memory, glossary or model."""
    if path.is_relative_to(cache_folder()):
        return FileKind.INTERNAL
    return FileKind.TEXT if path.suffix.lower() in OWN_SUFFIXES else kind_for(path)


def check_output(path: Path, kind: FileKind) -> None:
    """Raise what `replacing` would raise at its start, so that a job can be refused before its long work."""
    with _writing(path):
        if is_stream(path):
            if kind in _DATABASES:
                raise StorageError(path, f"is a pipe or a device, which cannot hold {kind.value}")
            return
        if path.exists():
            _check_replaceable(path, kind)
    if (promised := OWN_SUFFIXES.get(path.suffix.lower(), kind)) is not kind:
        raise StorageError(path, f"is named like {promised.value}, but would not be one; {_ANOTHER_NAME}")


def check_folder(path: Path) -> None:
    """Refuse an output whose folder is missing or read-only."""
    with _writing(path):
        if not is_stream(path):
            with new_draft(_followed(path).parent):
                pass


def _check_replaceable(path: Path, kind: FileKind) -> None:
    if not path.is_file():
        raise StorageError(path, f"is {'a folder' if path.is_dir() else 'no file'}; {_ANOTHER_NAME}")
    if _is_protected(path):
        raise StorageError(path, f"is write-protected (read-only); {_ANOTHER_NAME}")
    try:
        found = kind_of(path)
    except InputError as error:
        raise StorageError(path, f"is not replaced, since it {error.cause}") from error
    if found and not _gives_way(path, found, kind):
        raise StorageError(path, f"is {found.value}, which {kind.value} does not replace; {_ANOTHER_NAME}")


def _gives_way(path: Path, found: FileKind, kind: FileKind) -> bool:
    if kind is FileKind.INTERNAL:
        return found not in _DATABASES
    if found is FileKind.TEXT and kind not in OWN_SUFFIXES.values():
        # Under a name such as `out` or `out.xlsx`, text is an earlier export or a placeholder.
        return kind in (found, kind_for(path)) or not path.suffix
    return found is kind


def _is_protected(path: Path) -> bool:
    """The permission bits count too, since root has the right to write any file."""
    if not path.stat().st_mode & 0o222 or not os.access(path, os.W_OK):
        return True
    if _IS_WINDOWS:  # where `access` ignores the user's rights
        with _replacing_existing(path):
            path.open("r+b").close()
    return False


@contextmanager
def _into_file(path: Path, kind: FileKind) -> Iterator[Path]:
    target = _followed(path)
    with new_draft(target.parent) as draft:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        check_output(path, kind)  # another file may have taken the name in the meantime
        with suppress(OSError):  # a private file stays private
            shutil.copymode(target, draft)
        with _replacing_existing(path):
            _rename(draft, target)
    sync_folder(target.parent)


def _rename(draft: Path, target: Path) -> None:
    """Windows refuses while either file is open, and virus scanners open each new one for a moment."""
    for pause in _PAUSES if _IS_WINDOWS else ():
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    draft.replace(target)


@contextmanager
def _replacing_existing(path: Path) -> Iterator[None]:
    """Name both causes of a refusal on Windows, which gives the same error for them."""
    try:
        yield
    except PermissionError as error:
        if not (_IS_WINDOWS and path.exists()):
            raise
        cause = "cannot be replaced: it is open in another program, or you may not change it"
        raise StorageError(path, cause) from error


@contextmanager
def _into_stream(path: Path) -> Iterator[Path]:
    with TemporaryDirectory() as folder:
        draft = Path(folder, "draft")
        draft.touch()
        yield draft
        # A broken pipe means that the reader, such as `head`, has had enough.
        with suppress(BrokenPipeError), draft.open("rb") as file, open_stream(path, "wb") as stream:
            shutil.copyfileobj(file, stream)


def _followed(path: Path) -> Path:
    target = Path(os.path.realpath(path)) if path.is_symlink() else path
    if target.is_symlink():
        raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))
    return target


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StorageError(path, f"cannot be written: {cause_of(error)}") from error


def sync_folder(folder: Path) -> None:
    """Make a renaming in `folder` outlast a power cut. Windows and some file systems cannot."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def make_folder(folder: Path) -> None:
    with _writing(folder):
        folder.mkdir(parents=True, exist_ok=True)


def refuse_overwriting(output: Path, *inputs: Path) -> None:
    with _writing(output):
        if output.is_file() and any(path.exists() and is_same_file(output, path) for path in inputs):
            raise StorageError(output, f"is also an input; {_ANOTHER_NAME}")
