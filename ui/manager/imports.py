"""Where a memory's units came from."""

from datetime import UTC

from euramis_desk.formats.attributes import moment
from euramis_desk.memory.management import Scope
from euramis_desk.memory.records import Origin

from ..jobs import wait_for
from ..memory.table import Line, Table
from ..messages import agree, reported, tell
from ..widgets import counted, down
from .page import EMPTY, Page
from .session import Part, Session


class ImportsPage(Page):
    table: Table[Origin]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.table = Table("Imports")
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setLayout(down(self.table, margin=8))
        self.watch(self.table)
        self.table.activated.connect(lambda: self.show_units())

    def refresh(self) -> None:
        with reported(self):
            origins = wait_for(self, "Counting", lambda _: self.session.memory.origins())
            lines = (Line(one, (one.name, _local(one.date), one.units)) for one in reversed(origins))
            self.table.show_lines(("Import", "Date", "Units"), lines)
            self.table.say(EMPTY)
            self.table.go_to(0)
        self.changed.emit()

    @property
    def part(self) -> Part | None:
        return next((Part(f"Import {one.name}", [Scope(origin=one.id)]) for one in self.table.chosen), None)

    def remove(self) -> None:
        origin, memory = self.table.chosen[0], self.session.memory
        question = (
            f"Take the {counted(origin.units, 'unit')} of {origin.name} out of {memory.name}? "
            "Those that a later import held too will stay."
        )
        if agree(self, question, "Remove"):
            with self.session.changing():
                count = wait_for(self, "Removing", lambda job: memory.remove_origin(origin.id, job))
            tell(self, f"{counted(count, 'unit')} removed. Edit ▸ Undo takes that back.")


def _local(date: str) -> str:
    utc = moment(date)
    return f"{utc.replace(tzinfo=UTC).astimezone():%Y-%m-%d %H:%M}" if utc else date
