"""Try a bundle away from Python and from the user's files. Each step needs another part of what was packed.

Usage: smoke.py BUNDLE
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import chdir
from pathlib import Path
from urllib.parse import quote

from PySide6.QtGui import QGuiApplication, QPdfWriter, QTextDocument

from euramis_desk.folders import HOME_VARIABLE, resource

PATIENCE = 600  # seconds, for a slow machine with a virus scanner
# Each command, with words of its result or of its message.
STEPS = {
    "segment page.pdf": "mountain",
    "segment README.md": "Samples",
    "align huts-2024.en.txt huts-2024.de.txt -o huts.edesk": "",
    "align en de -o aligned": "rows written",
    "convert huts.edesk huts.xlsx": "units written",
    "tm import huts.edtm huts.xlsx": "added",
    "tm lookup huts.edtm --input huts-2026.en.txt --assemble": "assembled by machine",
    "translate huts-2026.en.txt --tm huts.edtm -o huts.docx": "exact",
    "translate huts-2026.en.txt --tm huts.edtm -o huts-2026.edesk": "exact",
    "glossary huts.edtm": "Artikel",
    "modernize fechtbuch.txt -o fechtbuch.edesk": "",
    "convert fechtbuch.edesk pairs.tsv": "units written",
    "train pairs.tsv -o my.edmodel": "learned",
    "modernize fechtbuch.txt --model my.edmodel": "Schwert",
}


def prepare(folder: Path) -> dict[str, str]:
    """Fill `folder` with inputs, and return the environment for the programs."""
    shutil.copytree(resource("samples"), folder, dirs_exist_ok=True)
    for language in ("en", "de"):
        (folder / language).mkdir()
        for name in ("a.txt", "b.txt"):  # two, so that worker processes are started
            shutil.copy(folder / f"huts-2024.{language}.txt", folder / language / name)
    QTextDocument("The mountain hut is open.").print_(QPdfWriter(str(folder / "page.pdf")))
    kept = {name: value for name, value in os.environ.items() if name.upper() in ("SYSTEMROOT", "LANG")}
    homes = dict.fromkeys((HOME_VARIABLE, "HOME", "USERPROFILE", "TEMP", "PATH"), str(folder))
    return {
        **kept,
        **homes,
        "QT_QPA_PLATFORM": "offscreen",
        "PYTHON_KEYRING_BACKEND": "keyring.backends.null.Keyring",
    }


def try_command(program: Path, line: str, wanted: str, environment: dict[str, str], status: int = 0) -> None:
    print(f"euramis {line}", flush=True)
    result = subprocess.run(
        [program, *line.split()], env=environment, capture_output=True, encoding="utf-8", timeout=PATIENCE
    )
    said = result.stdout + result.stderr
    if result.returncode != status or wanted not in said or "Traceback" in said:
        sys.exit(f"That ended with status {result.returncode}; expected {status} and '{wanted}'.\n{said}")


def try_window(program: Path, project: Path, environment: dict[str, str]) -> None:
    """SQLite's log shows that the project is open, and errors.log that something went wrong."""
    print(f"euramis-desk {project}", flush=True)
    log, errors, deadline = Path(f"{project}-wal"), Path("data/errors.log"), time.monotonic() + PATIENCE
    with subprocess.Popen([program, project], env=environment) as window:
        while window.poll() is None and not (log.exists() or errors.exists()) and time.monotonic() < deadline:
            time.sleep(0.1)
        time.sleep(5)  # for what it starts in the background
        is_open = window.poll() is None and log.exists()
        window.kill()
    if errors.exists() or not is_open:
        sys.exit(errors.read_text("utf-8") if errors.exists() else "The window did not open the project.")


def main(bundle: Path) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, chdir(folder):
        environment = prepare(Path(folder))
        for line, wanted in STEPS.items():
            try_command(bundle / "euramis", line, wanted, environment)
        # A socket's folder in which no server listens: only PostgreSQL's own library can find that out.
        nowhere = f"team list postgresql://ann@{quote(folder, safe='')}/team"
        try_command(bundle / "euramis", nowhere, "cannot be reached", environment, status=1)
        for project in ("huts.edesk", "fechtbuch.edesk", "huts-2026.edesk"):
            try_window(bundle / "euramis-desk", Path(project), environment)
    size = sum(path.lstat().st_size for path in bundle.rglob("*"))
    print(f"{bundle} works, and takes {size / 1e6:.0f} MB.")


if __name__ == "__main__":
    application = QGuiApplication(["smoke", "-platform", "offscreen"])
    main(Path(sys.argv[1]).resolve())
