import pytest

from euramis_desk.align.documents import align_documents
from euramis_desk.errors import InputError, StorageError
from euramis_desk.formats.registry import write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import Direction
from euramis_desk.memory.ranking import rank_documents
from euramis_desk.monitor import Monitor

ENGLISH = "The pump runs for 5 hours. The valve then closes by itself."
GERMAN = "Die Pumpe läuft 5 Stunden. Das Ventil schließt dann von selbst."


class Listener(Monitor):
    def __init__(self):
        self.warnings = []

    def warn(self, message):
        self.warnings.append(message)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", ["a.tmx", "a.edesk", "a.tsv"])
def test_a_bitext_is_looked_up_and_leaves_nothing(tmp_path, unit, offers, cache, either_index, name):
    write_units(tmp_path / name, [unit("Good day", "Guten Tag")], ["en", "de"])
    with open_memory(tmp_path / name, languages=["en", "de"]) as memory:
        assert offers(memory, "Good day") == [(100, "exact", "Guten Tag")]
        with pytest.raises(StorageError, match="look-up only"):
            memory.delete(1)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    assert not list(cache.rglob("*.shard"))


def test_reading_a_bitext_is_one_stage_that_only_advances(tmp_path):
    class Watcher(Monitor):
        def progress(self, stage, done=None):
            reports.append((stage, done or 0))

    reports, path = (
        [],
        write(tmp_path, {"a.tsv": "".join(f"Day {n}\tTag {n}\n" for n in range(900))}) / "a.tsv",
    )
    open_memory(path, languages=["en", "de"], monitor=Watcher()).close()
    assert reports == sorted(reports)
    assert (reports[0][0], reports[-1]) == ("Reading a.tsv", ("Reading a.tsv", 1))


def test_a_multilingual_file_keeps_its_direction(tmp_path, offers):
    texts = {"de": Variant("Guten Tag"), "en": Variant("Good day"), "fr": Variant("Bonjour")}
    write_units(tmp_path / "a.tmx", [Unit(texts, "de")])
    with open_memory(tmp_path / "a.tmx", languages=["en", "fr"]) as memory:
        assert offers(memory, "Good day", ("en", "fr"), direction=Direction.ANY) == [
            (100, "indirect", "Bonjour")
        ]


@pytest.mark.parametrize(
    ("english", "german", "document"),
    [
        ("pump.en.txt", "pump.de.txt", "pump"),
        ("pump_EN-GB.txt", "pump_DE.md", "pump"),
        ("pump.en", "pump.de", "pump"),
        ("en/eau-de-vie.txt", "de/eau-de-vie.txt", "eau-de-vie"),
        ("eau-de-vie (en).txt", "eau-de-vie (de).txt", "eau-de-vie"),
        ("951382EN.txt", "951382DE.txt", "951382"),
        ("pump/en.txt", "pump/de.txt", "pump"),
    ],
)
def test_a_folders_documents_are_paired_by_name(tmp_path, offers, english, german, document):
    write(tmp_path, {english: ENGLISH, german: GERMAN})
    with open_memory(tmp_path, languages=["en", "de"], align=align_documents) as memory:
        assert offers(memory, "The pump runs for 8 hours.") == [
            (100, "replacement", "Die Pumpe läuft 8 Stunden.")
        ]
        assert {unit.attributes["document"] for unit in memory.units()} == {document}


def test_what_a_folder_cannot_use_is_reported(tmp_path):
    write(
        tmp_path,
        {"alone.en.txt": ENGLISH, "notes.txt": "Call Ann.", "bad.tmx": "<tmx><body><tu>", ".hidden": ""},
    )
    with pytest.raises(InputError, match="no pair of documents in en and de"):
        open_memory(tmp_path, languages=["en", "de"], align=align_documents)
    write(tmp_path, {"old.tsv": "Good day\tGuten Tag\n"})
    listener = Listener()
    with open_memory(tmp_path, languages=["en", "de"], align=align_documents, monitor=listener) as memory:
        assert len(memory) == 1
    named = [
        name
        for name in ("alone", "notes", "bad", "hidden", "old")
        if any(f"{name}." in one.replace(str(tmp_path), "") for one in listener.warnings)
    ]
    assert named == ["alone", "notes", "bad"]


def test_the_window_reads_a_folder_in_another_process(tmp_path, offers, monkeypatch):
    monkeypatch.delattr("euramis_desk.memory.open.folder_units")
    listener, options = Listener(), {"languages": ["en", "de"], "align": align_documents, "interactive": True}
    with pytest.raises(InputError, match="no pair of documents"):
        open_memory(tmp_path, **options)
    write(tmp_path, {"pump.en.txt": ENGLISH, "pump.de.txt": GERMAN, "alone.en.txt": ENGLISH})
    with open_memory(tmp_path, monitor=listener, **options) as memory:
        assert offers(memory, "The pump runs for 5 hours.") == [(100, "exact", "Die Pumpe läuft 5 Stunden.")]
    assert not memory.store.path.parent.exists()
    assert ["no partner" in warning for warning in listener.warnings] == [True]


def test_documents_are_ranked_by_matches_and_citations(new_memory, unit):
    memory = new_memory(
        unit("Nothing of use is here.", "Nichts", document="idle"),
        unit("The pump runs all day.", "Den ganzen Tag", document="manual"),
        unit("The valve then closes.", "Dann zu", document="manual"),
        unit("The valve then closes.", "Dann zu", document="leaflet"),
        unit("Personal data", "Daten", document="32016R0679"),
        unit("Fishing gear", "Netze", document="regulation_1626-94"),
    )
    text = [
        "The pump runs all day.",
        "The valve then closes.",
        "See 2016/679, No 1626/94 and (EU) 2016/679 of 3/4/2016.",
    ]
    assert rank_documents(memory, text, ["en", "de"]) == [
        ("32016R0679", 50, 0, 0, 2),
        ("regulation_1626-94", 25, 0, 0, 1),
        ("manual", 9, 2, 9, 0),
        ("leaflet", 4, 1, 4, 0),
        ("idle", 0, 0, 0, 0),
    ]
