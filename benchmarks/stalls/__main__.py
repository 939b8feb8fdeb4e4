"""The longest that each job, on real data, keeps the window from answering.

Usage: python -m benchmarks.stalls DATA [AREA ...]

Each area is a module here with a function `run(user, data, watch)`. Set QT_QPA_PLATFORM=offscreen where there
is no screen.
"""

import os
import tempfile
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication

from benchmarks.common import parser
from benchmarks.stalls.watch import LIMIT, Watch
from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.ui import fluency
from euramis_desk.ui.app import Application
from euramis_desk.ui.kit import settings
from euramis_desk.ui.window import Window
from tests.ui.user import User

AREAS = sorted({path.stem for path in Path(__file__).parent.glob("[!_]*.py")} - {"watch"})


def start_up(watch: Watch) -> None:
    """What the program does once its window has appeared."""
    window, loop = Window(), QEventLoop()
    window.show()
    QApplication.processEvents()
    with watch("start: load the views and engines"):
        fluency.load_gradually(window, loop.quit)
        loop.exec()
    with watch("start: make the menus and panes"):
        window.equip()
    window.close()


def main(data: Path, areas: list[str]) -> None:
    watch = Watch()
    print(f"{'job':58}{'seconds':>8}{'stall ms':>10}{'CPU ms':>10}")
    start_up(watch)
    for area in areas:
        with tempfile.TemporaryDirectory() as folder:
            os.environ[HOME_VARIABLE] = folder
            user = User(Path(folder))
            import_module(f"benchmarks.stalls.{area}").run(user, data, watch)
            user.leave()
    over = [job for job, stall in watch.stalls.items() if stall > LIMIT]
    print(f"{len(over)} of {len(watch.stalls)} jobs stall for over {LIMIT} ms", *over, sep="\n  ")


if __name__ == "__main__":
    arguments = parser(__doc__)
    arguments.add_argument("areas", nargs="*", metavar="AREA", help=f"any of {', '.join(AREAS)}")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ[HOME_VARIABLE] = home
        settings.LANGUAGE.set("en")  # the jobs choose commands by their titles
        application = Application()
        main(options.data, options.areas or AREAS)
