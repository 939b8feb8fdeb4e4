"""Make icon.ico and icon.icns from resources/icon.svg. Run it with the Python that has Euramis Desk."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

SVG = Path(__file__).resolve().parent.parent / "resources" / "icon.svg"
WINDOWS_SIZES = (16, 24, 32, 48, 64, 256)
MACOS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512}
MACOS_MARGIN = 0.1  # the Dock expects this much room on each side


def png(size: int, margin: float = 0) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(0)
    inset = round(size * margin)
    with QPainter(image) as painter:
        QSvgRenderer(str(SVG)).render(painter, QRectF(inset, inset, size - 2 * inset, size - 2 * inset))
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data().data())


def ico() -> bytes:
    """Qt's own writer puts one size in a file."""
    images = {size: png(size) for size in WINDOWS_SIZES}
    directory, offset = struct.pack("<3H", 0, 1, len(images)), 6 + 16 * len(images)
    for size, image in images.items():
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    return directory + b"".join(images.values())


def icns() -> bytes:
    def chunk(kind: bytes, content: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(content)) + content

    return chunk(
        b"icns", b"".join(chunk(kind, png(size, MACOS_MARGIN)) for kind, size in MACOS_SIZES.items())
    )


if __name__ == "__main__":
    SVG.with_suffix(".ico").write_bytes(ico())
    SVG.with_suffix(".icns").write_bytes(icns())
