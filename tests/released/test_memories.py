"""Memories of the first release keep their units, their imports and what can be undone."""

import json

BEES = ["Bienen brauchen Wasser.", "Der Bienenstock zeigt nach Süden.", "Tragen Sie einen Schleier."]
POND = ["Der Teich ist tief.", "Baden verboten."]


def test_a_memory_opens_whole_and_is_searched(work, euramis, texts):
    memory, document = work / "managed.edtm", work / "new.txt"
    assert texts(memory, "de") == BEES + POND
    assert texts(memory, "fr")[3:] == ["L’étang est profond.", "Baignade interdite."]
    document.write_text("The hive faces north.", "utf-8")
    found = euramis("tm", "lookup", memory, "--input", document, "--langs", "en,de", "--min", "60")
    assert BEES[1] in found.out


def test_a_confirmed_unit_keeps_its_attributes(work, euramis):
    unit = json.loads(euramis("tm", "list", work / "confirmed.edtm", "--json").out.splitlines()[1])
    assert unit["attributes"] == {"created": "2026-12-21T05:32:23Z", "document": "G-7", "year": "2026"}
    assert unit["attributes_by_language"] == {"de": {"translator": "Translator"}}


def test_a_translation_from_a_modernized_text_is_stored(work, texts):
    assert texts(work / "book.edtm", "en") == ["and cut with the long sword"]


def test_a_deletion_and_an_edit_of_the_release_are_undone(work, euramis, texts):
    memory = work / "managed.edtm"
    euramis("tm", "undo", memory)
    assert texts(memory, "de")[1:3] == [BEES[1], "Honig gibt es im Mai."]
    euramis("tm", "undo", memory)
    assert texts(memory, "de")[1:3] == ["Der Stock zeigt nach Süden.", "Honig gibt es im Mai."]


def test_a_unit_that_two_imports_brought_outlasts_the_first(work, euramis, texts):
    assert euramis("tm", "remove-import", work / "managed.edtm", 1).status == 0
    assert texts(work / "managed.edtm", "de") == [BEES[0], BEES[2], *POND]


def test_an_import_recognizes_the_stored_units(work, euramis, texts):
    memory, table = work / "managed.edtm", work / "again.tsv"
    table.write_text("Bees need water.\tBienen brauchen Wasser.\nBees sting.\tBienen stechen.\n", "utf-8")
    euramis(
        "tm", "import", memory, table, "--langs", "en,de", "--attr", "document=bees", "--attr", "year=2025"
    )
    assert texts(memory, "de") == [*BEES, *POND, "Bienen stechen."]


def test_an_extracted_document_is_written_back_without_a_conflict(work, user, texts):
    memory = work / "managed.edtm"
    user.window.open_files([work / "extract.edesk"])
    model = user.view.model
    model.remember(extract={**model.recall("extract"), "location": str(memory)})  # the copy lies elsewhere
    user.choose("Write Back to the Memory")
    assert texts(memory, "de") == [*BEES, POND[0], "Nicht baden."]
