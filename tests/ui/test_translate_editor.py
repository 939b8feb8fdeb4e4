"""A day's work in the Translate view."""

import threading

import pytest
from PySide6.QtCore import Qt

from euramis_desk.errors import DeskError
from euramis_desk.memory.lookup import Lookup
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.suggestion import Suggestion
from euramis_desk.project.cells import Origin
from euramis_desk.text.tags import labelled
from euramis_desk.translate.assembling import Assembler
from euramis_desk.ui.kit.settings import KEYS
from euramis_desk.ui.translate.looks import legend
from euramis_desk.ui.translate.suggestion import suggestion_card

PAGE = "<p>A <b>big</b> hut. The warden has 2 dogs.</p>" + "<p>Dogs must stay outside.</p>" * 2
PARTS = (
    [
        ("The warden", "Der Wart"),
        ("The guest", "Der Gast"),
        ("The owner", "Der Besitzer"),
    ],
    [
        ("closes the kitchen at night", "schließt nachts die Küche"),
        ("opens the window every morning", "öffnet jeden Morgen das Fenster"),
        ("pays the fee", "zahlt die Gebühr"),
    ],
)


@pytest.fixture
def translator(user):
    def fill_in(dialog):
        user.fill(dialog.document.language.lineEdit(), "en")
        user.fill(dialog.target.lineEdit(), "de")
        user.accept(dialog)

    user.answer(fill_in)
    user.drop(user.window.start_page.cards["translate"], user.write("huts.html", PAGE))
    return user


def targets(user):
    return [labelled(cell.text) for cell in user.project.cells(1)]


def numbers(user):
    return [line.number for line in user.view.page.lines]


def use_memory(user, pairs):
    path = user.write("memory.tsv", "".join(f"{source}\t{target}\n" for source, target in pairs))
    user.view.shelf.use([*user.view.shelf.locations, str(path)])


def test_tags_are_placed_and_the_document_comes_back(translator):
    assert "F9" in translator.view.segment_line.news
    translator.type("Sie ist ")
    assert "Tags missing: <1> </1>" in translator.view.segment_line.news
    translator.press("F9")
    translator.type("groß")
    translator.press("F9")
    translator.type(".")
    (translator.folder / "huts.html").unlink()
    translator.reopen()
    translator.answer(translator.picks(translator.folder / "out.html"))
    translator.press("Ctrl+D")
    assert "<p>Sie ist <b>groß</b>. The warden has" in (translator.folder / "out.html").read_text("utf-8")
    assert translator.window.banner.warnings == ["out.html has 3 segments without a translation."]


def test_confirming_fills_the_repetition_and_one_undo_takes_both_back(translator):
    translator.press("Down", "Down")
    translator.type("Raus.")
    translator.press("Ctrl+Return")
    assert targets(translator)[2:] == ["Raus.", "Raus."]
    assert translator.view.segment_line.news == "From a segment with the same source"
    translator.press("Ctrl+Z")
    assert targets(translator)[2:] == ["Raus.", ""]


def test_the_current_segment_is_shown_whole(user):
    user.open("Short.|", "Many words make a long segment. " * 14 + "|", *["Short.|"] * 9, view="translate")
    source = user.view.page.editors[1][0]
    assert source.overflows
    user.press("Down")
    assert not source.overflows


def test_merge_and_split(translator):
    translator.press("Ctrl+J", "Ctrl+J")
    assert (len(translator.project), "another paragraph" in translator.news) == (3, True)
    translator.press("Down", "Shift+Tab", "Ctrl+Right", "Ctrl+L")
    assert translator.lines[1:3] == ["Dogs|", "must stay outside.|"]


def test_a_filter_by_note_and_by_words(translator):
    def write(dialog):
        translator.type("Ask <them>")
        translator.accept(dialog)

    translator.answer(write)
    translator.press("Down", "Ctrl+Shift+N")
    assert translator.view.segment_line.news == "Note: Ask <them>"
    translator.press("Ctrl+Shift+F", "End")
    assert numbers(translator) == [2]
    translator.press("Home", "Tab")
    translator.type("hut")
    translator.press("Return")
    assert numbers(translator) == [1]
    translator.press("Ctrl+Shift+F", "Esc")
    assert numbers(translator) == [1, 2, 3, 4]


def test_work_on_a_filtered_list_leaves_hidden_rows_alone(user):
    user.open(*(f"Row {n}|{'done' * (n % 2)}" for n in range(40)), view="translate")
    user.press("Ctrl+Shift+F", "Down", "Down", "Return", "PgDown")
    assert (numbers(user)[:2], user.view.place.row) == ([15, 17], 14)
    user.type("a")
    user.press("Ctrl+Return")
    user.type("b")
    assert (targets(user)[14:17], numbers(user)[:2]) == (["a", "done", "b"], [15, 17])
    user.press("Shift+Up", "Del")
    assert (targets(user)[14:17], len(user.project)) == (["", "done", ""], 40)


