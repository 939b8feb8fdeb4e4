"""Build dist/euramis-desk: both programs in one folder, for people without Python. Then try them."""

import shutil
import subprocess
import sys

from environment import ROOT, make_environment, pip_install

NAME = "euramis-desk"
BUILD, RECIPE = ROOT / "build", ROOT / "scripts" / "recipe"
BUNDLE = ROOT / "dist" / NAME

if __name__ == "__main__":
    # An environment of its own, with a wheel in it: PyInstaller cannot follow an editable installation,
    # and would pack the development tools that some libraries import where they find them.
    python = make_environment(BUILD / "environment", window=True)
    shutil.rmtree(BUILD / "lib", ignore_errors=True)  # setuptools would keep modules that are gone
    pip_install(python, ".[bundle]")
    folders = ("--distpath", BUNDLE.parent, "--workpath", BUILD)
    for step in (
        ["-m", "PyInstaller", "--noconfirm", "--clean", *folders, RECIPE / f"{NAME}.spec"],
        [RECIPE / "licences.py", BUNDLE, BUILD / NAME / "origins.txt"],
        [RECIPE / "smoke.py", BUNDLE],
    ):
        if subprocess.call([python, "-P", *step], cwd=BUILD):
            sys.exit("The bundle is not usable; the messages above say why.")
