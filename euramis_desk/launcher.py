"""An entry in the system's menu of programs, which also opens projects and memories on a double click.

It is for this user alone, and starts the very installation that made it.
"""

import os
import plistlib
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from euramis_desk import __version__
from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import DeskError, StorageError, cause_of
from euramis_desk.file_kinds import FileKind
from euramis_desk.folders import APPLICATION, resource
from euramis_desk.monitor import SILENT, Monitor

NAME = "euramis-desk"
_SUMMARY = "Align, modernize and translate texts"
_TYPES = {"edesk": "project", "edtm": "memory"}
_PATIENCE = 60  # seconds

Command = Sequence[str]


class _Plan(NamedTuple):
    """What one system needs."""

    entry: Path  # what the user starts: one of the files, a folder of them, or made by `creating`
    files: Mapping[Path, bytes] = {}
    creating: Sequence[Command] = ()
    registering: Sequence[Command] = ()  # for the double click; the entry works without
    unregistering: Sequence[Command] = ()


def add_launcher(monitor: Monitor = SILENT) -> Path:
    """Make the entry, in place of any earlier one, and return where it is."""
    plan = _plan()
    make_folder(plan.entry.parent)
    for path, content in plan.files.items():
        make_folder(path.parent)
        with replacing(path, FileKind.INTERNAL) as draft:
            draft.write_bytes(content)
            if content.startswith(b"#!"):
                draft.chmod(0o755)
    for command in plan.creating:
        _run(command)
    for command in plan.registering:
        try:
            _run(command)
        except DeskError as error:
            monitor.warn(f"a double click may not open projects and memories, because {error}")
    return plan.entry


def remove_launcher() -> bool:
    """Return whether there was one."""
    plan = _plan()
    was_there = plan.entry.exists()
    try:
        if plan.entry.is_dir():
            shutil.rmtree(plan.entry)
        for path in (plan.entry, *plan.files):
            path.unlink(missing_ok=True)
    except OSError as error:
        raise StorageError(error.filename, f"cannot be removed: {cause_of(error)}") from error
    for command in plan.unregistering if was_there else ():
        with suppress(DeskError):  # then registering has failed too
            _run(command)
    return was_there


def _run(command: Command) -> None:
    no_console = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    try:
        subprocess.run(
            command, input=b"", capture_output=True, check=True, timeout=_PATIENCE, creationflags=no_console
        )
    except FileNotFoundError as error:
        raise DeskError(f"the program {command[0]} is not installed") from error
    except (OSError, subprocess.SubprocessError) as error:
        said = (getattr(error, "stderr", None) or b"").decode(errors="replace").strip()
        raise DeskError(f"the program {command[0]} failed: {said or error}") from error


def _plan() -> _Plan:
    return {"win32": _windows, "darwin": _macos}.get(sys.platform, _freedesktop)(_window_command())


def _window_command() -> Command:
    python = Path(sys.executable)
    if getattr(sys, "frozen", False):
        return [str(python.with_stem(NAME))]
    windowless = python.with_name("pythonw.exe")
    # -P keeps the folder that it is started in out of the import path.
    return [str(windowless if windowless.exists() else python), "-P", "-m", "euramis_desk.ui"]


def _freedesktop(window: Command) -> _Plan:
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
    entry, icon = data / f"applications/{NAME}.desktop", data / f"icons/hicolor/scalable/apps/{NAME}.svg"
    types = {suffix: f"application/x-{NAME}-{kind}" for suffix, kind in _TYPES.items()}
    fields = {
        "Type": "Application",
        "Name": APPLICATION,
        "Comment": _SUMMARY,
        "Exec": " ".join((*map(_quoted_for_exec, window), "%F")),
        "TryExec": window[0],  # hides the entry once the program is gone
        "Icon": NAME,
        "Categories": "Office;",
        "Keywords": "translation;memory;alignment;TMX;",
        "MimeType": "".join(f"{name};" for name in types.values()),
        "StartupWMClass": APPLICATION,
    }
    lines = (f"{key}={value}\n".replace("\\", "\\\\") for key, value in fields.items())
    described = "".join(
        f'  <mime-type type="{name}"><comment>{APPLICATION} {_TYPES[suffix]}</comment>'
        f'<icon name="{NAME}"/><glob pattern="*.{suffix}"/></mime-type>\n'
        for suffix, name in types.items()
    )
    package = f'<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">\n{described}</mime-info>\n'
    files = {
        entry: os.fsencode("".join(("[Desktop Entry]\n", *lines))),
        icon: resource("icon.svg").read_bytes(),
        data / f"mime/packages/{NAME}.xml": package.encode(),
    }
    updates = [
        ["update-mime-database", str(data / "mime")],
        ["update-desktop-database", str(entry.parent)],
        ["touch", str(data / "icons/hicolor")],  # which outdates any cache of icons
    ]
    return _Plan(entry, files, registering=updates, unregistering=updates)


