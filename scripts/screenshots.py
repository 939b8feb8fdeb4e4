"""Make the manual's pictures from the samples. Run it with the Python in which Euramis Desk is installed."""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.ui.window import Window

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def settle() -> None:
    """Wait for look-up, terms and assembly, which come in the background."""
    loop = QEventLoop()
    QTimer.singleShot(3000, loop.quit)
    loop.exec()


def pose_align(window: Window) -> None:
    view = window.workspace.view
    view.turn_page(1)
    view.turn_page(1)
    view.go_to_attention()
    view.scroll_to(view.place.row - 4)


def pose_modernize(window: Window) -> None:
    view = window.workspace.view
    view.turn_page(1)
    view.turn_page(1)
    view.go_to_attention()


def pose_translate(window: Window) -> None:
    view = window.workspace.view
    view.take(0)
    view.confirm()


def main() -> None:
    window = Window()
    window.showNormal()
    window.resize(1280, 660)
    for job, pose in (("align", pose_align), ("modernize", pose_modernize), ("translate", pose_translate)):
        window.open_sample(job)
        settle()
        pose(window)
        settle()
        window.grab().save(str(IMAGES / f"{job}.png"))
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ[HOME_VARIABLE] = home
        application = QApplication([])
        main()
