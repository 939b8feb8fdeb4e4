import pytest

from euramis_desk.formats.registry import read_table

ENGLISH = "The hall opened in 1570. Who came? Students from Basel paid 12 florins each.\n"
GERMAN = "Der Saal öffnete 1570. Wer kam? Schüler aus Basel kamen. Jeder zahlte 12 Gulden.\n"
FRENCH = "La salle ouvrit en 1570. Qui vint ? Des élèves de Bâle payèrent 12 florins chacun.\n"


@pytest.fixture(autouse=True)
def write(tmp_path, monkeypatch):
    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")

    monkeypatch.chdir(tmp_path)
    for name, text in (("en.txt", ENGLISH), ("de.txt", GERMAN), ("fr.txt", FRENCH)):
        write(name, text)
    return write


def test_segment(euramis):
    assert euramis("segment", "de.txt", "--langs", "de").out.splitlines()[:2] == [
        "Der Saal öffnete 1570.",
        "Wer kam?",
    ]


def test_languages_are_detected_and_attributes_kept(euramis, tmp_path):
    assert euramis("align", "en.txt", "de.txt", "-o", "out.tmx", "--attr", "year=1999") == (0, "", "")
    header, rows = read_table(tmp_path / "out.tmx")
    assert (header.languages, header.attributes["year"]) == (["en", "de"], "1999")
    assert rows[2][1].text == "Schüler aus Basel kamen. Jeder zahlte 12 Gulden."


def test_beads_count_blank_lines(euramis, write, tmp_path):
    write("en.txt", "\n" + ENGLISH.replace(". ", ".\n\n").replace("? ", "?\n"))
    write("de.txt", GERMAN.replace("0. ", "0.\n\n").replace("? ", "?\n").replace("n. ", "n.\n\n"))
    assert euramis("align", "en.txt", "de.txt", "--segmented", "-o", "out.beads").status == 0
    assert (tmp_path / "out.beads").read_text().splitlines() == [
        "[0]:[]",
        "[1]:[0]",
        "[2]:[1]",
        "[3]:[2]",
        "[4]:[3, 4, 5]",
    ]


def test_merging_two_alignments_equals_aligning_three_texts(euramis, tmp_path):
    euramis("align", "en.txt", "de.txt", "fr.txt", "--langs", "en,de,fr", "-o", "three.tsv")
    euramis("align", "de.txt", "en.txt", "--langs", "de,en", "-o", "de.tmx")
    euramis("align", "en.txt", "fr.txt", "--langs", "en,fr", "-o", "fr.tmx")
    assert euramis("align", "--merge", "de.tmx", "fr.tmx", "--langs", "en", "-o", "merged.tsv") == (0, "", "")
    merged = (tmp_path / "merged.tsv").read_text("utf-8")
    assert merged == (tmp_path / "three.tsv").read_text("utf-8")
    assert merged.splitlines()[1] == "Who came?\tWer kam?\tQui vint ?"


@pytest.mark.parametrize("evidence", [("--glossary", "terms.tsv"), ("--tm", "terms.edtm")])
@pytest.mark.parametrize("terms", [("apples", "lemons"), ("lemons", "olives"), ("apples", "olives")])
def test_the_users_terms_are_evidence(euramis, write, tmp_path, evidence, terms):
    write("en.txt", ENGLISH + "We saw apples there. We saw lemons there. We saw olives there. " + ENGLISH)
    write("de.txt", GERMAN + "Da war Xxyyzz zu sehn. Da war Qqrrss zu sehn. " + GERMAN)
    write("terms.tsv", f"{terms[0]}\tXxyyzz\n{terms[1]}\tQqrrss\n")
    euramis("tm", "import", "terms.edtm", "terms.tsv", "--langs", "en,de")
    assert euramis("align", "en.txt", "de.txt", "--langs", "en,de", "-o", "out.tsv", *evidence).status == 0
    rows = (tmp_path / "out.tsv").read_text("utf-8").splitlines()
    for term, translation in zip(terms, ("Xxyyzz", "Qqrrss"), strict=True):
        assert [term in row for row in rows] == [translation in row for row in rows]


def test_folders(euramis, write, tmp_path):
    for name, text in (("en/a.txt", ENGLISH), ("de/a.txt", GERMAN), ("en/b.txt", ENGLISH), ("de/b.txt", "")):
        write(name, text)
    status, out, err = euramis("align", "en", "de", "-o", "out", "--langs", "en,de", "--format", "beads")
    assert (status, out.endswith("a.beads: 3 rows written\n"), "b.txt: holds no text" in err) == (
        1,
        True,
        True,
    )
    assert (tmp_path / "out/a.beads").read_text().splitlines()[-1] == "[2]:[2, 3]"


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("en.txt no.txt -o out.tmx", 1, "no.txt: cannot be read"),
        ("en.txt de.txt -o de.txt", 1, "is also an input"),
        ("en.txt de.txt -o out.xyz", 1, "suffix"),
        (". de.txt -o out", 1, "de.txt: is not a folder"),
        ("en.txt de.txt -o out.tmx --langs en,de,fr", 2, "3 languages for 2 inputs"),
    ],
)
def test_refusals(euramis, arguments, status, cause):
    outcome = euramis("align", *arguments.split())
    assert (outcome.status, cause in outcome.err) == (status, True)
