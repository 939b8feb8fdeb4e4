"""Check style, types and the order of imports."""

import subprocess
import sys

from environment import ROOT, prepare

CHECKS = ("ruff check .", "ruff format --check .", "mypy --strict euramis_desk ui", "lint-imports")

if __name__ == "__main__":
    programs = prepare("checks").parent
    failed = []
    for check in CHECKS:
        print(f"$ {check}", flush=True)
        program, *arguments = check.split()
        if subprocess.call([str(programs / program), *arguments], cwd=ROOT):
            failed.append(check)
    sys.exit(f"Failed: {'; '.join(failed)}" if failed else 0)
