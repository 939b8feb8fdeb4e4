import pytest

from euramis_desk.errors import Cancelled, InputError
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.modernize import word_list
from euramis_desk.modernize.bands import band_of
from euramis_desk.modernize.candidates import Source, explained
from euramis_desk.modernize.dictionary import read_user_dictionary, save_user_dictionary
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.profiles import load_profile
from euramis_desk.modernize.word_sources import Entry
from euramis_desk.monitor import Monitor


@pytest.mark.parametrize(
    ("old", "expected"),
    [
        ("vnd haw im zw dem kopff", "und hau ihm zu dem Kopf"),
        ("stee in der hut mit deynem lincken fuess", "steh in der Hut mit deinem linken Fuß"),
        ("der zorenhaw pricht den öberhaw", "der Zornhau bricht den Oberhau"),
        ("wiltu vechten", "willst du fechten"),
        ("die vor rede", "die Vorrede"),
        ("ſo ſchlag mit dẽ ſchwert auſz d͛ verſatzu~g", "so schlag mit dem Schwert aus der Versatzung"),
        ("ein groſſer ſtoſz", "ein großer Stoß"),
        ("der buchssbawmknopff", "der Buchsbaumknopf"),
        ("daß er muß", "dass er muss"),
        ("vnd merck das er das swert helt", "und merk dass er das Schwert hält"),
        ("so stich im zu dem gesicht im zufechten", "so stich ihm zu dem Gesicht im Zufechten"),
        ("vnd wirff in in den graben", "und wirf ihn in den Graben"),
    ],
)
def test_german_without_training(modern, old, expected):
    assert modern(old) == expected


@pytest.mark.parametrize(
    ("old", "expected"),
    [
        ("Nun Ist Er Auch starck. So weich", "Nun ist er auch stark. So weich"),
        ("mit dem rechten arm", "mit dem rechten Arm"),
        ("mit ausgereckten armen", "mit ausgereckten Armen"),
        ("zu seiner rechten vnd", "zu seiner Rechten und"),
        ("der stich vnd so stich", "der Stich und so stich"),
        ("VOM SCHWERDT", "VOM SCHWERT"),
        ("maister Paulus vnd der gnipper", "Meister Paulus und der Gnipper"),
    ],
)
def test_capitals_follow_todays_grammar(modern, old, expected):
    assert modern(old) == expected


def test_dutch_without_training(modern, dutch):
    assert (
        modern("Ic vergheeft u, ghi sijt mijn troest", dutch).lower() == "ik vergeeft u, gij zijt mijn troost"
    )
    assert modern("hy quam vande stadt met sijn swaert", dutch) == "hij kwam van de stad met zijn zwaard"


def test_generic_changes_only_the_letter_forms(modern):
    assert modern("Moſt vnhappy MEN", Modernizer("generic")) == "Most vnhappy MEN"


def test_obsolete_words_are_replaced_only_on_request(modern):
    assert modern("auff die achsell") == "auf die Achsel"
    assert modern("auff die achsell", Modernizer(replace_words=True)) == "auf die Schulter"


def test_alternatives_come_best_first_and_heed_the_neighbours(german):
    found = german.alternatives("im", "so haw ", " zu dem kopff")
    assert [candidate.text for candidate in found[:2]] == ["ihm", "im"]
    assert [c.precision for c in found] == sorted((c.precision for c in found), reverse=True)
    assert sum(candidate.precision for candidate in found) <= 1.01
    assert german.alternatives("im", "er ficht ", " harnasch")[0].text == "im"


@pytest.mark.parametrize(
    ("old", "origin", "band"),
    [
        ("oder", "already modern", "sure"),
        ("kopff", "consonant rules", "sure"),
        ("gehultz", "fencing dictionary", "sure"),
        ("xqzrtl", "unknown word", "guess"),
    ],
)
def test_a_word_says_where_it_came_from_and_how_sure_it_is(german, old, origin, band):
    best = german.alternatives(old, "schlag mit dem ", " vnd stich")[0]
    assert (explained(best.origin), band_of(best.precision).name) == (origin, band)


