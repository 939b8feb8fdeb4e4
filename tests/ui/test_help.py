from PySide6.QtCore import QUrl

from euramis_desk.ui.help import manual
from euramis_desk.ui.help.window import HelpWindow
from euramis_desk.ui.kit import settings


def opened(user, keys):
    user.press(keys)
    return user.window.findChild(HelpWindow)


def test_f1_shows_the_manual_for_the_view_in_front(user):
    user.open("a|A")
    help = opened(user, "F1")
    assert help.text.toPlainText().startswith(manual.title("align"))
    assert help.topics.currentItem().text() == manual.title("align")


def test_the_keys_are_listed_as_the_user_has_set_them(user):
    settings.KEYS.set({"project.export": "F12"})
    assert "Export\nF12\n" in opened(user, "Shift+F1").text.toPlainText()


def test_a_link_leads_to_its_heading_on_another_page(user):
    help = opened(user, "F1")
    help.text.anchorClicked.emit(QUrl("aligner.md#figures"))
    assert help.text.toPlainText().startswith(manual.title("aligner"))
    assert help.text.verticalScrollBar().value() > 0


def test_a_search_lists_the_pages_that_have_the_words(user):
    help = opened(user, "F1")
    user.fill(help.search, "postgresql://")
    listed = [help.topics.item(row) for row in range(help.topics.count())]
    titles = [item.text() for item in listed if not item.isHidden()]
    assert manual.title("teams") in titles
    assert manual.title("modernize") not in titles
    assert help.text.textCursor().selectedText() == "postgresql://"
