import json

import pytest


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
