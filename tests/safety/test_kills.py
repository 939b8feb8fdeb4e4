import subprocess
import sys

import pytest

from benchmarks.kills.accidents import ACCIDENTS


@pytest.mark.parametrize("accident", [each.__name__ for each in ACCIDENTS if each.__name__ != "overwrite"])
def test_nothing_acknowledged_is_lost(pytestconfig, accident):
    if sys.platform == "win32" and accident not in ("kill", "copy", "kill_and_put_back"):
        pytest.skip("Windows lets nobody rename, replace or delete an open file")
    command = [sys.executable, "-m", "benchmarks.kills", "2", "--only", accident, "--at-once", "2"]
    result = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert result.stdout.startswith(f"{accident}: 2 of 2 lost nothing"), result.stdout + result.stderr
