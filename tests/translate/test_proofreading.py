import pytest

from euramis_desk.errors import InputError
from euramis_desk.monitor import SILENT
from euramis_desk.text.rules import save_own
from euramis_desk.text.tags import Kind, Tag
from euramis_desk.translate import dictionaries
from euramis_desk.translate.corrections import Corrector
from euramis_desk.translate.dictionaries import own_folder, read_dictionary, source_for
from euramis_desk.translate.dictionary_process import unknown_words
from euramis_desk.translate.proofreading import own_words, save_own_words, words_to_check

AFFIXES = "SET {}\nCOMPOUNDFLAG C\nSFX N Y 1\nSFX N 0 n .\n"


@pytest.fixture(autouse=True)
def no_installed_dictionaries(monkeypatch):
    monkeypatch.setattr(dictionaries, "_installed", lambda: iter(()))


def install(name, words=("hütte/NC", "wart/C", "Tür"), encoding="UTF-8", folder=None):
    folder = folder or own_folder()
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{name}.aff").write_text(AFFIXES.format(encoding), encoding)
    (folder / f"{name}.dic").write_text("\n".join([str(len(words)), *words]), encoding)
    return folder / f"{name}.dic"


def forms(target, source=""):
    return [word.form for word in words_to_check(target, source)]


def test_names_codes_and_addresses_are_not_checked():
    target = "Kroes schreibt (an a@b.eu) über UNHCR, iPhone, B52, %s und https://x.org/wrng 中文."
    assert forms(target, "Ms Kroes writes") == ["schreibt", "an", "über", "und"]


def test_words_are_given_as_a_dictionary_lists_them():
    assert forms("l’e\u0301te\u0301, Ein- und Aus\xadfuhr-Zoll") == [
        "l'été",
        "Ein-",
        "und",
        "Ausfuhr",
        "Zoll",
    ]


def test_a_word_is_placed_in_the_tagged_text_and_may_hold_a_tag():
    start, end = Tag(Kind.OPEN, 1), Tag(Kind.CLOSE, 1)
    text = f"{start}Ha{end}us {start}alt{end}"
    assert [(text[a:b], form) for a, b, form in words_to_check(text)] == [
        (f"Ha{end}us", "Haus"),
        ("alt", "alt"),
    ]


def test_the_closest_dictionary_is_chosen_and_the_users_own_first(monkeypatch, tmp_path):
    assert (source_for("de-AT"), source_for("hu")) == ("de", None)
    installed = install("de_CH", folder=tmp_path / "system")
    monkeypatch.setattr(dictionaries, "_installed", lambda: iter([installed]))
    assert source_for("de") == installed
    austrian, german = install("de_AT_frami"), install("de_DE_frami")
    install("de").with_suffix(".aff").unlink()
    assert [source_for(code) for code in ("de", "de-AT", "de-CH")] == [german, austrian, german]


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO8859-1"])
def test_hunspell_knows_forms_and_compounds_and_corrects_them(encoding):
    dictionary = read_dictionary(install("de_DE", encoding=encoding))
    assert [dictionary.knows(word) for word in ("Hütten", "hüttewart", "tür")] == [True, True, False]
    correct = Corrector(dictionary).corrections
    assert [correct(word)[:1] for word in ("Hüttewrat", "tür", "hute", "xyzzy")] == [
        ["Hüttewart"],
        ["Tür"],
        ["hütte"],
        [],
    ]


@pytest.mark.parametrize("affixes", ["SET no-such-encoding\n", "SFX N Y many\n"])
def test_a_broken_dictionary_is_named(affixes):
    path = install("de_DE")
    path.with_suffix(".aff").write_text(affixes)
    with pytest.raises(InputError, match=r"de_DE\.dic: cannot be read"):
        read_dictionary(path)


@pytest.mark.parametrize(
    ("language", "right", "wrong"),
    [
        (
            "de",
            "Schneebrettgefahr Durchführungsverordnung Fluggästen Ernährungs-",
            "Verordnug Schneebrettgefhar",
        ),
        ("en", "neighbouring organise organize warden's don't", "recieve teh wardenhut"),
    ],
)
def test_the_built_in_lists_pass_compounds_and_find_slips(language, right, wrong):
    assert unknown_words(language, f"{right} {wrong}".split(), SILENT) == set(wrong.split())


def test_own_words_serve_all_regions_of_a_language():
    save_own_words("de-AT", ["Zwerch", "ablaufen", "Zwerch"])
    assert (own_words("de"), own_words("en")) == (["ablaufen", "Zwerch"], [])


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("de = 3", "should hold only lists"),
        ('[de]\njoints = "s"', "should hold only lists"),
        ('[de]\njoint = ["s"]', "should hold only lists"),
        ("version = 2", "newer version"),
    ],
)
def test_unusable_spelling_rules_are_named(rules, cause):
    save_own("spelling.toml", rules.encode())
    with pytest.raises(InputError, match=rf"spelling\.toml: .*{cause}"):
        source_for("xx")


def test_the_users_spelling_rules_add_to_the_shipped_ones():
    save_own("spelling.toml", b'version = 1\n[en]\nelisions = ["d\'"]')
    knows = read_dictionary("en").knows
    assert (knows("d'sword"), knows("sword's"), knows("l'sword")) == (True, True, False)


def test_own_words_of_version_1_are_read_and_newer_ones_refused():
    own_folder().mkdir(parents=True)
    (path := own_folder() / "my-words-de.txt").write_text("Zwerch\r\nZornhau\r\n", "utf-8-sig")
    assert own_words("de-AT") == ["Zwerch", "Zornhau"]
    path.write_text("# version 2\nZwerch\n")
    with pytest.raises(InputError, match="newer version"):
        own_words("de")
