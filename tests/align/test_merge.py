import pytest

from euramis_desk.align.merge import merge_tables
from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Status


def table(languages, *rows, status=Status.OPEN):
    header = Header(tuple(Column(code, Role.TRANSLATION) for code in languages.split()))
    return header, [tuple(Cell(text, status=status) for text in row.split("|")) for row in rows]


def texts(rows):
    return ["|".join(cell.text for cell in row) for row in rows]


def test_rows_are_joined_where_the_tables_differ(listener):
    german = table(
        "en de", "One.|Eins.", "Two. Three.|Zwei, drei.", "|Nur hier.", "Four.|Vier.", status=Status.CONFIRMED
    )
    french = table("en-GB fr", "One.|Un.", "Two.|Deux.", "Three.|Trois.", "Four.|", "|Fin.")
    dutch = table("en nl", "One. Two.  Three.|Een tot drie.", "Four.|Vier.")
    _, rows = merge_tables([german, french], listener)
    assert texts(rows) == [
        "One.|Eins.|Un.",
        "Two. Three.|Zwei, drei.|Deux. Trois.",
        "|Nur hier.|",
        "Four.|Vier.|",
        "||Fin.",
    ]
    assert rows[0][1].status is Status.OPEN
    header, rows = merge_tables([german, french, dutch], listener)
    assert header.languages == ["en", "de", "fr", "nl"]
    assert texts(rows)[0] == "One. Two. Three.|Eins. Zwei, drei.|Un. Deux. Trois.|Een tot drie."
    assert listener.warnings == []


def test_sources_that_differ_are_aligned(listener):
    german = table("en de", "The door is red.|Die Tür ist rot.", "We paid 12 florins.|Wir zahlten 12 Gulden.")
    french = table(
        "en fr",
        "The door is red!|La porte est rouge.",
        "Nobody knows why it has no key.|Sans clé.",
        "We paid 12 florins.|Payé.",
    )
    assert texts(merge_tables([german, french], listener)[1]) == [
        "The door is red.|Die Tür ist rot.|La porte est rouge.",
        "Nobody knows why it has no key.||Sans clé.",
        "We paid 12 florins.|Wir zahlten 12 Gulden.|Payé.",
    ]
    assert "alignment 2 differs" in listener.warnings[0]


def test_a_long_merge_can_be_cancelled():
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            raise Cancelled

    with pytest.raises(Cancelled):
        merge_tables([table(f"en {code}", *["a|b"] * 1000) for code in ("de", "fr")], Impatient())


def test_another_source_language_is_refused():
    with pytest.raises(DeskError, match="alignment 2 has the source language fr, and the first has en"):
        merge_tables([table("en de", "a|b"), table("fr de", "a|b")])
