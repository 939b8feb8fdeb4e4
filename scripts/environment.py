"""Make a Python environment for the project, and see that Qt can start in it.

Only the standard library is used, and only syntax that old Pythons can read, so they get a plain message.
"""

import ctypes
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / ".venv"

# Each library that Qt's wheels expect of Linux, with its package for apt, dnf and pacman.
ALWAYS = {
    "libEGL.so.1": ("libegl1", "mesa-libEGL", "libglvnd"),
    "libGL.so.1": ("libgl1", "mesa-libGL", "libglvnd"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
}
FOR_A_WINDOW = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
}
INSTALLERS = {
    "apt-get": "apt-get update && apt-get install -y",
    "dnf": "dnf install -y",
    "pacman": "pacman -S --needed --noconfirm",
}


def prepare(extras: str, window: bool = False) -> Path:
    """Return the Python of .venv, with the project and its `extras` installed."""
    python = make_environment(FOLDER, window)
    # The stamp saves asking pip, which is slow and needs the network, at every start.
    stamp = FOLDER / f"installed-{extras}"
    wanted = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if not stamp.exists() or stamp.read_text() != wanted:
        pip_install(python, "--editable", f".[{extras}]")
        stamp.write_text(wanted)
    return python


def make_environment(folder: Path, window: bool) -> Path:
    """Return its Python. An environment that works is kept."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"Euramis Desk needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    if sys.platform == "linux":
        provide_libraries({**ALWAYS, **FOR_A_WINDOW} if window else ALWAYS)
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not succeeds(python, "-c", "import pip"):
        print("Making an environment in", folder, flush=True)
        if subprocess.call([sys.executable, "-m", "venv", "--clear", str(folder)]):
            sys.exit(
                "The environment could not be made. On Debian and Ubuntu: sudo apt-get install python3-venv"
            )
    return python


def pip_install(python: Path, *arguments: str) -> None:
    print("Installing the packages. The first time, this takes some minutes.", flush=True)
    command = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *arguments]
    if subprocess.call(command, cwd=ROOT):
        sys.exit("The packages could not be installed; pip's message above says why.")


def provide_libraries(libraries: dict) -> None:
    missing = [name for name in libraries if not loads(name)]
    if not missing:
        return
    for position, (program, installer) in enumerate(INSTALLERS.items()):
        if shutil.which(program):
            command = " ".join([installer, *sorted({libraries[name][position] for name in missing})])
            if not as_administrator(command):
                sys.exit(
                    f"Qt needs system libraries. Install them with:\n\n  sudo sh -c {shlex.quote(command)}"
                )
            return
    sys.exit(f"Qt needs these system libraries; install them with your package manager: {', '.join(missing)}")


def as_administrator(command: str) -> bool:
    """Run `command` if that needs no password."""
    prefix = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if not succeeds(*prefix, "true"):
        return False
    print("Installing Qt's system libraries:", command, flush=True)
    return subprocess.call([*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "sh", "-c", command]) == 0


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def succeeds(*command: object) -> bool:
    try:
        return subprocess.run(list(map(str, command)), capture_output=True).returncode == 0
    except OSError:
        return False
