import sys

from euramis_desk.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
