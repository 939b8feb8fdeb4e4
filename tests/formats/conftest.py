import zipfile

import pytest

from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.registry import read_units
from euramis_desk.monitor import Monitor
from euramis_desk.text.tags import labelled


class Listener(Monitor):
    def __init__(self):
        self.warnings = []

    def warn(self, message):
        self.warnings.append(message)

    def __contains__(self, words):
        return any(words in warning for warning in self.warnings)


@pytest.fixture
def heard():
    return Listener()


@pytest.fixture
def saved(tmp_path):
    """Save text, bytes or an archive's parts, in a folder with an awkward name."""
    folder = tmp_path / "мои файлы #1"
    folder.mkdir()

    def save(name, content="", encoding="utf-8"):
        path = folder / name
        if isinstance(content, dict):
            with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
                for part, text in content.items():
                    archive.writestr(part, text)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


@pytest.fixture
def texts(heard):
    """A bitext's units as {language: text}."""

    def read(path, languages=(), **options):
        units = read_units(path, languages, monitor=heard, **options)
        return [{code: labelled(variant.text) for code, variant in unit.variants.items()} for unit in units]

    return read


@pytest.fixture
def paragraphs(heard):
    def read(path, **options):
        return [labelled(cell.text) for cell in read_paragraphs(path, monitor=heard, **options)]

    return read
