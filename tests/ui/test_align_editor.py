import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFont, QInputMethodEvent
from PySide6.QtWidgets import QApplication

from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.project.project import Project
from euramis_desk.text.tags import Kind, Tag
from euramis_desk.ui.kit import settings

LONG = [f"Sentence {n}.|Satz {n}." for n in range(1, 31)]


def numbers(user):
    return [line.number for line in user.view.page.lines]


def test_a_project_opens_ready_for_typing(user):
    user.open("one|eins", "two|zwei")
    user.type("Only ")
    assert user.lines == ["Only one|eins", "two|zwei"]


def test_a_click_puts_the_cursor_in_the_text(user):
    user.open("one|eins", "two|zwei")
    user.click(user.view.page.editors[1][1].viewport())
    user.type("ß!")
    assert user.lines == ["one|eins", "two|zweiß!"]


def test_it_reopens_where_the_user_left_it(user):
    user.open(*LONG)
    user.press("PgDown", "PgDown", "Down", "Tab", "End", "Left")
    shown = numbers(user)
    user.reopen()
    user.type("a")
    assert (numbers(user), user.lines[15]) == (shown, "Sentence 16.|Satz 16a.")


def test_the_layout_does_not_jump_between_pages(user):
    user.open(*LONG[:7], f"{'very long ' * 200}|kurz", *LONG[:2])
    editors = [editor for row in user.view.page.editors for editor in row]
    before = [(editor.geometry(), editor.viewport().width()) for editor in editors]
    assert not any(editor.overflows for editor in editors)

    user.press("PgDown")
    assert numbers(user) == [8, 9, 10]
    assert [(editor.geometry(), editor.viewport().width()) for editor in editors] == before
    user.wait(lambda: editors[0].overflows)
    assert not editors[1].overflows


def test_rows_and_font_are_adjustable(user):
    def prefer(dialog):
        dialog.rows.setValue(4)
        dialog.font_size.setValue(20)
        dialog.family.setCurrentFont(QFont("Noto Serif"))
        user.accept(dialog)

    user.open(*LONG)
    user.answer(prefer)
    user.choose("Preferences…")
    user.press("Ctrl+.", "Ctrl+-")
    user.type("x")
    assert numbers(user) == [1, 2, 3, 4, 5]
    assert user.view.editor.font().pointSize() == 19
    assert user.lines[0] == "xSentence 1.|Satz 1."


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (["Ctrl+J"], ["a b c|A", "d|B", "|C"]),
        (["Right", "Ctrl+L"], ["a|A", "b|B", "c|C", "d|"]),
        (["Right", "Return"], ["a|A", "b|B", "c|C", "d|"]),
        (["Right", "Shift+Return"], ["a\n b|A", "c|B", "d|C"]),
        (["Tab", "Ctrl+I"], ["a b|", "c|A", "d|B", "|C"]),
        (["Tab", "Down", "Ctrl+D"], ["a b|A", "c|C", "d|"]),
        (["Tab", "Alt+Down", "Alt+Down"], ["a b|B", "c|C", "d|A"]),
        (["Right", "Alt+PgDown"], ["a|A", "b c|B", "d|C"]),
        (["Ctrl+Shift+J"], ["a b c|A B", "d|C"]),
        (["Shift+Down", "Del"], ["d|C"]),
        (["Down", "Ctrl+Shift+End", "Ctrl+Shift+D"], ["a b|A"]),
        (["Shift+Right", "Ctrl+X", "Tab", "Ctrl+V"], [" b|aA", "c|B", "d|C"]),
        (["Ctrl+C", "Down", "Ctrl+V"], ["a b|A", "a bc|B", "d|C"]),
        (["Ctrl+Shift+Space", "Ctrl+X", "Down", "Ctrl+V"], ["c|B", "a b|A", "d|C"]),
    ],
)
def test_edits_by_key_and_their_undo(user, keys, expected):
    start = ["a b|A", "c|B", "d|C"]
    user.open(*start)
    user.press(*keys)
    assert user.lines == expected
    assert [
        "|".join(editor.text for editor in row) for row in user.view.page.editors[: len(expected)]
    ] == expected

    steps = len(user.project.undoable)
    user.press(*["Ctrl+Z"] * steps)
    assert user.lines == start
    user.press(*["Ctrl+Shift+Z"] * steps)
    assert user.lines == expected


def test_a_block_is_selected_by_its_numbers_across_pages(user):
    user.open(*LONG)
    page = user.view.page
    user.click(page, page.number_area(2).center())
    user.view.bar.setValue(20)
    user.click(page, page.number_area(1).center(), Qt.ShiftModifier)
    user.press("Del")
    assert user.lines == LONG[:2] + LONG[22:]