def test_a_term_is_underlined_completed_and_checked(translator):
    view = translator.view
    view.shelf.terminology.change(1, added=[Entry("warden", "Hüttenwart")])
    translator.press("Down")
    source = view.page.editors[1][0]
    translator.wait(lambda: "warden" in [each.cursor.selectedText() for each in source.extraSelections()])
    translator.type("Der Hü")
    assert "Hüttenwart" in view.segment_line.news
    translator.press("Tab")
    translator.type(" hat 2")
    assert (targets(translator)[1], view.segment_line.news) == ("Der Hüttenwart hat 2", "Draft")


def test_the_checks_lead_to_the_fault_and_see_it_mended(translator):
    translator.press("Down")
    translator.type("Er hat Hunde: ")
    translator.press("Up", "F7")
    finding = translator.view.findings.table.currentIndex()
    assert [finding.siblingAtColumn(n).data() for n in range(3)] == ["2", "Numbers", "Numbers missing: 2."]
    assert finding.data(Qt.FontRole) is None
    translator.press("Return", "End")
    translator.type("2")
    assert (targets(translator)[1], finding.data(Qt.FontRole).strikeOut()) == ("Er hat Hunde: 2", True)


def test_analysis_and_pretranslation(translator):
    def read(dialog):
        rows = [dialog.table.topLevelItem(n) for n in range(dialog.table.topLevelItemCount())]
        assert {row.text(0): row.text(2) for row in rows if row.text(2) != "0"} == {
            "100%": "8",
            "No match": "8",
            "Total": "16",
        }
        translator.answer(translator.picks(translator.folder / "a.csv"))
        translator.click_button(dialog, "Export…")

    def scrolls(table):
        return bool(table.horizontalScrollBar().maximum() or table.verticalScrollBar().maximum())

    headings = []
    use_memory(translator, [("Dogs must stay outside.", "Raus.")])
    translator.answer(read)
    translator.press("Ctrl+Shift+Y")
    translator.answer(
        lambda dialog: translator.click_button(dialog, "Compare with Assembly"),
        lambda dialog: headings.append((dialog.table.headerItem().text(5), scrolls(dialog.table))),
    )
    translator.press("Ctrl+Shift+Y")
    assert headings == [("Words with assembly", False)]
    assert "Total,4,16" in (translator.folder / "a.csv").read_text("utf-8")
    translator.answer(translator.accept)
    translator.press("Ctrl+Shift+P")
    assert (targets(translator), translator.view.page.lines[2].badge) == (["", "", "Raus.", "Raus."], "100%")
    translator.press("Ctrl+Z")
    assert targets(translator) == [""] * 4


def test_an_assembled_suggestion_names_its_pieces_and_is_taken_by_a_key(user):
    user.open("The owner closes the kitchen at night, whistling cheerfully throughout.|", view="translate")
    use_memory(user, [(f"{a} {c}.", f"{b} {d}.") for a, b in PARTS[0] for c, d in PARTS[1]])
    user.wait(lambda: user.view.offers.suggestion)
    shown = user.window.panes.matches.toPlainText()
    for words in ("Assembled by the program", "Left untranslated: whistling", "in memory.tsv"):
        assert words in shown
    tips = [
        each.toCharFormat().toolTip()
        for each in user.window.panes.matches.document().allFormats()
        if each.isCharFormat()
    ]
    assert any("memory.tsv, unit" in tip and "schließt nachts die Küche" in tip for tip in tips)
    user.press("Ctrl+R")
    assert targets(user)[0].startswith("Der Besitzer schließt nachts die Küche")
    assert user.project.cell(0, 1).basis.origin is Origin.ASSEMBLED

    user.answer(user.accept, user.picks(user.folder / "more.tmx"))
    user.choose("Export the Expanded Memory…")
    assert "Besitzer" in (user.folder / "more.tmx").read_text("utf-8")


def test_matches_come_while_the_tables_are_built(user, monkeypatch):
    built, prepare = threading.Event(), Assembler.prepare
    monkeypatch.setattr(Assembler, "prepare", lambda *given, apart: built.wait(30) and prepare(*given))
    user.open("A guest.|", "The guest pays the fees.|", view="translate")
    use_memory(user, [("The guest pays the fee.", "Der Gast zahlt die Gebühr.")])
    user.wait(lambda: "Preparing assembled suggestions" in user.window.panes.matches.toPlainText())
    user.press("Down", "Ctrl+1")
    user.wait(lambda: targets(user)[1] == "Der Gast zahlt die Gebühr.")
    assert user.view.offers.assembling.ready is None
    built.set()
    user.wait(lambda: user.view.offers.assembling.ready)


def test_a_match_shows_a_difference_in_spaces(user):
    user.open("The fee is due on arrival.|", view="translate")
    use_memory(user, [("The fee is due on\xa0arrival.", "Die Gebühr ist bei Ankunft fällig.")])
    user.wait(lambda: "on°" in user.window.panes.matches.toPlainText())


