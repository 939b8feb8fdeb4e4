import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QSpinBox

from euramis_desk.formats.registry import FORMATS, read_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.ui.help.window import HelpWindow
from euramis_desk.ui.manager.slices import PAGE
from euramis_desk.ui.manager.window import Manager
from euramis_desk.ui.memory.filters import FilterEditor
from euramis_desk.ui.memory.locations import personal_memory
from tests.ui.keeper import Keeper, select


def unit(english, german, french="", **attributes):
    variants = {"en": Variant(english), "de": Variant(german, {"translator": "Anna"})}
    if french:
        variants["fr"] = Variant(french, {"translator": "Luc"})
    return Unit(variants, "en", attributes)


HUTS = [
    unit("The hut is open.", "Die Hütte ist offen.", "Le refuge est ouvert.", document="huts", year="2020"),
    unit("The hut is <b>full</b>.", "Die Hütte ist <b>voll</b>.", document="huts", year="2020"),
]
DOGS = [
    unit("Dogs bark.", "Hunde bellen.", document="dogs", year="2024", domain="Pets", Kunde="Zoo"),
    unit("Dogs bite.", "Hunde beißen.", document="dogs", year="2024", domain="pets", Kunde="Zoo"),
    unit("The dog has a hut.", "Der Hund hat eine Hütte.", document="dogs", year="2024", domain="Pets"),
]


@pytest.fixture
def keeper(user):
    with open_memory(user.folder / "Mine.edtm", create=True) as memory:
        memory.add(HUTS, origin="huts.tmx")
        memory.add(DOGS, origin="dogs.tmx")
    return Keeper(user, user.folder / "Mine.edtm")


def test_it_opens_without_a_project_and_says_what_to_do(user):
    user.press("Ctrl+Shift+O")
    manager = user.window.findChild(Manager)
    user.wait(lambda: "is empty" in manager.units.table.hint)
    assert manager.memory.location == personal_memory()


def test_a_dropped_memory_opens_in_the_manager(user):
    open_memory(user.folder / "Group.edtm", create=True).close()
    user.drop(user.window, user.folder / "Group.edtm")
    assert user.window.findChild(Manager).windowTitle() == "Group – Memory Manager"


def test_a_file_that_is_no_memory_leaves_the_open_one(keeper, user):
    user.drop(keeper.window, user.write("Wrong.edtm", "Just some words."))
    assert "Wrong.edtm" in user.messages.pop()
    assert keeper.numbers == [1, 2, 3, 4, 5]


def test_units_are_read_as_they_are_scrolled_to(user):
    with open_memory(user.folder / "Big.edtm", create=True) as memory:
        memory.add((unit(f"Line {n}.", f"Zeile {n}.") for n in range(1, 5 * PAGE)), origin="lines")
    keeper = Keeper(user, user.folder / "Big.edtm")
    first = len(keeper.numbers)
    assert PAGE <= first < 2 * PAGE
    keeper.window.units.table.scrollToBottom()
    assert first < len(keeper.numbers) < 5 * PAGE - 1
    assert keeper.numbers == list(range(1, len(keeper.numbers) + 1))

    user.answer(lambda dialog: (dialog.findChild(QSpinBox).setValue(998), user.accept(dialog)))
    keeper.press("Ctrl+G")
    assert keeper.numbers == [998, 999]
    keeper.find("zeile 777")
    assert keeper.cells(1, 2) == [("Line 777.", "Zeile 777.")]


def test_the_window_opens_as_it_was_left(keeper, user):
    keeper.window.setGeometry(20, 40, 750, 480)
    user.pause(20)
    before = keeper.window.geometry()
    keeper.press("Ctrl+W")
    user.wait(lambda: not user.window.findChild(Manager))
    assert Keeper(user, user.folder / "Mine.edtm").window.geometry() == before


def test_scattered_units_are_deleted_and_undo_names_the_step(keeper, user):
    keeper.settle()
    keeper.pick(keeper.window.units.table, 2, 4)
    keeper.press("Del")
    assert keeper.numbers == [1, 3, 5]
    assert keeper.news.startswith("2 units deleted.")
    keeper.undo()
    assert keeper.news == "Undone: deleting 2 units."


