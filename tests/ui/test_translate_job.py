import pytest
from PySide6.QtCore import QUrl

from euramis_desk.memory.open import open_memory
from euramis_desk.project.cells import Status
from euramis_desk.ui.grid.cell_editor import CellEditor
from euramis_desk.ui.kit import settings
from euramis_desk.ui.memory.locations import personal_memory

MEMORY = (
    "The warden shall keep a register of all guests.\tDer Hüttenwart führt ein Verzeichnis aller Gäste.\n"
    "The warden may close the <b>hut</b>.\tDer Hüttenwart kann die <b>Hütte</b> schließen.\n"
)
TEXT = "The warden shall keep a list of all guests. Dogs must stay outside. Dogs must stay outside."


@pytest.fixture
def translator(user, euramis):
    memory = user.folder / "Huts.edtm"
    euramis("tm", "import", memory, user.write("huts.tsv", MEMORY), "--langs", "en,de", "--attr", "year=2024")

    def fill_in(dialog):
        user.fill(dialog.document.language.lineEdit(), "en")
        user.fill(dialog.target.lineEdit(), "de")
        user.answer(user.picks(memory))
        user.click(dialog.memories.add_button)
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window.start_page.cards["translate"], user.write("rules.txt", TEXT))
    return user


def matches(user):
    user.wait(lambda: user.view.matches is not None)
    return user.window.panes.matches.toPlainText()


def stored():
    with open_memory(personal_memory()) as memory:
        return [unit.variant("de").text for unit in memory.units()]


def test_the_pane_shows_percentage_differences_and_attributes(translator):
    text = matches(translator)
    assert "89%" in text
    assert "keep a register\u2009list of" in text
    assert "Huts · Year: 2024" in text
    html = translator.window.panes.matches.toHtml()
    assert "line-through" in html.partition(">register<")[0].rpartition("<span")[2]


def test_take_a_match_correct_it_and_store_it(translator):
    translator.press("Ctrl+1")
    translator.wait(lambda: translator.project.cell(0, 1).text)
    translator.press("Backspace")
    translator.type("!")
    translator.press("Ctrl+Return")
    assert translator.project.cell(0, 1).status is Status.CONFIRMED
    assert translator.window.status.text.text() == "1 of 3 segments confirmed"
    translator.press("Ctrl+W")
    assert stored() == ["Der Hüttenwart führt ein Verzeichnis aller Gäste!"]


def test_a_confirmed_translation_is_found_at_once(translator):
    translator.press("Down")
    assert "No match" in matches(translator)
    translator.type("Hunde bleiben draußen.")
    translator.press("Ctrl+Return")
    assert "100%" in matches(translator)
    translator.press("Ctrl+1")
    assert translator.lines[2] == "Dogs must stay outside.|Hunde bleiben draußen."


def test_confirming_a_correction_leaves_no_rival(translator):
    translator.type("falsch")
    translator.press("Ctrl+Return", "Up", "Ctrl+A")
    translator.type("richtig")
    assert translator.project.cell(0, 1).status is Status.OPEN
    translator.press("Ctrl+Return", "Ctrl+W")
    assert stored() == ["richtig"]


def test_an_empty_translation_is_not_confirmed(translator):
    translator.press("Ctrl+Return")
    assert (translator.view.place.row, translator.news) == (0, "An empty translation cannot be confirmed.")


def test_the_source_cannot_be_typed_over(translator):
    translator.press("Shift+Tab", "Ctrl+A", "Del", "Ctrl+X", "End", "Ctrl+V")
    assert translator.project.cell(0, 0).text == "The warden shall keep a list of all guests."


def test_concordance_of_the_selected_words(translator):
    results = translator.window.panes.concordance.results
    translator.press("Shift+Tab", "Ctrl+Right", *["Shift+Right"] * 6, "Ctrl+K")
    translator.wait(lambda: "2 hits" in results.toPlainText())
    assert "Verzeichnis aller Gäste" in results.toPlainText()
    assert "die <b>Hütte</b> schließen" in results.toPlainText()


def test_a_wrong_unit_is_mended_and_deleted_from_the_list(translator):
    def retype(dialog):
        dialog.findChild(CellEditor).setPlainText("Besser.")
        translator.accept(dialog)

    pane = translator.window.panes.matches
    matches(translator)
    translator.answer(retype, lambda box: translator.click_button(box, "Delete"))
    pane.anchorClicked.emit(QUrl("edit:0"))
    assert "Besser." in matches(translator)
    pane.anchorClicked.emit(QUrl("delete:0"))
    assert "No match" in matches(translator)


def test_a_missing_memory_is_named_and_the_others_serve(translator):
    translator.view.shelf.use([personal_memory(), "gone.edtm", *translator.view.shelf.locations[1:]])
    assert "89%" in matches(translator)
    assert "gone.edtm" in translator.window.banner.warnings[0]


def test_a_match_of_two_sentences_joins_their_rows(user):
    user.click(user.window.start_page.cards["translate"].sample_button)
    memories = user.view.shelf.locations
    user.open(
        "Such huts are often run by volunteers.|",
        "They should be given more time to comply.|",
        view="translate",
    )
    user.view.shelf.use(memories)
    assert "with the next sentence" in matches(user)
    user.press("Ctrl+1")
    [line] = user.lines
    assert "volunteers. They should" in line
    assert line.endswith("für die Umsetzung erhalten.")


@pytest.mark.parametrize(("usual", "proposed"), [("de", "German – de"), ("en", "")])
def test_the_usual_language_is_proposed_unless_the_document_is_in_it(user, usual, proposed):
    seen = []
    settings.TARGET_LANGUAGE.set(usual)
    user.answer(lambda dialog: seen.append(dialog.target.currentText()))
    user.window.begin("translate", [user.write("a.txt", "The warden shall keep the door of the hut open.")])
    assert seen == [proposed]


def test_a_view_that_was_left_looks_nothing_up(user):
    user.open("a|", "b|", "c|", view="translate")
    user.press("Ctrl+End", "Ctrl+Shift+A", "Ctrl+Shift+D", "Ctrl+Shift+D")
    user.view.shelf.changed.emit()
    user.pause(50)
    user.press("Ctrl+Shift+T")
    assert "No match" in matches(user)


def test_a_look_up_lapses_when_its_column_is_undone(user):
    user.window.open_sample("modernize")
    user.answer(lambda dialog: (user.fill(dialog.language.lineEdit(), "en"), user.accept(dialog)))
    user.press("Ctrl+Shift+T")
    offers = user.view.offers
    user.press("Ctrl+Z")
    user.pause(200)
    assert (user.window.workspace.view_name, offers.matches) == ("modernize", None)
