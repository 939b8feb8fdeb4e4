from pathlib import Path

import pytest
from lxml import etree

from euramis_desk.errors import Cancelled
from euramis_desk.folders import resource
from euramis_desk.memory.open import open_memory
from euramis_desk.project.cells import Status
from euramis_desk.project.project import Project
from euramis_desk.text import abbreviations
from euramis_desk.ui.align.sentence_rules import SentenceRulesDialog
from euramis_desk.ui.memory.locations import personal_memory

ENGLISH, GERMAN = (resource(f"samples/huts-2024.{code}.txt") for code in ("en", "de"))
LAST = (
    "This Regulation shall enter into force on 1 June 2024.|Diese Verordnung tritt am 1. Juni 2024 in Kraft."
)
LEFT_OUT = "|alone.txt|Left out: no partner of that name"


def listed(dialog):
    model = dialog.pairs.model()
    return ["|".join(model.index(row, n).data() for n in range(3)) for row in range(model.rowCount())]


def test_from_two_files_to_a_memory_and_exports(user, tmp_path):
    def fill_in(dialog):
        assert [field.language.currentText() for field in dialog.documents] == ["English – en", "German – de"]
        user.fill(dialog.attributes.fields["year"], "2024")
        user.fill(dialog.attributes.fields["translator"], "AB")
        user.accept(dialog)

    def add_domain(dialog):
        user.fill(dialog.form.fields["domain"], "Tourism")
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window, ENGLISH, GERMAN)
    assert user.lines[-1] == LAST
    assert user.project.path.stem == user.project.header.attributes["document"] == "huts-2024"

    user.press("Ctrl+F")
    user.type("54 Tagen")
    user.press("Return", "Esc")
    assert "The numbers differ" in user.view.editor.accessibleDescription()
    user.type("45 Tagen")
    assert "The numbers differ" not in user.view.editor.accessibleDescription()

    user.answer(add_domain, user.accept, user.picks(tmp_path / "out.tmx"), user.picks(tmp_path / "out.tsv"))
    user.press("Alt+Return", "Ctrl+Shift+E", "Ctrl+E", "Ctrl+E")

    pairs = [line for line in user.lines if all(line.split("|"))]
    assert (tmp_path / "out.tsv").read_text("utf-8").replace("\t", "|").splitlines() == user.lines
    tmx = etree.parse(tmp_path / "out.tmx")
    assert tmx.getroot().get("version") == "1.4"
    assert ["|".join(unit.xpath("tuv/seg/text()")) for unit in tmx.iter("tu")] == pairs
    with open_memory(personal_memory()) as memory:
        units = list(memory.units())
    assert len(units) == len(pairs)
    assert {"year": "2024", "domain": "Tourism"}.items() <= units[0].attributes.items()
    assert units[0].variant("de").attributes["translator"] == "AB"


def test_files_can_be_picked_and_a_third_added(user):
    def fill_in(dialog):
        user.click(dialog.add_button)
        for field, path in zip(dialog.documents, (ENGLISH, GERMAN, GERMAN), strict=True):
            user.answer(user.picks(path))
            user.click(field.choose_button)
        user.fill(dialog.documents[2].language.lineEdit(), "de-AT")
        user.accept(dialog)

    user.answer(fill_in)
    user.click(user.window.start_page.cards["align"].start_button)
    assert user.project.header.languages == ["en", "de", "de-AT"]
    assert user.lines[-1] == f"{LAST}|{LAST.partition('|')[2]}"


def test_many_documents_fit_the_screen(user):
    def look(dialog):
        for _ in range(6):
            user.click(dialog.add_button)
        user.pause(20)
        assert dialog.width() <= max(dialog.screen().availableSize().width(), 820)

    user.answer(look)
    user.window.begin("align")


def test_saving_again_replaces_what_was_saved_before(user):
    user.open("The cat.|Der Hund.", "The end.|Das Ende.")
    user.answer(user.accept, user.accept)
    user.press("Ctrl+Shift+E", "Tab", "Ctrl+A")
    user.type("Die Katze.")
    user.press("Ctrl+Shift+E")
    with open_memory(personal_memory()) as memory:
        assert sorted(unit.variant("de").text for unit in memory.units()) == ["Das Ende.", "Die Katze."]


