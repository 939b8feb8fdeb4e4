"""A missing extra is named with a command for this very installation, which never fetches our own name."""

import shlex
import shutil
import sys

import pytest

from euramis_desk import extras
from euramis_desk.errors import DeskError

METADATA = """Metadata-Version: 2.4
Name: euramis-desk
Version: 1
Requires-Dist: numpy>=2
Requires-Dist: driver[binary]<4,>=3; extra == "base"
Requires-Dist: euramis_desk[base]; extra == "more"
Requires-Dist: model; (python_version < "3.15" or os_name == "nt") and extra == "more"
"""


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """As from a wheel, a folder or git: there is metadata, but there are no sources."""
    (tmp_path / "euramis_desk-1.dist-info").mkdir()
    (tmp_path / "euramis_desk-1.dist-info" / "METADATA").write_text(METADATA)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(extras, "_SOURCES", tmp_path)
    monkeypatch.setattr(extras, "_IS_WINDOWS", False)
    monkeypatch.setattr(extras, "find_spec", lambda _: True)
    monkeypatch.setattr(sys, "executable", "/my env/bin/python")
    return tmp_path


def message(extra):
    with (
        pytest.raises(DeskError, match=r"^It is missing\. ") as caught,
        extras.needing(extra, "It is missing."),
    ):
        raise ModuleNotFoundError
    return str(caught.value)


def commands(extra):
    return [shlex.split(line) for line in message(extra).splitlines()[1:]]


def test_the_requirements_come_from_the_metadata(installed):
    packages = ["driver[binary]<4,>=3", "model; (python_version < '3.15' or os_name == 'nt')"]
    assert commands("more") == [["/my env/bin/python", "-m", "pip", "install", *packages]]


def test_sources_are_newer_than_their_metadata(installed):
    project = '[project]\nname = "{}"\noptional-dependencies.base = ["newer"]'
    for name, package in (("euramis-desk", "newer"), ("another", "driver[binary]<4,>=3")):
        (installed / "pyproject.toml").write_text(project.format(name))
        assert extras.requirements("base") == [package]


@pytest.mark.parametrize("extra", ["postgres", "test", "checks", "benchmarks", "bundle"])
def test_no_command_names_this_project(extra):
    packages = " ".join(extras.requirements(extra))
    assert ("psycopg[binary]" in packages, "euramis" in packages) == (True, False)


def test_an_environment_without_pip(installed, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda _: None)
    monkeypatch.setattr(shutil, "which", lambda _: None)
    assert [words[1:3] for words in commands("base")] == [["-m", "ensurepip"], ["-m", "pip"]]
    monkeypatch.setattr(shutil, "which", {"uv": "/bin/uv"}.get)
    assert commands("base") == [
        ["/bin/uv", "pip", "install", "--python", sys.executable, "driver[binary]<4,>=3"]
    ]


def test_windows_has_its_own_quotes_and_a_python_that_prints(installed, monkeypatch):
    monkeypatch.setattr(extras, "_IS_WINDOWS", True)
    monkeypatch.setattr(sys, "executable", r"C:\Program Files\Python\pythonw.exe")
    assert message("base").endswith(
        'Command Prompt, and start Euramis Desk again:\n"C:\\Program Files\\Python\\python.exe"'
        ' -m pip install "driver[binary]<4,>=3"'
    )


def test_a_bundle_gets_no_command(installed, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert ("cannot be added" in message("base"), commands("base")) == (True, [])
