"""The README's two commands, with this environment in place of the one that they would make."""

import runpy
import sys
from importlib import import_module
from pathlib import Path

import pytest

from euramis_desk import __version__

SCRIPTS = Path(__file__).parent.parent / "scripts"


@pytest.fixture
def installs(monkeypatch, tmp_path):
    """What pip is asked for."""
    monkeypatch.syspath_prepend(SCRIPTS)
    environment, asked = import_module("environment"), []
    monkeypatch.setattr(environment, "FOLDER", tmp_path)
    monkeypatch.setattr(environment, "make_environment", lambda *_: Path(sys.executable))
    monkeypatch.setattr(environment, "pip_install", lambda _, *arguments: asked.append(arguments))
    return asked


def status_of(script, *arguments):
    with pytest.MonkeyPatch.context() as context:
        context.setattr(sys, "argv", [script, *arguments])
        with pytest.raises(SystemExit) as stop:
            runpy.run_path(str(SCRIPTS / script), run_name="__main__")
    return stop.value.code


def test_run_installs_once_and_starts_the_window(installs, capfd):
    assert [status_of("run.py", "--version") for _ in range(2)] == [0, 0]
    assert capfd.readouterr().out.splitlines() == [f"euramis-desk {__version__}"] * 2
    assert installs == [("--editable", ".[postgres]")]


def test_test_starts_pytest_and_passes_on_its_status(installs, capfd):
    assert (
        status_of("test.py", "--collect-only", "-k", "absent", __file__) == pytest.ExitCode.NO_TESTS_COLLECTED
    )
    assert "deselected" in capfd.readouterr().out
    assert installs == [("--editable", ".[test]")]


def test_missing_system_libraries_are_named_with_their_packages(installs, monkeypatch):
    environment = import_module("environment")
    monkeypatch.setattr(environment, "loads", lambda name: name != "libxcb-cursor.so.0")
    monkeypatch.setattr(environment.shutil, "which", lambda program: program == "dnf")
    monkeypatch.setattr(environment, "as_administrator", lambda _: False)
    with pytest.raises(SystemExit, match="'dnf install -y xcb-util-cursor'"):
        environment.provide_libraries(environment.FOR_A_WINDOW)
