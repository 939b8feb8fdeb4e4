"""Where a memory's units came from."""

from datetime import UTC

from euramis_desk.formats.attributes import moment
from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.records import Origin
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import agree, reported
from ..kit.widgets import down, search_field
from ..memory.locations import origin_title
from ..memory.table import Line, Table
from .page import EMPTY, Page
from .parts import Part
from .session import Session


class ImportsPage(Page):
    table: Table[Origin]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lines: list[Line[Origin]] = []
        self.table, self.search = Table(tr("Imports")), search_field(tr("Find an import"))
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setLayout(down(self.search, self.table, margin=8))
        self.watch(self.table)
        self.table.activated.connect(lambda: self.show_units())
        self.search.textChanged.connect(self.narrow)

    def refresh(self) -> None:
        with reported(self):
            origins = wait_for(
                self, tr("Counting"), lambda _: self.session.memory.origins(), cancellable=False
            )
            self._lines = [
                Line(one, (origin_title(one.name), _local(one.date), one.units)) for one in origins
            ]
            self._list()
            self.table.go_to(0)

    @property
    def part(self) -> Part | None:
        for one in self.table.chosen:
            return Part(tr("Import “{name}”", name=origin_title(one.name)), [Scope(origin=one.id)])
        return None

    def remove(self) -> None:
        origin, memory = self.table.chosen[0], self.session.memory
        question = counted(
            origin.units,
            "Take the {n} unit of “{name}” out of {memory}? It stays if a later import held it too.",
            "Take the {n} units of “{name}” out of {memory}? Those that a later import held too will stay.",
            name=origin_title(origin.name),
            memory=memory.name,
        )
        if agree(self, question, tr("Remove")):
            with self.session.changing():
                count = wait_for(self, tr("Removing"), lambda job: memory.remove_origin(origin.id, job))
            self.session.announce(counted(count, "{n} unit removed.", "{n} units removed."))

    def _list(self) -> None:
        self.table.show_lines((tr("Origin"), tr("Date"), tr("Units")), self._lines[::-1])
        self.table.say(tr("No import fits.") if self._lines else EMPTY)
        self.changed.emit()


def _local(date: str) -> str:
    utc = moment(date)
    return f"{utc.replace(tzinfo=UTC).astimezone():%Y-%m-%d %H:%M}" if utc else date
