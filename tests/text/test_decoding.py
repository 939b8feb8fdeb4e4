import pickle
import unicodedata

import pytest

from euramis_desk import folders, limits
from euramis_desk.errors import InputError
from euramis_desk.text.codepages import CodePages
from euramis_desk.text.encoding import read_text
from tests.formats.conftest import Listener

GERMAN = "Größere Änderungen müssen für alle gültig sein.\nSie heißen schön.\n"
QUOTED = "‚Grüße‘ – 一 😀\nZweite Zeile\n"


@pytest.fixture
def read(tmp_path):
    def read_bytes(data, *arguments):
        (tmp_path / "a.txt").write_bytes(data)
        return read_text(tmp_path / "a.txt", *arguments)

    return read_bytes


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_unicode_form_gives_the_clean_text_in_silence(read, mark, encoding, line_end):
    heard = Listener()
    text = mark + unicodedata.normalize("NFD", QUOTED).replace("\n", line_end)
    assert read(text.encode(encoding), None, heard) == QUOTED
    assert heard.warnings == []


@pytest.mark.parametrize(
    ("text", "page"),
    [
        (GERMAN, "cp1252"),
        (GERMAN, "cp850"),
        (GERMAN, "mac_roman"),
        ("It’s “fine” – really.", "cp1252"),
        ("Le café était fermé à côté de l’hôtel.", "cp1252"),
        ("Příliš žluťoučký kůň úpěl ďábelské ódy.", "cp1250"),
        ("Zażółć gęślą jaźń, proszę się nie śpieszyć.", "cp852"),
        ("Zażółć gęślą jaźń, proszę się nie śpieszyć.", "iso8859_2"),
        ("Он пришёл домой поздно вечером.", "cp1251"),
        ("Он пришёл домой поздно вечером.", "cp866"),
        ("Η απόφαση αρχίζει να ισχύει σήμερα.", "cp1253"),
        ("Šis lēmums stājas spēkā tā pieņemšanas dienā.", "cp1257"),
        ("この決定は、採択の日に効力を生じます。彼は夜遅く家に帰りました。", "cp932"),
    ],
)
def test_code_pages_are_told_apart(read, text, page):
    assert read(text.encode(page)) == text


def test_a_guess_offers_the_other_pages_with_previews(read):
    heard = Listener()
    read(GERMAN.encode("cp1252"), None, heard)
    (guess,) = heard.warnings
    assert "cp1252" in guess
    assert guess.question.option == "encoding"
    copy = pickle.loads(pickle.dumps(guess))
    assert (copy, copy.question, copy.advice) == (guess, guess.question, "see --encoding")
    assert guess.question.choices[0].preview.startswith("Größere Änderungen")
    other = guess.question.choices[1]
    assert read(GERMAN.encode("cp1252"), other.value).startswith(other.preview.split()[0])


def test_the_first_accent_may_come_late(read):
    assert read(b"plain words\r\n" * 50_000 + GERMAN.encode("cp1252")) == "plain words\n" * 50_000 + GERMAN


def test_damaged_utf8_is_not_taken_for_a_code_page(read):
    with pytest.raises(InputError, match=r"line 3: is not utf-8 text"):
        read(GERMAN.encode() + b"caf\xe9 au lait\n")


@pytest.mark.parametrize(
    "data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0\x08\6", bytes(range(256)) * 4, bytes(99)]
)
def test_binary_files_are_refused(read, data):
    with pytest.raises(InputError, match="is not text"):
        read(data)


def test_a_stray_zero_does_not_make_utf16(read):
    assert read(b"A short line.\0 And more.") == "A short line. And more."


@pytest.mark.parametrize("name", ["klingon", "zlib"])
def test_unknown_encodings_are_refused(read, name):
    with pytest.raises(InputError, match="no such encoding"):
        read(b"text", name)


def test_the_size_limit(read, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", limits.MEGABYTE)
    with pytest.raises(InputError, match="larger than the limit of 1 MB"):
        read(b"a" * (limits.MEGABYTE + 1))


def test_an_unknown_code_page_in_the_users_rules_is_refused():
    path = folders.user_rules_folder() / "formats" / "codepages.toml"
    path.parent.mkdir(parents=True)
    path.write_text('[pages]\nnone = "vi"\n')
    with pytest.raises(InputError, match="not a table of code pages"):
        CodePages()