def test_each_tab_finds_its_own_lines(keeper):
    window = keeper.window
    for page, found in (
        (window.attributes, "dogs"),
        (window.documents, "dogs"),
        (window.imports, "dogs.tmx"),
    ):
        keeper.turn_to(page)
        keeper.press("Ctrl+F")
        keeper.type("DOG")
        assert keeper.cells(0) == [(found,)]


def test_an_order_and_a_search_outlast_each_other(keeper):
    page = keeper.window.attributes
    keeper.turn_to(page)
    keeper.pick(page.keys, "Domain")
    keeper.find("PET")
    page.table.sortByColumn(1, Qt.AscendingOrder)
    assert keeper.cells(0, 1) == [("pets", 1), ("Pets", 2)]
    page.search.clear()
    assert keeper.cells(0, 1) == [("pets", 1), ("(none)", 2), ("Pets", 2)]


def test_f1_opens_the_manual(keeper):
    keeper.press("F1")
    assert "The memory manager" in keeper.window.findChild(HelpWindow).text.toPlainText()


def test_any_two_languages_are_shown(keeper):
    select(keeper.window.units.columns[1], "French")
    assert keeper.cells(2, 5)[:2] == [
        ("Le refuge est ouvert.", "Luc"),
        ("[German] Die Hütte ist <b>voll</b>.", ""),
    ]


def test_filter_and_search_together_and_delete_what_is_found(keeper, user):
    def from_2021(dialog):
        years = dialog.findChild(FilterEditor).years
        select(years.mode, "From")
        user.fill(years.first.lineEdit(), "2021")
        user.accept(dialog)

    keeper.find("hut")
    assert keeper.numbers == [1, 2, 5]
    user.answer(from_2021, lambda box: user.click_button(box, "Delete"))
    keeper.press("Ctrl+L")
    assert keeper.numbers == [5]
    assert keeper.window.units.summary.text() == "“hut” · Year: from 2021 · 1 unit"
    user.choose("Delete All Units Found…")
    assert keeper.values("document") == ["huts", "huts", "dogs", "dogs"]


def test_edit_delete_and_undo_by_keys(keeper, user):
    def correct(dialog):
        dialog.texts["de"].setPlainText("Die Hütte hat offen.")
        user.fill(dialog.own["fr"].fields["translator"], "Marie")
        user.fill(dialog.shared.fields["domain"], "Tourism")
        user.accept(dialog)

    user.answer(correct)
    keeper.press("F2", "Down", "Shift+Down", "Del")
    assert keeper.cells(0, 2)[0] == (1, "Die Hütte hat offen.")
    assert keeper.numbers == [1, 4, 5]
    edited = keeper.window.memory.get(1).unit
    assert (edited.attributes["domain"], edited.variant("fr").attributes) == (
        "Tourism",
        {"translator": "Marie"},
    )
    keeper.undo()
    keeper.undo()
    assert keeper.numbers == [1, 2, 3, 4, 5]
    assert list(keeper.window.memory.units()) == HUTS + DOGS


def test_replace_previews_first_and_is_undone(keeper, user):
    def replace(dialog):
        user.fill(dialog.text, "Hütte")
        user.fill(dialog.replacement, "<i>Alm")
        user.accept(dialog)
        assert "3 units will change" in dialog.preview.toPlainText()
        assert "Die Hütte<i>Alm ist offen." in dialog.preview.toPlainText()
        user.fill(dialog.replacement, "Alm")
        user.accept(dialog)
        assert keeper.german[0] == "Die Hütte ist offen."
        user.click_button(dialog, "Replace in 3 Units")

    user.answer(replace)
    keeper.press("Ctrl+H")
    assert keeper.cells(2)[::4] == [("Die Alm ist offen.",), ("Der Hund hat eine Alm.",)]
    keeper.undo()
    assert list(keeper.window.memory.units()) == HUTS + DOGS


def test_replace_in_one_language_of_units_found_in_another(keeper, user):
    def replace(dialog):
        user.fill(dialog.text, "Hütte")
        user.fill(dialog.replacement, "Bude")
        select(dialog.language, "German")
        dialog.where.setCurrentIndex(1)
        user.accept(dialog)
        user.accept(dialog)

    select(keeper.window.units.language, "English")
    keeper.find("dog")
    user.answer(replace)
    keeper.press("Ctrl+H")
    assert keeper.german[::4] == ["Die Hütte ist offen.", "Der Hund hat eine Bude."]


