"""How an assembled suggestion looks: in pieces, and never like a stored translation."""

from html import escape

from euramis_desk.phrases.suggestion import Method, Piece, Suggestion
from euramis_desk.text.tags import plain

from .. import markup, theme


def suggestion_card(number: int, suggestion: Suggestion) -> str:
    colours = theme.colours()
    heading = (
        f"<tr><td><b>{number + 1}</b> &nbsp;<b>Assembled by the program</b>, "
        f"{suggestion.coverage:.0%} of the words</td>"
        f'<td align="right">{markup.link("Take", "take", number)}</td></tr>'
    )
    cited = [piece for piece in suggestion.pieces if piece.origin]
    sources = "".join(_source(mark, piece) for mark, piece in enumerate(cited, 1))
    left = [piece.source for piece in suggestion.pieces if not piece.is_translated]
    gaps = f'<p style="margin: 2px 0">Left untranslated: {escape(" · ".join(left))}</p>' if left else ""
    text = markup.Reader.passage(_in_pieces(suggestion, cited))
    return (
        f'<table width="100%" cellpadding="5" cellspacing="0" style="margin-bottom: 8px"><tr>'
        f'<td style="border: 1px dashed {colours.caution}"><table width="100%">{heading}</table>'
        f'<p style="margin: 4px 0"><i>{text}</i></p>{gaps}{sources}</td></tr></table>'
    )


def _in_pieces(suggestion: Suggestion, cited: list[Piece]) -> str:
    colours, target = theme.colours(), suggestion.target
    parts, done = [], 0
    for piece in suggestion.pieces:
        start, end = piece.span
        words = markup.text(target[start:end])
        if not piece.is_translated:
            words = markup.styled(f"[{words}]", f"background-color: {colours.trouble_wash}")
        elif piece in cited:
            wash = "" if piece.method is Method.KEPT else f"background-color: {colours.caution_wash}"
            words = f"{markup.styled(words, wash)}<sup>{cited.index(piece) + 1}</sup>" if words else ""
        parts += [markup.text(target[done:start]), words]
        done = max(done, end)
    return "".join([*parts, markup.text(target[done:])])


def _source(mark: int, piece: Piece) -> str:
    """The stored unit appears when the pointer rests on the line."""
    assert piece.origin
    origin = piece.origin
    unit = "<br>".join(escape(plain(text)) for text in (origin.source, origin.target))
    tip = escape(f"<qt>{escape(piece.method.description.capitalize())}:<br>{unit}</qt>")
    pair = "Kept from the match" if piece.method is Method.KEPT else f"{piece.source} → {piece.target or '–'}"
    line = markup.muted(f"{mark}. {pair} · {origin.memory}, unit {origin.unit_id}")
    return f'<p style="margin: 0"><span title="{tip}">{line}</span></p>'
