"""What is shown of a segment beside its text: its state, its faults and its terms."""

from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.phrases.term_finder import Occurrence, TermFinder
from euramis_desk.project.cells import Basis, Cell, Origin, Status
from euramis_desk.translate.checks import Check, check_segment
from euramis_desk.words import tr

from ..grid.marks import Look
from ..kit import theme

_ORIGINS = {
    Origin.CONTEXT: ("database-check-outline", tr("Context match")),
    Origin.EXACT: ("database-outline", tr("Exact match")),
    Origin.FUZZY: ("approximately-equal", tr("Fuzzy match of {score}%, not edited")),
    Origin.ASSEMBLED: ("puzzle-outline", tr("Assembled by the program, not edited")),
    Origin.REPEATED: ("repeat", tr("From a segment with the same source")),
}
_CHECKS = {
    Check.TAGS: ("code-tags", tr("The tags differ")),
    Check.NUMBERS: ("pound", tr("The numbers differ")),
    Check.GLOSSARY: ("book-alert-outline", tr("A glossary term lacks its translation")),
}


class Review(NamedTuple):
    terms: Sequence[Occurrence]
    faults: Sequence[tuple[Check, str]]


def review(finder: TermFinder, source: str, target: str) -> Review:
    faults = [fault for fault in check_segment(source, target, finder) if fault[0] is not Check.EMPTY]
    return Review(finder.terms_in(source), faults)


def _state_look(target: Cell, status: int) -> Look | None:
    colours = theme.colours()
    if status == Status.CONFIRMED:
        return Look("check-circle", colours.good, tr("Confirmed"))
    if target.basis:
        icon, name = _ORIGINS[target.basis.origin]
        name = name.format(score=target.basis.score)
        if target.basis.replaced:
            name = tr("{origin}, with automatic replacements", origin=name)
        is_doubtful = target.basis.origin in (Origin.FUZZY, Origin.ASSEMBLED)
        return Look(icon, colours.caution if is_doubtful else colours.accent, name)
    return None if target.is_empty else Look("pencil-outline", colours.muted, tr("Draft"))


def looks_of(target: Cell, status: int, faults: Sequence[tuple[Check, str]]) -> list[Look]:
    """Three at most: one for the state, one for all faults and one for the note."""
    colours, state = theme.colours(), _state_look(target, status)
    looks = [state] if state else []
    if faults:
        icon, _ = _CHECKS[faults[0][0]]
        looks.append(Look(icon, colours.trouble, " ".join(message for _, message in faults)))
    if target.note:
        looks.append(Look("note-text-outline", colours.accent, tr("Note: {note}", note=target.note)))
    return looks


def legend() -> list[Look]:
    """Every symbol that can stand beside a segment."""
    states = [(Cell("…"), Status.CONFIRMED), (Cell("…"), Status.OPEN)]
    states += [(Cell("…", basis=Basis(origin, 85)), Status.OPEN) for origin in _ORIGINS]
    samples = [looks_of(cell, status, ()) for cell, status in states]
    samples += [looks_of(Cell(), Status.OPEN, [(check, name)]) for check, (_, name) in _CHECKS.items()]
    return [look for looks in (*samples, looks_of(Cell(note="…"), Status.OPEN, ())) for look in looks]


def badge_of(target: Cell, status: int) -> str:
    is_match = target.basis and target.basis.origin in (Origin.CONTEXT, Origin.EXACT, Origin.FUZZY)
    return f"{target.basis.score}%" if target.basis and is_match and status != Status.CONFIRMED else ""
