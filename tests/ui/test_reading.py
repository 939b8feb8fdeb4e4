import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QListWidget

from euramis_desk.ui.kit.reading import read_table_asking
from euramis_desk.ui.start.document_field import DocumentField
from tests.formats.builders import pdf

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
        translation.setCurrentIndex(0)
        assert not dialog.buttons.button(dialog.buttons.StandardButton.Ok).isEnabled()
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
        assert field.encodings.currentText() == "UTF-8 + Windows-1252: café."
        assert field.preview.toPlainText() == "Größe über Maß.\nEin café."

    path = user.folder / "joined.txt"
    path.write_bytes("Größe über Maß.\n\n".encode() + "Ein café.".encode("cp1252"))
    user.answer(look)
    user.drop(user.window.start_page.cards["align"], path)


def test_a_scanned_page_is_named_before_the_work_begins(user):
    def look(dialog):
        field = dialog.documents[0]
        assert (field.name.text(), field.words.text()) == ("a.pdf", "2 words")
        assert field.warnings.text() == "Has no text on page 2; these may be scans."

    user.answer(look)
    user.window.begin("align", [user.write("a.pdf", pdf([(700, 12, "Two words.")], []))])
    assert not user.window.banner.warnings


def test_no_message_names_an_option_of_the_command_line(user):
    def keep(box):
        assert "more cells" in box.text()
        assert "--" not in box.text()
        user.click_button(box, "Keep the Rest")

    user.answer(keep)
    path = user.write("a.csv", "1;The door;Die Tür\n2;The hut;Die Hütte\n3;a;b;c\n")
    assert len(read(user, path, "en", "de")) == 2
    assert user.window.banner.warnings[0].endswith("left out column 1")
    assert "--" not in " ".join(user.window.banner.warnings)


def test_of_many_languages_the_ticked_ones_and_their_rows_are_opened(user):
    def unit(**texts):
        variants = (f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in texts.items())
        return f"<tu>{''.join(variants)}</tu>"

    def tick(dialog):
        names = [dialog.list.item(row).text() for row in range(dialog.list.count())]
        assert names == ["Dutch", "French", "German", "Italian"]
        dialog.list.item(2).setCheckState(Qt.Checked)
        user.accept(dialog)

    body = unit(en="door", de="Tür", fr="porte", it="porta", nl="deur") + unit(fr="mur", it="muro")
    user.answer(tick)
    user.drop(user.window, user.write("a.tmx", f'<tmx><header srclang="en"/><body>{body}</body></tmx>'))
    assert user.lines == ["door|Tür"]


@pytest.mark.parametrize(
    ("typed", "told"),
    [("x" * 300, "x.edesk: "), ("work", "in use"), ("~draft", "")],
    ids=["too long", "open", "tilde"],
)
def test_any_name_of_a_project_is_taken_or_refused_with_a_cause(user, typed, told):
    def name(dialog):
        dialog.target.show_language("de")
        user.fill(dialog.location, str(user.folder / typed) if told else typed)
        user.accept(dialog)

    def read_message(box):
        assert told in box.text()

    user.open("one|eins")
    replace = [lambda box: user.click_button(box, "Replace")] if typed == "work" else []
    user.answer(name, *replace, *([read_message] if told else []))
    user.window.begin("translate", [user.write("a.txt", "The hut is old.")])
    assert (user.project.path.stem, user.lines) == (
        ("work", ["one|eins"]) if told else (typed, ["The hut is old.|"])
    )
