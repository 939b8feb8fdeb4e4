from euramis_desk.text.tags import Kind, Tag
from euramis_desk.ui.grid.tagged_text import offset_of, position_of


def test_positions_count_a_tag_once_and_an_emoji_twice():
    parts = [str(Tag(Kind.OPEN, 1)), "a", "😀", "😀", str(Tag(Kind.EMPTY, 2)), str(Tag(Kind.CLOSE, 1)), "b"]
    text, offsets = "".join(parts), [len("".join(parts[:count])) for count in range(len(parts) + 1)]
    positions = [0, 1, 2, 4, 6, 7, 8, 9]
    assert [position_of(text, offset) for offset in offsets] == positions
    assert [offset_of(text, position) for position in positions] == offsets
    assert (offset_of(text, 3), offset_of(text, 99)) == (offsets[3], len(text))
