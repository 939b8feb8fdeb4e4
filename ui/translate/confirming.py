"""Confirming segments: they go into the memory, and their repetitions are filled."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.memory.records import checksum
from euramis_desk.monitor import Monitor
from euramis_desk.project.edit import Edit, Place
from euramis_desk.translate import segments
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..kit.settings import USER_NAME, Setting

if TYPE_CHECKING:
    from .view import TranslateView

FILL_REPETITIONS = Setting("translate/fill_repetitions", True)


def confirm_chosen(view: "TranslateView") -> None:
    project, sides, chosen = view.project, view.sides, view.chosen_rows
    empty = project.overview.empty(sides.target)
    if not (rows := [row for row in chosen if not empty[row]]):
        tell(view, tr("An empty translation cannot be confirmed."))
        return
    translator, propagate = USER_NAME.get(), FILL_REPETITIONS.get()
    (splices, repeated), units = wait_for(
        view,
        tr("Confirming"),
        lambda monitor: (
            segments.confirm(project, rows, sides, propagate=propagate),
            list(_units(view, rows, translator, monitor)),
        ),
    )
    view.shelf.store(units)
    after = Place(view.row_after(chosen[-1]), sides.target)
    # The segment after the next stays in sight, as it helps to translate that.
    view.top = max(view.top, view.row_after(view.row_after(after.row), 1 - view.slots))
    view.model.apply(Edit(tr("confirming"), splices, before=view.place, after=after, rewrites=[sides.target]))
    view.offers.look_up_again()
    tell(view, " ".join(_news(view, rows[-1], repeated)))


def _units(
    view: "TranslateView", rows: Sequence[int], translator: str, monitor: Monitor
) -> Iterator[tuple[Unit, str, str]]:
    """Each with the source before it, and the key under which a later confirmation replaces it."""
    header, sides = view.project.header, view.sides
    columns = tuple(header.columns[number] for number in sides)
    header = replace(header, columns=columns, attributes={"translator": translator, **header.attributes})
    for done, row in enumerate(rows):
        monitor.progress(tr("Confirming"), done / len(rows))
        [(source, target)] = sides.of([view.project.row(row)])
        for unit in units_of(header, [(source, target)]):
            yield unit, view.text_before(row), f"{sides.target}/{source.link}/{checksum(source.text)}"


def _news(view: "TranslateView", row: int, repeated: int) -> Iterator[str]:
    if faults := [message for _, message in view.review(view.project.row(row)).faults]:
        yield tr("Segment {number}: {faults}", number=row + 1, faults=" ".join(faults))
    if repeated:
        yield counted(repeated, "{n} repetition was filled too.", "{n} repetitions were filled too.")