def test_the_inventory_of_documents_in_both_views(keeper):
    keeper.turn_to(keeper.window.documents)
    assert keeper.cells(0, 1, 2, 4) == [
        ("dogs", "English, German", 3, "Pets, pets"),
        ("huts", "English, German, French", 2, ""),
    ]
    select(keeper.window.documents.view, "One line for each language version")
    assert keeper.cells(0, 1, 2, 5)[2:] == [
        ("huts", "German", 2, "Anna"),
        ("huts", "English", 2, ""),
        ("huts", "French", 1, "Luc"),
    ]
    keeper.pick(keeper.window.documents.table, "dogs")
    keeper.user.choose("Show Their Units")
    assert keeper.numbers == [3, 4, 5]


def test_documents_get_an_attribute_and_are_deleted(keeper, user):
    def set_domain(dialog):
        user.fill(dialog.findChildren(QComboBox)[1].lineEdit(), "Alps")
        user.accept(dialog)

    keeper.turn_to(keeper.window.documents, "dogs", "huts")
    user.answer(set_domain, lambda box: user.click_button(box, "Delete"))
    user.choose("Set an Attribute…")
    assert keeper.values("domain") == ["Alps"] * 5
    keeper.pick(keeper.window.documents.table, "dogs")
    user.choose("Delete Documents…")
    assert keeper.cells(0) == [("huts",)]


def test_values_are_counted_and_harmonized(keeper, user):
    page = keeper.window.attributes
    keeper.turn_to(page)
    keeper.pick(page.keys, "Domain")
    assert keeper.cells(0, 1) == [("(none)", 2), ("Pets", 2), ("pets", 1)]
    keeper.pick(page.table, "pets", "Pets")
    user.answer(user.accept)
    user.choose("Harmonize Values…")
    assert keeper.cells(0, 1) == [("(none)", 2), ("Pets", 3)]
    select(page.view, "French")
    keeper.pick(page.keys, "Translator")
    assert keeper.cells(0, 1) == [("Luc", 1)]


def test_a_foreign_attribute_is_mapped(keeper, user):
    keeper.turn_to(keeper.window.attributes)
    keeper.pick(keeper.window.attributes.keys, "Kunde")
    user.answer(lambda dialog: (select(dialog.findChild(QComboBox), "Service"), user.accept(dialog)))
    user.choose("Map to a Standard Attribute…")
    assert (keeper.values("service"), any(keeper.values("Kunde"))) == (["", "", "Zoo", "Zoo", ""], False)


def test_one_import_is_removed_and_comes_back(keeper, user):
    keeper.turn_to(keeper.window.imports, "huts.tmx")
    user.answer(lambda box: user.click_button(box, "Remove"))
    user.choose("Remove This Import…")
    assert keeper.cells(0, 2) == [("dogs.tmx", 3)]
    keeper.undo()
    assert keeper.cells(0, 2) == [("dogs.tmx", 3), ("huts.tmx", 2)]


def test_import_takes_languages_and_attributes(keeper, user):
    def fill_in(dialog):
        user.fill(dialog.target.lineEdit(), "it")
        user.fill(dialog.attributes.fields["domain"], "Cats")
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(keeper.window, user.write("cats.tsv", "Cats purr.\tI gatti fanno le fusa.\nCats sleep.\t\n"))
    assert keeper.news == "cats.tsv: 1 added, 0 already present, 1 skipped."
    added = keeper.window.memory.get(6).unit
    assert (list(added.variants), added.attributes["domain"]) == (["en", "it"], "Cats")
    assert keeper.numbers[-1] == 6


def export(keeper, title, path):
    def fill_in(dialog):
        select(dialog.format, title)
        keeper.user.answer(keeper.user.picks(path))
        keeper.user.accept(dialog)

    keeper.user.answer(fill_in)
    keeper.press("Ctrl+E")


