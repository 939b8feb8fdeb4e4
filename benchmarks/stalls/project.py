"""What can be done to any project, on one of 100,000 rows."""

from benchmarks.editor import make_project


def run(user, data, watch):
    path = make_project(data, user.folder, 100_000)
    with watch("project: open 100,000 rows"):
        user.window.open_files([path])
    bar = user.window.workspace.find_bar
    user.press("Ctrl+H")
    user.fill(bar.text, "no such words")
    user.pause(50)
    with watch("project: search in vain"):
        user.press("Return")
    user.fill(bar.text, "Commission")
    user.fill(bar.replacement, "Council")
    user.pause(50)
    with watch("project: replace all"):
        user.click(bar.replace_all_button)
    user.press("Esc")
    with watch("project: undo that"):
        user.press("Ctrl+Z")
    user.answer(user.picks(user.folder / "out.tmx"))
    with watch("project: export as TMX"):
        user.press("Ctrl+E")
    user.answer(user.picks(user.folder / "copy.edesk"))
    with watch("project: save as"):
        user.press("Ctrl+Shift+S")
    with watch("project: close"):
        user.press("Ctrl+W")
