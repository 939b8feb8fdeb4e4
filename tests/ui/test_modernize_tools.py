"""Models, the dictionary, the rules, the transcription, the facsimile and the exports."""

import zipfile

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QComboBox

from euramis_desk.errors import DeskError
from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.dictionary import read_user_dictionary
from euramis_desk.modernize.model import load_model
from euramis_desk.project.cells import Status
from euramis_desk.ui.modernize.images import image_of

PAGES = "[1r] vnd haw im zu der achsel / mit xqzw\n[1v] das xqzw ist gut\nvnd lang"


def begin(user, text=PAGES, prepare=lambda form: None):
    def paste(dialog):
        dialog.tabs.setCurrentWidget(dialog.pasted)
        dialog.pasted.setPlainText(text)
        prepare(dialog.form)
        user.accept(dialog)

    user.answer(paste)
    user.choose("Modernize a Text…")


@pytest.fixture
def researcher(user):
    begin(user)
    return user


def texts(user, column=1):
    return [cell.text for cell in user.project.cells(column)]


def words(user, row):
    return texts(user)[row].lower().split()


def command(user, title, *answers):
    user.answer(*answers)
    user.choose(title)


def correct_everywhere(user, old, text):
    user.view.go_to_word(
        *next(spot.at for spot in user.view.sheet.spots_in(user.view.place.row) if spot.word.old == old)
    )
    user.type(text)
    user.press("Shift+Return")


# Language and model


def test_obsolete_words_are_replaced_on_request_and_the_choice_is_kept(user):
    def respell_only(dialog):
        assert dialog.form.words.currentText() == "Replace obsolete words too"
        dialog.form.words.setCurrentIndex(0)
        user.accept(dialog)

    begin(user, prepare=lambda form: form.words.setCurrentIndex(1))
    user.reopen()
    user.press("F5")
    assert "schulter" in words(user, 0)
    command(user, "Language and Model…", respell_only)
    assert "achsel" in words(user, 0)
    assert user.news.startswith("1 word changed.")
    user.press("Ctrl+Z", "F5")
    assert "schulter" in words(user, 0)


def test_another_language_is_chosen_and_undone(researcher):
    def generic(dialog):
        dialog.form.profile.setCurrentIndex(dialog.form.profile.findData("generic"))
        researcher.accept(dialog)

    command(researcher, "Language and Model…", generic)
    assert (researcher.project.header.profile, texts(researcher)[2]) == ("generic", "vnd lang")
    researcher.press("Ctrl+Z", "F5")
    assert (researcher.project.header.languages[1], words(researcher, 2)) == ("de", ["und", "lang"])


@pytest.fixture
def trained(researcher):
    """A researcher whose model has learned from a confirmed row that `xqzw` is `Stück`."""
    researcher.view.go_to_word(1, 1)
    researcher.type("Stück")
    researcher.press("Return", "Ctrl+Return")
    command(researcher, "Train a Model…", researcher.accept)
    return researcher


def test_a_model_learns_from_confirmed_rows_serves_another_text_and_moves_with_it(trained):
    model = trained.project.path.with_suffix(".edmodel")
    assert words(trained, 0)[-1] == "stück"
    begin(trained, "ein xqzw", lambda form: form.take_model(model))
    assert (words(trained, 0), trained.view.engine.method.model) == (["ein", "stück"], model)

    path = trained.project.path
    trained.press("Ctrl+W")
    moved = path.parent.rename(trained.folder / "moved")
    trained.window.open_files([moved / path.name])
    assert trained.view.engine.method.model == moved / model.name


def test_a_model_name_that_is_too_long_is_refused_with_a_cause(trained):
    def name(dialog):
        trained.fill(dialog.location, str(trained.folder / ("x" * 300)))
        trained.accept(dialog)

    command(trained, "Train a Model…", name)
    assert "x.edmodel: " in trained.messages.pop()


def test_undo_takes_back_the_choice_of_a_model(trained):
    trained.press("Ctrl+Z")
    assert trained.view.engine.method.model is None
    trained.press("Ctrl+Y")
    assert trained.view.engine.method.model == trained.project.path.with_suffix(".edmodel")


def test_a_missing_model_is_named_and_stops_no_correction(trained):
    def no_model(dialog):
        assert dialog.form.model.text() == f"Missing: {model}"
        trained.click_button(dialog, "Use None")
        trained.accept(dialog)

    model = trained.project.path.with_suffix(".edmodel")
    model.unlink()
    trained.reopen()
    trained.wait(lambda: trained.window.banner.warnings)
    assert f"The model {model} is missing." in trained.window.banner.warnings[0]
    trained.view.jump_to(2)
    correct_everywhere(trained, "lang", "breit")
    assert words(trained, 2)[1] == "breit"
    command(trained, "Language and Model…", no_model)
    assert trained.view.engine.method.model is None


