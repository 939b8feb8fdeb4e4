"""Finding the image of a folio in a folder, and reading it."""

import re
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage, QImageReader

from euramis_desk.errors import DeskError, cause_of
from euramis_desk.words import tr

_LEAF = re.compile(r"(\d+)[ _.-]?(r|v)(?:ecto|erso)?([ab]?)(?![a-z])")
_NUMBER = re.compile(r"\d+")
_LARGEST = QSize(7000, 7000)
_SMALLEST_WIDTH = 400
_MOST_MEGABYTES = 1024  # Qt's own limit refuses the master scans that libraries hand out


def image_of(folio: str, folder: Path) -> Path:
    """`35r` fits `MS 44 A 8 035r.jpg`. A column, `47va`, falls back on its page."""
    suffixes = {f".{bytes(name.data()).decode()}" for name in QImageReader.supportedImageFormats()}
    try:
        paths = sorted(path for path in folder.iterdir() if path.suffix.lower() in suffixes)
    except OSError as error:
        raise DeskError(tr("{path} cannot be read: {cause}", path=folder, cause=cause_of(error))) from error
    wanted = _key(folio)
    found = {_key(path.stem): path for path in reversed(paths) if not path.name.startswith(".")}
    if path := found.get(wanted) or found.get(re.sub(r"(?<=\d[rv])[ab]$", "", wanted)):
        return path
    raise DeskError(tr("No image in {folder} has {folio} in its name.", folder=folder.name, folio=folio))


def _key(name: str) -> str:
    """The last leaf in a name, or else its last number, since a shelf mark comes first."""
    name = name.lower()
    if leaves := _LEAF.findall(name):
        return "".join(leaves[-1]).lstrip("0")
    return str(numbers[-1].lstrip("0")) if (numbers := _NUMBER.findall(name)) else name


def read_sizes(path: Path) -> list[QImage]:
    """An image, and ever smaller halves of it: fine strokes vanish when Qt shrinks one far while drawing."""
    QImageReader.setAllocationLimit(_MOST_MEGABYTES)
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    if reader.size().boundedTo(_LARGEST) != reader.size():
        reader.setScaledSize(reader.size().scaled(_LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    sizes = [reader.read()]
    if sizes[0].isNull():
        raise DeskError(
            tr("{path} cannot be read as an image: {cause}", path=path, cause=reader.errorString())
        )
    while (half := sizes[-1].width() // 2) >= _SMALLEST_WIDTH:
        sizes.append(sizes[-1].scaledToWidth(half, Qt.TransformationMode.SmoothTransformation))
    return sizes
