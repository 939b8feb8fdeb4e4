"""TSV, CSV and XLSX."""

import datetime
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.errors import InputError, StorageError
from euramis_desk.formats import xlsx
from euramis_desk.formats.registry import BrokenInput, read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.text.choices import AmbiguousInput

EN_DE = ["en", "de"]
PAIRS = [{"en": "Yes, please.", "de": "Ja, bitte."}, {"en": "The door", "de": "Die Tür"}]
BODY = "Yes, please.;Ja, bitte.\nThe door;Die Tür\n"


def pair(source, target="x"):
    return Unit({"en": Variant(source), "de": Variant(target)}, "en")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", BODY),
        ("a.csv", 'en,de\n"Yes, please.","Ja, bitte."\nThe door,Die Tür'),
        ("a.csv", 'en, de\n"Yes, please." , "Ja, bitte." \nThe door, Die Tür'),
        ("a.csv", "sep=;\n" + BODY),
        ("a.csv", "My phrases;\n;\nEnglish;German\n\n" + BODY + ";\n"),
        ("a.csv", "Exported;2004-05-03\n\nEnglisch;Deutsch\n" + BODY),
        ("a.csv", "Source;Target\n" + BODY),
        ("a.csv", "source_text;German translation\n" + BODY),
        ("a.csv", "ID;Target (de);Source (en)\n1;Ja, bitte.;Yes, please.\n2;Die Tür;The door\n"),
        ("a.csv", "1;Yes, please.;Ja, bitte.\n2;The door;Die Tür\n"),
        ("a.csv", ";Yes, please.;Ja, bitte.;\n;The door;Die Tür;\n"),
        ("a.tsv", BODY),
        ("a.tsv", "DE\tEN\nJa, bitte.\tYes, please.\nDie Tür \t The door\n"),
        ("a.tsv", '"Yes, please."\t"Ja, bitte."\n"The door"\t"Die Tür"\n'),
        ("a.txt", '"Yes, please."\t"Ja, bitte."\nThe door\tDie Tür\n'),
        ("a.txt", BODY.replace(";", "\t")),
    ],
)
def test_tables_as_people_save_them(saved, texts, name, content):
    assert texts(saved(name, content), EN_DE) == PAIRS


def test_a_header_names_regions_and_attributes(saved):
    (unit,) = read_units(saved("a.csv", "English (United States);pt_br;Year;Client\ndoor;porta;2004;ACME"))
    assert list(unit.variants) == ["en-US", "pt-BR"]
    assert unit.attributes == {"year": "2004", "Client": "ACME"}


@pytest.mark.parametrize(
    "row", ["Term;Translation", "Begriff;Übersetzung", "Word;German", "术语;译文", "Term (en);Term (de)"]
)
def test_a_header_of_everyday_words_is_reported(saved, texts, heard, row):
    assert texts(saved("a.csv", f"{row}\n{BODY}"), EN_DE) == PAIRS
    assert f"“{row.replace(';', ' | ')}” was taken for a header" in heard


@pytest.mark.parametrize("row", ["Term;English;German", "Meaning;Term;Translation"])
def test_everyday_words_head_no_third_language(saved, row):
    (unit,) = read_units(saved("a.csv", f"{row}\nan opening;door;Tür"), EN_DE)
    assert [variant.text for variant in unit.variants.values()] == ["door", "Tür"]
    assert list(unit.attributes.values()) == ["an opening"]


@pytest.mark.parametrize(
    "row",
    [
        *("German\tDeutsch", "No\tNo", "Source\tQuelle", "Even\tMale"),
        *("Term\tBegriff", "Translation\tперевод", "Original\toriginale", "Word\tAntwort"),
    ],
)
def test_a_translation_is_no_header(saved, texts, row):
    assert len(texts(saved("a.tsv", f"{row}\nThe door\tDie Tür"), EN_DE)) == 2


def test_languages_are_detected_and_reported(saved, texts, heard):
    row = "The house stands at the edge of the wood.\tDas Haus steht am Rande des Waldes."
    assert list(texts(saved("a.tsv", row))[0]) == EN_DE
    assert "read as en, de" in heard


def test_an_empty_cell_shifts_nothing(saved, texts):
    path = saved("a.tsv", "\tallein\nalone\t\nThe door\tDie Tür\n")
    assert texts(path, EN_DE, partial=True) == [{"de": "allein"}, {"en": "alone"}, PAIRS[1]]
    units = read_units(path, EN_DE)
    assert (len(list(units)), units.skipped) == (1, 2)


@pytest.mark.parametrize(
    "rows", [['"Go," he said.\t"Geh", sagte er.'], ['"Go."\t"Geh."'], ['"Go.\t"Geh.', 'Now."\tJetzt."']]
)
def test_quotation_marks_in_tsv_are_text(saved, texts, rows):
    assert ["\t".join(unit.values()) for unit in texts(saved("a.tsv", "\n".join(rows)), EN_DE)] == rows


def test_a_quotation_over_several_rows_does_not_join_them(saved, texts):
    rows = ['"Wait, she said.\t„Warte.', "It is late.\tEs ist spät.", 'Come in."\tKomm herein.“']
    assert ["\t".join(unit.values()) for unit in texts(saved("a.tsv", "\n".join(rows)), EN_DE)] == rows


