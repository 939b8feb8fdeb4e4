"""The first release was killed while its last edits were only in the `-wal` files. They must not be lost."""

import shutil

from euramis_desk.project.cells import Status
from euramis_desk.project.project import Project

LINES = [
    "The shed is open.|Der Schuppen ist offen.",
    "The spade is new.|Der Spaten ist neu.",
    "The hose leaks.|Der Schlauch",
]
UNITS = ["Der Rechen ist alt.", "Der Schuppen ist offen.", "Der Spaten ist neu."]


def test_the_files_alone_lack_the_last_edits(work, tmp_path, texts):
    with Project(shutil.copyfile(work / "crashed.edesk", tmp_path / "alone.edesk")) as project:
        assert [cell.text for cell in project.cells(1)] == ["Der Schuppen ist offen.", "", ""]
    assert texts(shutil.copy(work / "crashed.edtm", tmp_path), "de") == UNITS[:2]


def test_the_command_line_reads_the_last_edits(work, euramis, texts):
    assert euramis("translate", work / "crashed.edesk", "-o", work / "out.txt").status == 0
    assert (work / "out.txt").read_text("utf-8").splitlines() == [line.split("|")[1] for line in LINES]
    assert texts(work / "crashed.edtm", "de") == UNITS


def test_work_goes_on_and_the_files_alone_then_hold_all(work, user, tmp_path, texts):
    user.window.open_files([work / "crashed.edesk"])
    assert user.lines == LINES
    user.view.shelf.use([str(work / "crashed.edtm")])
    user.type(" leckt.")
    user.press("Ctrl+Return", "Ctrl+W")
    with Project(shutil.copyfile(work / "crashed.edesk", tmp_path / "alone.edesk")) as project:
        cells = project.cells(1)
    assert [cell.text for cell in cells] == [*UNITS[1:], "Der Schlauch leckt."]
    assert {cell.status for cell in cells} == {Status.CONFIRMED}
    assert texts(shutil.copy(work / "crashed.edtm", tmp_path), "de") == [*UNITS, "Der Schlauch leckt."]
