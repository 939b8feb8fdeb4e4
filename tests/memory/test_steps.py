import pytest

from euramis_desk.memory.steps import deletion_label, step_title


@pytest.mark.parametrize(
    ("label", "title"),
    [
        ("edit unit 7", "editing unit 7"),
        ("edit unit plan", "realigning the document “unit plan”"),
        ("delete 1 units", "deleting 1 unit"),
        ("delete 1200 units", "deleting 1,200 units"),
        (deletion_label(["95/1382"]), "deleting the document “95/1382”"),
        (deletion_label(["a", "b"]), "deleting several documents"),
        ("replace {x}\n by ", "replacing “{x}\n” with “”"),
        ("map Sent to to service", "mapping “Sent to” to SERVICE"),
        ("set domain to Law to be", "setting DOMAIN to “Law to be”"),
        ("a script's own label", "a script's own label"),
    ],
)
def test_stored_labels_are_put_into_words(label, title):
    assert step_title(label, {"key": str.upper}) == title