def test_typing_is_undone_word_by_word(user):
    user.open("|")
    user.type("two words")
    user.press("Ctrl+Z")
    assert user.lines == ["two|"]


def test_typing_after_scrolling_away_returns_to_the_cursor(user):
    user.open(*LONG)
    user.press("End")
    user.view.bar.setValue(15)
    user.type("!?")
    assert (user.lines[0], user.lines[15], numbers(user)[0]) == ("Sentence 1.!?|Satz 1.", LONG[15], 1)


def test_tags_emoji_and_hard_spaces_survive_editing(user):
    bold, end = Tag(Kind.OPEN, 1, "<b>"), Tag(Kind.CLOSE, 1, "</b>")
    user.open(f"😀\u00a0{bold}a{end} <i>b|")
    user.press("Right", "Right", "Right")
    user.type("x")
    user.press("Right", "Right", "Ctrl+L", "Up", "Ctrl+C", "Tab", "Ctrl+V")
    assert user.lines == [f"😀\u00a0{bold}xa{end}|😀\u00a0{bold}xa{end}", "<i>b|"]


def test_a_cursor_that_an_edit_leaves_inside_a_tag_does_not_cut_it(user):
    picture = Tag(Kind.EMPTY, 1, "<img>")
    user.open(f"one two {picture} three|")
    user.press(*["Right"] * 8, "Ctrl+H")
    bar = user.window.workspace.find_bar
    user.fill(bar.text, "one ")
    user.click(bar.replace_all_button)
    user.press("Esc", "Ctrl+L")
    assert user.lines == ["two|", f"{picture} three|"]


@pytest.mark.parametrize(("file", "paragraph"), [("job.xlf", 7), ("other.xlf", 0)])
def test_pasted_rows_keep_their_notes_and_in_their_own_document_their_paragraph(user, file, paragraph):
    def open_project(name, file):
        header = Header((Column("en", Role.SOURCE, file), Column("de", Role.TRANSLATION)))
        Project.create(
            user.folder / name, header, [(Cell("A. B.", 7, breaks=(3,)), Cell(note="ask"))]
        ).close()
        user.window.open_files([user.folder / name])

    open_project("first.edesk", "job.xlf")
    user.press("Ctrl+Shift+Space", "Ctrl+X")
    open_project("second.edesk", file)
    user.press("Ctrl+V")
    (source, target), _ = user.project.rows()
    assert (source.sentences, source.paragraph, target.note) == (["A.", "B."], paragraph, "ask")


def test_an_input_method_composes_text(user):
    user.open("|")
    composing, done = QInputMethodEvent("ni", []), QInputMethodEvent()
    done.setCommitString("你")
    for event in (composing, done):
        QApplication.sendEvent(user.view.editor, event)
    assert user.lines == ["你|"]


def test_paging_reviews_the_rows_passed_and_can_be_undone(user):
    user.open(*LONG[:10])
    user.press("PgDown")
    assert user.window.status.text.text().startswith("7 of 10 rows reviewed")
    user.press("PgDown")
    assert list(user.project.overview.status) == [Status.REVIEWED] * 10

    user.press("Ctrl+Z", "Ctrl+Z")
    assert not user.project.overview.status.any()
    assert numbers(user)[0] == 1


def test_reviewing_by_paging_is_an_option(user):
    user.open(*LONG)
    user.choose("Mark Passed Rows as Reviewed")
    user.press("PgDown")
    assert not settings.REVIEW_WHEN_PAGING.get()
    assert (numbers(user)[0], user.project.overview.status.any()) == (8, False)


def test_marks_are_shown_and_visited(user):
    user.open(*LONG[:12], "Only here.|", *LONG[:12], "Article 5|Artikel 6", *LONG[:5])
    visited = []
    for _ in range(3):
        user.press("Ctrl+U")
        visited.append((user.view.place.row, user.view.editor.accessibleDescription()))
    assert visited == [(12, "A side is empty"), (25, "The numbers differ"), (12, "A side is empty")]

    strip = user.view.strip
    user.click(strip, QPoint(10, strip.y_of(25) + 1))
    assert user.view.place.row == 25
    picture = strip.grab().toImage()
    assert picture.pixelColor(10, strip.y_of(12) + 1) != picture.pixelColor(10, strip.y_of(5) + 1)


def test_confirming_goes_on_and_can_be_taken_back(user):
    user.open(*LONG[:3])
    user.press("Ctrl+Return", "Ctrl+Return", "Up", "Ctrl+Shift+Return")
    assert list(user.project.overview.status) == [Status.CONFIRMED, Status.OPEN, Status.OPEN]
