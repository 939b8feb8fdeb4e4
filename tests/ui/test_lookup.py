import sqlite3
from contextlib import closing

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from euramis_desk.errors import Cancelled
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import Direction, Filter, Profile, saved_profiles
from euramis_desk.project.cells import Basis, Cell, Column, Header, Origin, Role, Status
from euramis_desk.project.project import Project
from euramis_desk.ui.memory import shelf
from euramis_desk.ui.memory.locations import is_stored, name_of, personal_memory
from tests.ui.keeper import select

SOURCE = "The hut opens in May."


def unit(german, source="en", english=SOURCE, **attributes):
    return Unit({"en": Variant(english), "de": Variant(german)}, source, attributes)


@pytest.fixture
def translator(user):
    with open_memory(user.folder / "Huts.edtm", create=True) as memory:
        memory.add([unit("alt", year="1998", domain="Law"), unit("mittel", year="2010")], origin="old.tmx")
        memory.add([unit("neu", year="2024", Kunde="Club"), unit("umgekehrt", "de")], origin="new.tmx")
        memory.add([unit("im Juni", english="The hut opens in June.")], origin="june.tmx")
    user.open(f"{SOURCE}|", "Dogs must stay outside.|", view="translate")
    user.view.shelf.use([personal_memory(), str(user.folder / "Huts.edtm")])
    return user


def scores(user):
    user.wait(lambda: user.view.matches is not None)
    return {match.target: match.score for match in user.view.matches}


def set_options(user, change, tab=0):
    user.answer(lambda dialog: (dialog.tabs.setCurrentIndex(tab), change(dialog), user.accept(dialog)))
    user.choose("Look-up Options…")


def test_threshold_direction_and_replacements_stay_with_the_project(translator):
    def change(dialog):
        dialog.threshold.setValue(95)
        translator.click(dialog.replace)
        translator.click(dialog.directions[Direction.EITHER])

    assert scores(translator).keys() == {"alt", "mittel", "neu", "im Mai"}
    set_options(translator, change)
    assert scores(translator).keys() == {"alt", "mittel", "neu", "umgekehrt"}
    set_options(translator, lambda dialog: dialog.limit.setValue(2))
    translator.reopen()
    assert translator.view.shelf.profile == Profile(95, 2, Direction.EITHER, replace=False)
    assert len(scores(translator)) == 2


@pytest.mark.parametrize(
    ("key", "mode", "value", "expected"),
    [
        ("Domain", "Only the ticked values", "Law", {"alt"}),
        ("Domain", "All but the ticked values", "Law", {"mittel", "neu", "im Mai"}),
        ("Year", "Only the ticked values", "(none)", {"im Mai"}),
        ("Kunde", "Only the ticked values", "Club", {"neu"}),
    ],
)
def test_filters_are_offered_from_the_memories(translator, key, mode, value, expected):
    def change(dialog):
        editor = dialog.filters
        editor.keys.setCurrentItem(editor.keys.findItems(key, Qt.MatchExactly)[0])
        editor.values.findItems(value, Qt.MatchExactly)[0].setCheckState(Qt.Checked)
        select(editor.mode, mode)

    set_options(translator, change, tab=1)
    assert scores(translator).keys() == expected


@pytest.mark.parametrize(
    ("mode", "expected"), [("From", {"mittel", "neu"}), ("Until", {"alt", "mittel"}), ("Only", {"mittel"})]
)
def test_the_year_has_its_own_logic(translator, mode, expected):
    def change(dialog):
        select(dialog.filters.years.mode, mode)
        select(dialog.filters.years.first, "2010")

    set_options(translator, change, tab=1)
    assert scores(translator).keys() == expected
    set_options(translator, lambda dialog: None)
    assert scores(translator).keys() == expected


def test_penalties_on_a_memory_and_an_import_add_up(translator):
    def change(dialog):
        dialog.penalties.fields["Huts"].setValue(1)
        dialog.penalties.fields["old.tmx"].setValue(10)

    set_options(translator, change, tab=2)
    assert scores(translator) == {"neu": 99, "im Mai": 99, "alt": 89, "mittel": 89}


def test_a_named_profile_brings_its_options_and_memories_to_another_project(translator):
    def save(dialog):
        dialog.filters.show_filter(Filter(from_year=2020))
        translator.answer(lambda box: (box.findChild(QLineEdit).setText("Recent"), translator.accept(box)))
        translator.click_button(dialog, "Save As…")

    set_options(translator, save)
    assert saved_profiles()["Recent"].filter == Filter(from_year=2020)
    translator.press("Ctrl+W")
    translator.open(f"{SOURCE}|", view="translate")
    assert scores(translator) == {}
    set_options(translator, lambda dialog: select(dialog.profiles.box, "Recent"))
    assert scores(translator) == {"neu": 100}


