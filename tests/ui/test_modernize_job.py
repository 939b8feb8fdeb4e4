import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QTextCursor
from PySide6.QtWidgets import QApplication

from euramis_desk.project.cells import CORRECTED, Status
from euramis_desk.ui.modernize.looks import look_of

PAGES = "[1r] vnd haw mit dem xqzw schwert\n[1v] das xqzw ist gut vnd das xqzw ist lang"


@pytest.fixture
def researcher(user):
    def paste(dialog):
        QApplication.clipboard().setText(PAGES)
        dialog.tabs.setCurrentWidget(dialog.pasted)
        user.press("Ctrl+V")
        user.accept(dialog)

    user.answer(paste)
    user.click(user.window.start_page.cards["modernize"].start_button)
    return user


def spots(user):
    return [spot for row in user.view.sheet.rows for spot in user.view.sheet.spots_in(row)]


def spot_of(user, old):
    return next(spot for spot in spots(user) if spot.word.old == old)


def readings(user, old):
    cells = user.project.cells(1)
    return [
        cell.text[word.start : word.end].lower() for cell in cells for word in cell.words if word.old == old
    ]


def go_to(user, old):
    while user.view.spot.word.old != old:
        user.press("Right")


def test_the_text_is_shown_folio_by_folio(researcher):
    sheet = researcher.view.sheet
    assert [page.name for page in researcher.view.folios.pages] == ["1r", "1v"]
    assert "vnd haw mit dem xqzw schwert" in sheet.toPlainText()
    assert "und hau" in sheet.toPlainText().lower()
    assert "[1v]" not in sheet.toPlainText()
    researcher.press("PgDown")
    assert "[1v] das xqzw" in sheet.toPlainText()


def test_words_are_coloured_by_precision_as_the_legend_says(researcher):
    def shown(old):
        cursor = QTextCursor(researcher.view.sheet.document())
        cursor.setPosition(spot_of(researcher, old).modern.stop)
        return cursor.charFormat().background(), cursor.charFormat().underlineStyle()

    unknown = look_of(spot_of(researcher, "xqzw").word.precision)
    assert shown("xqzw") == (unknown.background(), unknown.underlineStyle()) != shown("mit")
    assert "sure 90–100%" in researcher.view.footer.legend.accessibleDescription()


@pytest.mark.parametrize("side", ["old", "modern"])
def test_pointing_lights_the_partner_and_names_the_origin(researcher, side):
    sheet, spot = researcher.view.sheet, spot_of(researcher, "haw")
    point = QPointF(sheet.area_of(getattr(spot, side)).center())
    move = QMouseEvent(QEvent.MouseMove, point, point, Qt.NoButton, Qt.NoButton, Qt.NoModifier)
    QApplication.sendEvent(sheet.viewport(), move)
    assert {"haw", spot.text} <= {light.cursor.selectedText() for light in sheet.extraSelections()}
    assert researcher.view.footer.about.text().endswith("fencing dictionary")


def test_a_click_offers_the_alternatives(researcher):
    sheet = researcher.view.sheet
    researcher.click(sheet.viewport(), sheet.area_of(spot_of(researcher, "haw").modern).center())
    choices = QApplication.activePopupWidget()
    researcher.wait(lambda: choices.list.topLevelItemCount() > 1)
    second = choices.list.topLevelItem(1).text(1)
    researcher.press("Down", "Return")
    assert spot_of(researcher, "haw").text == second
    assert spot_of(researcher, "haw").word.origin == CORRECTED


def test_a_typed_correction_for_one_place_and_then_for_all(researcher):
    researcher.press("Ctrl+U")
    go_to(researcher, "xqzw")
    researcher.type("breiten")
    researcher.press("Return", "PgDown")
    go_to(researcher, "xqzw")
    researcher.type("Stück")
    researcher.press("Shift+Return")
    assert readings(researcher, "xqzw") == ["breiten", "stück", "stück"]

    researcher.press("F5")
    assert readings(researcher, "xqzw") == ["breiten", "stück", "stück"]
    assert "\n".join(cell.text for cell in researcher.project.cells(0)) == PAGES


