"""`euramis analyze` and `euramis translate`."""

import json
import zipfile

import openpyxl
import pytest

from euramis_desk.project.cells import Origin
from euramis_desk.project.project import Project

MEMORY = (
    "Dogs must stay outside.\tHunde bleiben draußen.\n"
    "The warden shall keep a register of all guests.\tDer Wart führt ein Verzeichnis aller Gäste.\n"
    "The fee is 12 euros.\tDie Gebühr beträgt 12 Euro.\n"
)
TEXT = (
    "Dogs must stay outside. The warden shall keep a list of all guests.\n\n"
    "Nothing – like it. The fee is 15 euros. Nothing – like it.\n"
)
TRANSLATED = (
    "Hunde bleiben draußen. Der Wart führt ein Verzeichnis aller Gäste.\n\n"
    "Nothing – like it. Die Gebühr beträgt 15 Euro. Nothing – like it.\n"
)


@pytest.fixture
def job(tmp_path):
    (tmp_path / "m.tsv").write_text(MEMORY, "utf-8")
    (tmp_path / "a.txt").write_text(TEXT, "utf-8")
    return tmp_path / "a.txt", "--tm", tmp_path / "m.tsv", "--langs", "en,de"


def test_analysis_counts_each_segment_in_one_band(euramis, job):
    result = json.loads(euramis("analyze", *job, "--json").out)
    assert (result["segments"], result["words"]) == (5, 24)
    assert {band: (count["segments"], count["words"]) for band, count in result["bands"].items()} == {
        "repetitions": (1, 3),
        "context": (0, 0),
        "100": (2, 9),
        "95-99": (0, 0),
        "85-94": (1, 9),
        "75-84": (0, 0),
        "50-74": (0, 0),
        "none": (1, 3),
    }


def test_analysis_with_assembly_is_printed_and_exported(euramis, job, tmp_path):
    outcome = euramis("analyze", *job, "--assemble", "-o", tmp_path / "a.xlsx")
    assert outcome.out.splitlines()[-1].split() == ["Total", "5", "24", "101", "5", "24"]
    rows = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)
    assert (rows[0][-1], rows[-1]) == ("Words with assembly", ("Total", 5, 24, 101, 5, 24))
    euramis("analyze", *job, "-o", tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[-1] == "Total,5,24,101"


def test_a_document_is_pretranslated(euramis, job, tmp_path):
    outcome = euramis("translate", *job, "-o", tmp_path / "b.txt")
    assert outcome == (0, "", "Pre-translated: 2 exact, 1 fuzzy; 2 left to translate.\n")
    assert (tmp_path / "b.txt").read_text("utf-8") == TRANSLATED
    euramis("translate", *job, "--min", "100", "-o", tmp_path / "b.txt")
    assert "keep a list" in (tmp_path / "b.txt").read_text("utf-8")


def test_a_project_is_written_back_without_its_original(euramis, job, tmp_path):
    euramis("translate", *job, "-o", tmp_path / "a.edesk")
    job[0].unlink()
    with Project(tmp_path / "a.edesk") as project:
        assert project.overview.origins(1).tolist() == [Origin.EXACT, Origin.FUZZY, 0, Origin.EXACT, 0]
    euramis("translate", tmp_path / "a.edesk", "-o", tmp_path / "b.txt")
    assert (tmp_path / "b.txt").read_text("utf-8") == TRANSLATED


def test_a_coloured_word_file(euramis, job, tmp_path):
    euramis("translate", *job, "--colour", "-o", tmp_path / "b.docx")
    with zipfile.ZipFile(tmp_path / "b.docx") as archive:
        before = archive.read("word/document.xml").decode().partition(">15<")[0]
    assert 'w:val="double"' in before.rpartition("<w:r>")[2]


def test_xliff_keeps_its_targets_and_names_its_languages(euramis, job, tmp_path):
    unit = "<trans-unit><source>Dogs must stay outside.</source>{}</trans-unit>".format
    file = '<xliff><file source-language="en" target-language="de">{}</file></xliff>'.format
    (tmp_path / "a.xlf").write_text(file(unit("<target>Raus!</target>") + unit("")))
    euramis("translate", tmp_path / "a.xlf", "--tm", job[2], "-o", tmp_path / "b.xlf")
    new = '<target state="needs-review-translation">Hunde bleiben draußen.</target>'
    assert (tmp_path / "b.xlf").read_text("utf-8").endswith(file(unit("<target>Raus!</target>") + unit(new)))


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["-o", "a.txt"], 1, "is also an input"),
        (["-o", "m.tsv"], 1, "is also an input"),
        (["-o", "b.pdf"], 1, "must end in .txt, .docx"),
        (["--colour", "-o", "b.txt"], 2, ".docx"),
    ],
)
def test_wrong_outputs_are_refused(euramis, job, tmp_path, monkeypatch, arguments, status, words):
    monkeypatch.chdir(tmp_path)
    outcome = euramis("translate", *job, *arguments)
    assert (outcome.status, words in outcome.err) == (status, True)
