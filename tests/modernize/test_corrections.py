from dataclasses import replace

import pytest

from euramis_desk.modernize.book import Book
from euramis_desk.modernize.candidates import explained
from euramis_desk.modernize.corrections import correct_everywhere, correct_here, correct_places
from euramis_desk.modernize.doubts import doubts_in, other_readings, passage_of
from euramis_desk.modernize.reruns import modernize_again
from euramis_desk.modernize.similar import Analogies
from euramis_desk.monitor import SILENT
from euramis_desk.project.cells import CORRECTED, Status
from euramis_desk.project.edit import Edit, Splice


def texts(project, column=1):
    return [cell.text for cell in project.cells(column)]


def put(project, row, column, cell):
    project.apply(Edit("test", [Splice(column, row, 1, [cell])], rewrites=[column]))


def type_into(project, column, text):
    put(project, 0, column, project.cell(0, column).with_text(text))


def run_again(project, modernizer):
    return modernize_again(Book(project), modernizer, project.header.corrections)


def confirm(project, row):
    put(project, row, 1, replace(project.cell(row, 1), status=Status.CONFIRMED))


def test_a_correction_here_changes_one_place_and_moves_the_words_after_it(project_of):
    project = project_of("der ort vnd der ort")
    project.apply(correct_here(Book(project), (0, 1), "lange Spitze"))
    cell = project.cell(0, 1)
    assert cell.text == "der lange Spitze und der Ort"
    assert [cell.text[word.start : word.end] for word in cell.words] == [
        "der",
        "lange Spitze",
        "und",
        "der",
        "Ort",
    ]
    assert (cell.words[1].origin, cell.words[1].precision) == (CORRECTED, 1)


def test_a_correction_everywhere_spares_own_and_confirmed_words_and_is_one_undo(project_of):
    project = project_of("der ort", "der ort", "der ort", "dem Ort vnd or[t]")
    project.apply(correct_here(Book(project), (0, 1), "Punkt"))
    confirm(project, 1)
    before = project.rows()
    project.apply(correct_everywhere(Book(project), (3, 1), "Spitze", None))
    assert texts(project) == ["der Punkt", "der Ort", "der Spitze", "dem Spitze und Spitze"]
    assert project.header.corrections == {"ort": "Spitze"}
    assert project.cells(0) == [row[0] for row in before]
    project.undo()
    assert (project.rows(), project.header.corrections) == (before, {})


@pytest.mark.parametrize(("number", "text"), [(0, "Sehr"), (3, "sehr")])
def test_a_correction_everywhere_keeps_capitals_right(project_of, german, number, text):
    project = project_of("Vast gut vnd vast starck", "er ist Vast gut")
    project.apply(correct_everywhere(Book(project), (0, number), text, None))
    expected = ["Sehr gut und sehr stark", "er ist sehr gut"]
    assert texts(project) == expected
    project.apply(run_again(project, german))
    assert texts(project) == expected


def test_a_correction_everywhere_can_be_revised_also_from_a_corrected_place(project_of):
    project = project_of("der ort", "der ort")
    project.apply(correct_everywhere(Book(project), (0, 1), "Punkt", None))
    project.apply(correct_here(Book(project), (0, 1), "Ende"))
    project.apply(correct_everywhere(Book(project), (0, 1), "Spitze", None))
    assert texts(project) == ["der Spitze", "der Spitze"]


def test_a_correction_improves_other_spellings_and_forms_of_the_word(project_of, german):
    project = project_of("der gnipper", "der gnypperr", "des gnippers", "der stich")
    project.apply(correct_everywhere(Book(project), (0, 1), "Knipser", german))
    assert texts(project) == ["der Knipser", "der Knipser", "des Knipsers", "der Stich"]
    word = project.cell(1, 1).words[1]
    assert (word.origin, word.precision) == ("like:gnipper", 0.85)
    assert explained(word.origin) == "like your correction of “gnipper”"
    assert not run_again(project, german).splices


def test_a_later_run_changes_nothing_by_itself(project_of, german):
    project = project_of("[1r] wiltu die vor rede / vnd die ver¬", "satzung [1] ~")
    assert not run_again(project, german).splices


