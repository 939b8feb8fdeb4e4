import json
from pathlib import Path

import pytest

PAIRS = (
    "Article 5 is deleted.\tArtikel 5 wird gestrichen.\nThe Council met.\tDer Rat tagte.\nNo translation\t\n"
)


def lines(outcome):
    assert outcome.status == 0, outcome.err
    return [json.loads(line) for line in outcome.out.splitlines()]


@pytest.fixture
def tm(euramis, tmp_path, monkeypatch):
    """Run `euramis tm` beside a memory of two units."""
    monkeypatch.chdir(tmp_path)
    Path("a.tsv").write_text(PAIRS, encoding="utf-8")
    Path("in.txt").write_text("Article 12 is deleted.\n\nThe Council met.\n", encoding="utf-8")

    def run(command, *more):
        return euramis("tm", *command.split(), *more)

    outcome = run("import m.edtm a.tsv --langs en,de --attr document=act --attr year=1996")
    assert outcome.out == "a.tsv: 2 added, 0 already present, 1 skipped\n"
    return run


def best(tm, options="", memory="m.edtm"):
    found = lines(tm(f"lookup {memory} --input in.txt --segmented --json {options}"))
    return [[(match["score"], match["kind"]) for match in line["matches"]] for line in found]


def test_lookup_prints_a_line_for_each_segment(tm):
    first, blank, last = lines(tm("lookup m.edtm --input in.txt --langs en,de --segmented --json"))
    assert first["query"] == "Article 12 is deleted."
    assert first["matches"] == [
        {
            "score": 100,
            "source": "Article 5 is deleted.",
            "target": "Artikel 12 wird gestrichen.",
            "kind": "replacement",
            "context": False,
            "replaced": [[8, 10]],
            "segments": 1,
            "penalty": 0,
            "attributes": {"document": "act", "year": "1996"},
            "memory": "m",
            "unit": 1,
        }
    ]
    assert (blank, last["matches"][0]["kind"]) == ({"query": "", "matches": []}, "exact")
    assert "Artikel [12] wird" in tm("lookup m.edtm --input in.txt").out


def test_lookup_options(tm):
    assert best(tm, "--no-replace") == [[(90, "fuzzy")], [], [(100, "exact")]]
    assert best(tm, "--no-replace --min 91")[0] == []
    assert best(tm, "--penalty m.edtm=5")[2] == [(95, "exact")]
    assert best(tm, "--only year=1995 --only year=1996")[2] == best(tm, "--langs en,de", "a.tsv")[2] != []
    assert best(tm, "--exclude document=act") == best(tm, "--from-year 1997") == [[], [], []]
    Path("in.txt").write_text("Der Rat tagte.\n")
    assert best(tm, "--langs de,en") == [[]]
    assert best(tm, "--langs de,en --direction either") == [[(100, "reverse")]]
    tm("direction m.edtm adirectional")
    assert best(tm, "--langs de,en") == [[(100, "exact")]]


def test_profiles(tm):
    tm("profiles m.edtm --save strict --no-replace --min 95")
    assert [profile["name"] for profile in lines(tm("profiles --json"))] == ["strict"]
    assert best(tm, "--lookup-profile strict", memory="")[0] == []
    assert best(tm, "--lookup-profile strict --min 80", memory="")[0] == [(90, "fuzzy")]
    tm("profiles --delete strict")
    assert "no profile 'strict'" in tm("lookup --lookup-profile strict --input in.txt").err


def test_concordance_and_rank(tm):
    assert (
        tm("concordance m.edtm --side target --find gestr*").out
        == "Article 5 is deleted.\tArtikel 5 wird [gestrichen].\n"
    )
    assert lines(tm("concordance m.edtm --find COUNCIL --json"))[0]["spans"] == [[4, 11]]
    Path("refs").mkdir()
    Path("refs/x.en.txt").write_text("The Council met.")
    Path("refs/x.de.txt").write_text("Der Rat tagte.")
    ranked = lines(tm("rank refs m.edtm --input in.txt --langs en,de --json"))
    assert [(one["document"], one["segments"]) for one in ranked] == [("act", 2), ("x", 1)]


@pytest.mark.parametrize("name", ["out.tmx", "out.edtm"])
def test_export_and_import_again(tm, name):
    assert tm(f"export m.edtm {name}").out == f"{name}: 2 units written\n"
    assert tm(f"import m.edtm {name}").out == f"{name}: 0 added, 2 already present, 0 skipped\n"
    (info,) = lines(tm("info m.edtm --json"))
    assert (info["units"], info["languages"], len(info["imports"])) == (2, {"en": 2, "de": 2}, 1)


