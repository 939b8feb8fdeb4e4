"""A trained model and its file, which is compressed JSON: counts and weights, never code.

The counts say what the examples showed, and hold for any release. The weights only fit the features for
which they were fitted, so a release with other features puts its own in their place.
"""

import gzip
import json
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, fields
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from euramis_desk import limits
from euramis_desk.atomic import replacing
from euramis_desk.errors import InputError, cause_of
from euramis_desk.file_kinds import FileKind
from euramis_desk.modernize.engine import FEATURES, Weights
from euramis_desk.modernize.experience import Counts
from euramis_desk.modernize.profiles import Profile, profile_names

SUFFIX = ".edmodel"
WEIGHTS_FILE = "weights.json"
_FORMAT = "Euramis Desk modernizer model"
_VERSION = 1
_MOST_MEGABYTES = limits.TEXT_BYTES // limits.MEGABYTE


@dataclass(frozen=True)
class Model:
    profile: str
    counts: Counts
    weights: Weights | None  # none that fit this release

    def save(self, path: Path) -> None:
        tables = {
            name: [[*pair, count] for pair, count in table.items()]
            for name, table in vars(self.counts).items()
        }
        record = {"format": _FORMAT, "version": _VERSION, "profile": self.profile, **tables}
        weights = weights_record(self.weights) if self.weights else {}
        text = json.dumps({**record, "weights": weights}, ensure_ascii=False)
        with replacing(path, FileKind.MODEL) as draft:
            draft.write_bytes(gzip.compress(text.encode(), 6, mtime=0))


def load_model(path: Path) -> Model:
    with _reading(path, "is not a modernizer model, or is damaged"):
        record = json.loads(_unpacked(path))
        if record["format"] != _FORMAT:
            raise ValueError(record["format"])
        if (version := record["version"]) > _VERSION:
            raise InputError(path, f"was saved by a newer Euramis Desk (format {version}); update to open it")
        counts = Counts(*(_table(record[table.name]) for table in fields(Counts)))
        if not all(old and modern for old, modern in counts.pairs + counts.replacements):
            raise ValueError("a pair lacks a side")
        if (profile := record["profile"]) not in profile_names():
            raise InputError(
                path, f"was trained for the profile '{profile}', which is not in your rules folder"
            )
        return Model(profile, counts, _weights(record["weights"]))


def _unpacked(path: Path) -> bytes:
    with gzip.open(path) as file:
        content = b"".join(islice(iter(partial(file.read, limits.MEGABYTE), b""), _MOST_MEGABYTES + 1))
    if len(content) > limits.TEXT_BYTES:
        raise InputError(path, f"unpacks to more than the limit of {_MOST_MEGABYTES} MB")
    return content


def _table(rows: list[Any]) -> Counter[tuple[str, str]]:
    table = Counter({(str(first), str(second)): int(count) for first, second, count in rows})
    if min(table.values(), default=1) < 1:
        raise ValueError("a count is not positive")
    return table


def profile_weights(profile: Profile) -> Weights:
    """The profile's calibration. Without one, the precisions in its rule file decide."""
    for path in reversed(profile.files(WEIGHTS_FILE)):
        with _reading(path, "does not hold a profile's weights, or is damaged"):
            if weights := _weights(json.loads(path.read_bytes())):
                return weights
    return Weights()


def weights_record(weights: Weights) -> dict[str, Any]:
    return {"features": FEATURES, "words": weights.words.to_record(), "context": weights.context.to_record()}


def _weights(record: Mapping[str, Any]) -> Weights | None:
    if record.get("features") != FEATURES:
        return None
    start = Weights()
    return Weights(start.words.with_record(record["words"]), start.context.with_record(record["context"]))


@contextmanager
def _reading(path: Path, complaint: str) -> Iterator[None]:
    try:
        yield
    except (
        gzip.BadGzipFile,
        zlib.error,
        EOFError,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        OverflowError,
        RecursionError,
    ) as error:
        raise InputError(path, complaint) from error
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