def test_realigning_mends_a_shifted_column_in_one_step(user):
    user.click(user.window.start_page.cards["align"].sample_button)
    aligned = user.lines
    user.press("Ctrl+Return", "Down", "Tab", "Ctrl+I", "Ctrl+I")
    shifted = user.lines

    user.press("Ctrl+Shift+R")
    assert user.lines == aligned != shifted
    assert user.project.overview.status[0] == Status.CONFIRMED
    user.press("Ctrl+Z")
    assert user.lines == shifted


def test_the_memories_are_read_for_the_first_realignment_only(user, monkeypatch):
    readings = []
    monkeypatch.setattr(
        "euramis_desk.ui.align.knowledge._units_in", lambda *given: readings.append(given) or []
    )
    user.open("One.|Eins.", "Two.|Zwei.")
    user.press("Ctrl+R", "Ctrl+R")
    assert (len(readings), user.news) == (1, "The aligner would change nothing in rows 1 to 2.")


def test_another_alignment_is_merged_in_and_out_again(user):
    user.open("One. Two.|Eins. Zwei.", "Three.|Drei.")
    user.answer(user.picks(user.write("french.tsv", "en\tfr\nOne.\tUn.\nTwo.\tDeux.\nThree.\tTrois.\n")))
    user.choose("Merge In Other Alignments…")
    assert user.lines == ["One. Two.|Eins. Zwei.|Un. Deux.", "Three.|Drei.|Trois."]
    assert len(user.view.page.editors[0]) == 3
    user.press("Ctrl+Z")
    assert user.lines == ["One. Two.|Eins. Zwei.", "Three.|Drei."]


def test_a_dropped_alignment_opens_for_correction(user):
    user.drop(user.window, resource("samples/huts-2024.en-de.tsv"))
    assert (user.project.header.languages, user.lines[-1]) == (["en", "de"], LAST)


def test_sentence_rules_are_previewed_and_saved(user):
    def add_abbreviation(dialog):
        assert dialog.sentences.count() == 2
        dialog.own.setPlainText("Gvnr.")
        user.wait(lambda: dialog.sentences.count() == 1)
        user.accept(dialog)

    user.open("Ask Gvnr.|", "Smith.|")
    user.answer(add_abbreviation)
    user.choose("Sentence Rules…")
    assert abbreviations.own("en") == ["Gvnr."]


def test_abbreviations_wait_for_a_language_and_the_preview_follows_its_direction(user):
    dialog = SentenceRulesDialog(user.window, "", "نعم. لا.")
    assert not dialog.own.isEnabled()
    dialog.language.show_language("ar")
    assert (dialog.own.isEnabled(), dialog.sentences.isRightToLeft(), dialog.sentences.count()) == (
        True,
        True,
        2,
    )


@pytest.mark.parametrize("name", ["edesk", "tmx"])
def test_two_folders_align_in_one_batch(user, tmp_path, name):
    for code, path in (("en", ENGLISH), ("de", GERMAN)):
        user.write(f"{code}/huts.{code}.txt", path.read_text("utf-8"))
        user.write(f"{code}/blank.txt", " ")

    user.write("de/alone.txt", "Allein.")

    def run(dialog):
        user.wait(lambda: dialog.summary.text() == "2 pairs found.")
        assert listed(dialog) == [LEFT_OUT, "blank.txt|blank.txt|", "huts.en.txt|huts.de.txt|"]
        user.fill(dialog.output.line, str(tmp_path / "out"))
        dialog.format.setCurrentIndex(dialog.format.findData(name))
        user.accept(dialog)
        assert dialog.summary.text().startswith("1 of 2 pairs written")
        assert listed(dialog)[:2] == [f"blank.txt|blank.txt|{Path('en/blank.txt')}: holds no text", LEFT_OUT]
        assert not dialog.open_button.isEnabled()
        dialog.pairs.go_to(2)
        user.click(dialog.open_button)

    user.answer(run)
    user.drop(user.window, tmp_path / "en", tmp_path / "de")
    [result] = (tmp_path / "out").glob(f"*.{name}")
    assert (result.name, user.lines[-1]) == (f"huts.{name}", LAST)


