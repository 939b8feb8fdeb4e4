"""How an assembled suggestion looks: in pieces, and never like a stored translation."""

from html import escape

from euramis_desk.phrases.suggestion import CitedUnit, Method, Piece, Suggestion
from euramis_desk.text.tags import plain
from euramis_desk.words import counted, tr

from ..kit import markup, theme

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
    link = markup.link(take, "take", number)
    heading = f'<table width="100%"><tr><td><b>{title}</b></td><td align="right">{link}</td></tr></table>'
    text = markup.Reader.passage(_in_pieces(suggestion))
    # Scripts without capitals have no italics either, and Qt may draw boxes for their letters.
    if all(letter.islower() or letter.isupper() for letter in filter(str.isalpha, suggestion.target)):
        text = f"<i>{text}</i>"
    return (
        '<table width="100%" cellpadding="5" cellspacing="0" style="margin-top: 10px"><tr>'
        f'<td style="border: 1px dashed {theme.colours().caution}">{heading}'
        f'<p {direction} style="margin: 4px 0">{text}</p>'
        f"{_gaps(suggestion)}{_sources(suggestion)}</td></tr></table>"
    )


def _gaps(suggestion: Suggestion) -> str:
    left = " · ".join(dict.fromkeys(piece.source for piece in suggestion.pieces if not piece.is_translated))
    if len(left) > _LISTED:
        note = tr("The words in [brackets] are left untranslated.")
    else:
        note = tr("Left untranslated: {words}", words=left)
    return f'<p dir="ltr" style="margin: 2px 0">{escape(note)}</p>' if left else ""


def _in_pieces(suggestion: Suggestion) -> str:
    colours, target = theme.colours(), suggestion.target
    parts, done = [], 0
    for piece in (piece for piece in suggestion.pieces if piece.target):
        start, end = piece.span
        words = markup.text(target[start:end])
        if not piece.is_translated:
            words = markup.styled(f"[{words}]", f"background-color: {colours.trouble_wash}")
        elif piece.origin and piece.method is not Method.KEPT:
            words = markup.styled(words, f"background-color: {colours.caution_wash}")
        if piece.origin:
            words = _with_tip(words, piece, piece.origin)
        parts += [markup.text(target[done:start]), words]
        done = max(done, end)
    return "".join([*parts, markup.text(target[done:])])


def _with_tip(html: str, piece: Piece, unit: CitedUnit) -> str:
    """The stored unit appears when the pointer rests on a piece."""
    name = tr("{memory}, unit {number}", memory=unit.memory, number=str(unit.unit_id))
    lines = (f"“{piece.source}”: {_METHODS[piece.method]}", name, unit.source, unit.target)
    tip = "<qt>" + "<br><br>".join(escape(plain(line)) for line in lines)
    return f'<span title="{escape(tip)}">{html}</span>'


def _sources(suggestion: Suggestion) -> str:
    units = dict.fromkeys(piece.origin for piece in suggestion.pieces if piece.origin)
    note = counted(
        len(units),
        "From {n} unit in {memories}. Rest the pointer on a piece to see it.",
        "From {n} units in {memories}. Rest the pointer on a piece to see its unit.",
        memories=", ".join(dict.fromkeys(unit.memory for unit in units)),
    )
    return f'<p dir="ltr" style="margin: 0">{markup.muted(note)}</p>'