def _quoted_for_exec(argument: str) -> str:
    if re.fullmatch(r"[\w./-]+", argument):
        return argument
    return '"{}"'.format(re.sub(r'["`$\\]', r"\\\g<0>", argument).replace("%", "%%"))


def _macos(window: Command) -> _Plan:
    entry = Path.home() / "Applications" / f"{APPLICATION}.app"
    documents = [
        {
            "CFBundleTypeName": f"{APPLICATION} {kind}",
            "CFBundleTypeExtensions": [suffix],
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
        }
        for suffix, kind in _TYPES.items()
    ]
    facts = {
        "CFBundleName": APPLICATION,
        "CFBundleIdentifier": f"local.{NAME}",
        "CFBundlePackageType": "APPL",
        "CFBundleExecutable": NAME,
        "CFBundleIconFile": "icon.icns",
        "CFBundleShortVersionString": __version__,
        "CFBundleDocumentTypes": documents,
        "NSHighResolutionCapable": True,
        "LSArchitecturePriority": ["arm64", "x86_64"],  # or a script is started under Rosetta
    }
    files = {
        entry / "Contents/Info.plist": plistlib.dumps(facts),
        entry / "Contents/MacOS" / NAME: os.fsencode(f'#!/bin/sh\nexec {shlex.join(window)} "$@"\n'),
        entry / "Contents/Resources/icon.icns": resource("icon.icns").read_bytes(),
    }
    return _Plan(entry, files)


def _windows(window: Command) -> _Plan:
    roaming = Path(os.environ.get("APPDATA") or Path.home() / "AppData/Roaming")
    entry = roaming / "Microsoft/Windows/Start Menu/Programs" / f"{APPLICATION}.lnk"
    icon, arguments = f"{resource('icon.ico')},0", " ".join(window[1:])
    fields = {"TargetPath": window[0], "Arguments": arguments, "IconLocation": icon, "Description": _SUMMARY}
    script = (
        f"$link = (New-Object -ComObject WScript.Shell).CreateShortcut({_quoted_for_powershell(str(entry))})",
        *(f"$link.{key} = {_quoted_for_powershell(value)}" for key, value in fields.items()),
        "$link.Save()",
    )
    classes, keys = r"HKCU\Software\Classes", {}
    for suffix, kind in _TYPES.items():
        name = f"EuramisDesk.{kind}"
        keys[rf"{classes}\.{suffix}"] = name
        keys[rf"{classes}\{name}"] = f"{APPLICATION} {kind}"
        keys[rf"{classes}\{name}\DefaultIcon"] = icon
        keys[rf"{classes}\{name}\shell\open\command"] = " ".join((f'"{window[0]}"', *window[1:], '"%1"'))
    return _Plan(
        entry,
        creating=[["powershell", "-NoProfile", "-NonInteractive", "-Command", "; ".join(script)]],
        registering=[["reg", "add", key, "/ve", "/d", value, "/f"] for key, value in keys.items()],
        unregistering=[["reg", "delete", key, "/f"] for key in reversed(keys)],
    )


def _quoted_for_powershell(text: str) -> str:
    """It takes typographic single quotes for plain ones."""
    return "'{}'".format(re.sub("['‘’‚‛]", r"\g<0>\g<0>", text))
