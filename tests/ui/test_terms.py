from itertools import product

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QApplication

from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.project import Project
from euramis_desk.translate.old_spelling import Speller
from euramis_desk.translate.project_glossary import personal_glossary
from euramis_desk.ui.terms import terminology

TEXT = (
    "The hut warden shall keep a guest list.|",
    "Ask the hut warden about <b>dogs</b>.|",
    "The hut warden shall keep the guest list open.|",
    "Sign the guest list.|",
)
MEMORY = {
    "The guest list is long.": "Die Gästeliste ist lang.",
    "We print a guest list here.": "Wir drucken hier eine Gästeliste.",
    "Sign the guest list and go.": "Unterschreibe die Gästeliste und geh.",
    "No guest list is public.": "Kein Gästeverzeichnis ist öffentlich.",
    "Burn each guest list soon.": "Verbrenne jedes Gästeverzeichnis bald.",
    "The rain gauge is full.": "Der Regenmesser ist voll.",
    "Empty the rain gauge daily.": "Leere den Regenmesser täglich.",
}


def use_memory(user, pairs, source="en", target="de"):
    with open_memory(user.folder / "Huts.edtm", create=True) as memory:
        units = (Unit({source: Variant(one), target: Variant(other)}, source) for one, other in pairs.items())
        memory.add(units, origin="huts")
    user.view.shelf.use([memory.location])


@pytest.fixture
def translator(user):
    user.open(*TEXT, view="translate")
    use_memory(user, MEMORY)
    shown(user, "repeated terms")
    return user


def shown(user, words):
    pane = user.window.panes.terms
    user.wait(lambda: words in pane.toPlainText())
    return pane.toPlainText()


def entries(path=None):
    with Glossary(path or personal_glossary(), "en", "de") as glossary:
        return glossary.entries()


def keep(user, *pairs):
    user.view.shelf.terminology.change(1, added=[Entry(*pair) for pair in pairs])
    shown(user, pairs[0][1])


def listed(tree):
    items = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return [tuple(item.text(column) for column in range(3)) for item in items]


def test_the_tree_with_counts_contexts_and_the_saving(translator):
    pane = translator.window.panes.repeats
    translator.press("Ctrl+Shift+L")
    assert pane.summary.text() == "3 repeated terms. Translating each only once saves 38% of the words."
    assert listed(pane.tree) == [("hut warden", "3", ""), ("guest list", "3", "")]
    assert "Ask the hut warden about <b>dogs</b>." in pane.contexts.toPlainText()
    translator.press("Right", "Down")
    assert pane.tree.term.text == "hut warden shall keep a guest list"
    assert "Includes: hut warden, guest list" in pane.contexts.toPlainText()
    pane.contexts.anchorClicked.emit(QUrl("go:1"))
    assert (translator.view.place.row, translator.view.selected_text()) == (
        2,
        "hut warden shall keep the guest list",
    )


def test_translations_are_typed_or_taken_from_the_memory_one_after_the_other(translator):
    pane = translator.window.panes.repeats
    translator.press("Ctrl+Shift+L", "Return")
    translator.type("Hüttenwart; Wirt")
    translator.press("Return")
    translator.wait(lambda: pane.translation.proposals)
    assert [each.text for each in pane.translation.proposals] == ["Gästeliste", "Gästeverzeichnis"]
    translator.press("Down", "Return")
    assert entries() == [
        Entry("hut warden", "Hüttenwart"),
        Entry("hut warden", "Wirt"),
        Entry("guest list", "Gästeliste"),
    ]
    assert "Hüttenwart; Wirt" in shown(translator, "Gästeliste")
    translator.choose("Undo the Glossary's Latest Change")
    translator.wait(lambda: listed(pane.tree)[1] == ("guest list", "3", ""))
    assert len(entries()) == 2


def test_single_words_and_the_filter(user):
    user.open("Dogs bark at the hut warden.|", "The hut warden feeds two dogs.|", view="translate")
    pane = user.window.panes.repeats
    user.press("Ctrl+Shift+L")
    user.click(pane.single_words)
    user.wait(lambda: listed(pane.tree) == [("hut warden", "2", ""), ("dogs", "2", "")])
    user.fill(pane.filter, "WARD")
    assert listed(pane.tree) == [("hut warden", "2", "")]
    user.fill(pane.filter, "cat")
    assert pane.contexts.toPlainText() == "No term has these words."


