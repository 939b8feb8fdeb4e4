"""Run the tests, after making an environment for them if there is none. Arguments go to pytest."""

import subprocess
import sys

from environment import ROOT, prepare

if __name__ == "__main__":
    sys.exit(subprocess.call([str(prepare("test")), "-m", "pytest", "-n", "auto", *sys.argv[1:]], cwd=ROOT))
