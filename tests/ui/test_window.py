import subprocess
import sys
import textwrap
import threading
from collections import Counter
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

from euramis_desk import launcher
from euramis_desk.errors import Cancelled
from euramis_desk.project.project import Project
from euramis_desk.ui.faults import FaultReporter, log_file
from euramis_desk.ui.kit import files, settings, theme
from euramis_desk.ui.kit.jobs import ProgressDialog, Worker, wait_for
from euramis_desk.ui.kit.toolbar import ToolBar
from euramis_desk.ui.window import Window


@pytest.mark.parametrize("job", ["align", "modernize", "translate"])
def test_each_sample_opens_in_its_view_with_no_key_taken_twice(user, job):
    user.click(user.window.start_page.cards[job].sample_button)
    assert (user.window.workspace.view_name, len(user.project) > 10) == (job, True)
    keys = Counter(
        keys.toString()
        for action in user.window.actions()
        if action.isEnabled()
        for keys in action.shortcuts()
    )
    assert max(keys.values()) == 1


def test_a_recent_project_opens_by_a_click(user):
    user.open("a|A")
    user.press("Ctrl+W")
    recent = user.window.start_page.recent
    user.click(recent.viewport(), recent.visualItemRect(recent.item(0)).center())
    assert user.lines == ["a|A"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("photo.txt", bytes(range(256)) * 9, "is not text"),
        ("broken.edesk", b"no project" * 99, "is not a Euramis Desk project"),
        ("cut.tmx", b"<tmx version='1.4'><header/>\n<body><tu>", "line 2"),
        ("missing.txt", None, "cannot be read"),
    ],
)
def test_an_unreadable_file_is_named_with_the_cause(user, name, content, cause):
    user.open("a|A")
    if content:
        (user.folder / name).write_bytes(content)
    user.drop(user.window, user.folder / name)
    message = user.messages.pop()
    assert name in message
    assert cause in message
    assert user.lines == ["a|A"]


def test_typed_text_survives_a_kill(user):
    user.open("one|eins")
    path = user.project.path
    user.press("Ctrl+W")
    typist = """
        import sys
        from pathlib import Path
        from PySide6.QtTest import QTest
        from PySide6.QtWidgets import QAbstractScrollArea, QApplication
        from euramis_desk.ui.window import Window

        application, window = QApplication([]), Window()
        window.show()
        window.open_files([Path(sys.argv[1])])
        QTest.keyClicks(window.focusWidget(), "Number ")
        print("typed", flush=True)
        application.exec()
    """
    with subprocess.Popen(
        [sys.executable, "-c", textwrap.dedent(typist), path], stdout=subprocess.PIPE
    ) as program:
        assert program.stdout.readline().strip() == b"typed"
        program.kill()
    user.window.open_files([path])
    assert user.lines == ["Number one|eins"]


def test_when_the_disk_is_full_the_work_is_saved_elsewhere(user, tmp_path):
    user.open("a|A")
    user.project._file.database.file.handle.writer.execute("PRAGMA max_page_count = 1")
    QApplication.clipboard().setText("long " * 9000)
    user.press("Ctrl+V")
    assert "the disk is full" in user.window.banner.warnings[0]

    user.answer(user.picks(tmp_path / "rescued.edesk"))
    user.press("Ctrl+S")
    assert not user.window.banner.isVisible()
    user.press("Ctrl+W")
    with Project(tmp_path / "rescued.edesk") as project:
        assert project.cell(0, 0).text == "long " * 9000 + "a"


def test_a_long_job_runs_on_another_thread_and_can_be_cancelled(user):
    threads = []

    def endless(monitor):
        threads.append(threading.current_thread())
        while not threading.Event().wait(0.01):
            monitor.progress("Counting", 0.5)

    def cancel():
        if isinstance(dialog := QApplication.activeModalWidget(), ProgressDialog):
            user.click_button(dialog, "Cancel")

    timer = QTimer(interval=20, timeout=cancel)
    timer.start()
    with pytest.raises(Cancelled):
        wait_for(user.window, "Counting", endless)
    timer.stop()
    assert threads != [threading.main_thread()]


