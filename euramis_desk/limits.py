"""How much input is accepted. Every limit lies well above real use, and docs/formats.md lists them."""

from pathlib import Path

from euramis_desk.errors import InputError, cause_of

MEGABYTE = 2**20
BITEXT_BYTES = 64_000 * MEGABYTE  # read as a stream
DOCUMENT_BYTES = 2_000 * MEGABYTE  # mostly pictures, which are not read
TEXT_BYTES = 500 * MEGABYTE  # held whole: a text file, or one unpacked part of an archive
PACKING_RATIO = 500  # for parts above 10 MB; office files stay below 100
SEGMENT_CHARACTERS = 1_000_000
NESTING = 256
COLUMNS = 1_000


def checked_size(path: Path, limit: int) -> int:
    """The size of a file that exists and is within `limit`."""
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    if path.is_dir():
        raise InputError(path, "is a folder, not a file")
    if path.is_fifo():  # the command line reads a copy of it
        raise InputError(path, "is a pipe, not a file; save its content in one")
    check_size(path, size, limit)
    return size


def check_size(path: Path, size: int, limit: int) -> None:
    if size > limit:
        raise InputError(path, f"is larger than the limit of {limit // MEGABYTE:,} MB; divide it into parts")


def too_long(path: Path, line: int | None = None) -> InputError:
    return InputError(path, f"has a segment beyond the limit of {SEGMENT_CHARACTERS:,} characters", line)


def too_deep(path: Path, line: int | None = None) -> InputError:
    return InputError(path, f"is nested beyond the limit of {NESTING} levels", line)
