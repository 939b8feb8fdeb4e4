import pytest

from euramis_desk.project.cells import Role
from euramis_desk.project.project import Project


@pytest.fixture
def file(tmp_path):
    def write(text, name="old.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_text_is_modernized_line_for_line(euramis, file):
    outcome = euramis("modernize", file("[1r] Vnd die ver¬\nsatzung\n\n  mit dem swert"))
    assert outcome == (0, "[1r] Und die Versatzung\n\n\n  mit dem Schwert\n", "")


def test_tokens_keep_their_lines_and_get_a_confidence(euramis, file):
    outcome = euramis("modernize", "--tokens", file("vnd\tignored\n/\n\nher[r]\n[2r]\nvor\nswert\n"))
    rows = [line.split("\t") for line in outcome.out.splitlines()]
    expected = [
        ["vnd", "und"],
        ["/", "/"],
        [""],
        ["her[r]", "Herr"],
        ["[2r]", "[2r]"],
        ["vor", "vor"],
        ["swert", "Schwert"],
    ]
    assert [row[:2] for row in rows] == expected
    assert 0.9 < float(rows[0][2]) <= 1


def test_a_project_remembers_how_it_was_modernized(euramis, file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    euramis("train", file("olde\told\n", "pairs.tsv"), "--tokens", "--profile", "generic", "-o", "m.edmodel")
    euramis("modernize", file("olde", "old.txt"), "--model", "m.edmodel", "--replace-words", "-o", "a.edesk")
    with Project(tmp_path / "a.edesk") as project:
        assert (project.header.model, project.header.replace_words) == (str(tmp_path / "m.edmodel"), True)


def test_tei_becomes_a_project_that_can_be_exported(euramis, file, tmp_path):
    body = '<text><body><pb n="3r"/><p>vnd das swert</p></body></text>'
    source = file(f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{body}</TEI>', "old.xml")
    assert euramis("modernize", source, "-o", tmp_path / "a.edesk").status == 0
    with Project(tmp_path / "a.edesk") as project:
        assert (project.header.profile, project.header.column_of(Role.MODERNIZATION)) == ("de-enhg", 1)
        assert project.cell(0, 1).folio == "3r"
        assert project.view["view"] == "modernize"
    assert euramis("modernize", tmp_path / "a.edesk").out == "und das Schwert\n"
    assert (
        euramis("modernize", tmp_path / "a.edesk", "-o", tmp_path / "a.out", "--format", "pairs").status == 0
    )
    assert (tmp_path / "a.out").read_text("utf-8").startswith("vnd\tund\t")


@pytest.mark.parametrize(
    ("text", "flags"),
    [("I\tI\nloue\tlove\n\nhaue\thave\n", ["--tokens"]), ("I loue it\tI love it\nwe haue\twe have\n", [])],
)
def test_a_trained_model_brings_its_profile(euramis, file, tmp_path, text, flags):
    model = tmp_path / "model"
    assert euramis("train", file(text, "pairs.tsv"), "-o", model, "--profile", "generic", *flags).status == 0
    assert euramis("modernize", file("we loue\n"), "--model", model).out == "we love\n"
    clash = euramis("modernize", file("we loue\n"), "--model", model, "--profile", "de-enhg")
    assert (clash.status, "was trained for generic" in clash.err) == (2, True)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [("a\tb\nc d\n", "pairs.tsv, line 2: expected"), ("\n", "pairs.tsv: has no old text")],
)
def test_unusable_training_files_are_named(euramis, file, tmp_path, text, complaint):
    outcome = euramis("train", file(text, "pairs.tsv"), "--tokens", "-o", tmp_path / "model")
    assert (outcome.status, complaint in outcome.err, (tmp_path / "model").exists()) == (1, True, False)


def test_the_transcription_is_never_overwritten(euramis, file):
    path = file("vnd")
    assert (euramis("modernize", path, "-o", path).status, path.read_text("utf-8")) == (1, "vnd")


def test_a_missing_model_is_named(euramis, file, tmp_path):
    outcome = euramis("modernize", file("vnd"), "--model", tmp_path / "none.edmodel")
    assert (outcome.status, "none.edmodel: cannot be read" in outcome.err) == (1, True)