def test_an_unexpected_exception_is_shown_and_logged(user):
    user.open("a|A")
    FaultReporter()(ZeroDivisionError, ZeroDivisionError("100% unforeseen"), None)
    assert str(log_file()) in user.messages.pop()
    assert "ZeroDivisionError: 100% unforeseen" in log_file().read_text("utf-8")
    user.type("b")
    assert user.lines == ["ba|A"]


@pytest.mark.parametrize("job", ["align", "modernize", "translate"])
def test_the_dark_theme_reaches_every_pane_at_once(user, job):
    user.click(user.window.start_page.cards[job].sample_button)
    settings.THEME.set("dark")
    user.window.restyle()
    QApplication.processEvents()
    panes = [pane for pane in user.window.findChildren(QAbstractScrollArea) if pane.isVisible()]
    assert {pane.palette().text().color().name() for pane in panes} == {theme.DARK.text}


def test_unusable_settings_fall_back_to_their_defaults():
    settings.ROWS.set("many")
    settings.FONT_SIZE.set(4000)
    assert (settings.ROWS.get(), settings.FONT_SIZE.get()) == (settings.ROWS.default, settings.FONT_SIZE.most)


def test_the_start_page_appears_without_the_engines_and_then_gets_its_menus():
    program = """
        import sys
        from euramis_desk.ui import app, fluency
        from euramis_desk.ui.window import Window

        def report():
            print(sorted({"numpy", "regex", "lxml", "euramis_desk.ui.menus"} & set(sys.modules)))

        def finish():
            window.equip()
            print([menu.text() for menu in window.menuBar().actions() if menu.isVisible()])
            application.quit()

        application, window = app.Application(), Window()
        print([menu.text() for menu in window.menuBar().actions()])
        window.appeared.connect(report)
        window.appeared.connect(lambda: fluency.load_gradually(window, finish))
        window.show()
        application.exec()
    """
    settings.LANGUAGE.set("en")
    lines = subprocess.check_output([sys.executable, "-c", textwrap.dedent(program)], text=True, timeout=120)
    menus = "['&File', '&View', '&Memory', '&Help']"
    assert lines.splitlines() == [menus, "[]", menus]


def test_a_result_waits_while_the_user_does(user):
    worker, events = Worker(user.window), []
    worker.submit(lambda _: "first", events.append)
    worker.submit(lambda _: "second", events.append)
    wait_for(user.window, "Waiting", lambda _: threading.Event().wait(0.2))
    events.append("waited")
    user.wait(lambda: len(events) == 3)
    worker.close()
    assert events == ["waited", "first", "second"]


def test_a_large_edit_is_saved_shown_and_undone(user):
    user.open(*(f"a{n}|b{n}" for n in range(1500)))
    user.press("Down", "Ctrl+Shift+End", "Del")
    assert user.lines == ["a0|b0"]
    assert len(user.view.page.lines) == 1
    user.press("Ctrl+Z")
    user.reopen()
    assert user.lines == [f"a{n}|b{n}" for n in range(1500)]


def test_the_window_comes_back_where_it_was(user):
    user.window.setGeometry(20, 80, 760, 600)
    user.window.close()
    again = Window()
    assert again.geometry() == user.window.geometry()
    again.deleteLater()


def test_a_launcher_is_added_from_the_help_menu(user, monkeypatch):
    monkeypatch.setattr(launcher, "add_launcher", lambda _: user.folder / "euramis-desk.desktop")
    user.answer(lambda box: user.click_button(box, "Add"))
    user.choose("Add a Launcher…")
    assert "euramis-desk.desktop" in user.news


def test_in_a_narrow_window_the_tools_drop_their_titles_and_stay_in_sight(user):
    user.open("a|A")
    toolbar = user.window.findChild(ToolBar)
    roomy = toolbar.sizeHint().width()
    user.window.resize(760, 500)
    user.pause(20)
    assert toolbar.sizeHint().width() <= user.window.width() < roomy
    user.window.resize(1366, 500)
    user.pause(20)
    assert toolbar.sizeHint().width() == roomy


def test_a_typed_path_may_begin_with_a_tilde_that_names_nobody():
    assert files.typed_path(" ~nobody-has-this-name/a ") == Path("~nobody-has-this-name/a")
    assert files.typed_path("~/a") == Path.home() / "a"
