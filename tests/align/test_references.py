import pytest

from euramis_desk.align.documents import align_documents
from euramis_desk.align.references import align_references
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.monitor import Monitor


class Watcher(Monitor):
    has_aligned = False

    def progress(self, stage, done=None):
        self.has_aligned = True


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def pair(story, document):
    return [document([text for row in story for text in row[side]]) for side in (0, 1)]


def aligns_anew(documents):
    watcher = Watcher()
    assert align_references(documents, monitor=watcher) == align_documents(documents)
    return watcher.has_aligned


def test_a_pair_is_aligned_again_only_when_its_sentences_change(cache, pair):
    assert [aligns_anew(pair), aligns_anew(pair)] == [True, False]
    pair[1].segments.reverse()
    assert aligns_anew(pair)


@pytest.mark.parametrize("size", [0, 7, 20])
def test_a_damaged_cache_is_mended(cache, pair, size):
    aligns_anew(pair)
    (file,) = cache.glob("alignments/*")
    file.write_bytes(file.read_bytes()[:size])
    assert [aligns_anew(pair), aligns_anew(pair)] == [True, False]


def test_a_cache_that_cannot_be_written_is_no_trouble(cache, pair):
    cache.touch()
    assert [aligns_anew(pair), aligns_anew(pair)] == [True, True]