@pytest.mark.parametrize(
    ("word_pairs", "lesson"),
    [(True, "das\tdas\nxqzw\tStück\n\n" * 3), (False, "das xqzw ist gut\tdas Stück ist gut\n" * 3)],
)
def test_a_model_is_trained_from_a_file_before_the_start(user, word_pairs, lesson):
    def from_file(dialog):
        user.drop(dialog, user.write("lesson.tsv", lesson), user.write("empty.tsv", ""))
        user.click_button(dialog, "Remove")
        dialog.lines.setCurrentIndex(word_pairs)
        user.accept(dialog)

    def train(form):
        user.answer(from_file)
        user.click_button(form, "Train…")

    begin(user, "das xqzw", train)
    counts = load_model(user.view.engine.method.model).counts
    assert (counts.pairs + counts.replacements)["xqzw", "stück"] == 3


def test_training_on_nothing_and_a_file_that_is_no_model_are_refused(researcher):
    def choose_model(dialog):
        researcher.answer(researcher.picks(researcher.write("bad.edmodel", "words")))
        researcher.click_button(dialog, "Choose Model…")
        assert dialog.form.method.model is None

    command(researcher, "Train a Model…", researcher.accept)
    command(researcher, "Language and Model…", choose_model)
    assert "bad.edmodel: is not a modernizer model" in researcher.messages.pop()
    assert researcher.messages.pop().startswith("There is nothing to learn from.")


# Dictionary and rules


def remove_entry(user, old):
    def remove(dialog):
        user.type(old)
        dialog.list.go_to(0)
        user.click_button(dialog, "Remove")
        user.accept(dialog)

    command(user, "Dictionary…", remove)


def test_a_dictionary_entry_takes_effect_and_is_removed_again(researcher):
    def add(dialog):
        researcher.type("xqzw")
        researcher.press("Tab")
        researcher.type("Stück")
        researcher.press("Return", "Return")

    before = texts(researcher)
    command(researcher, "Dictionary…", add)
    assert (read_user_dictionary("de-enhg"), words(researcher, 1)[2]) == ({"xqzw": "Stück"}, "stück")
    remove_entry(researcher, "xqzw")
    assert (read_user_dictionary("de-enhg"), texts(researcher)) == ({}, before)


def test_a_correction_for_all_places_is_withdrawn_in_the_dictionary(researcher):
    before = texts(researcher)
    correct_everywhere(researcher, "xqzw", "Stück")
    remove_entry(researcher, "xqzw")
    assert (researcher.project.header.corrections, texts(researcher)) == ({}, before)


def test_a_word_is_followed_through_the_rules(researcher):
    def try_word(dialog):
        researcher.type("vechter")
        researcher.wait(lambda: "In the word list: fechter (1 rewrite)" in dialog.steps.toPlainText())
        assert "v → f" in dialog.steps.toPlainText()
        assert "Fechter" in dialog.ranking.texts

    command(researcher, "Try a Word…", try_word)


def test_a_broken_rule_file_is_reported_by_file_and_line_until_it_is_mended(researcher):
    def reread(dialog):
        rules.parent.mkdir(parents=True)
        rules.write_text('<profile>\n<set name="case">\n<overwrite from="(" to="a"/>\n</set>\n</profile>')
        researcher.click_button(dialog, "Read the Rules Again")
        assert dialog.trouble.text().startswith(f"{rules}, line ")
        rules.write_text("<profile>\n<set>\n</profile>")
        researcher.click_button(dialog, "Read the Rules Again")
        assert dialog.trouble.text().startswith(f"{rules}, line 3: ")
        rules.unlink()
        researcher.click_button(dialog, "Read the Rules Again")
        assert not dialog.trouble.isVisible()

    rules = user_rules_folder() / "modernization" / "de-enhg" / "profile.xml"
    command(researcher, "Try a Word…", reread)


# The transcription


def edit_row(user, work):
    def edit(dialog):
        work(dialog)
        user.press("Return")

    user.answer(edit)
    user.press("F4")


def test_a_slip_is_mended_and_its_row_modernized_again(researcher):
    researcher.press("Right")
    researcher.type("schlag")
    researcher.press("Return", "Ctrl+Return")
    before = researcher.project.rows()
    researcher.view.go_to_word(0, 7)
    edit_row(researcher, lambda _: researcher.type("dem swert"))
    assert texts(researcher, 0)[0] == "[1r] vnd haw im zu der achsel / mit dem swert"
    assert (words(researcher, 0)[2], words(researcher, 0)[-2:]) == ("schlag", ["dem", "schwert"])
    assert researcher.project.cell(0, 1).status is Status.OPEN
    assert all(spot.old for spot in researcher.view.sheet.spots_in(0))
    researcher.press("Ctrl+Z")
    assert researcher.project.rows() == before


def test_a_mended_folio_mark_renames_its_page(researcher):
    def renumber(dialog):
        dialog.old.select(1, 2)
        researcher.type("7")

    researcher.press("PgDown")
    edit_row(researcher, renumber)
    assert [(page.name, page.rows) for page in researcher.view.folios.pages] == [
        ("1r", range(1)),
        ("7v", range(1, 3)),
    ]
    assert words(researcher, 1)[0] == "[7v]"


