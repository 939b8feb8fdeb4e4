"""What is installed from a wheel is complete, and works away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

INSTALLED_AS = {
    "docs": "euramis_desk/docs",
    "euramis_desk": "euramis_desk",
    "resources": "euramis_desk/resources",
    "rules": "euramis_desk/rules",
    "ui": "euramis_desk/ui",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory, pytestconfig):
    """A copy of the source, and the wheel made from it, unpacked."""
    source, site = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    for name in INSTALLED_AS:
        shutil.copytree(
            pytestconfig.rootpath / name, source / name, ignore=shutil.ignore_patterns("__pycache__")
        )
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(pytestconfig.rootpath / name, source)
    build = "from setuptools.build_meta import build_wheel; build_wheel('dist')"
    subprocess.run([sys.executable, "-B", "-c", build], cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next((source / "dist").iterdir())) as wheel:
        wheel.extractall(site)
    return source, site


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_the_wheel_holds_every_file_and_nothing_generic(built):
    source, site = built
    wanted = {
        f"{target}/{name}" for folder, target in INSTALLED_AS.items() for name in files_in(source / folder)
    }
    assert {
        name for name in files_in(site) if ".dist-info" not in name and "__pycache__" not in name
    } == wanted


def test_the_installed_command_finds_its_rules(built, tmp_path):
    site = built[1]
    (tmp_path / "text.txt").write_text("Siehe Art. 5 Abs. 2. Ende.")
    program = (
        "from euramis_desk.cli.main import main; from euramis_desk.folders import rule_files;"
        "main(['segment', 'text.txt', '--langs', 'de']); print(rule_files('segmentation')[0])"
    )
    environment = {**os.environ, "PYTHONPATH": str(site)}
    lines = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, env=environment, text=True)
    assert lines.splitlines() == [
        "Siehe Art. 5 Abs. 2.",
        "Ende.",
        str(site / "euramis_desk/rules/segmentation"),
    ]