def test_a_translation_is_inserted_by_key(translator):
    translator.press("Ctrl+I")
    assert translator.news == "The glossary has no term of this segment. Ctrl+T adds one."
    keep(translator, ("hut warden", "Hüttenwart"))
    translator.type("Der ")
    translator.press("Ctrl+I")
    keep(translator, ("guest list", "Gästeliste"))
    translator.type(" führt eine ")
    translator.press("Ctrl+I")
    QApplication.activePopupWidget().activeAction().trigger()
    QApplication.activePopupWidget().close()
    assert translator.project.cell(0, 1).text == "Der Hüttenwart führt eine Gästeliste"


def test_selected_words_go_into_the_glossary_with_a_note(translator):
    def fill_in(dialog):
        assert dialog.term.currentText() == "hut"
        translator.type("Hütte")
        translator.fill(dialog.note, "not <i>Hut</i>")
        translator.press("Return")

    translator.answer(fill_in)
    translator.press("Shift+Tab", "Home", "Ctrl+Right", *["Shift+Right"] * 3, "Ctrl+T")
    assert entries() == [Entry("hut", "Hütte", "not <i>Hut</i>")]
    translator.reopen()
    assert "not <i>Hut</i>" in shown(translator, "Hütte")


def test_terms_follow_an_edit_of_the_source(translator):
    translator.press("Ctrl+Shift+A", "Ctrl+End")
    translator.view.go_to(translator.view.place._replace(column=0, offset=0))
    translator.type("Ask dogs about dogs. Ask dogs. ")
    finder = translator.view.shelf.terminology.finder
    translator.wait(lambda: [each.repeats for each in finder(1).terms_in("ask dogs")] == [2])


def test_the_concordance_groups_hits_and_marks_the_translation(translator):
    pane = translator.window.panes.concordance
    translator.press("Ctrl+K")
    translator.type("guest list")
    translator.press("Return")
    translator.wait(lambda: "5 hits" in pane.results.toPlainText())
    assert "Gästeliste 3× · Gästeverzeichnis 2×" in pane.results.toPlainText()
    assert "underline" in pane.results.toHtml().partition("jedes ")[2].partition(">Gästeverzeichnis<")[0]
    translator.answer(translator.accept)
    pane.results.anchorClicked.emit(QUrl("keep:1"))
    assert entries() == [Entry("guest list", "Gästeverzeichnis")]


def test_proposals_are_reviewed_and_accepted(translator):
    def review(dialog):
        content = dialog.table.content
        assert [content.rows[row][:2] for row in content.shown] == [
            ["guest list", "Gästeliste"],
            ["guest list", "Gästeverzeichnis"],
        ]
        translator.click(dialog.only_here)
        dialog.table.setFocus()
        translator.press("Ctrl+A", "Space")
        translator.accept(dialog)

    translator.answer(review)
    translator.choose("Propose Terms from the Memories…")
    assert set(entries()) == {
        Entry("guest list", "Gästeliste"),
        Entry("guest list", "Gästeverzeichnis"),
        Entry("rain gauge", "Regenmesser"),
    }
    translator.choose("Propose Terms from the Memories…")
    assert translator.news.startswith("Nothing new to propose")


def test_the_glossary_is_imported_edited_and_exported(translator):
    table = translator.write("terms.csv", "German;English;Note\nHund;dog;on a lead\nHüte;hut;\nHund;dog;\n")

    def work(dialog):
        translator.answer(translator.picks(table))
        translator.click_button(dialog, "Import…")
        assert dialog.status.text().startswith("terms.csv: 2 added, 1 already present. 2 entries")
        assert not dialog.table.content.setData(dialog.table.content.index(1, 1), " ")
        dialog.table.setFocus()
        translator.press("Down", "Right", "F2")
        translator.type("Hütte")
        translator.press("Return")
        translator.wait(lambda: Entry("hut", "Hütte") in entries())
        dialog.table.setFocus()
        translator.press("Up", "Del")
        assert entries() == [Entry("hut", "Hütte")]
        translator.press("Ctrl+Z")
        translator.answer(translator.picks(translator.folder / "out.tbx"))
        translator.click_button(dialog, "Export…")

    translator.answer(work)
    translator.press("Ctrl+Shift+G")
    units = read_units(translator.folder / "out.tbx")
    assert [(unit.variant("de").text, dict(unit.attributes)) for unit in units] == [
        ("Hund", {"note": "on a lead"}),
        ("Hütte", {}),
    ]


