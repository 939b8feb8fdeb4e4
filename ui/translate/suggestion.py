"""How an assembled suggestion looks: in pieces, and never like a stored translation."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from html import escape
from itertools import pairwise

from euramis_desk.phrases.suggestion import CitedUnit, Method, Piece, Suggestion
from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from .. import markup, theme

_LISTED = 60  # characters
_METHODS = {
    Method.SUBSEGMENT: tr("Part of a stored translation."),
    Method.JOIN_NEIGHBOUR: tr("Joined to the piece before."),
    Method.JOIN_OVERLAP: tr("Joined to the piece before, with which it shares words."),
    Method.SUBSTITUTE_NEIGHBOUR: tr("Put into a gap in the match."),
    Method.SUBSTITUTE_OVERLAP: tr("Put into a gap in the match, together with a word beside the gap."),
    Method.KEPT: tr("Kept from the match."),
}


def suggestion_card(number: int, suggestion: Suggestion, direction: str, keys: str) -> str:
    """It bears no percentage, which would be read as a match's. `direction` is an HTML attribute."""
    title, take = escape(tr("Assembled by the program")), tr("Take ({keys})", keys=keys)
    heading = f'<tr><td><b>{title}</b></td><td align="right">{markup.link(take, "take", number)}</td></tr>'
    units: dict[CitedUnit, list[Piece]] = defaultdict(list)
    for piece in suggestion.pieces:
        if piece.origin and any(map(str.isalpha, piece.source + piece.target)):
            units[piece.origin].append(piece)
    marks = {piece: mark for mark, pieces in enumerate(units.values(), 1) for piece in pieces}
    sources = "".join(_source(mark, *unit) for mark, unit in enumerate(units.items(), 1))
    text = markup.Reader.passage(_in_pieces(suggestion, marks))
    # Scripts without capitals have no italics either, and Qt may draw boxes for their letters.
    if all(letter.islower() or letter.isupper() for letter in filter(str.isalpha, suggestion.target)):
        text = f"<i>{text}</i>"
    return (
        '<table width="100%" cellpadding="5" cellspacing="0" style="margin-top: 10px"><tr>'
        f'<td style="border: 1px dashed {theme.colours().caution}"><table width="100%">{heading}</table>'
        f'<p {direction} style="margin: 4px 0">{text}</p>{_gaps(suggestion)}{sources}</td></tr></table>'
    )


def _gaps(suggestion: Suggestion) -> str:
    left = " · ".join(piece.source for piece in suggestion.pieces if not piece.is_translated)
    if len(left) > _LISTED:
        note = tr("The words in [brackets] are left untranslated.")
    else:
        note = tr("Left untranslated: {words}", words=left)
    return f'<p dir="ltr" style="margin: 2px 0">{escape(note)}</p>' if left else ""


def _in_pieces(suggestion: Suggestion, marks: Mapping[Piece, int]) -> str:
    colours, target = theme.colours(), suggestion.target
    parts, done = [], 0
    for piece, following in pairwise([*(piece for piece in suggestion.pieces if piece.target), None]):
        assert piece
        start, end = piece.span
        words = markup.text(target[start:end])
        if not piece.is_translated:
            words = markup.styled(f"[{words}]", f"background-color: {colours.trouble_wash}")
        elif piece.origin and piece.method is not Method.KEPT:
            words = markup.styled(words, f"background-color: {colours.caution_wash}")
        if piece in marks and (following is None or marks.get(following) != marks[piece]):
            words += f"<sup>{marks[piece]}</sup>"
        parts += [markup.text(target[done:start]), words]
        done = max(done, end)
    return "".join([*parts, markup.text(target[done:])])


def _source(mark: int, origin: CitedUnit, pieces: Sequence[Piece]) -> str:
    """The stored unit appears when the pointer rests on the line."""
    ways = " ".join(dict.fromkeys(_METHODS[piece.method] for piece in pieces))
    tip = escape(
        f"<qt>{'<br><br>'.join(escape(plain(text)) for text in (ways, origin.source, origin.target))}</qt>"
    )
    parts = (
        tr("kept from this similar unit") if piece.method is Method.KEPT else f"“{piece.source}”"
        for piece in pieces
    )
    unit = tr("{memory}, unit {number}", memory=origin.memory, number=str(origin.unit_id))
    line = markup.muted(f"{mark}. {unit}: {', '.join(dict.fromkeys(parts))}")
    return f'<p dir="ltr" style="margin: 0"><span title="{tip}">{line}</span></p>'