@pytest.mark.parametrize(
    "typed",
    [
        "und hau, auf den Kopf",
        "und hau / auf den Schädel",
        "und hau / fest auf den Kopf",
        "und / auf den Kopf",
        "Dann: und hau / auf den Kopf!",
        "und hau ; auf den Kopf",
        "ganz anders",
        "und hau / auf das Haupt",
    ],
)
def test_a_later_run_keeps_what_was_typed(project_of, german, typed):
    project = project_of("vnd haw / auff den kopff")
    type_into(project, 1, typed)
    project.apply(run_again(project, german))
    assert texts(project) == [typed]


@pytest.mark.parametrize(
    ("transcription", "expected"),
    [
        ("so vnd haw / auff den kopff", "so und hau / auf den Schädel"),
        ("vnd stich / auff den kopff.", "und stich / auf den Schädel."),
        ("vnd haw auff den kopff vnd halß", "und hau auf den Schädel und Hals"),
        ("auff den kopf", "auf den Schädel"),
    ],
)
def test_a_later_run_follows_the_transcription_around_a_correction(
    project_of, german, transcription, expected
):
    project = project_of("vnd haw / auff den kopff")
    project.apply(correct_here(Book(project), (0, 4), "Schädel"))
    type_into(project, 0, transcription)
    project.apply(run_again(project, german))
    assert texts(project) == [expected]
    assert all(transcription.startswith(word.old, word.old_start) for word in project.cell(0, 1).words)


def test_a_confirmed_cell_keeps_its_text_and_finds_its_words_again(project_of, german):
    project = project_of("vnd haw")
    confirm(project, 0)
    type_into(project, 0, "so vnd haw")
    project.apply(run_again(project, german))
    cell = project.cell(0, 1)
    assert (cell.text, cell.status, [word.old_start for word in cell.words]) == (
        "und hau",
        Status.CONFIRMED,
        [3, 7],
    )


def test_doubtful_words_come_by_frequency_with_their_contexts(project_of):
    project = project_of("[1r] vnd qwrx vnd", "mit Zrqk vnd zrqk", "vnd qwrx vnd qwrx")
    confirm(project, 2)
    book = Book(project)
    first, second = (doubt for doubt in doubts_in(book.tallies()) if doubt.precision < 0.7)
    assert (first.old, second.old, len(second.places)) == ("zrqk", "qwrx", 1)
    assert passage_of(book, first.places[0].at) == ("1r", "mit", "Zrqk", "vnd zrqk")


def test_a_doubt_knows_how_its_word_reads_elsewhere(project_of):
    book = Book(project_of("qwrx vnd qwrx", "qwrx"))
    book.project.apply(correct_here(book, (1, 0), "Stück"))
    [doubt] = (doubt for doubt in doubts_in(book.tallies()) if doubt.old == "qwrx")
    assert (len(doubt.places), other_readings(book.tallies(), doubt)) == (2, {"stück": 1})


def test_chosen_places_are_corrected_and_a_sentence_keeps_its_capital(project_of):
    project = project_of("Vast gut vnd vast starck", "vast gut", "vast starck")
    project.apply(correct_places(Book(project), [(0, 0), (0, 3), (2, 0)], "sehr"))
    assert texts(project) == ["Sehr gut und sehr stark", "fast gut", "sehr stark"]


def test_a_book_follows_the_project_and_decodes_only_what_has_changed(project_of):
    book = Book(project_of("qwrx", "der ort"))
    before = book.tallies()
    confirm(book.project, 0)
    after = book.tallies()
    assert (before[0].doubtful, after[0].doubtful, after[1] is before[1]) == ((0,), (), True)


def test_another_word_in_a_words_place_teaches_no_habit_of_letters(project_of, german):
    book = Book(project_of("vnd qwrx gnipper"))
    assert Analogies(german, {"vnd": "sowie"}, book.moderns(), SILENT).words == {"vnd"}
    assert "qwrx" in Analogies(german, {"gnipper": "Gnippern"}, book.moderns(), SILENT).words


@pytest.mark.parametrize("left", ["der Ort und", "der Ort Hand", "Ort und Hand", "der"])
def test_a_deleted_word_does_not_come_back(project_of, german, left):
    project = project_of("der ort vnd handt")
    type_into(project, 1, left)
    project.apply(run_again(project, german))
    assert texts(project) == [left]
