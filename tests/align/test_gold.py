import json

import pytest

from euramis_desk.align.sentences import align_sentences
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell


def texts(data, *names):
    return [list(map(Cell, (data / "alignment" / name).read_text("utf-8").splitlines())) for name in names]


@pytest.mark.parametrize(
    ("name", "share"), [("textberg-dev/dev", 0.9), ("mac-dev/004", 0.85), ("maligna/gpl", 0.96)]
)
def test_most_gold_links_are_found(euramis, shared_data, tmp_path, name, share):
    source, target, gold = (
        shared_data / "alignment" / f"{name}.{suffix}" for suffix in ("src", "tgt", "gold")
    )
    assert euramis("align", source, target, "--segmented", "-o", tmp_path / "out.beads").status == 0
    wanted, found = (
        {
            tuple(tuple(json.loads(side)) for side in line.split(":")[:2])
            for line in path.read_text().splitlines()
        }
        for path in (gold, tmp_path / "out.beads")
    )
    assert len(wanted & found) > share * len(wanted)


def test_a_text_without_anchors_does_not_scatter_over_an_annex(shared_data):
    source, target, annex = texts(shared_data, "mac-dev/005.src", "mac-dev/005.tgt", "baf/verne.tgt")
    path = align_sentences(source, target + annex[:2000])
    assert (path.target.first[path.paired] < len(target)).mean() > 0.98


def test_unrelated_texts_are_given_up_after_two_rounds(shared_data):
    stages = []

    class Watcher(Monitor):
        def progress(self, stage, done=None):
            stages.append(stage)

    align_sentences(*texts(shared_data, "mac-dev/001.src", "mac-dev/002.tgt"), monitor=Watcher())
    assert stages[-1] == "Aligning, round 2"
