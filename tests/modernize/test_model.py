"""The model file, which users keep for longer than any release."""

import gzip
import json
from pathlib import Path

import pytest

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.modernize import model
from euramis_desk.modernize.engine import FEATURES
from euramis_desk.modernize.experience import Couple
from euramis_desk.modernize.model import load_model
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.profiles import profiles
from euramis_desk.modernize.training import Lessons, train

RELEASED = Path(__file__).with_name("format-1.edmodel")


@pytest.fixture
def model_file(tmp_path):
    train(Lessons([[Couple("loue", "love")]]), "generic").save(tmp_path / "one.edmodel")
    return tmp_path / "one.edmodel"


def test_a_model_is_data_and_remembers_its_profile(model_file, modern):
    assert json.loads(gzip.decompress(model_file.read_bytes()))["pairs"] == [["loue", "love", 1]]
    modernizer = Modernizer(model=model_file)
    assert (modernizer.profile.name, modern("Loue", modernizer)) == ("generic", "Love")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 99}, "newer Euramis Desk"),
        ({"format": "other"}, "not a modernizer model"),
        ({"pairs": [["a", "b", -1]]}, "damaged"),
        ({"pairs": [["", "b", 1]]}, "damaged"),
        ({"weights": {"features": FEATURES, "words": 1}}, "damaged"),
        ({"profile": "hers"}, "for the profile 'hers', which is not in your rules folder"),
    ],
)
def test_a_model_that_makes_no_sense_is_refused(model_file, change, cause):
    record = json.loads(gzip.decompress(model_file.read_bytes()))
    model_file.write_bytes(gzip.compress(json.dumps(record | change).encode()))
    with pytest.raises(InputError, match=cause):
        load_model(model_file)


def test_a_cut_off_model_is_refused(model_file):
    model_file.write_bytes(model_file.read_bytes()[:300])
    with pytest.raises(InputError, match=r"one\.edmodel: is not a modernizer model, or is damaged"):
        load_model(model_file)


def test_a_model_that_unpacks_beyond_the_limit_is_refused(model_file, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 100)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        load_model(model_file)


@pytest.mark.parametrize("later", [0, 1])
def test_a_model_of_format_1_keeps_all_that_it_learned_whatever_the_features(
    modern, monkeypatch, ears, later
):
    monkeypatch.setattr(model, "FEATURES", 1 + later)
    modernizer = Modernizer(model=RELEASED, replace_words=True, monitor=ears)
    assert (
        modern("I loue the olde wight to morrow, quoth he", modernizer)
        == "I love the old man tomorrow, said he"
    )
    assert modern("vnloued", modernizer) == "unloved"
    assert ["training it again" in warning for warning in ears.warnings] == [True] * later


def test_weights_of_these_features_still_mean_what_they_did():
    """If this fails after a change to the features, raise `FEATURES`, and pin the figures of a new model."""
    found = Modernizer(model=RELEASED).alternatives("vnloued", "the ", " wight")
    assert [(text, round(precision, 2)) for text, precision, _ in found[:2]] == [
        ("unloved", 0.66),
        ("loved", 0.05),
    ]


def test_every_shipped_profile_has_weights_for_these_features():
    for profile in profiles():
        assert json.loads(profile.files(model.WEIGHTS_FILE)[0].read_bytes())["features"] == FEATURES


def test_outdated_weights_in_the_rules_folder_give_way_to_the_shipped_ones(own_file):
    shipped = Modernizer("generic").alternatives("moſt")
    own_file('{"features": 0}', "generic", "weights.json")
    assert Modernizer("generic").alternatives("moſt") == shipped
