import subprocess
import sys


def test_nothing_acknowledged_is_lost_to_a_kill(pytestconfig):
    script = pytestconfig.rootpath / "benchmarks" / "kills.py"
    result = subprocess.run([sys.executable, script, "8"], capture_output=True, text=True)
    assert result.stdout.startswith("8 of 8 kills lost nothing"), result.stdout + result.stderr