def test_a_mistyped_folder_is_named_in_the_empty_list(user, tmp_path):
    def mistype(dialog):
        dialog.folders[0].line.setText(str(tmp_path))
        for typed in ("~no such user", "x" * 300):
            dialog.folders[1].line.setText(typed)
        user.wait(lambda: dialog.pairs.hint.startswith(f"{typed}: "))

    user.answer(mistype)
    user.choose("Align Folders…")


def test_three_dropped_folders_give_three_columns(user, tmp_path):
    texts = {"en": "It is 1 day.", "de": "Es ist 1 Tag.", "fr": "C'est 1 jour."}
    folders = [user.write(f"{code}/a.txt", text).parent for code, text in texts.items()]

    def run(dialog):
        for box, code in zip(dialog.languages, texts, strict=True):
            box.show_language(code)
        user.accept(dialog)
        user.click(dialog.open_button)

    user.answer(run)
    user.drop(user.window, *folders)
    assert (user.project.header.languages, user.lines) == (list(texts), ["|".join(texts.values())])


def test_a_stopped_batch_does_not_claim_that_nothing_changed(user, monkeypatch):
    def stop(*_):
        raise Cancelled

    def run(dialog):
        user.accept(dialog)
        assert dialog.summary.text().startswith("Stopped. What was finished is in")

    monkeypatch.setattr("euramis_desk.ui.align.batch.align_pairs", stop)
    user.answer(run)
    user.drop(user.window, *(user.write(f"{code}/a.txt", "A.").parent for code in ("en", "de")))
    assert user.news == ""


def test_documents_are_swapped_with_their_languages_and_a_third_is_removed(user):
    def fill_in(dialog):
        dialog.documents[0].language.show_language("de-AT")
        user.click(dialog.swap_button)
        user.click(dialog.remove_button)
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window, GERMAN, ENGLISH, GERMAN)
    assert (user.project.header.languages, user.lines[-1]) == (["en", "de-AT"], LAST)


def test_a_glossary_is_evidence_and_a_damaged_one_stops_nothing(user):
    english = user.write("en.txt", "We saw apples there. We saw lemons there. We saw olives there.")
    finnish = user.write("fi.txt", "Me naimme omenat nyt. Me naimme puiden nyt.")
    glossaries = (
        user.write("a.tsv", "apples\tomenat\nolives\tpuiden\n"),
        user.write("b.tmx", "<tmx><body><tu>"),
    )

    def fill_in(dialog):
        for field, code in zip(dialog.documents, ("en", "fi"), strict=True):
            field.language.show_language(code)
        user.answer(user.picks(" ".join(f'"{path}"' for path in glossaries)))
        user.click(dialog.knowledge.glossary_button)
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window, english, finnish)
    assert user.lines[1] == "We saw lemons there.|"
    assert any("b.tmx" in warning for warning in user.window.banner.warnings)


def test_an_existing_project_is_not_replaced_unasked(user, tmp_path):
    user.open("mine|meins")
    path = user.project.path
    user.press("Ctrl+W")

    def fill_in(dialog):
        user.fill(dialog.location, str(path))
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window, ENGLISH, GERMAN)
    assert "exists. Replace it?" in user.messages.pop()
    with Project(path) as project:
        assert project.cell(0, 0).text == "mine"


def test_an_export_never_replaces_the_file_that_was_opened(user):
    path = user.write("pairs.tsv", "en\tde\none\teins\n")
    user.drop(user.window, path)
    user.answer(user.picks(path), lambda box: user.click_button(box, "Yes"))
    user.press("Ctrl+E")
    assert "pairs.tsv: is also an input" in user.messages.pop()
    assert path.read_text() == "en\tde\none\teins\n"


def test_of_many_languages_the_user_chooses_some(user):
    def choose(dialog):
        dialog.list.setCurrentRow(2)
        user.press("Space")
        user.accept(dialog)

    user.answer(choose)
    user.drop(user.window, user.write("many.tsv", "en\tde\tfr\tit\tes\none\teins\tun\tuno\tuna\n"))
    assert (user.project.header.languages, user.lines) == (["en", "it"], ["one|uno"])
