import json
import shutil
from pathlib import Path

import pytest

from tests.ui.conftest import user  # noqa: F401


@pytest.fixture
def work(tmp_path):
    """A copy of the projects and memories. They were made in /home/user/Garden, and remember that."""
    return shutil.copytree(Path(__file__).parent / "1" / "work", tmp_path / "work")


@pytest.fixture
def texts(euramis):
    """List a memory's texts in one language."""

    def listed(memory, language):
        outcome = euramis("tm", "list", memory, "--json")
        assert outcome.status == 0, outcome.err
        return [json.loads(line)["texts"].get(language) for line in outcome.out.splitlines()]

    return listed