CELLS = st.sampled_from(["Term", "Translation", "Source", "French", "en", '"Go, now."', '"Go', 'now,"', ""])


@given(st.lists(st.tuples(*[CELLS | st.text('a", ', max_size=5).map(str.strip)] * 2).filter(any), max_size=5))
def test_tsv_reads_back_as_the_rows_that_were_written(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "rows.tsv"
    variants = [{code: Variant(text) for code, text in zip(EN_DE, row, strict=True) if text} for row in rows]
    write_units(path, map(Unit, variants), EN_DE)
    assert [unit.variants for unit in read_units(path, EN_DE, partial=True)] == variants


def test_a_spreadsheets_quoting_in_tsv_is_removed(saved, texts):
    path = saved("a.txt", '"Say ""go"""\t"Zwei\nZeilen"\n', "utf-16")
    assert texts(path, EN_DE) == [{"en": 'Say "go"', "de": "Zwei\nZeilen"}]


def test_unnamed_columns_are_a_question(saved, texts):
    path = saved("a.tsv", "La porte\tThe door\tDie Tür\n")
    with pytest.raises(AmbiguousInput, match="no header") as raised:
        texts(path, EN_DE)
    assert raised.value.question.choices == [(1, "La porte"), (2, "The door"), (3, "Die Tür")]
    assert texts(path, EN_DE, columns=[2, 3]) == PAIRS[1:]
    with pytest.raises(InputError, match="only the columns 1 to 3"):
        texts(path, EN_DE, columns=[2, 4])


@pytest.mark.parametrize(("row", "cause"), [("a;b;c", "more cells"), ('"open;shut', "quotation mark")])
def test_a_row_that_does_not_fit_is_not_guessed_at(saved, texts, row, cause):
    path = saved("a.csv", BODY + row)
    with pytest.raises(BrokenInput, match=f"line 3: .*{cause}"):
        texts(path, EN_DE)
    assert texts(path, EN_DE, salvage=True) == PAIRS


@pytest.mark.parametrize(
    "prose", ["Well, it rained.\nSo, we stayed.\n", "One line.\n", "\tdoor\t\n\thut\t\n"]
)
def test_prose_is_no_table(saved, texts, prose):
    with pytest.raises(InputError, match="only one column"):
        texts(saved("a.txt", prose), EN_DE)


FORMULAS = ["=1+1", "+49 30", "-5", "@home", "'=quoted", "#N/A"]


def test_formulas_stay_text_in_csv(saved, texts):
    out = saved("a.csv")
    write_units(out, map(pair, FORMULAS))
    assert [line[0] for line in out.read_text("utf-8-sig").splitlines()[1:]] == list("'''''#")
    assert [unit["en"] for unit in texts(out)] == FORMULAS


def test_formulas_stay_text_in_xlsx(saved):
    out = saved("a.xlsx")
    write_units(out, map(pair, FORMULAS))
    cells = openpyxl.load_workbook(out).active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in FORMULAS]


def test_a_workbook_as_people_keep_it(saved, texts, heard):
    book = openpyxl.Workbook()
    book.active.append(["Made by", "the office"])
    sheet = book.create_sheet("Terms")
    for row in (["Terms"], [], [None, "German", "English"], [None, "Die Tür", "The door"], [None, 12, 12.5]):
        sheet.append(row)
    sheet.append([None, "3. Mai", datetime.date(2004, 5, 3)])
    book.save(path := saved("terms.csv"))
    assert texts(path, EN_DE) == [PAIRS[1], {"en": "12.5", "de": "12"}, {"en": "2004-05-03", "de": "3. Mai"}]
    assert "left out the sheet “Sheet”" in heard


def test_a_full_sheet_goes_on_in_the_next(saved, texts, monkeypatch):
    monkeypatch.setattr(xlsx, "SHEET_ROWS", 3)
    write_units(out := saved("a.xlsx"), map(pair, "abcde"))
    assert len(openpyxl.load_workbook(out).worksheets) == 3
    assert [unit["en"] for unit in texts(out)] == list("abcde")


def test_excel_never_gets_a_shortened_segment(saved):
    with pytest.raises(StorageError, match="over 32,767 characters"):
        write_units(saved("a.xlsx"), [pair("a" * 40_000)])


def test_a_workbook_with_entities_is_refused(saved, texts):
    with pytest.raises(InputError, match="declares entities"):
        texts(saved("a.xlsx", {"xl/workbook.xml": '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'}))


@pytest.mark.parametrize(
    ("header", "languages", "is_doubted"),
    [("", "en de", True), ("", "de en", False), ("", "en ru", True), ("de\ten\n", "en de", False)],
)
def test_columns_that_are_the_other_way_round_are_reported(
    saved, texts, heard, header, languages, is_doubted
):
    rows = "Die Tür der Hütte\tThe door of the hut\nEr ist nicht da\tHe is not there\n"
    assert len(texts(saved("a.tsv", header + rows), languages.split())) == 2
    assert ("the other way round" in heard) == is_doubted


def test_an_open_document_spreadsheet_is_named(saved, texts):
    with zipfile.ZipFile(path := saved("a.ods"), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(InputError, match=r"save it as \.xlsx"):
        texts(path)
