from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QListWidget

from euramis_desk.ui.reading import read_table_asking
from euramis_desk.ui.start.document_field import DocumentField

CZECH = "Příliš žluťoučký kůň úpěl."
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


def read(user, path, *languages):
    return [[cell.text for cell in row] for row in read_table_asking(user.window, path, languages)[1]]


def test_columns_are_chosen_by_their_previews(user):
    def choose(dialog):
        translation = dialog.findChildren(QComboBox)[1]
        translation.setCurrentIndex(translation.findText("Column 3: Tür"))
        user.accept(dialog)

    user.answer(choose)
    assert read(user, user.write("a.tsv", "door\tporte\tTür\n"), "en", "de") == [["door", "Tür"]]


def test_columns_that_are_the_other_way_round_are_offered_turned(user):
    user.answer(user.accept)
    path = user.write("a.tsv", "Er ist nicht da\tHe is not there\n")
    assert read(user, path, "en", "de") == [["He is not there", "Er ist nicht da"]]


def test_a_documents_preview_follows_its_encoding(user, tmp_path):
    (tmp_path / "a.txt").write_bytes(CZECH.encode("cp1250"))
    field = DocumentField("Source")
    field.setParent(user.window)
    field.take(tmp_path / "a.txt")
    assert field.preview.toPlainText() == CZECH
    field.encodings.setCurrentIndex(1)
    field.encodings.activated.emit(1)
    assert field.preview.toPlainText() == CZECH.encode("cp1250").decode(field.encoding) != CZECH


def test_a_stray_byte_in_a_document_is_offered_with_previews(user):
    def look(dialog):
        field = dialog.documents[0]
        assert field.encodings.isVisible()
        assert field.encodings.currentText() == "utf-8+cp1252: café."
        assert field.preview.toPlainText() == "Größe über Maß.\nEin café."

    path = user.folder / "joined.txt"
    path.write_bytes("Größe über Maß.\n\n".encode() + "Ein café.".encode("cp1252"))
    user.answer(look)
    user.drop(user.window.start_page.cards["align"], path)