def references(user):
    user.write("refs/huts.en.txt", f"{SOURCE} It has 40 beds.")
    user.write("refs/huts.de.txt", "Die Hütte öffnet im Mai. Sie hat 40 Betten.")
    user.write("refs/huts.fr.txt", "Le refuge ouvre en mai. Il a 40 lits.")
    return user.folder / "refs"


def test_a_folder_is_searched_in_the_pair_at_hand(user):
    def add_folder(dialog):
        user.answer(user.picks(references(user)))
        user.click(dialog.memories.folder_button)
        user.accept(dialog)

    user.open(f"{SOURCE}||", view="translate")
    user.answer(add_folder)
    user.choose("Choose Memories…")
    assert scores(user) == {"Die Hütte öffnet im Mai.": 100}
    user.press("Tab")
    assert scores(user) == {"Le refuge ouvre en mai.": 100}


def test_another_project_is_searched_but_not_this_one(user):
    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    Project.create(user.folder / "other.edesk", header, [(Cell(SOURCE), Cell("anderswo"))]).close()
    user.open(f"{SOURCE}|", view="translate")
    user.view.shelf.use([personal_memory(), str(user.project.path), str(user.folder / "other.edesk")])
    assert scores(user) == {"anderswo": 100}
    assert "is this project" in user.window.banner.warnings[0]


def test_reference_documents_are_ranked_by_matches_and_citations(user):
    def rank(dialog):
        user.answer(user.picks(folder))
        user.click(dialog.folder_button)
        assert [line.cells for line in dialog.table.lines] == [
            ("2016-679", 0, 0, 1, 25),
            ("huts", 1, 5, 0, 5),
            ("cats", 0, 0, 0, 0),
        ]
        user.accept(dialog)

    folder = references(user)
    for name in ("cats", "2016-679"):
        user.write(f"refs/{name}.en.txt", "Nothing of use.")
        user.write(f"refs/{name}.de.txt", "Nichts von Nutzen.")
    user.open(f"{SOURCE}|", "See Regulation 2016/679.|", view="translate")
    user.answer(rank)
    user.choose("Rank Reference Documents…")
    assert scores(user) == {"Die Hütte öffnet im Mai.": 100}


def stored(user, location=None):
    scores(user)  # a look-up is answered after all writes
    with open_memory(location or personal_memory()) as memory:
        return [one.variant("de").text for one in memory.units()]


def test_import_asks_before_it_keeps_part_of_a_broken_file(user):
    whole = (
        f'<tu><tuv xml:lang="en"><seg>{SOURCE}</seg></tuv><tuv xml:lang="de"><seg>gerettet</seg></tuv></tu>'
    )
    path = user.write("cut.tmx", f'<tmx version="1.4"><header srclang="en"/><body>{whole}<tu><tuv xml:la')
    user.open(f"{SOURCE}|", view="translate")
    user.answer(user.picks(path), user.accept, lambda box: user.click_button(box, "Keep the Rest"))
    user.choose("Import a Bilingual File…")
    assert scores(user) == {"gerettet": 100}


def test_a_file_is_imported_into_a_new_memory_which_is_then_searched(user):
    def fill_in(dialog):
        user.answer(user.picks(user.folder / "Client.edtm"))
        user.click(dialog.memory.other_button)
        user.accept(dialog)

    user.open(f"{SOURCE}|", view="translate")
    user.answer(user.picks(user.write("old.tsv", f"{SOURCE}\tvom Kunden\n")), fill_in)
    user.choose("Import a Bilingual File…")
    assert user.news == "old.tsv: 1 added, 0 already present, 0 skipped."
    assert (scores(user), stored(user)) == ({"vom Kunden": 100}, [])


def test_saving_unchanged_rows_again_keeps_them(user):
    user.open("One cat.|Eine Katze.", "The end.|Das Ende.", view="translate")
    user.answer(user.accept, user.accept)
    user.press("Ctrl+Shift+E", "Ctrl+Shift+E")
    assert stored(user) == ["Eine Katze.", "Das Ende."]


def test_a_cancelled_saving_leaves_what_was_saved_before(user, monkeypatch):
    def cancel(*_, **__):
        raise Cancelled

    user.open("One cat.|Eine Katze.", view="translate")
    user.answer(user.accept, user.accept)
    user.press("Ctrl+Shift+E")
    monkeypatch.setattr(Memory, "add", cancel)
    user.press("Ctrl+Shift+E")
    assert stored(user) == ["Eine Katze."]


