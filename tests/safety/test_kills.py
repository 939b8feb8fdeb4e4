import subprocess
import sys


def test_nothing_acknowledged_is_lost_to_a_kill(pytestconfig):
    command = [sys.executable, "-m", "benchmarks.kills", "8"]
    result = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert result.stdout.startswith("8 of 8 kills lost nothing"), result.stdout + result.stderr
