"""Between a project's rows and translation units."""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence

from euramis_desk.file_names import readable
from euramis_desk.formats.units import MACHINE, Unit, Variant, directed, distinct, matched, unnumbered
from euramis_desk.project.cells import ATTRIBUTES, Cell, Column, Header, Origin, Role, Row, Status

_DRAFT = {"created_by": MACHINE}


def units_of(
    header: Header, rows: Iterable[Row], *, partial: bool = False, mark_drafts: bool = False
) -> Iterator[Unit]:
    """A unit for each row with text in two columns or more; with `partial`, in any column.

    With `mark_drafts`, what the program made up and nobody confirmed is not credited to the translator.
    """
    codes = distinct(header.languages)
    shared = {key: readable(value) for key, value in header.attributes.items() if value}
    credit = {"translator": shared.pop("translator")} if "translator" in shared else {}
    own = [credit if column.role is Role.TRANSLATION else {} for column in header.columns]
    for row in rows:
        variants = {
            code: Variant(cell.text, _DRAFT if mark_drafts and _is_draft(cell) else attributes, cell.breaks)
            for code, attributes, cell in zip(codes, own, row, strict=True)
            if not cell.is_empty
        }
        if len(variants) >= (1 if partial else 2):
            yield directed(variants, codes[0], shared)


def _is_draft(cell: Cell) -> bool:
    if cell.basis is None or cell.status is Status.CONFIRMED:
        return False
    return cell.basis.origin in (Origin.FUZZY, Origin.ASSEMBLED) or bool(cell.basis.replaced)


def table_of(units: Iterable[Unit], languages: Sequence[str] = ()) -> tuple[Header, list[Row]]:
    """The header gets the attributes on which all units agree. Without `languages`, all have a column."""
    kept = deque(units)
    codes = distinct(languages)
    if len(codes) < 2:
        codes = languages_in(Counter(shape_of(unit) for unit in kept), codes)
    roles = (Role.TRANSLATION if number else Role.SOURCE for number in range(len(codes)))
    header = Header(tuple(map(Column, map(unnumbered, codes), roles)), _agreed(kept))
    # Freeing the units one by one saves memory, and does not halt the window as freeing them all would.
    return header, [_row(kept.popleft(), codes, link) for link in range(1, len(kept) + 1)]


def _row(unit: Unit, codes: tuple[str, ...], link: int) -> Row:
    variants = (unit.variants[code] if code else Variant("") for code in matched(codes, tuple(unit.variants)))
    return tuple(Cell(variant.text, breaks=variant.breaks, link=link) for variant in variants)


Shape = tuple[str, tuple[str, ...]]


def shape_of(unit: Unit) -> Shape:
    return unit.source_language, tuple(unit.variants)


def languages_in(shapes: Mapping[Shape, int], first: tuple[str, ...] = ()) -> tuple[str, ...]:
    """Columns for units of these shapes, the usual source first. Regions share one unless a unit has both."""
    sources = Counter[str]()
    for (source, _), count in shapes.items():
        sources[source] += count if source else 0
    columns = first or tuple(source for source, count in sources.most_common(1) if count)
    for _, codes in sorted(shapes, key=lambda shape: -len(shape[1])):
        placed = matched(columns, codes)
        columns += tuple(code for code in codes if code not in placed)
    return columns


def _agreed(units: Sequence[Unit]) -> dict[str, str]:
    agreed = {}
    for key in ATTRIBUTES:
        values = (_value(unit, key) for unit in units if len(unit.variants) > 1)
        if (first := next(values, "")) and all(value == first for value in values):
            agreed[key] = first
    return agreed


def _value(unit: Unit, key: str) -> str:
    own = (variant.attributes[key] for variant in unit.variants.values() if key in variant.attributes)
    return unit.attributes.get(key) or next(own, "")