@pytest.mark.parametrize(
    ("location", "name", "is_real"),
    [
        ("postgresql://anna:secret@server:5432/team#legal", "legal on server:5432", True),
        ("some/where/Huts.EDTM", "Huts", True),
        ("some/where/huts.tmx", "huts.tmx", False),
    ],
)
def test_names_of_locations(location, name, is_real):
    assert (name_of(location), is_stored(location)) == (name, is_real)


def settled(user):
    user.view.shelf.changed.emit()
    return stored(user)


def test_undo_and_redo_take_a_confirmed_unit_out_and_in(translator):
    translator.type("erst")
    translator.press("Ctrl+Return", "Up", "Ctrl+A")
    translator.type("dann")
    translator.press("Ctrl+Return")
    assert settled(translator) == ["dann"]
    translator.press("Ctrl+Z")
    assert settled(translator) == []
    while translator.project.cell(0, 1).status is not Status.CONFIRMED:
        translator.press("Ctrl+Z")
    assert settled(translator) == ["erst"]
    translator.press(*["Ctrl+Z"] * len(translator.project.undoable))
    assert settled(translator) == []
    translator.press(*["Ctrl+Y"] * len(translator.project.redoable))
    assert settled(translator) == ["dann"]


def test_a_translation_that_cannot_be_stored_is_reported_and_stored_later(translator):
    translator.view.shelf.use([str(translator.folder / "Gone.edtm")])
    translator.type("wartet")
    translator.press("Ctrl+Return")
    translator.wait(lambda: any("goes into Gone" in text for text in translator.window.banner.warnings))
    translator.view.shelf.use([personal_memory()])
    assert stored(translator) == ["wartet"]


def test_a_locked_memory_holds_nothing_up_and_gets_the_translation_afterwards(translator):
    scores(translator)
    with closing(sqlite3.connect(personal_memory())) as other_program:
        other_program.execute("BEGIN IMMEDIATE")
        translator.type("gesperrt")
        translator.press("Ctrl+Return", "Up")
        assert "gesperrt" not in scores(translator)
        assert "in use in another window" in translator.window.banner.warnings[0]
    translator.wait(lambda: "gesperrt" in (match.target for match in translator.view.matches or ()))


def test_closing_stores_what_still_waits(translator):
    scores(translator)
    with closing(sqlite3.connect(personal_memory())) as other_program:
        other_program.execute("BEGIN IMMEDIATE")
        translator.type("zuletzt")
        translator.press("Ctrl+Return")
        translator.wait(lambda: translator.window.banner.warnings)
    translator.reopen()
    assert stored(translator) == ["zuletzt"]


def test_closing_says_what_was_never_stored(translator):
    translator.view.shelf.use([str(translator.folder / "Gone.edtm")])
    translator.type("verloren")
    translator.press("Ctrl+Return", "Ctrl+W")
    assert translator.messages.pop().startswith("1 confirmed translation could not be stored")


def test_unconfirmed_matches_are_not_saved_as_translations(user):
    fuzzy = Basis(Origin.FUZZY, 80)
    rows = [
        (Cell("One."), Cell("Typed.")),
        (Cell("Two."), Cell("Filled in.", basis=fuzzy)),
        (Cell("Three."), Cell("Confirmed.", basis=fuzzy, status=Status.CONFIRMED)),
    ]
    path, header = (
        user.folder / "job.edesk",
        Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION))),
    )
    with Project.create(path, header, rows) as project:
        project.remember(view="translate")
    user.window.open_files([path])
    user.answer(user.accept)
    user.choose("Save to a Memory…")
    assert stored(user) == ["Typed.", "Confirmed."]


@pytest.mark.parametrize(("limit", "warned"), [(2, True), (3, False)])
def test_a_large_file_that_is_searched_as_it_is_brings_the_advice_to_import_it(
    user, monkeypatch, limit, warned
):
    monkeypatch.setattr(shelf, "WORTH_IMPORTING", limit)
    file = user.write("huts.tsv", f"en\tde\n{SOURCE}\tim Mai\nDogs\tHunde\n")
    user.open(f"{SOURCE}|", view="translate")
    user.view.shelf.use([personal_memory(), str(file)])
    assert "im Mai" in scores(user)
    assert any("huts.tsv is read anew" in warning for warning in user.window.banner.warnings) == warned