def test_export_in_every_format(keeper, user):
    keeper.turn_to(keeper.window.documents, "dogs")
    for form in (form for form in FORMATS if form.writable):
        path = user.folder / f"{form.name}{form.suffixes[0]}"
        export(keeper, form.title, path)
        assert keeper.news == f"3 units exported to {path}."
        if form.readable:
            assert [one.variant("de").text for one in read_units(path, ["en", "de"])] == keeper.german[2:]
    assert 'version="2.0"' in (user.folder / "xliff2.xlf").read_text("utf-8")


@pytest.mark.parametrize(("title", "name"), [("TMX", "all.tmx"), ("Euramis Desk memory", "all.edtm")])
def test_a_new_memory_imports_an_export_with_all_its_languages(keeper, user, title, name):
    export(keeper, title, user.folder / name)
    user.answer(user.picks(user.folder / "New.edtm"), user.picks(user.folder / name), user.accept)
    keeper.press("Ctrl+N", "Ctrl+I")
    assert keeper.window.summary.text() == "5 units · English, German, French"
    assert keeper.window.memory.name == "New"


def test_split_by_document(keeper, user):
    user.answer(lambda dialog: (dialog.folder.line.setText(str(user.folder / "parts")), user.accept(dialog)))
    user.choose("Split by Document…")
    counts = {path.name: len(list(read_units(path))) for path in (user.folder / "parts").iterdir()}
    assert counts == {"huts.tmx": 2, "dogs.tmx": 3}


def test_harvest_chosen_documents(keeper, user):
    def fill_in(dialog):
        user.answer(user.picks(user.folder / "Group.edtm"))
        user.click(dialog.higher.other_button)
        user.accept(dialog)

    keeper.turn_to(keeper.window.documents, "huts")
    user.answer(fill_in)
    user.choose("Harvest into a Higher Memory…")
    with open_memory(user.folder / "Group.edtm") as group:
        assert list(group.units()) == HUTS


def test_a_memory_becomes_adirectional(keeper, user):
    select(keeper.window.directional, "Adirectional")
    with open_memory(user.folder / "Mine.edtm") as memory:
        assert not memory.directional


def stored_german(user):
    with open_memory(user.folder / "Mine.edtm") as memory:
        return [one.variant("de").text for one in memory.units()][2:]


def test_a_document_is_corrected_in_the_editor_and_written_back_twice(keeper, user):
    keeper.turn_to(keeper.window.documents, "dogs")
    user.choose("Open in the Align View")
    user.press("Ctrl+Shift+J")
    user.choose("Write Back to the Memory")
    assert stored_german(user) == ["Hunde bellen. Hunde beißen.", "Der Hund hat eine Hütte."]
    user.reopen()
    user.press("Ctrl+Shift+J")
    user.choose("Write Back to the Memory")
    assert stored_german(user) == ["Hunde bellen. Hunde beißen. Der Hund hat eine Hütte."]


def test_writing_back_asks_before_it_overwrites_a_colleague(keeper, user):
    keeper.turn_to(keeper.window.documents, "dogs")
    user.choose("Open in the Align View")
    with open_memory(user.folder / "Mine.edtm") as memory:
        memory.set_text(3, "de", "Hunde kläffen.")
    user.answer(lambda box: user.click_button(box, "Cancel"), lambda box: user.click_button(box, "Overwrite"))
    user.choose("Write Back to the Memory")
    assert stored_german(user)[0] == "Hunde kläffen."
    user.choose("Write Back to the Memory")
    assert stored_german(user)[0] == "Hunde bellen."


def test_writing_back_under_the_number_of_another_document_is_refused(keeper, user):
    keeper.turn_to(keeper.window.documents, "dogs")
    user.choose("Open in the Align View")
    user.answer(lambda dialog: (user.fill(dialog.form.fields["document"], "huts"), user.accept(dialog)))
    user.choose("Document Attributes…")
    user.choose("Write Back to the Memory")
    assert "has other units under this document number" in user.messages.pop()
    with open_memory(user.folder / "Mine.edtm") as memory:
        assert list(memory.units()) == HUTS + DOGS


def test_the_matches_follow_a_change_in_the_manager(keeper, user):
    user.open("The hut is open.|", view="translate")
    user.view.shelf.use([keeper.window.memory.location])
    user.wait(lambda: user.view.matches and user.view.matches[0].score == 100)
    keeper.press("Del")
    user.wait(lambda: user.view.matches is not None)
    assert all(match.score < 100 for match in user.view.matches)
