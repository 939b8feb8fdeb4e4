"""Open the window, after making an environment for it if there is none. Arguments are files to open."""

import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    sys.exit(subprocess.call([str(prepare("postgres", window=True)), "-m", "euramis_desk.ui", *sys.argv[1:]]))
