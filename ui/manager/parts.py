"""What a command works on: the whole memory, or what the user has picked out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox

from euramis_desk.memory.browsing import ALL, Scope, browse
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Record
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit.widgets import choice_box

_LETTERS = 40


class Part(NamedTuple):
    title: str
    scopes: Sequence[Scope]

    def records(self, memory: Memory, monitor: Monitor) -> Iterator[Record]:
        return (record for scope in self.scopes for record in browse(memory, scope, monitor=monitor))


WHOLE = Part(tr("The whole memory"), [ALL])


def part_box(parts: Sequence[Part]) -> QComboBox:
    """A title may list many values, and must not widen its dialog."""
    box = choice_box(tr("Units"), enumerate(part.title for part in parts))
    box.setMinimumContentsLength(_LETTERS)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box