def test_the_users_dictionary_is_kept_and_overrules_the_rest(modern):
    save_user_dictionary("de-enhg", {"Ort": "Spitze", "lang ort": "Langort", "": "nothing"})
    assert read_user_dictionary("de-enhg") == {"lang ort": "Langort", "ort": "Spitze"}
    modernizer = Modernizer()
    assert modern("der ort im lang ort", modernizer) == "der Spitze im Langort"
    assert modernizer.alternatives("ort")[0].origin == "own-dictionary"


def test_a_dictionary_saved_by_a_spreadsheet_is_read(own_file):
    own_file('\ufeff"Haw"\t"Hau"\t"a note"\r\n\t\r\n', "generic", "my-dictionary.tsv")
    assert read_user_dictionary("generic") == {"haw": "Hau"}


def test_saving_the_dictionary_keeps_comments_and_notes(own_file):
    path = own_file("# Meyer\nhaw|how\tHau\tsee 12r\n\nort\tSpitze\tunsure\n", "generic", "my-dictionary.tsv")
    save_user_dictionary("generic", {"haw": "Hau", "ort": "Ende", "a|b": "c"})
    assert path.read_text() == "# Meyer\nhaw\tHau\tsee 12r\n\na\tc\nb\tc\nort\tEnde\n"


def test_a_dictionary_from_a_newer_release_is_refused(own_file):
    own_file("# version 2\nhaw\tHau\n", "generic", "my-dictionary.tsv")
    with pytest.raises(InputError, match="newer version"):
        Modernizer("generic")


def test_the_codes_of_origins_are_those_that_projects_hold():
    assert " ".join(Source) == (
        "corrected corrected-everywhere like own-dictionary training trained-variant trained-letters "
        "profile modern split joined compound near unknown"
    )
    assert all(explained(source.of("x")) != source.of("x") for source in Source)
    assert explained("later:x") == "later:x"


def test_a_broken_dictionary_is_named_by_file_and_line(own_file):
    own_file("# mine\nhaw Hau\n", "generic", "my-dictionary.tsv")
    with pytest.raises(InputError, match=r"my-dictionary\.tsv, line 2: expected an old word, a tab"):
        Modernizer("generic")


def test_a_long_text_can_be_cancelled(german):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            raise Cancelled

    with pytest.raises(Cancelled):
        german.modernize(["nye", "gesechens"], monitor=Impatient())


@pytest.fixture
def builds(monkeypatch, tmp_path, own_file):
    """A profile whose word list is quick to build, with a record of each build."""
    record = []
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(word_list, "merged_words", lambda *_: record.append(1) or {"love": Entry(5, 5, True)})
    own_file('<profile word-list="en"><set name="u"><overwrite from="v" to="u"/></set></profile>')
    return record


def test_the_cache_is_built_once_and_again_when_damaged_or_outdated(builds, tmp_path, own_file, modern):
    assert word_list.needs_building(load_profile("mine"))
    assert [modern("loue", Modernizer("mine")) for _ in range(2)] == ["love", "love"]
    assert (len(builds), word_list.needs_building(load_profile("mine"))) == (1, False)
    [path] = (tmp_path / "cache").iterdir()
    path.write_bytes(path.read_bytes()[:200])
    assert modern("loue", Modernizer("mine")) == "love"
    own_file('<profile word-list="en"><set name="u"><overwrite from="v" to="w"/></set></profile>')
    assert modern("lowe", Modernizer("mine")) == "love"
    assert len(builds) == 3
    assert len(list((tmp_path / "cache").iterdir())) == 1


def test_a_cache_that_cannot_be_written_is_no_obstacle(builds, tmp_path, modern):
    (tmp_path / "cache").write_text("a file in the folder's place")
    assert modern("loue", Modernizer("mine")) == "love"
