"""Filling the empty targets of a table from memories."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from euramis_desk.memory.lookup import Lookup, Match
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.suggestion import Suggestion
from euramis_desk.project.cells import Basis, Header, Origin, Row
from euramis_desk.translate.job import Sides
from euramis_desk.translate.segments import basis_of, can_join, filled, with_match
from euramis_desk.words import tr

_LEAST_COVERAGE = 1 / 3

Suggest = Callable[[str, Sequence[Match]], Suggestion | None]


def matches_by_row(
    header: Header,
    rows: Sequence[Row],
    sides: Sides,
    lookup: Lookup,
    wanted: Sequence[bool],
    monitor: Monitor,
) -> Iterator[tuple[int, list[Match]]]:
    """The matches of the wanted rows. A row is passed over if the best match of the last covers it too."""
    lookup.prepare(monitor)
    sources = [row[sides.source] for row in rows]
    covered = -1
    for number, source in enumerate(sources):
        monitor.progress(tr("Looking up"), number / len(rows))
        if wanted[number] and number != covered:
            after = number + 1
            goes_on = after < len(rows) and wanted[after] and can_join(header, source, sources[after])
            # Modernized words point into their own row's transcription, so their rows stay as they are.
            following = sources[after].text if goes_on and not source.words else ""
            previous = sources[number - 1].text if number else ""
            matches = lookup.matches(source.text, previous=previous, following=following)
            covered = after if matches and matches[0].segments > 1 else -1
            yield number, matches


def pretranslated(
    header: Header,
    rows: Sequence[Row],
    sides: Sides,
    lookup: Lookup,
    suggest: Suggest | None = None,
    monitor: Monitor = SILENT,
) -> tuple[list[Row], Counter[Origin]]:
    """Each empty target gets its best match or else, with `suggest`, an assembled one. None is confirmed."""
    wanted = [target.is_empty and not source.is_empty for source, target in sides.of(rows)]
    table, counts = list(rows), Counter[Origin]()
    joined: set[int] = set()
    for number, matches in matches_by_row(header, rows, sides, lookup, wanted, monitor):
        if matches:
            best = matches[0]
            table[number] = with_match(rows[number : number + best.segments], sides, best)
            joined.update(range(number + 1, number + best.segments))
            counts[basis_of(best).origin] += 1
        elif suggest and (suggestion := worthwhile(suggest(rows[number][sides.source].text, ()))):
            cells = list(rows[number])
            cells[sides.target] = filled(
                cells[sides.target], suggestion.target, basis_of_suggestion(suggestion)
            )
            table[number] = tuple(cells)
            counts[Origin.ASSEMBLED] += 1
    return [row for number, row in enumerate(table) if number not in joined], counts


def worthwhile(suggestion: Suggestion | None) -> Suggestion | None:
    """One that leaves most of the source standing costs more to mend than it saves."""
    return suggestion if suggestion and suggestion.coverage >= _LEAST_COVERAGE else None


def basis_of_suggestion(suggestion: Suggestion) -> Basis:
    return Basis(Origin.ASSEMBLED, suggestion.score)


def account(counts: Counter[Origin], rows: Sequence[Row], sides: Sides) -> str:
    """What a pre-translation did, in a sentence."""
    left = sum(target.is_empty and not source.is_empty for source, target in sides.of(rows))
    exact, fuzzy = counts[Origin.CONTEXT] + counts[Origin.EXACT], counts[Origin.FUZZY]
    if assembled := counts[Origin.ASSEMBLED]:
        return tr(
            "Pre-translated: {exact} exact, {fuzzy} fuzzy, {assembled} assembled; {left} left to translate.",
            exact=exact,
            fuzzy=fuzzy,
            assembled=assembled,
            left=left,
        )
    return tr(
        "Pre-translated: {exact} exact, {fuzzy} fuzzy; {left} left to translate.",
        exact=exact,
        fuzzy=fuzzy,
        left=left,
    )
