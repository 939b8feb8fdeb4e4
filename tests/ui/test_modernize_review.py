"""Corrections that reach many places, and the review of doubtful words."""

import pytest
from PySide6.QtWidgets import QApplication

from euramis_desk.project.cells import Cell, Column, Header, Role, Status, Word
from euramis_desk.project.project import Project


def row(folio, *words):
    """Each word is (old, modern, precision), or a string for one that is sure and modern."""
    old, modern, marked = "", "", []
    for word in words:
        was, now, precision = (word, word, 1.0) if isinstance(word, str) else word
        marked.append(Word(len(modern), len(modern) + len(now), len(old), was, precision, "rules"))
        old, modern = f"{old}{was} ", f"{modern}{now} "
    return Cell(old.strip(), folio=folio), Cell(modern.strip(), folio=folio, words=tuple(marked))


KRUCK = ("kruck", "Krug", 0.5)
ROWS = [
    row("1r", "die", KRUCK, "und", ("das", "das", 0.95), "Schwert"),
    row("1r", "merk", ("das", "das", 0.6), "er", "die", KRUCK, "hat"),
    row("1v", "sieh", ("das", "das", 0.7), "die", KRUCK, "oder", ("kruckh", "Krug", 0.3), "steht"),
]


@pytest.fixture
def reviewer(user):
    columns = (Column("de-x-enhg", Role.TRANSCRIPTION), Column("de", Role.MODERNIZATION))
    path = user.folder / "book.edesk"
    with Project.create(path, Header(columns, profile="de-enhg"), ROWS) as project:
        project.remember(view="modernize")
    user.window.open_files([path])
    return user


def review(user, work):
    user.answer(work)
    user.press("F8")


def moderns(user):
    return [cell.text for cell in user.project.cells(1)]


def listed(dialog):
    return [(doubt.old, len(doubt.places)) for doubt in dialog.words.doubts]


def test_a_correction_for_all_places_says_what_it_changed(reviewer):
    reviewer.press("Right")
    reviewer.type("Krücke")
    assert QApplication.activePopupWidget().everywhere_button.text().startswith("All 3 Places")
    reviewer.press("Shift+Return")
    assert moderns(reviewer)[2] == "sieh das die Krücke oder Krücke steht"
    assert reviewer.news == "kruck → Krücke: 3 places changed. 1 similar word changed (kruckh → Krücke)."


def test_a_confirmed_row_is_left_alone(reviewer):
    reviewer.press("Ctrl+Return")
    reviewer.view.go_to_word(1, 4)
    reviewer.type("Krücke")
    reviewer.press("Shift+Return")
    assert (moderns(reviewer)[0], reviewer.project.cell(0, 1).status) == (ROWS[0][1].text, Status.CONFIRMED)
    assert "2 places changed" in reviewer.news


def test_the_most_frequent_word_comes_first_with_its_contexts(reviewer):
    def look(dialog):
        assert listed(dialog) == [("kruck", 3), ("das", 2), ("kruckh", 1)]
        places = dialog.places.model()
        assert [places.index(2, column).data() for column in range(4)] == [
            "1v",
            "sieh das die",
            "kruck",
            "oder kruckh steht",
        ]
        reviewer.press("Down")
        assert (dialog.field.text(), places.rowCount()) == ("das", 2)

    review(reviewer, look)


def test_one_decision_settles_every_place_and_is_taken_back(reviewer):
    def decide(dialog):
        reviewer.type("Krücke")
        reviewer.press("Return")
        assert listed(dialog) == [("das", 2), ("kruckh", 1)]
        assert reviewer.project.header.corrections == {"kruck": "Krücke"}
        reviewer.press("Ctrl+Z")
        assert (reviewer.project.rows(), dialog.words.current.old) == (ROWS, "kruck")

    review(reviewer, decide)


def test_a_decision_overrules_neither_an_unseen_place_nor_an_unticked_one(reviewer):
    def decide(dialog):
        reviewer.press("Down")
        reviewer.type("dass")
        reviewer.press("Tab", "Space", "Return")
        assert [text.split().count("dass") for text in moderns(reviewer)] == [0, 0, 1]
        reviewer.type("dass")
        reviewer.press("Return")

    review(reviewer, decide)
    assert [text.split().count("dass") for text in moderns(reviewer)] == [0, 1, 1]
    assert not reviewer.project.header.corrections


def test_an_alternative_is_taken_by_its_number(reviewer):
    def decide(dialog):
        reviewer.press("Down")
        reviewer.wait(lambda: "dass" in dialog.alternatives.texts)
        reviewer.press(f"Ctrl+{dialog.alternatives.texts.index('dass') + 1}")

    review(reviewer, decide)
    assert moderns(reviewer)[1] == "merk dass er die Krug hat"


def test_the_review_comes_to_an_end(reviewer):
    def accept_all(dialog):
        reviewer.press("Return", "Return", "Return", "Return")
        assert not dialog.words.doubts

    review(reviewer, accept_all)
    assert moderns(reviewer) == [modern.text for _, modern in ROWS]
    assert reviewer.view.progress.text == "0 of 18 words to check"


def test_a_place_is_shown_in_the_text(reviewer):
    def visit(dialog):
        reviewer.press("Tab", "End")
        reviewer.click_button(dialog, "Show in the Text")

    review(reviewer, visit)
    assert reviewer.view.spot.at == (2, 3)
