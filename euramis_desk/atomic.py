"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from euramis_desk.errors import StorageError, cause_of


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a path to write to, which takes the place of `path` if the block ends without error."""
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    try:
        draft.touch()
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # a private file stays private
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise StorageError(path, f"cannot be written: {cause_of(error)}") from error
    except StorageError as error:
        raise StorageError(path if error.path == draft else error.path, error.cause) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(folder, f"cannot be written: {cause_of(error)}") from error


def refuse_overwriting(output: Path, *inputs: Path) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise StorageError(output, "is also an input; choose another name for the result")