def test_a_correction_is_undone(researcher):
    before = researcher.project.rows()
    researcher.press("Right", "Ctrl+2")
    assert researcher.project.rows() != before
    researcher.press("Ctrl+Z")
    assert researcher.project.rows() == before


def test_ctrl_u_visits_the_doubtful_words_of_open_rows(researcher):
    researcher.press("Ctrl+Return")
    assert researcher.project.cell(0, 1).status is Status.CONFIRMED
    visited = set()
    for _ in range(12):
        researcher.press("Ctrl+U")
        visited.add((researcher.view.spot.row, researcher.view.spot.word.old))
    assert (1, "xqzw") in visited
    assert (0, "xqzw") not in visited


def begin(user, text):
    user.answer(user.accept)
    user.window.begin("modernize", [user.write("book.txt", text)])


def test_the_arrows_move_by_word_and_line_as_the_script_runs(user):
    begin(user, "vnd haw " * 20 + "\nالسيف في اليد")
    sheet, first = user.view.sheet, user.view.spot
    user.press("Down")
    assert user.view.spot.row == 0
    assert sheet.area_of(user.view.spot.modern).top() > sheet.area_of(first.modern).top()
    user.press("Up")
    assert user.view.spot == first
    user.view.jump_to(1)
    user.press("Left")
    assert user.view.spot.at == (1, 1)
    user.press("Right", "Right")
    assert user.view.spot.at == (0, 39)


def test_the_cursor_passes_a_deleted_word(user):
    def delete_second(dialog):
        dialog.modern.setFocus()
        dialog.modern.select(4, 9)
        user.press("Del", "Return")

    begin(user, "vnd oder mit")
    user.answer(delete_second)
    user.press("F4", "Right", "Left")
    assert (user.project.cell(0, 1).text, user.view.spot.text) == ("und mit", "und")


def test_a_text_without_folios_is_paged_by_its_words(user):
    begin(user, "\n".join(["vnd " * 250] * 3))
    assert [page.name for page in user.view.folios.pages] == ["Rows 1–2", "Row 3"]


def test_words_are_found_behind_tags_and_wide_characters_after_a_row_above_has_grown(user):
    user.answer(user.accept)
    user.window.begin("modernize", [user.write("book.html", "<p>vnd haw</p><p>😀 <b>mit</b> dem swert</p>")])
    user.type("außerdem")
    user.press("Return")
    user.view.go_to_word(1, 2)
    assert [light.cursor.selectedText() for light in user.view.sheet.extraSelections()] == [
        "swert",
        "Schwert",
    ]
    assert "außerdem hau" in user.view.sheet.toPlainText()


def test_a_row_is_split_at_a_word_and_merged_again(researcher):
    go_to(researcher, "mit")
    researcher.press("Ctrl+L")
    assert [cell.text for cell in researcher.project.cells(0, 0, 2)] == [
        "[1r] vnd haw",
        "mit dem xqzw schwert",
    ]
    researcher.press("Up", "Ctrl+J")
    assert len(researcher.project) == 2
    assert all(spot.old for spot in spots(researcher))


def test_the_translation_becomes_a_third_column(researcher):
    def into_english(dialog):
        researcher.fill(dialog.language.lineEdit(), "English")
        researcher.accept(dialog)

    researcher.answer(into_english)
    researcher.press("Ctrl+Shift+T")
    researcher.type("and")
    assert (researcher.project.header.languages[2], researcher.project.cell(0, 2).text) == ("en", "and")

    researcher.press("Ctrl+Z", "Ctrl+Z")
    assert (researcher.project.width, researcher.window.workspace.view_name) == (2, "modernize")
    researcher.press("Ctrl+Shift+Z", "Ctrl+Shift+T")
    researcher.type("then")
    assert researcher.project.cell(0, 2).text == "then"


def test_a_dropped_file_asks_for_its_job(user):
    def modernize(dialog):
        user.accept(dialog)

    user.answer(lambda dialog: user.click_button(dialog, "Modernize a text"), modernize)
    user.drop(user.window, user.write("Fechtbuch.txt", PAGES))
    assert (user.project.path.name, len(user.project)) == ("Fechtbuch.edesk", 2)
