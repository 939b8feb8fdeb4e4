from pathlib import Path

import pytest

from euramis_desk.align.batch import align_folders
from euramis_desk.align.files import Settings
from euramis_desk.align.pairing import pair_folders, shared_name
from euramis_desk.errors import Cancelled, InputError
from euramis_desk.formats.registry import read_table
from euramis_desk.monitor import Monitor


@pytest.fixture
def folders(tmp_path):
    def make(*listings):
        for side, names in enumerate(listings):
            for name in names:
                path = tmp_path / str(side) / name
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(
                    "" if "empty" in name else ("It is 1. No more.", "Es ist eins. Mehr nicht.")[side]
                )
        return [tmp_path / str(side) for side in range(len(listings))]

    return make


def test_names_are_paired_despite_suffix_and_language_code(folders):
    pairs = {
        "a.txt": "a.txt",
        "a.md": "a.md",
        "Report.docx": "report.pdf",
        "law_en.txt": "law_de.txt",
        "manual.txt": "manual.pt-BR.txt",
        "951382EN.txt": "951382FR.txt",
        "en-guide.txt": "de-guide.txt",
        "deed_en_final.txt": "deed_de_final.txt",
        "old/b.txt": "old/b.txt",
    }
    left, right = folders(
        [*pairs, "part_one.txt", ".hidden", "~$a.docx"], [*pairs.values(), "part_two.txt", ".hidden"]
    )
    _, paired, left_out = pair_folders([left, right])
    assert paired == sorted((left / ours, right / theirs) for ours, theirs in pairs.items())
    assert left_out == [[left / "part_one.txt"], [right / "part_two.txt"]]


@pytest.mark.parametrize(
    ("names", "shared"),
    [
        ("Law_EN.docx law_de.pdf", "Law"),
        ("951382EN.txt 951382FR.txt", "951382"),
        ("eau-de-vie.txt eau-de-vie.md", "eau-de-vie"),
        ("law_en.txt gesetz_de.txt", "law_en"),
        ("en.txt de.txt", "en"),
    ],
)
def test_a_pair_is_named_without_its_language_codes(names, shared):
    assert shared_name(list(map(Path, names.split()))) == shared


def test_no_result_replaces_another(folders, tmp_path):
    inputs = folders(["a.md", "a.txt", "a.txt.md", "a_en.txt"], ["a.md", "a.txt", "a.txt.md", "a_de.txt"])
    outcomes = align_folders(inputs, tmp_path / "out", Settings(["en", "de"]))
    assert [outcome.output.stem for outcome in outcomes] == ["a", "a.txt", "a.txt.md", "a_en.txt"]


def test_a_bad_pair_does_not_stop_the_rest(folders, tmp_path, listener):
    names = ["a.md", "a.txt", "empty.txt", "sub/b.txt"]
    outcomes = align_folders(
        folders([*names, "lonely.txt"], names), tmp_path / "out", Settings(["en", "de"]), listener
    )
    assert [
        outcome.output.relative_to(tmp_path / "out").as_posix() for outcome in outcomes if not outcome.error
    ] == [
        "a.tmx",
        "a.txt.tmx",
        "sub/b.tmx",
    ]
    assert outcomes[2].error.endswith("empty.txt: holds no text")
    assert "lonely.txt: skipped" in listener.warnings[0]
    header, rows = read_table(outcomes[3].output)
    assert (header.attributes["document"], [row[1].text for row in rows]) == (
        "b",
        ["Es ist eins.", "Mehr nicht."],
    )


def test_cancelling_writes_nothing_more(folders, tmp_path):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            if stage.startswith("Aligning"):
                raise Cancelled

    names = [f"{number}.txt" for number in range(40)]
    with pytest.raises(Cancelled):
        align_folders(folders(names, names), tmp_path / "out", Settings(["en", "de"]), Impatient())
    assert len(list((tmp_path / "out").iterdir())) < len(names)


def test_a_folder_is_not_aligned_with_itself(folders):
    (folder,) = folders(["law_en.txt", "law_de.txt"])
    with pytest.raises(InputError, match="each language needs a folder of its own"):
        pair_folders([folder, folder / ".." / folder.name])


def test_folders_with_nothing_in_common(folders, tmp_path):
    with pytest.raises(InputError, match="has no document whose name is also in"):
        align_folders(folders(["a.txt"], ["b.txt"]), tmp_path / "out", Settings())
