import pytest

from euramis_desk.text.patterns import compiled


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("(", r"missing \)"),
        ("a{999999999}", "repeats too often"),
        ("((a{100}b){100}){100,}", "repeats too often"),
        ("(?R)", "calls itself"),
        ("(a|(?1)b)", "calls itself"),
        pytest.param("(" * 5000 + ")" * 5000, "nested too deeply", id="deep"),
    ],
)
def test_what_would_exhaust_memory_is_refused(pattern, cause):
    with pytest.raises(ValueError, match=cause):
        compiled(pattern)


@pytest.mark.parametrize(
    ("pattern", "text"),
    [
        ("|".join([r"(\d{4}-\d{2})"] * 30), "2004-05"),
        ("a{1,999999999}", "aa"),
        ("[{999999}]", "9"),
        (r"\(?1\)", "(1)"),
    ],
)
def test_look_alikes_are_accepted(pattern, text):
    assert compiled(pattern).fullmatch(text)
