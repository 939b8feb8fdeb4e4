from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget

UNIT = '<tu><tuv xml:lang="en"><seg>{}</seg></tuv><tuv xml:lang="de"><seg>{}</seg></tuv></tu>\n'


def test_a_cut_off_file_offers_what_can_be_read(user):
    def keep(box):
        assert "cut.tmx, line 3" in box.text()
        user.click_button(box, "Keep the Rest")

    content = '<tmx version="1.4"><header srclang="en"/><body>\n' + UNIT.format("one", "eins") + UNIT[:40]
    user.answer(keep)
    user.drop(user.window, user.write("cut.tmx", content))
    assert user.lines == ["one|eins"]


def test_an_unmarked_code_page_is_offered_with_previews(user):
    def choose(dialog):
        readings = dialog.findChild(QListWidget)
        readings.setCurrentItem(
            next(filter(lambda item: "čaj" in item.text(), readings.findItems("*", Qt.MatchWildcard)))
        )
        user.accept(dialog)

    (user.folder / "terms.tsv").write_bytes("tea\tčaj\n".encode("cp1250"))
    user.answer(choose)
    user.drop(user.window, user.folder / "terms.tsv")
    assert user.lines == ["tea|čaj"]
