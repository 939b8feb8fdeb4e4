"""Linux's launcher is tried with the system's own tools. The others are held to their specifications."""

import os
import plistlib
import runpy
import shutil
import subprocess
from pathlib import Path

import pytest
from PySide6.QtGui import QImage, QImageReader

from euramis_desk import launcher
from euramis_desk.folders import resource

posix_only = pytest.mark.skipif(os.name != "posix", reason="runs a shell script")


def needs(*programs):
    return pytest.mark.skipif(not all(map(shutil.which, programs)), reason=f"needs {', '.join(programs)}")


@pytest.fixture
def system(tmp_path, monkeypatch):
    """Pretend to be on a system, in a home of its own, with a Python that prints its arguments."""

    def pretend(platform, folder="my env"):
        python = tmp_path / folder / "python"
        python.parent.mkdir()
        python.write_text('#!/bin/sh\nprintf "%s\\n" "$@"\n')
        python.chmod(0o755)
        for variable in ("HOME", "USERPROFILE", "APPDATA", "XDG_DATA_HOME", "XDG_CONFIG_HOME"):
            monkeypatch.setenv(variable, str(tmp_path / "home"))
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:")
        monkeypatch.setattr(launcher, "sys", type("Sys", (), {"platform": platform, "executable": python}))
        return python

    return pretend


def output_of(*command):
    return subprocess.check_output(command, text=True).splitlines()


@needs("gio", "desktop-file-validate")
@pytest.mark.parametrize("folder", ["plain", "my env", 'Zoë\'s "$HOME" `x` \\ & (1)'])
def test_the_entry_is_valid_and_starts_the_window_from_any_folder(system, folder, tmp_path):
    system("linux", folder)
    entry, project = launcher.add_launcher(), tmp_path / "my book.edesk"
    assert output_of("desktop-file-validate", entry) == []
    assert output_of("gio", "launch", entry, project) == ["-P", "-m", "euramis_desk.ui", str(project)]


@needs("gio", "update-mime-database", "update-desktop-database")
@pytest.mark.parametrize("name", ["book.edesk", "law.edtm"])
def test_a_double_click_opens_our_files(system, name, tmp_path):
    system("linux")
    launcher.add_launcher()
    (tmp_path / name).write_bytes(b"SQLite format 3\0")
    assert output_of("gio", "open", tmp_path / name)[-1] == str(tmp_path / name)


@posix_only
def test_the_command_adds_and_removes_it(system, euramis, tmp_path):
    system("linux")
    assert "euramis-desk.desktop" in euramis("launcher").out
    assert euramis("launcher", "--remove").out == "launcher removed\n"
    left = [path for path in (tmp_path / "home").rglob("*") if path.is_file()]
    assert [path for path in left if b"euramis" in path.read_bytes() or "euramis" in path.name] == []
    assert euramis("launcher", "--remove") == (0, "there was no launcher\n", "")


def test_a_missing_tool_costs_only_the_double_click(system, euramis, monkeypatch, tmp_path):
    system("linux")
    monkeypatch.setenv("PATH", str(tmp_path))
    status, written, warnings = euramis("launcher")
    assert (status, Path(written.removesuffix(": written\n")).is_file()) == (0, True)
    assert "update-desktop-database is not installed" in warnings


def test_a_home_that_cannot_be_written_is_named(system, euramis, tmp_path):
    system("linux")
    (tmp_path / "home").touch()
    status, _, message = euramis("launcher")
    assert status == 1
    assert "applications: cannot be written" in message


@posix_only
def test_a_bundle_starts_its_own_window(system):
    python = system("linux")
    launcher.sys.frozen = True
    assert f'Exec="{python.with_name("euramis-desk")}" %F' in launcher.add_launcher().read_text().splitlines()


@posix_only
def test_macos_gets_an_application(system):
    system("darwin", "Zoë's env")
    contents = launcher.add_launcher() / "Contents"
    facts = plistlib.loads((contents / "Info.plist").read_bytes())
    assert [kind["CFBundleTypeExtensions"] for kind in facts["CFBundleDocumentTypes"]] == [
        ["edesk"],
        ["edtm"],
    ]
    assert (contents / "Resources" / facts["CFBundleIconFile"]).is_file()
    assert output_of(contents / "MacOS" / facts["CFBundleExecutable"], "a b")[-2:] == [
        "euramis_desk.ui",
        "a b",
    ]
    assert launcher.remove_launcher()
    assert not contents.parent.exists()


def test_windows_gets_a_shortcut_and_file_types(system, monkeypatch):
    python, commands = system("win32", "Zoë's env").with_name("pythonw.exe"), []
    python.touch()
    monkeypatch.setattr(launcher, "_run", commands.append)
    entry = launcher.add_launcher()
    assert entry.parts[-3:] == ("Start Menu", "Programs", "Euramis Desk.lnk")
    assert "$link.TargetPath = '{}';".format(str(python).replace("'", "''")) in commands[0][-1]
    added = {command[2]: command[5] for command in commands[1:]}
    kind = added[r"HKCU\Software\Classes\.edtm"]
    assert (
        added[rf"HKCU\Software\Classes\{kind}\shell\open\command"] == f'"{python}" -P -m euramis_desk.ui "%1"'
    )
    entry.touch()
    assert launcher.remove_launcher()
    assert {command[2] for command in commands if command[1] == "delete"} == set(added)


@pytest.mark.parametrize("kind", ["ico", "icns"])
def test_the_icon_files_show_the_present_drawing(kind, tmp_path):
    def pixels(path):
        reader = QImageReader(str(path))
        images = [reader.jumpToImage(number) and reader.read() for number in range(reader.imageCount())]
        assert len(images) > 4
        return b"".join(
            one.scaled(64, 64).convertToFormat(QImage.Format_RGBA8888).bits().tobytes() for one in images
        )

    script = runpy.run_path(str(Path(__file__).parent.parent / "scripts" / "icons.py"))
    (fresh := tmp_path / f"icon.{kind}").write_bytes(script[kind]())
    differences = [abs(a - b) for a, b in zip(pixels(fresh), pixels(resource(fresh.name)), strict=True)]
    assert sum(differences) / len(differences) < 0.5, "run scripts/icons.py"