def test_a_taken_match_tells_of_its_replacements(user):
    user.open("The fee is 12 euros.|", view="translate")
    use_memory(user, [("The fee is 9 euros.", "Die Gebühr beträgt 9 Euro.")])
    user.press("Ctrl+1")
    user.wait(lambda: user.view.segment_line.news == "Exact match, with automatic replacements")


def test_arabic_runs_from_the_right_whatever_it_begins_with(user):
    user.open("EU law|EU قانون", "Law|", view="translate", languages=("en", "ar"))
    (source, target), (_, empty) = user.view.page.editors[:2]
    starts = [editor.cursorRect().x() > editor.width() / 2 for editor in (source, target, empty)]
    assert starts == [False, True, True]


@pytest.mark.parametrize(("target", "is_slanted"), [("Recht", True), ("قانون", False), ("法律", False)])
def test_only_scripts_with_italics_are_slanted(qapp, target, is_slanted):
    assert ("<i>" in suggestion_card(0, Suggestion(target, 50, 1.0, ()), "", "F2")) is is_slanted


def test_arabic_does_not_turn_the_concordance_round(user):
    user.open("law|", view="translate", languages=("en", "ar"))
    use_memory(user, [("law", "قانون"), ("new law", "قانون جديد")])
    user.press("Shift+Tab", "Ctrl+A", "Ctrl+K")
    user.wait(lambda: "\n\u200eقانون\u200e 2×" in user.window.panes.concordance.results.toPlainText())


def test_the_legend_has_each_symbol_once(qapp):
    icons = [look.icon for look in legend()]
    assert len(icons) == len(set(icons)) == 11


def test_an_xliff_file_opens_with_its_languages_and_targets(user):
    unit = "<trans-unit><source>One. Two.</source><target>Un. Deux.</target></trans-unit>"
    path = user.write(
        "a.xlf", f'<xliff><file source-language="en" target-language="fr">{unit}</file></xliff>'
    )
    user.answer(user.accept)
    user.drop(user.window.start_page.cards["translate"], path)
    assert (user.lines, user.project.header.languages) == (["One. Two.|Un. Deux."], ["en", "fr"])


def test_the_findings_of_one_kind_are_shown_and_outlast_a_merge(user):
    user.open("A|a", "b|b", "Room 3|Raum", "Empty|", view="translate")
    panel = user.view.findings
    user.press("F7")
    assert [panel.kind.itemText(n) for n in range(panel.kind.count())] == [
        "All findings (2)",
        "Numbers (1)",
        "Not translated (1)",
    ]
    user.press("Return", "Up", "Up", "Ctrl+J")
    panel.table.setFocus()
    user.press("Tab", "End", "Return")
    assert (panel.table.model().rowCount(), user.view.source_text) == (1, "Empty")


def test_a_block_is_confirmed_with_its_repetitions_and_a_look_ahead(user):
    user.open(
        "Yes|Ja", "No|Nein", "Maybe|", "No|", "Yes|", *(f"Row {n}|" for n in range(9)), view="translate"
    )
    user.press("Shift+Down", "Shift+Down", "Ctrl+Return")
    assert (targets(user)[:5], user.news) == (
        ["Ja", "Nein", "", "Nein", "Ja"],
        "2 repetitions were filled too.",
    )
    user.press("Down", "Down")
    user.type("x")
    user.press("Ctrl+Return")
    assert (user.view.place.row + 1, numbers(user)[-1]) == (7, 8)


def test_hints_name_the_keys_that_the_user_chose(translator):
    KEYS.set({"translate.place_tag": "F4", "terms.add_term": "F6"})
    translator.window.restyle()
    assert translator.view.segment_line.news.startswith("F4 places")
    translator.wait(lambda: "press F6" in translator.window.panes.terms.toPlainText())


def test_a_completion_is_withdrawn_when_the_keyboard_leaves(user):
    user.open("See 2004/38/EC.|", view="translate")
    user.type("20")
    assert user.view.hint.isVisible()
    user.press("Ctrl+Shift+F")
    assert not user.view.hint.isVisible()


def test_a_failed_look_up_is_reported_and_ends(user, monkeypatch):
    def fail(*_, **__):
        raise DeskError("The memory is gone.")

    monkeypatch.setattr(Lookup, "matches", fail)
    user.open("One.|", view="translate")
    user.wait(lambda: user.view.matches is not None)
    assert user.window.banner.warnings == ["The memory is gone."]


def test_a_match_that_comes_late_does_not_replace_what_was_typed_since(user):
    user.open("The fee is due.|", view="translate")
    use_memory(user, [("The fee is due.", "Die Gebühr ist fällig.")])
    user.press("Ctrl+1")
    user.type("Zahlen!")
    user.wait(lambda: user.view.matches)
    assert targets(user) == ["Zahlen!"]
