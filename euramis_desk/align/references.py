"""Reference documents, which are aligned when they are first looked up in, and again only if they change.

The cache holds the shapes of the links, and nothing of the text.
"""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from euramis_desk import __version__
from euramis_desk.align.links import Links
from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import StorageError
from euramis_desk.folders import cache_folder
from euramis_desk.formats.documents import Document
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Row

_LINK = np.dtype([("down", "u1"), ("across", "u1"), ("confidence", "<f8")])


def align_references(documents: Sequence[Document], *, monitor: Monitor) -> list[Row]:
    from euramis_desk.align.documents import rows_along, sentences_of  # few look-ups need the aligner
    from euramis_desk.align.sentences import align_sentences

    source, *targets = map(sentences_of, documents)
    paths = []
    for target in targets:
        file = _file_for(source, target)
        if not (path := _read(file, len(source), len(target))):
            path = align_sentences(source, target, monitor=monitor)
            _write(file, path)
        paths.append(path)
    return rows_along(paths, documents, monitor)


def _file_for(*texts: Sequence[Cell]) -> Path:
    """Named after the sentences and not the files, since other sentence rules cut a file otherwise."""
    digest = hashlib.sha256(__version__.encode())
    for text in texts:
        digest.update(b"\n")
        for cell in text:
            digest.update(repr((cell.text, cell.paragraph, cell.style)).encode())
    return cache_folder() / "alignments" / digest.hexdigest()[:32]


def _read(file: Path, *sentences: int) -> Links | None:
    """None if the file is missing or damaged."""
    try:
        links = np.frombuffer(file.read_bytes(), _LINK)
    except (OSError, ValueError):
        return None
    down, across = (links[side].astype(np.intp) for side in ("down", "across"))
    return Links.sized(down, across, links["confidence"]) if (down.sum(), across.sum()) == sentences else None


def _write(file: Path, path: Links) -> None:
    links = np.empty(len(path), _LINK)
    links["down"], links["across"], links["confidence"] = path.source.size, path.target.size, path.confidence
    with suppress(StorageError):  # then they are aligned again next time
        make_folder(file.parent)
        with replacing(file) as draft:
            draft.write_bytes(links.tobytes())
