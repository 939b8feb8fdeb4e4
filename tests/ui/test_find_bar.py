ROWS = ["The cat sat.|Die Katze saß.", *["x|y"] * 20, "A Cat, a catalogue.|Cat 1,5"]


def test_enter_steps_through_the_matches_and_escape_returns_to_the_text(user):
    user.open(*ROWS)
    user.press("Ctrl+F")
    user.type("cat")
    found = []
    for _ in range(5):
        user.press("Return")
        found.append((*user.view.place[:2], user.view.selected_text()))
    assert found == [(0, 0, "cat"), (21, 0, "Cat"), (21, 0, "cat"), (21, 1, "Cat"), (0, 0, "cat")]

    user.press("Shift+Return", "Esc")
    user.type("Kater")
    assert user.lines[21] == "A Cat, a catalogue.|Kater 1,5"


def test_replace_by_column_and_case(user):
    user.open(*ROWS)
    bar = user.window.workspace.find_bar
    user.press("Ctrl+H")
    user.type("Cat")
    user.fill(bar.replacement, "Dog")
    user.click(bar.match_case)
    bar.column.setCurrentText("English")
    user.click(bar.replace_all_button)
    assert (user.lines[0], user.lines[21]) == (ROWS[0], "A Dog, a catalogue.|Cat 1,5")
    assert bar.result.text() == "1 replacement."
    user.press("Esc", "Ctrl+Z")
    assert user.lines == ROWS


def test_replace_one_at_a_time_with_a_pattern(user):
    user.open("1,5 2,5|3,5")
    bar = user.window.workspace.find_bar
    user.press("Ctrl+F")
    user.type(r"(\d),(\d)")
    user.click(bar.is_pattern)
    user.click(bar.replacement)
    user.type(r"\1.\2")
    user.press("Return", "Return", "F3", "Return")
    assert user.lines == ["1.5 2,5|3.5"]


def test_a_mistyped_pattern_is_explained_in_the_bar(user):
    user.open(*ROWS)
    bar = user.window.workspace.find_bar
    user.press("Ctrl+F")
    user.type("(")
    user.click(bar.is_pattern)
    user.press("F3")
    assert "not valid" in bar.result.text()


def test_the_translate_view_never_replaces_in_the_source(user):
    user.open("Cat|Cat", view="translate")
    bar = user.window.workspace.find_bar
    user.press("Ctrl+F")
    user.type("Cat")
    user.fill(bar.replacement, "Katze")
    user.click(bar.replace_all_button)
    assert user.lines == ["Cat|Katze"]
