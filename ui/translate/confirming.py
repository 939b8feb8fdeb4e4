"""Confirming segments: they go into the memory, and their repetitions are filled."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from euramis_desk.project.edit import Place
from euramis_desk.translate import segments
from euramis_desk.translate.confirmed import Confirming
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..kit.settings import Setting

if TYPE_CHECKING:
    from .view import TranslateView

FILL_REPETITIONS = Setting("translate/fill_repetitions", True)


def confirm_chosen(view: "TranslateView") -> None:
    project, sides, chosen = view.project, view.sides, view.chosen_rows
    empty = project.overview.empty(sides.target)
    if not (rows := [row for row in chosen if not empty[row]]):
        tell(view, tr("An empty translation cannot be confirmed."))
        return
    propagate = FILL_REPETITIONS.get()
    splices, repeated = wait_for(
        view, tr("Confirming"), lambda _: segments.confirm(project, rows, sides, propagate=propagate)
    )
    after = Place(view.row_after(chosen[-1]), sides.target)
    # The segment after the next stays in sight, as it helps to translate that.
    view.top = max(view.top, view.row_after(view.row_after(after.row), 1 - view.slots))
    view.model.apply(
        Confirming(tr("confirming"), splices, before=view.place, after=after, rewrites=[sides.target])
    )
    tell(view, " ".join(_news(view, rows[-1], repeated)))


def _news(view: "TranslateView", row: int, repeated: int) -> Iterator[str]:
    if faults := [message for _, message in view.review(view.project.row(row)).faults]:
        yield tr("Segment {number}: {faults}", number=row + 1, faults=" ".join(faults))
    if repeated:
        yield counted(repeated, "{n} repetition was filled too.", "{n} repetitions were filled too.")
