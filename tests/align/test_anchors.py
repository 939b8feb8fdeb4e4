from euramis_desk.align.anchors import word_anchors
from euramis_desk.lexical.cognates import identical
from euramis_desk.lexical.words import Words


def test_a_name_that_is_missing_once_still_anchors_the_other_stretches():
    lines = [f"Winston {number}" if number % 20 == 0 else "Winston" for number in range(600)]
    source, target = Words(lines), Words([*lines[:205], "he", *lines[206:]])
    rows, columns = word_anchors(source, target, identical(source, target)[:2])
    assert rows.tolist() == columns.tolist()
    assert {*range(40, 200), *range(220, 580)} <= set(rows.tolist())
