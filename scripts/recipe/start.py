"""Where both programs of the bundle begin."""

import multiprocessing
import os
import sys
from pathlib import Path


def restore_environment() -> None:
    """A file manager or browser that we start must not load the bundle's libraries in place of its own."""
    os.environ.pop("QT_PLUGIN_PATH", None)
    os.environ.pop("QML2_IMPORT_PATH", None)
    os.environ.pop("LD_LIBRARY_PATH", None)
    if former := os.environ.get("LD_LIBRARY_PATH_ORIG"):
        os.environ["LD_LIBRARY_PATH"] = former
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so that our own workers find them anew


multiprocessing.freeze_support()  # a worker starts this same program, and goes no further
if sys.platform == "linux":
    restore_environment()
if Path(sys.executable).stem == "euramis":
    from euramis_desk.cli.main import main
else:
    from euramis_desk.ui.app import main
sys.exit(main())
