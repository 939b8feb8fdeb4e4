"""What goes into the bundle. scripts/bundle.py runs PyInstaller on this, which defines the other names."""

import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from spellchecker import SpellChecker

from euramis_desk.folders import resource
from euramis_desk.modernize.word_sources import PACKAGES

WITH_DATA = ("euramis_desk", "fontpkg_noto_serif", "py3langid", "simplemma", "spellchecker", "wordfreq")
ICON_FONT = ["__init__.py", "fonts/materialdesignicons6-*"]  # the package is looked for, but not imported
# Imported only by parts of a library that we never call. readline is under the GPL.
UNUSED_MODULES = [
    *("PySide6.QtNetwork", "qtawesome", "readline", "setuptools", "tkinter"),
    *(f"scipy.{name}" for name in ("integrate", "interpolate", "ndimage", "stats")),
]
UNUSED_FILES = re.compile(
    rf"""plugins/(egldeviceintegrations|generic|xcbglintegrations|wayland-graphics-integration-client)/
    | q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|gtk3|pdf|tvirtualkeyboard)\w*\.(so|dll|dylib)
    | Qt6(Egl|Network|OpenGL|Qml|Quick)
    | PySide6/.*translations/(?!qtbase_)
    | wordfreq/data/(jieba|_chinese)
    # These lists are read only together with one of pyspellchecker's.
    | (wordfreq/data/large_|simplemma/.*/data/)(?!({"|".join(SpellChecker.languages())})\.)""",
    re.VERBOSE,
)
# Of Linux's own libraries, those that Python needs and those of Qt's that a desktop may lack.
# The rest, such as fontconfig and GLib, have to fit the user's desktop, and so must come from it.
SYSTEM_LIBRARIES = [
    "*python*",
    *(f"lib{name}.so*" for name in ("bz2", "crypto", "expat", "ffi", "lzma", "mpdec", "sqlite3", "ssl")),
    *(f"libxcb-{name}.so*" for name in ("cursor", "icccm", "image", "keysyms", "render-util", "util")),
]

found = Analysis(
    ["start.py"],
    # Commands, formats and parts of the window are imported by name.
    hiddenimports=[*collect_submodules("euramis_desk", on_error="raise"), "fontpkg_noto_serif"],
    datas=[
        *(file for package in WITH_DATA for file in collect_data_files(package)),
        *collect_data_files("qtawesome", include_py_files=True, includes=ICON_FONT),
        *(folder for package in PACKAGES for folder in copy_metadata(package)),
    ],
    excludes=UNUSED_MODULES,
)
if sys.platform == "linux":
    found.exclude_system_libraries(SYSTEM_LIBRARIES)
files = [one for one in found.binaries + found.datas if not UNUSED_FILES.search(Path(one[0]).as_posix())]
origins = (origin for _, origin, _ in files + found.pure + found.scripts)
Path(workpath, "origins.txt").write_text("\n".join(origins), "utf-8")

modules = PYZ(found.pure)
icon = str(resource("icon.ico")) if sys.platform == "win32" else None
options = {"exclude_binaries": True, "upx": False, "icon": icon}
without_qt = [script for script in found.scripts if script[0] != "pyi_rth_pyside6"]
COLLECT(
    EXE(modules, found.scripts, name="euramis-desk", console=False, **options),
    EXE(modules, without_qt, name="euramis", **options),
    files,
    name="euramis-desk",
    upx=False,
)