def test_changes_and_their_undoing(tm):
    def german():
        return [unit["texts"]["de"] for unit in lines(tm("list m.edtm --json"))]

    before = german()
    assert tm("replace m.edtm Rat Beirat --preview").out.splitlines() == [
        "unit 2",
        "- de: Der Rat tagte.",
        "+ de: Der Beirat tagte.",
        "1 unit would change",
    ]
    assert german() == before
    tm(r"replace m.edtm (\w+)\s5 \1-5 --regex --language de")
    tm("edit m.edtm 2 de", "Der Rat kam.")
    assert german() == ["Artikel-5 wird gestrichen.", "Der Rat kam."]
    tm("delete m.edtm --containing council")
    tm("delete m.edtm 1")
    assert german() == []
    assert [tm("undo m.edtm").status for _ in range(5)] == [0, 0, 0, 0, 1]
    assert german() == before
    assert tm("remove-import m.edtm a.tsv").out == "2 units removed\n"


def test_compacting_leaves_no_trace_of_what_was_deleted(tm):
    tm("delete m.edtm 2")
    assert b"Der Rat" in Path("m.edtm").read_bytes()
    tm("compact m.edtm")
    assert b"Der Rat" not in Path("m.edtm").read_bytes()
    assert (tm("undo m.edtm").status, best(tm)) == (1, [[(100, "replacement")], [], []])


def test_an_edit_keeps_the_tags_that_it_names(tm):
    sides = "".join(f'<tuv xml:lang="{code}"><seg>Stop<ph>BR</ph></seg></tuv>' for code in ("en", "de"))
    Path("b.tmx").write_text(f'<tmx version="1.4"><header/><body><tu>{sides}</tu></body></tmx>')
    tm("import m.edtm b.tmx")
    tm("edit m.edtm 3 de", "<1/>Halt <2/>")
    tm("export m.edtm out.tmx")
    assert "BR</ph>Halt &lt;2/&gt;" in Path("out.tmx").read_text(encoding="utf-8")


def test_attributes_and_documents(tm):
    tm("harmonize m.edtm domain <none> --to law")
    tm("map m.edtm domain type")
    (found,) = lines(tm("inventory m.edtm --json"))
    assert found["values"] == {"document": {"act": 2}, "year": {"1996": 2}, "type": {"law": 2}}
    assert "act: 2 in de\n  type: law (2)" in tm("inventory m.edtm --by-language").out
    assert tm("harvest m.edtm group.edtm act").out == "2 added, 0 already present, 0 skipped\n"
    tm("split m.edtm parts --format tsv")
    Path("fixed.tsv").write_text(Path("parts/act.tsv").read_text().replace("tagte", "kam"))
    assert tm("write-back m.edtm act fixed.tsv").out == "1 unit changed\n"
    tm("extract group.edtm act act.edesk")
    assert tm("write-back m.edtm act act.edesk").out == "1 unit changed\n"
    assert lines(tm("list m.edtm --json"))[1]["attributes"] == {
        "document": "act",
        "year": "1996",
        "type": "law",
    }


@pytest.mark.parametrize(
    ("command", "status", "message"),
    [
        ("import new.edtm a.tsv missing.tmx", 1, "missing.tmx: cannot be read"),
        ("import new.edtm broken.tmx", 1, "broken.tmx, line 1"),
        ("import new.edtm m.edtm --langs fr,it", 1, "its languages are en, de"),
        ("import a.tsv m.edtm", 1, "is not a memory"),
        ("export m.edtm m.edtm", 1, "is also an input"),
        ("export m.edtm out.tmx --langs en,fr", 1, "has no unit in fr"),
        ("info new.edtm", 1, "new.edtm: cannot be read"),
        ("delete m.edtm 9", 1, "has no unit 9"),
        ("harvest m.edtm new.edtm nothing", 1, "has no document 'nothing'"),
        ("replace m.edtm ( x --regex", 1, "not valid"),
        ("delete m.edtm", 2, "say which units"),
        ("edit m.edtm 1 German Text", 2, "not a language code"),
        ("lookup m.edtm --input in.txt --min 101", 2, "from 0 to 100"),
        ("lookup --input in.txt", 2, "at least one TM"),
    ],
)
def test_trouble_is_named_and_changes_nothing(tm, command, status, message):
    Path("broken.tmx").write_text("<tmx><body><tu></body></tmx>")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    outcome = tm(command)
    assert (outcome.status, outcome.out, message in outcome.err) == (status, "", True), outcome.err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