def test_a_mended_sign_reaches_the_modern_text(researcher):
    def mend(dialog):
        dialog.old.select(PAGES.index("/"), PAGES.index("/") + 1)
        researcher.type("¶")

    edit_row(researcher, mend)
    assert words(researcher, 0)[6:9] == ["achsel", "¶", "mit"]


def test_punctuation_typed_in_the_modern_text_survives_a_new_run(researcher):
    def punctuate(dialog):
        researcher.press("Tab")
        researcher.type(",")

    researcher.view.go_to_word(0, 1)
    edit_row(researcher, punctuate)
    researcher.press("F5")
    assert (words(researcher, 0)[2], texts(researcher, 0)) == ("hau,", PAGES.split("\n"))


TEI = '<p><pb n="4r"/>vnd <choice><orig>haw</orig><reg>Hieb</reg></choice></p>'
WHOLE_TEI = f'<?xml version="1.0"?>\n<TEI xmlns="http://www.tei-c.org/ns/1.0"><text>{TEI}</text></TEI>'
WIKI = "{{section|Page:MS 1 004r.jpg|1|lbl=4r}} {{red|vnd}} '''haw'''"


@pytest.mark.parametrize("text", [TEI, WHOLE_TEI, WHOLE_TEI.replace("?>", ' encoding="UTF-16"?>'), WIKI])
def test_markup_is_pasted(user, text):
    begin(user, text)
    assert (user.project.cell(0, 0).folio, words(user, 0)[-2:]) == ("4r", ["und", "hau"])


@pytest.mark.parametrize(
    ("name", "text"), [("a.xml", WHOLE_TEI), ("a.txt", WIKI), ("a.wiki", f"<p>{WIKI}</p>")]
)
def test_markup_is_opened(user, name, text):
    user.answer(user.accept)
    user.window.begin("modernize", [user.write(name, text)])
    assert (user.project.cell(0, 0).folio, words(user, 0)[-2:]) == ("4r", ["und", "hau"])


def test_broken_tei_is_reported_by_its_line_in_the_pasted_text(user):
    begin(user, "<p>vnd<lb/>\nhaw</ab>")
    assert user.messages.pop().startswith("The pasted text, line 2: ")


# The facsimile


@pytest.mark.parametrize(
    ("folio", "name"),
    [
        ("35r", "Cod.44.A.8 035r.jpg"),
        ("35v", "Cod.44.A.8_35_Verso.PNG"),
        ("135r", "135r (small).jpg"),
        ("47va", "f47v.jpg"),
        ("47vb", "f47vb.jpg"),
        ("12", "Meyer 1570 012.jpg"),
        ("cover", "Cover.jpg"),
    ],
)
def test_an_image_is_matched_by_folio(qapp, tmp_path, folio, name):
    for each in ("._035r.jpg", "035r.txt", "f47v.jpg", "5r.jpg", "Meyer 1570 112.jpg", name):
        (tmp_path / each).touch()
    assert image_of(folio, tmp_path).name == name
    with pytest.raises(DeskError, match="has 3r in its name"):
        image_of("3r", tmp_path)


def test_the_facsimile_follows_the_folio_and_is_zoomed_by_keys(researcher):
    damaged, image = researcher.write("scans/001v.png", "?"), QImage(1600, 2400, QImage.Format_RGB32)
    image.fill(Qt.white)
    image.save(str(damaged.with_name("001r.png")))
    command(researcher, "Show the Facsimile", researcher.picks(damaged.parent))
    researcher.reopen()
    pane = researcher.view.facsimile
    researcher.wait(lambda: pane.caption.text() == "001r.png")
    fitted, bar = pane.picture.zoom, pane.picture.verticalScrollBar()
    assert 2400 * fitted <= pane.picture.height()

    researcher.press("F6")
    researcher.type("++x")
    top = bar.value()
    researcher.press("Down")
    assert (pane.picture.zoom, bar.value() > top) == (pytest.approx(fitted * 1.25**2), True)
    assert QApplication.activePopupWidget() is None

    researcher.press("Escape", "PgDown")
    researcher.wait(lambda: "001v.png cannot be read as an image" in pane.notice.text())
    researcher.press("F7")
    assert pane.isHidden()


def test_a_folio_is_reached_by_its_name(researcher):
    def name(dialog):
        researcher.fill(dialog.findChild(QComboBox).lineEdit(), "1v")
        researcher.accept(dialog)

    command(researcher, "Go to Folio…", name)
    assert researcher.view.place.row == 1


# Exports


def test_the_edition_is_exported_in_every_format(researcher):
    expected = {
        "txt": "ist gut\n",
        "html": ">vnd lang</td>",
        "docx": ">vnd lang</w:t>",
        "xml": "<choice><orig>haw</orig>",
        "tsv": "\nhaw\t",
    }
    for suffix, piece in expected.items():
        path = researcher.folder / f"edition.{suffix}"
        researcher.answer(researcher.picks(path))
        researcher.press("Ctrl+E")
        if suffix == "docx":
            with zipfile.ZipFile(path) as archive:
                assert piece in archive.read("word/document.xml").decode()
        else:
            assert piece in path.read_text(encoding="utf-8")
