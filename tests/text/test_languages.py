import pytest

from euramis_desk.text import languages


@pytest.mark.parametrize("code", ["ar", "he-IL", "fa", "dv", "yi", "az-Arab", "pa-PK"])
def test_languages_in_a_script_that_runs_leftwards(code):
    assert languages.is_right_to_left(code)


@pytest.mark.parametrize("code", ["ar-Latn", "pa", "de-1996", "zh", "und", "xx"])
def test_all_other_languages_run_rightwards(code):
    assert not languages.is_right_to_left(code)