def test_another_glossary_stays_with_the_project_and_its_loss_is_reported(translator):
    def choose(dialog):
        translator.answer(translator.picks(path))
        translator.click_button(dialog, "Use Another File…")

    path = translator.folder / "Client.edgl"
    translator.answer(choose)
    translator.press("Ctrl+Shift+G")
    keep(translator, ("hut warden", "Wirt"))
    assert (entries(path), personal_glossary().exists()) == ([Entry("hut warden", "Wirt")], False)
    project = translator.project.path
    translator.press("Ctrl+W")
    path.unlink()  # while it was open, it would be saved again
    translator.window.open_files([project])
    assert "hut warden" in shown(translator, "repeated terms")
    assert "Client.edgl: cannot be read" in translator.window.banner.warnings[0]


def test_an_old_text_is_searched_across_spellings(user):
    old = [Cell("Setz den lincken fuß vor", folio="1r"), Cell("vnd zuck den linckhen fuess", folio="2v")]
    rows = zip(old, Speller("de-enhg").cells([cell.text for cell in old]), [Cell()] * 2, strict=True)
    columns = map(
        Column, ("de-x-enhg", "de", "en"), (Role.TRANSCRIPTION, Role.MODERNIZATION, Role.TRANSLATION)
    )
    with Project.create(
        user.folder / "old.edesk", Header(tuple(columns), profile="de-enhg"), rows
    ) as project:
        project.remember(view="modernize")
    user.window.open_files([project.path])
    use_memory(user, {"Secz den linckhen fuess vor": "Set the left foot forward"}, "de", "en")
    panes = user.window.panes

    user.press("Ctrl+Shift+L")
    user.wait(lambda: listed(panes.repeats.tree) == [("linken Fuß", "2", "")])
    assert "Folios: 1r, 2v" in panes.repeats.contexts.toPlainText()
    assert "vnd zuck den linckhen fuess" in panes.repeats.contexts.toPlainText()
    user.fill(panes.repeats.filter, "lincken fuss")
    user.wait(lambda: listed(panes.repeats.tree))

    user.press("Ctrl+K")
    user.fill(panes.concordance.words, "lincken fuß")
    user.press("Return")
    user.wait(lambda: "Secz den linckhen fuess vor" in panes.concordance.results.toPlainText())
    user.press("Ctrl+Shift+T")
    user.wait(lambda: user.view.matches)
    assert (user.view.matches[0].score, user.view.matches[0].target) == (100, "Set the left foot forward")


def test_a_long_text_and_a_large_glossary_are_read_in_processes(user, monkeypatch):
    monkeypatch.setattr(terminology, "_LONG_TEXT_CHARACTERS", 0)
    monkeypatch.setattr(terminology, "_LARGE_GLOSSARY_ENTRIES", 1)
    user.open(*TEXT, view="translate")
    keep(user, ("hut warden", "Hüttenwart"))
    assert "3 repeated terms" in shown(user, "Hüttenwart")


def test_long_lists_of_terms_and_places_come_in_parts(user):
    words = ["".join(letters) for letters in product("bcdfgh", repeat=3)][:150]
    user.open(*(f"Long edge {word}. Cut long edge {word}.|" for word in words), view="translate")
    pane = user.window.panes.repeats
    user.press("Ctrl+Shift+L")
    user.wait(lambda: pane.tree.term)
    assert pane.contexts.toPlainText().count("edge bbb") == 4  # two places, each shown with its whole segment
    pane.contexts.anchorClicked.emit(QUrl("more:30"))
    pane.contexts.anchorClicked.emit(QUrl("go:0"))
    assert user.view.place.row == 15
    pane.tree.setFocus()
    user.press("Right")
    root = pane.tree.topLevelItem(0)
    assert root.childCount() == 100
    user.press("End")
    assert root.childCount() == 151


def test_a_translation_that_is_being_typed_is_kept_when_the_project_closes(translator):
    translator.press("Ctrl+Shift+L", "Return")
    translator.type("Wirt")
    translator.window.close_project()
    assert entries() == [Entry("hut warden", "Wirt")]
