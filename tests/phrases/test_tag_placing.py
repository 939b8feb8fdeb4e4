import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.phrases.sentence import anchors_of, forms_of
from euramis_desk.phrases.tag_placing import with_tags
from euramis_desk.text.tags import Kind, Tag, labelled


def tagged(text):
    def tag(found):
        return str(Tag(Kind.CLOSE if found[1] else Kind.EMPTY if found[3] else Kind.OPEN, int(found[2])))

    return re.sub(r"<(/?)(\d+)(/?)>", tag, text)


def placed(source, order):
    """The translation has the source's words in capitals, in this order. None is a word of its own."""
    forms = forms_of(tagged(source))
    words = ["_" if one is None else forms[one].strip().upper() for one in order]
    sources = [[] if one is None else [one] for one in order]
    joints = with_tags(["", *" " * (len(order) - 1)], anchors_of(tagged(source), forms), sources, len(forms))
    return labelled("".join(map(str.__add__, joints, [*words, ""])))


@pytest.mark.parametrize(
    ("source", "order", "expected"),
    [
        ("a <1>b</1> c", [1, 0, 2], "<1>B</1> A C"),
        ("<1>a</1> <2>b</2>", [1, 0], "<2>B</2> <1>A</1>"),
        ("<1>a <2>b</2></1> c", [2, 1, None, 0], "C <1><2>B</2> _ A</1>"),
        ("<1>a b</1>", [None, 0, 1, None], "<1>_ A B _</1>"),
        ("a<1/>b c", [0, 2, 1], "A<1/>C B"),
        ("a<1/> b <2/>c", [0, 1, 2], "A<1/> B <2/>C"),
        ("a <1/> b", [0, 1], "A <1/> B"),
        ("<1/>a b<2/>", [1, 0], "<1/>B A<2/>"),
        ("<1>w</1>ord b", [1, 0], "B <1>WORD</1>"),
        ("a <1>b</1> c", [0, 2], "A <1></1>C"),
        ("a</1> b <2>c", [0, 1, 2], "A</1> B <2>C"),
    ],
)
def test_tags_follow_their_words(source, order, expected):
    assert placed(source, order) == expected


nested = st.recursive(
    st.sampled_from(["a ", "b ", "<0/>"]),
    lambda inner: st.tuples(st.sampled_from(["{}", "({})"]), st.lists(inner, max_size=3)).map(
        lambda parts: parts[0].format("".join(parts[1]))
    ),
    max_leaves=10,
)


@given(nested, st.data())
def test_every_tag_is_placed_once_and_pairs_nest(shape, data):
    source, opened = "c ", []
    for number, char in enumerate(shape, 1):
        opened += [number] * (char == "(")
        source += f"<{number}>" if char == "(" else f"</{opened.pop()}>" if char == ")" else char
    tokens = st.sampled_from([None, *range(len(forms_of(tagged(source))))])
    result = placed(source, data.draw(st.lists(tokens, min_size=1, max_size=8)))
    assert sorted(re.findall("<.*?>", result)) == sorted(re.findall("<.*?>", source))
    for closes, number in re.findall(r"<(/?)(\d+)>", result):
        if closes:
            assert opened.pop() == number
        else:
            opened.append(number)
